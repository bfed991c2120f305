format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/algorithm-a
    operation: algorithm_a
    columns: [id, inputs.results, expect.s, expect.mean, expect.u]
    rows:
      - [three, [1.2, 5.9, 2.1],
         {value: 2.82894553500063, range: {low: 2.82743041629022, high: 2.82894553500063,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}, 3.066666666666667,
         {value: 2.0416155826942544, range: {low: 2.040522139950118, high: 2.0416155826942544,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [nothing-clipped, [9.1, 9.4, 9.9, 10.2, 10.7, 11],
         {value: 0.8325444636774663, range: {low: 0.8320985718500843, high: 0.8325444636774663,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}, 10.05,
         {value: 0.4248560675393491, range: {low: 0.42462852431902354, high: 0.4248560675393491,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [one-outlier, [10.4, 9.7, 12.9, 10.1, 9.5, 10.6, 9.2, 10.0, 9.8, 10.3, 10.9, 10.2],
         {value: 0.6331223242036264, range: {low: 0.6319851866258326, high: 0.6331223242036264,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}, 10.15,
         {value: 0.22845834019307823, range: {low: 0.2280480110139252, high: 0.22845834019307823,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [both-sides, [10.4, 9.7, 12.9, 10.1, 9.7, 10.4, 9.2, 10.0, 9.7, 10.4, 6.1, 10.2],
         {value: 0.5951660701420726, range: {low: 0.593974009476569, high: 0.5951660701420726,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 9.98, range: {low: 9.98, high: 9.980000063001008,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.2147620567556608, range: {low: 0.21433190891433654, high: 0.2147620567556608,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [gross-outlier, [10.4, 9.7, 10250, 10.1, 9.5, 10.6, 9.2, 10.0, 9.8, 10.3, 10.9, 10.2],
         {value: 0.6331223242036264, range: {low: 0.6319851866258326, high: 0.6331223242036264,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}, 10.15,
         {value: 0.22845834019307823, range: {low: 0.2280480110139252, high: 0.22845834019307823,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [integers, [7, 3, 4, 21, 5, 8, 8, 3, 1, 9, 6],
         {value: 3.430839926983533, range: {low: 3.4243571477310275, high: 3.430839926983533,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 5.91462598904753, range: {low: 5.912432332295536, high: 5.91462598904753,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 1.2930464492698517, range: {low: 1.290603159908572, high: 1.2930464492698517,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [negative, [-2.5, -0.4, -1.1, -7.9, -2.2, 0.3, -0.6, -1.6, -2.9, -1.4],
         {value: 1.3950799528338593, range: {low: 1.390617964181774, high: 1.3950799528338593,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: -1.6102911032500877, range: {low: -1.6102911032500877, high: -1.6085527313889791,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.5514537711244087, range: {low: 0.549690015245107, high: 0.5514537711244087,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [zeros, [0, 0, 0, 0.2, 0.5, 0.7, 0.9, 0.9, 1.3, 4.1],
         {value: 0.6395377069910163, range: {low: 0.6390050773666035, high: 0.6397237945962132,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.6065896178318361, range: {low: 0.6065008462277672, high: 0.6066764196792214,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.25279947545662523, range: {low: 0.25258893511132213, high: 0.2528730330412188,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [about-zero, [-0.3, 0, 0.4, 0, -0.5, 1.9, 0.6, -2.2, 0, 0.1, -0.2, 0.8],
         {value: 0.6019658338926899, range: {low: 0.6004025044370082, high: 0.6019658338926899,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.09, range: {low: 0.08999963985518118, high: 0.09,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.2172157101505638, range: {low: 0.21665159222427008, high: 0.2172157101505638,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [most-equal, [5, 5, 5, 5, 5, 5, 6, 8, 3, 2, 9],
         {value: 2.0340694658190888, range: {low: 2.0234213538644052, high: 2.0340694658190888,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 5.222222222222222, range: {low: 5.2219416844547535, high: 5.222222222222222,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.7666187745046085, range: {low: 0.7626056163137696, high: 0.7666187745046085,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [skewed, [1.1, 1.2, 1.3, 1.3, 1.5, 1.6, 1.8, 2.1, 2.4, 2.9, 3.8, 5.5, 9.7],
         {value: 1.3215231517900108, range: {low: 1.3146648603788327, high: 1.3215231517900108,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 2.2695063141245484, range: {low: 2.2665562376420376, high: 2.2695063141245484,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.4581557197588139, range: {low: 0.455778035014095, high: 0.4581557197588139,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [tiny, [1.04e-08, 9.7e-09, 1.29e-08, 1.01e-08, 9.5e-09, 1.06e-08, 9.2e-09, 1.0e-08, 9.8e-09, 1.03e-08,
         1.09e-08, 1.02e-08],
         {value: 6.331223242036263e-10, range: {low: 6.319851866258326e-10, high: 6.331223242036263e-10,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}, 1.015e-08,
         {value: 2.2845834019307823e-10, range: {low: 2.280480110139252e-10, high: 2.2845834019307823e-10,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [huge-integers, [10400000000, 9700000000, 12900000000, 10100000000, 9500000000, 10600000000,
         9200000000, 10000000000, 9800000000, 10300000000, 10900000000, 10200000000],
         {value: 633122324.2036263, range: {low: 631985186.6258326, high: 633122324.2036263,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}, 10150000000,
         {value: 228458340.19307822, range: {low: 228048011.0139252, high: 228458340.19307822,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [offset, [10000.104, 10000.097, 10000.129, 10000.101, 10000.097, 10000.104, 10000.092, 10000.1,
         10000.097, 10000.104, 10000.061, 10000.102],
         {value: 0.005951660701420725, range: {low: 0.00593974009476569, high: 0.005951660701420725,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 10000.0998, range: {low: 10000.0998, high: 10000.09980000063,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.002147620567556608, range: {low: 0.0021433190891433653, high: 0.002147620567556608,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [higher-offset, [100001.04, 100000.97, 100001.29, 100001.01, 100000.95, 100001.06, 100000.92,
         100001.0, 100000.98, 100001.03, 100001.09, 100001.02],
         {value: 0.06331223242036263, range: {low: 0.06319851866258326, high: 0.06331223242036263,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}, 100001.015,
         {value: 0.02284583401930782, range: {low: 0.02280480110139252, high: 0.02284583401930782,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [long, [50.5, 52.9, 51.2, 46.2, 45.0, 50.7, 48.5, 47.8, 52.0, 52.2, 50.3, 50.5, 50.9, 53.2, 51.2,
         51.0, 51.1, 46.9, 52.6, 51.9, 51.1, 46.1, 48.7, 51.7, 46.4, 49.6, 52.0, 47.4, 53.2, 51.1, 49.7, 50.6,
         51.3, 50.2, 52.3, 48.7, 49.2, 52.1, 50.1, 48.2, 51.9, 52.9, 49.1, 47.2, 49.7, 49.7, 49.4, 52.8, 47.9,
         52.5, 47.5, 48.4, 51.3, 52.3, 51.7, 50.7, 50.3, 50.3, 51.2, 49.6, 50.6, 51.1, 50.0, 51.5, 51.1, 54.0,
         50.6, 49.1, 49.3, 50.0, 51.8, 49.3, 50.8, 53.7, 44.9, 47.8, 50.5, 50.8, 50.5, 49.1, 51.3, 50.6, 49.0,
         54.9, 50.7, 48.9, 49.8, 49.5, 49.9, 44.5, 49.0, 52.0, 47.7, 49.9, 51.9, 51.7, 53.0, 46.6, 49.3, 49.3,
         51.2, 58.1, 61.5, 57.2, 70, 59.4, 56.6, 64.3, 57.7],
         {value: 2.1496424329110786, range: {low: 2.142883948565116, high: 2.1496424329110786,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 50.56027181832629, range: {low: 50.56005462098781, high: 50.56027181832629,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.25737300325862206, range: {low: 0.25656382151426976, high: 0.25737300325862206,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [long-integers, [26, 26, 26, 17, 26, 17, 20, 25, 26, 17, 17, 22, 21, 19, 25, 14, 14, 26, 18, 21, 18,
         17, 25, 23, 19, 21, 26, 25, 19, 19, 15, 17, 15, 17, 21, 17, 19, 17, 21, 23, 23, 14, 21, 24, 19, 26,
         24, 15, 24, 15, 20, 26, 25, 26, 17, 21, 16, 20, 26, 24, 19, 15, 26, 25, 20, 21, 20, 25, 15, 25, 16,
         16, 16, 14, 16, 23, 21, 26, 24, 16, 23, 23, 21, 24, 19, 16, 22, 22, 16, 14, 14, 26, 25, 24, 15, 22,
         25, 16, 20, 17, 3, 5, 8, 9, 7, 2, 11, 6, 10, 4, 1, 9],
         {value: 5.299384404118777, range: {low: 5.295017529571719, high: 5.30065002970252,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 19.50611080725862, range: {low: 19.505328855257318, high: 19.50689684467709,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}},
         {value: 0.6259309479925222, range: {low: 0.6254151594184983, high: 0.6260804359633929,
         reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [two-lowest-equal, [11.4, 12.3, 11.4], {value: 0.589243684734932, range: {low: 0.5889280992559305,
           high: 0.589243684734932, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}, 11.7, {value: 0.42525,
           range: {low: 0.4250222457984326, high: 0.42525, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]
      - [two-highest-equal, [96.7, 96.7, 94.1], {value: 1.7022595336786925, range: {low: 1.7013478422949102,
           high: 1.7022595336786925, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}, 95.83333333333333, {value: 1.2285,
           range: {low: 1.2278420434176942, high: 1.2285, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}]

  - id: designed/algorithm-a/refuse
    operation: algorithm_a
    refuse: true
    columns: [id, inputs.results]
    rows:
      - [empty, []]
      - [one-result, [4.2]]
      - [no-scatter, [2.5, 2.5, 2.5, 2.5, 2.5, 2.5]]
      - [does-not-settle, [5, 5, 5, 5, 5, 5, 5, 5, 5, 6, 4]]
