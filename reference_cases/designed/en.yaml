format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/en
    operation: en
    note: "The rows next to a limit have a score 0.0004 from it, so a verdict on a rounded score fails.
      large-offset needs double precision."
    columns: [id, inputs.x1, inputs.x2, inputs.expanded1, inputs.expanded2, expect.en, expect.satisfactory]
    rows:
      - [first-higher, 10.27, 10.03, 0.13, 0.37, 0.611974144638572, true]
      - [first-lower, 9.12, 10.03, 0.52, 0.09, -1.724363385247034, false]
      - [negative-results, -20.43, -20.31, 0.13, 0.37, -0.305987072319286, true]
      - [opposite-signs, -0.21, 0.58, 0.52, 0.09, -1.4969748069726998, false]
      - [equal-results, 5.3, 5.3, 0.13, 0.37, 0, true]
      - [second-is-zero, 1.37, 0, 0.52, 0.09, 2.5960196019653146, false]
      - [integers, 107, 100, 2, 5, 1.299867367239363, false]
      - [tiny, 3.1e-9, 4.7e-9, 1.3e-10, 3.7e-10, -4.0798276309238135, false]
      - [huge, 7.3e+9, 7.1e+9, 5.2e+8, 90000000.0, 0.3789809637905569, true]
      - [large-offset, 10000.131, 10000.012, 0.13, 0.37, 0.3034371800499586, true]
      - [far-apart, 250.4, 2.504, 0.52, 0.09, 469.73932499911945, false]
      - [on-the-limit, 8, 3, 3, 4, 1, true]
      - [on-the-negative-limit, 3, 8, 3, 4, -1, true]
      - [just-below-the-limit, 2.392017, 2, 0.13, 0.37, 0.9996011177449128, true]
      - [just-above-the-limit, 2.39233, 2, 0.13, 0.37, 1.0003992340252124, false]
      - [just-above-the-negative-limit, 1.47248, 2, 0.52, 0.09, -0.9996001900939728, true]
      - [just-below-the-negative-limit, 1.472058, 2, 0.52, 0.09, -1.0003998399275709, false]
      - [exact-reference, 10.27, 10.03, 0.31, 0, 0.7741935483870968, true]
      - [one-dominant, 10.27, 10.03, 0.004, 0.2, 1.1997600719760084, false]

  - id: designed/en/refuse
    operation: en
    refuse: true
    columns: [id, inputs.x1, inputs.x2, inputs.expanded1, inputs.expanded2]
    rows:
      - [negative-expanded1, 10.2, 10.1, -0.3, 0.4]
      - [negative-expanded2, 10.2, 10.1, 0.3, -0.4]
      - [both-zero, 10.2, 10.1, 0, 0]

  - id: designed/en/offset-beyond-single-precision
    operation: en
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      x1: 123456809.5
      x2: 123456790
      expanded1: 9
      expanded2: 14
    expect:
      en: 1.1716414478459138
      satisfactory: false

  - id: designed/en/beyond-the-limit-in-the-second-decimal
    operation: en
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x1: 55.15
      x2: 50
      expanded1: 3
      expanded2: 4
    expect:
      en: 1.03
      satisfactory: false

  - id: designed/en/beyond-the-negative-limit-in-the-second-decimal
    operation: en
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x1: 44.8
      x2: 50
      expanded1: 3
      expanded2: 4
    expect:
      en: -1.04
      satisfactory: false

  - id: designed/en
    operation: en
    columns: [id, inputs.x1, inputs.x2, inputs.expanded1, inputs.expanded2, expect.en, expect.satisfactory]
    rows:
      - [small-term/reference, 10.5, 10, 0.8, 0.03, 0.6245610098182379, true]
      - [small-term/participant, 4.1, 5, 0.06, 0.7, -1.281017120196537, false]
