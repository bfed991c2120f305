format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/type-a/two-readings
    operation: type_a
    inputs: {observations: [10.3, 10.8]}
    expect:
      u: 0.25
      mean: 10.55
      s: 0.3535533905932738
      dof: 1

  - id: designed/type-a/three-readings
    operation: type_a
    note: "Whole numbers whose mean is not whole, nor their median or mid-range."
    inputs: {observations: [1, 2, 4]}
    expect:
      u: 0.8819171036881969
      mean: 2.3333333333333335
      s: 1.5275252316519468
      dof: 2

  - id: designed/type-a/four-integers
    operation: type_a
    note: "u is s / √n, not s / n."
    inputs: {observations: [1, 2, 3, 4]}
    expect:
      u: 0.6454972243679028
      mean: 2.5
      s: 1.2909944487358056
      dof: 3

  - id: designed/type-a/skewed-unsorted
    operation: type_a
    inputs: {observations: [5.13, 5.02, 5.97, 5.08, 5.01, 5.21, 5.04]}
    expect:
      u: 0.1296410533785052
      mean: 5.208571428571428
      s: 0.3429979869439747
      dof: 6

  - id: designed/type-a/negative
    operation: type_a
    inputs: {observations: [-12.41, -12.37, -12.58, -12.33, -12.46, -12.39]}
    expect:
      u: 0.03593203460856498
      mean: -12.423333333333334
      s: 0.08801515021101007
      dof: 5

  - id: designed/type-a/both-signs
    operation: type_a
    inputs: {observations: [-0.32, 0.15, 0.71, -0.08, -0.94]}
    expect:
      u: 0.27137796520719953
      mean: -0.096
      s: 0.606819577798871
      dof: 4

  - id: designed/type-a/balanced-about-zero
    operation: type_a
    inputs: {observations: [-3, 1, 2, -0.5, 0.5]}
    expect:
      u: 0.8514693182963201
      mean: 0
      s: 1.9039432764659772
      dof: 4

  - id: designed/type-a/zeros-and-repeats
    operation: type_a
    note: "A zero is a reading, not an empty cell, and a repeat counts again."
    inputs: {observations: [0, 0.2, 0, 0.2, 0.2, 0.7, 0, 0]}
    expect:
      u: 0.08438326679079043
      mean: 0.1625
      s: 0.23867192066576604
      dof: 7

  - id: designed/type-a/one-far-reading
    operation: type_a
    note: No reading is to be rejected.
    inputs: {observations: [20.01, 20.03, 19.98, 20.02, 20.0, 19.99, 20.01, 20.02, 19.97, 20.0, 20.01, 23.5]}
    expect:
      u: 0.2914059440753127
      mean: 20.295
      s: 1.0094598015320326
      dof: 11

  - id: designed/type-a/tiny
    operation: type_a
    inputs: {observations: [4.7e-09, 1.2e-09, 9.8e-09, 2.5e-09, 3.1e-09]}
    expect:
      u: 1.4948578527739687e-09
      mean: 4.26e-09
      s: 3.3426037755019663e-09
      dof: 4

  - id: designed/type-a/huge
    operation: type_a
    inputs: {observations: [4700000000.0, 1200000000.0, 9800000000.0, 2500000000.0, 3100000000.0]}
    expect:
      u: 1494857852.7739687
      mean: 4260000000
      s: 3342603775.5019665
      dof: 4

  - id: designed/type-a/huge-integers
    operation: type_a
    note: Whole numbers whose squares overflow a 64-bit integer.
    inputs: {observations: [4700000000, 1200000000, 9800000000, 2500000000, 3100000000]}
    expect:
      u: 1494857852.7739687
      mean: 4260000000
      s: 3342603775.5019665
      dof: 4

  - id: designed/type-a/many-digits
    operation: type_a
    note: Rounding the mean or the readings early changes s.
    inputs: {observations: [0.123456789, 0.123498765, 0.123412345, 0.123477777]}
    expect:
      u: 1.846619040300408e-05
      mean: 0.123461419
      s: 3.693238080600816e-05
      dof: 3

  - id: designed/type-a/offset
    operation: type_a
    note: "The offset is large against the spread, which single precision cannot hold."
    inputs: {observations: [1000.0123, 1000.0171, 1000.0094, 1000.0149, 1000.0088]}
    expect:
      u: 0.0015852444606432158
      mean: 1000.0125
      s: 0.0035447143749532204
      dof: 4

  - id: designed/type-a/offset-integers
    operation: type_a
    note: "The offset is large against the spread, which single precision cannot hold."
    inputs: {observations: [100000001, 100000004, 100000002, 100000009]}
    expect:
      u:
        value: 1.7795130420052185
        floor:
          abs: 2.8e-08
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      mean:
        value: 100000004
        floor:
          abs: 6e-08
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      s:
        value: 3.559026084010437
        floor:
          abs: 5.6e-08
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      dof: 3

  - id: designed/type-a/cancellation
    operation: type_a
    note: Sums of raw powers cancel on this offset; deviations from the mean do not.
    tags: [cancellation]
    inputs: {observations: [10000000.01, 10000000.02, 10000000.03]}
    expect:
      u:
        value: 0.005773502691896258
        floor:
          abs: 3.3e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      mean:
        value: 10000000.02
        floor:
          abs: 5.6e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      s:
        value: 0.01
        floor:
          abs: 5.6e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      dof: 2

  - id: designed/type-a/thirty-one-readings
    operation: type_a
    note: The divisor stays n − 1 in a large sample.
    inputs:
      observations:
        [8.02, 8.08, 7.53, 7.19, 7.06, 7.51, 7.09, 6.93, 7.58, 7.55, 7.72, 7.13, 7.5, 7.47, 6.9, 7.72, 7.63,
         8.46, 7.58, 7.44, 7.99, 7.58, 7.86, 7.35, 7.59, 7.91, 7.78, 7.55, 7.07, 7.68, 7.53]
    expect:
      u: 0.06346400161130947
      mean: 7.547741935483871
      s: 0.353352606494036
      dof: 30

  - id: designed/type-a/long
    operation: type_a
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      observations:
        [50.7, 49.8, 50.12, 50.04, 50.25, 49.58, 49.88, 49.77, 49.68, 49.75, 49.85, 49.91, 49.73, 50.13,
         49.84, 49.04, 50.36, 49.88, 49.78, 50.08, 50.07, 50.02, 49.74, 50.06, 49.54, 50.43, 49.62, 49.94,
         50.01, 50.07, 49.93, 50.14, 48.91, 49.93, 49.91, 49.83, 50.42, 49.67, 49.94, 49.35, 50.04, 49.47,
         49.49, 50.67, 50.17, 49.96, 50.01, 49.52, 49.64, 50.09, 49.32, 50.04, 49.43, 50.0, 49.62, 50.49,
         50.27, 49.8, 49.39, 49.72, 49.94, 49.66, 50.05, 50.26, 49.94, 49.83, 50.2, 49.87, 50.22, 49.86,
         50.45, 49.88, 49.64, 49.99, 49.77, 49.67, 49.92, 50.19, 49.3, 49.95, 49.92, 49.92, 50.21, 49.56,
         50.16, 49.89, 50.0, 49.9, 49.86, 49.8, 50.09, 50.61, 50.29, 50.23, 50.14, 49.82, 50.15, 50.6, 49.58,
         50.22, 50.28, 50.06, 50.21, 50.4, 50.65, 50.37, 50.48, 50.08, 50.23, 50.03, 50.07, 49.84, 50.19,
         50.42, 49.93, 50.06, 50.17, 49.99, 50.27, 50.06, 49.63, 49.67, 50.21, 50.18, 50.32, 50.06, 50.05,
         52.4, 53.1, 47.2]
    expect:
      u: 0.04636639044829264
      mean: 49.99223076923077
      s: 0.5286581893969466
      dof: 129

  - id: designed/type-a/equal-readings
    operation: type_a
    inputs: {observations: [2.5, 2.5, 2.5, 2.5]}
    expect:
      u: {value: 0, scale: 2.5}
      mean: {value: 2.5, scale: 2.5}
      s: {value: 0, scale: 2.5}

  - id: designed/type-a/equal-decimal-readings
    operation: type_a
    note: Rounding must not make the variance negative.
    inputs: {observations: [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1]}
    expect:
      u: {value: 0, scale: 0.1}
      mean: {value: 0.1, scale: 0.1}
      s: {value: 0, scale: 0.1}
      dof: 6

  - id: designed/type-a/refuse
    operation: type_a
    refuse: true
    columns: [id, inputs.observations]
    rows:
      - [one-reading, [10.3]]
      - [no-readings, []]
      - [infinite-reading, [1.2, inf, 1.4]]

  - id: designed/type-a/deviations-with-zeros
    operation: type_a
    note: A reading of zero is a reading.
    inputs:
      observations: [0.2, 0, -0.1, 0, 0.4, 0.3]
    expect:
      u: 0.08027729719194864
      mean: 0.13333333333333333
      s: 0.19663841605003501
      dof: 5

  - id: designed/type-a
    operation: type_a
    columns: [id, inputs.observations, expect.u, expect.mean, expect.s, expect.dof]
    rows:
      - [tiny-scatter/currents, [1.02e-09, 1.07e-09, 9.9e-10, 1.04e-09], 1.6832508230603465e-11, 1.03e-09, 3.366501646120693e-11, 3]
      - [tiny-scatter/about-a-level, [0.001000012, 0.001000047, 0.001000021], 1.0493384159131463e-08, 0.0010000266666666667, 1.8175074506954115e-08, 2]
