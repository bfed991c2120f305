format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/en-shared-standard
    operation: en_shared_standard
    note: "The rows next to a limit have a score 0.0004 from it, so a verdict on a rounded score fails.
      large-offset needs double precision."
    columns: [id, inputs.x1, inputs.x2, inputs.u1, inputs.u2, inputs.u_standard, expect.en,
      expect.satisfactory]
    rows:
      - [first-higher, 10.27, 10.03, 0.13, 0.37, 0.11, 0.3333333333333333, true]
      - [first-lower, 9.12, 10.03, 0.52, 0.09, 0.07, -0.877763592575507, true]
      - [negative-results, -20.43, -20.31, 0.13, 0.37, 0.11, -0.16666666666666666, true]
      - [opposite-signs, -0.21, 0.58, 0.52, 0.09, 0.07, -0.7620145474007148, true]
      - [equal-results, 5.3, 5.3, 0.13, 0.37, 0.11, 0, true]
      - [second-is-zero, 1.37, 0, 0.52, 0.09, 0.07, 1.3214682657455434, false]
      - [integers, 107, 100, 4, 5, 3, 0.7298004491997616, true]
      - [tiny, 3.1e-9, 4.7e-9, 1.3e-10, 3.7e-10, 1.1e-10, -2.2222222222222223, false]
      - [huge, 7.3e+9, 7.1e+9, 5.2e+8, 90000000.0, 70000000.0, 0.1929150752913202, true]
      - [large-offset, 10000.131, 10000.012, 0.13, 0.37, 0.11, 0.16527777777777777, true]
      - [far-apart, 250.4, 2.504, 0.52, 0.09, 0.07, 239.1143775220856, false]
      - [on-the-limit, 21, 3, 5, 8, 2, 1, true]
      - [on-the-negative-limit, 3, 21, 5, 8, 2, -1, true]
      - [just-below-the-limit, 2.719712, 2, 0.13, 0.37, 0.11, 0.9996, true]
      - [just-above-the-limit, 2.720288, 2, 0.13, 0.37, 0.11, 1.0004, false]
      - [just-above-the-negative-limit, 0.963689, 2, 0.52, 0.09, 0.07, -0.9996000729511167, true]
      - [just-below-the-negative-limit, 0.96286, 2, 0.52, 0.09, 0.07, -1.0003997059381993, false]
      - [exact-standard, 10.27, 10.03, 0.13, 0.37, 0, 0.305987072319286, true]
      - [dominant-standard, 10.27, 10.03, 0.301, 0.303, 0.3, 2.4444025311801316, false]

  - id: designed/en-shared-standard/refuse
    operation: en_shared_standard
    refuse: true
    columns: [id, inputs.x1, inputs.x2, inputs.u1, inputs.u2, inputs.u_standard]
    rows:
      - [negative-u1, 10.2, 10.1, -0.3, 0.4, 0.1]
      - [negative-u2, 10.2, 10.1, 0.3, -0.4, 0.1]
      - [negative-u-standard, 10.2, 10.1, 0.3, 0.4, -0.1]
      - [negative-variance, 10.2, 10.1, 0.3, 0.4, 0.5]
      - [zero-variance, 10.2, 10.1, 0.5, 0.5, 0.5]

  - id: designed/en-shared-standard/standard-is-all-of-one-uncertainty
    operation: en_shared_standard
    inputs: {x1: 10.31, x2: 10.03, u1: 0.125, u2: 0.375, u_standard: 0.125}
    expect: {en: 0.3959797974644666, satisfactory: true}

  - id: designed/en-shared-standard/offset-beyond-single-precision
    operation: en_shared_standard
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      x1: 123456790
      x2: 123456809.5
      u1: 9
      u2: 7
      u_standard: 4
    expect:
      en: -0.9848987309384055
      satisfactory: true

  - id: designed/en-shared-standard/beyond-the-limit-in-the-second-decimal
    operation: en_shared_standard
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x1: 60.3
      x2: 50
      u1: 5
      u2: 2.828
      u_standard: 2
    expect:
      en: 1.030049773207591
      satisfactory: false

  - id: designed/en-shared-standard/beyond-the-negative-limit-in-the-second-decimal
    operation: en_shared_standard
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x1: 39.6
      x2: 50
      u1: 5
      u2: 2.828
      u_standard: 2
    expect:
      en: -1.0400502564426164
      satisfactory: false
