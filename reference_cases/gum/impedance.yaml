format: 1
source:
  citation: >-
    JCGM 100:2008, Evaluation of measurement data - Guide to the expression of uncertainty in measurement
  short: GUM
tags: [guide]
cases:
  - id: gum/h.2/readings/voltage
    operation: type_a
    where: "H.2, Table H.2"
    note: In V.
    inputs: {observations: [5.007, 4.994, 5.005, 4.99, 4.999]}
    expect:
      u: {value: 0.0032093613071762423, printed: 0.0032}
      mean: {value: 4.999, printed: 4.9990}
      s: 0.007176350047203662
      dof: 4

  - id: gum/h.2/readings/current
    operation: type_a
    where: "H.2, Table H.2"
    note: In mA.
    inputs: {observations: [19.663, 19.639, 19.64, 19.685, 19.678]}
    expect:
      u: {value: 0.00947100839404126, printed: 0.0095}
      mean: {value: 19.661, printed: 19.6610}
      s: 0.02117781858454737
      dof: 4

  - id: gum/h.2/readings/phase
    operation: type_a
    where: "H.2, Table H.2"
    note: In rad.
    inputs: {observations: [1.0456, 1.0438, 1.0468, 1.0428, 1.0433]}
    expect:
      u: {value: 0.0007520638270785266, printed: 0.00075}
      mean: {value: 1.04446, printed: 1.04446}
      s: 0.0016816658407662326
      dof: 4

  - id: gum/h.2/budget/resistance/correlated
    operation: combined_uncertainty
    where: "H.2, Table H.3"
    note: >-
      In Ω, for R = V·cos(φ) / I, with V in V, I in mA and φ in rad. The uncertainties and correlations of
      Table H.2 and the sensitivities are carried to eight digits.
    inputs:
      u: [0.0032093613, 0.0094710084, 0.00075206383]
      sensitivities: [25.551544, -6.496728, -219.84651]
      correlation: [[1, -0.35531122, 0.85762421], [-0.35531122, 1, -0.64511122], [0.85762421, -0.64511122, 1]]
    expect:
      u_c: {value: 0.07107140729139258, printed: 0.071}

  - id: gum/h.2/budget/resistance/independent
    operation: combined_uncertainty
    where: "H.2, Table H.5"
    note: In Ω. The same budget with the correlations left out.
    inputs:
      u: [0.0032093613, 0.0094710084, 0.00075206383]
      sensitivities: [25.551544, -6.496728, -219.84651]
    expect:
      u_c: {value: 0.19454445323881706, printed: 0.195}

  - id: gum/h.2/set-by-set/resistance
    operation: type_a
    where: "H.2, Table H.4"
    note: "In Ω. R from each of the five sets of readings, to ten digits."
    inputs: {observations: [127.6724857, 127.8924453, 127.5062612, 127.7104234, 127.8765367]}
    expect:
      u: {value: 0.07127354927931259, printed: 0.071}
      mean: {value: 127.73163046, printed: 127.732}
      s: 0.1593725011862241
      dof: 4

  - id: gum/h.2/budget/resistance/rounded
    operation: round_result
    where: "H.2, Table H.3"
    note: In Ω.
    inputs: {value: 127.73217, u: 0.071071407, digits: 2}
    expect:
      u: {value: 0.071, printed: 0.071}
      value: {value: 127.732, printed: 127.732}

  - id: gum/h.2/budget/reactance/correlated
    operation: combined_uncertainty
    where: "H.2, Table H.3"
    note: >-
      In Ω, for X = V·sin(φ) / I, with V in V, I in mA and φ in rad. The uncertainties and correlations of
      Table H.2 and the sensitivities are carried to eight digits.
    inputs:
      u: [0.0032093613, 0.0094710084, 0.00075206383]
      sensitivities: [43.978098, -11.181858, 127.73217]
      correlation: [[1, -0.35531122, 0.85762421], [-0.35531122, 1, -0.64511122], [0.85762421, -0.64511122, 1]]
    expect:
      u_c:
        value: 0.29558167695514864
        printed: 0.295
        rounding: 0.29558 is cut short; the guide's second approach gives 0.29549.

  - id: gum/h.2/budget/reactance/independent
    operation: combined_uncertainty
    where: "H.2, Table H.5"
    note: In Ω. The same budget with the correlations left out.
    inputs:
      u: [0.0032093613, 0.0094710084, 0.00075206383]
      sensitivities: [43.978098, -11.181858, 127.73217]
    expect:
      u_c: {value: 0.200909305489928, printed: 0.201}

  - id: gum/h.2/set-by-set/reactance
    operation: type_a
    where: "H.2, Table H.4"
    note: "In Ω. X from each of the five sets of readings, to ten digits."
    inputs: {observations: [220.3216292, 219.7882904, 220.6447012, 218.9714567, 219.5083955]}
    expect:
      u: {value: 0.29548907942219965, printed: 0.295}
      mean: {value: 219.8468946, printed: 219.847}
      s: 0.6607336681968726
      dof: 4

  - id: gum/h.2/budget/impedance/correlated
    operation: combined_uncertainty
    where: "H.2, Table H.3"
    note: >-
      In Ω, for Z = V / I, with V in V, I in mA and φ in rad. The uncertainties and correlations of Table H.2
      and the sensitivities are carried to eight digits.
    inputs:
      u: [0.0032093613, 0.0094710084, 0.00075206383]
      sensitivities: [50.862113, -12.932186, 0]
      correlation: [[1, -0.35531122, 0.85762421], [-0.35531122, 1, -0.64511122], [0.85762421, -0.64511122, 1]]
    expect:
      u_c: {value: 0.2363361329390424, printed: 0.236}

  - id: gum/h.2/budget/impedance/independent
    operation: combined_uncertainty
    where: "H.2, Table H.5"
    note: In Ω. The same budget with the correlations left out.
    inputs: {u: [0.0032093613, 0.0094710084, 0.00075206383], sensitivities: [50.862113, -12.932186, 0]}
    expect:
      u_c: {value: 0.2040764277070302, printed: 0.204}

  - id: gum/h.2/set-by-set/impedance
    operation: type_a
    where: "H.2, Table H.4"
    note: "In Ω. Z from each of the five sets of readings, to ten digits."
    inputs: {observations: [254.6406957, 254.2899333, 254.8370672, 253.492507, 254.0400447]}
    expect:
      u: {value: 0.23624749718456575, printed: 0.236}
      mean: {value: 254.26004958, printed: 254.260}
      s: 0.5282654632188792
      dof: 4

  - id: gum/h.2/budget/impedance/rounded
    operation: round_result
    where: "H.2, Table H.3"
    note: In Ω.
    inputs: {value: 254.259702, u: 0.23633613, digits: 3}
    expect:
      u: {value: 0.236, printed: 0.236}
      value: {value: 254.26, printed: 254.260}

  - id: gum/h.2/jointly/correlated
    operation: propagate_multivariate
    where: "H.2, Table H.3"
    note: "In V, A, rad and Ω. The printed uncertainties stand with the cases of one output."
    inputs:
      models: [{name: R, model: "V/I*cos(phi)"}, {name: X, model: "V/I*sin(phi)"}, {name: Z, model: V/I}]
      inputs:
        V: {distribution: normal, value: 4.999, u: 0.003209361307}
        I: {distribution: normal, value: 0.019661, u: 9.471008394e-06}
        phi: {distribution: normal, value: 1.04446, u: 0.0007520638271}
      correlations:
        - {first: V, second: I, r: -0.3553112198}
        - {first: V, second: phi, r: 0.8576242108}
        - {first: I, second: phi, r: -0.6451112177}
    expect:
      u: [0.0710714074079735, 0.29558167735175594, 0.23633613007264867]
      values: {value: [127.73216992810208, 219.84651191263842, 254.25970194801891], printed: [127.732, 219.847, 254.260]}
      correlation:
        value:
          - [1, -0.5884297844530788, -0.4852592242237083]
          - [-0.5884297844530788, 1, 0.9925116489464758]
          - [-0.4852592242237083, 0.9925116489464758, 1]
        printed: [[1, -0.588, -0.485], [-0.588, 1, 0.993], [-0.485, 0.993, 1]]

  - id: gum/h.2/jointly/independent
    operation: propagate_multivariate
    where: "H.2, Table H.5"
    inputs:
      models: [{name: R, model: "V/I*cos(phi)"}, {name: X, model: "V/I*sin(phi)"}, {name: Z, model: V/I}]
      inputs:
        V: {distribution: normal, value: 4.999, u: 0.003209361307}
        I: {distribution: normal, value: 0.019661, u: 9.471008394e-06}
        phi: {distribution: normal, value: 1.04446, u: 0.0007520638271}
    expect:
      u: {value: [0.19454445449060864, 0.2009093059232797, 0.20407642543985993], printed: [0.195, 0.201, 0.204]}
      values: [127.73216992810208, 219.84651191263842, 254.25970194801891]
      correlation:
        value:
          - [1, 0.056481283229359004, 0.5269831625773522]
          - [0.056481283229359004, 1, 0.8782837171608713]
          - [0.5269831625773522, 0.8782837171608713, 1]
        printed: [[1, 0.056, 0.527], [0.056, 1, 0.878], [0.527, 0.878, 1]]

omitted:
  - where: "H.2, Table H.2"
    printed: "−0.36, 0.86, −0.65"
    reason: >-
      No operation estimates the correlation of two series of readings. These enter the budgets as inputs.
