format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/type-a-weighted/two-readings
    operation: type_a_weighted
    inputs: {observations: [10.3, 10.8], weights: [1, 3]}
    expect:
      u: 0.21650635094610965
      mean: 10.675

  - id: designed/type-a-weighted/equal-weights
    operation: type_a_weighted
    note: Equal weights give the plain Type A result.
    inputs: {observations: [4.7, 1.2, 9.8, 2.5, 3.1], weights: [2, 2, 2, 2, 2]}
    expect:
      u: 1.4948578527739687
      mean: 4.26

  - id: designed/type-a-weighted/unequal-weights
    operation: type_a_weighted
    inputs: {observations: [4.7, 1.2, 9.8, 2.5, 3.1], weights: [3, 0.5, 1.25, 7, 2]}
    expect:
      u: 1.073937683834742
      mean: 3.6836363636363636

  - id: designed/type-a-weighted/weights-add-to-one
    operation: type_a_weighted
    inputs: {observations: [7.2, 8.9, 6.4, 8.1], weights: [0.1, 0.45, 0.15, 0.3]}
    expect:
      u: 0.5171315113198963
      mean: 8.115

  - id: designed/type-a-weighted/integers
    operation: type_a_weighted
    note: "n is the number of readings, not the sum of the weights."
    inputs: {observations: [1, 2, 4, 9], weights: [5, 1, 2, 3]}
    expect:
      u: 1.9356023542631893
      mean: 3.8181818181818183

  - id: designed/type-a-weighted/one-dominant-weight
    operation: type_a_weighted
    inputs: {observations: [3.52, 3.91, 3.17], weights: [1000, 1, 2]}
    expect:
      u: 0.014067990923120631
      mean: 3.519690927218345

  - id: designed/type-a-weighted/negative
    operation: type_a_weighted
    inputs: {observations: [-12.41, -12.37, -12.58, -12.33], weights: [4, 1, 2.5, 9]}
    expect:
      u: 0.05018118381485535
      mean: -12.38969696969697

  - id: designed/type-a-weighted/both-signs
    operation: type_a_weighted
    inputs: {observations: [-0.32, 0.15, 0.71, -0.94], weights: [0.7, 2.2, 1.1, 0.4]}
    expect:
      u: 0.2710507497742223
      mean: 0.11613636363636363

  - id: designed/type-a-weighted/zeros-and-repeats
    operation: type_a_weighted
    inputs: {observations: [0, 0.2, 0, 0.2, 0.7], weights: [1, 2, 2, 5, 1]}
    expect:
      u: 0.09158837127095402
      mean: 0.19090909090909092

  - id: designed/type-a-weighted/tiny
    operation: type_a_weighted
    inputs: {observations: [4.7e-09, 1.2e-09, 9.8e-09, 2.5e-09, 3.1e-09], weights: [3, 0.5, 1.25, 7, 2]}
    expect:
      u: 1.0739376838347422e-09
      mean: 3.6836363636363635e-09

  - id: designed/type-a-weighted/huge-integers
    operation: type_a_weighted
    note: Whole numbers whose squares overflow a 64-bit integer.
    inputs:
      observations: [4700000000, 1200000000, 9800000000, 2500000000, 3100000000]
      weights: [3, 1, 4, 7, 2]
    expect:
      u: 1510356405.1535106
      mean: 4600000000

  - id: designed/type-a-weighted/tiny-weights
    operation: type_a_weighted
    inputs: {observations: [4.7, 1.2, 9.8, 2.5, 3.1], weights: [3e-09, 5e-10, 1.25e-09, 7e-09, 2e-09]}
    expect:
      u: 1.073937683834742
      mean: 3.6836363636363636

  - id: designed/type-a-weighted/huge-weights
    operation: type_a_weighted
    inputs:
      observations: [4.7, 1.2, 9.8, 2.5, 3.1]
      weights: [3000000000.0, 500000000.0, 1250000000.0, 7000000000.0, 2000000000.0]
    expect:
      u: 1.073937683834742
      mean: 3.6836363636363636

  - id: designed/type-a-weighted/offset
    operation: type_a_weighted
    note: "The offset is large against the spread, which single precision cannot hold."
    inputs:
      observations: [1000.0123, 1000.0171, 1000.0094, 1000.0149, 1000.0088]
      weights: [3, 0.5, 1.25, 7, 2]
    expect:
      u: 0.001254925502382084
      mean: 1000.0130254545454

  - id: designed/type-a-weighted/long
    operation: type_a_weighted
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      observations:
        [50.03, 50.38, 49.72, 50.3, 49.92, 49.92, 50.57, 50.05, 49.99, 50.22, 50.34, 49.99, 50.18, 49.71,
         49.89, 49.87, 49.6, 49.55, 49.51, 49.93, 49.95, 49.9, 50.02, 49.6, 49.98, 50.07, 50.23, 49.75, 49.88,
         49.4, 49.85, 49.34, 49.57, 50.33, 49.34, 50.24, 50.1, 49.91, 50.14, 50.16, 50.31, 49.93, 49.82,
         49.82, 49.7, 49.99, 49.76, 50.32, 49.44, 49.67, 49.71, 49.37, 50.57, 49.28, 49.92, 49.84, 50.5, 49.4,
         50.32, 49.78, 49.95, 49.8, 50.19, 49.66, 49.98, 50.11, 50.55, 49.28, 50.46, 50.28, 49.85, 50.09,
         49.86, 50.49, 50.06, 49.94, 49.93, 49.94, 49.95, 49.74, 50.62, 49.43, 48.92, 49.96, 49.96, 50.11,
         49.94, 49.96, 50.1, 50.29, 49.87, 49.89, 50.58, 50.16, 49.7, 50.7, 50.23, 49.82, 49.65, 50.09, 49.75,
         49.68, 49.61, 49.85, 50.33, 49.87, 49.57, 50.2, 50.02, 50.25, 50.36, 49.95, 49.96, 49.99, 49.66,
         50.2, 50.41, 50.05, 52.4, 47.9]
      weights:
        [1.1, 0.8, 1.5, 0.9, 0.7, 1.5, 2.8, 2.5, 2.4, 1.1, 1.8, 1.2, 0.9, 0.8, 1.0, 2.8, 2.6, 2.5, 2.5, 1.0,
         1.3, 2.1, 2.3, 2.6, 2.7, 0.7, 2.0, 2.2, 1.8, 0.9, 1.7, 0.7, 2.8, 2.7, 1.9, 1.3, 2.8, 1.9, 2.7, 2.6,
         1.8, 1.5, 2.0, 1.6, 0.9, 1.3, 2.5, 0.6, 0.6, 2.1, 1.2, 1.8, 1.7, 1.4, 3.0, 1.0, 1.5, 1.0, 2.1, 1.2,
         1.4, 2.4, 1.3, 1.9, 2.8, 0.8, 0.7, 1.1, 2.4, 2.0, 1.1, 1.3, 0.9, 1.6, 0.6, 2.2, 2.7, 2.9, 2.3, 2.9,
         0.5, 1.2, 2.9, 2.4, 1.5, 2.9, 2.1, 2.5, 1.2, 1.0, 1.6, 0.8, 1.5, 2.9, 1.3, 0.5, 0.6, 0.9, 2.5, 1.4,
         1.2, 0.7, 3.0, 1.6, 1.0, 0.6, 0.6, 0.9, 2.2, 0.9, 0.6, 1.7, 1.1, 3.0, 0.8, 1.8, 2.4, 1.5, 20, 35]
    expect:
      u: 0.0975561980721162
      mean: 49.85250996015936

  - id: designed/type-a-weighted/equal-readings
    operation: type_a_weighted
    inputs: {observations: [2.5, 2.5, 2.5], weights: [1, 2, 5]}
    expect:
      u: {value: 0, scale: 2.5}
      mean: {value: 2.5, scale: 2.5}

  - id: designed/type-a-weighted/offset-1e7
    operation: type_a_weighted
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      observations: [10000000.2, 10000000.1, 10000000.3, 10000000.1, 10000000.3]
      weights: [2, 1, 3, 4, 7]
    expect:
      u:
        value: 0.04460514967089147
        floor:
          abs: 4.4e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      mean:
        value: 10000000.229411764
        floor:
          abs: 9.4e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/type-a-weighted/offset-1e9
    operation: type_a_weighted
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      observations: [1000000000.2, 1000000000.1, 1000000000.3, 1000000000.1, 1000000000.3]
      weights: [2, 1, 3, 4, 7]
    expect:
      u:
        value: 0.04460514967089147
        floor:
          abs: 2.8e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      mean:
        value: 1000000000.2294117
        floor:
          abs: 6e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/type-a-weighted/offset-1e11
    operation: type_a_weighted
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs:
      observations: [100000000000.2, 100000000000.1, 100000000000.3, 100000000000.1, 100000000000.3]
      weights: [2, 1, 3, 4, 7]
    expect:
      u:
        value: 0.04460514967089147
        floor:
          abs: 3.6e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      mean:
        value: 100000000000.22942
        floor:
          abs: 7.7e-05
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/type-a-weighted/refuse
    operation: type_a_weighted
    refuse: true
    columns: [id, inputs.observations, inputs.weights]
    rows:
      - [one-reading, [10.3], [1]]
      - [no-readings, [], []]
      - [negative-weight, [1, 2, 4], [3, -1, 2]]
      - [all-weights-zero, [1, 2, 4], [0, 0, 0]]
      - [too-few-weights, [1, 2, 4], [1, 2]]
      - [too-many-weights, [1, 2, 4], [1, 2, 3, 4]]
      - [infinite-reading, [1, inf, 4], [1, 2, 3]]

  - id: designed/type-a-weighted/long-with-a-late-change
    operation: type_a_weighted
    note: The entries after the hundredth differ from the rest.
    inputs:
      observations: [20.15, 19.46, 19.77, 20.02, 20.44, 20.0, 19.5, 20.09, 19.64, 20.37, 19.92, 20.53, 19.96,
        19.69, 19.56, 19.89, 20.13, 20.36, 20.08, 19.78, 20.15, 19.57, 20.15, 19.77, 20.45, 20.3, 20.11,
        19.69, 20.17, 20.11, 19.84, 19.81, 20.38, 19.88, 20.13, 20.42, 19.55, 20.54, 20.3, 19.81, 19.71,
        19.63, 20.28, 19.23, 20.28, 20.05, 19.79, 19.85, 19.89, 19.93, 20.27, 19.75, 20.33, 20.3, 19.92,
        20.18, 19.84, 20.02, 20.15, 20.58, 19.98, 19.95, 20.01, 19.95, 19.68, 20.56, 19.81, 19.82, 19.79,
        20.21, 20.89, 20.91, 20.3, 20.1, 19.99, 19.7, 20.22, 19.97, 20.63, 19.92, 19.7, 19.45, 19.46, 20.18,
        20.1, 19.65, 19.54, 20.09, 19.89, 20.07, 19.99, 19.76, 19.48, 20.04, 20.03, 20.06, 20.29, 20.28,
        19.85, 20.18, 20.09, 21.81, 21.38, 22.02, 22.0, 20.83, 21.32]
      weights: [4, 4, 2, 4, 4, 3, 4, 3, 3, 2, 5, 4, 5, 3, 3, 4, 4, 2, 3, 5, 1, 5, 4, 1, 2, 1, 5, 5, 1, 3, 3,
        4, 5, 1, 2, 2, 3, 5, 1, 4, 5, 4, 1, 4, 2, 1, 3, 3, 2, 2, 5, 3, 2, 1, 1, 1, 1, 4, 4, 1, 1, 5, 2, 5, 1,
        2, 5, 3, 4, 4, 1, 2, 2, 4, 4, 4, 4, 5, 3, 4, 5, 1, 3, 3, 3, 3, 1, 1, 5, 3, 3, 3, 4, 4, 4, 3, 1, 1, 2,
        5, 2, 5, 1, 2, 3, 3, 1]
    expect:
      u: 0.045089987029857476
      mean: 20.053322884012537

  - id: designed/type-a-weighted
    operation: type_a_weighted
    columns: [id, inputs.observations, inputs.weights, expect.u, expect.mean]
    rows:
      - [small-weight/far-reading, [10.1, 10.3, 55], [1, 2, 0.0005], 0.4139958775146406, 10.240793201133144]
      - [small-weight/first, [-40, 2.2, 2.5, 2.3], [1, 900, 1500, 700], 0.44584395818671446, 2.3540793292486293]
      - [tiny-scatter, [0.001000012, 0.001000047, 0.001000021], [1, 3, 2], 1.0470195795685962e-08, 0.0010000325]

  - id: designed/type-a-weighted/no-scatter
    operation: type_a_weighted
    inputs: {observations: [0.1, 0.1, 0.1], weights: [0.3, 1.1, 0.7]}
    expect:
      u: {value: 0, scale: 0.1}
      mean: {value: 0.1, scale: 0.1}
