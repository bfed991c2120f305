format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/permissible-uncertainty
    operation: permissible_uncertainty
    columns: [id, inputs.instrument_limit, inputs.expanded, expect.expanded_max, expect.adequate]
    rows:
      - [limit-alone, 0.5, ~, 0.16666666666666666, ~]
      - [integer, 7, ~, 2.3333333333333335, ~]
      - [well-within, 0.73, 0.11, 0.24333333333333335, true]
      - [far-beyond, 0.73, 0.52, 0.24333333333333335, false]
      - [on-the-limit, 3, 1, 1, true]
      - [on-a-small-limit, 0.75, 0.25, 0.25, true]
      - [just-within, 1.3, 0.4332, 0.43333333333333335, true]
      - [just-beyond, 1.3, 0.4335, 0.43333333333333335, false]
      - [no-uncertainty, 2.2, 0, 0.7333333333333333, true]
      - [tiny, 4.1e-9, 1.5e-9, 1.3666666666666667e-09, false]
      - [huge, 8.3e+9, 2.6e+9, 2766666666.6666665, true]

  - id: designed/permissible-uncertainty/refuse
    operation: permissible_uncertainty
    refuse: true
    columns: [id, inputs.instrument_limit, inputs.expanded]
    rows:
      - [zero-limit, 0, ~]
      - [negative-limit, -0.6, ~]
      - [negative-expanded, 0.6, -0.1]
