format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/anova/two-pairs
    operation: anova
    inputs: {groups: [[1.1, 1.4], [2.3, 2.9]]}
    expect:
      s_r: 0.33541019662496846
      s_between: 0.9246621004453465
      f: 16.2

  - id: designed/anova/more-groups-than-readings
    operation: anova
    inputs: {groups: [[4.7, 4.1, 5.2], [6.3, 7.4, 6.6], [2.9, 3.8, 3.1], [5.5, 4.9, 6.4]]}
    expect:
      s_r: 0.5958187643906493
      s_between: 1.4398109443796971
      f: 18.518779342723004

  - id: designed/anova/more-readings-than-groups
    operation: anova
    inputs: {groups: [[9.98, 10.03, 10.01, 9.95, 10.06], [10.11, 10.19, 10.08, 10.15, 10.1]]}
    expect:
      s_r: 0.0433589667773576
      s_between: 0.08260750571225353
      f: 19.148936170212767

  - id: designed/anova/square
    operation: anova
    note: Each row is a group; reading the columns gives another result.
    inputs: {groups: [[1, 2, 4], [7, 5, 10], [3, 8, 6]]}
    expect:
      s_r: 2.23606797749979
      s_between: 2.194268628681278
      f: 3.888888888888889

  - id: designed/anova/unequal-sizes
    operation: anova
    note: "n₀ is not the mean size, and the grand mean is not the mean of the means."
    inputs: {groups: [[5.1, 5.4], [6.2, 5.9, 6.6, 6.1, 6.4, 6.0, 6.9], [4.8, 5.3, 4.6]]}
    expect:
      s_r: 0.34399612400917157
      s_between: 0.8151761742850138
      f: 20.18661971830986

  - id: designed/anova/unequal-scatter
    operation: anova
    note: Variances are pooled by their degrees of freedom.
    inputs: {groups: [[10.01, 10.02, 10.0, 10.03], [11.2, 13.9, 12.4], [8.1, 8.6, 7.7, 8.9, 8.2]]}
    expect:
      s_r: 0.708715583134573
      s_between: 2.0250362049123156
      f: 32.977037938281164

  - id: designed/anova/group-of-one
    operation: anova
    note: A lone reading adds to the effect between groups and nothing to the repeatability.
    inputs: {groups: [[3.1, 3.5, 3.2], [4.9], [2.2, 2.7]]}
    expect:
      s_r: 0.26562295750848713
      s_between: 1.026098819743395
      f: 28.358267716535433

  - id: designed/anova/both-signs
    operation: anova
    inputs: {groups: [[-1.2, -0.8, -1.5], [0.4, -0.1, 0.6], [-3.1, -2.4, -2.9]]}
    expect:
      s_r: 0.35746017649212025
      s_between: 1.5369522511198004
      f: 56.46086956521739

  - id: designed/anova/zeros-and-repeats
    operation: anova
    inputs: {groups: [[0, 0, 0.2, 0], [0.5, 0.5, 0.9], [0, 0.3, 0.3, 0.3, 0]]}
    expect:
      s_r: 0.16487930490266262
      s_between: 0.2699794230842212
      f: 11.501362397820163

  - id: designed/anova/boundary/on
    operation: anova
    note: "Both mean squares are 2, exactly so in binary."
    inputs: {groups: [[1, 3], [2, 4], [3, 5]]}
    expect:
      s_r: 1.4142135623730951
      s_between: {value: 0, scale: 1}
      f: 1

  - id: designed/anova/boundary/just-above
    operation: anova
    inputs: {groups: [[1, 3], [2, 4], [3.01, 5.01]]}
    expect:
      s_r: 1.4142135623730951
      s_between: 0.10016652800877812
      f: 1.0100333333333333

  - id: designed/anova/boundary/just-below
    operation: anova
    note: "A negative estimate of a variance is taken as zero, not by its size."
    inputs: {groups: [[1, 3], [2, 4], [2.99, 4.99]]}
    expect:
      s_r: 1.4142135623730951
      s_between: {value: 0, scale: 1}
      f: 0.9900333333333333

  - id: designed/anova/equal-means
    operation: anova
    inputs: {groups: [[1, 5, 3], [2, 4, 3], [0, 7, 2]]}
    expect:
      s_r: 2.449489742783178
      s_between: {value: 0, scale: 2}
      f: 0

  - id: designed/anova/tiny
    operation: anova
    inputs:
      groups:
        - [4.7e-09, 4.1e-09, 5.2e-09]
        - [6.3e-09, 7.4e-09, 6.6e-09]
        - [2.9e-09, 3.8e-09, 3.1e-09]
        - [5.5e-09, 4.9e-09, 6.4e-09]
    expect:
      s_r: 5.958187643906492e-10
      s_between: 1.4398109443796972e-09
      f: 18.518779342723004

  - id: designed/anova/huge-integers
    operation: anova
    note: Whole numbers whose squares overflow a 64-bit integer.
    inputs:
      groups:
        - [4700000000, 4100000000, 5200000000]
        - [6300000000, 7400000000, 6600000000]
        - [2900000000, 3800000000, 3100000000]
        - [5500000000, 4900000000, 6400000000]
    expect:
      s_r: 595818764.3906492
      s_between: 1439810944.3796973
      f: 18.518779342723004

  - id: designed/anova/offset
    operation: anova
    note: "The offset is large against the spread, which single precision cannot hold."
    inputs: {groups: [[1000.0123, 1000.0171, 1000.0094], [1000.0249, 1000.0288, 1000.0213, 1000.0301]]}
    expect:
      s_r: 0.00394700308250872
      s_between: 0.009190005894085886
      f: 19.5870236019263

  - id: designed/anova/cancellation
    operation: anova
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      groups:
        - [1000000000.4, 1000000000.3, 1000000000.5]
        - [1000000000.1, 1000000000.0, 1000000000.2, 1000000000.0, 1000000000.2]
        - [1000000000.7, 1000000000.6]
    expect:
      s_r:
        value: 0.09636241116594316
        floor:
          abs: 6.2e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      s_between:
        value: 0.27132547156641473
        floor:
          abs: 7.1e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      f:
        value: 25.576923076923077
        floor:
          abs: 0.00035
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/anova/long-group
    operation: anova
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      groups:
        - [20.15, 19.46, 19.77, 20.02, 20.44, 20.0]
        - [20.52, 20.75, 20.53, 20.51, 20.32, 20.54, 20.93, 20.73, 20.91, 20.67, 20.72, 20.66, 20.1, 20.86,
           20.75, 20.75, 20.09, 20.08, 20.33, 20.46, 20.69, 20.59, 20.76, 20.41, 20.69, 20.72, 20.4, 21.12,
           20.77, 20.96, 20.41, 20.38, 20.5, 20.57, 20.79, 20.67, 20.47, 20.31, 20.44, 20.97, 20.36, 20.67,
           20.73, 20.15, 20.61, 20.99, 20.0, 20.5, 20.57, 20.35, 20.75, 20.58, 20.16, 20.85, 20.8, 20.88,
           21.03, 20.71, 20.64, 20.21, 20.78, 20.42, 20.46, 20.22, 20.31, 20.44, 20.99, 19.99, 20.16, 20.67,
           21.03, 20.77, 20.03, 19.84, 20.71, 20.38, 20.26, 20.89, 20.93, 20.65, 20.67, 20.73, 21.08, 20.79,
           20.76, 20.76, 20.13, 20.98, 20.89, 20.76, 20.01, 20.41, 20.85, 20.06, 20.54, 20.91, 20.21, 21.08,
           20.77, 20.55, 20.7, 20.79, 20.64, 20.94, 20.4, 20.48, 20.91, 20.61, 23.1, 23.8]
    expect:
      s_r: 0.47493335104196577
      s_between: 0.45130331716224487
      f: 11.27513786050836

  - id: designed/anova/many-groups
    operation: anova
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      groups:
        - [20.3, 20.4]
        - [21.2, 21.2]
        - [20.7, 20.8]
        - [20.8, 20.5]
        - [20.7, 20.2]
        - [20.3, 20.1]
        - [20.2, 19.9]
        - [20.0, 20.3]
        - [19.9, 19.9]
        - [19.5, 19.8]
        - [19.6, 19.4]
        - [20.2, 20.0]
        - [20.0, 20.4]
        - [21.3, 21.0]
        - [20.3, 20.4]
        - [20.3, 20.1]
        - [20.5, 20.1]
        - [20.1, 20.2]
        - [19.1, 19.0]
        - [20.7, 20.5]
        - [19.7, 19.8]
        - [20.4, 20.3]
        - [19.7, 19.9]
        - [21.6, 21.6]
        - [20.9, 20.6]
        - [20.4, 20.2]
        - [19.2, 19.4]
        - [20.8, 20.6]
        - [19.7, 19.5]
        - [20.4, 20.5]
        - [19.1, 19.3]
        - [19.9, 20.3]
        - [20.4, 20.6]
        - [19.4, 19.6]
        - [20.0, 20.1]
        - [20.0, 19.9]
        - [20.3, 20.4]
        - [20.0, 19.9]
        - [20.5, 20.6]
        - [21.4, 21.1]
        - [19.3, 19.2]
        - [19.6, 19.6]
        - [20.0, 20.2]
        - [20.0, 19.5]
        - [19.2, 19.4]
        - [21.0, 20.5]
        - [20.7, 20.8]
        - [20.6, 20.6]
        - [20.4, 20.8]
        - [20.6, 20.5]
        - [19.8, 19.3]
        - [18.7, 18.5]
        - [20.5, 20.3]
        - [19.6, 19.5]
        - [20.2, 20.5]
        - [20.1, 20.1]
        - [19.0, 19.4]
        - [19.8, 19.8]
        - [20.7, 20.4]
        - [20.2, 20.7]
        - [19.4, 19.3]
        - [19.7, 19.9]
        - [20.5, 20.2]
        - [20.2, 20.3]
        - [20.6, 20.6]
        - [20.5, 20.1]
        - [20.1, 20.2]
        - [20.5, 20.6]
        - [19.3, 19.1]
        - [20.7, 20.9]
        - [20.3, 19.8]
        - [19.9, 19.5]
        - [19.7, 19.9]
        - [20.0, 20.4]
        - [19.4, 19.1]
        - [18.8, 18.9]
        - [20.6, 20.3]
        - [21.0, 20.8]
        - [20.4, 19.8]
        - [20.2, 20.0]
        - [20.2, 20.3]
        - [19.5, 19.5]
        - [20.1, 20.3]
        - [20.7, 20.7]
        - [20.0, 20.2]
        - [20.8, 20.3]
        - [19.4, 19.7]
        - [20.0, 20.4]
        - [19.7, 19.3]
        - [19.5, 19.8]
        - [20.5, 20.3]
        - [20.1, 19.8]
        - [20.4, 20.6]
        - [20.0, 20.2]
        - [19.4, 19.4]
        - [20.7, 20.7]
        - [19.0, 19.0]
        - [19.9, 20.0]
        - [20.5, 20.3]
        - [19.9, 20.1]
        - [20.4, 20.3]
        - [20.2, 20.1]
        - [26.0, 25.7]
    expect:
      s_r: 0.17912950242988088
      s_between: 0.7759171357077158
      f: 38.52549612886001

  - id: designed/anova/refuse
    operation: anova
    refuse: true
    columns: [id, inputs.groups]
    rows:
      - [one-group, [[1.1, 1.4, 1.2]]]
      - [no-groups, []]
      - [only-groups-of-one, [[1.1], [2.3], [1.7]]]
      - [infinite-reading, [[1, 2], [3, inf]]]

  - id: designed/anova
    operation: anova
    columns: [id, inputs.groups, expect.s_r, expect.s_between, expect.f]
    rows:
      - [no-scatter/in-one-group, [[0.1, 0.1, 0.1], [0.2, 0.3, 0.25], [0.4, 0.3, 0.5]], 0.06454972243679029, 0.1452966314513558, 16.2]
      - [no-scatter/in-all-but-one, [[5, 5, 5, 5], [7, 7], [6, 7, 6]], 0.3333333333333333, 1.0190493307301363, 28]
      - [tiny-scatter, [[1.02e-09, 1.07e-09, 9.9e-10], [1.21e-09, 1.16e-09, 1.25e-09]], 4.2817441928883765e-11, 1.2485547200218695e-10, 26.509090909090908]

  - id: designed/anova/almost-no-scatter/tenths
    operation: anova
    note: "The total sum of squares, less that between groups, leaves only rounding error."
    inputs: {groups: [[0.1, 0.1, 0.1], [0.2, 0.2, 0.200000001], [0.3, 0.3, 0.3]]}
    expect:
      s_r: {floor: {abs: 5.6e-17, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 3.333333333333333e-10}
      s_between: 0.1
      f: {floor: {abs: 90000000000, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.7e+17}

  - id: designed/anova/almost-no-scatter/wide-apart
    operation: anova
    inputs: {groups: [[10, 10.000001], [2000, 2000.000002], [500, 500.000001]]}
    expect:
      s_r: {floor: {abs: 5.2e-13, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1e-06}
      s_between: 1036.8381425830166
      f: {floor: {abs: 2300000000000, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.15006666783e+18}
