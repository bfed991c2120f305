format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/tur-guard-band
    operation: tur_guard_band
    columns: [id, inputs.tur, inputs.method, expect.factor]
    rows:
      - [subtract-u/1.05, 1.05, subtract_u, 0.047619047619047616]
      - [subtract-u/2.37, 2.37, subtract_u, 0.5780590717299579]
      - [subtract-u/3, 3, subtract_u, 0.6666666666666666]
      - [root-sum-of-squares/1.05, 1.05, root_sum_of_squares, 0.3049106779729928]
      - [root-sum-of-squares/1.5, 1.5, root_sum_of_squares, 0.7453559924999299]
      - [root-sum-of-squares/3, 3, root_sum_of_squares, 0.9428090415820634]
      - [root-sum-of-squares/3.9, 3.9, root_sum_of_squares, 0.966568042306193]
      - [rp10/1.1, 1.1, rp10, 0.3409090909090909]
      - [rp10/2, 2, rp10, 0.75]
      - [rp10/3.9, 3.9, rp10, 0.9935897435897436]
      - [dobbert/1.1, 1.1, dobbert, 0.6038554668128779]
      - [dobbert/2.5, 2.5, dobbert, 0.9141856345435068]
      - [dobbert/3, 3, dobbert, 0.9482272419968958]
      - [dobbert/3.9, 3.9, dobbert, 0.9839563328468608]

  - id: designed/tur-guard-band/refuse
    operation: tur_guard_band
    refuse: true
    columns: [id, inputs.tur, inputs.method]
    rows:
      - [zero, 0, subtract_u]
      - [negative, -2, root_sum_of_squares]
      - [nothing-accepted, 0.8, subtract_u]
      - [negative-square, 0.8, root_sum_of_squares]
