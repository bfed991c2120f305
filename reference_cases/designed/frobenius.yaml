format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/frobenius/two-levels
    operation: frobenius
    inputs:
      matrix:
        - [0.93, 0.07]
        - [0.21, 0.79]
    expect:
      g: 0.0245
      norm: 0.31304951684997057

  - id: designed/frobenius/three-levels
    operation: frobenius
    inputs:
      matrix:
        - [0.7, 0.25, 0.05]
        - [0.1, 0.6, 0.3]
        - [0, 0.15, 0.85]
    expect:
      g: 0.07666666666666666
      norm: 0.6782329983125268

  - id: designed/frobenius/four-levels
    operation: frobenius
    inputs:
      matrix:
        - [0.6, 0.3, 0.1, 0]
        - [0.05, 0.8, 0.15, 0]
        - [0, 0.35, 0.45, 0.2]
        - [0, 0, 0.08, 0.92]
    expect:
      g: 0.10035
      norm: 0.8959910713840847

  - id: designed/frobenius/full-five-levels
    operation: frobenius
    inputs:
      matrix:
        - [0.59, 0.18, 0.1, 0.13, 0]
        - [0.13, 0.51, 0.16, 0.08, 0.12]
        - [0.37, 0.11, 0.11, 0.11, 0.3]
        - [0.08, 0.11, 0.14, 0.55, 0.12]
        - [0.2, 0.15, 0.41, 0.03, 0.21]
    expect:
      g: 0.26846
      norm: 1.6384749006316819

  - id: designed/frobenius/ideal
    operation: frobenius
    inputs:
      matrix:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
    expect:
      g: {value: 0, scale: 1}
      norm: {value: 0, scale: 1}

  - id: designed/frobenius/reversed
    operation: frobenius
    note: Every level is always mistaken.
    inputs:
      matrix:
        - [0, 0, 0, 1]
        - [0, 0, 1, 0]
        - [0, 1, 0, 0]
        - [1, 0, 0, 0]
    expect:
      g: 1
      norm: 2.8284271247461903

  - id: designed/frobenius/cyclic-shift
    operation: frobenius
    inputs:
      matrix:
        - [0, 1, 0]
        - [0, 0, 1]
        - [1, 0, 0]
    expect:
      g: 1
      norm: 2.449489742783178

  - id: designed/frobenius/uninformative
    operation: frobenius
    inputs:
      matrix:
        - [0.25, 0.25, 0.25, 0.25]
        - [0.25, 0.25, 0.25, 0.25]
        - [0.25, 0.25, 0.25, 0.25]
        - [0.25, 0.25, 0.25, 0.25]
    expect:
      g: 0.375
      norm: 1.7320508075688772

  - id: designed/frobenius/always-the-first-level
    operation: frobenius
    inputs:
      matrix:
        - [1, 0, 0]
        - [1, 0, 0]
        - [1, 0, 0]
    expect:
      g: 0.6666666666666666
      norm: 2

  - id: designed/frobenius/errs-upwards-only
    operation: frobenius
    inputs:
      matrix:
        - [0.7, 0.2, 0.1]
        - [0, 0.6, 0.4]
        - [0, 0, 1]
    expect:
      g: 0.07666666666666666
      norm: 0.6782329983125268

  - id: designed/frobenius/nearly-ideal
    operation: frobenius
    note: Needs double precision.
    inputs:
      matrix:
        - [0.99999, 1e-5]
        - [3e-5, 0.99997]
    expect:
      g: 5e-10
      norm: 4.4721359549995795e-5

  - id: designed/frobenius/tiny
    operation: frobenius
    inputs:
      matrix:
        - [0.999999999, 1e-9]
        - [3e-9, 0.999999997]
    expect:
      g:
        value: 5e-18
        floor:
          abs: 4.5e-25
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      norm:
        value: 4.4721359549995795e-9
        floor:
          abs: 2e-16
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/frobenius/long
    operation: frobenius
    note: Only the last two of twelve levels are ever mistaken.
    inputs:
      matrix:
        - [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        - [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        - [0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        - [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0]
        - [0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0]
        - [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0]
        - [0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0]
        - [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0]
        - [0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0]
        - [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0]
        - [0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2, 0.7, 0.1]
        - [0, 0, 0, 0, 0, 0, 0, 0, 0, 0.15, 0.3, 0.55]
    expect:
      g: 0.018958333333333334
      norm: 0.6745368781616021

  - id: designed/frobenius/refuse
    operation: frobenius
    refuse: true
    columns: [id, inputs.matrix]
    rows:
      - [not-square, [[0.8, 0.2, 0], [0.1, 0.8, 0.1]]]
      - [ragged, [[0.8, 0.2], [1]]]
      - [negative-probability, [[0.6, 0.6, -0.2], [0.2, 0.4, 0.4], [0.2, 0, 0.8]]]
      - [percentages, [[90, 10], [20, 80]]]
      - [empty, []]

  - id: designed/frobenius
    operation: frobenius
    columns: [id, inputs.matrix, expect.g, expect.norm]
    rows:
      - [small-probabilities/two-levels, [[0.995, 0.005], [0.008, 0.992]], 4.45e-05, 0.013341664064126334]
      - [small-probabilities/three-levels, [[0.9, 0.094, 0.006], [0.004, 0.9, 0.096], [0, 0.007, 0.993]],
           0.006367, 0.19545331923505418]
