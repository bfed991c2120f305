format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/line-prediction
    operation: line_prediction
    columns: [id, inputs.x, inputs.y, inputs.at, expect.u, expect.value, expect.dof]
    rows:
      - [three-points, [1, 2, 4], [1.1, 2.3, 3.6], 3, 0.19245990836153543, 2.8714285714285714, 1]
      - [uneven, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 6.2, 0.1496546427237832,
         10.129655172413793, 3]
      - [at-the-centre, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 3.2, 0.09368570592279739, 5.94,
         3]
      - [at-zero, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 0, 0.15579787102249087,
         1.4710344827586206, 3]
      - [far-beyond, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 40, 1.4346143728304372,
         57.333103448275864, 3]
      - [negative-at, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], -2.5, 0.2407143714872615,
         -2.020344827586207, 3]
      - [integers, [1, 2, 3, 5, 8], [21, 39, 62, 99, 163], 4, 0.8307628878815312, 80.85714285714286, 3]
      - [falling, [10, 20, 35, 40, 60, 85], [5.91, 5.66, 5.28, 5.11, 4.63, 3.95], 72.5, 0.011674468580088401,
         4.285167410714286, 4]
      - [zeros-and-repeats, [0, 0, 1, 1, 1, 3, 3, 6, 6], [0, 0.2, 1.9, 1.9, 2.3, 5.8, 6.1, 12.2, 11.9], 4.5,
         0.08604585245618439, 9.018560606060607, 7]
      - [level, [1, 2, 3, 4, 5], [1, 3, 2, 3, 1], 4, 0.6324555320336759, 2, 3]
      - [exact-line, [0, 1, 2, 5], [1, 1.5, 2, 3.5], 3, {value: 0, scale: 1}, {value: 2.5, scale: 1}, 2]
      - [tiny, [5.0e-10, 1.2e-09, 2.9e-09, 4.1e-09, 7.3e-09], [2.3e-09, 3.1e-09, 5.6e-09, 6.9e-09, 1.18e-08],
         6.2e-09, 1.496546427237832e-10, 1.0129655172413793e-08, 3]
      - [huge-integers, [500000000, 1200000000, 2900000000, 4100000000, 7300000000], [2300000000, 3100000000,
         5600000000, 6900000000, 11800000000], 6200000000, 149654642.7237832, 10129655172.413794, 3]
      - [offset, [0.5, 1.2, 2.9, 4.1, 7.3], [1000.0088, 1000.0163, 1000.0324, 1000.0459, 1000.0771], 5,
         0.0003528320257105687, 1000.0541831724138, 3]
      - [offset-x, [10000.5, 10001.2, 10002.9, 10004.1, 10007.3], [2.3, 3.1, 5.6, 6.9, 11.8], 10006.2,
         0.1496546427237832, 10.129655172413793, 3]
      - [long, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24], [3.75,
         4.7, 5.35, 6.14, 6.81, 7.76, 8.82, 9.48, 10.41, 11.05, 11.88, 12.64, 13.07, 14.37, 15.1, 15.9, 16.26,
         17.05, 18.02, 18.91, 19.86, 20.59, 21.5, 22.07], 20.5, 0.05151813349263027, 19.34386304347826, 22]
      - [triplicates, [0, 0, 0, 2, 2, 2, 5, 5, 5, 10, 10, 10, 20, 20, 20, 50, 50, 50, 100, 100, 100], [0.029,
         0.032, 0.0, 0.292, 0.257, 0.276, 0.551, 0.548, 0.56, 1.117, 1.139, 1.127, 2.207, 2.191, 2.204, 5.557,
         5.496, 5.527, 11.033, 10.975, 11.021], 75, 0.009254839099007343, 8.263786001351496, 19]

  - id: designed/line-prediction/very-good-fit
    operation: line_prediction
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [1, 2, 3, 4, 5]
      y: [1.0000001, 1.9999998, 3, 4.0000002, 4.9999999]
      at: 4.5
    expect:
      u: {floor: {abs: 4.3e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.1902380714238083e-07}
      value: {floor: {abs: 8.9e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 4.5}
      dof: 3

  - id: designed/line-prediction/better-fit
    operation: line_prediction
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [1, 2, 3, 4, 5]
      y: [1.00000001, 1.99999998, 3, 4.00000002, 4.99999999]
      at: 4.5
    expect:
      u: {floor: {abs: 4.3e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.1902380714238083e-08}
      value: {floor: {abs: 8.9e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 4.5}
      dof: 3

  - id: designed/line-prediction/very-good-fit-falling
    operation: line_prediction
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [0.5, 1.2, 2.9, 4.1, 7.3, 9.6]
      y: [38.15000013, 35.55999979, 29.27000004, 24.83000022, 12.9899997, 4.48000011]
      at: 4.5
    expect:
      u: {floor: {abs: 1.9e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 9.423083910418339e-08}
      value: {floor: {abs: 4e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 23.34999999737117}
      dof: 4

  - id: designed/line-prediction/refuse
    operation: line_prediction
    refuse: true
    columns: [id, inputs.x, inputs.y, inputs.at]
    rows:
      - [two-points, [1, 2], [3, 5], 1.5]
      - [one-x, [2, 2, 2, 2], [1, 2, 3, 4], 1.5]
      - [unequal-lengths, [1, 2, 3, 4, 5], [1.1, 2, 3.1, 4], 1.5]
