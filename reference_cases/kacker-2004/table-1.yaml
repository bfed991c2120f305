format: 1
source:
  citation: "Kacker, Metrologia 41 (2004).
    The figures are second-hand: they come from a transcription, and the publication was not seen"
  short: "Kacker (2004) (second-hand)"
tags: [paper, second-hand]
cases:
  - id: kacker-2004/table-1/mandel-paule
    operation: consensus
    where: Table 1, first row
    inputs:
      values: [61.0, 61.4, 62.21, 62.3, 62.34, 62.6, 62.7, 62.84, 65.9]
      u: [0.45, 1.1, 0.3, 0.45, 0.62, 0.75, 0.26, 0.15, 1.35]
      method: mandel_paule
    expect:
      value: {value: 62.40761991132826, range: {low: 62.40760655015034, high: 62.40763327255009, reason: "where the iteration stops"}}
      u: {value: 0.3380306026835547, range: {low: 0.3379887590596948, high: 0.3380724397976995, reason: "where the iteration stops"}}
      tau: {printed: 0.8399, value: 0.8398781514119976, range: {low: 0.8397418173974076, high: 0.8400144632996314,
           reason: "where the iteration stops"}}

  - id: kacker-2004/table-1/dersimonian-laird
    operation: consensus
    where: Table 1, first row
    inputs:
      values: [61.0, 61.4, 62.21, 62.3, 62.34, 62.6, 62.7, 62.84, 65.9]
      u: [0.45, 1.1, 0.3, 0.45, 0.62, 0.75, 0.26, 0.15, 1.35]
      method: dersimonian_laird
    expect:
      value: 62.39013860445035
      u: 0.24574966803988582
      tau: {printed: 0.5359, not_reproducible: The transcribed inputs give 0.5367., value: 0.5367021957960144}
