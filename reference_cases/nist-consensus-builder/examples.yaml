format: 1
source:
  citation: "NIST Consensus Builder user's manual (2020).
    The figures are second-hand: they come from a transcription, and the publication was not seen"
  short: "NIST Consensus Builder (second-hand)"
tags: [guide, second-hand]
cases:
  - id: nist-consensus-builder/4.2/pcb-28
    operation: consensus
    where: 4.2, Exhibits 6 and 7
    note: PCB 28 in sediment, in ng/g.
    inputs:
      values: [34.3, 32.9, 34.53, 32.42, 31.9, 35.8]
      u: [1.03, 0.69, 0.83, 0.29, 0.4, 0.38]
      method: dersimonian_laird
    expect:
      value: {printed: 33.6, value: 33.60043262415554}
      u: 0.7449979096627398
      tau: 1.7114154008843983

  - id: nist-consensus-builder/4.2/pcb-28/procedure-a
    operation: degrees_of_equivalence
    where: 4.2, Exhibit 6
    note: The manual's data, by another method than its own.
    inputs:
      values: [34.3, 32.9, 34.53, 32.42, 31.9, 35.8]
      u: [1.03, 0.69, 0.83, 0.29, 0.4, 0.38]
    expect:
      u_d: [1.0134450931858356, 0.6650345531643053, 0.809364538945491, 0.22421185718522374,
           0.35520551361493136, 0.3325221149073354]
      d: [1.0004337866980715, -0.3995662133019285, 1.2304337866980715, -0.8795662133019285,
           -1.3995662133019284, 2.5004337866980717]
      consistent: false

  - id: nist-consensus-builder/4.4/cobalt-60
    operation: consensus
    where: 4.4, Exhibits 19 and 21
    note: Activity in kBq.
    inputs:
      values: [7077, 7065, 7056, 7047, 7051, 7060, 7090, 7053, 7037, 7099, 7057, 7098, 7050, 7040, 7050, 7039, 7101, 7083, 7057]
      u: [8, 26, 10, 22, 18, 4, 11, 21, 8, 46, 16, 16, 15, 40, 8, 17, 24, 14, 17]
      method: dersimonian_laird
    expect:
      value: {printed: 7062, value: 7062.0602636188705}
      u: 4.328911421196398
      tau: 11.895653257309757

  - id: nist-consensus-builder/4.4/cobalt-60/mandel-paule
    operation: consensus
    where: 4.4, Exhibit 19
    note: The manual's data, by another method. Newton's first step from the variance of the results overshoots.
    inputs:
      values: [7077, 7065, 7056, 7047, 7051, 7060, 7090, 7053, 7037, 7099, 7057, 7098, 7050, 7040, 7050, 7039, 7101, 7083, 7057]
      u: [8, 26, 10, 22, 18, 4, 11, 21, 8, 46, 16, 16, 15, 40, 8, 17, 24, 14, 17]
      method: mandel_paule
    expect:
      value: {value: 7062.065756850935, range: {low: 7062.065553381368, high: 7062.065960227696, reason: "where the iteration stops"}}
      u: {value: 4.340357442358761, range: {low: 4.339931891469615, high: 4.340782921963005, reason: "where the iteration stops"}}
      tau: {value: 11.955921509876141, range: {low: 11.953681376403027, high: 11.958161223702973, reason: "where the iteration stops"}}

omitted:
  - where: Exhibits 7 and 21
    reason: The printed uncertainties come from a bootstrap, which no operation gives. Nor does any give the linear pool.
