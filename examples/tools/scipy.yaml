# The cases that SciPy 1.17.1 does not pass under the standard profile. See docs/tools.md.
format: 1
deviations:
  - case: designed/type-b/rectangular/no-width
    implementation: scipy
    reason: A distribution with a scale of zero gives NaN (limit).
  - case: designed/type-b/equal-limits
    implementation: scipy
    reason: A distribution with a scale of zero gives NaN (limit).
