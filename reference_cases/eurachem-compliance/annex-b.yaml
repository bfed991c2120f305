format: 1
source:
  citation: "Eurachem/CITAC, Use of uncertainty information in compliance assessment, 2nd edition (2021).
    The figures are second-hand: they come from a transcription, and the publication was not seen"
  short: "Eurachem compliance guide (second-hand)"
tags: [guide, second-hand]
cases:
  - id: eurachem-compliance/b1/nickel
    operation: acceptance_limits
    where: annex B, example 1
    inputs: {p: 0.95, guard: acceptance, lower: 16.0, upper: 18.0, u: 0.1}
    expect:
      upper: {printed: 17.8, value: 17.835514637304854, range: {low: 17.835, high: 17.836, reason: "q from a table"}}
      lower: {printed: 16.2, value: 16.164485362695146, range: {low: 16.164, high: 16.165, reason: "q from a table"}}
      upper_band: {printed: 0.17, value: 0.16448536269514727, range: {low: 0.164, high: 0.165, reason: "q from a table"}}
      lower_band: {value: 0.16448536269514727, range: {low: 0.164, high: 0.165, reason: "q from a table"}}

  - id: eurachem-compliance/b2/few-degrees-of-freedom
    operation: acceptance_limits
    where: annex B, example 2
    inputs: {p: 0.95, guard: rejection, upper: 200, u: 2.2, dof: 8}
    expect:
      upper: {printed: 204.1, value: 204.09100568256798, range: {low: 204.09100568256798, high: 204.092,
           reason: "q from a table"}}
      upper_band: {printed: 4.1, value: 4.091005682567976, range: {low: 4.091005682567976, high: 4.092,
           reason: "q from a table"}}

  - id: eurachem-compliance/b3/lognormal
    operation: acceptance_limits
    where: annex B, example 3
    inputs: {p: 0.95, guard: rejection, upper: 2, relative_u: 0.35, relative_to: lognormal}
    expect:
      upper: {printed: 3.6, value: 3.55674553074662, range: {low: 3.5507085693125466, high: 3.563157822790116,
           reason: "q from a table"}}
      upper_band: {value: 1.5567455307466198, range: {low: 1.5507085693125469, high: 1.5631578227901162,
           reason: "q from a table"}}

  - id: eurachem-compliance/b3/normal
    operation: acceptance_limits
    where: annex B, example 3
    inputs: {p: 0.95, guard: rejection, upper: 2, relative_u: 0.35, relative_to: limit}
    expect:
      upper: {printed: 3.2, value: 3.1513975388660307, range: {low: 3.148, high: 3.155, reason: "q from a table"}}
      upper_band: {value: 1.151397538866031, range: {low: 1.148, high: 1.155, reason: "q from a table"}}
