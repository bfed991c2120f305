format: 1
source:
  citation: "JCGM 106:2012, Evaluation of measurement data - The role of measurement uncertainty in conformity
    assessment"
  short: JCGM 106
tags: [guide]
cases:
  - id: jcgm-106/8.3/speed
    operation: acceptance_limits
    where: "8.3, example 1"
    note: A speed limit in km/h.
    inputs: {p: 0.999, guard: rejection, upper: 100, relative_u: 0.02, relative_to: value}
    expect:
      upper: {printed: 107, value: 106.5876094853783, range: {low: 106.58708164570454, high: 106.5876094853783,
           reason: "q from a table"}}
      upper_band: {value: 6.587609485378298, range: {low: 6.587081645704541, high: 6.587609485378298, reason: "q from a table"}}

  - id: jcgm-106/8.3/nandrolone
    operation: acceptance_limits
    where: "8.3, example 2"
    note: A threshold in µg/L.
    inputs: {p: 0.95, guard: rejection, upper: 2.00, u: 0.20, dof: 9}
    expect:
      upper: {printed: 2.37, value: 2.3666225865312476, range: {low: 2.366, high: 2.3666225865312476, reason: "q from a table"}}
      upper_band: {printed: 0.37, value: 0.3666225865312474, range: {low: 0.366, high: 0.3666225865312474,
           reason: "q from a table"}}

  - id: jcgm-106/9.5.3/resistors
    operation: global_risk
    where: "9.5.3"
    note: Resistance in Ω.
    inputs: {mean: 1500, sd: 0.12, u: 0.04, lower: 1499.8, upper: 1500.2, accept_lower: 1499.82, accept_upper: 1500.18}
    expect:
      consumer: {printed: 0.01, value: 0.009878291521772293, range: {low: 0.0098716, high: 0.009885, reason: "Simpson's rule on a grid"}}
      producer: {printed: 0.07, value: 0.06902651046152138, range: {low: 0.0690195, high: 0.0690335, reason: "Simpson's rule on a grid"}}
      conditional_consumer: {value: 0.011686536776467376, range: {low: 0.0116786, high: 0.0116944, reason: "Simpson's rule on a grid"}}
      conforming: {printed: 0.90, value: 0.9044192954543706, range: {low: 0.904419, high: 0.90441959, reason: "Simpson's rule on a grid"}}

  - id: jcgm-106/9.5.4/bearings
    operation: global_risk
    where: "9.5.4"
    note: Error motion in µm. The guard band is 2·r·u, with the guide's r = 0.65 for a consumer's risk of 0.001.
    inputs: {mean: 1, sd: 0.5, u: 0.25, upper: 2, accept_upper: 1.675, distribution: gamma}
    expect:
      consumer: {value: 0.0010265361325108916, range: {low: 0.001019, high: 0.001034, reason: "Simpson's rule on a grid"}}
      producer: {printed: 0.075, value: 0.07464969402681618, range: {low: 0.0746436, high: 0.0746558, reason: "Simpson's rule on a grid"}}
      conditional_consumer: {value: 0.0011612442643068345, range: {low: 0.0011524, high: 0.0011701, reason: "Simpson's rule on a grid"}}
      conforming: {value: 0.957619888008316, range: {low: 0.95736, high: 0.95788, reason: "Simpson's rule on a grid"}}

omitted:
  - where: "9.5.4"
    printed: r = 0.65 and A = 1.7 µm
    reason: No operation solves for the guard band that gives a stated risk. The guide reads r from a graph.
