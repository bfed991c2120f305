# A standard resistor, compared with a reference resistor by the ratio of two readings.
# Change the inputs, steps and rounding until they say what your own written method says.
format: 1
source: {citation: "Calibration of a resistor, after EA-4/02 M:2022, S3", short: "Resistor, after EA-4/02 S3"}
procedures:
  resistor:
    title: Standard resistor by substitution
    inputs:
      reference: {title: certified value of the reference, range: [9999.9, 10000.1], step: 0.001, unit: Ω}
      certificate: {title: "its U, k = 2", range: [0.002, 0.02], step: 0.0001, unit: Ω}
      drift: {title: its drift since then, range: [-0.05, 0.05], step: 0.001, unit: Ω}
      drift_limit: {title: how far the drift may be out, range: [0.001, 0.02], step: 0.001, unit: Ω}
      bath: {title: limit of the bath's temperature error, range: [0.01, 0.1], step: 0.001, unit: K}
      tc_reference: {title: temperature coefficient of the reference, range: [-10, 10], step: 0.1, unit: ppm/K}
      tc_unknown: {title: that of the unknown, range: [-20, 20], step: 0.1, unit: ppm/K}
      meter: {title: limit of the ratio's error, range: [0.2, 3], step: 0.1, unit: ppm}
      ratios: {title: ratios of the readings, count: [3, 10], range: [0.9999, 1.0001], scatter: [0, 2e-6], step: 1e-7}
    steps:
      resistance:
        model: (standard + ageing + warm_standard) * parasitic * ratio - warm_unknown
        lines:
          standard: {value: reference, distribution: normal, expanded: certificate, k: 2}
          ageing: {value: drift, distribution: rectangular, half_width: drift_limit}
          warm_standard: {distribution: rectangular, half_width: 10000 * abs(tc_reference) * 1e-6 * bath}
          warm_unknown: {distribution: rectangular, half_width: 10000 * abs(tc_unknown) * 1e-6 * bath}
          parasitic: {value: 1, distribution: triangular, half_width: meter * 1e-6}
          ratio: {readings: ratios}
        coverage: {p: 0.9545, dof: truncated}
      reported: round_digits(resistance.expanded, 2)
    reports: [resistance.value, reported]
cases:
  - id: resistor/ea-4-02-s3
    operation: resistor
    where: S3; the figures are second-hand
    inputs:
      reference: 10000.053
      certificate: 0.005
      drift: 0.02
      drift_limit: 0.01
      bath: 0.055
      tc_reference: 5
      tc_unknown: 10
      meter: 1
      ratios: [1.0000104, 1.0000107, 1.0000106, 1.0000103, 1.0000105]
    expect:
      resistance.value: {printed: 10000.178}
      resistance.u: {printed: 0.00833}
      reported: 0.017
