format: 1
source:
  citation: >-
    NIST Statistical Reference Datasets, linear least squares regression. The inputs and printed figures are
    second-hand: they come from transcriptions, not from the publication itself.
  short: NIST StRD (second-hand)
tags: [second-hand]
cases:
  - id: nist-strd/pontius
    operation: polynomial_fit
    where: "Pontius"
    note: "The deflection of a load cell against its load."
    inputs:
      x: [150000, 300000, 450000, 600000, 750000, 900000, 1050000, 1200000, 1350000, 1500000, 1650000,
        1800000, 1950000, 2100000, 2250000, 2400000, 2550000, 2700000, 2850000, 3000000, 150000, 300000,
        450000, 600000, 750000, 900000, 1050000, 1200000, 1350000, 1500000, 1650000, 1800000, 1950000,
        2100000, 2250000, 2400000, 2550000, 2700000, 2850000, 3000000]
      y: [0.11019, 0.21956, 0.32949, 0.43899, 0.54803, 0.65694, 0.76562, 0.87487, 0.98292, 1.09146, 1.20001,
        1.30822, 1.41599, 1.52399, 1.63194, 1.73947, 1.84646, 1.95392, 2.06128, 2.16844, 0.11052, 0.22018,
        0.32939, 0.43886, 0.54798, 0.65739, 0.76596, 0.87474, 0.983, 1.0915, 1.20004, 1.30818, 1.41613,
        1.52408, 1.63159, 1.73965, 1.84696, 1.95445, 2.06177, 2.16829]
      degree: 2
    expect:
      coefficients: {printed: [0.673565789473684E-03, 0.732059160401003E-06, -0.316081871345029E-14], value: [0.0006735657894736842,
           7.320591604010025e-07, -3.1608187134502924e-15]}
      u_coefficients: {printed: [0.107938612033077E-03, 0.157817399981659E-09, 0.486652849992036E-16], value: [0.00010793861203307695,
           1.5781739998165867e-10, 4.8665284999203585e-17]}
      s_residual: {printed: 0.205177424076185E-03, value: 0.00020517742407618464}

  - id: nist-strd/noint1
    operation: polynomial_fit
    where: "NoInt1"
    inputs:
      x: [60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70]
      y: [130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140]
      degree: 1
      through_origin: 1
    expect:
      coefficients: {printed: [2.07438016528926], value: [2.074380165289256]}
      u_coefficients: {printed: [0.165289256198347E-01], value: [0.01652892561983471]}
      s_residual: {printed: 3.56753034006338, value: 3.567530340063379}
