format: 1
source:
  citation: "Koepke, Lafarge, Possolo and Toman, Metrologia 54 (2017) S34.
    The figures are second-hand: they come from a transcription, and the publication was not seen"
  short: "Koepke et al. (2017) (second-hand)"
tags: [paper, second-hand]
cases:
  - id: koepke-2017/gravitation
    operation: consensus
    where: Tables 1 and 2
    note: The Newtonian constant in 10⁻¹¹ m³/(kg·s²), without correlations.
    inputs:
      values: [6.67248, 6.6729, 6.67398, 6.674255, 6.67559, 6.67422, 6.67387, 6.67222, 6.67425, 6.67349, 6.67234, 6.67554, 6.67191, 6.67435]
      u: [0.00043, 0.0005, 0.0007, 0.000092, 0.00027, 0.00098, 0.00027, 0.00087, 0.00012, 0.00018, 0.00014, 0.00016, 0.00099, 0.00013]
      method: dersimonian_laird
    expect:
      value: {printed: 6.67380, not_reproducible: The transcribed inputs give 6.67379., value: 6.673789609024949}
      u: 0.00027916938620266936
      tau: 0.0009458414225021675

  - id: koepke-2017/caesium-137
    operation: consensus
    where: Tables 3 and 4
    note: The half-life in days. The printed 30.04 years is this value over 365.25.
    inputs:
      values: [9715, 10957, 11103, 10994, 10840, 10665, 11220, 10921, 11286, 11191, 11023, 11020.8, 11034, 10906, 11009, 10967.8, 10940.8, 11018.3, 10970]
      u: [146, 146, 146, 256, 18, 110, 47, 183, 256, 157, 37, 4.1, 29, 33, 11, 4.5, 6.9, 9.5, 20]
      method: dersimonian_laird
    expect:
      value: 10971.108456892161
      u: 16.395165602553664
      tau: 52.194957253014316

  - id: koepke-2017/strontium-90
    operation: consensus
    where: Tables 3 and 4
    note: The half-life in days. The printed 28.73 years is this value over 365.25.
    inputs:
      values: [10120, 10700, 10230, 10410, 10636, 10282, 10588, 10665, 10561, 10495, 10557]
      u: [150, 580, 150, 330, 88, 12, 91, 37, 14, 4, 11]
      method: dersimonian_laird
    expect:
      value: 10493.780057602009
      u: 40.20099138933527
      tau: 104.67189017110039

omitted:
  - where: Tables 2 and 4
    reason: The printed uncertainties may come from a bootstrap, which no operation gives. Nor does any give the linear pool.
