format: 1
source:
  citation: >-
    Eurachem/CITAC Guide CG 4, Quantifying Uncertainty in Analytical Measurement, 3rd edition (2012).
    The figures are second-hand: they were read from transcriptions by others, and recomputed
  short: "QUAM (second-hand)"
tags: [guide, second-hand]
cases:
  - id: quam/a1/kragten
    operation: kragten
    where: A1
    note: "A cadmium standard, in mg/L."
    inputs:
      model: "1000*m*P/V"
      inputs:
        P: {distribution: normal, value: 0.9999, u: 5.8e-05}
        m: {distribution: normal, value: 100.28, u: 0.05}
        V: {distribution: normal, value: 100, u: 0.07}
    expect:
      u: {value: 0.8633036422582255, printed: 0.9}
      value: {value: 1002.69972, printed: 1002.69972}

  - id: quam/a1/first-order
    operation: propagate
    where: A1
    note: "The same budget, by derivatives."
    inputs:
      model: "1000*m*P/V"
      inputs:
        P: {distribution: normal, value: 0.9999, u: 5.8e-05}
        m: {distribution: normal, value: 100.28, u: 0.05}
        V: {distribution: normal, value: 100, u: 0.07}
    expect:
      u: 0.8637025901506366
      value: {value: 1002.69972, printed: 1002.69972}
      dof: inf

  - id: quam/a2/kragten
    operation: kragten
    where: A2
    note: "Standardising sodium hydroxide, in mol/L."
    inputs:
      model: "1000*m*P/(M*V)*rep"
      inputs:
        rep: {distribution: normal, value: 1, u: 0.0005}
        m: {distribution: normal, value: 0.3888, u: 0.00013}
        P: {distribution: normal, value: 1, u: 0.00029}
        M: {distribution: normal, value: 204.2212, u: 0.0038}
        V: {distribution: normal, value: 18.64, u: 0.013}
    expect:
      u: {value: 9.860070560109892e-05, printed: 0.000099}
      value: {value: 0.10213615970679071, printed: 0.102136}

  - id: quam/a2/first-order
    operation: propagate
    where: A2
    note: "The same budget, by derivatives."
    inputs:
      model: "1000*m*P/(M*V)*rep"
      inputs:
        rep: {distribution: normal, value: 1, u: 0.0005}
        m: {distribution: normal, value: 0.3888, u: 0.00013}
        P: {distribution: normal, value: 1, u: 0.00029}
        M: {distribution: normal, value: 204.2212, u: 0.0038}
        V: {distribution: normal, value: 18.64, u: 0.013}
    expect:
      u: 9.863655208235223e-05
      value: {value: 0.10213615970679071, printed: 0.102136}
      dof: inf

  - id: quam/a3/kragten
    operation: kragten
    where: A3
    note: "A titration of hydrochloric acid, in mol/L."
    inputs:
      model: "1000*m*P*VT2/(VT1*M*VHCl)*rep"
      inputs:
        rep: {distribution: normal, value: 1, u: 0.001}
        m: {distribution: normal, value: 0.3888, u: 0.00012}
        P: {distribution: normal, value: 1, u: 0.00029}
        VT2: {distribution: normal, value: 14.89, u: 0.014}
        VT1: {distribution: normal, value: 18.64, u: 0.015}
        M: {distribution: normal, value: 204.2212, u: 0.0038}
        VHCl: {distribution: normal, value: 15, u: 0.011}
    expect:
      u: {value: 0.00018270124776833605, printed: 0.00018}
      value: {value: 0.10138716120227424, printed: 0.101387}

  - id: quam/a3/first-order
    operation: propagate
    where: A3
    note: "The same budget, by derivatives."
    inputs:
      model: "1000*m*P*VT2/(VT1*M*VHCl)*rep"
      inputs:
        rep: {distribution: normal, value: 1, u: 0.001}
        m: {distribution: normal, value: 0.3888, u: 0.00012}
        P: {distribution: normal, value: 1, u: 0.00029}
        VT2: {distribution: normal, value: 14.89, u: 0.014}
        VT1: {distribution: normal, value: 18.64, u: 0.015}
        M: {distribution: normal, value: 204.2212, u: 0.0038}
        VHCl: {distribution: normal, value: 15, u: 0.011}
    expect:
      u: 0.00018275268945373315
      value: {value: 0.10138716120227424, printed: 0.101387}
      dof: inf

  - id: quam/a4/kragten
    operation: kragten
    where: A4
    note: "Pesticides in bread, relative to the measured value."
    inputs:
      model: "FI*Fhom/Rec"
      inputs:
        FI: {distribution: normal, value: 1, u: 0.27}
        Rec: {distribution: normal, value: 0.9, u: 0.043}
        Fhom: {distribution: normal, value: 1, u: 0.2}
    expect:
      u: {value: 0.37676216853971156, printed: 0.377}
      value: {value: 1.1111111111111112, printed: 1.1111}

  - id: quam/a4/first-order
    operation: propagate
    where: A4
    note: "The same budget, by derivatives."
    inputs:
      model: "FI*Fhom/Rec"
      inputs:
        FI: {distribution: normal, value: 1, u: 0.27}
        Rec: {distribution: normal, value: 0.9, u: 0.043}
        Fhom: {distribution: normal, value: 1, u: 0.2}
    expect:
      u: 0.37709532483389874
      value: {value: 1.1111111111111112, printed: 1.1111}
      dof: inf

  - id: quam/a5/kragten
    operation: kragten
    where: A5
    note: >-
      Cadmium released from ceramic ware, in mg/dm². The printed u fits this method, and not the
      derivatives.
    inputs:
      model: "c0*VL/aV*facid*ftime*ftemp"
      inputs:
        c0: {distribution: normal, value: 0.26, u: 0.018}
        VL: {distribution: normal, value: 0.332, u: 0.0018}
        aV: {distribution: normal, value: 5.73, u: 0.19}
        facid: {distribution: normal, value: 1, u: 0.0008}
        ftime: {distribution: normal, value: 1, u: 0.001}
        ftemp: {distribution: normal, value: 1, u: 0.06}
    expect:
      u: {value: 0.0014647534919341762, printed: 0.001465}
      value: {value: 0.015064572425828971, printed: 0.015065}

  - id: quam/a5/first-order
    operation: propagate
    where: A5
    note: "The same budget, by derivatives."
    inputs:
      model: "c0*VL/aV*facid*ftime*ftemp"
      inputs:
        c0: {distribution: normal, value: 0.26, u: 0.018}
        VL: {distribution: normal, value: 0.332, u: 0.0018}
        aV: {distribution: normal, value: 5.73, u: 0.19}
        facid: {distribution: normal, value: 1, u: 0.0008}
        ftime: {distribution: normal, value: 1, u: 0.001}
        ftemp: {distribution: normal, value: 1, u: 0.06}
    expect:
      u: 0.001470123288316709
      value: {value: 0.015064572425828971, printed: 0.015065}
      dof: inf

  - id: quam/a5/other-steps
    operation: kragten
    where: A5
    inputs:
      model: "c0*VL/aV*facid*ftime*ftemp"
      inputs:
        c0: {distribution: normal, value: 0.26, u: 0.018}
        VL: {distribution: normal, value: 0.332, u: 0.0018}
        aV: {distribution: normal, value: 5.73, u: 0.19}
        facid: {distribution: normal, value: 1, u: 0.0008}
        ftime: {distribution: normal, value: 1, u: 0.001}
        ftemp: {distribution: normal, value: 1, u: 0.06}
    columns: [id, inputs.step, expect.u, expect.value]
    rows:
      - [backward, backward, 0.0014760322869343304, 0.015064572425828971]
      - [central, central, 0.0014703102036350197, 0.015064572425828971]
      - [central-half, central_half, 0.001470169961560745, 0.015064572425828971]

  - id: quam/a7/kragten
    operation: kragten
    where: A7
    note: "A lead assay standard, in µmol/g."
    inputs:
      model: "1000000*m2/d2*m1*w/d1/M"
      inputs:
        m1: {distribution: normal, value: 0.36544, u: 5e-05}
        d1: {distribution: normal, value: 196.14, u: 0.03}
        m2: {distribution: normal, value: 1.0292, u: 0.0002}
        d2: {distribution: normal, value: 99.931, u: 0.01}
        w: {distribution: normal, value: 0.99999, u: 5e-06}
        M: {distribution: normal, value: 207.2104, u: 0.001}
    expect:
      u: 2.7770609205847857e-05
      value: {value: 0.0926048139126577, printed: 0.092605}

  - id: quam/a7/first-order
    operation: propagate
    where: A7
    note: "The same budget, by derivatives."
    inputs:
      model: "1000000*m2/d2*m1*w/d1/M"
      inputs:
        m1: {distribution: normal, value: 0.36544, u: 5e-05}
        d1: {distribution: normal, value: 196.14, u: 0.03}
        m2: {distribution: normal, value: 1.0292, u: 0.0002}
        d2: {distribution: normal, value: 99.931, u: 0.01}
        w: {distribution: normal, value: 0.99999, u: 5e-06}
        M: {distribution: normal, value: 207.2104, u: 0.001}
    expect:
      u: {value: 2.7772023308962105e-05, printed: 0.000028}
      value: {value: 0.0926048139126577, printed: 0.092605}
      dof: inf

  - id: quam/a1/components
    operation: propagate
    where: A1.4
    inputs:
      model: "1000*m*P/(100 + dVcal + dVrep + dVtemp)"
      inputs:
        P: {distribution: rectangular, value: 0.9999, half_width: 0.0001}
        m: {distribution: normal, value: 100.28, u: 0.05}
        dVcal: {distribution: triangular, value: 0, half_width: 0.1}
        dVrep: {distribution: normal, value: 0, u: 0.02}
        dVtemp: {distribution: rectangular, value: 0, half_width: 0.084}
    expect:
      u:
        value: 0.8351992267684393
        printed: 0.9
        rounding: "The guide goes on with rounded components."
      value: 1002.69972
      dof: inf

  - id: quam/a2/components
    operation: propagate
    where: A2.4
    note: "The atoms of one element are one input."
    inputs:
      model: "1000*(mg - mt)*P/((8*C + 5*H + 4*O + K)*(18.64 + dVcal + dVtemp))*rep"
      inputs:
        rep: {distribution: normal, value: 1, u: 0.0005}
        mg: {distribution: rectangular, value: 60.545, half_width: 0.00015}
        mt: {distribution: rectangular, value: 60.1562, half_width: 0.00015}
        P: {distribution: rectangular, value: 1, half_width: 0.0005}
        C: {distribution: rectangular, value: 12.0107, half_width: 0.0008}
        H: {distribution: rectangular, value: 1.00794, half_width: 7e-05}
        O: {distribution: rectangular, value: 15.9994, half_width: 0.0003}
        K: {distribution: rectangular, value: 39.0983, half_width: 0.0001}
        dVcal: {distribution: triangular, value: 0, half_width: 0.03}
        dVtemp: {distribution: normal, value: 0, u: 0.0061071429}
    expect:
      u:
        value: 0.0001006942997090733
        printed: 0.000099
        rounding: "The guide goes on with rounded components."
      value: {value: 0.10213615970679071, printed: 0.102136}
      dof: inf

  - id: quam/a2/molar-mass
    operation: propagate
    where: A2.4
    note: "In g/mol."
    inputs:
      model: "8*C + 5*H + 4*O + K"
      inputs:
        C: {distribution: rectangular, value: 12.0107, half_width: 0.0008}
        H: {distribution: rectangular, value: 1.00794, half_width: 7e-05}
        O: {distribution: rectangular, value: 15.9994, half_width: 0.0003}
        K: {distribution: rectangular, value: 39.0983, half_width: 0.0001}
    expect:
      u: {value: 0.0037653021127128697, printed: 0.0038}
      value: {value: 204.2212, printed: 204.2212}
      dof: inf

  - id: quam/a5/area
    operation: propagate
    where: A5
    note: "In dm²."
    inputs:
      model: "pi*d**2/4*shape"
      inputs:
        d: {distribution: normal, value: 2.7, u: 0.01}
        shape: {distribution: normal, value: 1, u: 0.025510204}
    expect:
      u:
        value: 0.15209294336033016
        printed: 0.19
        not_reproducible: "The inputs as transcribed do not give it."
      value: {value: 5.725552611167398, printed: 5.73}
      dof: inf

  - id: quam/a4/duplicates
    operation: type_a
    where: "A4, Table A4.2"
    note: "The difference of each pair over its mean, to eight digits."
    inputs:
      observations: [0, 0.36363636, 0.072727273, -0.47619048, 0.11382114, 0, -0.11764706, 0,
        -0.66666667, 0.66666667, 0.4, -0.4, -0.13333333, 0, 0.66666667]
    expect:
      u: 0.09871072296047087
      mean: 0.032645371533333335
      s: {value: 0.3823049861179978, printed: 0.382}
      dof: 14

  - id: quam/a4/critical-t
    operation: k_student
    where: A4
    inputs: {dof: 41, p: 0.95}
    expect:
      k:
        value: 2.0195409704413763
        printed: 2.021
        not_reproducible: "The printed figure is that for 40 degrees of freedom."

  - id: quam/expanded
    operation: expanded_uncertainty
    where: "A2, A3 and A5"
    note: "u_c and k are those of the budgets, to eight digits."
    columns: [id, inputs.u_c, inputs.k, expect.expanded.printed, expect.expanded.value]
    rows:
      - [a2, 9.8600706e-05, 2, 0.0002, 0.000197201412]
      - [a3, 0.00018270125, 2, 0.0004, 0.0003654025]
      - [a5, 0.0014647535, 2, 0.003, 0.002929507]
