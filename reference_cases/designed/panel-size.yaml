format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/panel-size
    operation: panel_size
    note: The step rows lie 5 parts in 10 000 either side of an error at which the size changes.
    columns: [id, inputs.error, inputs.p, expect.experts]
    rows:
      - [huge-error, 1e+9, 0.95, 2]
      - [error-20/p-0.95, 20, 0.95, 2]
      - [error-3/p-0.95, 3, 0.95, 3]
      - [error-2/p-0.99, 2, 0.99, 6]
      - [error-1/p-0.9, 1, 0.9, 5]
      - [error-1/p-0.99, 1, 0.99, 11]
      - [error-0.8/p-0.6827, 0.8, 0.6827, 3]
      - [error-0.5/p-0.95, 0.5, 0.95, 18]
      - [error-0.5/p-0.9973, 0.5, 0.9973, 41]
      - [error-0.3/p-0.8, 0.3, 0.8, 20]
      - [error-0.2/p-0.9545, 0.2, 0.9545, 103]
      - [error-0.1/p-0.99, 0.1, 0.99, 668]
      - [error-0.06/p-0.95, 0.06, 0.95, 1070]
      - [first-step/just-above, 8.9891, 0.95, 2]
      - [first-step/just-below, 8.9802, 0.95, 3]
      - [middle-step/just-above, 0.62016, 0.9, 9]
      - [middle-step/just-below, 0.61954, 0.9, 10]
      - [late-step/just-above, 0.40154, 0.99, 45]
      - [late-step/just-below, 0.40114, 0.99, 46]

  - id: designed/panel-size/refuse
    operation: panel_size
    refuse: true
    columns: [id, inputs.error, inputs.p]
    rows:
      - [zero-error, 0, 0.95]
      - [negative-error, -0.5, 0.95]
      - [p-zero, 0.5, 0]
      - [p-one, 0.5, 1]
      - [p-as-a-percentage, 0.5, 95]
      - [p-negative, 0.5, -0.95]

  - id: designed/panel-size/with-s
    operation: panel_size
    columns: [id, inputs.error, inputs.p, inputs.s, expect.experts]
    rows:
      - [wide-scatter, 1, 0.95, 1.7, 14]
      - [narrow-scatter, 0.2, 0.9, 0.35, 11]
      - [integers, 2, 0.99, 3, 19]
      - [tiny, 3e-9, 0.95, 4e-9, 10]

  - id: designed/panel-size/refuse
    operation: panel_size
    refuse: true
    columns: [id, inputs.error, inputs.p, inputs.s]
    rows:
      - [zero-s, 1, 0.95, 0]
      - [negative-s, 1, 0.95, -2]
