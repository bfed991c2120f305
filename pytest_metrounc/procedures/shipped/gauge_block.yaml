# A steel gauge block, compared with a reference block in a mechanical comparator.
# Change the inputs, steps and rounding until they say what your own written method says.
format: 1
source: {citation: "Calibration of a gauge block, after EA-4/02 M:2022, S4", short: "Gauge block, after EA-4/02 S4"}
procedures:
  gauge_block:
    title: Gauge block by comparison
    inputs:
      nominal: {title: nominal length, range: [0.5, 100], step: 0.5, unit: mm}
      deviation: {title: certified deviation of the reference, range: [-100, 100], step: 1, unit: nm}
      certificate: {title: "its U, k = 2", range: [15, 60], step: 1, unit: nm}
      drift: {title: limit of its drift, range: [5, 40], step: 1, unit: nm}
      differences: {title: readings of the comparator, count: [3, 10], range: [-300, 300], scatter: [0, 15], step: 1, unit: nm}
      pooled: {title: pooled standard deviation of a reading, range: [4, 25], step: 1, unit: nm}
      comparator: {title: limit of the comparator's error, range: [10, 40], step: 1, unit: nm}
      gradient: {title: limit of the difference in temperature, range: [0.01, 0.1], step: 0.01, unit: K}
      room: {title: limit of the offset from 20 °C, range: [0.1, 1], step: 0.1, unit: K}
      variation: {title: limit for contact off the centre, range: [2, 15], step: 0.1, unit: nm}
    steps:
      size: nominal * 1e6
      length:
        model: standard + ageing + reading + instrument - size * (11.5e-6 * temperature + expansion) - contact
        lines:
          standard: {value: size + deviation, distribution: normal, expanded: certificate, k: 2}
          ageing: {distribution: triangular, half_width: drift}
          reading: {value: mean(differences), u: pooled / sqrt(count(differences))}
          instrument: {distribution: rectangular, half_width: comparator}
          temperature: {distribution: rectangular, half_width: gradient}
          # A second-order term: the difference of the expansion coefficients, times the offset from 20 °C.
          expansion: {u: 2e-6 / sqrt(6) * room / sqrt(3)}
          contact: {distribution: rectangular, half_width: variation}
        coverage: {k: 2}
      cmc: lookup(nominal, [0, 10, 50], [40, 50, 65])
      reported: ceil(max(length.expanded, cmc))
    reports: [length.value, reported]
cases:
  - id: gauge_block/ea-4-02-s4
    operation: gauge_block
    where: S4; the figures are second-hand
    note: The readings stand in for the guide's, and have its mean.
    inputs:
      nominal: 50
      deviation: 20
      certificate: 30
      drift: 30
      differences: [-100, -90, -92, -98, -90]
      pooled: 12
      comparator: 32
      gradient: 0.05
      room: 0.5
      variation: 6.7
    expect:
      length.value: {printed: 49999926}
      length.u: {printed: 34.3}
      reported: 69
