format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/expanded-uncertainty
    operation: expanded_uncertainty
    note: "Nothing is rounded, and relative is a positive fraction, not a percentage."
    columns: [id, inputs.u_c, inputs.k, inputs.value, expect.expanded.value, expect.expanded.scale,
              expect.relative.value, expect.relative.scale]
    rows:
      - [k-2, 0.37, 2, ~, 0.74, ~, ~, ~]
      - [k-1, 0.37, 1, ~, 0.37, ~, ~, ~]
      - [fractional-k, 0.37, 2.776, ~, 1.02712, ~, ~, ~]
      - [k-below-one, 0.37, 0.6745, ~, 0.249565, ~, ~, ~]
      - [large-k, 0.37, 63.66, ~, 23.5542, ~, ~, ~]
      - [integers, 3, 2, 7, 6, ~, 0.8571428571428571, ~]
      - [with-value, 0.37, 2.13, 25.4, 0.7881, ~, 0.03102755905511811, ~]
      - [negative-value, 0.37, 2.13, -25.4, 0.7881, ~, 0.03102755905511811, ~]
      - [value-below-uncertainty, 0.37, 2, 0.05, 0.74, ~, 14.8, ~]
      - [many-digits, 0.123456789, 1.959964, 9.87654321, 0.241970861995596, ~, 0.02449954977674785, ~]
      - [tiny, 2.3e-09, 2.2, 4.7e-07, 5.06e-09, ~, 0.01076595744680851, ~]
      - [huge, 2300000000, 3, 470000000000, 6900000000, ~, 0.014680851063829787, ~]
      - [tiny-against-huge, 2.3e-09, 2, 4700000000.0, 4.6e-09, ~, 9.787234042553192e-19, ~]
      - [no-uncertainty, 0, 2, 5, 0, 1, 0, 1]

  - id: designed/expanded-uncertainty/refuse
    operation: expanded_uncertainty
    refuse: true
    columns: [id, inputs.u_c, inputs.k]
    rows:
      - [negative-u, -0.37, 2]
      - [k-zero, 0.37, 0]
      - [k-negative, 0.37, -2]

  - id: designed/expanded-uncertainty/negative-correction
    operation: expanded_uncertainty
    inputs:
      u_c: 0.013
      k: 2.09
      value: -0.4
    expect:
      expanded: 0.02717
      relative: 0.067925
