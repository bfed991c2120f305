format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/en-permissible
    operation: en_permissible
    note: "The rows next to a limit have a score 0.0004 from it, so a verdict on a rounded score fails.
      large-offset needs double precision. Because of the √2, no decimal input lies exactly on the limit."
    columns: [id, inputs.x1, inputs.x2, inputs.expanded_max, expect.en, expect.satisfactory]
    rows:
      - [first-higher, 10.27, 10.03, 0.37, 0.45866385806694976, true]
      - [first-lower, 9.12, 10.03, 0.52, -1.2374368670764582, false]
      - [negative-results, -20.43, -20.31, 0.37, -0.22933192903347488, true]
      - [opposite-signs, -0.21, 0.58, 0.52, -1.0742583791103317, false]
      - [equal-results, 5.3, 5.3, 0.37, 0, true]
      - [second-is-zero, 1.37, 0, 0.52, 1.8629544042799424, false]
      - [integers, 107, 100, 3, 1.6499158227686108, false]
      - [tiny, 3.1e-9, 4.7e-9, 3.7e-10, -3.057759053779665, false]
      - [huge, 7.3e+9, 7.1e+9, 5.2e+8, 0.27196414661021057, true]
      - [large-offset, 10000.131, 10000.012, 0.37, 0.22742082962486257, true]
      - [far-apart, 250.4, 2.504, 0.52, 337.0941204404238, false]
      - [just-below-the-limit, 2.52305, 2, 0.37, 0.9996005456746586, true]
      - [just-above-the-limit, 2.523468, 2, 0.37, 1.0003993852274586, false]
      - [just-above-the-negative-limit, 1.264903, 2, 0.52, -0.9996001414036298, true]
      - [just-below-the-negative-limit, 1.264315, 2, 0.52, -1.0003997159946638, false]
      - [difference-equals-expanded-max, 4.5, 4.25, 0.25, 0.7071067811865476, true]

  - id: designed/en-permissible/refuse
    operation: en_permissible
    refuse: true
    columns: [id, inputs.x1, inputs.x2, inputs.expanded_max]
    rows:
      - [negative-expanded-max, 10.2, 10.1, -0.2]
      - [zero-expanded-max, 10.2, 10.1, 0]

  - id: designed/en-permissible/offset-beyond-single-precision
    operation: en_permissible
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      x1: 123456790
      x2: 123456809.5
      expanded_max: 15
    expect:
      en: -0.9192388155425117
      satisfactory: true

  - id: designed/en-permissible/beyond-the-limit-in-the-second-decimal
    operation: en_permissible
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x1: 52.913
      x2: 50
      expanded_max: 2
    expect:
      en: 1.0299010267982065
      satisfactory: false

  - id: designed/en-permissible/beyond-the-negative-limit-in-the-second-decimal
    operation: en_permissible
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x1: 47.058
      x2: 50
      expanded_max: 2
    expect:
      en: -1.0401540751254115
      satisfactory: false
