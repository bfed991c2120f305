format: 1
source:
  citation: Designed for pytest-metrounc
  short: Designed case
tags: [designed]
cases:
  - id: designed/propagate/integers
    operation: propagate
    note: Every number is an integer.
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 3, dof: 2}
        b: {distribution: normal, value: 2, u: 4, dof: 9}
    expect:
      u: 5
      value: 3
      dof: 9.065269943593876

  - id: designed/propagate/integer-division
    operation: propagate
    note: Neither quotient may be cut to a whole number.
    inputs:
      model: a/b + 1/2
      inputs:
        a: {distribution: normal, value: 7000, u: 1}
        b: {distribution: normal, value: 2000, u: 1}
    expect:
      u: 0.0018200274723201295
      value: 4
      dof: inf

  - id: designed/propagate/defaults
    operation: propagate
    note: value defaults to 0, and dof to infinity.
    inputs:
      model: a - 2*b
      inputs:
        a: {distribution: normal, u: 0.3}
        b: {distribution: rectangular, half_width: 0.5}
    expect:
      u: 0.6506407098647712
      value: 0
      dof: inf

  - id: designed/propagate/triangular-off-centre
    operation: propagate
    note: u does not depend on the centre.
    inputs:
      model: x
      inputs:
        x: {distribution: triangular, value: 10, half_width: 1}
    expect:
      u: 0.408248290463863
      value: 10
      dof: inf

  - id: designed/propagate/every-distribution
    operation: propagate
    note: The inputs are not in the model's order. For student_t, u is the scale.
    inputs:
      model: a + 2*b - 3*c + 4*d - 5*e + 6*f - 7*g
      inputs:
        g: {distribution: curvilinear_trapezoid, value: 0.7, half_width: 0.2, d: 0.08}
        a: {distribution: normal, value: 1.1, u: 0.5, dof: 12}
        c: {distribution: rectangular, value: -3, half_width: 0.4}
        b: {distribution: student_t, value: 2, u: 0.3, dof: 4.5}
        e: {distribution: arcsine, value: 0.5, half_width: 0.15}
        d: {distribution: triangular, value: 4, half_width: 0.35, dof: 30}
        f: {distribution: trapezoidal, value: -0.6, half_width: 0.25, beta: 0.4}
    expect:
      u: 1.679611396854774
      value: 19.1
      dof: 211.85932112498543

  - id: designed/propagate/input-used-twice
    operation: propagate
    note: One input is one component, however often the model names it.
    inputs:
      model: x + x
      inputs:
        x: {distribution: normal, value: 1, u: 0.2, dof: 4}
    expect:
      u: 0.4
      value: 2
      dof: 4

  - id: designed/propagate/input-cancels
    operation: propagate
    inputs:
      model: x - x + y
      inputs:
        x: {distribution: normal, value: 5, u: 3, dof: 2}
        y: {distribution: normal, value: 1, u: 0.1, dof: 9}
    expect:
      u: 0.1
      value: 1
      dof: 9

  - id: designed/propagate/input-above-and-below
    operation: propagate
    inputs:
      model: x/(x + y)
      inputs:
        x: {distribution: normal, value: 3, u: 0.002, dof: 6}
        y: {distribution: normal, value: 5, u: 0.001, dof: 3}
    expect:
      u: 0.00016312978920172736
      value: 0.375
      dof: 7.0149576854949816

  - id: designed/propagate/negative-estimate
    operation: propagate
    note: A constant power of a negative number has a derivative.
    inputs:
      model: x**2
      inputs:
        x: {distribution: normal, value: -2, u: 0.1}
    expect:
      u: 0.4
      value: 4
      dof: inf

  - id: designed/propagate/negative-estimate-odd-power
    operation: propagate
    inputs:
      model: x**3 + x**-2
      inputs:
        x: {distribution: normal, value: -1.5, u: 0.0002, dof: 7}
    expect:
      u: 0.0014685185185185185
      value: -2.9305555555555554
      dof: 7

  - id: designed/propagate/zero-estimate-in-a-product
    operation: propagate
    note: Adding relative uncertainties divides by zero here.
    inputs:
      model: a*b
      inputs:
        a: {distribution: normal, value: 0, u: 0.02, dof: 5}
        b: {distribution: normal, value: -4, u: 0.3, dof: 3}
    expect:
      u: 0.08
      value: 0
      dof: 5

  - id: designed/propagate/exact-input
    operation: propagate
    note: An input with u = 0 adds nothing, whatever its dof.
    inputs:
      model: a*b
      inputs:
        a: {distribution: normal, value: 3, u: 0, dof: 2}
        b: {distribution: normal, value: -4, u: 0.003, dof: 8}
    expect:
      u: 0.009
      value: -12
      dof: 8

  - id: designed/propagate/unused-input
    operation: propagate
    inputs:
      model: "2*a"
      inputs:
        z: {distribution: normal, value: 9, u: 100, dof: 1}
        a: {distribution: normal, value: 3, u: 0.2, dof: 6}
    expect:
      u: 0.4
      value: 6
      dof: 6

  - id: designed/propagate/fractional-dof
    operation: propagate
    note: Degrees of freedom are neither truncated nor raised to 1.
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.5, dof: 0.5}
        b: {distribution: normal, value: 2, u: 0.2, dof: 2.9}
    expect:
      u: 0.5385164807134504
      value: 3
      dof: 0.6698434496017578

  - id: designed/propagate/tiny
    operation: propagate
    note: A fixed step for numerical derivatives fails here.
    inputs:
      model: a*b/c
      inputs:
        a: {distribution: normal, value: 2.2e-09, u: 1e-12, dof: 4}
        b: {distribution: normal, value: 4.7e-09, u: 3e-12, dof: 9}
        c: {distribution: rectangular, value: 3.3e-09, half_width: 2e-12}
    expect:
      u: 2.6889627545146773e-12
      value: 3.1333333333333333e-09
      dof: 18.628690437740484

  - id: designed/propagate/huge
    operation: propagate
    note: The product of these integers does not fit in 64 bits.
    inputs:
      model: sqrt(a*b)
      inputs:
        a: {distribution: normal, value: 4000000000, u: 3000000, dof: 4}
        b: {distribution: normal, value: 9000000000, u: 2000000, dof: 9}
    expect:
      u: 2346687.9733881205
      value: 6000000000
      dof: 4.717003312738196

  - id: designed/propagate/large-offset
    operation: propagate
    note: Single precision loses the result. Each estimate is exact in double precision.
    inputs:
      model: f - 1000000000 + g
      inputs:
        f: {distribution: normal, value: 1000000000.375, u: 0.002, dof: 5}
        g: {distribution: rectangular, value: 0.0625, half_width: 0.003}
    expect:
      u: 0.0026457513110645908
      value: 0.4375
      dof: 15.3125

  - id: designed/propagate/long
    operation: propagate
    note: The last of 120 inputs matter most, and x1 begins the names x10 and x100.
    inputs:
      model: >-
        x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10 + x11 + x12 + x13 + x14 + x15 + x16 + x17 + x18 +
        x19 + x20 + x21 + x22 + x23 + x24 + x25 + x26 + x27 + x28 + x29 + x30 + x31 + x32 + x33 + x34 +
        x35 + x36 + x37 + x38 + x39 + x40 + x41 + x42 + x43 + x44 + x45 + x46 + x47 + x48 + x49 + x50 +
        x51 + x52 + x53 + x54 + x55 + x56 + x57 + x58 + x59 + x60 + x61 + x62 + x63 + x64 + x65 + x66 +
        x67 + x68 + x69 + x70 + x71 + x72 + x73 + x74 + x75 + x76 + x77 + x78 + x79 + x80 + x81 + x82 +
        x83 + x84 + x85 + x86 + x87 + x88 + x89 + x90 + x91 + x92 + x93 + x94 + x95 + x96 + x97 + x98 +
        x99 + x100 + x101 + x102 + x103 + x104 + x105 + x106 + x107 + x108 + x109 + x110 + x111 + x112 +
        x113 + x114 + x115 + x116 + x117 + x118 + x119 - 9*x120
      inputs:
        x1: {distribution: normal, value: -1, u: 0.02, dof: 3}
        x2: {distribution: normal, value: 0, u: 0.03, dof: 4}
        x3: {distribution: normal, value: 1, u: 0.04, dof: 5}
        x4: {distribution: normal, value: 2, u: 0.05, dof: 6}
        x5: {distribution: normal, value: 3, u: 0.01, dof: 7}
        x6: {distribution: normal, value: 4, u: 0.02, dof: 8}
        x7: {distribution: normal, value: -2, u: 0.03, dof: 9}
        x8: {distribution: normal, value: -1, u: 0.04, dof: 10}
        x9: {distribution: normal, value: 0, u: 0.05, dof: 2}
        x10: {distribution: normal, value: 1, u: 0.01, dof: 3}
        x11: {distribution: normal, value: 2, u: 0.02, dof: 4}
        x12: {distribution: normal, value: 3, u: 0.03, dof: 5}
        x13: {distribution: normal, value: 4, u: 0.04, dof: 6}
        x14: {distribution: normal, value: -2, u: 0.05, dof: 7}
        x15: {distribution: normal, value: -1, u: 0.01, dof: 8}
        x16: {distribution: normal, value: 0, u: 0.02, dof: 9}
        x17: {distribution: normal, value: 1, u: 0.03, dof: 10}
        x18: {distribution: normal, value: 2, u: 0.04, dof: 2}
        x19: {distribution: normal, value: 3, u: 0.05, dof: 3}
        x20: {distribution: normal, value: 4, u: 0.01, dof: 4}
        x21: {distribution: normal, value: -2, u: 0.02, dof: 5}
        x22: {distribution: normal, value: -1, u: 0.03, dof: 6}
        x23: {distribution: normal, value: 0, u: 0.04, dof: 7}
        x24: {distribution: normal, value: 1, u: 0.05, dof: 8}
        x25: {distribution: normal, value: 2, u: 0.01, dof: 9}
        x26: {distribution: normal, value: 3, u: 0.02, dof: 10}
        x27: {distribution: normal, value: 4, u: 0.03, dof: 2}
        x28: {distribution: normal, value: -2, u: 0.04, dof: 3}
        x29: {distribution: normal, value: -1, u: 0.05, dof: 4}
        x30: {distribution: normal, value: 0, u: 0.01, dof: 5}
        x31: {distribution: normal, value: 1, u: 0.02, dof: 6}
        x32: {distribution: normal, value: 2, u: 0.03, dof: 7}
        x33: {distribution: normal, value: 3, u: 0.04, dof: 8}
        x34: {distribution: normal, value: 4, u: 0.05, dof: 9}
        x35: {distribution: normal, value: -2, u: 0.01, dof: 10}
        x36: {distribution: normal, value: -1, u: 0.02, dof: 2}
        x37: {distribution: normal, value: 0, u: 0.03, dof: 3}
        x38: {distribution: normal, value: 1, u: 0.04, dof: 4}
        x39: {distribution: normal, value: 2, u: 0.05, dof: 5}
        x40: {distribution: normal, value: 3, u: 0.01, dof: 6}
        x41: {distribution: normal, value: 4, u: 0.02, dof: 7}
        x42: {distribution: normal, value: -2, u: 0.03, dof: 8}
        x43: {distribution: normal, value: -1, u: 0.04, dof: 9}
        x44: {distribution: normal, value: 0, u: 0.05, dof: 10}
        x45: {distribution: normal, value: 1, u: 0.01, dof: 2}
        x46: {distribution: normal, value: 2, u: 0.02, dof: 3}
        x47: {distribution: normal, value: 3, u: 0.03, dof: 4}
        x48: {distribution: normal, value: 4, u: 0.04, dof: 5}
        x49: {distribution: normal, value: -2, u: 0.05, dof: 6}
        x50: {distribution: normal, value: -1, u: 0.01, dof: 7}
        x51: {distribution: normal, value: 0, u: 0.02, dof: 8}
        x52: {distribution: normal, value: 1, u: 0.03, dof: 9}
        x53: {distribution: normal, value: 2, u: 0.04, dof: 10}
        x54: {distribution: normal, value: 3, u: 0.05, dof: 2}
        x55: {distribution: normal, value: 4, u: 0.01, dof: 3}
        x56: {distribution: normal, value: -2, u: 0.02, dof: 4}
        x57: {distribution: normal, value: -1, u: 0.03, dof: 5}
        x58: {distribution: normal, value: 0, u: 0.04, dof: 6}
        x59: {distribution: normal, value: 1, u: 0.05, dof: 7}
        x60: {distribution: normal, value: 2, u: 0.01, dof: 8}
        x61: {distribution: normal, value: 3, u: 0.02, dof: 9}
        x62: {distribution: normal, value: 4, u: 0.03, dof: 10}
        x63: {distribution: normal, value: -2, u: 0.04, dof: 2}
        x64: {distribution: normal, value: -1, u: 0.05, dof: 3}
        x65: {distribution: normal, value: 0, u: 0.01, dof: 4}
        x66: {distribution: normal, value: 1, u: 0.02, dof: 5}
        x67: {distribution: normal, value: 2, u: 0.03, dof: 6}
        x68: {distribution: normal, value: 3, u: 0.04, dof: 7}
        x69: {distribution: normal, value: 4, u: 0.05, dof: 8}
        x70: {distribution: normal, value: -2, u: 0.01, dof: 9}
        x71: {distribution: normal, value: -1, u: 0.02, dof: 10}
        x72: {distribution: normal, value: 0, u: 0.03, dof: 2}
        x73: {distribution: normal, value: 1, u: 0.04, dof: 3}
        x74: {distribution: normal, value: 2, u: 0.05, dof: 4}
        x75: {distribution: normal, value: 3, u: 0.01, dof: 5}
        x76: {distribution: normal, value: 4, u: 0.02, dof: 6}
        x77: {distribution: normal, value: -2, u: 0.03, dof: 7}
        x78: {distribution: normal, value: -1, u: 0.04, dof: 8}
        x79: {distribution: normal, value: 0, u: 0.05, dof: 9}
        x80: {distribution: normal, value: 1, u: 0.01, dof: 10}
        x81: {distribution: normal, value: 2, u: 0.02, dof: 2}
        x82: {distribution: normal, value: 3, u: 0.03, dof: 3}
        x83: {distribution: normal, value: 4, u: 0.04, dof: 4}
        x84: {distribution: normal, value: -2, u: 0.05, dof: 5}
        x85: {distribution: normal, value: -1, u: 0.01, dof: 6}
        x86: {distribution: normal, value: 0, u: 0.02, dof: 7}
        x87: {distribution: normal, value: 1, u: 0.03, dof: 8}
        x88: {distribution: normal, value: 2, u: 0.04, dof: 9}
        x89: {distribution: normal, value: 3, u: 0.05, dof: 10}
        x90: {distribution: normal, value: 4, u: 0.01, dof: 2}
        x91: {distribution: normal, value: -2, u: 0.02, dof: 3}
        x92: {distribution: normal, value: -1, u: 0.03, dof: 4}
        x93: {distribution: normal, value: 0, u: 0.04, dof: 5}
        x94: {distribution: normal, value: 1, u: 0.05, dof: 6}
        x95: {distribution: normal, value: 2, u: 0.01, dof: 7}
        x96: {distribution: normal, value: 3, u: 0.02, dof: 8}
        x97: {distribution: normal, value: 4, u: 0.03, dof: 9}
        x98: {distribution: normal, value: -2, u: 0.04, dof: 10}
        x99: {distribution: normal, value: -1, u: 0.05, dof: 2}
        x100: {distribution: normal, value: 0, u: 0.01, dof: 3}
        x101: {distribution: normal, value: 1, u: 0.02, dof: 4}
        x102: {distribution: normal, value: 2, u: 0.03, dof: 5}
        x103: {distribution: normal, value: 3, u: 0.04, dof: 6}
        x104: {distribution: normal, value: 4, u: 0.05, dof: 7}
        x105: {distribution: normal, value: -2, u: 0.01, dof: 8}
        x106: {distribution: normal, value: -1, u: 0.02, dof: 9}
        x107: {distribution: normal, value: 0, u: 0.03, dof: 10}
        x108: {distribution: normal, value: 1, u: 0.04, dof: 2}
        x109: {distribution: normal, value: 2, u: 0.05, dof: 3}
        x110: {distribution: normal, value: 3, u: 0.01, dof: 4}
        x111: {distribution: normal, value: 4, u: 0.02, dof: 5}
        x112: {distribution: normal, value: -2, u: 0.03, dof: 6}
        x113: {distribution: normal, value: -1, u: 0.04, dof: 7}
        x114: {distribution: normal, value: 0, u: 0.05, dof: 8}
        x115: {distribution: normal, value: 1, u: 0.01, dof: 9}
        x116: {distribution: normal, value: 2, u: 0.02, dof: 10}
        x117: {distribution: normal, value: 3, u: 0.03, dof: 2}
        x118: {distribution: normal, value: 4, u: 0.2, dof: 3}
        x119: {distribution: normal, value: -2, u: 0.3, dof: 4}
        x120: {distribution: normal, value: -1, u: 0.4, dof: 5}
    expect:
      u: 3.635629244023653
      value: 128
      dof: 5.200494436464173

  - id: designed/propagate/precedence/sign-and-power
    operation: propagate
    note: The power comes first. A spreadsheet applies the sign first.
    inputs:
      model: "-x**2"
      inputs:
        x: {distribution: normal, value: 3, u: 0.0002, dof: 7}
    expect:
      u: 0.0012
      value: -9
      dof: 7

  - id: designed/propagate/precedence/quotient-and-product
    operation: propagate
    inputs:
      model: a/b*c
      inputs:
        a: {distribution: normal, value: 7.3, u: 0.002, dof: 5}
        b: {distribution: normal, value: 2.9, u: 0.001, dof: 11}
        c: {distribution: normal, value: 1.7, u: 0.0015}
    expect:
      u: 0.004220089503017419
      value: 4.279310344827586
      dof: 392.0892867723373

  - id: designed/propagate/precedence/two-quotients
    operation: propagate
    inputs:
      model: a/b/c
      inputs:
        a: {distribution: normal, value: 7.3, u: 0.002, dof: 5}
        b: {distribution: normal, value: 2.9, u: 0.001, dof: 11}
        c: {distribution: normal, value: 1.7, u: 0.0015}
    expect:
      u: 0.0014602385823589688
      value: 1.4807302231237323
      dof: 392.0892867723373

  - id: designed/propagate/precedence/two-differences
    operation: propagate
    inputs:
      model: a - b - c
      inputs:
        a: {distribution: normal, value: 7.3, u: 0.002, dof: 5}
        b: {distribution: normal, value: 2.9, u: 0.001, dof: 11}
        c: {distribution: normal, value: 1.7, u: 0.0015}
    expect:
      u: 0.002692582403567252
      value: 2.7
      dof: 15.972030386740332

  - id: designed/propagate/precedence/two-powers
    operation: propagate
    note: Powers group to the right.
    inputs:
      model: x*2**3**2
      inputs:
        x: {distribution: normal, value: 1.5, u: 0.0002, dof: 7}
    expect:
      u: 0.1024
      value: 768
      dof: 7

  - id: designed/propagate/precedence/signed-exponent
    operation: propagate
    note: The sign belongs to b alone.
    inputs:
      model: a**-b*c
      inputs:
        a: {distribution: normal, value: 7.3, u: 0.002, dof: 5}
        b: {distribution: normal, value: 2.9, u: 0.001, dof: 11}
        c: {distribution: normal, value: 1.7, u: 0.0015}
    expect:
      u: 1.234394337020666e-05
      value: 0.005331048419326357
      dof: 19.172548638159043

  - id: designed/propagate/precedence/mixed
    operation: propagate
    inputs:
      model: a + b*c**2 - (a - b)/(c*-a)
      inputs:
        a: {distribution: normal, value: 7.3, u: 0.002, dof: 5}
        b: {distribution: normal, value: 2.9, u: 0.001, dof: 11}
        c: {distribution: normal, value: 1.7, u: 0.0015}
    expect:
      u: 0.01489097615331799
      value: 16.035552780016115
      dof: 5290.874258773602

  - id: designed/propagate/number-spellings
    operation: propagate
    inputs:
      model: "1.5e-3*a + .25*b + 2E2/c - 3."
      inputs:
        a: {distribution: normal, value: 7.3, u: 0.002, dof: 5}
        b: {distribution: normal, value: 2.9, u: 0.001, dof: 11}
        c: {distribution: normal, value: 1.7, u: 0.0015}
    expect:
      u: 0.10380652945828245
      value: 115.38300882352941
      dof: 326987625154.00134

  - id: designed/propagate/names/letter-case
    operation: propagate
    inputs:
      model: t - 2*T
      inputs:
        t: {distribution: normal, value: 20, u: 0.3, dof: 4}
        T: {distribution: normal, value: 293, u: 0.1, dof: 9}
    expect:
      u: 0.36055512754639896
      value: -566
      dof: 7.672131147540983

  - id: designed/propagate/names/reserved-elsewhere
    operation: propagate
    note: Python or a computer algebra system has its own meaning for each name.
    inputs:
      model: lambda*E + I/N - e*S
      inputs:
        lambda: {distribution: normal, value: 0.633, u: 0.0002, dof: 8}
        E: {distribution: normal, value: 5, u: 0.001}
        I: {distribution: normal, value: 2, u: 0.003}
        N: {distribution: normal, value: 4, u: 0.002}
        e: {distribution: normal, value: 1.6, u: 0.001}
        S: {distribution: normal, value: 0.7, u: 0.0005}
    expect:
      u: 0.0017764259061385027
      value: 2.545
      dof: 79.666984517768

  - id: designed/propagate/names/greek-and-cyrillic
    operation: propagate
    inputs:
      model: λ*(1 + α*Δt) + Д_1
      inputs:
        λ: {distribution: normal, value: 50, u: 0.002, dof: 9}
        α: {distribution: rectangular, value: 0.0115, half_width: 0.0002}
        Δt: {distribution: normal, value: 0.4, u: 0.003, dof: 4}
        Д_1: {distribution: normal, value: 0.02, u: 0.001}
    expect:
      u: 0.003653196268110069
      value: 50.25
      dof: 44.25899313777601

  - id: designed/propagate/pi
    operation: propagate
    note: "3.1416 is not close enough, because the estimate is judged against u."
    inputs:
      model: pi*d**2/4
      inputs:
        d: {distribution: normal, value: 12.7, u: 0.0005, dof: 9}
    expect:
      u: 0.009974556675147593
      value: 126.67686977437444
      dof: 9

  - id: designed/propagate/uncertain-exponent
    operation: propagate
    inputs:
      model: a**b
      inputs:
        a: {distribution: normal, value: 2.5, u: 0.001, dof: 5}
        b: {distribution: normal, value: 1.7, u: 0.0005, dof: 8}
    expect:
      u: 0.003892948499034075
      value: 4.747861205827337
      dof: 9.36368034588142

  - id: designed/propagate/fractional-power
    operation: propagate
    inputs:
      model: x**(1/3)
      inputs:
        x: {distribution: normal, value: 11, u: 0.0002, dof: 7}
    expect:
      u: 1.347866721557161e-05
      value: 2.2239800905693157
      dof: 7

  - id: designed/propagate/function
    operation: propagate
    note: The added term makes u depend on the sign of the function's derivative. Angles are in radians.
    columns: [id, inputs.model, inputs.inputs, expect.u, expect.value, expect.dof]
    rows:
      - [sqrt, sqrt(x) + 3*x, {x: {distribution: normal, value: 2.3, u: 0.0002, dof: 7}}, 0.0006659380473395787, 8.41657508881031, 7]
      - [exp, exp(x) + 3*x, {x: {distribution: normal, value: -1.3, u: 0.0002, dof: 7}}, 0.0006545063586068025, -3.6274682069659874, 7]
      - [log, log(x) + 3*x, {x: {distribution: normal, value: 3.7, u: 0.0002, dof: 7}}, 0.000654054054054054, 12.408332819650179, 7]
      - [log10, log10(x) + 3*x, {x: {distribution: normal, value: 3.7, u: 0.0002, dof: 7}}, 0.0006234753774001757, 11.668201724066995, 7]
      - [sin, sin(x) + 3*x, {x: {distribution: normal, value: 2.2, u: 0.0002, dof: 7}}, 0.00048229977654893084, 7.408496403819591, 7]
      - [cos, cos(x) + 3*x, {x: {distribution: normal, value: 0.9, u: 0.0002, dof: 7}}, 0.00044333461807450334, 3.3216099682706646, 7]
      - [tan, tan(x) + 3*x, {x: {distribution: normal, value: 1.1, u: 0.0002, dof: 7}}, 0.001572056102150368, 5.264759657248652, 7]
      - [asin, asin(x) + 3*x, {x: {distribution: normal, value: 0.6, u: 0.0002, dof: 7}}, 0.00085, 2.4435011087932845, 7]
      - [acos, acos(x) + 3*x, {x: {distribution: normal, value: -0.3, u: 0.0002, dof: 7}}, 0.00039034303265561636, 0.9754889808102941, 7]
      - [atan, atan(x) + 3*x, {x: {distribution: normal, value: 1.9, u: 0.0002, dof: 7}}, 0.0006433839479392624, 6.786318397757873, 7]
      - [sinh, sinh(x) + 3*x, {x: {distribution: normal, value: -0.8, u: 0.0002, dof: 7}}, 0.0008674869892609689, -3.288105982187623, 7]
      - [cosh, cosh(x) + 3*x, {x: {distribution: normal, value: -1.4, u: 0.0002, dof: 7}}, 0.00021913969970969318, -2.0491015346068595, 7]
      - [tanh, tanh(x) + 3*x, {x: {distribution: normal, value: 0.7, u: 0.0002, dof: 7}}, 0.0007269479179964917, 2.7043677771171635, 7]
      - [abs, abs(x) + 3*x, {x: {distribution: normal, value: -2.5, u: 0.0002, dof: 7}}, 0.0004, -5, 7]

  - id: designed/propagate/function/atan2
    operation: propagate
    note: The second quadrant. y comes first, unlike in a spreadsheet.
    inputs:
      model: atan2(y, x) + x/3 + y/7
      inputs:
        x: {distribution: normal, value: -3, u: 0.002, dof: 5}
        y: {distribution: normal, value: 1.2, u: 0.001, dof: 9}
    expect:
      u: 0.0004600632422371724
      value: 1.9325148479059997
      dof: 6.113673265091157

  - id: designed/propagate/function/nested
    operation: propagate
    inputs:
      model: exp(-sqrt(a**2 + b**2)/10)*sin(log(c))
      inputs:
        a: {distribution: normal, value: 7.3, u: 0.002, dof: 5}
        b: {distribution: normal, value: 2.9, u: 0.001, dof: 11}
        c: {distribution: normal, value: 1.7, u: 0.0015}
    expect:
      u: 0.0003496889276771271
      value: 0.2307170340172959
      dof: 22091.77531421671

  - id: designed/propagate/correlated/difference
    operation: propagate
    note: The covariance term keeps the signs of the sensitivities.
    inputs:
      model: a - b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      correlations:
        - {first: a, second: b, r: 0.6}
    expect:
      u: 0.3255764119219941
      value: -1
      dof: inf

  - id: designed/propagate/correlated/three
    operation: propagate
    note: The pairs are in no order, and one input is rectangular.
    inputs:
      model: a*b/c
      inputs:
        a: {distribution: normal, value: 7.3, u: 0.002}
        b: {distribution: rectangular, value: -2.9, half_width: 0.001}
        c: {distribution: normal, value: 1.7, u: 0.0015}
      correlations:
        - {first: c, second: a, r: -0.4}
        - {first: b, second: c, r: 0.25}
        - {first: a, second: b, r: 0.7}
    expect:
      u: 0.013049504752556495
      value: -12.452941176470588
      dof: inf

  - id: designed/propagate/correlated/fully
    operation: propagate
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      correlations:
        - {first: a, second: b, r: -1}
    expect:
      u: 0.1
      value: 3
      dof: inf

  - id: designed/propagate/correlated/mixed-scales
    operation: propagate
    note: An unused input with a far larger u must not disturb the result.
    inputs:
      model: a - b
      inputs:
        a: {distribution: normal, u: 1e-09}
        b: {distribution: normal, u: 1e-09}
        c: {distribution: normal, u: 1000}
      correlations:
        - {first: a, second: b, r: 0.9}
        - {first: a, second: c, r: 0.1}
        - {first: b, second: c, r: 0.1}
    expect:
      u: 4.4721359549995793e-10
      value: 0
      dof: inf

  - id: designed/propagate/correlated/mixed-scales-in-a-difference
    operation: propagate
    note: An unused input with a far larger u must not disturb the result.
    inputs:
      model: a - 2*b
      inputs:
        a: {distribution: normal, value: 3e-06, u: 2e-10}
        b: {distribution: normal, value: 1e-06, u: 1e-10}
        c: {distribution: normal, value: 5000, u: 400}
      correlations: [{first: a, second: b, r: 0.8}, {first: a, second: c, r: 0.3}, {first: b, second: c, r: 0.2}]
    expect:
      u: 1.2649110640673518e-10

  - id: designed/propagate/correlated/exact-input
    operation: propagate
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.2}
        b: {distribution: normal, value: 2, u: 0}
      correlations:
        - {first: a, second: b, r: 0.5}
    expect:
      u: 0.2
      value: 3
      dof: inf

  - id: designed/propagate/correlated/with-an-independent-input
    operation: propagate
    note: The covariance enters u, and so the numerator of dof.
    inputs:
      model: a + b + c
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
        c: {distribution: student_t, value: 3, u: 0.5, dof: 4}
      correlations:
        - {first: a, second: b, r: 0.5}
    expect:
      u: 0.7874007874011811
      value: 6
      dof: 24.6016

  - id: designed/propagate/correlated/finite-dof
    operation: propagate
    note: u is defined, but dof is not.
    inputs:
      model: a - b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3, dof: 4}
        b: {distribution: normal, value: 2, u: 0.4, dof: 4}
      correlations:
        - {first: a, second: b, r: -0.35}
    expect:
      u: 0.5779273310719956
      value: -1

  - id: designed/propagate/correction/type-a-and-type-b
    operation: propagate
    note: Each term counts once.
    inputs:
      model: x
      inputs:
        x: {distribution: normal, value: 5, u: 1, dof: 9}
      corrections:
        x:
          - {distribution: normal, u: 1}
    expect:
      u: 1.4142135623730951
      value: 5
      dof: 36

  - id: designed/propagate/correction/moves-the-estimate
    operation: propagate
    note: The derivatives are taken at the corrected estimates.
    inputs:
      model: x**2/y
      inputs:
        x: {distribution: student_t, value: 3, u: 0.002, dof: 4}
        y: {distribution: normal, value: 2, u: 0.001}
      corrections:
        x:
          - {distribution: rectangular, value: 0.4, half_width: 0.003, sensitivity: -2}
          - {distribution: normal, value: 0.1, u: 0.001, dof: 6}
        y:
          - {distribution: arcsine, value: -0.5, half_width: 0.002, sensitivity: 0.5}
    expect:
      u: 0.011042426499962786
      value: 3.0228571428571427
      dof: 74.74638243398584

  - id: designed/propagate/correction/of-an-exact-input
    operation: propagate
    inputs:
      model: "3*x"
      inputs:
        x: {distribution: normal, value: 2, u: 0}
      corrections:
        x:
          - {distribution: rectangular, half_width: 0.05, dof: 8}
    expect:
      u: 0.08660254037844387
      value: 6
      dof: 8

  - id: designed/propagate/correction/of-a-correlated-input
    operation: propagate
    note: The correlation joins the inputs without their corrections.
    tags: [interpretation]
    inputs:
      model: a - b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      correlations:
        - {first: a, second: b, r: 0.8}
      corrections:
        a:
          - {distribution: normal, value: 0.1, u: 0.5, dof: 6}
    expect:
      u: 0.5549774770204643
      value: -0.9
      dof: 9.106944

  - id: designed/propagate/refuse/unknown-name
    operation: propagate
    inputs:
      model: a + b + z
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
    refuse: true

  - id: designed/propagate/refuse/open-bracket
    operation: propagate
    inputs:
      model: "(a + b"
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
    refuse: true

  - id: designed/propagate/refuse/unknown-function
    operation: propagate
    inputs:
      model: frob(a) + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
    refuse: true

  - id: designed/propagate/refuse/negative-u
    operation: propagate
    inputs:
      model: x
      inputs:
        x: {distribution: normal, value: 1, u: -0.1}
    refuse: true

  - id: designed/propagate/refuse/negative-half-width
    operation: propagate
    inputs:
      model: x
      inputs:
        x: {distribution: rectangular, value: 1, half_width: -0.1}
    refuse: true

  - id: designed/propagate/refuse/negative-dof
    operation: propagate
    inputs:
      model: x
      inputs:
        x: {distribution: student_t, value: 1, u: 0.1, dof: -3}
    refuse: true

  - id: designed/propagate/refuse/correlation-above-one
    operation: propagate
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      correlations:
        - {first: a, second: b, r: 1.5}
    refuse: true

  - id: designed/propagate/refuse/correlation-below-minus-one
    operation: propagate
    inputs:
      model: a - b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      correlations: [{first: a, second: b, r: -1.2}]
    refuse: true

  - id: designed/propagate/refuse/impossible-correlations
    operation: propagate
    inputs:
      model: a + b + c
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
        c: {distribution: normal, value: 3, u: 0.5}
      correlations:
        - {first: a, second: b, r: 0.9}
        - {first: a, second: c, r: 0.9}
        - {first: b, second: c, r: -0.9}
    refuse: true

  - id: designed/propagate/refuse/correlation-of-unknown-input
    operation: propagate
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      correlations:
        - {first: a, second: z, r: 0.5}
    refuse: true

  - id: designed/propagate/refuse/correction-of-unknown-input
    operation: propagate
    inputs:
      model: a + b
      inputs:
        a: {distribution: normal, value: 1, u: 0.3}
        b: {distribution: normal, value: 2, u: 0.4}
      corrections:
        z:
          - {distribution: normal, u: 0.1}
    refuse: true

  - id: designed/propagate/refuse/logarithm-of-negative
    operation: propagate
    inputs:
      model: log(x)
      inputs:
        x: {distribution: rectangular, value: -2, half_width: 0.1}
    refuse: true

  - id: designed/propagate/refuse/division-by-zero
    operation: propagate
    inputs:
      model: "1/x"
      inputs:
        x: {distribution: normal, value: 0, u: 0.1}
    refuse: true

  - id: designed/propagate/refuse/infinite-derivative
    operation: propagate
    inputs:
      model: sqrt(x)
      inputs:
        x: {distribution: normal, value: 0, u: 0.1}
    refuse: true

  - id: designed/propagate/written/unary-plus
    operation: propagate
    inputs:
      model: "+a * (+b - 2)"
      inputs:
        a: {distribution: normal, value: 3.1, u: 0.2}
        b: {distribution: normal, value: 0.7, u: 0.05}
    expect: {u: 0.3026962173533062, value: -4.03, dof: inf}

  - id: designed/propagate/written/brackets-opening-together
    operation: propagate
    inputs:
      model: "((a + b) * c - a) / b"
      inputs:
        a: {distribution: normal, value: 3.1, u: 0.2}
        b: {distribution: normal, value: 0.7, u: 0.05}
        c: {distribution: normal, value: 1.9, u: 0.1}
    expect: {u: 0.6647307202511763, value: 5.885714285714286, dof: inf}

  - id: designed/propagate/written/zero
    operation: propagate
    note: A polynomial with every term written out.
    inputs:
      model: "2.5*x**0 + 0*x**1 + 1.5*x**2"
      inputs:
        x: {distribution: normal, value: 1.7, u: 0.04}
    expect: {u: 0.204, value: 6.835, dof: inf}

  - id: designed/propagate/slope/abs-of-either-sign
    operation: propagate
    note: The sign of each slope shows because the inputs stand twice.
    inputs:
      model: "abs(a) + 3*abs(b) + a*b"
      inputs:
        a: {distribution: normal, value: 1.7, u: 0.2}
        b: {distribution: normal, value: -2.6, u: 0.05}
    expect: {u: 0.3265348373451139, value: 5.08, dof: inf}

  - id: designed/propagate/slope/inverse-sine-and-cosine
    operation: propagate
    inputs:
      model: "asin(a) + 2*acos(b) + a*b"
      inputs:
        a: {distribution: normal, value: 0.3, u: 0.02}
        b: {distribution: normal, value: -0.2, u: 0.01}
    expect: {u: 0.024311047801615634, value: 3.7890011491858524, dof: inf}

  - id: designed/propagate/written/zero-with-an-exponent
    operation: propagate
    note: Coefficients as a fitting program prints them.
    inputs:
      model: "0.000E+00 + 3.908E-03*t - 5.775E-07*t**2"
      inputs:
        t: {distribution: normal, value: 150, u: 0.2}
    expect: {u: 0.00074695, value: 0.57320625, dof: inf}

  - id: designed/propagate/written/horner
    operation: propagate
    note: The series of exp(x) in nested form.
    inputs:
      model: "1+x/1*(1+x/2*(1+x/3*(1+x/4*(1+x/5*(1+x/6*(1+x/7*(1+x/8*(1+x/9*(1+x/10*(1+x/11*(1+x/12*(1+x/13*(1+x/14*(1+x/15*(1+x/16*(1+x/17*(1+x/18*(1+x/19*(1+x/20*(1+x/21*(1+x/22*(1+x/23*(1+x/24*(1+x/25*(1+x/26)))))))))))))))))))))))))"
      inputs:
        x: {distribution: normal, value: 1.7, u: 0.04}
    expect: {u: 0.218957895669088, value: 5.4739473917272, dof: inf}

  - id: designed/propagate/empty-list-of-corrections
    operation: propagate
    inputs:
      model: "a * b"
      inputs:
        a: {distribution: normal, value: 3.1, u: 0.2}
        b: {distribution: normal, value: 0.7, u: 0.05}
      corrections:
        a: [{distribution: rectangular, value: 0.1, half_width: 0.3}]
        b: []
    expect: {u: 0.24474476501040834, value: 2.24, dof: inf}

  - id: designed/propagate/precedence/sign-and-power-in-a-sum
    operation: propagate
    note: A leading minus applies after the power, which decides the sensitivity here.
    inputs:
      model: "-x**2 + 3*x"
      inputs: {x: {distribution: normal, value: 2, u: 0.1}}
    expect:
      u: 0.1
      value: 2
      dof: inf

  - id: designed/propagate/precedence/sign-and-power-in-a-function
    operation: propagate
    note: A leading minus applies after the power, which decides the sensitivity here.
    inputs:
      model: "exp(-x**2)"
      inputs: {x: {distribution: normal, value: 0.8, u: 0.02}}
    expect:
      u: 0.016873357569377554
      value: 0.5272924240430485
      dof: inf

  - id: designed/propagate/offset-beyond-single-precision
    operation: propagate
    note: The sensitivity to g is the difference of two large estimates.
    inputs:
      model: "g*(a - b)"
      inputs:
        g: {distribution: normal, value: 2, u: 0.25}
        a: {distribution: normal, value: 123456809.5, u: 0.5}
        b: {distribution: normal, value: 123456790, u: 0.25}
    expect:
      u: 5.001562255935639
      value: 39
      dof: inf

  - id: designed/propagate/correlated/mixed-scales-in-a-sum
    operation: propagate
    note: An unused input with a far larger u must not disturb the result.
    inputs:
      model: "a + 2*b"
      inputs:
        a: {distribution: normal, value: 1e-06, u: 3e-10}
        b: {distribution: normal, value: 2e-06, u: 1e-10}
        c: {distribution: normal, value: 7, u: 50}
      correlations: [{first: a, second: b, r: -0.4}, {first: b, second: c, r: 0.2}]
    expect:
      u: 2.8635642126552705e-10
      value: 5e-06
      dof: inf

  - id: designed/propagate/trapezoidal-alone
    operation: propagate
    inputs:
      model: "3*x"
      inputs: {x: {distribution: trapezoidal, value: 4, half_width: 0.6, beta: 0.75}}
    expect:
      u: 0.9185586535436918
      value: 12
      dof: inf

  - id: designed/propagate/curvilinear-trapezoid-alone
    operation: propagate
    inputs:
      model: "3*x"
      inputs: {x: {distribution: curvilinear_trapezoid, value: -2, half_width: 0.5, d: 0.45}}
    expect:
      u: 0.9759610647971567
      value: -6
      dof: inf

  - id: designed/propagate/correlated/exact-factor
    operation: propagate
    inputs:
      model: "a*b"
      inputs:
        a: {distribution: normal, value: 5, u: 0}
        b: {distribution: normal, value: 3, u: 0.1}
      correlations: [{first: a, second: b, r: -0.3}]
    expect:
      u: 0.5
      value: 15
      dof: inf

  - id: designed/propagate
    operation: propagate
    columns: [id, inputs.model, inputs.inputs, expect.u, expect.value, expect.dof]
    rows:
      - [log10/level, "20*log10(x/x0)", {x: {distribution: normal, value: 2.5, u: 0.2}, x0: {distribution: normal, value: 0.775, u: 0.03}},
           0.7719424867905406, 10.172766123314547, inf]
      - [log10/ph, "-log10(c) + d", {c: {distribution: normal, value: 3.2e-05, u: 2e-06}, d: {distribution: normal, value: 0, u: 0.01}},
           0.02892688094924195, 4.494850021680094, inf]
      - [negative-base/cube, "x**3 + 20*x", {x: {distribution: normal, value: -2, u: 0.15}}, 4.8, -48, inf]
      - [negative-base/reciprocal, "a*t**-1 + t", {a: {distribution: normal, value: 6, u: 0.2}, t: {distribution: normal, value: -1.5, u: 0.1}},
           0.21343747458109497, -5.5, inf]
      - [abs/cancels, "abs(x) + x + b", {x: {distribution: normal, value: -4, u: 0.3}, b: {distribution: normal, value: 1, u: 0.1}},
           0.1, 1, inf]
      - [abs/in-a-product, "x*abs(x)", {x: {distribution: normal, value: 2.5, u: 0.2}}, 1, 6.25, inf]
      - [constant-base/two, "2**x", {x: {distribution: normal, value: 3, u: 0.1}}, 0.5545177444479562, 8, inf]
      - [constant-base/decibels, "v*10**(x/20)", {v: {distribution: normal, value: 1.5, u: 0.01}, x: {distribution: normal, value: -6, u: 0.4}},
           0.03498167802666451, 0.7517808504409085, inf]
      - [zero-factor/correction, "l*(1 + alpha*dt)", {l: {distribution: normal, value: 100, u: 0.0002}, alpha: {distribution: normal, value: 1.15e-05, u: 1e-06}, dt: {distribution: rectangular, value: 0, half_width: 0.5}},
           0.0003875671984744495, 100, inf]
      - [zero-factor/among-three, "a*b*c + d", {a: {distribution: normal, value: 2, u: 0.1}, b: {distribution: normal, value: 0, u: 0.05}, c: {distribution: normal, value: -3, u: 0.2}, d: {distribution: normal, value: 1, u: 0.1}},
           0.31622776601683794, 1, inf]
      - [acos/power-factor, "acos(p/s)", {p: {distribution: normal, value: 80, u: 1.5}, s: {distribution: normal, value: 100, u: 1}},
           0.028333333333333332, 0.6435011087932844, inf]
      - [acos/negative, "acos(x)", {x: {distribution: normal, value: -0.6, u: 0.03}}, 0.0375, 2.214297435588181, inf]
      - [small-coefficient/pressure, "d + 2.7e-9*p", {d: {distribution: normal, value: 0.001, u: 2e-07}, p: {distribution: normal, value: 101325, u: 150}},
           4.516912662427734e-07, 0.0012735775, inf]
      - [small-coefficient/period, "1/f + t", {f: {distribution: normal, value: 50000, u: 40}, t: {distribution: normal, value: 0, u: 1e-08}},
           1.8867962264113206e-08, 2e-05, inf]
      - [small-terms/six, "a + e1 + e2 + e3 + e4 + e5 + e6", {a: {distribution: normal, value: 10, u: 1}, e1: {distribution: normal, value: 0, u: 0.0095}, e2: {distribution: normal, value: 0, u: 0.0095}, e3: {distribution: normal, value: 0, u: 0.0095}, e4: {distribution: normal, value: 0, u: 0.0095}, e5: {distribution: normal, value: 0, u: 0.0095}, e6: {distribution: normal, value: 0, u: 0.0095}},
           1.0002707133571391, 10, inf]
      - [small-terms/weighted, "a + (b + c + d - e - f)/110", {a: {distribution: normal, value: 2, u: 0.5}, b: {distribution: normal, value: 1, u: 0.5}, c: {distribution: normal, value: 1, u: 0.5}, d: {distribution: normal, value: 1, u: 0.5}, e: {distribution: normal, value: 1, u: 0.5}, f: {distribution: normal, value: 1, u: 0.5}},
           0.5001032951152431, 2.0090909090909093, inf]

  - id: designed/propagate
    operation: propagate
    columns: [id, inputs.model, inputs.inputs, inputs.correlations, expect.u, expect.value, expect.dof]
    rows:
      - [correlated/signs-cancel/negative-sum, "c + d", {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: a, second: b, r: 0.5}, {first: c, second: d, r: -0.8}],
           0.24083189157584592, 7, inf]
      - [correlated/signs-cancel/exactly, "a - b + c + d", {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: a, second: b, r: 0.6}, {first: c, second: d, r: -0.6}],
           0.363318042491699, 6, inf]
      - [correlated/signs-cancel/among-three, "b + c - d", {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: -0.25}, {first: b, second: d, r: 0.5}, {first: c, second: d, r: -0.25}],
           0.4898979485566356, 1, inf]
      - [correlated/signs-cancel/negative-outweighed, "b + c + d/10", {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: -0.4}, {first: b, second: d, r: 0.5}, {first: c, second: d, r: 0.5}],
           0.3218695387886216, 5.4, inf]
      - [correlated/signs-cancel/positive-outweighed, "b + c + d/10", {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: 0.5}, {first: b, second: d, r: -0.6}],
           0.4266145801540308, 5.4, inf]
      - [correlated/weak, "a + b", {a: {distribution: normal, value: 1, u: 0.3}, b: {distribution: normal, value: 2, u: 0.3}}, [{first: a, second: b, r: 0.09}],
           0.442944691807002, 3, inf]
      - [correlated/weak-negative, "a + 2*b", {a: {distribution: normal, value: 1, u: 0.4}, b: {distribution: normal, value: 2, u: 0.2}}, [{first: a, second: b, r: -0.08}],
           0.5425863986500215, 5, inf]
      - [correlated/very-weak, "a - b", {a: {distribution: normal, value: 1, u: 0.3}, b: {distribution: normal, value: 2, u: 0.4}}, [{first: a, second: b, r: 0.0009}],
           0.49978395332383374, -1, inf]
      - [correlated/small-term, "a + b", {a: {distribution: normal, value: 1, u: 2}, b: {distribution: normal, value: 2, u: 0.0015}}, [{first: a, second: b, r: 0.9}],
           2.001350106802905, 3, inf]
