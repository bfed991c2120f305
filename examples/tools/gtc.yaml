# The cases that GTC 1.5.2 does not pass under the standard profile. See docs/tools.md.
format: 1
deviations:
  - case: designed/k-student/below-one/*
    implementation: gtc
    reason: Degrees of freedom below 1 are refused (limit).
  - case: designed/effective-dof/below-one
    implementation: gtc
    reason: Degrees of freedom below 1 are refused (limit).
  - case: designed/propagate/fractional-dof
    implementation: gtc
    reason: Degrees of freedom below 1 are refused (limit).
  - case: designed/combined-uncertainty/correlated/one-zero-u
    implementation: gtc
    reason: An input with u = 0 is a constant, which cannot be correlated (limit).
  - case: designed/propagate/correlated/exact-input
    implementation: gtc
    reason: An input with u = 0 is a constant, which cannot be correlated (limit).
  - case: designed/propagate/correlated/exact-factor
    implementation: gtc
    reason: An input with u = 0 is a constant, which cannot be correlated (limit).
