# A dry-block calibrator, measured with a reference thermometer. The method takes k from the trapezoid
# of the axial and radial terms.
# Change the inputs, steps and rounding until they say what your own written method says.
format: 1
source: {citation: "Calibration of a temperature block, after EA-4/02 M:2022, S11", short: "Temperature block, after EA-4/02 S11"}
procedures:
  temperature_block:
    title: Temperature block calibrator
    inputs:
      setting: {range: [-20, 400], step: 1, unit: °C}
      measured: {title: temperature by the reference, near: setting, range: [-0.8, 0.8], step: 0.01, unit: °C}
      certificate: {title: "U of the reference, k = 2", range: [10, 80], step: 1, unit: mK}
      bridge: {title: standard uncertainty of the bridge, range: [2, 30], step: 1, unit: mK}
      drift: {title: limit of the reference's drift, range: [5, 60], step: 1, unit: mK}
      resolution: {title: resolution of the block's display, choices: [10, 100], unit: mK}
      radial: {title: limit of the difference between bores, range: [10, 150], step: 1, unit: mK}
      axial: {title: limit of the difference along a bore, range: [20, 400], step: 1, unit: mK}
      hysteresis: {title: limit of the hysteresis, range: [0, 80], step: 1, unit: mK}
      cycling: {title: limit of the variation in time, range: [5, 60], step: 1, unit: mK}
    steps:
      beta: abs(axial - radial) / (axial + radial)
      reach: if(beta <= 0.95 / 1.05, 1 - sqrt(0.05 * (1 - beta**2)), 0.95 * (1 + beta) / 2)
      temperature:
        model: measured + (standard + reading + ageing - display + across + along + history + time) / 1000
        lines:
          standard: {distribution: normal, expanded: certificate, k: 2}
          reading: {u: bridge}
          ageing: {distribution: rectangular, half_width: drift}
          display: {distribution: rectangular, half_width: resolution / 2}
          across: {distribution: rectangular, half_width: radial}
          along: {distribution: rectangular, half_width: axial}
          history: {distribution: rectangular, half_width: hysteresis}
          time: {distribution: rectangular, half_width: cycling}
        coverage:
          k: reach / sqrt((1 + beta**2) / 6)
      cmc: interpolate(setting, [-20, 100, 400], [0.06, 0.08, 0.2])
      reported: round(max(temperature.expanded, cmc), 2, "up")
    reports: [temperature.value, reported]
cases:
  - id: temperature_block/ea-4-02-s11
    operation: temperature_block
    where: S11; the figures are second-hand
    note: The transcriptions give k as 1.81, where the formula gives 1.80. So k is left out.
    inputs: {setting: 180, measured: 180.1, certificate: 30, bridge: 10, drift: 40, resolution: 100, radial: 100, axial: 250, hysteresis: 50, cycling: 30}
    expect:
      beta: {printed: 0.43}
      temperature.value: {printed: 180.1}
      temperature.u: {printed: 0.164}
      temperature.expanded: {printed: 0.3}
