format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/ordinal-dispersion/two-levels
    operation: ordinal_dispersion
    inputs:
      probabilities: [0.23, 0.77]
    expect:
      d: 0.7084

  - id: designed/ordinal-dispersion/three-levels
    operation: ordinal_dispersion
    inputs:
      probabilities: [0.62, 0.27, 0.11]
    expect:
      d: 0.667

  - id: designed/ordinal-dispersion/three-levels-reordered
    operation: ordinal_dispersion
    note: The order of the levels matters.
    inputs:
      probabilities: [0.27, 0.11, 0.62]
    expect:
      d: 0.8654

  - id: designed/ordinal-dispersion/skewed-upwards
    operation: ordinal_dispersion
    inputs:
      probabilities: [0.03, 0.08, 0.17, 0.31, 0.41]
    expect:
      d: 0.5705

  - id: designed/ordinal-dispersion/two-peaks
    operation: ordinal_dispersion
    inputs:
      probabilities: [0.35, 0.05, 0.1, 0.45, 0.05]
    expect:
      d: 0.765

  - id: designed/ordinal-dispersion/uniform
    operation: ordinal_dispersion
    inputs:
      probabilities: [0.125, 0.125, 0.125, 0.125, 0.125, 0.125, 0.125, 0.125]
    expect:
      d: 0.75

  - id: designed/ordinal-dispersion/polarised
    operation: ordinal_dispersion
    inputs:
      probabilities: [0.5, 0, 0, 0, 0.5]
    expect:
      d: 1

  - id: designed/ordinal-dispersion/unequal-extremes
    operation: ordinal_dispersion
    inputs:
      probabilities: [0.15, 0, 0, 0.85]
    expect:
      d: 0.51

  - id: designed/ordinal-dispersion/one-level-only
    operation: ordinal_dispersion
    inputs:
      probabilities: [0, 1, 0]
    expect:
      d: 0

  - id: designed/ordinal-dispersion/last-level-only
    operation: ordinal_dispersion
    inputs:
      probabilities: [0, 0, 0, 1]
    expect:
      d: 0

  - id: designed/ordinal-dispersion/empty-ends
    operation: ordinal_dispersion
    note: Empty levels still count in n.
    inputs:
      probabilities: [0, 0, 0.4, 0.6, 0]
    expect:
      d: 0.24

  - id: designed/ordinal-dispersion/tenths
    operation: ordinal_dispersion
    note: "In doubles, a running sum of these falls just short of 1."
    inputs:
      probabilities: [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1]
    expect:
      d: 0.7333333333333333

  - id: designed/ordinal-dispersion/nearly-certain
    operation: ordinal_dispersion
    note: Needs double precision.
    inputs:
      probabilities: [0.99997, 2e-5, 1e-5]
    expect:
      d: 7.9998e-5

  - id: designed/ordinal-dispersion/tiny
    operation: ordinal_dispersion
    inputs:
      probabilities: [1e-9, 0.999999999]
    expect:
      d: 3.999999996e-9

  - id: designed/ordinal-dispersion/long
    operation: ordinal_dispersion
    note: The last two of 110 levels hold nearly half.
    inputs:
      probabilities: [0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005,
        0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005,
        0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005,
        0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005,
        0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005,
        0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005,
        0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005,
        0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.005, 0.16, 0.3]
    expect:
      d: 0.6971064220183486

  - id: designed/ordinal-dispersion/refuse
    operation: ordinal_dispersion
    refuse: true
    columns: [id, inputs.probabilities]
    rows:
      - [no-levels, []]
      - [one-level, [1]]
      - [negative-probability, [0.6, -0.1, 0.5]]
      - [sum-below-one, [0.2, 0.3, 0.1]]
      - [sum-above-one, [0.5, 0.4, 0.3]]

  - id: designed/ordinal-dispersion/empty-level-within
    operation: ordinal_dispersion
    note: A level with no probability is still a level.
    inputs:
      probabilities: [0.5, 0, 0.125, 0.375]
    expect:
      d: 0.9791666666666666

  - id: designed/ordinal-dispersion/thirds
    operation: ordinal_dispersion
    note: As decimals, the probabilities add up to just under 1.
    inputs: {probabilities: [0.3333333333333333, 0.3333333333333333, 0.3333333333333333]}
    expect: {d: 0.8888888888888887}

  - id: designed/ordinal-dispersion
    operation: ordinal_dispersion
    columns: [id, inputs.probabilities, expect.d]
    rows:
      - [small-probabilities/one, [0.006, 0.7, 0.294], 0.427056]
      - [small-probabilities/at-both-ends, [0.002, 0, 0.995, 0.003], 0.009310666666666667]
