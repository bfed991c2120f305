format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/type-b-dof-containment
    operation: type_b_dof_containment
    tags: [interpretation]
    note: "z is the two-sided normal quantile, and u_limit counts relative to the limit."
    columns: [id, inputs.limit, inputs.u_limit, inputs.p, inputs.u_p, expect.dof]
    rows:
      - [both-uncertain, 10, 1, 0.95, 0.02, 28.375344499026426]
      - [limit-only, 10, 1.5, 0.95, 0, 22.22222222222222]
      - [probability-only, 10, 0, 0.95, 0.02, 65.6087781323243]
      - [both-exact, 10, 0, 0.95, 0, inf]
      - [integers, 7, 2, 0.9, 0, 6.125]
      - [p-0.5, 0.04, 0.003, 0.5, 0.1, 8.32731377184679]
      - [p-0.6827, 2.5, 0.2, 0.6827, 0.05, 29.28314660033779]
      - [p-0.8, 2.5, 0.2, 0.8, 0.06, 20.668004026154186]
      - [p-0.99, 2.5, 0.2, 0.99, 0.004, 53.8595854672567]
      - [p-0.9973, 2.5, 0.2, 0.9973, 0.001, 63.987047665895346]
      - [poorly-known, 1.5, 1.1, 0.9, 0.08, 0.8426383939404002]
      - [well-known, 120, 0.9, 0.95, 0.001, 6639.900907422664]
      - [tiny, 4.7e-09, 6e-10, 0.95, 0.01, 27.469207300623516]
      - [huge, 4700000000, 600000000, 0.95, 0.01, 27.469207300623516]

  - id: designed/type-b-dof-containment/refuse
    operation: type_b_dof_containment
    refuse: true
    columns: [id, inputs.limit, inputs.u_limit, inputs.p, inputs.u_p]
    rows:
      - [limit-zero, 0, 1, 0.95, 0.02]
      - [limit-negative, -10, 1, 0.95, 0.02]
      - [negative-u-limit, 10, -1, 0.95, 0.02]
      - [negative-u-p, 10, 1, 0.95, -0.02]
      - [p-zero, 10, 1, 0, 0.02]
      - [p-one, 10, 1, 1, 0.02]
      - [p-as-percentage, 10, 1, 95, 0.02]
