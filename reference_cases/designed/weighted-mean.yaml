format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/weighted-mean/two-results
    operation: weighted_mean
    note: "u is the root of the variance, and the weights are 1 / u², not 1 / u."
    inputs: {values: [10.1, 10.6], u: [0.3, 0.4]}
    expect:
      mean: 10.28
      u: 0.24
      chi2: 1

  - id: designed/weighted-mean/equal-uncertainties
    operation: weighted_mean
    inputs: {values: [4.7, 1.2, 9.8, 2.5, 3.1], u: [2.5, 2.5, 2.5, 2.5, 2.5]}
    expect:
      mean: 4.26
      u: 1.118033988749895
      chi2: 7.15072

  - id: designed/weighted-mean/unequal-uncertainties
    operation: weighted_mean
    inputs: {values: [4.7, 1.2, 9.8, 2.5, 3.1], u: [0.8, 2.5, 4.1, 0.6, 1.3]}
    expect:
      mean: 3.280124007814285
      u: 0.440589253696477
      chi2: 8.08089618765846

  - id: designed/weighted-mean/integers
    operation: weighted_mean
    note: Integer division would make every weight zero.
    inputs: {values: [10, 13, 19], u: [2, 3, 5]}
    expect:
      mean: 11.728531855955678
      u: 1.5789473684210527
      chi2: 3.041551246537396

  - id: designed/weighted-mean/discrepant
    operation: weighted_mean
    note: u is not enlarged by the scatter.
    inputs: {values: [5.12, 5.98, 4.31], u: [0.02, 0.05, 0.03]}
    expect:
      mean: 4.981385041551246
      u: 0.015789473684210527
      chi2: 947.7700831024931

  - id: designed/weighted-mean/closer-than-expected
    operation: weighted_mean
    note: u is not reduced by the scatter.
    inputs: {values: [5.12, 5.13, 5.1, 5.15], u: [0.2, 0.5, 0.3, 0.4]}
    expect:
      mean: 5.1201138406231275
      u: 0.14686661389441938
      chi2: 0.010468843618933493

  - id: designed/weighted-mean/one-dominant-result
    operation: weighted_mean
    inputs: {values: [3.52, 3.91, 3.17], u: [0.002, 0.4, 0.9]}
    expect:
      mean: 3.5200080213647924
      u: 0.0019999700624006036
      chi2: 1.101843481846377

  - id: designed/weighted-mean/negative
    operation: weighted_mean
    inputs: {values: [-12.41, -12.37, -12.58], u: [0.04, 0.11, 0.07]}
    expect:
      mean: -12.444427101399006
      u: 0.033118279569892474
      chi2: 4.9495895479246155

  - id: designed/weighted-mean/both-signs
    operation: weighted_mean
    inputs: {values: [-0.32, 0.15, 0.71, -0.94], u: [0.7, 0.2, 1.1, 0.4]}
    expect:
      mean: -0.06422802410010814
      u: 0.17120360718163535
      chi2: 6.56984929708018

  - id: designed/weighted-mean/zeros-and-repeats
    operation: weighted_mean
    inputs: {values: [0, 0.2, 0, 0.2, 0.7], u: [0.1, 0.1, 0.3, 0.2, 0.3]}
    expect:
      mean: 0.13258426966292136
      u: 0.0635998728003816
      chi2: 6.098626716604245

  - id: designed/weighted-mean/equal-results
    operation: weighted_mean
    inputs: {values: [2.5, 2.5, 2.5], u: [0.5, 0.25, 1]}
    expect:
      mean: 2.5
      u: 0.2182178902359924
      chi2: 0

  - id: designed/weighted-mean/tiny
    operation: weighted_mean
    inputs:
      values: [4.7e-09, 1.2e-09, 9.8e-09, 2.5e-09, 3.1e-09]
      u: [8e-10, 2.5e-09, 4.1e-09, 6e-10, 1.3e-09]
    expect:
      mean: 3.280124007814285e-09
      u: 4.40589253696477e-10
      chi2: 8.08089618765846

  - id: designed/weighted-mean/huge-integers
    operation: weighted_mean
    note: Whole numbers whose squares overflow a 64-bit integer.
    inputs:
      values: [4700000000, 1200000000, 9800000000, 2500000000, 3100000000]
      u: [800000000, 2500000000, 4100000000, 600000000, 1300000000]
    expect:
      mean: 3280124007.8142853
      u: 440589253.696477
      chi2: 8.08089618765846

  - id: designed/weighted-mean/offset
    operation: weighted_mean
    note: "The offset is large against the spread, which single precision cannot hold."
    inputs: {values: [1000.0123, 1000.0171, 1000.0094], u: [0.002, 0.005, 0.003]}
    expect:
      mean: 1000.0119753462604
      u: 0.0015789473684210526
      chi2: 1.8137673130193905

  - id: designed/weighted-mean/long
    operation: weighted_mean
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      values:
        [49.52, 49.77, 49.7, 49.84, 50.36, 49.14, 49.83, 49.76, 49.56, 49.94, 50.0, 51.24, 50.15, 50.0, 50.43,
         49.48, 49.7, 50.28, 49.75, 49.51, 49.71, 49.32, 50.57, 50.63, 51.31, 49.85, 49.89, 49.9, 50.27,
         50.01, 50.4, 49.85, 49.29, 50.8, 49.75, 50.58, 49.83, 50.07, 49.17, 49.51, 50.2, 50.3, 49.88, 50.07,
         49.08, 50.02, 49.66, 49.48, 50.17, 49.78, 49.56, 49.8, 49.8, 49.85, 50.04, 49.78, 50.46, 50.79, 50.5,
         49.83, 49.68, 50.19, 49.89, 50.68, 50.11, 50.23, 49.71, 50.08, 49.45, 49.25, 50.1, 49.44, 49.69,
         50.44, 50.79, 50.02, 49.78, 50.38, 50.48, 50.26, 49.57, 49.75, 50.51, 49.45, 50.03, 50.61, 50.51,
         49.68, 49.86, 49.89, 49.44, 50.04, 49.58, 50.3, 49.46, 49.68, 49.7, 50.02, 48.77, 50.47, 49.88,
         50.07, 50.62, 50.01, 50.21, 50.07, 50.43, 50.35, 50.58, 49.97, 49.48, 50.14, 49.46, 50.0, 49.84,
         48.94, 49.83, 49.5, 50.4, 50.55]
      u:
        [0.57, 0.64, 0.85, 0.58, 0.6, 0.65, 0.41, 0.61, 0.68, 0.78, 0.36, 0.48, 0.35, 0.79, 0.72, 0.33, 0.89,
         0.88, 0.69, 0.67, 0.39, 0.31, 0.62, 0.34, 0.41, 0.45, 0.32, 0.58, 0.56, 0.81, 0.61, 0.68, 0.6, 0.7,
         0.57, 0.47, 0.9, 0.9, 0.8, 0.72, 0.49, 0.44, 0.47, 0.34, 0.76, 0.54, 0.81, 0.53, 0.87, 0.81, 0.3,
         0.43, 0.85, 0.58, 0.89, 0.54, 0.34, 0.68, 0.77, 0.46, 0.35, 0.5, 0.88, 0.75, 0.37, 0.45, 0.36, 0.34,
         0.78, 0.41, 0.64, 0.57, 0.41, 0.74, 0.38, 0.69, 0.37, 0.55, 0.43, 0.46, 0.88, 0.78, 0.48, 0.83, 0.43,
         0.54, 0.81, 0.69, 0.36, 0.89, 0.43, 0.45, 0.76, 0.5, 0.48, 0.34, 0.35, 0.65, 0.45, 0.66, 0.52, 0.57,
         0.88, 0.59, 0.64, 0.82, 0.41, 0.39, 0.85, 0.79, 0.45, 0.41, 0.74, 0.86, 0.42, 0.87, 0.83, 0.66, 0.05,
         0.04]
    expect:
      mean: 50.3297722612347
      u: 0.02601877675742205
      chi2: 183.41363204880193

  - id: designed/weighted-mean/offset-1e7
    operation: weighted_mean
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      values: [10000000.2, 10000000.1, 10000000.3, 10000000.1, 10000000.3]
      u: [0.1, 0.2, 0.05, 0.15, 0.3]
    expect:
      mean:
        value: 10000000.258851675
        floor:
          abs: 9.4e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u: 0.04150286783196448
      chi2:
        value: 2.794790005316321
        floor:
          abs: 6.4e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/weighted-mean/offset-1e9
    operation: weighted_mean
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      values: [1000000000.2, 1000000000.1, 1000000000.3, 1000000000.1, 1000000000.3]
      u: [0.1, 0.2, 0.05, 0.15, 0.3]
    expect:
      mean:
        value: 1000000000.2588516
        floor:
          abs: 6e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u: 0.04150286783196448
      chi2:
        value: 2.794790005316321
        floor:
          abs: 4.1e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/weighted-mean/offset-1e11
    operation: weighted_mean
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      values: [100000000000.2, 100000000000.1, 100000000000.3, 100000000000.1, 100000000000.3]
      u: [0.1, 0.2, 0.05, 0.15, 0.3]
    expect:
      mean:
        value: 100000000000.25885
        floor:
          abs: 7.7e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u: 0.04150286783196448
      chi2:
        value: 2.794790005316321
        floor:
          abs: 0.0052
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/weighted-mean/refuse
    operation: weighted_mean
    refuse: true
    columns: [id, inputs.values, inputs.u]
    rows:
      - [no-results, [], []]
      - [negative-uncertainty, [1, 2], [0.3, -0.4]]
      - [zero-uncertainties, [1, 2], [0, 0]]
      - [too-few-uncertainties, [1, 2, 4], [0.3, 0.4]]
      - [too-many-uncertainties, [1, 2], [0.3, 0.4, 0.5]]
      - [infinite-result, [1, inf], [0.3, 0.4]]

  - id: designed/weighted-mean/long-with-a-late-change
    operation: weighted_mean
    note: The entries after the hundredth differ from the rest.
    inputs:
      values: [9.88, 9.8, 10.09, 10.05, 9.77, 10.09, 10.07, 10.14, 10.16, 10.0, 9.93, 10.18, 9.67, 9.78, 9.93,
        9.68, 9.95, 10.23, 9.94, 9.58, 10.0, 10.03, 10.23, 10.08, 10.08, 9.92, 10.06, 9.72, 10.28, 9.68,
        10.28, 10.22, 10.07, 10.08, 9.81, 10.14, 10.15, 10.07, 10.05, 10.1, 10.04, 10.03, 10.04, 10.17, 9.73,
        10.15, 9.82, 9.85, 9.88, 10.25, 10.04, 10.12, 10.23, 10.19, 10.09, 10.11, 9.85, 10.21, 9.84, 9.79,
        9.89, 9.93, 10.28, 9.83, 9.83, 10.11, 9.91, 9.95, 9.73, 9.66, 9.85, 10.18, 9.99, 10.44, 9.86, 10.13,
        9.96, 9.81, 10.17, 9.88, 9.86, 9.91, 9.81, 9.88, 10.33, 10.26, 10.14, 10.22, 9.9, 9.8, 9.9, 10.19,
        10.03, 10.0, 10.21, 9.82, 9.72, 10.03, 9.76, 9.71, 10.31, 10.27, 10.35]
      u: [0.39, 0.25, 0.21, 0.21, 0.37, 0.24, 0.12, 0.28, 0.13, 0.2, 0.3, 0.28, 0.26, 0.35, 0.28, 0.39, 0.34,
        0.18, 0.33, 0.21, 0.38, 0.29, 0.23, 0.15, 0.35, 0.21, 0.1, 0.34, 0.1, 0.11, 0.11, 0.29, 0.27, 0.25,
        0.38, 0.24, 0.16, 0.4, 0.13, 0.11, 0.17, 0.39, 0.23, 0.21, 0.21, 0.21, 0.33, 0.29, 0.18, 0.16, 0.34,
        0.27, 0.25, 0.16, 0.39, 0.26, 0.38, 0.3, 0.29, 0.11, 0.37, 0.36, 0.12, 0.12, 0.3, 0.3, 0.16, 0.4,
        0.13, 0.27, 0.24, 0.2, 0.3, 0.23, 0.33, 0.33, 0.1, 0.2, 0.26, 0.19, 0.28, 0.11, 0.13, 0.25, 0.16,
        0.16, 0.22, 0.28, 0.3, 0.28, 0.25, 0.23, 0.36, 0.36, 0.37, 0.38, 0.3, 0.16, 0.31, 0.18, 0.03, 0.05,
        0.04]
    expect:
      mean: 10.150617364404928
      u: 0.014559267273940071
      chi2: 198.8423674120587

  - id: designed/weighted-mean
    operation: weighted_mean
    columns: [id, inputs.values, inputs.u, expect.mean, expect.u, expect.chi2]
    rows:
      - [small-weight/far-result, [10.1, 10.3, 55], [0.1, 0.2, 9], 10.144430179735334, 0.08943830250274425, 25.64223286588979]
      - [small-weight/first, [-40, 2.2, 2.5], [30, 0.3, 0.2], 2.4063874957693607, 0.1664074987718959, 2.6904821731980895]
      - [tiny-scatter, [0.001000012, 0.001000047, 0.001000021], [1e-08, 3e-08, 2e-08], 0.0010000165102040817, 8.571428571428572e-09, 1.286734693877551]
      - [no-scatter, [0.1, 0.1, 0.1], [0.03, 0.011, 0.07], 0.1, 0.010217039045145773, 0]
