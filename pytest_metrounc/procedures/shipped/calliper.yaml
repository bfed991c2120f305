# A calliper, set on gauge blocks. Two rectangular terms often dominate, and then k is not 2.
# Change the inputs, steps and rounding until they say what your own written method says.
format: 1
source: {citation: "Calibration of a calliper, after EA-4/02 M:2022, S10", short: "Calliper, after EA-4/02 S10"}
procedures:
  calliper:
    title: Calliper against gauge blocks
    inputs:
      interval: {title: scale interval, choices: [10, 20, 50], unit: µm}
      block: {title: length of the gauge block, range: [500, 300000], step: 500, unit: µm}
      indication: {near: block, range: [-150, 150], step: interval, unit: µm}
      tolerance: {title: tolerance of the block, range: [0.2, 5], step: 0.1, unit: µm}
      gradient: {title: limit of the difference in temperature, range: [0.2, 4], step: 0.1, unit: K}
      mechanical: {title: "limit for force, Abbe error and the jaws", range: [2, 60], step: 1, unit: µm}
    steps:
      error:
        model: indication - standard + block * 11.5e-6 * temperature + display + jaws
        lines:
          standard: {value: block, distribution: rectangular, half_width: tolerance}
          temperature: {distribution: rectangular, half_width: gradient}
          display: {distribution: rectangular, half_width: interval / 2}
          jaws: {distribution: rectangular, half_width: mechanical}
        coverage: {p: 0.95, method: dominant}
      # The certificate is in millimetres.
      printed_error: text(error.value / 1000, 2)
      printed_u: text(error.expanded / 1000, 2, "up")
    reports: [printed_error, printed_u]
cases:
  - id: calliper/ea-4-02-s10
    operation: calliper
    where: S10; the figures are second-hand
    inputs: {interval: 50, block: 150000, indication: 150100, tolerance: 0.8, gradient: 2, mechanical: 50}
    expect:
      error.u: {printed: 32}
      error.k: {printed: 1.83}
      printed_error: "0.10"
      printed_u: "0.06"
