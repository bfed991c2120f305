format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/sample-kurtosis/two-readings
    operation: sample_kurtosis
    inputs: {observations: [10.3, 10.8]}
    expect:
      kurtosis: 1

  - id: designed/sample-kurtosis/three-readings
    operation: sample_kurtosis
    inputs: {observations: [1, 2, 4]}
    expect:
      kurtosis: 1.5

  - id: designed/sample-kurtosis/integers
    operation: sample_kurtosis
    note: "The plain moment ratio: 3 is not subtracted and no bias is corrected."
    inputs: {observations: [1, 2, 4, 9, 3, 3]}
    expect:
      kurtosis: 3.365412237862683

  - id: designed/sample-kurtosis/skewed-unsorted
    operation: sample_kurtosis
    inputs: {observations: [5.13, 5.02, 5.97, 5.08, 5.01, 5.21, 5.04]}
    expect:
      kurtosis: 4.77754105105966

  - id: designed/sample-kurtosis/evenly-spread
    operation: sample_kurtosis
    inputs: {observations: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}
    expect:
      kurtosis: 1.7757575757575759

  - id: designed/sample-kurtosis/two-clusters
    operation: sample_kurtosis
    inputs: {observations: [1.02, 0.97, 1.01, 3.04, 2.95, 3.0, 2.99]}
    expect:
      kurtosis: 1.085941236592018

  - id: designed/sample-kurtosis/one-far-reading
    operation: sample_kurtosis
    inputs: {observations: [20.01, 20.03, 19.98, 20.02, 20.0, 19.99, 20.01, 20.02, 19.97, 23.5]}
    expect:
      kurtosis: 8.106592329326578

  - id: designed/sample-kurtosis/negative
    operation: sample_kurtosis
    inputs: {observations: [-12.41, -12.37, -12.58, -12.33, -12.46, -12.39]}
    expect:
      kurtosis: 2.7574127342909875

  - id: designed/sample-kurtosis/both-signs
    operation: sample_kurtosis
    inputs: {observations: [-0.32, 0.15, 0.71, -0.08, -0.94]}
    expect:
      kurtosis: 2.1563315746920475

  - id: designed/sample-kurtosis/zeros-and-repeats
    operation: sample_kurtosis
    inputs: {observations: [0, 0.2, 0, 0.2, 0.2, 0.7, 0, 0]}
    expect:
      kurtosis: 4.340179440060534

  - id: designed/sample-kurtosis/tiny
    operation: sample_kurtosis
    inputs: {observations: [4.7e-09, 1.2e-09, 9.8e-09, 2.5e-09, 3.1e-09]}
    expect:
      kurtosis: 2.606157162494461

  - id: designed/sample-kurtosis/huge-integers
    operation: sample_kurtosis
    note: Whole numbers whose squares overflow a 64-bit integer.
    inputs: {observations: [4700000000, 1200000000, 9800000000, 2500000000, 3100000000]}
    expect:
      kurtosis: 2.606157162494461

  - id: designed/sample-kurtosis/offset
    operation: sample_kurtosis
    note: "The offset is large against the spread, which single precision cannot hold."
    inputs: {observations: [1000.0123, 1000.0171, 1000.0094, 1000.0149, 1000.0088]}
    expect:
      kurtosis: 1.5056861502835475

  - id: designed/sample-kurtosis/long
    operation: sample_kurtosis
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      observations:
        [49.78, 50.26, 49.72, 50.16, 49.63, 50.24, 49.98, 50.43, 50.25, 50.02, 49.92, 50.14, 49.99, 49.74,
         50.18, 49.27, 49.99, 50.63, 50.16, 49.58, 50.33, 50.06, 49.82, 49.82, 50.04, 50.25, 49.97, 50.53,
         49.82, 50.26, 49.55, 49.43, 49.98, 50.09, 50.56, 49.91, 50.09, 49.65, 50.02, 50.17, 49.89, 50.31,
         50.43, 50.19, 49.99, 49.95, 50.19, 49.71, 50.3, 49.83, 50.09, 49.68, 49.73, 49.77, 50.17, 50.02,
         50.03, 50.3, 49.75, 50.27, 49.84, 49.74, 49.85, 50.33, 50.5, 49.85, 49.69, 49.54, 50.02, 50.14,
         50.13, 50.08, 50.42, 50.02, 50.13, 49.93, 49.72, 49.34, 50.02, 49.83, 49.85, 49.82, 50.02, 50.04,
         49.34, 49.89, 50.13, 50.1, 49.94, 50.05, 49.53, 50.11, 49.92, 50.02, 50.2, 50.04, 49.66, 49.41,
         49.86, 50.0, 50.07, 50.3, 50.12, 50.09, 49.47, 50.23, 50.05, 50.62, 50.23, 49.78, 50.03, 50.19,
         49.72, 49.51, 50.13, 49.84, 49.94, 50.03, 51.4, 48.1]
    expect:
      kurtosis: 10.786108232114806

  - id: designed/sample-kurtosis/offset-1e7
    operation: sample_kurtosis
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs: {observations: [10000000.2, 10000000.1, 10000000.3, 10000000.1, 10000000.3, 10000000.7]}
    expect:
      kurtosis:
        value: 3.1570199540561235
        floor:
          abs: 2.2e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/sample-kurtosis/offset-1e9
    operation: sample_kurtosis
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      observations: [1000000000.2, 1000000000.1, 1000000000.3, 1000000000.1, 1000000000.3, 1000000000.7]
    expect:
      kurtosis:
        value: 3.1570199540561235
        floor:
          abs: 1.4e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/sample-kurtosis/offset-1e11
    operation: sample_kurtosis
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      observations:
        [100000000000.2, 100000000000.1, 100000000000.3, 100000000000.1, 100000000000.3, 100000000000.7]
    expect:
      kurtosis:
        value: 3.1570199540561235
        floor:
          abs: 0.0018
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/sample-kurtosis/refuse
    operation: sample_kurtosis
    refuse: true
    columns: [id, inputs.observations]
    rows:
      - [one-reading, [10.3]]
      - [no-readings, []]
      - [equal-readings, [2.5, 2.5, 2.5, 2.5]]
      - [infinite-reading, [1, 2, inf, 4]]

  - id: designed/sample-kurtosis/long-with-a-late-change
    operation: sample_kurtosis
    note: The entries after the hundredth differ from the rest.
    inputs:
      observations: [0.5, 0.2, 0.4, 0.0, 1.9, 0.0, 1.1, 0.7, -0.1, 0.5, -0.6, 0.3, 1.0, -0.1, -1.1, -0.7,
        -0.8, -0.8, -0.1, 0.5, 0.5, -0.4, -1.7, 0.6, -2.2, -1.1, 0.4, -1.1, 1.0, 0.9, -2.0, 0.3, -1.5, -0.3,
        0.4, -1.0, 1.2, -1.8, 1.3, 1.8, 1.3, -1.4, -0.4, 0.6, 0.6, 0.7, 0.6, -0.8, 0.9, 0.0, 1.2, 0.7, 0.3,
        -2.3, 0.8, 0.5, 1.5, 1.6, 0.6, -1.0, 1.2, -0.3, 0.2, -1.1, -2.1, 2.4, 0.7, -1.1, 1.0, -1.1, 0.1, -0.4,
        0.3, 0.4, -1.3, -1.0, 0.7, 1.0, 1.2, 1.0, 0.1, -0.4, 1.5, -0.2, 0.7, 0.7, 0.9, 1.4, 0.5, -0.3, 0.6,
        1.3, 1.0, -1.3, -0.5, 0.1, -0.8, -0.7, 0.4, -1.2, 4.1, -3.8, 0.2]
    expect:
      kurtosis: 4.479574910953768

  - id: designed/sample-kurtosis
    operation: sample_kurtosis
    columns: [id, inputs.observations, expect.kurtosis]
    rows:
      - [tiny-scatter/currents, [1.02e-09, 1.07e-09, 9.9e-10, 1.04e-09, 1.31e-09], 3.0033975513914646]
      - [tiny-scatter/about-a-level, [0.001000012, 0.001000047, 0.001000021, 0.001000019], 2.1970557564270523]
