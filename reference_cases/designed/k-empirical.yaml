format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/k-empirical
    operation: k_empirical
    note: "The divisor is the plain sum u_a + u_b, not the root of the sum of squares."
    columns: [id, inputs.u_a, inputs.dof_a, inputs.u_b, inputs.k_b, inputs.p, expect.k]
    rows:
      - [equal-parts, 0.5, 9, 0.5, 1.65, 0.95, 1.9560785813991028]
      - [type-a-larger, 0.7, 4, 0.2, 1.65, 0.95, 2.5261239707093956]
      - [type-b-larger, 0.2, 4, 0.7, 1.65, 0.95, 1.9003211344883988]
      - [integers, 3, 5, 4, 2, 0.95, 2.2445350724155637]
      - [type-a-only, 0.37, 6, 0, 1.65, 0.95, 2.44691185114497]
      - [type-b-only, 0, 6, 0.37, 1.65, 0.95, 1.65]
      - [dof-1, 0.3, 1, 0.4, 1.9, 0.95, 6.531230601217731]
      - [fractional-dof, 0.3, 2.9, 0.4, 1.9, 0.95, 2.476616312471333]
      - [dof-0.5, 0.3, 0.5, 0.4, 1.9, 0.95, 71.61043149163794]
      - [dof-45, 0.3, 45, 0.4, 1.9, 0.95, 1.9489014523775057]
      - [infinite-dof, 0.3, inf, 0.4, 1.65, 0.95, 1.7828417076600231]
      - [dof-1e99, 0.3, 1e+99, 0.4, 1.65, 0.95, 1.7828417076600231]
      - [p-0.6827, 0.3, 7, 0.4, 1.18, 0.6827, 1.1357451002810648]
      - [p-0.99, 0.3, 7, 0.4, 1.71, 0.99, 2.4769214131502117]
      - [tiny, 2.3e-09, 4, 4.1e-09, 1.65, 0.95, 2.054816209680457]
      - [huge, 2300000000, 4, 4100000000, 1.65, 0.95, 2.054816209680457]

  - id: designed/k-empirical/refuse
    operation: k_empirical
    refuse: true
    columns: [id, inputs.u_a, inputs.dof_a, inputs.u_b, inputs.k_b, inputs.p]
    rows:
      - [both-u-zero, 0, 4, 0, 1.65, 0.95]
      - [negative-u-a, -0.3, 4, 0.4, 1.65, 0.95]
      - [negative-u-b, 0.3, 4, -0.4, 1.65, 0.95]
      - [dof-zero, 0.3, 0, 0.4, 1.65, 0.95]
      - [negative-k-b, 0.3, 4, 0.4, -1.65, 0.95]
      - [p-one, 0.3, 4, 0.4, 1.65, 1]
      - [p-as-percentage, 0.3, 4, 0.4, 1.65, 95]

  - id: designed/k-empirical
    operation: k_empirical
    columns: [id, inputs.u_a, inputs.dof_a, inputs.u_b, inputs.k_b, inputs.p, expect.k]
    rows:
      - [small-term/type-a, 0.004, 2, 1, 1.65, 0.95, 1.660568337568723]
      - [small-term/type-b, 2, 3, 0.0015, 1.65, 0.99, 5.837768483370829]
