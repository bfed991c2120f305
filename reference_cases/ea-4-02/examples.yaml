format: 1
source:
  citation: >-
    EA-4/02 M:2022, Evaluation of the Uncertainty of Measurement in Calibration. The figures are
    second-hand: they were read from transcriptions by others, and recomputed
  short: "EA-4/02 (second-hand)"
tags: [guide, second-hand]
cases:
  - id: ea-4-02/s2/budget
    operation: propagate
    where: S2
    note: "A weight of 10 kg, in mg. The u of dm is a pooled s of 25 mg over √3."
    inputs:
      model: "mS + dmD + dm + dmC + dB"
      inputs:
        mS: {distribution: normal, value: 10000005, u: 22.5}
        dmD: {distribution: rectangular, value: 0, half_width: 15}
        dm: {distribution: normal, value: 20, u: 14.433757}
        dmC: {distribution: rectangular, value: 0, half_width: 10}
        dB: {distribution: rectangular, value: 0, half_width: 10}
    expect:
      u: 29.261749910108172
      value: {value: 10000025, printed: 10000025}
      dof: inf

  - id: ea-4-02/s3/readings
    operation: type_a
    where: S3
    inputs: {observations: [1.0000104, 1.0000107, 1.0000106, 1.0000103, 1.0000105]}
    expect:
      u: {value: 7.071067811865476e-08, printed: 0.07e-6, floor: {abs: 4.8e-16, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."}}
      mean: {value: 1.0000105, floor: {abs: 1.2e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."}}
      s: {value: 1.5811388300841896e-07, floor: {abs: 1.1e-15, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."}}
      dof: 4

  - id: ea-4-02/s3/budget
    operation: propagate
    where: S3
    note: "A standard resistor of 10 kΩ, in Ω."
    inputs:
      model: "(RS + dRD + dRTS)*rC*r - dRTX"
      inputs:
        RS: {distribution: normal, value: 10000.053, u: 0.0025}
        dRD: {distribution: rectangular, value: 0.02, half_width: 0.01}
        dRTS: {distribution: rectangular, value: 0, half_width: 0.00275}
        dRTX: {distribution: rectangular, value: 0, half_width: 0.0055}
        rC: {distribution: triangular, value: 1, half_width: 1e-06}
        r: {distribution: normal, value: 1.0000105, u: 7.0710678e-08, dof: 4}
    expect:
      u: {value: 0.008328004052492186, printed: 0.00833}
      value: {value: 10000.1780007665, printed: 10000.178}
      dof: 76961.05554527447

  - id: ea-4-02/s4/budget
    operation: propagate
    where: S4
    note: "A gauge block of 50 mm, in nm and K. To first order, the product da*theta adds nothing."
    inputs:
      model: "lS + dlD + dl + dlC - 50000000*(0.0000115*dt + da*theta) - dlV"
      inputs:
        lS: {distribution: normal, value: 50000020, u: 15}
        dlD: {distribution: triangular, value: 0, half_width: 30}
        dl: {distribution: normal, value: -94, u: 5.3665631}
        dlC: {distribution: rectangular, value: 0, half_width: 32}
        dt: {distribution: rectangular, value: 0, half_width: 0.05}
        da: {distribution: triangular, value: 0, half_width: 2e-06}
        theta: {distribution: rectangular, value: 0, half_width: 0.5}
        dlV: {distribution: rectangular, value: 0, half_width: 6.7}
    expect:
      u: 32.181011474257325
      value: {value: 49999926, printed: 49999926}
      dof: inf

  - id: ea-4-02/s4/second-order
    operation: propagate_second_order
    where: S4
    note: "The same budget, with the products of inputs whose sensitivities are zero."
    inputs:
      model: "lS + dlD + dl + dlC - 50000000*(0.0000115*dt + da*theta) - dlV"
      inputs:
        lS: {distribution: normal, value: 50000020, u: 15}
        dlD: {distribution: triangular, value: 0, half_width: 30}
        dl: {distribution: normal, value: -94, u: 5.3665631}
        dlC: {distribution: rectangular, value: 0, half_width: 32}
        dt: {distribution: rectangular, value: 0, half_width: 0.05}
        da: {distribution: triangular, value: 0, half_width: 2e-06}
        theta: {distribution: rectangular, value: 0, half_width: 0.5}
        dlV: {distribution: rectangular, value: 0, half_width: 6.7}
    expect:
      u: {value: 34.27107218041435, printed: 34.3}

  - id: ea-4-02/s4/product
    operation: propagate_second_order
    where: S4
    inputs:
      model: "da*theta"
      inputs:
        da: {distribution: triangular, value: 0, half_width: 2e-06}
        theta: {distribution: rectangular, value: 0, half_width: 0.5}
    expect:
      u: {value: 2.3570226039551583e-07, printed: 0.236e-6}

  - id: ea-4-02/s5/furnace
    operation: propagate
    where: S5
    note: "The temperature of a furnace, in °C, with voltages in µV."
    inputs:
      model: "tS + 0.077*(dV1 + dV2 + dVR) - 0.077/0.189*dt0S + dtS + dtD + dtF"
      inputs:
        tS: {distribution: normal, value: 1000.5, u: 0.1}
        dV1: {distribution: normal, value: 0, u: 1}
        dV2: {distribution: rectangular, value: 0, half_width: 0.5}
        dVR: {distribution: rectangular, value: 0, half_width: 2}
        dt0S: {distribution: rectangular, value: 0, half_width: 0.1}
        dtS: {distribution: normal, value: 0, u: 0.15}
        dtD: {distribution: rectangular, value: 0, half_width: 0.3}
        dtF: {distribution: rectangular, value: 0, half_width: 1}
    expect:
      u: {value: 0.6408705168118607, printed: 0.641}
      value: {value: 1000.5, printed: 1000.5}
      dof: inf

  - id: ea-4-02/s5/emf
    operation: propagate
    where: S5
    note: "The emf of a type N thermocouple, in µV. The printed result needs dt = −0.5."
    inputs:
      model: "ViX + dV1 + dV2 + dVR + dVLX + dt/0.026 - dt0X/0.039"
      inputs:
        ViX: {distribution: normal, value: 36248, u: 1.6}
        dV1: {distribution: normal, value: 0, u: 1}
        dV2: {distribution: rectangular, value: 0, half_width: 0.5}
        dVR: {distribution: rectangular, value: 0, half_width: 2}
        dVLX: {distribution: rectangular, value: 0, half_width: 5}
        dt: {distribution: normal, value: -0.5, u: 0.641}
        dt0X: {distribution: rectangular, value: 0, half_width: 0.1}
    expect:
      u: {value: 24.966250636220767, printed: 25.0}
      value: {value: 36228.769230769234, printed: 36229}
      dof: inf

  - id: ea-4-02/s6/readings
    operation: type_a
    where: S6
    inputs: {observations: [0.9772, 0.9671, 0.9836]}
    expect:
      u: {value: 0.00480289264691371, printed: 0.0048}
      mean: 0.9759666666666666
      s: 0.008318854087753513
      dof: 2

  - id: ea-4-02/s6/budget
    operation: propagate
    where: S6
    note: "The calibration factor of a power sensor."
    inputs:
      model: "(KS + dKD)*MSr*MXc/(MSc*MXr)*pCr*pCc*p"
      inputs:
        KS: {distribution: normal, value: 0.957, u: 0.0055}
        dKD: {distribution: rectangular, value: -0.001, half_width: 0.002}
        MSr: {distribution: arcsine, value: 1, half_width: 0.0008}
        MSc: {distribution: arcsine, value: 1, half_width: 0.014}
        MXr: {distribution: arcsine, value: 1, half_width: 0.0008}
        MXc: {distribution: arcsine, value: 1, half_width: 0.0168}
        pCr: {distribution: normal, value: 1, u: 0.0014142136}
        pCc: {distribution: normal, value: 1, u: 0.00014142136}
        p: {distribution: normal, value: 0.9759666667, u: 0.0048028926, dof: 2}
    expect:
      u:
        value: 0.016175402968293007
        printed: 0.01623
        not_reproducible: "The printed contributions give 0.01619."
      value: {value: 0.9330241333652, printed: 0.933}
      dof: {value: 308.04017447798225, printed: 3.1e2}

  - id: ea-4-02/s7/readings
    operation: type_a
    where: S7
    inputs: {observations: [30.033, 30.058, 30.018, 30.052]}
    expect:
      u: {value: 0.00913213191611539, printed: 0.0090, rounding: "The guide rounds s to 0.018 first."}
      mean: 30.04025
      s: 0.01826426383223078
      dof: 3

  - id: ea-4-02/s7/budget
    operation: propagate
    where: S7
    note: "A step attenuator at 30 dB. The mismatch dLM enters by its printed u."
    inputs:
      model: "LS + dLS + dLD + dLM + dLK + dLib - dLia + dL0b - dL0a"
      inputs:
        LS: {distribution: normal, value: 30.04025, u: 0.0091321319, dof: 3}
        dLS: {distribution: normal, value: 0.003, u: 0.0025}
        dLD: {distribution: rectangular, value: 0, half_width: 0.002}
        dLM: {distribution: normal, value: 0, u: 0.0198}
        dLK: {distribution: rectangular, value: 0, half_width: 0.003}
        dLia: {distribution: rectangular, value: 0, half_width: 0.0005}
        dLib: {distribution: rectangular, value: 0, half_width: 0.0005}
        dL0a: {distribution: normal, value: 0, u: 0.002}
        dL0b: {distribution: normal, value: 0, u: 0.002}
    expect:
      u:
        value: 0.022230290889662187
        printed: 0.0223
        not_reproducible: "The printed u is reported to include 0.0019 dB for dLib, whose u is 0.0003 dB."
      value: {value: 30.04325, printed: 30.043}
      dof: {value: 105.34480770972651, printed: 1e2}

  - id: ea-4-02/s9/budget
    operation: propagate
    where: S9
    note: "A hand-held multimeter at 100 V, in V."
    inputs:
      model: "ViX - VS + dViX - dVS"
      inputs:
        ViX: {distribution: normal, value: 100.1, u: 0}
        VS: {distribution: normal, value: 100, u: 0.001}
        dViX: {distribution: rectangular, value: 0, half_width: 0.05}
        dVS: {distribution: rectangular, value: 0, half_width: 0.011}
    expect:
      u: {value: 0.02957476401709178, printed: 0.030}
      value: {value: 0.1, printed: 0.1}
      dof: inf

  - id: ea-4-02/s10/budget
    operation: propagate
    where: S10
    note: "A vernier calliper at 150 mm, in µm and K."
    inputs:
      model: "liX - lS + 150000*0.0000115*dt + dliX + dlM"
      inputs:
        liX: {distribution: normal, value: 150100, u: 0}
        lS: {distribution: rectangular, value: 150000, half_width: 0.8}
        dt: {distribution: rectangular, value: 0, half_width: 2}
        dliX: {distribution: rectangular, value: 0, half_width: 25}
        dlM: {distribution: rectangular, value: 0, half_width: 50}
    expect:
      u: {value: 32.33956555057597, printed: 32}
      value: 100
      dof: inf

  - id: ea-4-02/s11/budget
    operation: propagate
    where: S11
    note: "A temperature block calibrator at 180 °C, in thousandths of a degree."
    inputs:
      model: "tS + dtS + dtD - dtiX + dtR + dtA + dtH + dtV"
      inputs:
        tS: {distribution: normal, value: 180100, u: 15}
        dtS: {distribution: normal, value: 0, u: 10}
        dtD: {distribution: rectangular, value: 0, half_width: 40}
        dtiX: {distribution: rectangular, value: 0, half_width: 50}
        dtR: {distribution: rectangular, value: 0, half_width: 100}
        dtA: {distribution: rectangular, value: 0, half_width: 250}
        dtH: {distribution: rectangular, value: 0, half_width: 50}
        dtV: {distribution: rectangular, value: 0, half_width: 30}
    expect:
      u: {value: 164.29140776883818, printed: 164}
      value: {value: 180100, printed: 1.801e5}
      dof: inf

  - id: ea-4-02/s12/volume
    operation: propagate
    where: S12
    note: "The volume that passes a water meter, in L, °C and kPa."
    inputs:
      model: "(ViS + dViS)*(1 + aS*(tS - 20))*(1 + aW*(tX - tS))*(1 - kW*pX)"
      inputs:
        ViS: {distribution: normal, value: 200, u: 0.1}
        dViS: {distribution: rectangular, value: 0, half_width: 0.02}
        aS: {distribution: rectangular, value: 5.1e-05, half_width: 5e-07}
        tS: {distribution: rectangular, value: 15, half_width: 2}
        aW: {distribution: rectangular, value: 0.00015, half_width: 5e-06}
        tX: {distribution: rectangular, value: 16, half_width: 2}
        kW: {distribution: rectangular, value: 4.6e-07, half_width: 5e-09}
        pX: {distribution: rectangular, value: 500, half_width: 50}
    expect:
      u: {value: 0.10888033789441676, printed: 0.109}
      value: {value: 199.9329971817595, printed: 199.93}
      dof: inf

  - id: ea-4-02/s12/one-run
    operation: propagate
    where: S12
    note: "The relative error of a water meter in one run."
    inputs:
      model: "(ViX + dV2 - dV1)/VX - 1"
      inputs:
        ViX: {distribution: normal, value: 200, u: 0}
        dV1: {distribution: rectangular, value: 0, half_width: 0.1}
        dV2: {distribution: rectangular, value: 0, half_width: 0.1}
        VX: {distribution: normal, value: 199.932997, u: 0.1088803}
    expect:
      u: {value: 0.0006808442392565572, printed: 0.68e-3}
      value: {value: 0.0003351272726632513, printed: 0.0003}
      dof: inf

  - id: ea-4-02/s12/readings
    operation: type_a
    where: S12
    inputs: {observations: [0.0003, 0.0005, 0.0022]}
    expect:
      u: {value: 0.0006027713773341708, printed: 0.60e-3}
      mean: 0.001
      s: 0.001044030650891055
      dof: 2

  - id: ea-4-02/s12/three-runs
    operation: propagate
    where: S12
    note: "The mean relative error of three runs."
    inputs:
      model: "e + de"
      inputs:
        e: {distribution: normal, value: 0.001, u: 0.00060277138, dof: 2}
        de: {distribution: normal, value: 0, u: 0.0006808442}
    expect:
      u: {value: 0.0009093306116153488, printed: 0.91e-3}
      value: {value: 0.001, printed: 0.001}
      dof: {value: 10.35873557452323, printed: 10}

  - id: ea-4-02/s13/temperature
    operation: propagate
    where: S13
    note: "The temperature correction of a ring gauge, in µm and K, to first order."
    inputs:
      model: "(40000*(aS - aR) - 90000*(aX - aR))*dtA + 40000*aS*dtS - 90000*aX*dtX + (40000 - 90000)*aR*dtR"
      inputs:
        aS: {distribution: rectangular, value: 1.15e-05, half_width: 1e-06}
        aX: {distribution: rectangular, value: 1.15e-05, half_width: 1e-06}
        aR: {distribution: rectangular, value: 1.15e-05, half_width: 1e-06}
        dtA: {distribution: rectangular, value: 0, half_width: 0.5}
        dtS: {distribution: rectangular, value: 0, half_width: 0.2}
        dtX: {distribution: rectangular, value: 0, half_width: 0.2}
        dtR: {distribution: rectangular, value: 0, half_width: 0.2}
    expect:
      u: 0.14667196960110226
      value: 0
      dof: inf

  - id: ea-4-02/s13/second-order
    operation: propagate_second_order
    where: S13
    note: "The same budget, with the products of inputs whose sensitivities are zero."
    inputs:
      model: "(40000*(aS - aR) - 90000*(aX - aR))*dtA + 40000*aS*dtS - 90000*aX*dtX + (40000 - 90000)*aR*dtR"
      inputs:
        aS: {distribution: rectangular, value: 1.15e-05, half_width: 1e-06}
        aX: {distribution: rectangular, value: 1.15e-05, half_width: 1e-06}
        aR: {distribution: rectangular, value: 1.15e-05, half_width: 1e-06}
        dtA: {distribution: rectangular, value: 0, half_width: 0.5}
        dtS: {distribution: rectangular, value: 0, half_width: 0.2}
        dtX: {distribution: rectangular, value: 0, half_width: 0.2}
        dtR: {distribution: rectangular, value: 0, half_width: 0.2}
    expect:
      u: {value: 0.14800600588414572, printed: 0.15}

  - id: ea-4-02/s13/first-term
    operation: propagate_second_order
    where: S13
    inputs:
      model: "(40000*(aS - aR) - 90000*(aX - aR))*dtA"
      inputs:
        aS: {distribution: rectangular, value: 1.15e-05, half_width: 1e-06}
        aX: {distribution: rectangular, value: 1.15e-05, half_width: 1e-06}
        aR: {distribution: rectangular, value: 1.15e-05, half_width: 1e-06}
        dtA: {distribution: rectangular, value: 0, half_width: 0.5}
    expect:
      u: {value: 0.018408935028645435, printed: 0.018}

  - id: ea-4-02/s13/readings
    operation: type_a
    where: S13
    inputs: {observations: [49999.35, 49999.11, 49999.72, 49999.54, 49999.96]}
    expect:
      u: {value: 0.14658103560829416, printed: 0.15, floor: {abs: 1.6e-11, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."}}
      mean: {value: 49999.536, floor: {abs: 3.7e-11, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."}}
      s: {value: 0.32776515983246296, floor: {abs: 3.4e-11, reason: "What it moves if storing and summing n readings shifts each by n spacings of doubles."}}
      dof: 4

  - id: ea-4-02/s13/diameter
    operation: propagate
    where: S13
    note: "The diameter of a ring gauge of 90 mm, in µm."
    inputs:
      model: "dS + dl + dl0 + dli + dlT + dlP + dlE + dlA"
      inputs:
        dS: {distribution: normal, value: 40000.7, u: 0.1}
        dl: {distribution: normal, value: 49999.536, u: 0.14658104, dof: 4}
        dl0: {distribution: normal, value: 0, u: 0.25}
        dli: {distribution: rectangular, value: 0, half_width: 0.375}
        dlT: {distribution: normal, value: 0, u: 0.15}
        dlP: {distribution: normal, value: 0.004, u: 0.0065}
        dlE: {distribution: rectangular, value: 0, half_width: 0.03}
        dlA: {distribution: rectangular, value: 0, half_width: 0.02}
    expect:
      u:
        value: 0.4047673215821837
        printed: 0.411
        not_reproducible: "The inputs as transcribed do not give it."
      value:
        value: 90000.24
        printed: 90000.25
        not_reproducible: "The guide carries the mean as 49999.55, where the readings give 49999.536."
      dof: 232.57903724866898

  - id: ea-4-02/s9/k
    operation: k_dominant
    where: S9
    inputs:
      components:
        - {distribution: normal, u: 0.001, sensitivity: -1}
        - {distribution: rectangular, half_width: 0.05}
        - {distribution: rectangular, half_width: 0.011, sensitivity: -1}
      p: 0.95
    expect:
      k: {value: 1.6454482671904334, printed: 1.65}

  - id: ea-4-02/s9/true-k
    operation: coverage_factor
    where: S9
    note: "The printed k is that of the dominant terms alone, so it does not stand here."
    inputs:
      components:
        - {distribution: normal, u: 0.001, sensitivity: -1}
        - {distribution: rectangular, half_width: 0.05}
        - {distribution: rectangular, half_width: 0.011, sensitivity: -1}
      p: 0.95
    expect:
      k: 1.7095552634627993
      u_c: 0.02957476401709178
      expanded: 0.05055969349108945

  - id: ea-4-02/s10/k
    operation: k_dominant
    where: S10
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.8, sensitivity: -1}
        - {distribution: rectangular, half_width: 2, sensitivity: 1.725}
        - {distribution: rectangular, half_width: 25}
        - {distribution: rectangular, half_width: 50}
      p: 0.95
    expect:
      k: {value: 1.8338920591678145, printed: 1.83}

  - id: ea-4-02/s10/true-k
    operation: coverage_factor
    where: S10
    note: "The printed k is that of the dominant terms alone, so it does not stand here."
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.8, sensitivity: -1}
        - {distribution: rectangular, half_width: 2, sensitivity: 1.725}
        - {distribution: rectangular, half_width: 25}
        - {distribution: rectangular, half_width: 50}
      p: 0.95
    expect:
      k: 1.8343282497652325
      u_c: 32.33956555057597
      expanded: 59.32137867455602

  - id: ea-4-02/s11/k
    operation: k_dominant
    where: S11
    note: "The other terms are 0.34 of the two largest."
    tags: [interpretation]
    inputs:
      components:
        - {distribution: normal, u: 15}
        - {distribution: normal, u: 10}
        - {distribution: rectangular, half_width: 40}
        - {distribution: rectangular, half_width: 50, sensitivity: -1}
        - {distribution: rectangular, half_width: 100}
        - {distribution: rectangular, half_width: 250}
        - {distribution: rectangular, half_width: 50}
        - {distribution: rectangular, half_width: 30}
      p: 0.95
    expect:
      k:
        value: 1.7965774970120272
        printed: 1.81
        not_reproducible: "The formula gives 1.80 for the printed β of 0.43."

  - id: ea-4-02/expanded
    operation: expanded_uncertainty
    where: "S3 to S12"
    note: "u_c and k are those of the budgets, to eight digits."
    columns: [id, inputs.u_c, inputs.k, expect.expanded.printed, expect.expanded.value]
    rows:
      - [s3, 0.0083280041, 2, 0.017, 0.0166560082]
      - [s4, 34.271072, 2, 69, 68.542144]
      - [s5a, 0.64087052, 2, 1.3, 1.28174104]
      - [s5b, 24.966251, 2, 50, 49.932502]
      - [s6, 0.016175403, 2, 0.032, 0.032350806]
      - [s9, 0.029574764, 1.6454483, 0.05, 0.0486637451467012]
      - [s10, 32.339566, 1.8338921, 6e1, 59.3072746048286]
      - [s11, 164.29141, 1.7965775, 3e2, 295.162250649275]
      - [s12, 0.00090933061, 2.2836816, 2e-3, 0.002076621582373776]

  - id: ea-4-02/table-e.1
    operation: k_student
    where: "Table E.1"
    inputs: {p: 0.9545}
    columns: [id, inputs.dof, expect.k.printed, expect.k.value]
    rows:
      - [dof-1, 1, 13.97, 13.967811487502578]
      - [dof-2, 2, 4.53, 4.526550760081991]
      - [dof-3, 3, 3.31, 3.3068299207201117]
      - [dof-4, 4, 2.87, 2.869315169696385]
      - [dof-5, 5, 2.65, 2.648654254283119]
      - [dof-6, 6, 2.52, 2.516528348121628]
      - [dof-7, 7, 2.43, 2.428809082234241]
      - [dof-8, 8, 2.37, 2.366419499743068]
      - [dof-9, 9, 2.32, 2.3198094410224326]
      - [dof-10, 10, 2.28, 2.283681613299642]
      - [dof-11, 11, ~, 2.2548660037131225]
      - [dof-12, 12, 2.23, 2.231351317083424]
      - [dof-13, 13, 2.21, 2.211800697305045]
      - [dof-14, 14, 2.20, 2.1952912869767065]
      - [dof-15, 15, 2.18, 2.1811656819040777]
      - [dof-16, 16, 2.17, 2.1689429956774147]
      - [dof-17, 17, 2.16, 2.158263400597301]
      - [dof-18, 18, 2.15, 2.148852323637396]
      - [dof-19, 19, 2.14, 2.140496629911142]
      - [dof-20, 20, 2.13, 2.133028361890897]
      - [dof-25, 25, 2.11, 2.105090599989558]
      - [dof-30, 30, 2.09, 2.0868470535366517]
      - [dof-35, 35, 2.07, 2.0739991918786527]
      - [dof-40, 40, 2.06, 2.0644621214905725]
      - [dof-45, 45, 2.06, 2.0571023624429894]
      - [dof-50, 50, 2.05, 2.0512507818518824]
      - [dof-inf, inf, 2.00, 2.000002443899604]

omitted:
  - where: S2
    reason: "The transcriptions differ on the printed u and U."
  - where: "S7 and S13"
    reason: "The printed U follows from a printed u that the inputs do not give."
  - where: "Table E.1, 11 degrees of freedom"
    reason: "The transcriptions differ on the printed k."
