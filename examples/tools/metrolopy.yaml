# The cases that MetroloPy 1.1.1 does not pass under the standard profile. See docs/tools.md.
format: 1
deviations:
  - case: designed/type-b/arcsine/unit-half-width
    implementation: metrolopy
    reason: The u of an arcsine distribution is halved (fault).
  - case: designed/type-b/arcsine/decimal
    implementation: metrolopy
    reason: The u of an arcsine distribution is halved (fault).
  - case: designed/type-b/arcsine/huge
    implementation: metrolopy
    reason: The u of an arcsine distribution is halved (fault).
  - case: designed/propagate/every-distribution
    implementation: metrolopy
    reason: The u of an arcsine distribution is halved (fault).
  - case: designed/propagate/correction/moves-the-estimate
    implementation: metrolopy
    reason: The u of an arcsine distribution is halved (fault).
  - case: gum/h.1/type-b/temperature-cycle
    implementation: metrolopy
    reason: The u of an arcsine distribution is halved (fault).
  - case: gum/h.1/propagate/temperature
    implementation: metrolopy
    reason: The u of an arcsine distribution is halved (fault).
  - case: designed/propagate-multivariate/other-shapes
    implementation: metrolopy
    reason: The u of an arcsine distribution is halved (fault).
  - case: ea-4-02/s6/budget
    implementation: metrolopy
    reason: The u of an arcsine distribution is halved (fault).
  - case: nist-tn-1900/e11/first-order
    implementation: metrolopy
    reason: The u of an arcsine distribution is halved (fault).
  - case: designed/propagate-distributions/correlated/difference
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/propagate-distributions/correlated/three
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/propagate-distributions/correlated/three-fully
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/propagate-distributions/correlated/fully
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/propagate-distributions/correlated/mixed-scales*
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/propagate-distributions/correction/of-a-correlated-input
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: jcgm-101/9.4/correlated/x1-0/distributions
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: jcgm-101/9.4/correlated/x1-0.01/distributions
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/propagate-distributions/correlated/signs-cancel/negative-sum
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/propagate-distributions/correlated/signs-cancel/exactly
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/propagate-distributions/correlated/signs-cancel/among-three
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/propagate-distributions/correlated/signs-cancel/*-outweighed
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/propagate-distributions/correlated/weak*
    implementation: metrolopy
    reason: A simulation ignores the correlation matrix (fault).
  - case: designed/type-b/curvilinear-trapezoid/limits
    implementation: metrolopy
    reason: A curvilinear trapezoid takes the distance between its limits as its half-width (fault).
  - case: designed/effective-dof/below-one
    implementation: metrolopy
    reason: Effective degrees of freedom below 1 are raised to 1 (fault).
  - case: designed/propagate/fractional-dof
    implementation: metrolopy
    reason: Effective degrees of freedom below 1 are raised to 1 (fault).
  - case: designed/weighted-mean/integers
    implementation: metrolopy
    reason: A weighted mean cannot take uncertainties that are all integers (fault).
  - case: designed/type-b/rectangular/no-width
    implementation: metrolopy
    reason: A half-width of zero is refused (limit).
  - case: designed/type-b/equal-limits
    implementation: metrolopy
    reason: A half-width of zero is refused (limit).
  - case: designed/coverage-factor/zero-width/bounded
    implementation: metrolopy
    reason: A half-width of zero is refused (limit).
  - case: designed/line-fit-total/*
    implementation: metrolopy
    reason: A fit ignores the uncertainties of x, unless its solver is named (fault).
  - case: iso-ts-28037/both-variables
    implementation: metrolopy
    reason: A fit ignores the uncertainties of x, unless its solver is named (fault).
  - case: pearson-york/line
    implementation: metrolopy
    reason: A fit ignores the uncertainties of x, unless its solver is named (fault).
