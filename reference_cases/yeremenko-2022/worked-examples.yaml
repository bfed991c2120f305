format: 1
source:
  citation: "Yeremenko, Mokiichuk and Pashchenko (2022), Personnel competence as a component of calibration
    uncertainty (in Ukrainian), 21st conference Pryladobuduvannya: stan i perspektyvy, 278-281"
  short: "Yeremenko et al. (2022)"
tags: [paper]
cases:
  - id: yeremenko-2022/eq-2
    operation: en
    where: After eq. 3
    note: "With equal expanded uncertainties U, the paper gives √2·U as the largest difference that E_n
      admits. Here U = 1, and the differences are chosen to lie on either side."
    columns: [id, inputs.x1, inputs.x2, inputs.expanded1, inputs.expanded2, expect.en,
      expect.satisfactory.value, expect.satisfactory.printed]
    rows:
      - [just-below-root-two, 1.4137, 0, 1, 1, 0.9996368565634223, true, true]
      - [just-above-root-two, 1.4148, 0, 1, 1, 1.0004146740227275, false, false]

  - id: yeremenko-2022/eq-3/largest-admitted-difference
    operation: personnel_uncertainty
    where: After eq. 3
    note: "In units of U. The results differ by √2, and u_rest is U / 2."
    inputs:
      results: [0, 1.41421]
      u_rest: 0.5
    expect:
      u: {value: 0.505075, printed: 0.5}
      negligible: {value: false, printed: false}

  - id: yeremenko-2022/figure-1
    operation: en_power
    tags: [interpretation]
    where: Text on Figure 1
    note: "In units of U, for one normal result from each person with U = 2σ."
    columns: [id, inputs.delta, inputs.sigma1, inputs.sigma2, expect.power.value, expect.power.printed,
      expect.power.not_reproducible, note]
    rows:
      - [delta-1, 1, 0.5, 0.5, 0.2793293514846559, 0.11,
         The simulation is not described fully enough to repeat., "Printed as 10 to 11 %."]
      - [delta-2, 2, 0.5, 0.5, 0.7962863629144685, 0.95,
         The simulation is not described fully enough to repeat.,
         "Printed as more than 95 %, which this model reaches at 2.577·U."]

omitted:
  - where: Figure 1
    reason: "The text consulted has the caption but not the two curves. Table 2 of Eremenko et al. (2022)
      tabulates the same two conditions."
  - where: Before eq. 4
    printed: "(3)"
    reason: "The formula for correlated results is cited as eq. 3; it is eq. 4."
  - where: Before eq. 5
    reason: "The prose puts the standard’s uncertainty in place of the covariance. Eq. 5 rightly uses its
      square."
