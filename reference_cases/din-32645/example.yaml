format: 1
source:
  citation: >-
    DIN 32645, on the decision, detection and quantification limits of chemical analysis. The inputs and
    printed figures are second-hand: they come from transcriptions, not from the publication itself.
  short: DIN 32645 (second-hand)
tags: [guide, second-hand]
cases:
  - id: din-32645/limits
    operation: detection_limits
    where: "worked example"
    inputs:
      x: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5]
      y: [3060, 3522, 3707, 4280, 5058, 5510, 5703, 6205, 7156, 7178]
      alpha: 0.01
      replicates: 1
    expect:
      decision: {printed: 0.07, value: 0.06981269687542896}
      detection: {printed: 0.14, value: 0.13962539375085792}
      quantification: {value: 0.2119499960757573, range: {low: 0.2119499960757573, high: 0.21209824979351352,
           reason: "solved, or with u at three times the decision limit"}}

  - id: din-32645/sample
    operation: inverse_prediction
    where: "worked example"
    inputs:
      x: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5]
      y: [3060, 3522, 3707, 4280, 5058, 5510, 5703, 6205, 7156, 7178]
      reading: 3500
      replicates: 1
    expect:
      u: 0.022156193927007073
      value: 0.1054791684961925
      dof: 8
