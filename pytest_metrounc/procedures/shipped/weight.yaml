# A weight, compared with a reference weight of the same nominal mass in ABBA cycles.
# Change the inputs, steps and rounding until they say what your own written method says.
format: 1
source: {citation: "Calibration of a weight, after EA-4/02 M:2022, S2", short: "Weight, after EA-4/02 S2"}
procedures:
  weight:
    title: Weight against a reference weight
    inputs:
      nominal: {title: nominal mass, choices: [1000000, 5000000, 10000000], unit: mg}
      correction: {title: correction of the reference, range: [-20, 20], step: 0.1, unit: mg}
      certificate: {title: "U of the reference, k = 2", range: [1, 60], step: 0.1, unit: mg}
      drift: {title: largest drift of the reference, range: [0, 20], step: 0.1, unit: mg}
      differences: {title: difference in each cycle, count: [3, 6], range: [-80, 80], scatter: [0, 25], step: 1, unit: mg}
      pooled: {title: pooled standard deviation of a cycle, range: [1, 30], step: 0.1, unit: mg}
      eccentricity: {title: limit for eccentric loading and magnetism, range: [0, 12], step: 0.1, unit: mg}
      grade: {title: class of the weight, choices: [F2, M1]}
    steps:
      # The comparator's pooled scatter counts, unless today's is larger.
      s: max(pooled, stdev(differences))
      buoyancy_limit: nominal * if(grade == "M1", 1e-6, 3e-7)
      mass:
        model: standard + ageing + comparison + loading + buoyancy
        lines:
          standard: {value: nominal + correction, distribution: normal, expanded: certificate, k: 2}
          ageing: {distribution: rectangular, half_width: drift}
          comparison: {value: mean(differences), u: s / sqrt(count(differences))}
          loading: {distribution: rectangular, half_width: eccentricity}
          buoyancy: {distribution: rectangular, half_width: buoyancy_limit}
        coverage: {k: 2}
      reported: round_digits(mass.expanded, 2)
      permitted: nominal * if(grade == "M1", 50e-6, 16e-6)
      conforms: abs(mass.value - nominal) + mass.expanded <= permitted
    reports: [mass.value, reported, conforms]
cases:
  - id: weight/ea-4-02-s2
    operation: weight
    where: S2; the figures are second-hand
    note: Transcriptions of the guide differ on its u and U, so those are left out.
    inputs: {nominal: 10000000, correction: 5, certificate: 45, drift: 15, differences: [10, 30, 20], pooled: 25, eccentricity: 10, grade: M1}
    expect:
      mass.value: {printed: 10000025}
      mass.standard.u: {printed: 22.5}
      mass.ageing.u: {printed: 8.66}
      mass.comparison.u: {printed: 14.4}
      mass.buoyancy.u: {printed: 5.77}
