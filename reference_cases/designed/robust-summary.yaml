format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/robust-summary
    operation: robust_summary
    columns: [id, inputs.results, expect.made, expect.median, expect.niqr]
    rows:
      - [three, [1.2, 5.9, 2.1],
         {value: 1.3347, range: {low: 1.33434, high: 1.3347,
         reason: "the constant's digits and the definition of a quartile"}}, 2.1,
         {value: 1.742055, range: {low: 1.7420311341734618, high: 3.4841152134881646,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [one-outlier, [1, 2, 3, 4, 10],
         {value: 1.483, range: {low: 1.4826, high: 1.483,
         reason: "the constant's digits and the definition of a quartile"}}, 3,
         {value: 1.4826, range: {low: 1.4825796886582654, high: 4.077156100890405,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [even, [4.1, 2.2, 9.8, 3.5, 2.9, 5.6],
         {value: 1.85375, range: {low: 1.85325, high: 1.85375,
         reason: "the constant's digits and the definition of a quartile"}}, 3.8,
         {value: 1.6123275, range: {low: 1.6123054114158637, high: 2.9096068538172437,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [tied-quartiles, [10.4, 9.7, 12.9, 10.1, 9.7, 10.4, 9.2, 10.0, 9.7, 10.4, 6.1, 10.2],
         {value: 0.51905, range: {low: 0.51891, high: 0.51905,
         reason: "the constant's digits and the definition of a quartile"}}, 10.05,
         {value: 0.51891, range: {low: 0.5189028910303929, high: 0.5189107764769606,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [tied-quartiles-odd, [7, 3, 3, 21, 5, 8, 8, 3, 1, 8, 6],
         {value: 2.966, range: {low: 2.9652, high: 2.966,
         reason: "the constant's digits and the definition of a quartile"}}, 6,
         {value: 3.7065, range: {low: 3.7064492216456633, high: 3.7065055462640046,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [negative, [-2.5, -0.4, -1.1, -7.9, -2.5, 0.3, -0.4, -1.6, -2.5, -0.4],
         {value: 1.55715, range: {low: 1.55673, high: 1.55715,
         reason: "the constant's digits and the definition of a quartile"}}, -1.35,
         {value: 1.55673, range: {low: 1.5567086730911786, high: 1.556732329430882,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [zeros, [0, 0, 0, 0.2, 0.5, 0.9, 0.9, 0.9, 4.1],
         {value: 0.5932, range: {low: 0.59304, high: 0.5932,
         reason: "the constant's digits and the definition of a quartile"}}, 0.5,
         {value: 0.66717, range: {low: 0.6671608598962194, high: 0.6671709983275208,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [about-zero, [-0.3, 0, 0.4, 0, -0.3, 1.9, 0.4, -2.2, 0, 0.1],
         {value: 0.4449, range: {low: 0.44478, high: 0.4449,
         reason: "the constant's digits and the definition of a quartile"}}, 0,
         {value: 0.407715, range: {low: 0.407709414381023, high: 0.5189107764769606,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [half-equal, [5, 5, 5, 5, 6, 8, 3, 12],
         {value: 0.7415, range: {low: 0.7413, high: 0.7415,
         reason: "the constant's digits and the definition of a quartile"}}, 5,
         {value: 1.11195, range: {low: 1.111934766493699, high: 1.8532527731320023,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [most-equal, [5, 5, 5, 5, 5, 6, 8, 3, 12],
         {value: 0, scale: 9},
         {value: 5, scale: 9},
         {value: 0.7413, range: {low: 0.7412898443291327, high: 1.4826022185056018,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [all-equal, [2.5, 2.5, 2.5, 2.5, 2.5], {value: 0, scale: 1}, {value: 2.5, scale: 1}, {value: 0,
         scale: 1}]
      - [tiny, [1.04e-08, 9.7e-09, 1.29e-08, 1.01e-08, 9.7e-09, 1.04e-08, 9.2e-09, 1.0e-08, 9.7e-09, 1.04e-08,
         6.1e-09, 1.02e-08],
         {value: 5.1905e-10, range: {low: 5.1891e-10, high: 5.1905e-10,
         reason: "the constant's digits and the definition of a quartile"}}, 1.005e-08,
         {value: 5.1891e-10, range: {low: 5.189028910303929e-10, high: 5.189107764769606e-10,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [huge-integers, [10400000000, 9700000000, 12900000000, 10100000000, 9700000000, 10400000000,
         9200000000, 10000000000, 9700000000, 10400000000, 6100000000, 10200000000],
         {value: 519050000, range: {low: 518910000, high: 519050000,
         reason: "the constant's digits and the definition of a quartile"}}, 10050000000,
         {value: 518910000, range: {low: 518902891.0303929, high: 518910776.47696066,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [offset, [1000.104, 1000.097, 1000.129, 1000.101, 1000.097, 1000.104, 1000.092, 1000.1, 1000.097,
         1000.104, 1000.061, 1000.102],
         {value: 0.0051905, range: {low: 0.0051891, high: 0.0051905,
         reason: "the constant's digits and the definition of a quartile"}}, 1000.1005,
         {value: 0.0051891, range: {low: 0.005189028910303929, high: 0.005189107764769606,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [higher-offset, [100010.4, 100009.7, 100012.9, 100010.1, 100009.7, 100010.4, 100009.2, 100010.0,
         100009.7, 100010.4, 100006.1, 100010.2],
         {value: 0.51905, range: {low: 0.51891, high: 0.51905,
         reason: "the constant's digits and the definition of a quartile"}}, 100010.05,
         {value: 0.51891, range: {low: 0.5189028910303929, high: 0.5189107764769606,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [long, [50.5, 52.9, 51.2, 46.2, 45.0, 50.7, 48.5, 47.8, 52.0, 52.2, 50.3, 50.5, 50.9, 53.2, 51.2,
         51.0, 51.1, 46.9, 52.6, 51.9, 51.1, 46.1, 48.7, 51.7, 46.4, 49.6, 52.0, 47.4, 53.2, 51.1, 49.7, 50.6,
         51.3, 50.2, 52.3, 48.7, 49.2, 52.1, 50.1, 48.2, 51.9, 52.9, 49.1, 47.2, 49.7, 49.7, 49.4, 52.8, 47.9,
         52.5, 47.5, 48.4, 51.3, 52.3, 51.7, 50.7, 50.3, 50.3, 51.2, 49.6, 50.6, 51.1, 50.0, 51.5, 51.1, 54.0,
         50.6, 49.1, 49.3, 50.0, 51.8, 49.3, 50.8, 53.7, 44.9, 47.8, 50.5, 50.8, 50.5, 49.1, 51.3, 50.6, 49.0,
         54.9, 50.7, 48.9, 49.8, 49.5, 49.9, 44.5, 49.0, 52.0, 47.7, 49.9, 51.9, 51.7, 53.0, 46.6, 49.3, 49.3,
         51.2, 58.1, 61.5, 57.2, 70, 59.4, 56.6, 64.3, 57.7],
         {value: 1.9279, range: {low: 1.92738, high: 1.9279,
         reason: "the constant's digits and the definition of a quartile"}}, 50.6,
         {value: 1.92738, range: {low: 1.927353595255745, high: 1.9644479395199224,
         reason: "the constant's digits and the definition of a quartile"}}]
      - [long-integers, [26, 26, 26, 17, 26, 17, 20, 25, 26, 17, 17, 22, 21, 19, 25, 14, 14, 26, 18, 21, 18,
         17, 25, 23, 19, 21, 26, 25, 19, 19, 15, 17, 15, 17, 21, 17, 19, 17, 21, 23, 23, 14, 21, 24, 19, 26,
         24, 15, 24, 15, 20, 26, 25, 26, 17, 21, 16, 20, 26, 24, 19, 15, 26, 25, 20, 21, 20, 25, 15, 25, 16,
         16, 16, 14, 16, 23, 21, 26, 24, 16, 23, 23, 21, 24, 19, 16, 22, 22, 16, 14, 14, 26, 25, 24, 15, 22,
         25, 16, 20, 17, 3, 5, 8, 9, 7, 2, 11, 6, 10, 4, 1, 9],
         {value: 5.932, range: {low: 5.9304, high: 5.932,
         reason: "the constant's digits and the definition of a quartile"}}, 20,
         {value: 5.9304, range: {low: 5.930318754633062, high: 5.930408874022407,
         reason: "the constant's digits and the definition of a quartile"}}]

  - id: designed/robust-summary/refuse
    operation: robust_summary
    refuse: true
    columns: [id, inputs.results]
    rows:
      - [empty, []]
      - [one-result, [4.2]]
