format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/z-score
    operation: z_score
    note: "The rows next to a limit have a score 0.0004 from it, so a verdict on a rounded score fails.
      large-offset needs double precision."
    columns: [id, inputs.x, inputs.assigned, inputs.sigma, expect.z, expect.satisfactory]
    rows:
      - [first-higher, 10.27, 10.03, 0.37, 0.6486486486486487, true]
      - [first-lower, 9.12, 10.03, 0.52, -1.75, true]
      - [negative-results, -20.43, -20.31, 0.37, -0.32432432432432434, true]
      - [opposite-signs, -0.21, 0.58, 0.52, -1.5192307692307692, true]
      - [equal-results, 5.3, 5.3, 0.37, 0, true]
      - [second-is-zero, 1.37, 0, 0.52, 2.6346153846153846, false]
      - [integers, 107, 100, 3, 2.3333333333333335, false]
      - [tiny, 3.1e-9, 4.7e-9, 3.7e-10, -4.324324324324325, false]
      - [huge, 7.3e+9, 7.1e+9, 5.2e+8, 0.38461538461538464, true]
      - [large-offset, 10000.131, 10000.012, 0.37, 0.3216216216216216, true]
      - [far-apart, 250.4, 2.504, 0.52, 476.7230769230769, false]
      - [on-the-limit, 11, 3, 4, 2, true]
      - [on-the-negative-limit, 3, 11, 4, -2, true]
      - [just-below-the-limit, 2.739852, 2, 0.37, 1.9996, true]
      - [just-above-the-limit, 2.740148, 2, 0.37, 2.0004, false]
      - [just-above-the-negative-limit, 0.960208, 2, 0.52, -1.9996, true]
      - [just-below-the-negative-limit, 0.959792, 2, 0.52, -2.0004, false]
      - [moderate-difference, 10.6, 10.03, 0.37, 1.5405405405405406, true]

  - id: designed/z-score/refuse
    operation: z_score
    refuse: true
    columns: [id, inputs.x, inputs.assigned, inputs.sigma]
    rows:
      - [negative-sigma, 10.2, 10.1, -0.2]
      - [zero-sigma, 10.2, 10.1, 0]

  - id: designed/z-score/offset-beyond-single-precision
    operation: z_score
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      x: 123456790
      assigned: 123456809.5
      sigma: 7
    expect:
      z: -2.7857142857142856
      satisfactory: false

  - id: designed/z-score/beyond-the-limit-in-the-second-decimal
    operation: z_score
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x: 60.15
      assigned: 50
      sigma: 5
    expect:
      z: 2.03
      satisfactory: false

  - id: designed/z-score/beyond-the-negative-limit-in-the-second-decimal
    operation: z_score
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x: 39.8
      assigned: 50
      sigma: 5
    expect:
      z: -2.04
      satisfactory: false
