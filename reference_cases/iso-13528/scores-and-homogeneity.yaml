format: 1
source:
  citation: >-
    ISO 13528:2022, Statistical methods for use in proficiency testing by interlaboratory comparison. The
    inputs and printed figures are second-hand: they come from transcriptions, not from the publication
    itself.
  short: ISO 13528 (second-hand)
tags: [guide, second-hand]
cases:
  - id: iso-13528/e.2
    operation: homogeneity
    where: "E.2"
    note: "Arsenic in chocolate, in mg/kg. sigma is 15 % of the mean."
    inputs:
      groups: [[0.185, 0.194], [0.187, 0.189], [0.182, 0.186], [0.188, 0.196], [0.191, 0.181], [0.188,
        0.18], [0.187, 0.196], [0.177, 0.186], [0.179, 0.187], [0.188, 0.196]]
      sigma: 0.0280725
    expect:
      s_between: {printed: 0.00060, value: 0.0006009252125773316}
      s_within: {printed: 0.00556, value: 0.0055632724182804495}
      sufficient: true
      wider_limit: {value: 0.012829575609500418, range: {low: 0.012829575609500418, high: 0.012829658660989387,
           reason: "exact or tabled factors"}}

  - id: iso-13528/e.4
    operation: z_prime
    where: "E.4, Table E.7"
    note: "Mercury in animal feed, in mg/kg. Equal results stand once."
    inputs: {assigned: 0.044, sigma: 0.0066, u_assigned: 0.0041}
    columns: [id, inputs.x, expect.z.printed, expect.z.value, expect.signal]
    rows:
      - [l04, 0.013, -3.99, -3.9897998154669883, action]
      - [l23, 0.0135, -3.93, -3.925448205540101, action]
      - [l02, 0.014, -3.86, -3.8610965956132146, action]
      - [l06, 0.016, -3.60, -3.603690155905667, action]
      - [l09, 0.017, -3.47, -3.4749869360518932, action]
      - [l26, 0.019, -3.22, -3.2175804963443455, action]
      - [l12, 0.0239, -2.59, -2.586934719060854, warning]
      - [l03, 0.037, -0.90, -0.9009225389764167, acceptable]
      - [l29, 0.039, -0.64, -0.6435160992688691, acceptable]
      - [l07, 0.04, -0.51, -0.5148128794150952, acceptable]
      - [l16, 0.0424, -0.21, -0.2059251517660381, acceptable]
      - [l08, 0.044, 0.00, 0, acceptable]
      - [l10, 0.045, 0.13, 0.1287032198537738, acceptable]
      - [l18, 0.046, 0.26, 0.2574064397075476, acceptable]
      - [l28, 0.049, 0.64, 0.6435160992688691, acceptable]
      - [l01, 0.053, 1.16, 1.1583289786839643, acceptable]
