format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/type-b/rectangular
    operation: type_b
    note: "u depends on half the distance between the limits, not on where they lie."
    inputs: {distribution: rectangular}
    columns: [id, inputs.half_width, inputs.lower, inputs.upper, expect.u.value, expect.u.scale]
    rows:
      - [unit-half-width, 1, ~, ~, 0.5773502691896257, ~]
      - [decimal, 0.037, ~, ~, 0.021361959960016153, ~]
      - [limits-about-ten, ~, 9, 11, 0.5773502691896257, ~]
      - [negative-limits, ~, -7.3, -2.1, 1.501110699893027, ~]
      - [odd-integer-span, ~, 2, 7, 1.4433756729740643, ~]
      - [limits-either-side-of-zero, ~, -0.2, 0.5, 0.20207259421636903, ~]
      - [lower-limit-zero, ~, 0, 0.3, 0.08660254037844387, ~]
      - [upper-limit-zero, ~, -0.3, 0, 0.08660254037844387, ~]
      - [offset, ~, 1000.012, 1000.019, 0.00202072594216369, ~]
      - [tiny, 2.3e-09, ~, ~, 1.3279056191361392e-09, ~]
      - [huge, 4700000000, ~, ~, 2713546265.1912413, ~]
      - [no-width, 0, ~, ~, 0, 1]

  - id: designed/type-b/triangular
    operation: type_b
    inputs: {distribution: triangular}
    columns: [id, inputs.half_width, inputs.lower, inputs.upper, expect.u]
    rows:
      - [unit-half-width, 1, ~, ~, 0.408248290463863]
      - [decimal, 0.037, ~, ~, 0.015105186747162932]
      - [limits-about-ten, ~, 9, 11, 0.408248290463863]
      - [negative-limits, ~, -7.3, -2.1, 1.0614455552060438]
      - [tiny, ~, -1e-09, 4e-09, 1.0206207261596575e-09]

  - id: designed/type-b/arcsine
    operation: type_b
    inputs: {distribution: arcsine}
    columns: [id, inputs.half_width, inputs.lower, inputs.upper, expect.u]
    rows:
      - [unit-half-width, 1, ~, ~, 0.7071067811865476]
      - [decimal, 0.037, ~, ~, 0.02616295090390226]
      - [limits-about-ten, ~, 9, 11, 0.7071067811865476]
      - [negative-limits, ~, -7.3, -2.1, 1.8384776310850235]
      - [huge, 4700000000.0, ~, ~, 3323401871.576773]

  - id: designed/type-b/trapezoidal
    operation: type_b
    note: beta = 0 is a triangle and beta = 1 a rectangle.
    inputs: {distribution: trapezoidal}
    columns: [id, inputs.half_width, inputs.lower, inputs.upper, inputs.beta, expect.u]
    rows:
      - [decimal, 0.037, ~, ~, 0.3, 0.015770277951471453]
      - [limits-about-ten, ~, 9, 11, 0.3, 0.4262237284181474]
      - [no-top, 2.5, ~, ~, 0, 1.0206207261596576]
      - [narrow-top, 2.5, ~, ~, 0.05, 1.0218957057025602]
      - [wide-top, 2.5, ~, ~, 0.95, 1.407753825543846]
      - [full-top, 2.5, ~, ~, 1, 1.4433756729740643]
      - [huge, 4700000000, ~, ~, 0.6, 2237647574.2767596]

  - id: designed/type-b/curvilinear-trapezoid
    operation: type_b
    inputs: {distribution: curvilinear_trapezoid}
    columns: [id, inputs.half_width, inputs.lower, inputs.upper, inputs.d, expect.u]
    rows:
      - [half-width, 0.1, ~, ~, 0.05, 0.06009252125773316]
      - [limits, ~, 9, 12, 0.4, 0.8762292952063278]
      - [exact-limits, 2.5, ~, ~, 0, 1.4433756729740643]
      - [tiny, 3e-09, ~, ~, 2e-09, 1.8559214542766739e-09]

  - id: designed/type-b/normal
    operation: type_b
    note: "p is two-sided, and 0.95 does not mean k = 2."
    inputs: {distribution: normal}
    columns: [id, inputs.expanded, inputs.k, inputs.p, expect.u]
    rows:
      - [k-2, 0.37, 2, ~, 0.185]
      - [integers, 7, 3, ~, 2.3333333333333335]
      - [fractional-k, 0.37, 2.13, ~, 0.17370892018779344]
      - [p-0.5, 0.37, ~, 0.5, 0.5485628208470726]
      - [p-0.6827, 0.37, ~, 0.6827, 0.3699919662449298]
      - [p-0.9, 0.37, ~, 0.9, 0.2249440278073545]
      - [p-0.95, 0.37, ~, 0.95, 0.18877897906212193]
      - [p-0.9545, 0.37, ~, 0.9545, 0.18499977393956288]
      - [p-0.99, 0.37, ~, 0.99, 0.1436430587579018]
      - [p-0.9973, 0.37, ~, 0.9973, 0.12333427919611442]
      - [tiny, 2.3e-09, 2, ~, 1.15e-09]
      - [huge, 4700000000.0, ~, 0.95, 2398003247.545873]

  - id: designed/type-b/student-t
    operation: type_b
    note: "u is expanded / k, the scale of the t distribution and not its standard deviation."
    inputs: {distribution: student_t}
    columns: [id, inputs.expanded, inputs.k, inputs.p, inputs.dof, expect.u]
    rows:
      - [k-given, 0.37, 2.57, ~, ~, 0.14396887159533073]
      - [dof-1, 0.37, ~, 0.95, 1, 0.029119631525108824]
      - [dof-4, 0.37, ~, 0.95, 4, 0.13326393498914185]
      - [dof-12, 15, ~, 0.99, 12, 4.910723714987531]
      - [dof-2.9, 0.37, ~, 0.95, 2.9, 0.11400618125573171]
      - [dof-0.5, 0.37, ~, 0.95, 0.5, 0.0022484518173737466]
      - [dof-1e99, 0.37, ~, 0.95, 1e+99, 0.18877897906212193]
      - [dof-infinite, 0.37, ~, 0.95, inf, 0.18877897906212193]

  - id: designed/type-b/refuse
    operation: type_b
    refuse: true
    columns: [id, inputs.distribution, inputs.half_width, inputs.lower, inputs.upper, inputs.beta,
              inputs.expanded, inputs.k, inputs.p, inputs.dof, inputs.d]
    rows:
      - [negative-half-width, rectangular, -1, ~, ~, ~, ~, ~, ~, ~, ~]
      - [infinite-half-width, rectangular, inf, ~, ~, ~, ~, ~, ~, ~, ~]
      - [limits-reversed, rectangular, ~, 11, 9, ~, ~, ~, ~, ~, ~]
      - [one-limit, rectangular, ~, 9, ~, ~, ~, ~, ~, ~, ~]
      - [no-width-given, rectangular, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      - [beta-missing, trapezoidal, 1, ~, ~, ~, ~, ~, ~, ~, ~]
      - [beta-above-one, trapezoidal, 1, ~, ~, 1.5, ~, ~, ~, ~, ~]
      - [beta-negative, trapezoidal, 1, ~, ~, -0.5, ~, ~, ~, ~, ~]
      - [d-negative, curvilinear_trapezoid, 1, ~, ~, ~, ~, ~, ~, ~, -0.1]
      - [negative-expanded, normal, ~, ~, ~, ~, -1, 2, ~, ~, ~]
      - [k-zero, normal, ~, ~, ~, ~, 1, 0, ~, ~, ~]
      - [k-negative, normal, ~, ~, ~, ~, 1, -2, ~, ~, ~]
      - [p-one, normal, ~, ~, ~, ~, 1, ~, 1, ~, ~]
      - [p-zero, normal, ~, ~, ~, ~, 1, ~, 0, ~, ~]
      - [p-as-percentage, normal, ~, ~, ~, ~, 1, ~, 95, ~, ~]
      - [dof-zero, student_t, ~, ~, ~, ~, 1, ~, 0.95, 0, ~]

  - id: designed/type-b/rectangular/offset-beyond-single-precision
    operation: type_b
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      distribution: rectangular
      lower: 123456789.25
      upper: 123456810
    expect:
      u: 5.990009042842368

  - id: designed/type-b/equal-limits
    operation: type_b
    note: Limits that coincide are a half-width of zero.
    inputs: {distribution: rectangular, lower: 2.5, upper: 2.5}
    expect:
      u:
        value: 0
        scale: 1
