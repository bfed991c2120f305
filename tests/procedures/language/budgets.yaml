# Between them, these procedures use every form of a line, of a budget and of its coverage.
format: 1
source: {citation: Written for the tests}
procedures:
  every_line:
    inputs:
      readings: {count: [2, 8], range: [-10, 10], scatter: [0, 1], step: 0.01}
      a: {range: [0.01, 2], step: 0.01}
      b: {range: [0.01, 2], step: 0.01}
      slope: {range: [-3, 3], step: 0.1}
    steps:
      total:
        lines:
          repeated: {readings: readings, sensitivity: slope}
          plain: {value: b, u: a / 3, dof: 7.5}
          flat: {value: 2, distribution: rectangular, half_width: a, sensitivity: -0.5}
          limits: {value: 1, distribution: rectangular, lower: 1 - b, upper: 1 + b}
          peaked: {distribution: triangular, half_width: b, dof: inf}
          cycling: {distribution: arcsine, half_width: a / 2}
          sloped: {distribution: trapezoidal, half_width: b, beta: 0.4}
          vague: {distribution: curvilinear_trapezoid, half_width: a, d: a / 4}
          quoted: {distribution: normal, expanded: a, k: 2.5, dof: 30}
          likely: {distribution: normal, expanded: b, p: 0.99}
          few: {distribution: student_t, expanded: b, p: 0.95, dof: 4}
        coverage: {p: 0.99}
      share: total.flat.contribution / total.u + total.repeated.c * total.plain.u
    reports: [total.value, total.expanded]
  chained:
    inputs:
      voltage: {range: [1, 10], step: 0.001}
      current: {range: [0.01, 0.1], step: 0.0001}
      phase: {range: [-1.2, 1.2], step: 0.01}
      r: {range: [-0.9, 0.9], step: 0.1}
      heating: {count: [3, 5], range: [0, 4], scatter: [0.01, 0.5], step: 0.001}
    steps:
      resistance:
        model: voltage / current * cos(angle)
        lines:
          voltage: {value: voltage + 0.002, u: 0.003 * voltage}
          current: {value: current, distribution: rectangular, half_width: 0.0002}
          angle: {value: phase, u: 0.004}
        correlations:
          - {first: voltage, second: current, r: r}
          - {first: angle, second: voltage, r: -0.3}
        coverage: {k: 2 + abs(r)}
      warm:
        model: cold * (1 + 0.004 * rise) + leads * voltage
        lines:
          cold: {value: resistance.value, u: resistance.u}
          rise: {readings: heating}
          leads: {value: 0.01, u: 0.02, dof: 12, sensitivity: 1.5}
        coverage: {p: 0.95, dof: truncated}
      twice:
        lines:
          first: {value: warm.value, u: warm.u, dof: warm.dof, sensitivity: 2}
          second: {u: resistance.expanded / resistance.k}
    reports: [warm.value, warm.expanded]
  shaped:
    inputs:
      a: {range: [0.1, 3], step: 0.1}
      b: {range: [0.1, 3], step: 0.01}
      readings: {count: [4, 6], range: [0, 1], scatter: [0, 1], step: 0.01}
    steps:
      mixed:
        model: 2 * flat - peaked + noise
        lines:
          flat: {distribution: rectangular, half_width: a}
          peaked: {distribution: triangular, half_width: b}
          noise: {u: 0.3}
        coverage: {p: 0.95, method: exact}
      tailed:
        lines:
          flat: {distribution: rectangular, half_width: a}
          repeated: {readings: readings}
        coverage: {p: 0.95, method: exact}
      by_rule:
        model: 2 * flat - other + repeated
        lines:
          flat: {distribution: rectangular, half_width: a}
          other: {distribution: rectangular, half_width: b}
          repeated: {readings: readings}
        coverage: {p: 0.99, method: dominant}
    reports: [by_rule.expanded]
