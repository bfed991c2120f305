format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/round-result
    operation: round_result
    note: "With no rule, a tie goes away from zero."
    columns: [id, inputs.value, inputs.u, inputs.digits, expect.u, expect.value]
    rows:
      - [two-digits, 10.057624, 0.027341, 2, 0.027, 10.058]
      - [one-digit, 10.057624, 0.027341, 1, 0.03, 10.06]
      - [three-digits, 10.057624, 0.027361, 3, 0.0274, 10.0576]
      - [negative, -10.057624, 0.027841, 2, 0.028, -10.058]
      - [integers, 123456, 789, 1, 800, 123500]
      - [tens, 123456.7, 347.2, 2, 350, 123460]
      - [tiny, 4.73862e-07, 2.347e-09, 2, 2.3e-09, 4.739e-07]
      - [huge, 473862190000, 2347000000, 2, 2300000000, 473900000000]
      - [many-digits, 50000838.2461, 0.03166, 2, 0.032, 50000838.246]
      - [value-below-last-place, 0.004, 0.37, 2, 0.37, 0]
      - [value-zero, 0, 0.374, 2, 0.37, 0]
      - [u-a-power-of-ten, 3.14159, 0.001, 2, 0.001, 3.1416]
      - [u-one-thousand, 31415.9, 1000, 1, 1000, 31000]
      - [u-just-below-a-power-of-ten, 3.14159, 0.0994, 2, 0.099, 3.142]
      - [value-carries, 0.997, 0.1, 1, 0.1, 1]
      - [no-double-rounding, 2.3449, 0.1449, 2, 0.14, 2.34]
      - [tie-by-default, 2.125, 0.125, 2, 0.13, 2.13]
      - [tie-by-default-after-odd, 41.5, 3, 1, 3, 42]
      - [negative-tie-by-default-after-odd, -41.5, 3, 1, 3, -42]

  - id: designed/round-result/half-up
    operation: round_result
    note: "A tie is a tie in the decimal that was written, wherever the nearest double lies."
    inputs: {rule: half_up}
    columns: [id, inputs.value, inputs.u, inputs.digits, expect.u, expect.value]
    rows:
      - [binary-tie, 2.125, 0.125, 2, 0.13, 2.13]
      - [negative-tie, -0.125, 0.03, 1, 0.03, -0.13]
      - [decimal-tie-in-value, 1.005, 0.03, 1, 0.03, 1.01]
      - [decimal-tie-in-u, 7.3, 0.145, 2, 0.15, 7.3]
      - [just-below-tie, 2.1249999, 0.1249999, 2, 0.12, 2.12]
      - [integer-tie, 1250, 250, 1, 300, 1300]

  - id: designed/round-result/half-even
    operation: round_result
    note: Only an exact tie goes to the even digit.
    inputs: {rule: half_even}
    columns: [id, inputs.value, inputs.u, inputs.digits, expect.u, expect.value]
    rows:
      - [tie-after-even, 2.125, 0.125, 2, 0.12, 2.12]
      - [tie-after-odd, 2.375, 0.375, 2, 0.38, 2.38]
      - [negative-tie, -2.125, 0.03, 1, 0.03, -2.12]
      - [decimal-tie-after-odd, 2.675, 0.015, 1, 0.02, 2.68]
      - [decimal-tie-after-even, 2.345, 0.025, 1, 0.02, 2.34]
      - [just-above-tie, 2.1250001, 0.1250001, 2, 0.13, 2.13]
      - [integer-tie, 1250, 250, 1, 200, 1200]

  - id: designed/round-result/up
    operation: round_result
    note: "Only u is raised, and only when a non-zero digit is dropped."
    inputs: {rule: up}
    columns: [id, inputs.value, inputs.u, inputs.digits, expect.u, expect.value]
    rows:
      - [small-remainder, 10.0572, 0.02712, 2, 0.028, 10.057]
      - [nothing-dropped, 1.234, 0.07, 1, 0.07, 1.23]
      - [nothing-dropped-two-digits, 1.234, 0.56, 2, 0.56, 1.23]
      - [far-digit, 1.234, 0.0700001, 1, 0.08, 1.23]
      - [negative-value, -10.0572, 0.02712, 2, 0.028, -10.057]
      - [tie-in-value, 2.125, 0.121, 2, 0.13, 2.13]
      - [integers, 123446, 701, 1, 800, 123400]
      - [tiny, 4.73842e-07, 2.301e-09, 2, 2.4e-09, 4.738e-07]

  - id: designed/round-result/u-carries
    operation: round_result
    note: >-
      u rounds up to a power of ten, so its last digit, and the end of the value, move one place to the left.
    columns: [id, inputs.value, inputs.u, inputs.digits, inputs.rule, expect.u, expect.value]
    rows:
      - [two-digits, 3.14159, 0.0996, 2, ~, 0.1, 3.14]
      - [one-digit, 27.46, 0.96, 1, ~, 1, 27]
      - [rounded-up, 3.14159, 0.0991, 2, up, 0.1, 3.14]

  - id: designed/round-result/refuse
    operation: round_result
    refuse: true
    columns: [id, inputs.value, inputs.u, inputs.digits]
    rows:
      - [negative-u, 1.234, -0.05, 2]
      - [no-digits, 1.234, 0.05, 0]
      - [negative-digits, 1.234, 0.05, -1]
      - [fractional-digits, 1.234, 0.05, 1.5]
      - [infinite-u, 1.234, inf, 2]

  - id: designed/round-result/negative-tie-in-whole-units
    operation: round_result
    inputs:
      value: -40.5
      u: 3
      digits: 1
    expect:
      u: 3
      value: -41

  - id: designed/round-result/negative-value-carries
    operation: round_result
    inputs:
      value: -99.996
      u: 0.12
      digits: 2
    expect:
      u: 0.12
      value: -100

  - id: designed/round-result
    operation: round_result
    columns: [id, inputs.value, inputs.u, inputs.digits, inputs.rule, expect.u, expect.value]
    rows:
      - [u-carries/one-digit-with-the-value, 9.64, 0.96, 1, ~, 1, 10]
      - [u-carries/one-digit-negative, -0.4372, 0.0097, 1, ~, 0.01, -0.44]
      - [u-carries/one-digit-tens, 1234, 97, 1, ~, 100, 1200]
      - [u-carries/one-digit-rounded-up, 5.678, 0.091, 1, up, 0.1, 5.7]
