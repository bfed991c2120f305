format: 1
source:
  citation: "Redyoga and Yaremchuk, Uncertainty of order setting scale, its ways to reduce and consideration
    when getting results (in Ukrainian; the text consulted gives no journal or year)"
  short: Redyoga and Yaremchuk
tags: [paper]
cases:
  - id: redyoga-yaremchuk/eq-2/polarised
    operation: ordinal_dispersion
    where: After eq. 2
    inputs:
      probabilities: [0.5, 0.5]
    expect:
      d: {value: 1, printed: 1}

  - id: redyoga-yaremchuk/figure-5/a
    operation: ordinal_compose
    where: Figure 5
    inputs:
      observed: [0.1, 0.8, 0.1]
      matrix:
        - [0.9, 0.1, 0]
        - [0.1, 0.8, 0.1]
        - [0, 0.1, 0.9]
    expect:
      result:
        value: [0.1, 0.8, 0.1]
        printed: [0.1, 0.8, 0.1]
      mode: 2
      span: 3

  - id: redyoga-yaremchuk/figure-5/b
    operation: ordinal_compose
    where: Figure 5
    inputs:
      observed: [0.15, 0.7, 0.15]
      matrix:
        - [0.9, 0.1, 0]
        - [0.1, 0.8, 0.1]
        - [0, 0.1, 0.9]
    expect:
      result:
        value: [0.15, 0.7, 0.15]
        printed: [0.15, 0.7, 0.15]
      mode: 2
      span: 3

  - id: redyoga-yaremchuk/figure-5/c
    operation: ordinal_compose
    where: Figure 5
    inputs:
      observed: [0.05, 0.9, 0.05]
      matrix:
        - [0.9, 0.1, 0]
        - [0.1, 0.8, 0.1]
        - [0, 0.1, 0.9]
    expect:
      result:
        value: [0.1, 0.8, 0.1]
        printed: [0.1, 0.8, 0.1]
      mode: 2
      span: 3

  - id: redyoga-yaremchuk/table-1
    operation: ordinal_dispersion
    where: Table 1
    note: "The matrix is the same in all three columns, and its middle row is the most dispersed. A factor 4 /
      3 in eq. 2 comes closer (0.24, 0.34 and 0.127), but D could then not reach 1 as the paper says it does.
      The order of the figures, on which the conclusions rest, holds."
    columns: [id, inputs.probabilities, expect.d.value, expect.d.printed, expect.d.erratum]
    rows:
      - [observed/a, [0.1, 0.8, 0.1], 0.36, 0.2,
         "The text consulted gives 0.2, which eq. 2 does not give when scaled so that D reaches 1."]
      - [observed/b, [0.15, 0.7, 0.15], 0.51, 0.34,
         "The text consulted gives 0.34, which eq. 2 does not give when scaled so that D reaches 1."]
      - [observed/c, [0.05, 0.9, 0.05], 0.19, 0.14,
         "The text consulted gives 0.14, which eq. 2 does not give when scaled so that D reaches 1."]
      - [matrix, [0.1, 0.8, 0.1], 0.36, 0.2,
         "The text consulted gives 0.2, which eq. 2 does not give when scaled so that D reaches 1."]
      - [result/a, [0.1, 0.8, 0.1], 0.36, 0.2,
         "The text consulted gives 0.2, which eq. 2 does not give when scaled so that D reaches 1."]
      - [result/b, [0.15, 0.7, 0.15], 0.51, 0.34,
         "The text consulted gives 0.34, which eq. 2 does not give when scaled so that D reaches 1."]
      - [result/c, [0.1, 0.8, 0.1], 0.36, 0.2,
         "The text consulted gives 0.2, which eq. 2 does not give when scaled so that D reaches 1."]

omitted:
  - where: Figures 1 and 2
    reason: They define two scales and hold no calculation.
