format: 1
source:
  citation: "JCGM 106:2012, Evaluation of measurement data - The role of measurement uncertainty in conformity
    assessment"
  short: JCGM 106
tags: [guide]
cases:
  - id: jcgm-106/7.3/zener-diode
    operation: conformance_probability
    where: "7.3, example 1"
    note: Breakdown voltage in V.
    inputs: {value: -5.47, u: 0.05, upper: -5.4}
    expect:
      probability: {value: 0.9192433407662289, printed: 0.92}

  - id: jcgm-106/7.3/container
    operation: conformance_probability
    where: "7.3, example 2"
    note: Bursting strength in kPa.
    inputs: {value: 509.7, u: 8.6, lower: 490}
    expect:
      probability: {value: 0.9890095473848223, printed: 0.99}

  - id: jcgm-106/7.4/oil
    operation: conformance_probability
    where: "7.4, example"
    note: Kinematic viscosity in mm²/s.
    inputs: {value: 13.6, u: 1.8, lower: 12.5, upper: 16.3}
    expect:
      probability: {value: 0.6626297864953078, printed: 0.66}
