format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/line-fit-weighted
    operation: line_fit_weighted
    columns: [id, inputs.x, inputs.y, inputs.u_y, inputs.weights, expect.slope, expect.intercept,
           expect.u_slope, expect.u_intercept, expect.correlation, expect.chi2]
    rows:
      - [three-points, [1, 2, 4], [1.1, 2.3, 3.6], [0.1, 0.2, 0.4], known, 0.925, 0.21428571428571427,
         0.1224744871391589, 0.1851640199545103, -0.8819171036881969, 2.1607142857142856]
      - [three-points-relative, [1, 2, 4], [1.1, 2.3, 3.6], [0.1, 0.2, 0.4], relative, 0.925,
         0.21428571428571427, 0.1800297594446937, 0.2721794126179664, -0.8819171036881969, 2.1607142857142856]
      - [uneven, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [0.1, 0.15, 0.1, 0.3, 0.45], known,
         1.3744237412459892, 1.573740221529232, 0.044107250577884914, 0.10151754309836526,
         -0.7921521757413926, 2.2328137727492727]
      - [uneven-relative, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [0.1, 0.15, 0.1, 0.3, 0.45],
         relative, 1.3744237412459892, 1.573740221529232, 0.03805183551128544, 0.08758035925788746,
         -0.7921521757413926, 2.2328137727492727]
      - [unsorted, [4.1, 0.5, 7.3, 2.9, 1.2], [6.9, 2.3, 11.8, 5.6, 3.1], [0.3, 0.1, 0.45, 0.1, 0.15], known,
           1.3744237412459892, 1.573740221529232, 0.044107250577884914, 0.10151754309836526, -0.7921521757413926, 2.2328137727492727]
      - [integers, [1, 2, 3, 5, 8], [21, 39, 62, 99, 163], [1, 1, 2, 3, 5], known, 19.97936068462119,
         0.2516989680342311, 0.5214985474198243, 1.1940472371015738, -0.8413626698710182, 3.36169141706519]
      - [falling, [10, 20, 35, 40, 60, 85], [5.91, 5.66, 5.28, 5.11, 4.63, 3.95], [0.02, 0.02, 0.05, 0.01,
         0.04, 0.08], relative, -0.02644875357002286, 6.175325068395143, 0.0004519936607324761,
         0.01632909144235405, -0.9233706151158336, 2.543632804850384]
      - [negative-x, [-40, -25, -20, -10, -5], [-0.82, -0.44, -0.47, -0.11, 0.03], [0.1, 0.05, 0.05, 0.02,
         0.03], known, 0.025528814977512814, 0.1449785587281665, 0.002060683803675435, 0.02824948988009366,
         0.849837429713132, 5.987840184081163]
      - [zeros-and-repeats, [0, 0, 1, 1, 1, 3, 3, 6, 6], [0, 0.2, 1.9, 1.9, 2.3, 5.8, 6.1, 12.2, 11.9], [0.1,
         0.1, 0.2, 0.2, 0.2, 0.3, 0.3, 0.5, 0.5], relative, 1.973102715080144, 0.08810107948969578,
         0.042499355103765256, 0.0577202844200896, -0.45753965382689904, 5.628070003271181]
      - [proportional-u, [0.1, 1, 10, 100, 1000], [0.213, 2.04, 19.7, 203.1, 1968], [0.004, 0.04, 0.4, 4, 40],
         known, 1.9978561320754717, 0.013474875314790883, 0.020579763636286337, 0.004578708358555328,
         -0.4944082883654399, 2.289589581435319]
      - [one-weak-point, [1, 2, 3, 4, 500], [2.1, 3.9, 6.2, 7.9, 1040], [0.1, 0.1, 0.1, 0.1, 20], relative,
         2.031033055311922, -0.05242928889459953, 0.053669658998913676, 0.16156656381701448,
         -0.8314902686325419, 9.667552499120127]
      - [exact-line, [0, 1, 2, 5], [1, 1.5, 2, 3.5], [0.1, 0.2, 0.1, 0.4], known, 0.5, 1, 0.05799686511904211,
         0.0919486022435657, -0.6989426148428493, 0]
      - [tiny, [5.0e-10, 1.2e-09, 2.9e-09, 4.1e-09, 7.3e-09], [2.3e-09, 3.1e-09, 5.6e-09, 6.9e-09, 1.18e-08],
         [1.0e-10, 1.5e-10, 1.0e-10, 3.0e-10, 4.5e-10], known, 1.3744237412459892, 1.5737402215292319e-09,
         0.044107250577884914, 1.0151754309836527e-10, -0.7921521757413926, 2.2328137727492727]
      - [huge-integers, [500000000, 1200000000, 2900000000, 4100000000, 7300000000], [2300000000, 3100000000,
         5600000000, 6900000000, 11800000000], [100000000, 150000000, 100000000, 300000000, 450000000],
         relative, 1.3744237412459892, 1573740221.529232, 0.03805183551128544, 87580359.25788747,
         -0.7921521757413926, 2.2328137727492727]
      - [offset, [0.5, 1.2, 2.9, 4.1, 7.3], [1000.0088, 1000.0163, 1000.0324, 1000.0459, 1000.0771], [0.001,
         0.001, 0.002, 0.002, 0.003], known, 0.010075390398190874, 1000.0039482458822, 0.00037898530682289216,
         0.0008749205961500635, -0.7068890244300707, 0.3707738058857684]
      - [long, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24], [3.75,
         4.7, 5.35, 6.14, 6.81, 7.76, 8.82, 9.48, 10.41, 11.05, 11.88, 12.64, 13.07, 14.37, 15.1, 15.9, 16.26,
         17.05, 18.02, 18.91, 19.86, 20.59, 21.5, 22.07], [0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18,
         0.19, 0.2, 0.21, 0.22, 0.23, 0.24, 0.25, 0.26, 0.27, 0.28, 0.29, 0.3, 0.31, 0.32, 0.33, 0.34], known,
         0.7977933859959838, 3.009152044208159, 0.006165701836425316, 0.06265125932293492,
         -0.7842565733681764, 12.827235049819624]
      - [triplicates, [0, 0, 0, 2, 2, 2, 5, 5, 5, 10, 10, 10, 20, 20, 20, 50, 50, 50, 100, 100, 100], [0.029,
         0.032, 0.0, 0.292, 0.257, 0.276, 0.551, 0.548, 0.56, 1.117, 1.139, 1.127, 2.207, 2.191, 2.204, 5.557,
         5.496, 5.527, 11.033, 10.975, 11.021], [0.02, 0.02, 0.02, 0.0208, 0.0208, 0.0208, 0.022, 0.022,
         0.022, 0.024, 0.024, 0.024, 0.028, 0.028, 0.028, 0.04, 0.04, 0.04, 0.06, 0.06, 0.06], relative,
         0.10977788329169105, 0.025792261216541733, 0.00027686813996133006, 0.006009924720257675,
         -0.4988197680760081, 16.68992526154887]

  - id: designed/line-fit-weighted/very-good-fit
    operation: line_fit_weighted
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [1, 2, 3, 4, 5]
      y: [1.0000001, 1.9999998, 3, 4.0000002, 4.9999999]
      u_y: [1, 2, 1, 3, 2]
      weights: relative
    expect:
      slope: {floor: {abs: 3.2e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 0.9999999658072437}
      intercept: {floor: {abs: 6.1e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 9.920196439533455e-08}
      u_slope: {floor: {abs: 1.2e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 4.022004004910889e-08}
      u_intercept: {floor: {abs: 3.1e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.0857350489674976e-07}
      correlation: -0.878811336299322
      chi2: {floor: {abs: 1.2e-21, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.1025168815224064e-14}

  - id: designed/line-fit-weighted/very-good-fit-falling
    operation: line_fit_weighted
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [0.5, 1.2, 2.9, 4.1, 7.3, 9.6]
      y: [38.15000013, 35.55999979, 29.27000004, 24.83000022, 12.9899997, 4.48000011]
      u_y: [1, 2, 1, 3, 2, 1]
      weights: relative
    expect:
      slope: {floor: {abs: 1.1e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: -3.7000000007472607}
      intercept: {floor: {abs: 5.7e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 40.000000052224145}
      u_slope: {floor: {abs: 3.9e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.758713109712194e-08}
      u_intercept: {floor: {abs: 2.2e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 9.983793981100874e-08}
      correlation: -0.760048800551499
      chi2: {floor: {abs: 2.7e-20, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 6.080505685355422e-14}

  - id: designed/line-fit-weighted/two-points
    note: A two-point calibration leaves no degrees of freedom, so right software may ask for a third point.
    tags: [extreme]
    operation: line_fit_weighted
    inputs: {x: [4.01, 7], y: [171.2, -3.4], u_y: [0.6, 0.4], weights: known}
    expect:
      slope: -58.39464882943144
      intercept: 405.3625418060201
      u_slope: 0.24117399835879527
      u_intercept: 1.503634296341826
      correlation: -0.9751958395661173
      chi2: 0

  - id: designed/line-fit-weighted/refuse
    operation: line_fit_weighted
    refuse: true
    columns: [id, inputs.x, inputs.y, inputs.u_y, inputs.weights]
    rows:
      - [one-point, [1], [2], [0.1], known]
      - [two-points-relative, [1, 2], [3, 5], [0.1, 0.2], relative]
      - [one-x, [2, 2, 2], [1, 2, 3], [0.1, 0.1, 0.2], known]
      - [unequal-lengths, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [0.1, 0.15, 0.1, 0.3], known]
      - [zero-u, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [0, 0.15, 0.1, 0.3, 0.45], known]
      - [negative-u, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [-0.1, 0.15, 0.1, 0.3, 0.45],
         known]
