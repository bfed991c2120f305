format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/k-kurtosis/no-shape
    operation: k_kurtosis
    note: The class is exponential by default. The logarithms are decimal.
    columns: [id, inputs.kurtosis, inputs.p, expect.k]
    rows:
      - [near-lower-limit, 1.61, 0.95, 1.3285987594024897]
      - [flat, 1.95, 0.99, 1.9613170558624808]
      - [integer, 4, 0.95, 2.017185333199097]
      - [heavy-tailed, 6, 0.99, 3.259715060902825]
      - [very-heavy-tailed, 25, 0.95, 2.399383047974438]
      - [p-0.9, 2.2, 0.9, 1.62]
      - [p-0.9545, 2.83, 0.9545, 1.9554131781146393]
      - [p-0.9973, 2.83, 0.9973, 2.962170845886019]
      - [p-0.999, 3.4, 0.999, 3.6926605233913787]

  - id: designed/k-kurtosis/exponential
    operation: k_kurtosis
    inputs: {shape: exponential}
    columns: [id, inputs.kurtosis, inputs.p, expect.k]
    rows:
      - [flat, 2.05, 0.95, 1.7756388941146768]
      - [peaked, 4.2, 0.98, 2.550665674561176]

  - id: designed/k-kurtosis/peaked-bimodal
    operation: k_kurtosis
    note: The formula for this class is inferred from the figures of Tsidelko et al. (2008).
    tags: [interpretation]
    inputs: {shape: peaked_bimodal}
    columns: [id, inputs.kurtosis, inputs.p, expect.k]
    rows:
      - [nearly-two-point, 1.05, 0.95, 1.324639694082398]
      - [below-the-exponential-limit, 1.4, 0.99, 1.841574719953657]
      - [integer, 2, 0.95, 1.6532415786760524]
      - [p-0.9, 1.9, 0.9, 1.4093620799304853]
      - [p-0.9973, 2.3, 0.9973, 2.8368927937164745]

  - id: designed/k-kurtosis/refuse
    operation: k_kurtosis
    refuse: true
    columns: [id, inputs.kurtosis, inputs.p, inputs.shape]
    rows:
      - [below-the-exponential-limit, 1.5, 0.95, ~]
      - [excess-for-kurtosis, -1.2, 0.95, ~]
      - [bimodal-below-one, 0.9, 0.95, peaked_bimodal]
      - [p-one, 3, 1, ~]
      - [p-zero, 3, 0, ~]
      - [p-as-percentage, 3, 95, ~]

  - id: designed/k-kurtosis/peaked-bimodal/p-0.6827
    operation: k_kurtosis
    note: The logarithm is negative below p = 0.825.
    tags: [interpretation]
    inputs: {kurtosis: 4, p: 0.6827, shape: peaked_bimodal}
    expect: {k: 0.8817893399381856}

  - id: designed/k-kurtosis/peaked-bimodal/under-half
    operation: k_kurtosis
    tags: [interpretation]
    inputs: {kurtosis: 2, p: 0.4, shape: peaked_bimodal}
    expect: {k: 0.813724575246379}
