format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/zeta-score
    operation: zeta_score
    note: "The rows next to a limit have a score 0.0004 from it, so a verdict on a rounded score fails.
      large-offset needs double precision."
    columns: [id, inputs.x, inputs.assigned, inputs.u, inputs.u_assigned, expect.zeta, expect.satisfactory]
    rows:
      - [first-higher, 10.27, 10.03, 0.13, 0.37, 0.611974144638572, true]
      - [first-lower, 9.12, 10.03, 0.52, 0.09, -1.724363385247034, true]
      - [negative-results, -20.43, -20.31, 0.13, 0.37, -0.305987072319286, true]
      - [opposite-signs, -0.21, 0.58, 0.52, 0.09, -1.4969748069726998, true]
      - [equal-results, 5.3, 5.3, 0.13, 0.37, 0, true]
      - [second-is-zero, 1.37, 0, 0.52, 0.09, 2.5960196019653146, false]
      - [integers, 107, 100, 2, 5, 1.299867367239363, true]
      - [tiny, 3.1e-9, 4.7e-9, 1.3e-10, 3.7e-10, -4.0798276309238135, false]
      - [huge, 7.3e+9, 7.1e+9, 5.2e+8, 90000000.0, 0.3789809637905569, true]
      - [large-offset, 10000.131, 10000.012, 0.13, 0.37, 0.3034371800499586, true]
      - [far-apart, 250.4, 2.504, 0.52, 0.09, 469.73932499911945, false]
      - [on-the-limit, 13, 3, 3, 4, 2, true]
      - [on-the-negative-limit, 3, 13, 3, 4, -2, true]
      - [just-below-the-limit, 2.78419, 2, 0.13, 0.37, 1.9996000186838407, true]
      - [just-above-the-limit, 2.784504, 2, 0.13, 0.37, 2.0004006848564093, false]
      - [just-above-the-negative-limit, 0.944749, 2, 0.52, 0.09, -1.9996002051047448, true]
      - [just-below-the-negative-limit, 0.944327, 2, 0.52, 0.09, -2.0003998549383426, false]
      - [exact-assigned-value, 10.47, 10.03, 0.31, 0, 1.4193548387096775, true]
      - [large-difference, 11.03, 10.03, 0.13, 0.37, 2.5498922693273833, false]

  - id: designed/zeta-score/refuse
    operation: zeta_score
    refuse: true
    columns: [id, inputs.x, inputs.assigned, inputs.u, inputs.u_assigned]
    rows:
      - [negative-u, 10.2, 10.1, -0.3, 0.4]
      - [negative-u-assigned, 10.2, 10.1, 0.3, -0.4]
      - [both-zero, 10.2, 10.1, 0, 0]

  - id: designed/zeta-score/offset-beyond-single-precision
    operation: zeta_score
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      x: 123456809.5
      assigned: 123456790
      u: 9
      u_assigned: 5
    expect:
      zeta: 1.894007431596665
      satisfactory: true

  - id: designed/zeta-score/beyond-the-limit-in-the-second-decimal
    operation: zeta_score
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x: 60.15
      assigned: 50
      u: 3
      u_assigned: 4
    expect:
      zeta: 2.03
      satisfactory: false

  - id: designed/zeta-score/beyond-the-negative-limit-in-the-second-decimal
    operation: zeta_score
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x: 39.8
      assigned: 50
      u: 3
      u_assigned: 4
    expect:
      zeta: -2.04
      satisfactory: false
