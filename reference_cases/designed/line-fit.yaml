format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/line-fit/three-points
    operation: line_fit
    inputs: {x: [1, 2, 4], y: [1.1, 2.3, 3.6]}
    expect:
      slope: 0.8071428571428572
      intercept: 0.45
      u_slope: 0.1360897063089832
      u_intercept: 0.3600595188893874
      correlation: -0.8819171036881969
      s_residual: 0.2939873661036668
      dof: 1

  - id: designed/line-fit/integers
    operation: line_fit
    inputs: {x: [1, 2, 3, 5, 8], y: [2, 3, 7, 8, 17]}
    expect:
      slope: 2.090909090909091
      intercept: -0.5454545454545454
      u_slope: 0.26615456534959997
      u_intercept: 1.2080016575826997
      correlation: -0.8372400335545404
      s_residual: 1.4770978917519928
      dof: 3

  - id: designed/line-fit/unequal-spacing
    operation: line_fit
    inputs: {x: [0.5, 1.2, 2.9, 4.1, 7.3], y: [2.3, 2.6, 4.9, 5.2, 9.4]}
    expect:
      slope: 1.0462068965517242
      intercept: 1.5321379310344827
      u_slope: 0.08617562651257903
      u_intercept: 0.3451331152201446
      correlation: -0.7990018711022757
      s_residual: 0.4640699511283077
      dof: 3

  - id: designed/line-fit/falling
    operation: line_fit
    note: The correlation of slope and intercept does not take the sign of the slope.
    inputs: {x: [10, 20, 35, 40, 60, 85], y: [5.91, 5.63, 5.46, 5.11, 4.79, 3.95]}
    expect:
      slope: -0.025464285714285714
      intercept: 6.202678571428572
      u_slope: 0.0019029800072946812
      u_intercept: 0.0924137982577189
      correlation: -0.8579977788182253
      s_residual: 0.11627399905887324
      dof: 4

  - id: designed/line-fit/negative-x
    operation: line_fit
    inputs: {x: [-40, -25, -20, -10, -5], y: [-0.82, -0.44, -0.47, -0.11, 0.03]}
    expect:
      slope: 0.023933333333333334
      intercept: 0.11666666666666667
      u_slope: 0.0025885789037115984
      u_intercept: 0.060707556427576685
      correlation: 0.8528028654224418
      s_residual: 0.07089115287224179
      dof: 3

  - id: designed/line-fit/centred-x
    operation: line_fit
    inputs: {x: [-3, -1, 0, 4], y: [1.2, 2.7, 2.6, 5.9]}
    expect:
      slope: 0.6653846153846154
      intercept: 3.1
      u_slope: 0.08190592091941097
      u_intercept: 0.20881994452343203
      correlation: 0
      s_residual: 0.41763988904686405
      dof: 2

  - id: designed/line-fit/unsorted
    operation: line_fit
    inputs: {x: [4.1, 0.5, 7.3, 2.9, 1.2, 5.6], y: [5.2, 2.3, 9.4, 4.9, 2.6, 6.1]}
    expect:
      slope: 0.9698224852071006
      intercept: 1.5919723865877713
      u_slope: 0.11658200088694257
      u_intercept: 0.5027014436290509
      correlation: -0.8348796457857222
      s_residual: 0.6777817252339753
      dof: 4

  - id: designed/line-fit/zeros-and-repeats
    operation: line_fit
    inputs: {x: [0, 0, 1, 1, 1, 3, 3], y: [0, 0.2, 0.9, 0.9, 1.3, 2.8, 3.3]}
    expect:
      slope: 0.9878787878787879
      intercept: 0.07272727272727272
      u_slope: 0.07365569019354833
      u_intercept: 0.12757539768177842
      correlation: -0.7423074889580903
      s_residual: 0.2261670072126241
      dof: 5

  - id: designed/line-fit/weak-relation
    operation: line_fit
    note: "Fitting x on y, or the shortest distances, gives a far steeper line."
    inputs: {x: [1, 2, 3, 4, 6], y: [4.7, 1.2, 9.8, 2.5, 3.1]}
    expect:
      slope: -0.20675675675675675
      intercept: 4.921621621621622
      u_slope: 0.9961561747144466
      u_intercept: 3.6192151141327162
      correlation: -0.8807710121010884
      s_residual: 3.8322893212075524
      dof: 3

  - id: designed/line-fit/symmetric-y
    operation: line_fit
    inputs: {x: [1, 2, 3, 4, 5], y: [1, 3, 2, 3, 1]}
    expect:
      slope: 0
      intercept: 2
      u_slope: 0.3651483716701107
      u_intercept: 1.2110601416389966
      correlation: -0.9045340337332909
      s_residual: 1.1547005383792515
      dof: 3

  - id: designed/line-fit/exact-line
    operation: line_fit
    inputs: {x: [0, 1, 2, 5], y: [1, 1.5, 2, 3.5]}
    expect:
      slope: {value: 0.5, scale: 0.5}
      intercept: {value: 1, scale: 0.5}
      u_slope: {value: 0, scale: 0.5}
      u_intercept: {value: 0, scale: 0.5}
      s_residual: {value: 0, scale: 0.5}
      dof: 2

  - id: designed/line-fit/tiny
    operation: line_fit
    inputs: {x: [5e-10, 1.2e-09, 2.9e-09, 4.1e-09, 7.3e-09], y: [2.3e-09, 2.6e-09, 4.9e-09, 5.2e-09, 9.4e-09]}
    expect:
      slope: 1.0462068965517242
      intercept: 1.5321379310344828e-09
      u_slope: 0.08617562651257903
      u_intercept: 3.4513311522014466e-10
      correlation: -0.7990018711022757
      s_residual: 4.6406995112830767e-10
      dof: 3

  - id: designed/line-fit/huge-integers
    operation: line_fit
    note: Whole numbers whose squares overflow a 64-bit integer.
    inputs:
      x: [500000000, 1200000000, 2900000000, 4100000000, 7300000000]
      y: [2300000000, 2600000000, 4900000000, 5200000000, 9400000000]
    expect:
      slope: 1.0462068965517242
      intercept: 1532137931.0344827
      u_slope: 0.08617562651257903
      u_intercept: 345133115.2201446
      correlation: -0.7990018711022757
      s_residual: 464069951.1283077
      dof: 3

  - id: designed/line-fit/huge-x-tiny-y
    operation: line_fit
    inputs:
      x: [500000000.0, 1200000000.0, 2900000000.0, 4100000000.0, 7300000000.0]
      y: [2.3e-09, 2.6e-09, 4.9e-09, 5.2e-09, 9.4e-09]
    expect:
      slope: 1.0462068965517242e-18
      intercept: 1.5321379310344828e-09
      u_slope: 8.617562651257903e-20
      u_intercept: 3.4513311522014466e-10
      correlation: -0.7990018711022757
      s_residual: 4.6406995112830767e-10
      dof: 3

  - id: designed/line-fit/offset
    operation: line_fit
    note: "The offset is large against the spread, which single precision cannot hold."
    inputs: {x: [0.5, 1.2, 2.9, 4.1, 7.3], y: [1000.0088, 1000.0123, 1000.0094, 1000.0149, 1000.0171]}
    expect:
      slope: 0.0011151724137931035
      intercept: 1000.0089314482759
      u_slope: 0.0004039364371575992
      u_intercept: 0.0016177641700902343
      correlation: -0.7990018711022757
      s_residual: 0.0021752642857004014
      dof: 3

  - id: designed/line-fit/long
    operation: line_fit
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      x:
        [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27,
         28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52,
         53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77,
         78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101,
         102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 150, 190]
      y:
        [2.72, 3.12, 3.49, 3.61, 3.55, 3.26, 3.4, 3.28, 3.01, 3.31, 3.78, 3.62, 3.51, 3.33, 3.67, 3.58, 3.81,
         4.0, 3.22, 3.92, 3.56, 3.77, 3.73, 4.48, 4.4, 4.4, 4.08, 3.92, 4.29, 4.51, 4.48, 4.75, 4.49, 5.19,
         4.9, 5.34, 4.87, 4.78, 4.65, 5.19, 5.31, 5.1, 5.22, 5.07, 5.07, 5.16, 4.74, 5.05, 5.41, 5.49, 5.82,
         5.74, 5.73, 5.66, 5.02, 5.76, 5.53, 6.0, 5.81, 5.85, 5.84, 5.96, 5.51, 5.67, 6.56, 6.38, 6.17, 6.24,
         6.29, 7.42, 6.65, 6.55, 6.4, 5.94, 6.73, 7.16, 7.08, 6.93, 6.72, 6.59, 7.02, 6.92, 6.76, 7.64, 6.92,
         7.08, 6.58, 7.86, 7.35, 7.42, 7.58, 7.29, 7.41, 7.73, 7.45, 7.84, 8.16, 8.07, 8.32, 8.27, 8.52, 8.13,
         8.22, 7.82, 8.14, 8.03, 8.28, 8.04, 8.49, 9.22, 8.26, 8.72, 8.78, 8.43, 8.61, 8.59, 8.93, 8.66, 12.4,
         10.1]
    expect:
      slope: 0.049426020078880764
      intercept: 2.9709588849946558
      u_slope: 0.0010165050160529105
      u_intercept: 0.07266760858926821
      correlation: -0.8580729856152298
      s_residual: 0.40878543109111515
      dof: 118

  - id: designed/line-fit/offset-1e7
    operation: line_fit
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs: {x: [1, 2, 3, 5, 8], y: [10000000.2, 10000000.1, 10000000.4, 10000000.3, 10000000.8]}
    expect:
      slope:
        value: 0.08636363636363636
        floor:
          abs: 3.3e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      intercept:
        value: 10000000.031818181
        floor:
          abs: 1.6e-08
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_slope:
        value: 0.02596049431070903
        floor:
          abs: 2.1e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_intercept:
        value: 0.11782747411381155
        floor:
          abs: 9.5e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      correlation: -0.8372400335545404
      s_residual:
        value: 0.14407489634761414
        floor:
          abs: 1.2e-08
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      dof: 3

  - id: designed/line-fit/offset-1e9
    operation: line_fit
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs: {x: [1, 2, 3, 5, 8], y: [1000000000.2, 1000000000.1, 1000000000.4, 1000000000.3, 1000000000.8]}
    expect:
      slope:
        value: 0.08636363636363636
        floor:
          abs: 2.1e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      intercept:
        value: 1000000000.0318182
        floor:
          abs: 9.8e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_slope:
        value: 0.02596049431070903
        floor:
          abs: 1.4e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_intercept:
        value: 0.11782747411381155
        floor:
          abs: 6.1e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      correlation: -0.8372400335545404
      s_residual:
        value: 0.14407489634761414
        floor:
          abs: 7.4e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      dof: 3

  - id: designed/line-fit/offset-1e11
    operation: line_fit
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      x: [1, 2, 3, 5, 8]
      y: [100000000000.2, 100000000000.1, 100000000000.4, 100000000000.3, 100000000000.8]
    expect:
      slope:
        value: 0.08636363636363636
        floor:
          abs: 2.7e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      intercept:
        value: 100000000000.03181
        floor:
          abs: 0.00013
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_slope:
        value: 0.02596049431070903
        floor:
          abs: 1.8e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_intercept:
        value: 0.11782747411381155
        floor:
          abs: 7.8e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      correlation: -0.8372400335545404
      s_residual:
        value: 0.14407489634761414
        floor:
          abs: 9.5e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      dof: 3

  - id: designed/line-fit/offset-in-x
    operation: line_fit
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      x: [100000000.1, 100000000.2, 100000000.4, 100000000.5, 100000000.9]
      y: [2.3, 2.2, 4.9, 4.4, 7.4]
    expect:
      slope:
        value: 6.664948453608248
        floor:
          abs: 1.6e-06
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      intercept:
        value: -666494843.9201031
        floor:
          abs: 160.0
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_slope:
        value: 0.9880920292264543
        floor:
          abs: 8.8e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_intercept:
        value: 98809203.33764409
        floor:
          abs: 88.0
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      correlation: -1
      s_residual:
        value: 0.6154790272541305
        floor:
          abs: 5.4e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      dof: 3

  - id: designed/line-fit/very-good-fit
    operation: line_fit
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [1, 2, 3, 4, 5]
      y: [1.0000001, 1.9999998, 3, 4.0000002, 4.9999999]
    expect:
      slope: {floor: {abs: 3.5e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1}
      intercept: {floor: {abs: 8.8e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 0}
      u_slope: {floor: {abs: 2.1e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 5.773502691896258e-08}
      u_intercept: {floor: {abs: 6.9e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.914854215512676e-07}
      correlation: -0.9045340337332909
      s_residual: {floor: {abs: 6.5e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.8257418583505536e-07}
      dof: 3

  - id: designed/line-fit/better-fit
    operation: line_fit
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [1, 2, 3, 4, 5]
      y: [1.00000001, 1.99999998, 3, 4.00000002, 4.99999999]
    expect:
      slope: {floor: {abs: 3.5e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1}
      intercept: {floor: {abs: 8.8e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 0}
      u_slope: {floor: {abs: 2.1e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 5.7735026918962575e-09}
      u_intercept: {floor: {abs: 6.9e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.9148542155126763e-08}
      correlation: -0.9045340337332909
      s_residual: {floor: {abs: 6.5e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.8257418583505536e-08}
      dof: 3

  - id: designed/line-fit/very-good-fit-falling
    operation: line_fit
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [0.5, 1.2, 2.9, 4.1, 7.3, 9.6]
      y: [38.15000013, 35.55999979, 29.27000004, 24.83000022, 12.9899997, 4.48000011]
    expect:
      slope: {floor: {abs: 1.2e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: -3.700000004123548}
      intercept: {floor: {abs: 6.2e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 40.000000015927135}
      u_slope: {floor: {abs: 5.6e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.8974680098685516e-08}
      u_intercept: {floor: {abs: 3e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.5529635673151704e-07}
      correlation: -0.7960605409959502
      s_residual: {floor: {abs: 4.5e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.302226293857956e-07}
      dof: 4

  - id: designed/line-fit/very-good-fit-long
    operation: line_fit
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      y: [100.00000039, 102.4999994, 104.9999999, 107.49999997, 109.99999975, 112.50000015, 114.99999998,
        117.49999956, 120.00000025, 122.5000002, 125.00000028, 127.50000043]
    expect:
      slope: {floor: {abs: 5.1e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.5000000388811188}
      intercept: {floor: {abs: 3e-13, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 99.99999980782052}
      u_slope: {floor: {abs: 1.3e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.5720222047237323e-08}
      u_intercept: {floor: {abs: 8.5e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.6701648871008505e-07}
      correlation: -0.8469895538599198
      s_residual: {floor: {abs: 1.6e-13, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 3.075691216113291e-07}
      dof: 10

  - id: designed/line-fit/refuse
    operation: line_fit
    refuse: true
    columns: [id, inputs.x, inputs.y]
    rows:
      - [two-points, [1, 2], [1.1, 2.3]]
      - [two-points-far-apart, [10, 250], [0.52, 12.9]]
      - [no-points, [], []]
      - [equal-x, [2, 2, 2], [1.1, 2.3, 3.6]]
      - [more-x-than-y, [1, 2, 3, 4], [1.1, 2.3, 3.6]]
      - [more-y-than-x, [1, 2, 3], [1.1, 2.3, 3.6, 4.2]]
      - [infinite-y, [1, 2, 3], [1.1, inf, 3.6]]

  - id: designed/line-fit/descending-x
    operation: line_fit
    note: Each y belongs to its own x.
    inputs:
      x: [50, 40, 25, 10, 0]
      y: [9.7, 8.3, 4.9, 2.2, 0.4]
    expect:
      slope: 0.19058823529411764
      intercept: 0.3352941176470588
      u_slope: 0.006094223634478453
      u_intercept: 0.189313700104587
      correlation: -0.804778474974563
      s_residual: 0.2512712775109021
      dof: 3

  - id: designed/line-fit/two-levels-of-x
    operation: line_fit
    note: Repeated readings at the two ends of a range are enough for a line.
    inputs: {x: [2, 2, 2, 10, 10], y: [4.13, 4.08, 4.21, 19.87, 20.02]}
    expect:
      slope: 1.975625
      intercept: 0.18875
      u_slope: 0.009281945587477277
      u_intercept: 0.06043965080052075
      correlation: -0.7985836518841365
      s_residual: 0.08134289561274953
      dof: 3

  - id: designed/line-fit/long-with-a-late-change
    operation: line_fit
    note: The entries after the hundredth differ from the rest.
    inputs:
      x: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
        30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54,
        55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79,
        80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103,
        104, 105, 106]
      y: [2.25, 1.87, 2.19, 2.29, 2.7, 2.81, 2.94, 2.97, 3.32, 3.19, 3.45, 3.46, 3.46, 3.41, 3.63, 3.73, 4.0,
        3.83, 4.16, 4.1, 4.19, 4.2, 4.47, 4.62, 4.33, 4.72, 5.07, 5.13, 5.74, 5.25, 5.6, 5.34, 5.42, 5.61,
        5.93, 6.02, 6.07, 5.42, 6.24, 6.04, 6.29, 6.65, 6.36, 6.81, 6.86, 6.65, 7.22, 6.96, 7.42, 7.29, 7.15,
        7.16, 7.91, 7.61, 7.45, 7.81, 7.93, 8.05, 8.24, 8.21, 8.26, 8.51, 8.8, 8.72, 8.58, 8.4, 8.97, 9.32,
        9.03, 9.15, 9.43, 9.27, 9.55, 9.72, 9.83, 9.74, 9.71, 10.17, 9.91, 10.43, 10.48, 10.51, 10.26, 10.46,
        10.58, 10.7, 10.55, 10.59, 10.81, 11.23, 11.38, 11.27, 11.45, 12.13, 11.63, 12.0, 11.47, 12.46, 11.69,
        12.08, 13.38, 13.54, 13.4, 13.46]
    expect:
      slope: 0.10221375226715032
      intercept: 1.9121389629787688
      u_slope: 0.0009245012030889351
      u_intercept: 0.05752373970872068
      correlation: -0.8759047277433613
      s_residual: 0.2830393310762535
      dof: 102

  - id: designed/line-fit/offset-beyond-single-precision
    operation: line_fit
    note: The squares of x exceed 2^53, so raw sums of squares lose the spread.
    inputs:
      x: [1700000000, 1700000016, 1700000048, 1700000064, 1700000112]
      y: [1.5, 2.25, 3, 4.25, 5.25]
    expect:
      slope: 0.033854166666666664
      intercept: -57552081.708333336
      u_slope: 0.0037437254605638586
      u_intercept: 6364333.462657383
      correlation: -0.9999999999999998
      s_residual: 0.3280836614171588
      dof: 3
