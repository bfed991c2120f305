format: 1
source:
  citation: >-
    JCGM 100:2008, Evaluation of measurement data - Guide to the expression of uncertainty in measurement
  short: GUM
tags: [guide]
cases:
  - id: gum/h.3/correction-at-30
    operation: line_prediction
    where: "H.3"
    note: "In °C. The corrections against t − 20 °C, read at t = 30 °C."
    inputs:
      x: [1.521, 2.012, 2.512, 3.003, 3.507, 3.999, 4.513, 5.002, 5.503, 6.01, 6.511]
      y: [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.16]
      at: 10
    expect:
      u: {printed: 0.0041, value: 0.004138595752854948}
      value: {printed: -0.1494, value: -0.1493768127324772}
      dof: 9
