format: 1
source:
  citation: >-
    Pearson's data with York's weights. The line is from Neri et al., J. Phys. E 22 (1989) 215, and its
    uncertainties from Kalantar, Meas. Sci. Technol. 3 (1992) 1113. The inputs and printed figures are
    second-hand: they come from transcriptions, not from the publication itself.
  short: Pearson and York (second-hand)
tags: [second-hand]
cases:
  - id: pearson-york/line
    operation: line_fit_total
    note: Each u is 1 / √weight, to twelve digits. The printed uncertainties are the propagated ones.
    inputs:
      x: [0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4]
      y: [5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5]
      u_x: [0.0316227766017, 0.0316227766017, 0.04472135955, 0.0353553390593, 0.0707106781187,
        0.111803398875, 0.129099444874, 0.22360679775, 0.7453559925, 1.0]
      u_y: [1.0, 0.7453559925, 0.5, 0.353553390593, 0.22360679775, 0.22360679775, 0.119522860933,
        0.119522860933, 0.1, 0.04472135955]
    expect:
      slope: {printed: -0.480533407, value: -0.48053340744623424}
      intercept: {printed: 5.47991022, value: 5.47991022403302}
      u_slope: {printed: 0.057617, value: 0.05798500900075846, range: {low: 0.057571706598736935, high: 0.05798500900075846,
           reason: "the adjusted, propagated or Hessian covariance"}}
      u_intercept: {printed: 0.29193, value: 0.29497073549308495, range: {low: 0.29193350208949254, high: 0.29497073549308495,
           reason: "the adjusted, propagated or Hessian covariance"}}
      correlation: {value: -0.9630881375080828, range: {low: -0.9630881375080828, high: -0.962303747255125,
           reason: "the adjusted, propagated or Hessian covariance"}}
      chi2: 11.866353194079764
