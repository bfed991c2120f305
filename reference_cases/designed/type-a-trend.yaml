format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/type-a-trend/three-readings
    operation: type_a_trend
    inputs: {observations: [1.2, 1.9, 2.1]}
    expect:
      u: 0.11785113019775792
      slope: 0.45
      s_residual: 0.2041241452319315
      s_drift: 0.45
      u_slope: 0.14433756729740643

  - id: designed/type-a-trend/four-integers
    operation: type_a_trend
    inputs: {observations: [1, 2, 4, 9]}
    expect:
      u: 0.724568837309472
      slope: 2.6
      s_residual: 1.449137674618944
      s_drift: 3.3565855667130946
      u_slope: 0.648074069840786

  - id: designed/type-a-trend/rising
    operation: type_a_trend
    inputs: {observations: [10.02, 10.05, 10.04, 10.09, 10.13, 10.11, 10.18]}
    expect:
      u: 0.007712962849538907
      slope: 0.024642857142857143
      s_residual: 0.020406581571360046
      s_drift: 0.05323465573692171
      u_slope: 0.0038564814247694537

  - id: designed/type-a-trend/falling
    operation: type_a_trend
    note: The slope keeps its sign; s_drift has none.
    inputs: {observations: [5.91, 5.83, 5.86, 5.71, 5.69, 5.55, 5.58, 5.41]}
    expect:
      u: 0.017052091060154748
      slope: -0.06785714285714285
      s_residual: 0.04823059688818371
      s_drift: 0.16621537540314424
      u_slope: 0.007442142670517992

  - id: designed/type-a-trend/negative
    operation: type_a_trend
    inputs: {observations: [-12.58, -12.46, -12.49, -12.37, -12.33]}
    expect:
      u: 0.01733974240485327
      slope: 0.059
      s_residual: 0.038772842729587594
      s_drift: 0.0932871909749672
      u_slope: 0.01226104943849968

  - id: designed/type-a-trend/through-zero
    operation: type_a_trend
    inputs: {observations: [0.71, 0.15, 0, -0.08, -0.94, -0.9]}
    expect:
      u: 0.08726442210362345
      slope: -0.32571428571428573
      s_residual: 0.21375330685272728
      s_drift: 0.6093556315603276
      u_slope: 0.05109681353804263

  - id: designed/type-a-trend/unsorted
    operation: type_a_trend
    note: The order of the readings is their time; sorting them makes a false drift.
    inputs: {observations: [4.7, 1.2, 9.8, 2.5, 3.1]}
    expect:
      u: 1.7191276857755506
      slope: -0.19
      s_residual: 3.844086367396029
      s_drift: 0.30041637771599605
      u_slope: 1.215606844337428

  - id: designed/type-a-trend/zeros-and-repeats
    operation: type_a_trend
    inputs: {observations: [0, 0, 0.2, 0, 0.2, 0.2, 0.7]}
    expect:
      u: 0.06444424896365691
      slope: 0.08928571428571429
      s_residual: 0.1705034561861682
      s_drift: 0.1928791874526149
      u_slope: 0.03222212448182846

  - id: designed/type-a-trend/drift-dominates
    operation: type_a_trend
    inputs: {observations: [0.02, 0.97, 2.04, 2.99, 3.95, 5.03, 6.01]}
    expect:
      u: 0.013612719142367538
      slope: 1
      s_residual: 0.036015869518072965
      s_drift: 2.160246899469287
      u_slope: 0.006806359571183769

  - id: designed/type-a-trend/symmetric-in-time
    operation: type_a_trend
    inputs: {observations: [1, 3, 2, 3, 1]}
    expect:
      u: 0.5163977794943223
      slope: 0
      s_residual: 1.1547005383792515
      s_drift: {value: 0, scale: 1}
      u_slope: 0.3651483716701107

  - id: designed/type-a-trend/exact-line
    operation: type_a_trend
    inputs: {observations: [1, 1.5, 2, 2.5, 3]}
    expect:
      u: {value: 0, scale: 0.5}
      slope: {value: 0.5, scale: 0.5}
      s_residual: {value: 0, scale: 0.5}
      s_drift: 0.7905694150420949
      u_slope: {value: 0, scale: 0.5}

  - id: designed/type-a-trend/tiny
    operation: type_a_trend
    inputs: {observations: [1.3e-09, 2.9e-09, 3.1e-09, 5.2e-09, 5.4e-09, 7.7e-09]}
    expect:
      u: 2.283133463619333e-10
      slope: 1.1885714285714286e-09
      s_residual: 5.592512000540587e-10
      s_drift: 2.223613532711371e-09
      u_slope: 1.3368660682184067e-10

  - id: designed/type-a-trend/huge-integers
    operation: type_a_trend
    note: Whole numbers whose squares overflow a 64-bit integer.
    inputs: {observations: [1300000000, 2900000000, 3100000000, 5200000000, 5400000000, 7700000000]}
    expect:
      u: 228313346.36193332
      slope: 1188571428.5714285
      s_residual: 559251200.0540587
      s_drift: 2223613532.711371
      u_slope: 133686606.82184066

  - id: designed/type-a-trend/offset
    operation: type_a_trend
    note: "The offset is large against the spread, which single precision cannot hold."
    inputs: {observations: [1000.0088, 1000.0123, 1000.0094, 1000.0149, 1000.0171]}
    expect:
      u: 0.0009450220455982319
      slope: 0.00192
      s_residual: 0.0021131335341935524
      s_drift: 0.003035786553761644
      u_slope: 0.0006682314968132925

  - id: designed/type-a-trend/long
    operation: type_a_trend
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      observations:
        [19.65, 19.67, 20.22, 19.34, 20.0, 19.37, 20.39, 20.13, 20.49, 19.94, 20.22, 20.02, 19.9, 20.17,
         19.76, 20.04, 20.37, 20.19, 20.06, 20.85, 20.22, 20.03, 20.27, 20.07, 20.12, 20.14, 20.87, 20.28,
         20.33, 20.49, 20.91, 20.24, 20.13, 21.07, 19.9, 20.24, 20.56, 21.06, 20.1, 19.66, 20.6, 20.25, 20.3,
         20.57, 20.51, 20.54, 20.33, 20.86, 20.93, 20.5, 20.36, 20.73, 20.66, 20.22, 20.4, 20.86, 20.53,
         20.47, 20.64, 20.58, 20.6, 20.03, 21.14, 20.69, 20.38, 20.94, 20.75, 20.68, 20.99, 21.37, 20.87,
         21.19, 21.37, 20.42, 20.58, 20.98, 20.25, 20.69, 21.17, 21.1, 20.97, 20.24, 21.53, 21.0, 21.07, 21.0,
         20.35, 20.44, 20.52, 21.47, 20.65, 20.84, 20.84, 21.1, 21.09, 21.03, 20.58, 20.03, 21.03, 21.07,
         21.37, 20.98, 20.84, 21.15, 20.57, 20.74, 20.76, 21.16, 21.71, 21.32, 21.44, 21.18, 21.2, 21.0,
         21.06, 20.42, 20.8, 20.78, 23.4, 24.1]
    expect:
      u: 0.04303596339277109
      slope: 0.011811688311688311
      s_residual: 0.47143535868374575
      s_drift: 0.410870218846163
      u_slope: 0.001242384391578449

  - id: designed/type-a-trend/offset-1e7
    operation: type_a_trend
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      observations: [10000000.2, 10000000.1, 10000000.4, 10000000.3, 10000000.6, 10000000.5, 10000000.8]
    expect:
      u:
        value: 0.04426266681379905
        floor:
          abs: 5.8e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      slope:
        value: 0.1
        floor:
          abs: 5.6e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      s_residual:
        value: 0.11710800875382398
        floor:
          abs: 1.6e-08
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      s_drift:
        value: 0.21602468994692867
        floor:
          abs: 1.3e-08
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_slope:
        value: 0.022131333406899524
        floor:
          abs: 2.9e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/type-a-trend/offset-1e9
    operation: type_a_trend
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      observations:
        [1000000000.2, 1000000000.1, 1000000000.4, 1000000000.3, 1000000000.6, 1000000000.5, 1000000000.8]
    expect:
      u:
        value: 0.04426266681379905
        floor:
          abs: 3.7e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      slope:
        value: 0.1
        floor:
          abs: 3.6e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      s_residual:
        value: 0.11710800875382398
        floor:
          abs: 9.8e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      s_drift:
        value: 0.21602468994692867
        floor:
          abs: 7.8e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_slope:
        value: 0.022131333406899524
        floor:
          abs: 1.9e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/type-a-trend/offset-1e11
    operation: type_a_trend
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      observations:
        [100000000000.2, 100000000000.1, 100000000000.4, 100000000000.3, 100000000000.6, 100000000000.5,
         100000000000.8]
    expect:
      u:
        value: 0.04426266681379905
        floor:
          abs: 4.8e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      slope:
        value: 0.1
        floor:
          abs: 4.6e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      s_residual:
        value: 0.11710800875382398
        floor:
          abs: 0.00013
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      s_drift:
        value: 0.21602468994692867
        floor:
          abs: 9.9e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      u_slope:
        value: 0.022131333406899524
        floor:
          abs: 2.4e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/type-a-trend/very-good-fit
    operation: type_a_trend
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      observations: [1.0000001, 1.9999998, 3, 4.0000002, 4.9999999]
    expect:
      u: {floor: {abs: 1.4e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 8.16496580927726e-08}
      slope: {floor: {abs: 1.7e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1}
      s_residual: {floor: {abs: 3.1e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.8257418583505536e-07}
      s_drift: {floor: {abs: 2.7e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.5811388300841898}
      u_slope: {floor: {abs: 9.7e-16, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 5.773502691896258e-08}

  - id: designed/type-a-trend/better-fit
    operation: type_a_trend
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      observations: [1.00000001, 1.99999998, 3, 4.00000002, 4.99999999]
    expect:
      u: {floor: {abs: 1.4e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 8.16496580927726e-09}
      slope: {floor: {abs: 1.7e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1}
      s_residual: {floor: {abs: 3.1e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.8257418583505536e-08}
      s_drift: {floor: {abs: 2.7e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.5811388300841898}
      u_slope: {floor: {abs: 9.7e-16, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 5.7735026918962575e-09}

  - id: designed/type-a-trend/very-good-fit-falling
    operation: type_a_trend
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      observations: [40.00000013, 36.29999979, 32.60000004, 28.90000022, 25.1999997, 21.50000011]
    expect:
      u: {floor: {abs: 1.4e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 9.411155150662498e-08}
      slope: {floor: {abs: 1.7e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: -3.7000000054285715}
      s_residual: {floor: {abs: 3.3e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.3052528009288864e-07}
      s_drift: {floor: {abs: 3.1e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 6.922066175687719}
      u_slope: {floor: {abs: 7.7e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 5.510608198836898e-08}

  - id: designed/type-a-trend/very-good-fit-long
    operation: type_a_trend
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      observations: [100.00000011, 102.50000004, 104.99999961, 107.50000018, 109.99999982, 112.49999986,
        114.99999962, 117.49999971, 119.99999984, 122.50000039, 124.99999939, 127.49999956]
    expect:
      u: {floor: {abs: 4e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 8.15507061696444e-08}
      slope: {floor: {abs: 4.3e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.4999999695454544}
      s_residual: {floor: {abs: 1.4e-13, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.824999329578896e-07}
      s_drift: {floor: {abs: 1.6e-13, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 9.013878078854548}
      u_slope: {floor: {abs: 1.2e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.3623831176357397e-08}

  - id: designed/type-a-trend/refuse
    operation: type_a_trend
    refuse: true
    columns: [id, inputs.observations]
    rows:
      - [two-readings, [1.2, 1.9]]
      - [one-reading, [1.2]]
      - [no-readings, []]
      - [infinite-reading, [1, 2, inf, 4]]

  - id: designed/type-a-trend/long-with-a-late-change
    operation: type_a_trend
    note: The entries after the hundredth differ from the rest.
    inputs:
      observations: [5.23, 5.6, 5.2, 5.05, 4.51, 4.94, 4.83, 5.29, 5.15, 5.19, 5.17, 4.77, 5.05, 5.07, 5.04,
        4.95, 4.99, 4.89, 4.98, 4.98, 5.11, 4.82, 4.92, 5.02, 5.14, 4.6, 4.83, 4.9, 5.06, 4.94, 5.14, 4.68,
        4.85, 4.88, 4.95, 4.91, 5.17, 4.81, 5.07, 5.25, 5.0, 4.83, 4.73, 4.78, 4.71, 4.79, 5.21, 5.12, 4.98,
        4.86, 4.86, 5.05, 5.02, 5.01, 4.9, 4.98, 4.91, 4.97, 5.04, 4.66, 4.91, 5.04, 5.26, 5.15, 4.92, 4.68,
        5.06, 5.08, 4.91, 4.95, 4.91, 5.44, 5.37, 5.43, 5.14, 5.0, 4.7, 4.96, 4.71, 4.95, 5.21, 5.12, 5.38,
        5.06, 4.65, 5.06, 5.26, 4.99, 5.35, 4.98, 4.35, 4.92, 4.71, 5.01, 4.91, 4.96, 4.97, 4.93, 5.07, 5.05,
        5.98, 6.64, 5.65, 5.48, 6.22]
    expect:
      u: 0.029129839132256377
      slope: 0.002402964959568733
      s_residual: 0.29849202740855435
      s_drift: 0.07318202069934127
      u_slope: 0.0009610790424514555
