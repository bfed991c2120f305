format: 1
source:
  citation: >-
    JCGM 102:2011, Supplement 2 to the GUM - Extension to any number of output quantities. The figures
    are second-hand: they were read from transcriptions by others, and recomputed
  short: "JCGM 102 (second-hand)"
tags: [guide, second-hand]
cases:
  - id: jcgm-102/9.2/normal
    operation: propagate_multivariate
    where: "9.2.2"
    inputs:
      models: [{name: Y1, model: "X1 + X3"}, {name: Y2, model: "X2 + X3"}]
      inputs:
        X1: {distribution: normal, value: 0, u: 1}
        X2: {distribution: normal, value: 0, u: 1}
        X3: {distribution: normal, value: 0, u: 1}
    expect:
      u: {value: [1.4142135623730951, 1.4142135623730951], printed: [1.414, 1.414]}
      values: [0, 0]
      correlation: {value: [[1, 0.5], [0.5, 1]], printed: [[1, 0.500], [0.500, 1]]}

  - id: jcgm-102/9.2/rectangular
    operation: propagate_multivariate
    where: "9.2.3"
    inputs:
      models: [{name: Y1, model: "X1 + X3"}, {name: Y2, model: "X2 + X3"}]
      inputs:
        X1: {distribution: normal, value: 0, u: 1}
        X2: {distribution: normal, value: 0, u: 1}
        X3: {distribution: rectangular, value: 0, half_width: 1.7320508}
    expect:
      u: {value: [1.4142135592831138, 1.4142135592831138], printed: [1.414, 1.414]}
      values: [0, 0]
      correlation: {value: [[1, 0.49999999781505333], [0.49999999781505333, 1]], printed: [[1, 0.500], [0.500, 1]]}

  - id: jcgm-102/9.2/wide-rectangular
    operation: propagate_multivariate
    where: "9.2.4"
    inputs:
      models: [{name: Y1, model: "X1 + X3"}, {name: Y2, model: "X2 + X3"}]
      inputs:
        X1: {distribution: normal, value: 0, u: 1}
        X2: {distribution: normal, value: 0, u: 1}
        X3: {distribution: rectangular, value: 0, half_width: 5.1961524}
    expect:
      u: {value: [3.162277647731445, 3.162277647731445], printed: [3.162, 3.162]}
      values: [0, 0]
      correlation: {value: [[1, 0.8999999992134192], [0.8999999992134192, 1]], printed: [[1, 0.900], [0.900, 1]]}

  - id: jcgm-102/9.3
    operation: propagate_multivariate
    where: "9.3, Tables 6 and 7"
    note: "Magnitude and phase, to first order."
    inputs: {models: [{name: R, model: "sqrt(X1**2 + X2**2)"}, {name: Theta, model: "atan2(X2, X1)"}]}
    columns: [id, inputs.inputs, inputs.correlations, expect.u, expect.values, expect.correlation]
    rows:
      - [x-0.001, {X1: {distribution: normal, value: 0.001, u: 0.01}, X2: {distribution: normal, value:
         0, u: 0.01}}, ~, [0.01, 10], [0.001, 0], [[1, 0], [0, 1]]]
      - [x-0.01, {X1: {distribution: normal, value: 0.01, u: 0.01}, X2: {distribution: normal, value: 0,
         u: 0.01}}, ~, [0.01, 1], [0.01, 0], [[1, 0], [0, 1]]]
      - [x-0.1, {X1: {distribution: normal, value: 0.1, u: 0.01}, X2: {distribution: normal, value: 0,
         u: 0.01}}, ~, [0.01, 0.1], [0.1, 0], [[1, 0], [0, 1]]]
      - [x-0.001-correlated, {X1: {distribution: normal, value: 0.001, u: 0.01}, X2: {distribution:
         normal, value: 0, u: 0.01}}, [{first: X1, second: X2, r: 0.9}], [0.01, 10], [0.001, 0], [[1, 0.9],
           [0.9, 1]]]
      - [x-0.01-correlated, {X1: {distribution: normal, value: 0.01, u: 0.01}, X2: {distribution:
         normal, value: 0, u: 0.01}}, [{first: X1, second: X2, r: 0.9}], [0.01, 1], [0.01, 0], [[1, 0.9],
           [0.9, 1]]]
      - [x-0.1-correlated, {X1: {distribution: normal, value: 0.1, u: 0.01}, X2: {distribution: normal,
         value: 0, u: 0.01}}, [{first: X1, second: X2, r: 0.9}], [0.01, 0.1], [0.1, 0], [[1, 0.9], [0.9, 1]]]

  - id: jcgm-102/9.4/means
    operation: propagate_multivariate
    where: "9.4"
    note: >-
      Six sets of readings, in V, A and rad. The sums of products of their deviations are divided by n·(n
      − 1).
    inputs:
      models: [{name: R, model: "V/I*cos(phi)"}, {name: X, model: "V/I*sin(phi)"}, {name: Z, model: V/I}]
      inputs:
        V: {distribution: normal, value: 4.999, u: 0.002620432534}
        I: {distribution: normal, value: 0.019661, u: 7.733045972e-06}
        phi: {distribution: normal, value: 1.04446, u: 0.0006140575434}
      correlations:
        - {first: V, second: I, r: -0.3553112198}
        - {first: V, second: phi, r: 0.8576242108}
        - {first: I, second: phi, r: -0.6451112177}
    expect:
      u: {value: [0.05802956114014806, 0.24134142893241506, 0.19296764215191364], printed: [0.058, 0.241, 0.193]}
      values: {value: [127.73216992810208, 219.84651191263842, 254.25970194801891], printed: [127.732, 219.847, 254.260]}
      correlation:
        value:
          - [1, -0.5884297843212548, -0.4852592240861015]
          - [-0.5884297843212548, 1, 0.9925116489471671]
          - [-0.4852592240861015, 0.9925116489471671, 1]
        printed: [[1, -0.588, -0.485], [-0.588, 1, 0.99251], [-0.485, 0.99251, 1]]

  - id: jcgm-102/9.4/multivariate-t
    operation: propagate_multivariate
    where: "9.4"
    note: >-
      Six sets of readings, in V, A and rad. The sums of products of their deviations are divided by n·(n
      − N − 2).
    inputs:
      models: [{name: R, model: "V/I*cos(phi)"}, {name: X, model: "V/I*sin(phi)"}, {name: Z, model: V/I}]
      inputs:
        V: {distribution: normal, value: 4.999, u: 0.005859465277}
        I: {distribution: normal, value: 0.019661, u: 1.729161647e-05}
        phi: {distribution: normal, value: 1.04446, u: 0.001373074409}
      correlations:
        - {first: V, second: I, r: -0.3553112198}
        - {first: V, second: phi, r: 0.8576242108}
        - {first: I, second: phi, r: -0.6451112177}
    expect:
      u: {value: [0.12975804337785032, 0.5396558409117164, 0.4314887653671858], printed: [0.130, 0.540, 0.431]}
      values: {value: [127.73216992810208, 219.84651191263842, 254.25970194801891], printed: [127.732, 219.847, 254.260]}
      correlation:
        value:
          - [1, -0.5884297840162688, -0.4852592237709812]
          - [-0.5884297840162688, 1, 0.9925116489492198]
          - [-0.4852592237709812, 0.9925116489492198, 1]
        printed: [[1, -0.588, -0.485], [-0.588, 1, 0.99251], [-0.485, 0.99251, 1]]

  - id: jcgm-102/9.5/one-temperature
    operation: propagate
    where: "9.5.2"
    note: "A resistance thermometer, in °C. The model is the root of R0·(1 + A·θ + B·θ²) = r·RS."
    inputs:
      model: "2*(r*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r*RS/R0 - 1)))"
      inputs:
        R0: {distribution: normal, value: 99.9961, u: 0.0005}
        A: {distribution: normal, value: 0.0039096, u: 2.7e-06}
        B: {distribution: normal, value: -6e-07, u: 1.1e-07}
        RS: {distribution: normal, value: 99.99947, u: 0.0001}
        r: {distribution: normal, value: 1.0780057, u: 5e-06}
      correlations:
        - {first: R0, second: A, r: -0.155}
        - {first: R0, second: B, r: 0.092}
        - {first: A, second: B, r: -0.959}
    expect:
      u: {value: 0.004482428182633167, printed: 0.0045}
      value: {value: 20.023170303450158, printed: 20.0232}
      dof: inf

  - id: jcgm-102/9.5/ten-temperatures
    operation: propagate_multivariate
    where: "9.5.3"
    note: "A resistance thermometer, in °C. The model is the root of R0·(1 + A·θ + B·θ²) = r·RS."
    inputs:
      models:
        - {name: theta1, model: "2*(r1*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r1*RS/R0 - 1)))"}
        - {name: theta2, model: "2*(r2*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r2*RS/R0 - 1)))"}
        - {name: theta3, model: "2*(r3*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r3*RS/R0 - 1)))"}
        - {name: theta4, model: "2*(r4*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r4*RS/R0 - 1)))"}
        - {name: theta5, model: "2*(r5*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r5*RS/R0 - 1)))"}
        - {name: theta6, model: "2*(r6*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r6*RS/R0 - 1)))"}
        - {name: theta7, model: "2*(r7*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r7*RS/R0 - 1)))"}
        - {name: theta8, model: "2*(r8*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r8*RS/R0 - 1)))"}
        - {name: theta9, model: "2*(r9*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r9*RS/R0 - 1)))"}
        - {name: theta10, model: "2*(r10*RS/R0 - 1)/(A + sqrt(A**2 + 4*B*(r10*RS/R0 - 1)))"}
      inputs:
        R0: {distribution: normal, value: 99.9961, u: 0.0005}
        A: {distribution: normal, value: 0.0039096, u: 2.7e-06}
        B: {distribution: normal, value: -6e-07, u: 1.1e-07}
        RS: {distribution: normal, value: 99.99947, u: 0.0001}
        r1: {distribution: normal, value: 1.0000053, u: 5e-06}
        r2: {distribution: normal, value: 1.0150054, u: 5e-06}
        r3: {distribution: normal, value: 1.0300055, u: 5e-06}
        r4: {distribution: normal, value: 1.0450056, u: 5e-06}
        r5: {distribution: normal, value: 1.0600056, u: 5e-06}
        r6: {distribution: normal, value: 1.0780057, u: 5e-06}
        r7: {distribution: normal, value: 1.0900058, u: 5e-06}
        r8: {distribution: normal, value: 1.1050059, u: 5e-06}
        r9: {distribution: normal, value: 1.120006, u: 5e-06}
        r10: {distribution: normal, value: 1.0780057, u: 5e-06}
      correlations:
        - {first: R0, second: A, r: -0.155}
        - {first: R0, second: B, r: 0.092}
        - {first: A, second: B, r: -0.959}
    expect:
      u:
        value: [0.0018260117013739823, 0.002747846835802004, 0.003972364759109668, 0.004641780010003687,
           0.004741083549804635, 0.004482428182633167, 0.004632351098802994, 0.006014784409041532,
           0.008922416359526102, 0.004482428182633167]
        printed: [0.0018, 0.0027, 0.0040, 0.0046, 0.0047, 0.0045, 0.0046, 0.0060, 0.0089, 0.0045]
      values:
        value: [0.00997584220346899, 3.8491140842013363, 7.692786965909748, 11.54101059380505,
           15.39377546957857, 20.023170303450158, 23.113122696073447, 26.97971226610729, 30.85093456424537,
           20.023170303450158]
        printed: [0.0100, 3.8491, 7.6928, 11.5410, 15.3938, 20.0232, 23.1131, 26.9797, 30.8509, 20.0232]
      correlation:
        - [1, 0.2520191406501006, 0.127024752973112, 0.07902527199189083, 0.058964697786356796,
           0.05399374202239581, 0.05569709005192202, 0.05394296662794769, 0.049636415805626076,
           0.05399374202239581]
        - [0.2520191406501006, 1, 0.8149625151645793, 0.8002005999914037, 0.7546600919397227,
           0.5796415460548, 0.31236698155566933, -0.0924991158906508, -0.3576360376345022, 0.5796415460548]
        - [0.127024752973112, 0.8149625151645793, 1, 0.9015500100626375, 0.8675044559077139,
           0.6911890729712178, 0.4004460647463867, -0.056715268499201534, -0.3648724106848345,
           0.6911890729712178]
        - [0.07902527199189083, 0.8002005999914037, 0.9015500100626375, 1, 0.9092419389098887,
           0.7658325956635708, 0.49521336835312574, 0.04047039079883136, -0.28115845469191486,
           0.7658325956635708]
        - [0.058964697786356796, 0.7546600919397227, 0.8675044559077139, 0.9092419389098887, 1,
           0.8474482501667614, 0.6289735062521901, 0.20839212527120599, -0.11503413774756721,
           0.8474482501667614]
        - [0.05399374202239581, 0.5796415460548, 0.6911890729712178, 0.7658325956635708, 0.8474482501667614,
           1, 0.840906670548738, 0.5494635717959003, 0.26430274170336343, 0.9175799952541558]
        - [0.05569709005192202, 0.31236698155566933, 0.4004460647463867, 0.49521336835312574,
           0.6289735062521901, 0.840906670548738, 1, 0.8117727546218301, 0.6125878172223859,
           0.840906670548738]
        - [0.05394296662794769, -0.0924991158906508, -0.056715268499201534, 0.04047039079883136,
           0.20839212527120599, 0.5494635717959003, 0.8117727546218301, 1, 0.9094341076815357,
           0.5494635717959003]
        - [0.049636415805626076, -0.3576360376345022, -0.3648724106848345, -0.28115845469191486,
           -0.11503413774756721, 0.26430274170336343, 0.6125878172223859, 0.9094341076815357, 1,
           0.26430274170336343]
        - [0.05399374202239581, 0.5796415460548, 0.6911890729712178, 0.7658325956635708, 0.8474482501667614,
           0.9175799952541558, 0.840906670548738, 0.5494635717959003, 0.26430274170336343, 1]

omitted:
  - where: "9.2"
    reason: "No operation gives the coverage factor of a region."
  - where: "9.3 and 9.4, Monte Carlo"
    reason: "No operation propagates distributions to several outputs."
