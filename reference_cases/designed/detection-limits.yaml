format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/detection-limits
    operation: detection_limits
    columns: [id, inputs.x, inputs.y, inputs.alpha, inputs.replicates, expect.decision, expect.detection,
           expect.quantification]
    rows:
      - [three-points, [1, 2, 4], [1.1, 2.105, 4.1], 0.05, 1, 0.0400350028847627, 0.0800700057695254,
         {value: 0.2308557290993904, range: {low: 0.2308557290993904, high: 0.23598273651736124,
         reason: "solved, or with u at three times the decision limit"}}]
      - [uneven, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 0.05, 1, 0.4399370149613635,
         0.879874029922727,
         {value: 1.6238550392762217, range: {low: 1.6238550392762217, high: 1.646580662882678,
         reason: "solved, or with u at three times the decision limit"}}]
      - [one-per-cent, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 0.01, 3, 0.6412808591370855,
         1.282561718274171,
         {value: 2.0060709078288634, range: {low: 2.0060709078288634, high: 2.0180953732521463,
         reason: "solved, or with u at three times the decision limit"}}]
      - [one-per-mille, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23,
         24], [3.75, 4.7, 5.35, 6.14, 6.81, 7.76, 8.82, 9.48, 10.41, 11.05, 11.88, 12.64, 13.07, 14.37, 15.1,
         15.9, 16.26, 17.05, 18.02, 18.91, 19.86, 20.59, 21.5, 22.07], 0.001, 2, 0.598823478953052,
         1.197646957906104,
         {value: 1.8884220381545196, range: {low: 1.8884220381545196, high: 1.890936418902003,
         reason: "solved, or with u at three times the decision limit"}}]
      - [ten-per-cent, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 0.1, 10, 0.1985356077343791,
         0.3970712154687582,
         {value: 0.7536104443558578, range: {low: 0.7536104443558578, high: 0.7738169073176937,
         reason: "solved, or with u at three times the decision limit"}}]
      - [integers, [1, 2, 3, 5, 8], [21, 39, 62, 99, 163], 0.05, 2, 0.23223688088723937, 0.46447376177447874,
         {value: 0.8627526295858385, range: {low: 0.8627526295858385, high: 0.8769680750825644,
         reason: "solved, or with u at three times the decision limit"}}]
      - [falling, [10, 20, 35, 40, 60, 85], [5.91, 5.66, 5.28, 5.11, 4.63, 3.95], 0.05, 1, 1.8763905742436433,
         3.7527811484872866,
         {value: 7.002235319807821, range: {low: 7.002235319807821, high: 7.063131479468271,
         reason: "solved, or with u at three times the decision limit"}}]
      - [falling-replicates, [10, 20, 35, 40, 60, 85], [5.91, 5.66, 5.28, 5.11, 4.63, 3.95], 0.01, 4,
         2.424290769498746, 4.848581538997492,
         {value: 8.070101526672635, range: {low: 8.070101526672635, high: 8.151174285057573,
         reason: "solved, or with u at three times the decision limit"}}]
      - [zeros-and-repeats, [0, 0, 1, 1, 1, 3, 3, 6, 6], [0, 0.2, 1.9, 1.9, 2.3, 5.8, 6.1, 12.2, 11.9], 0.05,
         1, 0.19474688999546694, 0.3894937799909339,
         {value: 0.7100879221216505, range: {low: 0.7100879221216505, high: 0.7130064066697847,
         reason: "solved, or with u at three times the decision limit"}}]
      - [never-quantifiable, [0, 1, 2, 3, 4, 5], [0.4, 0.5, 2.6, 2.5, 4.5, 4.8], 0.05, 1, 1.5355945309894141,
         3.0711890619788282, ~]
      - [far-from-zero, [20.5, 21.2, 22.9, 24.1, 27.3], [2.3, 3.1, 5.6, 6.9, 11.8], 0.05, 1,
         1.569219809317583, 3.138439618635166,
         {value: 5.07025202910542, range: {low: 5.07025202910542, high: 5.1620342717263865,
         reason: "solved, or with u at three times the decision limit"}}]
      - [tiny, [5.0e-10, 1.2e-09, 2.9e-09, 4.1e-09, 7.3e-09], [2.3e-09, 3.1e-09, 5.6e-09, 6.9e-09, 1.18e-08],
         0.05, 1, 4.399370149613635e-10, 8.79874029922727e-10,
         {value: 1.6238550392762216e-09, range: {low: 1.6238550392762216e-09, high: 1.646580662882678e-09,
         reason: "solved, or with u at three times the decision limit"}}]
      - [huge-integers, [500000000, 1200000000, 2900000000, 4100000000, 7300000000], [2300000000, 3100000000,
         5600000000, 6900000000, 11800000000], 0.05, 2, 362264543.04614323, 724529086.0922865,
         {value: 1300355696.3347995, range: {low: 1300355696.3347995, high: 1323455792.504534,
         reason: "solved, or with u at three times the decision limit"}}]
      - [offset, [0.5, 1.2, 2.9, 4.1, 7.3], [1000.0088, 1000.0163, 1000.0324, 1000.0459, 1000.0771], 0.05, 1,
         0.18448873676320768, 0.36897747352641536,
         {value: 0.7139256394811603, range: {low: 0.7139256394811603, high: 0.7210637402448615,
         reason: "solved, or with u at three times the decision limit"}}]
      - [higher-offset, [10, 20, 35, 40, 60, 85], [100005.91, 100005.66, 100005.28, 100005.11, 100004.63,
         100003.95], 0.05, 1, 1.8763905742436433, 3.7527811484872866,
         {value: 7.002235319807821, range: {low: 7.002235319807821, high: 7.063131479468271,
         reason: "solved, or with u at three times the decision limit"}}]
      - [long, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24], [3.75,
         4.7, 5.35, 6.14, 6.81, 7.76, 8.82, 9.48, 10.41, 11.05, 11.88, 12.64, 13.07, 14.37, 15.1, 15.9, 16.26,
         17.05, 18.02, 18.91, 19.86, 20.59, 21.5, 22.07], 0.05, 1, 0.38675814960624816, 0.7735162992124963,
         {value: 1.3842979849472241, range: {low: 1.3842979849472241, high: 1.3869303294587843,
         reason: "solved, or with u at three times the decision limit"}}]
      - [triplicates, [0, 0, 0, 2, 2, 2, 5, 5, 5, 10, 10, 10, 20, 20, 20, 50, 50, 50, 100, 100, 100], [0.029,
         0.032, 0.0, 0.292, 0.257, 0.276, 0.551, 0.548, 0.56, 1.117, 1.139, 1.127, 2.207, 2.191, 2.204, 5.557,
         5.496, 5.527, 11.033, 10.975, 11.021], 0.01, 3, 0.36077007348458495, 0.7215401469691699,
         {value: 1.2153942925176866, range: {low: 1.2153942925176866, high: 1.215814837404594,
         reason: "solved, or with u at three times the decision limit"}}]
      - [barely-quantifiable, [0, 1, 2, 3, 4, 5], [0.3, 0.55, 2.5, 2.5, 4.45, 4.8], 0.05, 1, 1.3627733753773785, 2.725546750754757, {value: 5.7222195085482666,
           range: {low: 4.938384696547227, high: 5.7222195085482666, reason: "solved, or with u at three times the decision limit"}}]

  - id: designed/detection-limits/very-good-fit
    operation: detection_limits
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [1, 2, 3, 4, 5]
      y: [1.0000001, 1.9999998, 3, 4.0000002, 4.9999999]
      alpha: 0.05
      replicates: 1
    expect:
      decision: {floor: {abs: 2.3e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 6.226414393038393e-07}
      detection: {floor: {abs: 4.5e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.2452828786076787e-06}
      quantification: {floor: {abs: 9e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 2.5259875338628555e-06, range: {low: 2.5259875338628555e-06, high: 2.5259877713284817e-06,
           reason: "solved, or with u at three times the decision limit"}}

  - id: designed/detection-limits/very-good-fit-falling
    operation: detection_limits
    note: The residuals lie in the last digits, so a difference of large sums loses them.
    tags: [cancellation]
    inputs:
      x: [0.5, 1.2, 2.9, 4.1, 7.3, 9.6]
      y: [38.15000013, 35.55999979, 29.27000004, 24.83000022, 12.9899997, 4.48000011]
      alpha: 0.05
      replicates: 1
    expect:
      decision: {floor: {abs: 3.1e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 1.6000595081700347e-07}
      detection: {floor: {abs: 6.2e-14, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 3.2001190163400695e-07}
      quantification: {floor: {abs: 1.2e-13, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."},
           value: 6.251589873598e-07, range: {low: 6.251589873598e-07, high: 6.251589915742725e-07, reason: "solved, or with u at three times the decision limit"}}

  - id: designed/detection-limits/refuse
    operation: detection_limits
    refuse: true
    columns: [id, inputs.x, inputs.y, inputs.alpha, inputs.replicates]
    rows:
      - [two-points, [1, 2], [3, 5], 0.05, 1]
      - [one-x, [2, 2, 2, 2], [1, 2, 3, 4], 0.05, 1]
      - [unequal-lengths, [1, 2, 3, 4, 5], [1.1, 2, 3.1, 4], 0.05, 1]
      - [level, [1, 2, 3, 4, 5], [1, 3, 2, 3, 1], 0.05, 1]
      - [no-scatter, [0, 1, 2, 5], [1, 1.5, 2, 3.5], 0.05, 1]
      - [no-replicates, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 0.05, 0]
      - [zero-alpha, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 0, 1]
      - [confidence-for-alpha, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 0.95, 1]
      - [percentage, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], 5, 1]
