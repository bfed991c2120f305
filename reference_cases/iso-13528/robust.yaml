format: 1
source:
  citation: >-
    ISO 13528:2022, Statistical methods for use in proficiency testing by interlaboratory comparison. The
    inputs and printed figures are second-hand: they come from transcriptions, not from the publication
    itself.
  short: ISO 13528 (second-hand)
tags: [guide, second-hand]
cases:
  - id: iso-13528/e.3/summary
    operation: robust_summary
    where: "E.3, Table E.5"
    note: "Atrazine in drinking water."
    inputs:
      results: [0.04, 0.055, 0.178, 0.202, 0.206, 0.227, 0.228, 0.23, 0.23, 0.235, 0.236, 0.237, 0.243,
        0.244, 0.245, 0.2555, 0.26, 0.264, 0.267, 0.27, 0.273, 0.274, 0.274, 0.278, 0.2811, 0.287, 0.287,
        0.288, 0.289, 0.295, 0.296, 0.311, 0.331, 0.4246]
    expect:
      made: {printed: 0.0386, value: 0.038558, range: {low: 0.0385476, high: 0.038558, reason: "the constant's digits and the definition of a quartile"}}
      median: {printed: 0.2620, value: 0.262}
      niqr: {printed: 0.0402, value: 0.0402340575, range: {low: 0.04023350630096368, high: 0.04225416322740965,
           reason: "the constant's digits and the definition of a quartile"}}

  - id: iso-13528/e.3/algorithm-a
    operation: algorithm_a
    where: "E.3, Tables E.4 and E.5"
    inputs:
      results: [0.04, 0.055, 0.178, 0.202, 0.206, 0.227, 0.228, 0.23, 0.23, 0.235, 0.236, 0.237, 0.243,
        0.244, 0.245, 0.2555, 0.26, 0.264, 0.267, 0.27, 0.273, 0.274, 0.274, 0.278, 0.2811, 0.287, 0.287,
        0.288, 0.289, 0.295, 0.296, 0.311, 0.331, 0.4246]
    expect:
      s: {printed: 0.0395, value: 0.0395199072265922, range: {low: 0.03944679571778367, high: 0.0395199072265922,
           reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      mean: {printed: 0.2570, value: 0.25701103928138314, range: {low: 0.25701103928138314, high: 0.25701846495861486,
           reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      u: {printed: 0.0085, value: 0.008472010217904717, range: {low: 0.008456337067506845, high: 0.008472010217904717,
           reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}

  - id: iso-13528/e.1/at-limit
    operation: algorithm_a
    where: "E.1"
    note: "Censored results are taken at their limit."
    inputs:
      results: [10, 10, 12, 19, 20, 20, 23, 23, 25, 25, 26, 28, 28, 30, 28, 29, 30, 30, 31, 32, 32, 45, 50]
    expect:
      s: {printed: 7.23, value: 7.237267237911001, range: {low: 7.214455834380842, high: 7.237267237911001,
           reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      mean: {printed: 26.01, value: 26.00800550795186, range: {low: 26.00800550795186, high: 26.010593695629236,
           reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      u: {value: 1.8863431718593455, range: {low: 1.880397538808207, high: 1.8863431718593455, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}

  - id: iso-13528/e.1/left-out
    operation: algorithm_a
    where: "E.1"
    note: "Censored results are left out."
    inputs:
      results: [12, 19, 20, 23, 23, 25, 25, 26, 28, 28, 28, 29, 30, 30, 31, 32, 32, 45]
    expect:
      s: {printed: 5.29, value: 5.294588667606409, range: {low: 5.289216756021736, high: 5.294588667606409,
           reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      mean: {printed: 26.81, value: 26.8125, range: {low: 26.8125, high: 26.81251929126059, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      u: {value: 1.5599331460241415, range: {low: 1.5583504313952008, high: 1.5599331460241415, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}

  - id: iso-13528/e.1/at-half-limit
    operation: algorithm_a
    where: "E.1"
    note: "Censored results are taken at half their limit."
    inputs:
      results: [5, 5, 12, 19, 10, 20, 23, 23, 25, 25, 26, 28, 28, 15, 28, 29, 30, 30, 31, 32, 32, 45, 25]
    expect:
      s: {printed: 8.60, value: 8.596031676887307, range: {low: 8.580850377760497, high: 8.596031676887307,
           reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      mean: {printed: 23.95, rounding: No stopping rule gives this figure. It looks cut short., value: 23.958521314175687,
           range: {low: 23.958521314175687, high: 23.9617089743224, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      u: {value: 2.2404956354027634, range: {low: 2.2365387357876982, high: 2.2404956354027634, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}

  - id: iso-13528/e.7
    operation: algorithm_a
    where: "E.7"
    inputs:
      results: [0.013, 0.013, 0.0135, 0.014, 0.014, 0.016, 0.017, 0.019, 0.0239, 0.037, 0.039, 0.04, 0.04,
        0.04, 0.0424, 0.044, 0.045, 0.045, 0.046, 0.049, 0.053]
    expect:
      s: {printed: 0.0164, value: 0.016446554305507278, range: {low: 0.016437745906108372, high: 0.016446554305507278,
           reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      mean: {printed: 0.03161, value: 0.03160952380952381}
      u: {printed: 0.0045, value: 0.004486165477749344, range: {low: 0.004483762789832862, high: 0.004486165477749344,
           reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}

  - id: iso-13528/e.13/averages
    operation: algorithm_a
    where: "E.13"
    inputs:
      results: [2.15, 1.85, 1.8, 1.8, 1.9, 1.9, 1.9, 2.05, 2.35, 2.03, 2.08, 1.25, 1.13, 1.0, 1.08, 1.2,
        1.35, 1.23, 1.23, 0.9, 1.48, 1.2, 1.73, 1.43, 1.28]
    expect:
      s: {value: 0.4649493839854258, range: {low: 0.4646497009724037, high: 0.4649493839854258, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      mean: {printed: 1.57, value: 1.5686426698324225, range: {low: 1.5686174307048326, high: 1.5686426698324225,
           reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}
      u: {value: 0.11623734599635645, range: {low: 0.11616242524310093, high: 0.11623734599635645, reason: "the constant 1.134 or 1.13339, and where the iteration stops"}}

  - id: iso-13528/e.13/deviations
    operation: algorithm_s
    where: "E.13"
    inputs:
      deviations: [0.13, 0.21, 0.08, 0.24, 0.36, 0.32, 0.14, 0.26, 0.39, 0.53, 0.25, 0.24, 0.72, 0.26, 0.17,
        0.32, 0.4, 0.36, 0.33, 0.43, 0.4, 0.55, 0.39, 0.3, 0.22]
      dof: 3
    expect:
      s: {printed: 0.34, value: 0.3396627874946304, range: {low: 0.3394819137371877, high: 0.3396627874946304,
           reason: "tabled or exact factors, and where the iteration stops"}}
