format: 1
source:
  citation: "Nordtest TR 537, Handbook for calculation of measurement uncertainty in environmental laboratories,
    edition 4 (2017).
    The figures are second-hand: they come from a transcription, and the publication was not seen"
  short: "Nordtest TR 537 (second-hand)"
tags: [guide, second-hand]
cases:
  - id: nordtest-537/3.2/ammonium
    operation: top_down
    where: "3.2 and appendix 4"
    note: Six proficiency tests, in per cent. Each u(Cref) is s_R over the root of the number of laboratories.
    inputs:
      u_rw: 1.67
      biases: [2.46914, 2.73973, 1.89394, 1.42857, 1.81818, 2.85714]
      u_references: [1.79605, 1.16667, 1.41421, 1.69031, 1.16667, 1.88648]
    expect:
      u_c: {printed: 3.20, value: 3.1962636233147292}
      u_bias: {printed: 2.73, value: 2.7252891864396704}
      rms: {printed: 2.26, value: 2.261991057785154}

  - id: nordtest-537/5.3/low-range
    operation: duplicates
    where: 5.3 and appendix 5
    note: Ammonium in µg/L.
    inputs:
      first: [7.46, 9.01, 3.60, 6.48, 14.49, 10.84, 4.61, 2.60, 2.80, 5.84, 2.12, 2.30, 2.52, 3.71, 7.43, 8.83, 9.12, 8.24, 2.62, 3.33, 2.69, 12.09, 4.24, 10.49, 3.68, 2.22, 6.10, 2.96, 14.02, 4.24, 5.10, 2.78, 8.52, 12.82, 3.17, 11.28, 14.31, 4.01, 3.27, 9.98, 12.56, 16.2, 28.8, 15.8, 17.7, 3.35]
      second: [7.25, 9.17, 3.10, 6.48, 14.12, 10.89, 5.00, 2.42, 2.62, 6.19, 2.50, 2.11, 2.89, 3.71, 7.43, 8.51, 8.79, 7.90, 2.78, 3.33, 2.69, 12.09, 4.24, 10.64, 3.52, 2.06, 6.10, 2.86, 13.70, 3.62, 4.61, 2.62, 6.81, 14.05, 2.40, 11.43, 13.82, 4.48, 3.58, 10.29, 13.66, 16.6, 28.7, 18.5, 16.7, 2.88]
    expect:
      s_r: {printed: 0.44, value: 0.44110902724048107}

  - id: nordtest-537/5.3/high-range
    operation: duplicates
    where: 5.3 and appendix 5
    note: Ammonium in µg/L.
    inputs:
      first: [37.6, 4490, 136, 62.6, 159, 16540, 31.3, 58.5, 741, 130, 29.4, 1372, 36.6, 22.6, 34.8, 92.9, 40.6, 80.4, 78.2, 48.9, 36.6, 51.9, 198, 70.3, 29.9, 31.9]
      second: [36.9, 4413, 125, 62.3, 159, 16080, 30.1, 60.1, 796, 127, 29.2, 1388, 44.7, 23.4, 33.2, 94.0, 42.2, 86.4, 73.8, 50.9, 35.3, 52.2, 207, 69.2, 30.6, 32.4]
      relative: percent
    expect:
      s_r: {printed: 3.8, value: 3.8209398518701496}

  - id: nordtest-537/6/one-material
    operation: top_down
    where: "6.1 to 6.3"
    note: In per cent. The example has no u(Rw), so only the bias is expected.
    inputs: {u_rw: 0, biases: [3.48], u_references: [2.16], s: 2.2, n: 12}
    expect:
      u_bias: {printed: 4.1, value: 4.144795933858908}
      rms: 3.48

  - id: nordtest-537/6/three-materials
    operation: top_down
    where: "6.1 to 6.3"
    note: In per cent. The example has no u(Rw), so only the bias is expected.
    inputs: {u_rw: 0, biases: [3.48, -0.9, 2.5], u_references: [2.16, 1.8, 1.8]}
    expect:
      u_bias: {printed: 3.2, value: 3.1743555776461676}
      rms: {printed: 2.53, value: 2.5278713047410726}

  - id: nordtest-537/6/proficiency-tests
    operation: top_down
    where: "6.1 to 6.3"
    note: In per cent. The example has no u(Rw), so only the bias is expected.
    inputs: {u_rw: 0, biases: [2, 7, -2, 3, 6, 5], u_references: [1.8, 2.9, 1.7, 4.1, 3.0, 2.1]}
    expect:
      u_bias: {printed: 5.3, value: 5.284568730432661}
      rms: {printed: 4.6, value: 4.600724580614087}

  - id: nordtest-537/6/recovery
    operation: top_down
    where: "6.1 to 6.3"
    note: In per cent. The example has no u(Rw), so only the bias is expected.
    inputs: {u_rw: 0, biases: [-5, -2, -3, -4, -1, -4], u_references: [0.971253]}
    expect:
      u_bias: {printed: 3.6, value: 3.574446212120464}
      rms: {printed: 3.44, value: 3.4399612400917157}

  - id: nordtest-537/8/bod/reference-material
    operation: top_down
    where: "8"
    note: In per cent.
    inputs: {u_rw: 2.6, biases: [4.3], u_references: [1.2], s: 2.6, n: 19}
    expect:
      u_c: {printed: 5.2, value: 5.200556650367748}
      u_bias: {printed: 4.5, value: 4.503974852692254}
      rms: 4.3

  - id: nordtest-537/8/bod/proficiency-tests
    operation: top_down
    where: "8"
    note: In per cent.
    inputs: {u_rw: 2.6, biases: [4.5, -4.1, 2.3], u_references: [1.5013, 1.32, 2.24827]}
    expect:
      u_c: {printed: 4.87, value: 4.87157902743499}
      u_bias: {printed: 4.12, value: 4.119742979913243}
      rms: {printed: 3.76, value: 3.757215280851853}

  - id: nordtest-537/8/pcb/reference-material
    operation: top_down
    where: "8"
    note: In per cent.
    inputs: {u_rw: 8, biases: [5.3], u_references: [4.6], s: 8, n: 22}
    expect:
      u_c: {printed: 10.8, value: 10.777712693753296}
      u_bias: {printed: 7.22, value: 7.2221250964720145}
      rms: 5.3

  - id: nordtest-537/8/pcb/proficiency-tests
    operation: top_down
    where: "8"
    note: In per cent.
    inputs: {u_rw: 8, biases: [-2, -12, -5], u_references: [2.7, 2.5, 3.5]}
    expect:
      u_c: {printed: 11.4, value: 11.405115811190463}
      u_bias: {printed: 8.1, value: 8.128755542311914}
      rms: {printed: 7.6, value: 7.593857166596345}
