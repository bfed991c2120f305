# A hand-held multimeter, fed by a calibrator. Its resolution often dominates, and then k is not 2.
# Change the inputs, steps and rounding until they say what your own written method says.
format: 1
source: {citation: "Calibration of a multimeter, after EA-4/02 M:2022, S9", short: "Multimeter, after EA-4/02 S9"}
procedures:
  multimeter:
    title: Digital multimeter on direct voltage
    inputs:
      resolution: {choices: [0.001, 0.01, 0.1], unit: V}
      setting: {title: setting of the calibrator, range: [-200, 200], step: 1, unit: V}
      certificate: {title: "U of the calibrator, k = 2", range: [5, 80], step: 1, unit: ppm}
      readings: {count: [3, 6], near: setting, range: [-0.3, 0.3], scatter: [0, 2 * resolution], step: resolution, unit: V}
    steps:
      specification: 1e-4 * abs(setting) + 0.001
      error:
        model: shown + display - (standard + stability)
        lines:
          shown: {readings: readings}
          display: {distribution: rectangular, half_width: resolution / 2}
          standard: {value: setting, distribution: normal, expanded: certificate * 1e-6 * abs(setting), k: 2}
          stability: {distribution: rectangular, half_width: specification}
        coverage: {p: 0.95, method: dominant, dof: truncated}
      reported: round_digits(error.expanded, 2)
    reports: [error.value, error.k, reported]
cases:
  - id: multimeter/ea-4-02-s9
    operation: multimeter
    where: S9; the figures are second-hand
    inputs: {resolution: 0.1, setting: 100, certificate: 20, readings: [100.1, 100.1, 100.1]}
    expect:
      error.value: {printed: 0.1}
      error.u: {printed: 0.030}
      error.k: {printed: 1.65}
      error.expanded: {printed: 0.05}
