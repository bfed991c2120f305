format: 1
source:
  citation: >-
    ISO/TS 28037:2010, Determination and use of straight-line calibration functions. The inputs and printed
    figures are second-hand: they come from transcriptions, not from the publication itself.
  short: ISO/TS 28037 (second-hand)
tags: [guide, second-hand]
cases:
  - id: iso-ts-28037/equal-weights
    operation: line_fit_weighted
    where: "clause 6"
    inputs:
      x: [1, 2, 3, 4, 5, 6]
      y: [3.3, 5.6, 7.1, 9.3, 10.7, 12.1]
      u_y: [0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
      weights: known
    expect:
      slope: 1.7571428571428571
      intercept: 1.8666666666666667
      u_slope: 0.11952286093343936
      u_intercept: 0.4654746681256314
      correlation: -0.8987170342729172
      chi2: {printed: 1.665, value: 1.6647619047619047}

  - id: iso-ts-28037/unequal-weights
    operation: line_fit_weighted
    where: "clause 6, Table 6"
    inputs:
      x: [1, 2, 3, 4, 5, 6]
      y: [3.2, 4.3, 7.6, 8.6, 11.7, 12.8]
      u_y: [0.5, 0.5, 0.5, 1, 1, 1]
      weights: known
    expect:
      slope: {printed: 2.057, value: 2.0569620253164556}
      intercept: {printed: 0.885, value: 0.8852320675105485}
      u_slope: {printed: 0.178, value: 0.177892016741205}
      u_intercept: {printed: 0.530, value: 0.5297081435088364}
      correlation: -0.8731586425373078
      chi2: {printed: 4.131, value: 4.1308016877637135}

  - id: iso-ts-28037/both-variables
    operation: line_fit_total
    where: "clause 7, Table 10"
    inputs:
      x: [1.2, 1.9, 2.9, 4.0, 4.7, 5.9]
      y: [3.4, 4.4, 7.2, 8.5, 10.8, 13.5]
      u_x: [0.2, 0.2, 0.2, 0.2, 0.2, 0.2]
      u_y: [0.2, 0.2, 0.2, 0.4, 0.4, 0.4]
    expect:
      slope: {printed: 2.1597, value: 2.1596565673992933}
      intercept: {printed: 0.5788, value: 0.5788221221494984}
      u_slope: {printed: 0.1355, value: 0.1355479274675088, range: {low: 0.1355479274675088, high: 0.1362464831365202,
           reason: "the adjusted, propagated or Hessian covariance"}}
      u_intercept: {printed: 0.4764, value: 0.47642062962177556, range: {low: 0.47642062962177556, high: 0.4803590465114034,
           reason: "the adjusted, propagated or Hessian covariance"}}
      correlation: {value: -0.8937578119107666, range: {low: -0.8955969764071932, high: -0.8937578119107666,
           reason: "the adjusted, propagated or Hessian covariance"}}
      chi2: {printed: 2.743, value: 2.742676789730967}

omitted:
  - {where: clauses 8 to 10, reason: No operation fits a line to correlated data.}
  - {where: clause 11, reason: "inverse_prediction takes its uncertainty from the scatter, not from known u(y)."}
