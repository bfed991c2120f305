format: 1
source:
  citation: "Redyoga and Yaremchuk, Uncertainty of order setting scale, its ways to reduce and consideration
    when getting results (in Ukrainian; the text consulted gives no journal or year)"
  short: Redyoga and Yaremchuk
tags: [paper]
cases:
  - id: redyoga-yaremchuk/figure-8/arithmetization
    operation: ordinal_arithmetize
    where: "Figure 8, the matrix before calibration"
    tags: [interpretation]
    inputs: {levels: 3}
    expect:
      matrix:
        value:
          - [0.75, 0.25, 0]
          - [0.25, 0.5, 0.25]
          - [0, 0.25, 0.75]
        printed: [[0.75, 0.25, 0], [0.25, 0.5, 0.25], [0, 0.25, 0.75]]

  - id: redyoga-yaremchuk/table-2/levels-4
    operation: ordinal_arithmetize
    where: "Figures 6 and 7, and Table 2"
    tags: [interpretation]
    inputs: {levels: 4}
    expect:
      points:
        value: [0, 0.3333333333333333, 0.6666666666666666, 1]
        printed: [0, 0.33, 0.67, 1]
      matrix:
        value:
          - [0.6944444444444444, 0.3055555555555556, 0, 0]
          - [0.3055555555555556, 0.4444444444444444, 0.2222222222222222, 0.027777777777777776]
          - [0.027777777777777776, 0.2222222222222222, 0.4444444444444444, 0.3055555555555556]
          - [0, 0, 0.3055555555555556, 0.6944444444444444]
        printed:
          - [0.7, 0.3, 0, 0]
          - [0.3, 0.5, 0.2, 0]
          - [0, 0.2, 0.5, 0.3]
          - [0, 0, 0.3, 0.7]
        not_reproducible: "The paper cuts off the tails of the beta distributions, and does not say how, or
          how it forms the end rows. Here the tails are kept."
      g:
        value: 0.1597222222222222
        printed: 0.15
        not_reproducible: "The paper cuts off the tails of the beta distributions, and does not say how, or
          how it forms the end rows. Here the tails are kept."

  - id: redyoga-yaremchuk/table-2/levels-5
    operation: ordinal_arithmetize
    where: Table 2
    tags: [interpretation]
    inputs: {levels: 5}
    expect:
      points: [0, 0.25, 0.5, 0.75, 1]
      matrix:
        - [0.669921875, 0.330078125, 0, 0, 0]
        - [0.330078125, 0.42578125, 0.19140625, 0.05078125, 0.001953125]
        - [0.04296875, 0.2734375, 0.3671875, 0.2734375, 0.04296875]
        - [0.001953125, 0.05078125, 0.19140625, 0.42578125, 0.330078125]
        - [0, 0, 0, 0.330078125, 0.669921875]
      g: {value: 0.1945281982421875, printed: 0.19}

  - id: redyoga-yaremchuk/table-2/levels-6
    operation: ordinal_arithmetize
    where: Table 2
    tags: [interpretation]
    inputs: {levels: 6}
    expect:
      points: [0, 0.2, 0.4, 0.6, 0.8, 1]
      matrix:
        - [0.6561, 0.3439, 0, 0, 0, 0]
        - [0.3439, 0.416, 0.1776, 0.0544, 0.008, 0.0001]
        - [0.0523, 0.296, 0.3392, 0.2288, 0.08, 0.0037]
        - [0.0037, 0.08, 0.2288, 0.3392, 0.296, 0.0523]
        - [0.0001, 0.008, 0.0544, 0.1776, 0.416, 0.3439]
        - [0, 0, 0, 0, 0.3439, 0.6561]
      g:
        value: 0.21936563666666667
        printed: 0.22

  - id: redyoga-yaremchuk/table-2/levels-7
    operation: ordinal_arithmetize
    where: Table 2
    tags: [interpretation]
    inputs: {levels: 7}
    expect:
      points: [0, 0.16666666666666666, 0.3333333333333333, 0.5, 0.6666666666666666, 0.8333333333333334, 1]
      matrix:
        - [0.6472278485082305, 0.35277215149176955, 0, 0, 0, 0, 0]
        - [0.35277215149176955, 0.40992316100823045, 0.16976112397119342, 0.05498488940329218,
           0.011582111625514403, 0.0009725437242798354, 4.018775720164609e-06]
        - [0.05857767489711934, 0.30860982510288065, 0.32404192386831276, 0.208301183127572,
           0.08484439300411523, 0.015399948559670782, 0.0002250514403292181]
        - [0.005087770061728395, 0.09842785493827161, 0.24310378086419754, 0.3067611882716049,
           0.24310378086419754, 0.09842785493827161, 0.005087770061728395]
        - [0.0002250514403292181, 0.015399948559670782, 0.08484439300411523, 0.208301183127572,
           0.32404192386831276, 0.30860982510288065, 0.05857767489711934]
        - [4.018775720164609e-06, 0.0009725437242798354, 0.011582111625514403, 0.05498488940329218,
           0.16976112397119342, 0.40992316100823045, 0.35277215149176955]
        - [0, 0, 0, 0, 0, 0.35277215149176955, 0.6472278485082305]
      g:
        value: 0.23843311001726403
        printed: 0.24

  - id: redyoga-yaremchuk/figure-7/inaccuracy
    operation: frobenius
    where: Figure 7 and Table 2
    inputs:
      matrix:
        - [0.7, 0.3, 0, 0]
        - [0.3, 0.5, 0.2, 0]
        - [0, 0.2, 0.5, 0.3]
        - [0, 0, 0.3, 0.7]
    expect:
      g:
        value: 0.14
        printed: 0.15
        rounding: "Figure 7 shows the matrix to one decimal, which can move G by more than the 0.01 that
          separates it from Table 2."
      norm: 1.0583005244258363

omitted:
  - where: "Table 2, largest span"
    printed: "3; 4; 5; 5"
    reason: "The span is no operation’s output. The fewest classes that hold 95 % of each row of
      ordinal_arithmetize give these four figures."
  - where: "Section 2, arithmetization by medians"
    reason: "For a scale of quasi-order, the medians of a family of beta distributions mark where the classes
      meet. The family is left to a reference, and no figure is given."
  - where: "Section 2, arithmetization with prior information"
    reason: It is named, but no formula is given.
