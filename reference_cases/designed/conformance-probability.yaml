format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/conformance-probability
    operation: conformance_probability
    columns: [id, inputs.value, inputs.u, inputs.lower, inputs.upper, expect.probability, note]
    rows:
      - [off-centre, 10.13, 0.11, 9.9, 10.2, 0.7194621747708029, ~]
      - [centred, 5, 0.25, 4.5, 5.5, 0.9544997361036416, ~]
      - [upper-only, 3.7, 0.4, ~, 4.2, 0.8943502263331448, ~]
      - [lower-only, 3.7, 0.4, 3.5, ~, 0.6914624612740131, ~]
      - [above-the-upper-limit, 10.43, 0.11, 9.9, 10.2, 0.018267382649910322, ~]
      - [below-the-lower-limit, 9.7, 0.11, 9.9, ~, 0.03451817399720764, ~]
      - [on-the-upper-limit, 2.5, 0.3, ~, 2.5, 0.5, ~]
      - [on-the-lower-of-two-limits, 2.5, 0.3, 2.5, 2.9, 0.4087887802741321, ~]
      - [lower-limit-of-zero, 0.2, 0.3, 0, 1.1, 0.746157564421447, ~]
      - [upper-limit-of-zero, -0.2, 0.3, -0.9, 0, 0.7376921338244318, ~]
      - [only-limit-is-zero, 0.1, 0.3, ~, 0, 0.3694413401817636, ~]
      - [negative, -20.4, 0.35, -21, -20.1, 0.7610788980993912, ~]
      - [integers, 7, 3, 2, 9, 0.6997171101802624, ~]
      - [narrow-interval, 1.3, 2, 0.99, 1.01, 0.003944777242323348, ~]
      - [well-inside, 0.1, 0.01, -1, 1, 1, ~]
      - [tiny, 3.1e-9, 6e-10, 2e-9, 3.5e-9, 0.7141309548682598, ~]
      - [huge, 7.3e+9, 2e+8, 7e+9, 7.4e+9, 0.624655260005155, ~]
      - [large-offset, 10000.137, 0.05, 10000.01, 10000.17, 0.7398304618855812, Needs double precision.]

  - id: designed/conformance-probability/far-below-the-limits
    operation: conformance_probability
    inputs: {value: 1, u: 0.5, lower: 3.5, upper: 4}
    expect:
      probability:
        value: 2.8566498423415623e-7
        floor: {abs: 4.5e-16, reason: "The formula subtracts two numbers next to 1, each good to 2.2e-16."}

  - id: designed/conformance-probability/far-above-the-limit
    operation: conformance_probability
    inputs: {value: 4, u: 0.5, upper: 1.5}
    expect:
      probability:
        value: 2.866515718791939e-7
        floor: {abs: 4.5e-16, reason: "The formula subtracts two numbers next to 1, each good to 2.2e-16."}

  - id: designed/conformance-probability/refuse
    operation: conformance_probability
    refuse: true
    columns: [id, inputs.value, inputs.u, inputs.lower, inputs.upper]
    rows:
      - [no-limits, 10, 0.1, ~, ~]
      - [limits-reversed, 10, 0.1, 10.2, 9.9]
      - [negative-u, 10, -0.1, 9.9, 10.2]

  - id: designed/conformance-probability/upper-limit-alone-near-zero
    operation: conformance_probability
    note: Without a lower limit, negative values conform.
    inputs:
      value: 0.3
      u: 0.4
      upper: 1.1
    expect:
      probability: 0.9772498680518208

  - id: designed/conformance-probability/upper-limit-alone-negative-value
    operation: conformance_probability
    inputs:
      value: -0.2
      u: 0.5
      upper: 0.6
    expect:
      probability: 0.945200708300442

  - id: designed/conformance-probability/close-limits/near-the-estimate
    operation: conformance_probability
    note: The limits are so close that the density hardly changes between them.
    inputs: {value: 1.2, u: 0.5, lower: 1.4, upper: 1.40035}
    expect:
      probability:
        value: 0.00025775299005843084
        floor: {abs: 4.5e-16, reason: "The formula subtracts two numbers below 1, each good to 2.2e-16."}

  - id: designed/conformance-probability/close-limits/in-the-tail
    operation: conformance_probability
    inputs: {value: 1.5, u: 0.5, lower: 0, upper: 0.00012}
    expect:
      probability:
        value: 1.0640266122667718e-6
        floor: {abs: 4.5e-16, reason: "The formula subtracts two numbers below 1, each good to 2.2e-16."}

  - id: designed/conformance-probability/close-limits/curved-density
    operation: conformance_probability
    note: The density in the middle times the width is not enough here.
    inputs: {value: 1.2, u: 0.5, lower: 1.25, upper: 1.5}
    expect: {probability: 0.18591904497289743}

  - id: designed/conformance-probability/close-limits/either-side-of-the-estimate
    operation: conformance_probability
    inputs: {value: 0, u: 2, lower: -0.0008, upper: 0.0011}
    expect:
      probability:
        value: 0.00037899515106364036
        floor: {abs: 4.5e-16, reason: "The formula subtracts two numbers below 1, each good to 2.2e-16."}

  - id: designed/conformance-probability/close-limits/one-u-away
    operation: conformance_probability
    inputs: {value: 0, u: 2, lower: 1.8, upper: 1.8002}
    expect:
      probability:
        value: 2.660732759782709e-5
        floor: {abs: 4.5e-16, reason: "The formula subtracts two numbers below 1, each good to 2.2e-16."}

  - id: designed/conformance-probability/close-limits/three-u-away
    operation: conformance_probability
    note: Limits close together, where the density falls steeply.
    inputs: {value: 1.2, u: 0.5, lower: 2.65, upper: 2.73}
    expect: {probability: 0.000759128342974791}

  - id: designed/conformance-probability/offset-beyond-single-precision
    operation: conformance_probability
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      value: 123456801.5
      u: 9
      lower: 123456790
      upper: 123456819
    expect:
      probability: 0.8734151646506564
