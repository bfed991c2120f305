format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/en-repeatability
    operation: en_repeatability
    note: "The rows next to a limit have a score 0.0004 from it, so a verdict on a rounded score fails.
      large-offset needs double precision."
    columns: [id, inputs.x1, inputs.x2, inputs.u1, inputs.u2, expect.en, expect.satisfactory]
    rows:
      - [first-higher, 10.27, 10.03, 0.13, 0.37, 0.305987072319286, true]
      - [first-lower, 9.12, 10.03, 0.52, 0.09, -0.862181692623517, true]
      - [negative-results, -20.43, -20.31, 0.13, 0.37, -0.152993536159643, true]
      - [opposite-signs, -0.21, 0.58, 0.52, 0.09, -0.7484874034863499, true]
      - [equal-results, 5.3, 5.3, 0.13, 0.37, 0, true]
      - [second-is-zero, 1.37, 0, 0.52, 0.09, 1.2980098009826573, false]
      - [integers, 107, 100, 2, 5, 0.6499336836196815, true]
      - [tiny, 3.1e-9, 4.7e-9, 1.3e-10, 3.7e-10, -2.0399138154619068, false]
      - [huge, 7.3e+9, 7.1e+9, 5.2e+8, 90000000.0, 0.18949048189527845, true]
      - [large-offset, 10000.131, 10000.012, 0.13, 0.37, 0.1517185900249793, true]
      - [far-apart, 250.4, 2.504, 0.52, 0.09, 234.86966249955972, false]
      - [on-the-limit, 13, 3, 3, 4, 1, true]
      - [on-the-negative-limit, 3, 13, 3, 4, -1, true]
      - [just-below-the-limit, 2.784033, 2, 0.13, 0.37, 0.9995998427987781, true]
      - [just-above-the-limit, 2.784661, 2, 0.13, 0.37, 1.000400508971347, false]
      - [just-above-the-negative-limit, 0.94496, 2, 0.52, 0.09, -0.9996001900939728, true]
      - [just-below-the-negative-limit, 0.944116, 2, 0.52, 0.09, -1.0003998399275709, false]
      - [one-without-scatter, 10.27, 10.03, 0, 0.17, 0.7058823529411765, true]
      - [one-dominant, 10.27, 10.03, 0.2, 0.004, 0.5998800359880042, true]

  - id: designed/en-repeatability/refuse
    operation: en_repeatability
    refuse: true
    columns: [id, inputs.x1, inputs.x2, inputs.u1, inputs.u2]
    rows:
      - [negative-u1, 10.2, 10.1, -0.3, 0.4]
      - [negative-u2, 10.2, 10.1, 0.3, -0.4]
      - [both-zero, 10.2, 10.1, 0, 0]

  - id: designed/en-repeatability/offset-beyond-single-precision
    operation: en_repeatability
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      x1: 123456809.5
      x2: 123456790
      u1: 4
      u2: 7
    expect:
      en: 1.2093386622447824
      satisfactory: false

  - id: designed/en-repeatability/beyond-the-limit-in-the-second-decimal
    operation: en_repeatability
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x1: 60.3
      x2: 50
      u1: 3
      u2: 4
    expect:
      en: 1.03
      satisfactory: false

  - id: designed/en-repeatability/beyond-the-negative-limit-in-the-second-decimal
    operation: en_repeatability
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x1: 39.6
      x2: 50
      u1: 3
      u2: 4
    expect:
      en: -1.04
      satisfactory: false

  - id: designed/en-repeatability
    operation: en_repeatability
    columns: [id, inputs.x1, inputs.x2, inputs.u1, inputs.u2, expect.en, expect.satisfactory]
    rows:
      - [small-term/second, 10.5, 10, 0.4, 0.015, 0.6245610098182379, true]
      - [small-term/first, 4.1, 5, 0.03, 0.35, -1.281017120196537, false]
