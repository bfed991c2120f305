# Sodium hydroxide, standardised against potassium hydrogen phthalate.
# Change the inputs, steps and rounding until they say what your own written method says.
format: 1
source: {citation: "Standardising sodium hydroxide, after Eurachem/CITAC QUAM:2012, A2", short: "Titration, after QUAM A2"}
procedures:
  titration:
    title: Standardisation of sodium hydroxide
    inputs:
      gross: {title: container with the phthalate, range: [20, 80], step: 0.0001, unit: g}
      tare: {title: container without it, near: gross, range: [-0.8, -0.2], step: 0.0001, unit: g}
      linearity: {title: limit of the balance's linearity, range: [0.05, 0.6], step: 0.01, unit: mg}
      purity: {range: [0.998, 1], step: 0.0001}
      purity_limit: {range: [0.0001, 0.001], step: 0.0001}
      titre: {title: volume of hydroxide, range: [10, 40], step: 0.01, unit: mL}
      burette: {title: tolerance of the burette, range: [0.01, 0.06], step: 0.01, unit: mL}
      room: {title: "range of temperature at 95 %", range: [0.5, 5], step: 0.1, unit: K}
      repeatability: {title: relative standard deviation, range: [0.0001, 0.002], step: 0.0001}
    steps:
      concentration:
        model: 1000 * mass * pure / (molar_mass * (calibration + warmth)) * repeat
        lines:
          # The linearity counts twice: once for each weighing.
          mass: {value: gross - tare, u: sqrt(2) * linearity / 1000 / sqrt(3)}
          pure: {value: purity, distribution: rectangular, half_width: purity_limit}
          molar_mass: {value: 204.2212, u: 0.0038}
          calibration: {value: titre, distribution: triangular, half_width: burette}
          warmth: {distribution: normal, expanded: titre * 2.1e-4 * room, k: 1.96}
          repeat: {value: 1, u: repeatability}
        coverage: {k: 2}
      reported: round_digits(concentration.expanded, 2)
    reports: [concentration.value, reported]
cases:
  - id: titration/quam-a2
    operation: titration
    where: A2; the figures are second-hand
    note: The guide rounds its components before it combines them, so its u is left out.
    inputs: {gross: 60.5450, tare: 60.1562, linearity: 0.15, purity: 1, purity_limit: 0.0005, titre: 18.64, burette: 0.03, room: 3, repeatability: 0.0005}
    expect:
      concentration.value: {printed: 0.102136}
      concentration.expanded: {printed: 0.0002}
