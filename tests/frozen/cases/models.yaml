format: 1
cases:
  - id: frozen/models
    operation: propagate_multivariate
    inputs:
      models:
        - {name: y, model: a + b}
        - {model: 2*a, name: 1}
      inputs: {a: {distribution: normal, u: 3}, b: {distribution: normal, u: 4}}
    expect: {u: [5, 6], correlation: [[1, 0.6], [0.6, 1]]}
