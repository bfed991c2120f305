format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/z-prime
    operation: z_prime
    columns: [id, inputs.x, inputs.assigned, inputs.sigma, inputs.u_assigned, expect.z, expect.signal]
    rows:
      - [acceptable, 10.3, 10.1, 0.25, 0.1, 0.7427813527082074, acceptable]
      - [zero, 5, 5, 0.3, 0.1, 0, acceptable]
      - [below-two, 11.9, 10, 0.8, 0.6, 1.9, acceptable]
      - [above-two, 12.1, 10, 0.8, 0.6, 2.1, warning]
      - [below-three, 12.9, 10, 0.8, 0.6, 2.9, warning]
      - [above-three, 13.1, 10, 0.8, 0.6, 3.1, action]
      - [negative-warning, 7.7, 10, 0.8, 0.6, -2.3, warning]
      - [negative-action, -4.2, -1.1, 0.7, 0.3, -4.0704994186514, action]
      - [integers, 57, 50, 3, 1, 2.2135943621178655, warning]
      - [exact-assigned, 10.7, 10, 0.5, 0, 1.4, acceptable]
      - [small-u, 11.2, 10, 0.7, 0.03, 1.7127135356874337, acceptable]
      - [negligible-u, 8.4, 10, 0.7, 0.2, -2.1977690231790246, warning]
      - [u-dominates, 10.9, 10, 0.1, 0.7, 1.2727922061357855, acceptable]
      - [zero-assigned, -0.31, 0, 0.2, 0.1, -1.3863621460498696, acceptable]
      - [tiny, 3.1e-09, 2.2e-09, 3.0e-10, 2.0e-10, 2.496150883013531, warning]
      - [huge-integers, 31000000000, 22000000000, 5000000000, 4000000000, 1.4055638569974547, acceptable]
      - [offset, 1000.0123, 1000.0088, 0.002, 0.001, 1.5652475842498528, acceptable]
      - [offset-negative, -25000.31, -25000.17, 0.04, 0.03, -2.8, warning]
      - [higher-offset, 100000.37, 100000.12, 0.06, 0.03, 3.7267799624996494, action]

  - id: designed/z-prime/refuse
    operation: z_prime
    refuse: true
    columns: [id, inputs.x, inputs.assigned, inputs.sigma, inputs.u_assigned]
    rows:
      - [zero-sigma, 1, 2, 0, 0]
      - [negative-sigma, 1, 2, -0.3, 0.1]
      - [negative-u, 1, 2, 0.3, -0.1]
