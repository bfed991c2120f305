# A piston pipette, calibrated by weighing the water that it delivers. A first budget gives the density of air.
# Change the inputs, steps and rounding until they say what your own written method says.
format: 1
source: {citation: "Gravimetric calibration of a pipette, written for pytest-metrounc", short: "Pipette by weighing"}
procedures:
  pipette:
    title: Piston pipette by weighing
    inputs:
      nominal: {title: selected volume, choices: [10, 100, 1000], unit: µL}
      masses: {title: weighings, count: [4, 10], near: 0.997 * nominal, range: [-0.01 * nominal, 0.01 * nominal], scatter: [0, 0.003 * nominal], step: 0.001, unit: mg}
      balance: {title: "U of the balance, k = 2", range: [0.002, 0.05], step: 0.001, unit: mg}
      evaporation: {title: loss in a cycle, range: [0, 0.05], step: 0.001, unit: mg}
      water: {title: temperature of the water, range: [15, 27], step: 0.1, unit: °C}
      thermometer: {title: limit of its error, range: [0.05, 0.5], step: 0.01, unit: K}
      warming: {title: limit of the pipette's own warming, range: [0.5, 3], step: 0.1, unit: K}
      air: {title: temperature of the air, near: water, range: [-1, 1], step: 0.1, unit: °C}
      pressure: {range: [850, 1050], step: 1, unit: hPa}
      barometer: {title: limit of its error, range: [1, 15], step: 0.5, unit: hPa}
      humidity: {range: [30, 80], step: 1, unit: "%"}
    steps:
      # Densities are in mg/µL.
      air_density:
        model: (0.34848 * p - 0.009 * humidity * exp(0.061 * t)) / (273.15 + t) / 1000
        lines:
          p: {value: pressure, distribution: rectangular, half_width: barometer}
          t: {value: air, distribution: rectangular, half_width: 0.5}
      volume:
        # The density of water is that of Tanaka et al., Metrologia 38 (2001) 301.
        model: >-
          (weighing + scale + loss) * (1 - buoyancy / 8) * (1 - 2.4e-4 * (water + device - 20))
          / (0.99997495 * (1 - (tw - 3.983035)**2 * (tw + 301.797) / (522528.9 * (tw + 69.34881))) - buoyancy)
        lines:
          weighing: {readings: masses}
          scale: {distribution: normal, expanded: balance, k: 2, dof: 50}
          loss: {value: evaporation, distribution: rectangular, half_width: evaporation / 2}
          tw: {value: water, distribution: rectangular, half_width: thermometer}
          device: {distribution: rectangular, half_width: warming}
          buoyancy: {value: air_density.value, u: air_density.u}
        coverage: {p: 0.9545, dof: truncated}
      systematic: 100 * (volume.value - nominal) / nominal
      random: 100 * stdev(masses) / mean(masses)
      cmc: lookup(nominal, [0, 100, 1000], [0.02, 0.06, 0.4])
      reported: round_digits(max(volume.expanded, cmc), 2, "up")
    reports: [volume.value, systematic, random, reported]
