format: 1
source:
  citation: >-
    Eurachem/CITAC Guide CG 4, Quantifying Uncertainty in Analytical Measurement, 3rd edition (2012). The
    inputs and printed figures are second-hand: they come from transcriptions, not from the publication
    itself.
  short: QUAM (second-hand)
tags: [guide, second-hand]
cases:
  - id: quam/a5-calibration/line
    operation: line_fit
    where: "A5, Table A5.2"
    note: "Absorbance against cadmium in mg/L."
    inputs:
      x: [0.1, 0.1, 0.1, 0.3, 0.3, 0.3, 0.5, 0.5, 0.5, 0.7, 0.7, 0.7, 0.9, 0.9, 0.9]
      y: [0.028, 0.029, 0.029, 0.084, 0.083, 0.081, 0.135, 0.131, 0.133, 0.18, 0.181, 0.183, 0.215, 0.23,
        0.216]
    expect:
      slope: {printed: 0.2410, value: 0.241}
      intercept: {printed: 0.0087, value: 0.0087}
      u_slope: {printed: 0.0050, value: 0.005007686399618398}
      u_intercept: {printed: 0.0029, value: 0.002876696823682436}
      correlation: -0.8703882797784892
      s_residual: {printed: 0.005486, value: 0.005485645603965653}
      dof: 13

  - id: quam/a5-calibration/sample
    operation: inverse_prediction
    where: "A5"
    note: "The reading is the one that gives the printed 0.26 mg/L."
    inputs:
      x: [0.1, 0.1, 0.1, 0.3, 0.3, 0.3, 0.5, 0.5, 0.5, 0.7, 0.7, 0.7, 0.9, 0.9, 0.9]
      y: [0.028, 0.029, 0.029, 0.084, 0.083, 0.081, 0.135, 0.131, 0.133, 0.18, 0.181, 0.183, 0.215, 0.23,
        0.216]
      reading: 0.07136
      replicates: 2
    expect:
      u: {printed: 0.018, value: 0.0178455745670714}
      value: {printed: 0.26, value: 0.26}
      dof: 13
