# The source leaves the coefficients to a reference; these cases take them from orthogonality.
format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed, interpretation]
cases:
  - id: designed/k-jacobi/rectangular
    operation: k_jacobi
    note: "The series is exact for one rectangle: k = p·√3."
    inputs: {components: [{distribution: rectangular, half_width: 2.5}], p: 0.95}
    expect:
      k: 1.6454482671904334

  - id: designed/k-jacobi/triangular/p-0.95
    operation: k_jacobi
    inputs: {components: [{distribution: triangular, half_width: 1}], p: 0.95}
    expect:
      k: 1.8922278572765463

  - id: designed/k-jacobi/triangular/p-0.99
    operation: k_jacobi
    inputs: {components: [{distribution: triangular, half_width: 1}], p: 0.99}
    expect:
      k: 2.269590397526033

  - id: designed/k-jacobi/arcsine/p-0.95
    operation: k_jacobi
    inputs: {components: [{distribution: arcsine, half_width: 1}], p: 0.95}
    expect:
      k: 1.3933983086038946

  - id: designed/k-jacobi/arcsine/p-0.99
    operation: k_jacobi
    inputs: {components: [{distribution: arcsine, half_width: 1}], p: 0.99}
    expect:
      k: 1.410163948283825

  - id: designed/k-jacobi/trapezoidal
    operation: k_jacobi
    inputs: {components: [{distribution: trapezoidal, half_width: 0.7, beta: 0.4}], p: 0.95}
    expect:
      k: 1.8057395045180573

  - id: designed/k-jacobi/trapezoid-without-top
    operation: k_jacobi
    inputs: {components: [{distribution: trapezoidal, half_width: 0.7, beta: 0}], p: 0.9}
    expect:
      k: 1.6478344265636784

  - id: designed/k-jacobi/trapezoid-with-full-top
    operation: k_jacobi
    inputs: {components: [{distribution: trapezoidal, half_width: 0.7, beta: 1}], p: 0.9}
    expect:
      k: 1.5588457268119895

  - id: designed/k-jacobi/two-unequal-integers
    operation: k_jacobi
    inputs:
      components: [{distribution: rectangular, half_width: 1}, {distribution: rectangular, half_width: 3}]
      p: 0.95
    expect:
      k: 1.7662440550992955

  - id: designed/k-jacobi/p-0.6827
    operation: k_jacobi
    inputs:
      components: [{distribution: rectangular, half_width: 0.4}, {distribution: arcsine, half_width: 0.9}]
      p: 0.6827
    expect:
      k: 1.1608343620550943

  - id: designed/k-jacobi/p-0.9973
    operation: k_jacobi
    inputs:
      components: [{distribution: rectangular, half_width: 0.4}, {distribution: arcsine, half_width: 0.9}]
      p: 0.9973
    expect:
      k: 1.8661938759039334

  - id: designed/k-jacobi/signed-sensitivities
    operation: k_jacobi
    note: A negative sensitivity widens the support as a positive one does.
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.4, sensitivity: -2.5}
        - {distribution: triangular, half_width: 0.9, sensitivity: 0.6}
      p: 0.95
    expect:
      k: 1.8257191698685176

  - id: designed/k-jacobi/zero-sensitivity
    operation: k_jacobi
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.4}
        - {distribution: arcsine, half_width: 5, sensitivity: 0}
        - {distribution: triangular, half_width: 0.3}
      p: 0.95
    expect:
      k: 1.8628894672837892

  - id: designed/k-jacobi/values-do-not-count
    operation: k_jacobi
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.4, value: 10}
        - {distribution: triangular, half_width: 0.9, value: -3.5}
      p: 0.95
    expect:
      k: 1.8535902729926603

  - id: designed/k-jacobi/all-four-shapes
    operation: k_jacobi
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.4}
        - {distribution: triangular, half_width: 0.3}
        - {distribution: arcsine, half_width: 0.2}
        - {distribution: trapezoidal, half_width: 0.5, beta: 0.6}
      p: 0.95
    expect:
      k: 1.862946617499671

  - id: designed/k-jacobi/several-roots
    operation: k_jacobi
    note: The series overshoots and meets (1 + p) / 2 three times; the first counts.
    inputs:
      components:
        - {distribution: rectangular, half_width: 1}
        - {distribution: rectangular, half_width: 1}
        - {distribution: rectangular, half_width: 1}
        - {distribution: rectangular, half_width: 1}
      p: 0.99
    expect:
      k: 2.07872465475407

  - id: designed/k-jacobi/tiny
    operation: k_jacobi
    inputs:
      components:
        - {distribution: rectangular, half_width: 2.3e-09}
        - {distribution: arcsine, half_width: 1.1e-09}
      p: 0.95
    expect:
      k: 1.8573454161450378

  - id: designed/k-jacobi/huge-integers
    operation: k_jacobi
    note: Whole numbers whose squares overflow a 64-bit integer.
    inputs:
      components:
        - {distribution: rectangular, half_width: 4700000000}
        - {distribution: triangular, half_width: 3100000000}
      p: 0.95
    expect:
      k: 1.8517946126296227

  - id: designed/k-jacobi/long
    operation: k_jacobi
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.002}
        - {distribution: triangular, half_width: 0.006}
        - {distribution: arcsine, half_width: 0.004}
        - {distribution: rectangular, half_width: 0.003}
        - {distribution: triangular, half_width: 0.005}
        - {distribution: arcsine, half_width: 0.005}
        - {distribution: rectangular, half_width: 0.005}
        - {distribution: triangular, half_width: 0.005}
        - {distribution: arcsine, half_width: 0.003}
        - {distribution: rectangular, half_width: 0.003}
        - {distribution: triangular, half_width: 0.007}
        - {distribution: arcsine, half_width: 0.004}
        - {distribution: rectangular, half_width: 0.006}
        - {distribution: triangular, half_width: 0.007}
        - {distribution: arcsine, half_width: 0.008}
        - {distribution: rectangular, half_width: 0.009}
        - {distribution: triangular, half_width: 0.003}
        - {distribution: arcsine, half_width: 0.003}
        - {distribution: rectangular, half_width: 0.007}
        - {distribution: triangular, half_width: 0.006}
        - {distribution: arcsine, half_width: 0.003}
        - {distribution: rectangular, half_width: 0.006}
        - {distribution: triangular, half_width: 0.008}
        - {distribution: arcsine, half_width: 0.008}
        - {distribution: rectangular, half_width: 0.003}
        - {distribution: triangular, half_width: 0.003}
        - {distribution: arcsine, half_width: 0.001}
        - {distribution: rectangular, half_width: 0.009}
        - {distribution: triangular, half_width: 0.003}
        - {distribution: arcsine, half_width: 0.007}
        - {distribution: rectangular, half_width: 0.005}
        - {distribution: triangular, half_width: 0.006}
        - {distribution: arcsine, half_width: 0.005}
        - {distribution: rectangular, half_width: 0.008}
        - {distribution: triangular, half_width: 0.006}
        - {distribution: arcsine, half_width: 0.003}
        - {distribution: rectangular, half_width: 0.002}
        - {distribution: triangular, half_width: 0.005}
        - {distribution: arcsine, half_width: 0.008}
        - {distribution: rectangular, half_width: 0.002}
        - {distribution: triangular, half_width: 0.006}
        - {distribution: arcsine, half_width: 0.006}
        - {distribution: rectangular, half_width: 0.002}
        - {distribution: triangular, half_width: 0.003}
        - {distribution: arcsine, half_width: 0.006}
        - {distribution: rectangular, half_width: 0.004}
        - {distribution: triangular, half_width: 0.004}
        - {distribution: arcsine, half_width: 0.005}
        - {distribution: rectangular, half_width: 0.002}
        - {distribution: triangular, half_width: 0.007}
        - {distribution: arcsine, half_width: 0.006}
        - {distribution: rectangular, half_width: 0.005}
        - {distribution: triangular, half_width: 0.004}
        - {distribution: arcsine, half_width: 0.007}
        - {distribution: rectangular, half_width: 0.008}
        - {distribution: triangular, half_width: 0.005}
        - {distribution: arcsine, half_width: 0.002}
        - {distribution: rectangular, half_width: 0.002}
        - {distribution: triangular, half_width: 0.002}
        - {distribution: arcsine, half_width: 0.002}
        - {distribution: rectangular, half_width: 0.006}
        - {distribution: triangular, half_width: 0.005}
        - {distribution: arcsine, half_width: 0.003}
        - {distribution: rectangular, half_width: 0.008}
        - {distribution: triangular, half_width: 0.006}
        - {distribution: arcsine, half_width: 0.007}
        - {distribution: rectangular, half_width: 0.008}
        - {distribution: triangular, half_width: 0.006}
        - {distribution: arcsine, half_width: 0.005}
        - {distribution: rectangular, half_width: 0.009}
        - {distribution: triangular, half_width: 0.002}
        - {distribution: arcsine, half_width: 0.007}
        - {distribution: rectangular, half_width: 0.008}
        - {distribution: triangular, half_width: 0.005}
        - {distribution: arcsine, half_width: 0.008}
        - {distribution: rectangular, half_width: 0.002}
        - {distribution: triangular, half_width: 0.004}
        - {distribution: arcsine, half_width: 0.003}
        - {distribution: rectangular, half_width: 0.004}
        - {distribution: triangular, half_width: 0.007}
        - {distribution: arcsine, half_width: 0.002}
        - {distribution: rectangular, half_width: 0.004}
        - {distribution: triangular, half_width: 0.008}
        - {distribution: arcsine, half_width: 0.003}
        - {distribution: rectangular, half_width: 0.002}
        - {distribution: triangular, half_width: 0.009}
        - {distribution: arcsine, half_width: 0.005}
        - {distribution: rectangular, half_width: 0.001}
        - {distribution: triangular, half_width: 0.006}
        - {distribution: arcsine, half_width: 0.002}
        - {distribution: rectangular, half_width: 0.002}
        - {distribution: triangular, half_width: 0.007}
        - {distribution: arcsine, half_width: 0.006}
        - {distribution: rectangular, half_width: 0.004}
        - {distribution: triangular, half_width: 0.005}
        - {distribution: arcsine, half_width: 0.005}
        - {distribution: rectangular, half_width: 0.005}
        - {distribution: triangular, half_width: 0.002}
        - {distribution: arcsine, half_width: 0.007}
        - {distribution: rectangular, half_width: 0.007}
        - {distribution: triangular, half_width: 0.004}
        - {distribution: arcsine, half_width: 0.004}
        - {distribution: rectangular, half_width: 2.5}
      p: 0.95
    expect:
      k: 1.6791325919057596

  - id: designed/k-jacobi/refuse
    operation: k_jacobi
    refuse: true
    columns: [id, inputs.components, inputs.p]
    rows:
      - [no-components, [], 0.95]
      - [unbounded-component, [{distribution: rectangular, half_width: 1}, {distribution: normal, u: 0.5}],
         0.95]
      - [negative-half-width, [{distribution: rectangular, half_width: -1}], 0.95]
      - [no-width, [{distribution: rectangular, half_width: 0}], 0.95]
      - [beta-above-one, [{distribution: trapezoidal, half_width: 1, beta: 1.5}], 0.95]
      - [p-negative, [{distribution: rectangular, half_width: 1}], -0.95]
      - [p-as-percentage, [{distribution: rectangular, half_width: 1}], 95]

  - id: designed/k-jacobi
    operation: k_jacobi
    tags: [interpretation]
    columns: [id, inputs.components, inputs.p, expect.k]
    rows:
      - [small-terms/one, [{distribution: rectangular, half_width: 1}, {distribution: rectangular,
         half_width: 0.09}], 0.99, 1.8122857796000302]
      - [small-terms/three, [{distribution: rectangular, half_width: 0.05}, {distribution: rectangular,
         half_width: 2}, {distribution: rectangular, half_width: 0.15}, {distribution: rectangular, half_width:
         0.019}], 0.95, 1.6679022704444988]
      - [small-coefficient/second, [{distribution: rectangular, half_width: 2}, {distribution:
         rectangular, half_width: 300000000, sensitivity: 1e-08}], 0.95, 1.8689951180179951]
      - [small-coefficient/first, [{distribution: rectangular, half_width: 200000, sensitivity:
         -1.5e-07}, {distribution: rectangular, half_width: 0.05}], 0.99, 2.151822959596887]
