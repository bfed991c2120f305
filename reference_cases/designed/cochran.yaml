format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/cochran
    operation: cochran
    columns: [id, inputs.groups, inputs.alpha, expect.c, expect.critical]
    rows:
      - [uneven, [[10.1, 10.4, 10.2], [10.9, 10.7, 11.2], [9.8, 9.9, 9.5], [10.3, 10.6, 10.5]], 0.05, 0.41304347826086957,
           {value: 0.767920558319361, range: {low: 0.767, high: 0.768, reason: "a table or the formula"}}]
      - [duplicates, [[5.12, 5.19], [5.31, 5.28], [4.97, 5.11], [5.2, 5.22], [5.44, 5.35]], 0.01, 0.5781710914454278, {value: 0.9278688494721022,
           range: {low: 0.927, high: 0.928, reason: "a table or the formula"}}]
      - [integers, [[1, 2, 4], [5, 7, 6], [2, 2, 3]], 0.05, 0.6363636363636364, {value: 0.8709005551264194,
           range: {low: 0.87, high: 0.871, reason: "a table or the formula"}}]
      - [one-cell-without-scatter, [[3.2, 3.2], [3.5, 3.9], [2.8, 2.9], [3.1, 3.4]], 0.025, 0.6153846153846154, 0.9406460134199697]
      - [close-means, [[1.0, 3.1], [1.2, 3.3], [0.7, 3.0]], 0.01, 0.37491141034727143, {value: 0.9933444444444445,
           range: {low: 0.993, high: 0.994, reason: "a table or the formula"}}]
      - [about-zero, [[-0.3, 0, -0.1], [0.4, 0.2, 0.7], [-0.9, -0.6, -0.5]], 0.05, 0.48717948717948717, {value: 0.8709005551264194,
           range: {low: 0.87, high: 0.871, reason: "a table or the formula"}}]
      - [tiny, [[3.1e-9, 3.3e-9], [4.4e-9, 4.1e-9], [2.2e-9, 2.3e-9]], 0.05, 0.6428571428571429, {value: 0.9669444444444445,
           range: {low: 0.966, high: 0.967, reason: "a table or the formula"}}]
      - [huge, [[7.3e+9, 7.1e+9], [7.9e+9, 8.4e+9], [6.6e+9, 6.7e+9]], 0.01, 0.8333333333333334, {value: 0.9933444444444445,
           range: {low: 0.993, high: 0.994, reason: "a table or the formula"}}]
      - [large-offset, [[10000.137, 10000.171], [10000.391, 10000.322], [10000.043, 10000.089]], 0.05, 0.5926801941989294,
           {value: 0.9669444444444445, range: {low: 0.966, high: 0.967, reason: "a table or the formula"}}]
      - [negative-offset, [[-20000.13, -20000.19], [-20000.52, -20000.41], [-19999.87, -19999.91]], 0.005,
           0.6994219653179191, 0.9966694444444445]
      - [many-laboratories, [[31.2, 30.7], [28.1, 29.4], [31.9, 31.8], [29.9, 30.7], [30.4, 30.7], [29.7, 29.9], [31.6, 31.3], [29.1, 28.9], [31.5, 32.0], [28.4, 28.7], [29.2, 28.4], [29.2, 29.5], [30.2, 29.9], [30.7, 30.8], [30.9, 31.9], [29.8, 30.1], [29.6, 30.7], [30.7, 31.2], [30.2, 30.3], [31.2, 31.3], [31.1, 30.1], [28.6, 27.2], [30.3, 29.5], [29.5, 29.5]], 0.05,
           0.19234543670264967, {value: 0.34338941897901015, range: {low: 0.343, high: 0.344, reason: "a table or the formula"}}]
      - [unequal-sizes, [[10.1, 10.4], [10.9, 10.7, 11.2, 11.6, 10.8], [9.8, 9.9, 9.5], [10.3, 10.6, 10.5]], 0.05,
           0.5435967302452316, {value: 0.767920558319361, range: {low: 0.767, high: 0.768, reason: "a table or the formula"}}]
      - [one-large-cell, [[2.1, 2.6], [3.0, 3.1], [1.2, 1.9, 1.5, 1.1, 1.7, 1.6, 1.4], [2.4, 2.2]], 0.01,
           0.5480167014613778, {value: 0.9675971069699336, range: {low: 0.967, high: 0.968, reason: "a table or the formula"}}]
      - [two-laboratories, [[1.1, 1.3, 1.2], [1.8, 1.2, 1.9]], 0.05, 0.9347826086956522, {value: 0.975,
           range: {low: 0.974, high: 0.975, reason: "a table or the formula"}}]
      - [tied-variances, [[1, 3], [5, 7], [2, 2.5]], 0.03, 0.48484848484848486, 0.9801]
      - [all-scatter-in-one, [[1, 1], [2, 2], [3, 4]], 0.05, 1, {value: 0.9669444444444445, range: {low: 0.966,
           high: 0.967, reason: "a table or the formula"}}]

  - id: designed/cochran/refuse
    operation: cochran
    refuse: true
    columns: [id, inputs.groups, inputs.alpha]
    rows:
      - [one-laboratory, [[1, 2, 3]], 0.05]
      - [single-results, [[1], [2], [4]], 0.05]
      - [no-scatter, [[1, 1], [2, 2], [4, 4]], 0.05]
      - [zero-alpha, [[1, 2], [3, 5]], 0]
      - [percentage, [[1, 2], [3, 5]], 5]
