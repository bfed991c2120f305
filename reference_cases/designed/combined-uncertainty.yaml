format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/combined-uncertainty/one-component
    operation: combined_uncertainty
    inputs: {u: [0.37]}
    expect:
      u_c: 0.37

  - id: designed/combined-uncertainty/one-negative-sensitivity
    operation: combined_uncertainty
    inputs: {u: [0.37], sensitivities: [-2.5]}
    expect:
      u_c: 0.925

  - id: designed/combined-uncertainty/integers
    operation: combined_uncertainty
    inputs: {u: [3, 4]}
    expect:
      u_c: 5

  - id: designed/combined-uncertainty/integers-inexact-root
    operation: combined_uncertainty
    inputs: {u: [1, 2, 4], sensitivities: [3, -1, 2]}
    expect:
      u_c: 8.774964387392123

  - id: designed/combined-uncertainty/unequal
    operation: combined_uncertainty
    inputs: {u: [0.12, 0.5, 0.031, 0.27]}
    expect:
      u_c: 0.5816020976578403

  - id: designed/combined-uncertainty/sensitivities
    operation: combined_uncertainty
    inputs: {u: [0.12, 0.5, 0.031, 0.27], sensitivities: [2.5, -0.4, 17, -1.3]}
    expect:
      u_c: 0.7286494355998637

  - id: designed/combined-uncertainty/zeros-and-repeats
    operation: combined_uncertainty
    note: A zero sensitivity removes its component; it does not stand for 1.
    inputs: {u: [0.2, 0, 0.2, 0.5, 0.2], sensitivities: [1, 4, -1, 0, 2]}
    expect:
      u_c: 0.4898979485566356

  - id: designed/combined-uncertainty/small-components-count
    operation: combined_uncertainty
    note: None may be dropped as negligible.
    inputs: {u: [1, 0.09, 0.08, 0.05, 0.03]}
    expect:
      u_c: 1.0089103032480142

  - id: designed/combined-uncertainty/all-zero
    operation: combined_uncertainty
    inputs: {u: [0, 0]}
    expect:
      u_c: {value: 0, scale: 1}

  - id: designed/combined-uncertainty/tiny
    operation: combined_uncertainty
    inputs: {u: [8e-10, 2.5e-09, 4.1e-09, 6e-10, 1.3e-09]}
    expect:
      u_c: 5.07444578254611e-09

  - id: designed/combined-uncertainty/huge-integers
    operation: combined_uncertainty
    note: Whole numbers whose squares overflow a 64-bit integer.
    inputs: {u: [800000000, 2500000000, 4100000000, 600000000, 1300000000]}
    expect:
      u_c: 5074445782.54611

  - id: designed/combined-uncertainty/mixed-units
    operation: combined_uncertainty
    inputs: {u: [2.3e-09, 4700000000.0, 0.4], sensitivities: [300000000.0, -2e-10, 1]}
    expect:
      u_c: 1.232761128524095

  - id: designed/combined-uncertainty/long
    operation: combined_uncertainty
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      u:
        [0.1, 0.13, 0.14, 0.04, 0.01, 0.08, 0.06, 0.16, 0.14, 0.12, 0.12, 0.14, 0.04, 0.09, 0.04, 0.18, 0.02,
         0.17, 0.02, 0.14, 0.07, 0.09, 0.17, 0.01, 0.02, 0.18, 0.11, 0.03, 0.2, 0.19, 0.03, 0.09, 0.04, 0.07,
         0.13, 0.04, 0.14, 0.02, 0.04, 0.16, 0.09, 0.09, 0.12, 0.1, 0.08, 0.02, 0.15, 0.19, 0.2, 0.14, 0.08,
         0.08, 0.14, 0.14, 0.03, 0.05, 0.08, 0.11, 0.16, 0.11, 0.02, 0.17, 0.09, 0.11, 0.05, 0.09, 0.08, 0.16,
         0.03, 0.11, 0.04, 0.14, 0.02, 0.06, 0.08, 0.13, 0.02, 0.1, 0.05, 0.06, 0.1, 0.19, 0.1, 0.19, 0.04,
         0.19, 0.08, 0.05, 0.15, 0.18, 0.01, 0.06, 0.16, 0.07, 0.06, 0.01, 0.02, 0.13, 0.2, 0.2, 0.11, 0.01,
         0.07, 0.16, 0.17, 0.13, 0.05, 0.11, 0.1, 0.13, 0.06, 0.19, 0.18, 0.04, 0.07, 0.18, 0.06, 0.19, 1.4,
         2.1]
      sensitivities:
        [-1.0, 0.7, 0.7, 1.4, -1.3, -1.1, -1.4, -1.1, 0.9, -1.5, 0.1, -1.1, -0.8, -0.3, 1.4, 0.4, -1.9, -0.9,
         -1.4, 1.5, 1.2, 1.2, 1.3, 1.0, 1.8, 1.2, -1.0, 1.4, -0.1, 1.0, 0.3, -0.3, -0.5, -0.3, -0.7, -1.5,
         1.3, 1.2, 1.9, 0.8, 0.2, 1.0, -1.5, 0.7, -0.2, -1.3, -1.2, 0.1, -1.0, -0.2, 0.4, -0.4, -1.5, -0.0,
         -1.1, -1.1, -1.2, -0.5, -1.7, 0.6, 1.8, -0.4, 0.9, 1.7, -1.8, -1.4, 1.2, 1.4, 0.6, -1.4, -0.3, 1.5,
         1.5, 1.2, -1.2, 1.4, -0.5, 0.9, -1.5, 1.9, 0.4, 0.9, -1.2, 0.5, 0.3, 0.4, -0.6, 0.9, -0.6, -0.8,
         -1.3, 0.7, -1.6, -1.1, -1.7, 0.6, 0.2, 0.2, -1.8, -0.2, -0.6, -1.6, -2.0, 2.0, -1.5, -0.8, -0.9, 0.4,
         -1.7, -0.1, -0.5, 1.3, -2.0, -0.7, -0.0, 1.9, 0.1, -0.1, -1.5, 0.8]
    expect:
      u_c: 3.0143473588821843

  - id: designed/combined-uncertainty/long-without-sensitivities
    operation: combined_uncertainty
    note: "The last entries weigh most, so a range that stops short is seen."
    inputs:
      u:
        [0.03, 0.14, 0.13, 0.19, 0.06, 0.06, 0.15, 0.14, 0.07, 0.14, 0.09, 0.16, 0.03, 0.05, 0.18, 0.08, 0.06,
         0.16, 0.13, 0.04, 0.11, 0.14, 0.04, 0.13, 0.03, 0.07, 0.03, 0.05, 0.2, 0.09, 0.2, 0.09, 0.13, 0.18,
         0.14, 0.03, 0.12, 0.13, 0.04, 0.03, 0.18, 0.11, 0.05, 0.1, 0.05, 0.16, 0.11, 0.03, 0.17, 0.03, 0.06,
         0.02, 0.15, 0.03, 0.11, 0.03, 0.1, 0.14, 0.11, 0.1, 0.1, 0.09, 0.12, 0.03, 0.1, 0.05, 0.17, 0.19,
         0.02, 0.04, 0.14, 0.12, 0.01, 0.14, 0.19, 0.09, 0.08, 0.12, 0.19, 0.06, 0.07, 0.05, 0.13, 0.1, 0.06,
         0.08, 0.02, 0.07, 0.2, 0.12, 0.06, 0.19, 0.08, 0.06, 0.02, 0.04, 0.05, 0.05, 0.18, 0.06, 0.06, 0.12,
         0.18, 0.07, 0.15, 0.08, 0.12, 0.12, 0.19, 0.15, 0.11, 0.17, 0.08, 0.08, 0.19, 0.11, 0.16, 0.07, 1.4,
         2.1]
    expect:
      u_c: 2.809305964112845

  - id: designed/combined-uncertainty/correlated
    operation: combined_uncertainty
    note: The cross term counts twice and keeps the signs of r and of both sensitivities.
    columns: [id, inputs.u, inputs.sensitivities, inputs.correlation, expect.u_c.value, expect.u_c.scale]
    rows:
      - [positive, [0.3, 0.4], ~, [[1, 0.5], [0.5, 1]], 0.608276253029822, ~]
      - [negative, [0.3, 0.4], ~, [[1, -0.7], [-0.7, 1]], 0.2863564212655271, ~]
      - [independent, [0.3, 0.7], ~, [[1, 0], [0, 1]], 0.7615773105863908, ~]
      - [difference, [0.3, 0.4], [1, -1], [[1, 0.8], [0.8, 1]], 0.24083189157584592, ~]
      - [both-sensitivities-negative, [0.3, 0.4], [-2, -1.5], [[1, 0.6], [0.6, 1]], 1.0733126291998991, ~]
      - [mixed-scales-in-a-difference, [2e-10, 1e-10, 400], [1, -2, 0], [[1, 0.8, 0.3], [0.8, 1, 0.2], [0.3, 0.2, 1]], 1.2649110640673518e-10, ~]
      - [fully, [0.3, 0.4], ~, [[1, 1], [1, 1]], 0.7, ~]
      - [fully-opposed, [0.3, 0.4], ~, [[1, -1], [-1, 1]], 0.1, ~]
      - [nearly-full-difference, [0.5, 0.5], [1, -1], [[1, 0.9999], [0.9999, 1]], 0.007071067811865475, ~]
      - [full-difference, [0.5, 0.25], [1, -2], [[1, 1], [1, 1]], 0, 0.5]
      - [one-zero-u, [0.2, 0], ~, [[1, 0.5], [0.5, 1]], 0.2, ~]
      - [huge-integers, [3000000000, 4000000000], [2, -1], [[1, 0.25], [0.25, 1]], 6324555320.336759, ~]

  - id: designed/combined-uncertainty/correlated/three
    operation: combined_uncertainty
    inputs:
      u: [0.12, 0.5, 0.27]
      sensitivities: [2.5, -0.4, 1.3]
      correlation: [[1, 0.6, -0.3], [0.6, 1, 0.15], [-0.3, 0.15, 1]]
    expect:
      u_c: 0.3113856130266779

  - id: designed/combined-uncertainty/correlated/four
    operation: combined_uncertainty
    note: "Every pair counts, not only neighbours."
    inputs:
      u: [0.12, 0.5, 0.031, 0.27]
      sensitivities: [2.5, -0.4, 17, -1.3]
      correlation: [[1, 0.2, 0, -0.55], [0.2, 1, 0.35, 0.1], [0, 0.35, 1, -0.25], [-0.55, 0.1, -0.25, 1]]
    expect:
      u_c: 0.8096347942127982

  - id: designed/combined-uncertainty/correlated/mixed-scales
    operation: combined_uncertainty
    note: A large component that is not used must not swamp two tiny ones.
    inputs:
      u: [1e-09, 1e-09, 1000.0]
      sensitivities: [1, -1, 0]
      correlation: [[1, 0.9, 0.1], [0.9, 1, 0.1], [0.1, 0.1, 1]]
    expect:
      u_c: 4.4721359549995793e-10

  - id: designed/combined-uncertainty/refuse
    operation: combined_uncertainty
    refuse: true
    columns: [id, inputs.u, inputs.sensitivities, inputs.correlation]
    rows:
      - [negative-u, [0.3, -0.4], ~, ~]
      - [too-few-sensitivities, [0.3, 0.4, 0.5], [1, 2], ~]
      - [too-many-sensitivities, [0.3, 0.4], [1, 2, 3], ~]
      - [r-above-one, [0.3, 0.4], ~, [[1, 1.5], [1.5, 1]]]
      - [r-just-below-minus-one, [0.3, 0.4], ~, [[1, -1.001], [-1.001, 1]]]
      - [asymmetric-matrix, [0.3, 0.4], ~, [[1, 0.5], [-0.2, 1]]]
      - [diagonal-not-one, [0.3, 0.4], ~, [[0.5, 0.1], [0.1, 0.5]]]
      - [matrix-too-small, [0.3, 0.4, 0.5], ~, [[1, 0.5], [0.5, 1]]]
      - [matrix-not-square, [0.3, 0.4], ~, [[1, 0.5, 0], [0.5, 1, 0]]]
      - [not-positive-semi-definite, [0.3, 0.4, 0.5], ~, [[1, 0.9, 0.9], [0.9, 1, -0.9], [0.9, -0.9, 1]]]

  - id: designed/combined-uncertainty/one-component-with-a-matrix
    operation: combined_uncertainty
    inputs: {u: [0.37], sensitivities: [-1.9], correlation: [[1]]}
    expect: {u_c: 0.703}

  - id: designed/combined-uncertainty
    operation: combined_uncertainty
    columns: [id, inputs.u, inputs.sensitivities, inputs.correlation, expect.u_c]
    rows:
      - [small-terms/six, [1, 0.0095, 0.0095, 0.0095, 0.0095, 0.0095, 0.0095], ~, ~, 1.0002707133571391]
      - [small-terms/forty, [0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003,
         0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003,
         0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003, 0.003,
         1], ~, ~, 1.0001799838029153]
      - [small-coefficient/pressure, [2e-07, 150], [1, 2.7e-09], ~, 4.516912662427734e-07]
      - [small-coefficient/period, [40, 1e-08], [-4e-10, 1], ~, 1.8867962264113206e-08]
      - [zero-factor/first, [5, 0.3, 0.4], [0, 1, -2], ~, 0.8544003745317531]
      - [zero-factor/last, [0.02, 0.3], [-4, 0], ~, 0.08]
      - [correlated/signs-cancel/negative-sum, [0.1, 0.2, 0.3, 0.4], ~, [[1, 0.5, 0, 0], [0.5, 1, 0, 0],
         [0, 0, 1, -0.8], [0, 0, -0.8, 1]], 0.35777087639996635]
      - [correlated/signs-cancel/exactly, [0.1, 0.2, 0.3, 0.4], [1, -1, 1, 1], [[1, 0.6, 0, 0], [0.6, 1,
         0, 0], [0, 0, 1, -0.6], [0, 0, -0.6, 1]], 0.363318042491699]
      - [correlated/signs-cancel/among-three, [0.2, 0.3, 0.4], [1, 1, -1], [[1, -0.25, 0.5], [-0.25, 1,
         -0.25], [0.5, -0.25, 1]], 0.4898979485566356]
      - [correlated/signs-cancel/negative-outweighed, [0.2, 0.3, 0.4], [1, 1, 0.1], [[1, -0.4, 0.5], [-0.4, 1, 0.5], [0.5, 0.5, 1]],
           0.3218695387886216]
      - [correlated/signs-cancel/positive-outweighed, [0.2, 0.3, 0.4], [1, 1, 0.1], [[1, 0.5, -0.6], [0.5, 1, 0], [-0.6, 0, 1]],
           0.4266145801540308]
      - [correlated/weak, [0.3, 0.3], ~, [[1, 0.09], [0.09, 1]], 0.442944691807002]
      - [correlated/very-weak, [0.3, 0.4], [1, -1], [[1, 0.0009], [0.0009, 1]], 0.49978395332383374]
      - [correlated/small-term, [2, 0.0015], ~, [[1, 0.9], [0.9, 1]], 2.001350106802905]
