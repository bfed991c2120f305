format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/inverse-prediction
    operation: inverse_prediction
    columns: [id, inputs.x, inputs.y, inputs.reading, inputs.replicates, expect.u, expect.value, expect.dof]
    rows:
      - [three-points, [1, 2, 4], [1.1, 2.3, 3.6], 3, 1, 0.44303576245289744, 3.15929203539823, 1]
      - [duplicates, [1, 1, 2, 2, 3, 3, 4, 4], [0.9, 1.2, 2.2, 1.9, 2.8, 3.1, 4.2, 3.9], 2.5, 1,
         0.192654259152161, 2.474747474747475, 6]
      - [uneven, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 9.4, 3, 0.12947254844380388,
         5.677530864197531, 3]
      - [at-the-centre, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 5.94, 2, 0.12550190857325697,
         3.2, 3]
      - [zero-reading, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 0, 1, 0.20257813190286122,
         -1.0533333333333332, 3]
      - [far-beyond, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 60, 10, 1.0813802926061624,
         41.90962962962963, 3]
      - [integers, [1, 2, 3, 5, 8], [21, 39, 62, 99, 163], 80, 2, 0.07641274429588892, 3.9577464788732395, 3]
      - [falling, [10, 20, 35, 40, 60, 85], [5.91, 5.66, 5.28, 5.11, 4.63, 3.95], 4.4, 1, 0.80173411521957,
         68.10073541987344, 4]
      - [falling-replicates, [10, 20, 35, 40, 60, 85], [5.91, 5.66, 5.28, 5.11, 4.63, 3.95], 5.8, 4,
         0.5402930293889225, 14.466393022062595, 4]
      - [zeros-and-repeats, [0, 0, 1, 1, 1, 3, 3, 6, 6], [0, 0.2, 1.9, 1.9, 2.3, 5.8, 6.1, 12.2, 11.9], 9.1,
         2, 0.07859212788964214, 4.5408589889775755, 7]
      - [tiny, [5.0e-10, 1.2e-09, 2.9e-09, 4.1e-09, 7.3e-09], [2.3e-09, 3.1e-09, 5.6e-09, 6.9e-09, 1.18e-08],
         9.4e-09, 1, 1.782241149203252e-10, 5.677530864197531e-09, 3]
      - [huge-integers, [500000000, 1200000000, 2900000000, 4100000000, 7300000000], [2300000000, 3100000000,
         5600000000, 6900000000, 11800000000], 9400000000, 2, 143224698.9355648, 5677530864.197531, 3]
      - [offset, [0.5, 1.2, 2.9, 4.1, 7.3], [1000.0088, 1000.0163, 1000.0324, 1000.0459, 1000.0771], 1000.06,
         1, 0.07430069308472274, 5.579007345369671, 3]
      - [offset-x, [10000.5, 10001.2, 10002.9, 10004.1, 10007.3], [2.3, 3.1, 5.6, 6.9, 11.8], 9.4, 1,
         0.1782241149203252, 10005.677530864197, 3]
      - [long, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24], [3.75,
         4.7, 5.35, 6.14, 6.81, 7.76, 8.82, 9.48, 10.41, 11.05, 11.88, 12.64, 13.07, 14.37, 15.1, 15.9, 16.26,
         17.05, 18.02, 18.91, 19.86, 20.59, 21.5, 22.07], 20.5, 5, 0.11729887151003308, 21.953092127193344,
         22]
      - [triplicates, [0, 0, 0, 2, 2, 2, 5, 5, 5, 10, 10, 10, 20, 20, 20, 50, 50, 50, 100, 100, 100], [0.029,
         0.032, 0.0, 0.292, 0.257, 0.276, 0.551, 0.548, 0.56, 1.117, 1.139, 1.127, 2.207, 2.191, 2.204, 5.557,
         5.496, 5.527, 11.033, 10.975, 11.021], 1.37, 3, 0.13839558416581735, 12.25074279654076, 19]

  - id: designed/inverse-prediction/very-good-fit
    operation: inverse_prediction
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [1, 2, 3, 4, 5]
      y: [1.0000001, 1.9999998, 3, 4.0000002, 4.9999999]
      reading: 4.5
      replicates: 2
    expect:
      u: {floor: {abs: 6.3e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.7559422921421232e-07}
      value: {floor: {abs: 8.9e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 4.5}
      dof: 3

  - id: designed/inverse-prediction/better-fit
    operation: inverse_prediction
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [1, 2, 3, 4, 5]
      y: [1.00000001, 1.99999998, 3, 4.00000002, 4.99999999]
      reading: 4.5
      replicates: 2
    expect:
      u: {floor: {abs: 6.3e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.755942292142123e-08}
      value: {floor: {abs: 8.9e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 4.5}
      dof: 3

  - id: designed/inverse-prediction/very-good-fit-falling
    operation: inverse_prediction
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [0.5, 1.2, 2.9, 4.1, 7.3, 9.6]
      y: [38.15000013, 35.55999979, 29.27000004, 24.83000022, 12.9899997, 4.48000011]
      reading: 4.5
      replicates: 2
    expect:
      u: {floor: {abs: 1.3e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 6.574105044030284e-08}
      value: {floor: {abs: 1.7e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 9.594594588206315}
      dof: 4

  - id: designed/inverse-prediction/refuse
    operation: inverse_prediction
    refuse: true
    columns: [id, inputs.x, inputs.y, inputs.reading, inputs.replicates]
    rows:
      - [two-points, [1, 2], [3, 5], 2.5, 1]
      - [one-x, [2, 2, 2, 2], [1, 2, 3, 4], 2.5, 1]
      - [unequal-lengths, [1, 2, 3, 4, 5], [1.1, 2, 3.1, 4], 2.5, 1]
      - [level, [1, 2, 3, 4, 5], [1, 3, 2, 3, 1], 2, 1]
      - [no-scatter, [0, 1, 2, 5], [1, 1.5, 2, 3.5], 3, 1]
      - [no-replicates, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 5, 0]
      - [fractional-replicates, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 5, 1.5]
