format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/grubbs
    operation: grubbs
    columns: [id, inputs.values, inputs.alpha, expect.g, expect.critical]
    rows:
      - [high-outlier, [10.1, 10.3, 9.9, 10.2, 10.0, 11.4], 0.05, 1.9724156693618144, {value: 1.8871451177839331,
           range: {low: 1.887, high: 1.89, reason: "a table or the formula"}}]
      - [low-outlier, [8.2, 10.1, 10.3, 9.9, 10.2, 10.0, 10.4], 0.01, 2.209251890324807, {value: 2.1391059894264752,
           range: {low: 2.139, high: 2.14, reason: "a table or the formula"}}]
      - [no-outlier, [5.1, 5.4, 4.9, 5.3, 5.0], 0.05, 1.2538313376430714, {value: 1.7150373123433638, range: {low: 1.715,
           high: 1.72, reason: "a table or the formula"}}]
      - [three-values, [1.2, 1.5, 2.7], 0.05, 1.1338934190276817, {value: 1.1543048513440384, range: {low: 1.15,
           high: 1.155, reason: "a table or the formula"}}]
      - [untabled-alpha, [3.1, 2.2, 3.3, 3.0, 3.4, 2.9, 3.2, 3.15], 0.025, 2.2391714737574007, 2.2006366158227966]
      - [small-alpha, [3.1, 4.2, 3.3, 3.0, 3.4, 2.9, 3.2, 3.15, 3.05, 2.8], 0.001, 2.5337460400823892, 2.6449910184133554]
      - [tied-extremes, [1, 4, 5, 6, 9], 0.1, 1.3719886811400708, {value: 1.6713856694849, range: {low: 1.67,
           high: 1.672, reason: "a table or the formula"}}]
      - [all-but-one-equal, [2, 2, 2, 2, 3], 0.05, 1.7888543819998317, {value: 1.7150373123433638, range: {low: 1.715,
           high: 1.72, reason: "a table or the formula"}}]
      - [about-zero, [-0.9, 0, 0.2, 0.1, -0.1, 0.3], 0.01, 1.928791874526149, {value: 1.972816717544308,
           range: {low: 1.97, high: 1.973, reason: "a table or the formula"}}]
      - [tiny, [3.1e-9, 3.3e-9, 4.4e-9, 3.2e-9], 0.05, 1.4863010829205867, {value: 1.48125, range: {low: 1.48,
           high: 1.482, reason: "a table or the formula"}}]
      - [huge, [7.3e+9, 7.1e+9, 5.9e+9, 7.4e+9], 0.01, 1.4756222890348238, {value: 1.49625, range: {low: 1.496,
           high: 1.5, reason: "a table or the formula"}}]
      - [large-offset, [10000.137, 10000.171, 10000.391, 10000.122, 10000.143], 0.05, 1.766322857126018, {value: 1.7150373123433638,
           range: {low: 1.715, high: 1.72, reason: "a table or the formula"}}]
      - [negative-offset, [-20000.13, -20000.29, -20000.42, -20000.17, -20000.21], 0.05, 1.5330452105539576, {value: 1.7150373123433638,
           range: {low: 1.715, high: 1.72, reason: "a table or the formula"}}]
      - [larger-offset, [99999.87, 100000.11, 100000.02, 99999.94], 0.01, 1.2084206113070795, {value: 1.49625,
           range: {low: 1.496, high: 1.5, reason: "a table or the formula"}}]
      - [long, [20.1, 21.0, 24.7, 16.8, 18.2, 21.2, 24.2, 19.3, 19.9, 20.7, 19.8, 17.4, 22.5, 19.5, 19.2, 19.3, 20.6, 18.4, 19.8, 16.7, 23.6, 18.1, 19.4, 22.8, 22.1, 20.2, 18.3, 18.8, 19.5, 22.2, 23.0, 21.6, 19.2, 19.4, 17.2, 17.9, 21.3, 23.7, 20.7, 18.8, 19.9, 22.3, 18.8, 17.4, 20.6, 22.6, 19.4, 18.4, 19.9, 23.5, 21.2, 19.3, 19.5, 19.0, 18.9, 19.9, 22.3, 19.5, 22.6, 20.4, 19.4, 19.3, 20.8, 20.9, 21.4, 16.0, 18.5, 18.8, 22.6, 18.5, 17.8, 15.3, 21.7, 22.7, 18.2, 18.1, 21.2, 20.9, 18.2, 22.7, 19.2, 20.5, 20.9, 20.9, 23.9, 15.1, 23.0, 19.1, 21.5, 17.8, 18.6, 21.5, 19.7, 19.1, 22.5, 19.5, 19.1, 18.5, 21.0, 21.5, 19.3, 22.7, 17.2, 21.2, 17.1, 21.3, 20.1, 20.6, 20.0, 17.5, 17.9, 22.2, 20.3, 20.0, 18.8, 18.9, 15.8, 22.9, 21.4, 19.5], 0.05,
           2.5093421670873615, {value: 3.4451481568500504, range: {low: 3.445, high: 3.45, reason: "a table or the formula"}}]
      - [misplaced-decimal-point, [10.1, 10.3, 9.9, 102, 10.0, 10.4], 0.05, 2.041216488373732, {value: 1.8871451177839331,
           range: {low: 1.887, high: 1.89, reason: "a table or the formula"}}]

  - id: designed/grubbs/refuse
    operation: grubbs
    refuse: true
    columns: [id, inputs.values, inputs.alpha]
    rows:
      - [two-values, [1, 2], 0.05]
      - [no-scatter, [2, 2, 2, 2], 0.05]
      - [zero-alpha, [1, 2, 4], 0]
      - [percentage, [1, 2, 4], 5]
