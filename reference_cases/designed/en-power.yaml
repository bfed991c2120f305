format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/en-power
    operation: en_power
    tags: [interpretation]
    columns: [id, inputs.delta, inputs.sigma1, inputs.sigma2, expect.power, note]
    rows:
      - [no-difference, 0, 0.3, 0.7, 0.04550026389635842, Both tails count equally.]
      - [small-difference, 0.1, 0.3, 0.7, 0.04736468248567134, ~]
      - [small-negative-difference, -0.25, 0.8, 0.15, 0.055765076597938674, ~]
      - [negative-difference, -1.9, 0.3, 0.7, 0.6896406738589529, ~]
      - [first-wider, 1.3, 0.9, 0.2, 0.2779361643740194, ~]
      - [second-wider, 2.1, 0.2, 0.9, 0.6094149038179234, ~]
      - [integers, 7, 2, 3, 0.4766960369293747, ~]
      - [at-the-limit, 10, 3, 4, 0.5000316712418331, The far tail adds 3e-5.]
      - [one-dominant, 1.5, 1, 0.02, 0.308664849663923, ~]
      - [one-exact, 0.7, 0, 0.4, 0.40138209160227706, ~]
      - [tiny, 2.3e-9, 4e-10, 1.1e-9, 0.4860855805932947, ~]
      - [huge, 4.1e+9, 1.3e+9, 6e+8, 0.8060869111283981, ~]
      - [large-difference, 5.2, 0.6, 0.8, 0.9993128620623852, ~]
      - [overwhelming-difference, -400, 0.6, 0.8, 1, ~]

  - id: designed/en-power/refuse
    operation: en_power
    refuse: true
    columns: [id, inputs.delta, inputs.sigma1, inputs.sigma2]
    rows:
      - [negative-sigma1, 1, -0.3, 0.4]
      - [negative-sigma2, 1, 0.3, -0.4]
      - [both-zero, 1, 0, 0]
