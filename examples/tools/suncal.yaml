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
