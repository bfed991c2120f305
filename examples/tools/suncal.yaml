# The cases that Suncal 1.7.1 does not pass under the standard profile. See docs/tools.md.
format: 1
deviations:
  - case: designed/propagate-distributions/correction/type-a-and-type-b
    implementation: suncal
    reason: A simulation counts a Type A input's Type B component twice (fault).
  - case: designed/k-student/below-one/*
    implementation: suncal
    reason: For k, degrees of freedom below 1 are raised to 1 (fault).
  - case: designed/type-b/student-t/dof-1
    implementation: suncal
    reason: For a t distribution, degrees of freedom below 2 are raised to 2 (fault).
  - case: designed/type-b/student-t/dof-0.5
    implementation: suncal
    reason: For a t distribution, degrees of freedom below 2 are raised to 2 (fault).
  - case: designed/coverage-factor/few-dof/dof-1/*
    implementation: suncal
    reason: For a t distribution, degrees of freedom below 2 are raised to 2 (fault).
  - case: designed/coverage-factor/few-dof/two-cauchy
    implementation: suncal
    reason: For a t distribution, degrees of freedom below 2 are raised to 2 (fault).
  - case: designed/type-b/student-t/dof-infinite
    implementation: suncal
    reason: A t distribution with infinite degrees of freedom gives NaN and cannot be simulated (fault).
  - case: designed/coverage-factor/infinite-dof
    implementation: suncal
    reason: A t distribution with infinite degrees of freedom gives NaN and cannot be simulated (fault).
  - case: designed/type-b/rectangular/no-width
    implementation: suncal
    reason: A half-width of zero gives NaN, as in SciPy beneath it (limit).
  - case: designed/type-b/equal-limits
    implementation: suncal
    reason: A half-width of zero gives NaN, as in SciPy beneath it (limit).
  - case: designed/anova/group-of-one
    implementation: suncal
    reason: A group of one reading makes the analysis of variance NaN (fault).
  - case: designed/round-result/many-digits
    implementation: suncal
    reason: A value is shown to at most ten digits, unless matchtolim is raised (limit).
  - case: designed/round-result/value-below-last-place
    implementation: suncal
    reason: A value keeps two significant digits, however large u is (convention).
  - case: eurachem-compliance/b1/nickel
    implementation: suncal
    reason: A guard band can come out as zero, with only a logged warning (fault).
  - case: designed/acceptance-limits/large-offset
    implementation: suncal
    reason: A guard band can come out as zero, with only a logged warning (fault).
  - case: designed/line-fit-total/offset
    implementation: suncal
    reason: A line with uncertainty in both variables can iterate for ever (fault).
  - case: designed/polynomial-fit/very-good-fit
    implementation: suncal
    reason: A polynomial loses digits where the scatter is tiny beside the readings (fault).
  - case: designed/polynomial-fit/offset
    implementation: suncal
    reason: A polynomial loses digits where the scatter is tiny beside the readings (fault).
  - case: designed/line-prediction/very-good-fit
    implementation: suncal
    reason: The u of a value on a very good line loses digits (fault).
  - case: designed/line-prediction/better-fit
    implementation: suncal
    reason: The u of a value on a very good line loses digits (fault).
  - case: designed/line-prediction/very-good-fit-falling
    implementation: suncal
    reason: The u of a value on a very good line loses digits (fault).
  - case: designed/round-result/u-carries/one-digit-with-the-value
    implementation: suncal
    reason: Where u rounds up to a power of ten, the result keeps one more digit, as in 9.6 ± 1.0 (convention).
