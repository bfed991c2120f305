format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/duplicates
    operation: duplicates
    columns: [id, inputs.first, inputs.second, inputs.relative, inputs.method, expect.s_r]
    rows:
      - [uneven, [4.1, 18.6, 52.3, 9.75, 120], [4.4, 17.9, 52.3, 10.3, 114], ~, ~, 1.9204817104049703]
      - [percent, [4.1, 18.6, 52.3, 9.75, 120], [4.4, 17.9, 52.3, 10.3, 114], percent, ~, 3.4775960981873686]
      - [fraction, [4.1, 18.6, 52.3, 9.75, 120], [4.4, 17.9, 52.3, 10.3, 114], fraction, pooled, 0.03477596098187369]
      - [mean-range, [4.1, 18.6, 52.3, 9.75, 120], [4.4, 17.9, 52.3, 10.3, 114], ~, mean_range, {value: 1.3386524822695036,
           range: {low: 1.3382026574336647, high: 1.3386524822695036, reason: "the divisor 1.128 or 2 / √π"}}]
      - [mean-range-in-percent, [4.1, 18.6, 52.3, 9.75, 120], [4.4, 17.9, 52.3, 10.3, 114], percent, mean_range,
           {value: 3.813639961923735, range: {low: 3.8123584717740937, high: 3.813639961923735, reason: "the divisor 1.128 or 2 / √π"}}]
      - [sd-of-differences, [4.1, 18.6, 52.3, 9.75, 120], [4.4, 17.9, 52.3, 10.3, 114], ~, sd_of_differences,
           1.93771772970162]
      - [sd-of-relative-differences, [4.1, 18.6, 52.3, 9.75, 120], [4.4, 17.9, 52.3, 10.3, 114], fraction, sd_of_differences,
           0.038466157849684074]
      - [one-pair, [7.3], [7.9], ~, ~, 0.4242640687119285]
      - [integers, [10, 12, 15, 11], [11, 12, 12, 13], ~, ~, 1.3228756555322954]
      - [second-always-higher, [5.1, 6.3, 4.8], [5.4, 6.7, 5.1], ~, ~, 0.23804761428476168]
      - [equal-pairs, [1.1, 2.2, 3.3], [1.1, 2.2, 3.3], ~, ~, {value: 0, scale: 3.3}]
      - [about-zero, [-0.2, 0, 0.3, -0.1], [0.2, 0.1, 0, -0.4], ~, ~, 0.2091650066335189]
      - [tiny, [3.1e-9, 4.4e-9, 2.2e-9], [3.3e-9, 4.1e-9, 2.3e-9], ~, ~, 1.5275252316519467e-10]
      - [huge, [7.3e+9, 7.9e+9], [7.1e+9, 8.4e+9], ~, ~, 269258240.3567252]
      - [large-offset, [10000.137, 10000.291, 10000.043], [10000.151, 10000.262, 10000.049], ~, ~, 0.013372858083945007]
      - [larger-offset, [99999.87, 100000.11], [99999.71, 100000.32], ~, ~, 0.13200378782444086]
      - [long, [29.94, 36.95, 33.5, 43.28, 36.35, 42.51, 34.32, 31.43, 31.08, 22.45, 55.9, 53.82, 33.45, 53.7, 32.83, 45.77, 29.42, 33.11, 70.56, 22.84, 52.04, 21.14, 20.4, 33.74, 42.37, 34.51, 30.27, 47.48, 39.83, 31.76], [29.07, 38.48, 33.06, 42.76, 36.72, 43.18, 32.92, 31.77, 31.16, 23.44, 55.37, 54.44, 33.33, 52.53, 33.49, 46.29, 29.77, 33.28, 70.79, 22.6, 52.41, 22.5, 20.12, 33.72, 41.86, 33.62, 31.05, 45.94, 40.35, 32.93], ~, ~,
           0.5471593308473623]
      - [sd-of-two-differences, [12.4, 30.1], [12.9, 29.8], ~, sd_of_differences, 0.4]
      - [relative-at-trace-level, [0.021, 0.34, 0.5, 0.087], [0.024, 0.31, 0.5, 0.08], percent, ~, 6.45429588372354]

  - id: designed/duplicates/refuse
    operation: duplicates
    refuse: true
    columns: [id, inputs.first, inputs.second, inputs.relative, inputs.method]
    rows:
      - [no-pairs, [], [], ~, ~]
      - [unequal-lengths, [1, 2, 3], [1.1, 2.1], ~, ~]
      - [relative-to-zero, [1, 0], [1.1, 0], percent, ~]
      - [sd-of-one-difference, [1], [1.1], ~, sd_of_differences]
      - [relative-to-a-negative-mean, [1, -0.2], [1.1, 0.1], percent, ~]
