format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/decision
    operation: decision
    columns: [id, inputs.value, inputs.expanded, inputs.guard_factor, inputs.rule, inputs.lower, inputs.upper,
           expect.statement]
    rows:
      - [four-way/upper/pass, 10.73, 0.24, 1, four_way, 9, 11, pass]
      - [four-way/upper/conditional-pass, 10.79, 0.24, 1, four_way, 9, 11, conditional_pass]
      - [four-way/upper/conditional-fail, 11.21, 0.24, 1, four_way, 9, 11, conditional_fail]
      - [four-way/upper/fail, 11.27, 0.24, 1, four_way, 9, 11, fail]
      - [four-way/lower/pass, 9.27, 0.24, 1, four_way, 9, 11, pass]
      - [four-way/lower/conditional-pass, 9.21, 0.24, 1, four_way, 9, 11, conditional_pass]
      - [four-way/lower/conditional-fail, 8.79, 0.24, 1, four_way, 9, 11, conditional_fail]
      - [four-way/lower/fail, 8.73, 0.24, 1, four_way, 9, 11, fail]
      - [four-way/just-inside, 10.98, 0.24, 1, four_way, 9, 11, conditional_pass]
      - [four-way/just-outside, 11.02, 0.24, 1, four_way, 9, 11, conditional_fail]
      - [four-way/wide-band, 10.7, 0.24, 1.5, four_way, ~, 11, conditional_pass]
      - [four-way/bands-overlap, 10, 1.3, 1, four_way, 9, 11, conditional_pass]
      - [binary/upper/pass, 10.73, 0.24, 1, binary, 9, 11, pass]
      - [binary/upper/fail, 10.79, 0.24, 1, binary, 9, 11, fail]
      - [binary/lower/pass, 9.27, 0.24, 1, binary, 9, 11, pass]
      - [binary/lower/fail, 9.21, 0.24, 1, binary, 9, 11, fail]
      - [binary/narrow-band, 10.78, 0.24, 0.83, binary, 9, 11, pass]
      - [binary/bands-overlap, 10, 1.3, 1, binary, 9, 11, fail]
      - [simple/pass, 10.98, 0.24, 0, binary, 9, 11, pass]
      - [simple/fail, 8.98, 0.24, 0, binary, 9, 11, fail]
      - [guarded-rejection/upper, 11.21, 0.24, -1, binary, 9, 11, pass]
      - [guarded-rejection/lower, 8.79, 0.24, -1, binary, 9, ~, pass]
      - [guarded-rejection/fail, 11.27, 0.24, -1, binary, ~, 11, fail]
      - [upper-only/negative-value, -3.1, 0.2, 1, binary, ~, 2, pass]
      - [upper-only/near-zero, 0.05, 0.2, 1, four_way, ~, 2, pass]
      - [lower-only, 512, 17, 1, four_way, 490, ~, pass]
      - [lower-limit-of-zero, 0.1, 0.3, 1, binary, 0, 5, fail]
      - [upper-limit-of-zero, 0.1, 0.3, 1, four_way, -5, 0, conditional_fail]
      - [negative, -20.25, 0.2, 1, four_way, -21, -20.1, conditional_pass]
      - [not-symmetric, -0.45, 0.1, 1, four_way, -0.2, 0.7, fail]
      - [wider-below, -2, 0.3, 1, binary, -3, 1, pass]
      - [integers, 8, 3, 1, four_way, 0, 10, conditional_pass]
      - [tiny, 3.1e-9, 6e-10, 1, four_way, 1e-9, 3.5e-9, conditional_pass]
      - [huge, 7.5e+9, 2e+8, 1, four_way, 6e+9, 7.4e+9, conditional_fail]
      - [large-offset/inside, 10000000.17, 0.05, 1, binary, 10000000.01, 10000000.3, pass]
      - [large-offset/outside, 10000000.33, 0.05, 1, four_way, 10000000.01, 10000000.3, conditional_fail]
      - [four-way/narrow-band, 10.91, 0.24, 0.5, four_way, 9, 11, conditional_pass]
      - [four-way/no-band, 10.91, 0.24, 0, four_way, 9, 11, pass]

  - id: designed/decision/refuse
    operation: decision
    refuse: true
    columns: [id, inputs.value, inputs.expanded, inputs.guard_factor, inputs.rule, inputs.lower, inputs.upper]
    rows:
      - [no-limit, 1, 0.1, 1, binary, ~, ~]
      - [crossed-limits, 1, 0.1, 1, binary, 2, 0]
      - [negative-uncertainty, 1, -0.1, 1, binary, 0, 2]
      - [four-way-with-a-negative-band, 1, 0.1, -1, four_way, 0, 2]
