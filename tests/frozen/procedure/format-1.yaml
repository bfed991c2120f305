format: 1
source: {citation: "CP-07, issue 3: thermometers by comparison (an example)", short: CP-07}
procedures:
  thermometer:
    title: Digital thermometer against a reference
    inputs:
      resolution: {choices: [0.01, 0.1], unit: °C}
      medium: {choices: [oil, air]}
      certificate: {title: "U of the reference, k = 2", range: [0.01, 0.05], step: 0.001, unit: °C}
      reference: {count: 5, range: [-20, 150], scatter: [0, 0.03], step: 0.001, unit: °C}
      indication: {count: [3, 10], near: mean(reference), range: [-0.5, 0.5], scatter: [0, 0.08], step: resolution, unit: °C}
    steps:
      uniformity: if(medium == "oil", 0.01, 0.05)
      error:
        model: shown + display - (standard + calibration + gradient)
        lines:
          shown: {readings: indication}
          display: {distribution: rectangular, half_width: resolution / 2}
          standard: {readings: reference}
          calibration: {distribution: normal, expanded: certificate, k: 2}
          gradient: {distribution: rectangular, half_width: uniformity, dof: 50}
        coverage: {p: 0.9545, dof: truncated}
      cmc: lookup(mean(reference), [-30, 0, 100], [0.05, 0.03, 0.06])
      reported: round_digits(max(error.expanded, cmc), 2, "up")
    draws: 1
    reports: [error.value, reported]
cases:
  - id: thermometer/by-hand
    operation: thermometer
    note: The readings are equal, so u² = 0.05²/3 + 0.01² + 0.01²/3, and k is 2.00.
    inputs:
      resolution: 0.1
      medium: oil
      certificate: 0.02
      reference: [50.02, 50.02, 50.02, 50.02, 50.02]
      indication: [50.2, 50.2, 50.2]
    expect:
      error.value: 0.18
      error.u: {printed: 0.0311}
      reported: 0.063
  - id: thermometer/with-a-range
    operation: thermometer
    inputs: {resolution: 0.1, medium: oil, certificate: 0.02, reference: [50, 50, 50, 50, 50], indication: [50, 50, 50]}
    expect:
      error.u: {value: 0.031091263510296, range: {low: 0.031, high: 0.0312, reason: a rounded divisor}}
