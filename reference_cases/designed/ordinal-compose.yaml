format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/ordinal-compose/two-levels
    operation: ordinal_compose
    inputs:
      observed: [0.35, 0.65]
      matrix:
        - [0.93, 0.07]
        - [0.21, 0.79]
    expect:
      result: [0.35, 0.65]
      mode: 2
      span: 2

  - id: designed/ordinal-compose/three-levels
    operation: ordinal_compose
    inputs:
      observed: [0.55, 0.33, 0.12]
      matrix:
        - [0.7, 0.25, 0.05]
        - [0.1, 0.6, 0.3]
        - [0, 0.15, 0.85]
    expect:
      result: [0.55, 0.33, 0.15]
      mode: 1
      span: 3

  - id: designed/ordinal-compose/four-levels
    operation: ordinal_compose
    inputs:
      observed: [0.02, 0.13, 0.58, 0.27]
      matrix:
        - [0.6, 0.3, 0.1, 0]
        - [0.05, 0.8, 0.15, 0]
        - [0, 0.35, 0.45, 0.2]
        - [0, 0, 0.08, 0.92]
    expect:
      result: [0.13, 0.15, 0.45, 0.27]
      mode: 3
      span: 4

  - id: designed/ordinal-compose/single-reading
    operation: ordinal_compose
    note: "The result is a column of the matrix, not a row."
    inputs:
      observed: [0, 1, 0, 0]
      matrix:
        - [0.6, 0.3, 0.1, 0]
        - [0.05, 0.8, 0.15, 0]
        - [0, 0.35, 0.45, 0.2]
        - [0, 0, 0.08, 0.92]
    expect:
      result: [0.3, 0.8, 0.35, 0]
      mode: 2
      span: 3

  - id: designed/ordinal-compose/single-reading-at-the-top
    operation: ordinal_compose
    inputs:
      observed: [0, 0, 0, 1]
      matrix:
        - [0.6, 0.3, 0.1, 0]
        - [0.05, 0.8, 0.15, 0]
        - [0, 0.35, 0.45, 0.2]
        - [0, 0, 0.08, 0.92]
    expect:
      result: [0, 0, 0.2, 0.92]
      mode: 4
      span: 2

  - id: designed/ordinal-compose/single-reading-at-the-bottom
    operation: ordinal_compose
    inputs:
      observed: [1, 0, 0]
      matrix:
        - [0.7, 0.25, 0.05]
        - [0.1, 0.6, 0.3]
        - [0, 0.15, 0.85]
    expect:
      result: [0.7, 0.1, 0]
      mode: 1
      span: 2

  - id: designed/ordinal-compose/ideal-scale
    operation: ordinal_compose
    inputs:
      observed: [0.2, 0.1, 0.7]
      matrix:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
    expect:
      result: [0.2, 0.1, 0.7]
      mode: 3
      span: 3

  - id: designed/ordinal-compose/integers
    operation: ordinal_compose
    note: The scale moves the mode.
    inputs:
      observed: [0, 0, 1]
      matrix:
        - [0, 1, 0]
        - [0, 0, 1]
        - [1, 0, 0]
    expect:
      result: [0, 1, 0]
      mode: 2
      span: 1

  - id: designed/ordinal-compose/gap-in-the-result
    operation: ordinal_compose
    note: The span counts the empty level in between.
    inputs:
      observed: [0, 0.3, 0, 0.7, 0]
      matrix:
        - [1, 0, 0, 0, 0]
        - [0, 1, 0, 0, 0]
        - [0, 0, 1, 0, 0]
        - [0, 0, 0, 1, 0]
        - [0, 0, 0, 0, 1]
    expect:
      result: [0, 0.3, 0, 0.7, 0]
      mode: 4
      span: 3

  - id: designed/ordinal-compose/tied-peaks
    operation: ordinal_compose
    note: The lower of two equal peaks is the mode.
    inputs:
      observed: [0.1, 0.45, 0.45]
      matrix:
        - [0.7, 0.25, 0.05]
        - [0.1, 0.6, 0.3]
        - [0, 0.15, 0.85]
    expect:
      result: [0.25, 0.45, 0.45]
      mode: 2
      span: 3

  - id: designed/ordinal-compose/nearly-tied-peaks
    operation: ordinal_compose
    inputs:
      observed: [0.1, 0.4499, 0.4501]
      matrix:
        - [0.7, 0.25, 0.05]
        - [0.1, 0.6, 0.3]
        - [0, 0.15, 0.85]
    expect:
      result: [0.25, 0.4499, 0.4501]
      mode: 3
      span: 3

  - id: designed/ordinal-compose/memberships
    operation: ordinal_compose
    note: "Memberships need not add up to 1, and the result is not normalised."
    inputs:
      observed: [0.4, 1, 0.75, 0]
      matrix:
        - [0.6, 0.3, 0.1, 0]
        - [0.05, 0.8, 0.15, 0]
        - [0, 0.35, 0.45, 0.2]
        - [0, 0, 0.08, 0.92]
    expect:
      result: [0.4, 0.8, 0.45, 0.08]
      mode: 2
      span: 4

  - id: designed/ordinal-compose/tiny-membership
    operation: ordinal_compose
    note: "A small membership is not zero, and counts in the span."
    inputs:
      observed: [1e-9, 0, 0.999999999]
      matrix:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
    expect:
      result: [1e-9, 0, 0.999999999]
      mode: 3
      span: 3

  - id: designed/ordinal-compose/long
    operation: ordinal_compose
    note: Only the last three of twelve levels are observed.
    inputs:
      observed: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0.1, 0.25, 0.65]
      matrix:
        - [0.83, 0.14, 0.03, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        - [0.17, 0.43, 0.27, 0.13, 0, 0, 0, 0, 0, 0, 0, 0]
        - [0, 0.1, 0.67, 0.04, 0.19, 0, 0, 0, 0, 0, 0, 0]
        - [0, 0, 0.02, 0.51, 0.16, 0.31, 0, 0, 0, 0, 0, 0]
        - [0, 0, 0, 0.19, 0.44, 0.08, 0.29, 0, 0, 0, 0, 0]
        - [0, 0, 0, 0, 0.05, 0.79, 0.11, 0.05, 0, 0, 0, 0]
        - [0, 0, 0, 0, 0, 0.12, 0.48, 0.34, 0.06, 0, 0, 0]
        - [0, 0, 0, 0, 0, 0, 0.06, 0.57, 0.21, 0.16, 0, 0]
        - [0, 0, 0, 0, 0, 0, 0, 0.18, 0.2, 0.11, 0.51, 0]
        - [0, 0, 0, 0, 0, 0, 0, 0, 0.04, 0.63, 0.11, 0.22]
        - [0, 0, 0, 0, 0, 0, 0, 0, 0, 0.02, 0.66, 0.32]
        - [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.25, 0.75]
    expect:
      result: [0, 0, 0, 0, 0, 0, 0, 0.1, 0.25, 0.22, 0.32, 0.65]
      mode: 12
      span: 5

  - id: designed/ordinal-compose/refuse
    operation: ordinal_compose
    refuse: true
    columns: [id, inputs.observed, inputs.matrix]
    rows:
      - [not-square, [0.5, 0.25, 0.25], [[0.8, 0.2, 0], [0.1, 0.8, 0.1]]]
      - [ragged, [0.5, 0.5], [[0.8, 0.2], [1]]]
      - [negative-probability, [0.5, 0.25, 0.25], [[0.6, 0.6, -0.2], [0.2, 0.4, 0.4], [0.2, 0, 0.8]]]
      - [percentages, [0.5, 0.5], [[90, 10], [20, 80]]]
      - [too-few-observed, [1], [[0.93, 0.07], [0.21, 0.79]]]
      - [too-many-observed, [0.5, 0.3, 0.2], [[0.93, 0.07], [0.21, 0.79]]]
      - [negative-membership, [-0.2, 0.9], [[0.93, 0.07], [0.21, 0.79]]]
      - [membership-above-one, [1.2, 0.3], [[0.93, 0.07], [0.21, 0.79]]]

  - id: designed/ordinal-compose/tied-peaks-apart
    operation: ordinal_compose
    inputs:
      observed: [0.5, 0, 0.5]
      matrix: [[0.75, 0.25, 0], [0.25, 0.5, 0.25], [0, 0.25, 0.75]]
    expect:
      result: [0.5, 0.25, 0.5]
      mode: 1
      span: 3

  - id: designed/ordinal-compose
    operation: ordinal_compose
    columns: [id, inputs.observed, inputs.matrix, expect.result, expect.mode, expect.span]
    rows:
      - [small-probabilities/two-levels, [0.006, 0.994], [[0.995, 0.005], [0.008, 0.992]], [0.006, 0.992], 2, 2]
      - [small-probabilities/three-levels, [0.7, 0.295, 0.005], [[0.9, 0.094, 0.006], [0.004, 0.9,
         0.096], [0, 0.007, 0.993]], [0.7, 0.295, 0.007], 1, 3]
