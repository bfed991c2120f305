format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/en-correlated
    operation: en_correlated
    note: "The rows next to a limit have a score 0.0004 from it, so a verdict on a rounded score fails.
      large-offset needs double precision."
    columns: [id, inputs.x1, inputs.x2, inputs.u1, inputs.u2, inputs.covariance, expect.en,
      expect.satisfactory]
    rows:
      - [first-higher, 10.27, 10.03, 0.13, 0.37, 0.021, 0.3588891627327475, true]
      - [first-lower, 9.12, 10.03, 0.52, 0.09, -0.017, -0.8139287438099234, true]
      - [negative-results, -20.43, -20.31, 0.13, 0.37, 0.021, -0.17944458136637376, true]
      - [opposite-signs, -0.21, 0.58, 0.52, 0.09, -0.017, -0.7065974808899336, true]
      - [equal-results, 5.3, 5.3, 0.13, 0.37, 0.021, 0, true]
      - [second-is-zero, 1.37, 0, 0.52, 0.09, -0.017, 1.2253652516698847, false]
      - [integers, 107, 100, 2, 5, 3, 0.7298004491997616, true]
      - [tiny, 3.1e-9, 4.7e-9, 1.3e-10, 3.7e-10, 2.1e-20, -2.3925944182183168, false]
      - [huge, 7.3e+9, 7.1e+9, 5.2e+8, 90000000.0, -1.7e+16, 0.17888543819998318, true]
      - [large-offset, 10000.131, 10000.012, 0.13, 0.37, 0.021, 0.1779492098549873, true]
      - [far-apart, 250.4, 2.504, 0.52, 0.09, -0.017, 221.72492294011514, false]
      - [on-the-limit, 11, 3, 3, 4, 4.5, 1, true]
      - [on-the-negative-limit, 3, 11, 3, 4, 4.5, -1, true]
      - [just-below-the-limit, 2.668463, 2, 0.13, 0.37, 0.021, 0.9996005266159191, true]
      - [just-above-the-limit, 2.668998, 2, 0.13, 0.37, 0.021, 1.0004005503745108, false]
      - [just-above-the-negative-limit, 0.882413, 2, 0.52, 0.09, -0.017, -0.999600201108023, true]
      - [just-below-the-negative-limit, 0.881519, 2, 0.52, 0.09, -0.017, -1.0003998190167769, false]
      - [independent, 10.27, 10.03, 0.13, 0.37, 0, 0.305987072319286, true]
      - [fully-correlated, 10.27, 10.03, 0.25, 0.75, 0.1875, 0.24, true]
      - [fully-anticorrelated, 10.27, 10.03, 0.25, 0.75, -0.1875, 0.12, true]
      - [nearly-cancelling, 10.27, 10.03, 0.3, 0.31, 0.0929, 6.928203230275509, false]

  - id: designed/en-correlated/refuse
    operation: en_correlated
    refuse: true
    columns: [id, inputs.x1, inputs.x2, inputs.u1, inputs.u2, inputs.covariance]
    rows:
      - [negative-u1, 10.2, 10.1, -0.3, 0.4, 0.01]
      - [negative-u2, 10.2, 10.1, 0.3, -0.4, 0.01]
      - [correlation-above-one, 10.2, 10.1, 1, 4, 5]
      - [correlation-below-minus-one, 10.2, 10.1, 1, 4, -5]
      - [negative-variance, 10.2, 10.1, 0.3, 0.4, 0.2]
      - [zero-variance, 10.2, 10.1, 0.5, 0.5, 0.25]

  - id: designed/en-correlated/one-exact-result
    operation: en_correlated
    note: The covariance is then zero, which is also its limit u1·u2.
    inputs: {x1: 10.31, x2: 10.03, u1: 0, u2: 0.17, covariance: 0}
    expect: {en: 0.8235294117647058, satisfactory: true}

  - id: designed/en-correlated/offset-beyond-single-precision
    operation: en_correlated
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      x1: 123456809.5
      x2: 123456790
      u1: 9
      u2: 7
      covariance: 12
    expect:
      en: 0.9470037157983325
      satisfactory: true

  - id: designed/en-correlated/beyond-the-limit-in-the-second-decimal
    operation: en_correlated
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x1: 58.24
      x2: 50
      u1: 3
      u2: 4
      covariance: 4.5
    expect:
      en: 1.03
      satisfactory: false

  - id: designed/en-correlated/beyond-the-negative-limit-in-the-second-decimal
    operation: en_correlated
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      x1: 41.68
      x2: 50
      u1: 3
      u2: 4
      covariance: 4.5
    expect:
      en: -1.04
      satisfactory: false

  - id: designed/en-correlated
    operation: en_correlated
    columns: [id, inputs.x1, inputs.x2, inputs.u1, inputs.u2, inputs.covariance, expect.en,
           expect.satisfactory]
    rows:
      - [weak/positive, 10.5, 10, 0.3, 0.4, 0.006, 0.5124500385567423, true]
      - [weak/negative, 4.1, 5, 0.2, 0.2, -0.0004, -1.5830944756431566, false]
