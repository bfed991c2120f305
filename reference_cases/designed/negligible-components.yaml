format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/negligible-components
    operation: negligible_components
    columns: [id, inputs.u, expect.negligible]
    rows:
      - [one-component, [0.4], [false]]
      - [largest-first, [0.9, 0.2, 0.45], [false, true, false]]
      - [largest-last, [0.2, 0.45, 0.9], [true, false, false]]
      - [largest-between, [0.11, 0.31, 0.87, 0.05], [true, false, false, true]]
      - [all-equal, [0.2, 0.2, 0.2], [false, false, false]]
      - [exactly-a-third, [3, 1], [false, false]]
      - [just-below-a-third, [0.4332, 1.3], [true, false]]
      - [just-above-a-third, [0.4335, 1.3, 1.2], [false, false, false]]
      - [with-zero, [0, 0.7, 0.3], [true, false, false]]
      - [all-zero, [0, 0], [false, false]]
      - [integers, [2, 7, 3, 6], [true, false, false, false]]
      - [tiny, [1.1e-9, 4.7e-9, 1.7e-9], [true, false, false]]
      - [huge, [2.9e+9, 8.3e+9, 2.6e+9, 8.1e+9], [false, false, true, false]]

  - id: designed/negligible-components/refuse
    operation: negligible_components
    refuse: true
    columns: [id, inputs.u]
    rows:
      - [empty, []]
      - [negative, [0.4, -0.1]]
