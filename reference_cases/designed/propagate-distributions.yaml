format: 1
source:
  citation: Designed for pytest-metrounc
  short: Designed case
tags: [designed]
cases:
  - id: designed/propagate-distributions/normal
    operation: propagate_distributions
    note: Every number of the input is an integer.
    inputs:
      model: "3 - 2*x"
      inputs:
        x: {distribution: normal, value: 5, u: 2}
      p: 0.6827
    expect:
      u: 4
      value: -7
      low: -11.000086853291997
      high: -2.9999131467080034

  - id: designed/propagate-distributions/normal-with-dof
    operation: propagate_distributions
    note: dof shapes a student_t input only.
    tags: [interpretation]
    inputs:
      model: x
      inputs:
        x: {distribution: normal, value: 1, u: 0.5, dof: 3}
      p: 0.95
    expect:
      u: 0.5
      value: 1
      low: 0.02001800772997288
      high: 1.979981992270027

  - id: designed/propagate-distributions/student-t
    operation: propagate_distributions
    note: The input's u is its scale, so the standard deviation is larger by √(dof / (dof − 2)).
    inputs:
      model: x
      inputs:
        x: {distribution: student_t, value: 10, u: 0.2, dof: 10}
      p: 0.95
    expect:
      u: 0.22360679774997896
      value: 10
      low: 9.554372229602745
      high: 10.445627770397255

  - id: designed/propagate-distributions/rectangular
    operation: propagate_distributions
    inputs:
      model: x
      inputs:
        x: {distribution: rectangular, value: 10, half_width: 1}
      p: 0.9
    expect:
      u: 0.5773502691896257
      value: 10
      low: 9.1
      high: 10.9

  - id: designed/propagate-distributions/triangular
    operation: propagate_distributions
    inputs:
      model: x
      inputs:
        x: {distribution: triangular, value: 10, half_width: 1}
      p: 0.99
    expect:
      u: 0.408248290463863
      value: 10
      low: 9.1
      high: 10.9

  - id: designed/propagate-distributions/arcsine
    operation: propagate_distributions
    inputs:
      model: x
      inputs:
        x: {distribution: arcsine, value: -3, half_width: 1}
      p: 0.8
    expect:
      u: 0.7071067811865476
      value: -3
      low: -3.9510565162951536
      high: -2.0489434837048464

  - id: designed/propagate-distributions/trapezoidal
    operation: propagate_distributions
    inputs:
      model: x
      inputs:
        x: {distribution: trapezoidal, value: 2, half_width: 0.5, beta: 0.4}
      p: 0.95
    expect:
      u: 0.21984843263788198
      value: 2
      low: 1.602469507659596
      high: 2.397530492340404

  - id: designed/propagate-distributions/curvilinear-trapezoid
    operation: propagate_distributions
    inputs:
      model: x
      inputs:
        x: {distribution: curvilinear_trapezoid, half_width: 0.05, d: 0.025}
      p: 0.95
    expect:
      u: 0.03004626062886658
      value: 0
      low: -0.0564877103141539
      high: 0.0564877103141539

  - id: designed/propagate-distributions/input-used-twice
    operation: propagate_distributions
    note: Both mentions of x take the same draw.
    inputs:
      model: x + x - y
      inputs:
        x: {distribution: rectangular, value: 1, half_width: 0.3}
        y: {distribution: triangular, value: 4, half_width: 0.5}
      p: 0.95
    expect:
      u: 0.40207793606049397
      value: -2
      low: -2.744310669550994
      high: -1.2556893304490062

  - id: designed/propagate-distributions/normal-and-arcsine
    operation: propagate_distributions
    note: By quadrature over the arcsine input.
    inputs:
      model: a + b
      inputs:
        a: {distribution: arcsine, value: 0.2, half_width: 1}
        b: {distribution: normal, value: -1, u: 0.4}
      p: 0.95
    expect:
      u: 0.812403840463596
      value: -0.8
      low: -2.2443956644766248
      high: 0.6443956644766248

  - id: designed/propagate-distributions/tiny
    operation: propagate_distributions
    inputs:
      model: a - b
      inputs:
        a: {distribution: rectangular, value: 5e-09, half_width: 2e-09}
        b: {distribution: normal, value: 1e-09, u: 3e-10}
      p: 0.95
    expect:
      u: 1.1930353445448853e-09
      value: 4e-09
      low: 1.9583291837105274e-09
      high: 6.041670816289472e-09

  - id: designed/propagate-distributions/large-offset
    operation: propagate_distributions
    note: Single precision, or a variance from a sum of squares, loses the result.
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1000000000, u: 0.5}
        b: {distribution: rectangular, value: 0.25, half_width: 2}
      p: 0.95
    expect:
      u: 1.2583057392117916
      value: 1000000000.25
      low: 999999998.0035564
      high: 1000000002.4964436

  - id: designed/propagate-distributions/twelve-inputs
    operation: propagate_distributions
    note: The last input dominates, and two are exact.
    inputs:
      model: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10 + x11 - 4*x12
      inputs:
        x1: {distribution: normal, value: 1, u: 0.1}
        x2: {distribution: normal, value: 2, u: 0.2}
        x3: {distribution: normal, value: 3, u: 0.3}
        x4: {distribution: normal, value: 4, u: 0.0}
        x5: {distribution: normal, value: 5, u: 0.1}
        x6: {distribution: normal, value: 6, u: 0.2}
        x7: {distribution: normal, value: 7, u: 0.3}
        x8: {distribution: normal, value: 8, u: 0.0}
        x9: {distribution: normal, value: 9, u: 0.1}
        x10: {distribution: normal, value: 10, u: 0.2}
        x11: {distribution: normal, value: 11, u: 0.3}
        x12: {distribution: rectangular, value: 12, half_width: 1}
      p: 0.95
    expect:
      u: 2.3986107090008026
      value: 18
      low: 13.873017340745049
      high: 22.12698265925495

  - id: designed/propagate-distributions/square/symmetric
    operation: propagate_distributions
    note: Chi-squared with one degree of freedom. The interval is symmetric by default.
    inputs:
      model: x**2
      inputs:
        x: {distribution: normal, value: 0, u: 1}
      p: 0.95
    expect:
      u: 1.4142135623730951
      value: 1
      low: 0.000982069117175256
      high: 5.023886187314889

  - id: designed/propagate-distributions/square/shortest
    operation: propagate_distributions
    note: The shortest interval starts at the edge of the support.
    inputs:
      model: x**2
      inputs:
        x: {distribution: normal, value: 0, u: 1}
      p: 0.95
      interval: shortest
    expect:
      u: 1.4142135623730951
      value: 1
      low: 0
      high: 3.841458820694126

  - id: designed/propagate-distributions/negated-square/shortest
    operation: propagate_distributions
    note: The power comes before the sign, and the interval ends at the upper edge.
    inputs:
      model: "-x**2"
      inputs:
        x: {distribution: normal, value: 0, u: 1}
      p: 0.9
      interval: shortest
    expect:
      u: 1.4142135623730951
      value: -1
      low: -2.7055434540954146
      high: 0

  - id: designed/propagate-distributions/exponential/symmetric
    operation: propagate_distributions
    note: Log-normal. The expectation is not the model at the estimate.
    inputs:
      model: exp(x)
      inputs:
        x: {distribution: normal, value: 1, u: 0.4}
      p: 0.95
      interval: symmetric
    expect:
      u: 1.2265955517650795
      value: 2.9446795510655237
      low: 1.2411202586786683
      high: 5.953537578056496

  - id: designed/propagate-distributions/exponential/shortest
    operation: propagate_distributions
    note: Log-normal. The density is equal at the two ends.
    inputs:
      model: exp(x)
      inputs:
        x: {distribution: normal, value: 1, u: 0.4}
      p: 0.9
      interval: shortest
    expect:
      u: 1.2265955517650795
      value: 2.9446795510655237
      low: 1.1402911919971095
      high: 4.705426130429652

  - id: designed/propagate-distributions/reciprocal/shortest
    operation: propagate_distributions
    note: A falling function, whose density is greatest at the lower edge.
    inputs:
      model: "1/x"
      inputs:
        x: {distribution: rectangular, value: 2, half_width: 1}
      p: 0.95
      interval: shortest
    expect:
      u: 0.17775289907674596
      value: 0.5493061443340549
      low: 0.3333333333333333
      high: 0.9090909090909091

  - id: designed/propagate-distributions/quotient
    operation: propagate_distributions
    note: By quadrature over b.
    inputs:
      model: a/b
      inputs:
        a: {distribution: normal, value: -3, u: 0.5}
        b: {distribution: rectangular, value: 2, half_width: 0.8}
      p: 0.95
    expect:
      u: 0.4786031390559801
      value: -1.5886834882260068
      low: -2.6859588297865296
      high: -0.8770268557371588

  - id: designed/propagate-distributions/correlated/difference
    operation: propagate_distributions
    inputs:
      model: a - b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      p: 0.95
      correlations:
        - {first: a, second: b, r: 0.8}
    expect:
      u: 0.24083189157584592
      value: -1
      low: -1.4720218338173132
      high: -0.5279781661826868

  - id: designed/propagate-distributions/correlated/three
    operation: propagate_distributions
    note: The pairs are in no order. A transposed factor of the matrix gives another u.
    inputs:
      model: a + 2*b - c + e
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
        c: {distribution: normal, value: 3, u: 0.5}
        e: {distribution: rectangular, value: 0.5, half_width: 0.6}
      p: 0.95
      correlations:
        - {first: c, second: a, r: -0.4}
        - {first: b, second: c, r: 0.25}
        - {first: a, second: b, r: 0.7}
    expect:
      u: 1.164474130240771
      value: 2.5
      low: 0.21855835082233405
      high: 4.781441649177666

  - id: designed/propagate-distributions/correlated/fully
    operation: propagate_distributions
    note: The matrix is singular, so it has no ordinary Cholesky factor.
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      p: 0.95
      correlations:
        - {first: a, second: b, r: -1}
    expect:
      u: 0.1
      value: 3
      low: 2.8040036015459946
      high: 3.1959963984540054

  - id: designed/propagate-distributions/correlated/mixed-scales
    operation: propagate_distributions
    note: An unused input with a far larger u must not disturb the result.
    inputs:
      model: a - b
      inputs:
        a: {distribution: normal, u: 1e-09}
        b: {distribution: normal, u: 1e-09}
        c: {distribution: normal, u: 1000}
      p: 0.95
      correlations:
        - {first: a, second: b, r: 0.9}
        - {first: a, second: c, r: 0.1}
        - {first: b, second: c, r: 0.1}
    expect:
      u: 4.4721359549995793e-10
      value: 0
      low: -8.765225405765816e-10
      high: 8.765225405765816e-10

  - id: designed/propagate-distributions/correlated/exact-input
    operation: propagate_distributions
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.2}
        b: {distribution: normal, value: 2, u: 0}
      p: 0.95
      correlations:
        - {first: a, second: b, r: 0.5}
    expect:
      u: 0.2
      value: 3
      low: 2.608007203091989
      high: 3.391992796908011

  - id: designed/propagate-distributions/correction/type-a-and-type-b
    operation: propagate_distributions
    note: Each term counts once.
    inputs:
      model: x
      inputs:
        x: {distribution: normal, value: 5, u: 1}
      p: 0.95
      corrections:
        x:
          - {distribution: normal, u: 1}
    expect:
      u: 1.4142135623730951
      value: 5
      low: 2.228192351300644
      high: 7.7718076486993555

  - id: designed/propagate-distributions/correction/with-sensitivity
    operation: propagate_distributions
    inputs:
      model: "2*x"
      inputs:
        x: {distribution: normal, value: 3, u: 0.1}
      p: 0.95
      corrections:
        x:
          - {distribution: rectangular, value: 0.4, half_width: 0.3, sensitivity: -2}
          - {distribution: triangular, value: 0.1, half_width: 0.2}
    expect:
      u: 0.7393691004272944
      value: 4.6
      low: 3.2971641865079193
      high: 5.90283581349208

  - id: designed/propagate-distributions/correction/of-a-correlated-input
    operation: propagate_distributions
    note: The correlation joins the inputs without their corrections.
    tags: [interpretation]
    inputs:
      model: a - b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      p: 0.95
      correlations:
        - {first: a, second: b, r: 0.8}
      corrections:
        a:
          - {distribution: rectangular, value: 0.1, half_width: 0.5}
    expect:
      u: 0.3759432581299116
      value: -0.9
      low: -1.6123890760843018
      high: -0.18761092391569817

  - id: designed/propagate-distributions/refuse/unknown-name
    operation: propagate_distributions
    inputs:
      model: a + b + z
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      p: 0.95
    refuse: true

  - id: designed/propagate-distributions/refuse/open-bracket
    operation: propagate_distributions
    inputs:
      model: "(a + b"
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      p: 0.95
    refuse: true

  - id: designed/propagate-distributions/refuse/unknown-function
    operation: propagate_distributions
    inputs:
      model: frob(a) + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      p: 0.95
    refuse: true

  - id: designed/propagate-distributions/refuse/negative-u
    operation: propagate_distributions
    inputs:
      model: x
      inputs:
        x: {distribution: normal, value: 1, u: -0.1}
      p: 0.95
    refuse: true

  - id: designed/propagate-distributions/refuse/negative-half-width
    operation: propagate_distributions
    inputs:
      model: x
      inputs:
        x: {distribution: rectangular, value: 1, half_width: -0.1}
      p: 0.95
    refuse: true

  - id: designed/propagate-distributions/refuse/negative-dof
    operation: propagate_distributions
    inputs:
      model: x
      inputs:
        x: {distribution: student_t, value: 1, u: 0.1, dof: -3}
      p: 0.95
    refuse: true

  - id: designed/propagate-distributions/refuse/correlation-above-one
    operation: propagate_distributions
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      p: 0.95
      correlations:
        - {first: a, second: b, r: 1.5}
    refuse: true

  - id: designed/propagate-distributions/refuse/impossible-correlations
    operation: propagate_distributions
    inputs:
      model: a + b + c
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
        c: {distribution: normal, value: 3, u: 0.5}
      p: 0.95
      correlations:
        - {first: a, second: b, r: 0.9}
        - {first: a, second: c, r: 0.9}
        - {first: b, second: c, r: -0.9}
    refuse: true

  - id: designed/propagate-distributions/refuse/correlation-of-unknown-input
    operation: propagate_distributions
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      p: 0.95
      correlations:
        - {first: a, second: z, r: 0.5}
    refuse: true

  - id: designed/propagate-distributions/refuse/correction-of-unknown-input
    operation: propagate_distributions
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      p: 0.95
      corrections:
        z:
          - {distribution: normal, u: 0.1}
    refuse: true

  - id: designed/propagate-distributions/refuse/logarithm-of-negative
    operation: propagate_distributions
    inputs:
      model: log(x)
      inputs:
        x: {distribution: rectangular, value: -2, half_width: 0.1}
      p: 0.95
    refuse: true

  - id: designed/propagate-distributions/refuse/p-as-percentage
    operation: propagate_distributions
    inputs:
      model: x
      inputs:
        x: {distribution: normal, value: 0, u: 1}
      p: 95
    refuse: true

  - id: designed/propagate-distributions/refuse/negative-p
    operation: propagate_distributions
    inputs:
      model: x
      inputs:
        x: {distribution: normal, value: 0, u: 1}
      p: -0.95
    refuse: true

  - id: designed/propagate-distributions/quartiles
    operation: propagate_distributions
    note: The interval holds no more than its two tails together.
    inputs:
      model: x
      inputs:
        x: {distribution: normal, value: 2, u: 0.3}
      p: 0.5
    expect: {u: 0.3, value: 2, low: 1.7976530749411754, high: 2.2023469250588246}

  - id: designed/propagate-distributions/constant-factor
    operation: propagate_distributions
    note: Part of the model is the same in every trial.
    inputs:
      model: "2*pi*r"
      inputs:
        r: {distribution: rectangular, value: 5, half_width: 0.3}
      p: 0.95
    expect:
      u: 1.0882796185405308
      value: 31.41592653589793
      low: 29.62521872335175
      high: 33.20663434844411

  - id: designed/propagate-distributions/fractional-power
    operation: propagate_distributions
    inputs:
      model: "x**1.5"
      inputs:
        x: {distribution: rectangular, value: 4, half_width: 1.5}
      p: 0.95
    expect:
      u: 2.591867714273581
      value: 8.141389423907091
      low: 4.132052682989412
      high: 12.635708948254546

  - id: designed/propagate-distributions/few-dof-of-other-shapes
    operation: propagate_distributions
    note: Only a student_t input loses its standard deviation at 2 degrees of freedom or fewer.
    tags: [interpretation]
    inputs:
      model: "a + b"
      inputs:
        a: {distribution: normal, value: 1, u: 0.5, dof: 2}
        b: {distribution: rectangular, value: 3, half_width: 0.6, dof: 1}
      p: 0.95
    expect: {u: 0.608276253029822, value: 4, low: 2.8166557123697595, high: 5.1833442876302405}

  - id: designed/propagate-distributions/correlated/three-fully
    operation: propagate_distributions
    note: The matrix is singular, and rounding can make an eigenvalue negative.
    inputs:
      model: "a + 2*b - c"
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.2}
        c: {distribution: normal, value: 4, u: 0.1}
      p: 0.95
      correlations:
        - {first: a, second: b, r: 1}
        - {first: a, second: c, r: 1}
        - {first: b, second: c, r: 1}
    expect: {u: 0.6, value: 1, low: -0.17597839072403254, high: 2.1759783907240324}

  - id: designed/propagate-distributions/input-used-twice-with-opposite-signs
    operation: propagate_distributions
    inputs:
      model: "3*x - x + y"
      inputs:
        x: {distribution: normal, value: 1, u: 0.5}
        y: {distribution: normal, value: 4, u: 0.2}
      p: 0.95
    expect:
      u: 1.019803902718557
      value: 6
      low: 4.001221079378239
      high: 7.998778920621761

  - id: designed/propagate-distributions/negated-square/symmetric
    operation: propagate_distributions
    note: A leading minus applies after the power.
    inputs:
      model: "-x**2"
      inputs: {x: {distribution: normal, value: 0, u: 2}}
      p: 0.9
    expect:
      u: 5.656854249492381
      value: -4
      low: -15.365835282776503
      high: -0.01572856000007809

  - id: designed/propagate-distributions/correlated/mixed-scales-in-a-sum
    operation: propagate_distributions
    note: An unused input with a far larger u must not disturb the result.
    inputs:
      model: "a + 2*b"
      inputs:
        a: {distribution: normal, value: 1e-06, u: 3e-10}
        b: {distribution: normal, value: 2e-06, u: 1e-10}
        c: {distribution: normal, value: 7, u: 50}
      correlations: [{first: a, second: b, r: -0.4}, {first: b, second: c, r: 0.2}]
      p: 0.95
    expect:
      u: 2.8635642126552705e-10
      value: 5e-06
      low: 4.999438751727578e-06
      high: 5.000561248272422e-06

  - id: designed/propagate-distributions/trapezoidal-with-a-wide-top
    operation: propagate_distributions
    inputs:
      model: "3*x"
      inputs: {x: {distribution: trapezoidal, value: 4, half_width: 0.6, beta: 0.75}}
      p: 0.9
    expect:
      u: 0.9185586535436918
      value: 12
      low: 10.576497011940335
      high: 13.423502988059665

  - id: designed/propagate-distributions/curvilinear-trapezoid-with-loose-limits
    operation: propagate_distributions
    inputs:
      model: "3*x"
      inputs: {x: {distribution: curvilinear_trapezoid, value: -2, half_width: 0.5, d: 0.45}}
      p: 0.95
    expect:
      u: 0.9759610647971567
      value: -6
      low: -8.01904953129926
      high: -3.9809504687007413

  - id: designed/propagate-distributions
    operation: propagate_distributions
    inputs: {p: 0.95}
    columns: [id, inputs.model, inputs.inputs, expect.u, expect.value, expect.low, expect.high]
    rows:
      - [constant-base/two, "2**x", {x: {distribution: normal, value: 3, u: 0.1}}, 0.556519764382469, 8.019241222561929, 6.98375816331236, 9.164120306486263]
      - [constant-base/decibels, "10**(x/20)", {x: {distribution: rectangular, value: -6, half_width: 2}},
           0.06709975344837879, 0.5056277282328826, 0.4027170343254591, 0.6237348354824193]
      - [log10/level, "20*log10(x)", {x: {distribution: rectangular, value: 2.5, half_width: 0.8}}, 1.6450675544201032,
           7.8057708026095005, 4.810984965651994, 10.26435200135878]
      - [log10/ph, "-log10(c)", {c: {distribution: triangular, value: 3.2e-05, half_width: 8e-06}}, 0.04478589422828027,
           4.497140896671616, 4.417809941423934, 4.588567950092644]
      - [negative-base/cube, "x**3", {x: {distribution: rectangular, value: -2, half_width: 0.5}}, 3.5358495645116386, -8.5,
           -15.160921875, -3.546578125]
      - [negative-base/reciprocal, "x**-1", {x: {distribution: rectangular, value: -1.5, half_width: 0.4}},
           0.10832584470038242, -0.6831796329600874, -0.8928571428571429, -0.5319148936170213]
      - [abs/cancels, "abs(x) + x + b", {x: {distribution: rectangular, value: -4, half_width: 0.6}, b: {distribution: normal, value: 1, u: 0.1}},
           0.1, 1, 0.8040036015459946, 1.1959963984540054]
      - [abs/in-a-product, "x*abs(x)", {x: {distribution: rectangular, value: 2.5, half_width: 0.4}}, 1.1556854627834032,
           6.303333333333334, 4.4944, 8.2944]
      - [zero-factor, "a*b", {a: {distribution: normal, value: 0, u: 0.02}, b: {distribution: rectangular, value: -4, half_width: 0.5}},
           0.08020806277010643, 0, -0.1575590611957979, 0.1575590611957979]
      - [small-terms/six, "a + e1 + e2 + e3 + e4 + e5 + e6", {a: {distribution: normal, value: 10, u: 1}, e1: {distribution: normal, value: 0, u: 0.095}, e2: {distribution: normal, value: 0, u: 0.095}, e3: {distribution: normal, value: 0, u: 0.095}, e4: {distribution: normal, value: 0, u: 0.095}, e5: {distribution: normal, value: 0, u: 0.095}, e6: {distribution: normal, value: 0, u: 0.095}},
           1.0267180723061224, 10, 7.987669556003609, 12.012330443996392]
      - [small-terms/beside-a-rectangle, "a + b + c", {a: {distribution: rectangular, value: 0, half_width: 1}, b: {distribution: normal, value: 0, u: 0.055}, c: {distribution: normal, value: 0, u: 0.055}},
           0.5825661621939033, 0, -0.9674251615986877, 0.9674251615986877]

  - id: designed/propagate-distributions
    operation: propagate_distributions
    inputs: {p: 0.95}
    columns: [id, inputs.model, inputs.inputs, inputs.correlations, expect.u, expect.value, expect.low,
           expect.high]
    rows:
      - [correlated/signs-cancel/negative-sum, "c + d", {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: a, second: b, r: 0.5}, {first: c, second: d, r: -0.8}],
           0.24083189157584592, 7, 6.527978166182686, 7.472021833817314]
      - [correlated/signs-cancel/exactly, "a - b + c + d", {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: a, second: b, r: 0.6}, {first: c, second: d, r: -0.6}],
           0.363318042491699, 6, 5.287909721782677, 6.712090278217323]
      - [correlated/signs-cancel/among-three, "b + c - d", {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: -0.25}, {first: b, second: d, r: 0.5}, {first: c, second: d, r: -0.25}],
           0.4898979485566356, 1, 0.03981766472893794, 1.9601823352710621]
      - [correlated/signs-cancel/negative-outweighed, "b + c + d/10", {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: -0.4}, {first: b, second: d, r: 0.5}, {first: c, second: d, r: 0.5}],
           0.3218695387886216, 5.4, 4.7691472962537835, 6.030852703746216]
      - [correlated/signs-cancel/positive-outweighed, "b + c + d/10", {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: 0.5}, {first: b, second: d, r: -0.6}],
           0.4266145801540308, 5.4, 4.563850787618423, 6.2361492123815765]
      - [correlated/weak, "a + b", {a: {distribution: normal, value: 1, u: 0.3}, b: {distribution: normal, value: 2, u: 0.3}}, [{first: a, second: b, r: 0.09}],
           0.442944691807002, 3, 2.131844356915082, 3.868155643084918]
      - [correlated/weak-negative, "a + 2*b", {a: {distribution: normal, value: 1, u: 0.4}, b: {distribution: normal, value: 2, u: 0.2}}, [{first: a, second: b, r: -0.08}],
           0.5425863986500215, 5, 3.9365502001446657, 6.063449799855334]
