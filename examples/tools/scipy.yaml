# The cases that SciPy 1.17.1 does not pass under the standard profile. See docs/tools.md.
format: 1
deviations:
  - case: designed/type-b/rectangular/no-width
    implementation: scipy
    reason: A distribution with a scale of zero gives NaN (limit).
  - case: designed/type-b/equal-limits
    implementation: scipy
    reason: A distribution with a scale of zero gives NaN (limit).
  - case: designed/line-fit/very-good-fit*
    implementation: scipy
    reason: The uncertainties of a very good fit lose their digits (fault).
  - case: designed/line-fit/better-fit
    implementation: scipy
    reason: The uncertainties of a very good fit lose their digits (fault).
  - case: designed/type-a-trend/very-good-fit*
    implementation: scipy
    reason: The uncertainties of a very good fit lose their digits (fault).
  - case: designed/type-a-trend/better-fit
    implementation: scipy
    reason: The uncertainties of a very good fit lose their digits (fault).
  - case: designed/anova/almost-no-scatter/tenths
    implementation: scipy
    reason: With almost no scatter within groups, F is wrong and can be negative (fault).
  - case: designed/anova/almost-no-scatter/wide-apart
    implementation: scipy
    reason: With almost no scatter within groups, F is wrong and can be negative (fault).
