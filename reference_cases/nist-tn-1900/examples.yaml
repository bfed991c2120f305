format: 1
source:
  citation: >-
    A. Possolo, Simple Guide for Evaluating and Expressing the Uncertainty of NIST Measurement Results,
    NIST Technical Note 1900 (2015). The figures are second-hand: they were read from transcriptions by
    others, and recomputed
  short: "NIST TN 1900 (second-hand)"
tags: [guide, second-hand]
cases:
  - id: nist-tn-1900/e1/first-order
    operation: propagate
    where: E1
    note: "A weighing, in g."
    inputs:
      model: "cP - cE - dcR"
      inputs:
        cP: {distribution: normal, value: 53.768, u: 0.005015}
        cE: {distribution: normal, value: 3.436, u: 0.005015}
        dcR: {distribution: normal, value: 0.048, u: 0.0005477}
    expect:
      u: {value: 0.0071133975911655606, printed: 0.0071}
      value: {value: 50.284, printed: 50.284}
      dof: inf

  - id: nist-tn-1900/e1/interval
    operation: propagate_distributions
    where: E1
    note: "A weighing, in g."
    inputs:
      model: "cP - cE - dcR"
      inputs:
        cP: {distribution: normal, value: 53.768, u: 0.005015}
        cE: {distribution: normal, value: 3.436, u: 0.005015}
        dcR: {distribution: normal, value: 0.048, u: 0.0005477}
      p: 0.95
    expect:
      u: 0.0071133975911655606
      value: {value: 50.284, printed: 50.284}
      low: {value: 50.2700579969136, printed: 50.270}
      high: {value: 50.2979420030864, printed: 50.298}

  - id: nist-tn-1900/e2/readings
    operation: type_a
    where: E2
    note: "A surface temperature, in °C."
    inputs:
      observations: [18.75, 28.25, 25.75, 28, 28.5, 20.75, 21, 22.75, 18.5, 27.25, 20.75, 26.5, 28,
        23.25, 28, 21.75, 26, 26.5, 28, 33.25, 32, 29.5]
    expect:
      u: {value: 0.8724910620092953, printed: 0.872}
      mean: {value: 25.59090909090909, printed: 25.6}
      s: 4.092345827553479
      dof: 21

  - id: nist-tn-1900/e2/k
    operation: k_student
    where: E2
    inputs: {dof: 21, p: 0.95}
    expect:
      k: {value: 2.0796138447276804, printed: 2.08}

  - id: nist-tn-1900/e2/interval
    operation: propagate_distributions
    where: E2
    note: "The mean and its u, to eight digits."
    inputs:
      model: t
      inputs: {t: {distribution: student_t, value: 25.590909, u: 0.87249106, dof: 21}}
      p: 0.95
    expect:
      u: 0.917262909145246
      value: {value: 25.590909, printed: 25.6}
      low: {value: 23.77646451222287, printed: 23.8}
      high: {value: 27.40535348777713, printed: 27.4}

  - id: nist-tn-1900/e3/first-order
    operation: propagate
    where: E3
    note: "A falling-ball viscometer, in mPa·s."
    inputs:
      model: "muC*(rhoB - rhoM)/(rhoB - rhoC)*tM/tC"
      inputs:
        muC: {distribution: normal, value: 4.63, u: 0.0463}
        rhoB: {distribution: normal, value: 2217, u: 0.5}
        rhoC: {distribution: normal, value: 810, u: 0.5}
        rhoM: {distribution: normal, value: 1180, u: 0.5}
        tC: {distribution: normal, value: 36.6, u: 5.49}
        tM: {distribution: normal, value: 61, u: 6.1}
    expect:
      u:
        value: 1.0268941893032189
        printed: 1.11
        not_reproducible: "The printed figure is that of the Monte Carlo method."
      value: {value: 5.68740819710969, printed: 5.69}
      dof: inf

  - id: nist-tn-1900/e4/first-order
    operation: propagate
    where: E4
    note: "A Pitot tube, in kPa, K and m/s."
    inputs:
      model: "sqrt(2*dp*287.058*T/p)"
      inputs:
        dp: {distribution: normal, value: 1.993, u: 0.0125}
        T: {distribution: normal, value: 292.8, u: 0.055}
        p: {distribution: normal, value: 101.4, u: 1.05}
    expect:
      u: 0.34798136610014013
      value: 57.48043329258191
      dof: inf

  - id: nist-tn-1900/e8/first-order
    operation: propagate
    where: E8
    note: "The molecular weight of carbon dioxide."
    inputs:
      model: "AC + 2*AO"
      inputs:
        AC: {distribution: rectangular, value: 12.0106, half_width: 0.001}
        AO: {distribution: rectangular, value: 15.9994, half_width: 0.00037}
    expect:
      u: {value: 0.000718238586172218, printed: 0.000721, rounding: "The components were rounded first."}
      value: {value: 44.0094, printed: 44.0094}
      dof: inf

  - id: nist-tn-1900/e8/interval
    operation: propagate_distributions
    where: E8
    note: "The molecular weight of carbon dioxide."
    inputs:
      model: "AC + 2*AO"
      inputs:
        AC: {distribution: rectangular, value: 12.0106, half_width: 0.001}
        AO: {distribution: rectangular, value: 15.9994, half_width: 0.00037}
      p: 0.95
    expect:
      u: 0.000718238586172218
      value: {value: 44.0094, printed: 44.0094}
      low: {value: 44.008044707681236, printed: 44.0080}
      high: {value: 44.01075529231877, printed: 44.0108}

  - id: nist-tn-1900/e9/first-order
    operation: propagate
    where: E9
    note: "A cadmium standard, in mg/L."
    inputs:
      model: "1000*m*P/V"
      inputs:
        m: {distribution: normal, value: 100.28, u: 0.05}
        P: {distribution: rectangular, value: 0.9999, half_width: 0.0001}
        V: {distribution: triangular, value: 100, half_width: 0.17146428}
    expect:
      u: {value: 0.8636847307492982, printed: 0.9}
      value: {value: 1002.69972, printed: 1002.7}
      dof: inf

  - id: nist-tn-1900/e9/interval
    operation: propagate_distributions
    where: E9
    note: "A cadmium standard, in mg/L."
    inputs:
      model: "1000*m*P/V"
      inputs:
        m: {distribution: normal, value: 100.28, u: 0.05}
        P: {distribution: rectangular, value: 0.9999, half_width: 0.0001}
        V: {distribution: triangular, value: 100, half_width: 0.17146428}
      p: 0.95
    expect:
      u: 0.8636858132388274
      value: {value: 1002.7002113234291, printed: 1002.7}
      low: {value: 1001.0321137389396, printed: 1001.0, standard_error: 0.0011}
      high: {value: 1004.3709013319876, printed: 1004.4, standard_error: 0.00091}

  - id: nist-tn-1900/e11/first-order
    operation: propagate
    where: E11
    note: "A step attenuator, in dB. The transcriptions differ on the width of dLK."
    inputs:
      model: "LS + dLS + dLD + dLM + dLK + dLib - dLia + dL0b - dL0a"
      inputs:
        LS: {distribution: normal, value: 30.0402, u: 0.0091}
        dLS: {distribution: rectangular, value: 0.003, half_width: 0.004330127}
        dLD: {distribution: arcsine, value: 0, half_width: 0.001979899}
        dLM: {distribution: arcsine, value: 0, half_width: 0.028284271}
        dLK: {distribution: arcsine, value: 0, half_width: 0.0029698485}
        dLia: {distribution: rectangular, value: 0, half_width: 0.00051961524}
        dLib: {distribution: rectangular, value: 0, half_width: 0.00051961524}
        dL0a: {distribution: normal, value: 0, u: 0.002}
        dL0b: {distribution: normal, value: 0, u: 0.002}
    expect:
      u: 0.022441256493924318
      value: {value: 30.0432, printed: 30.043}
      dof: inf

  - id: nist-tn-1900/e13/first-order
    operation: propagate
    where: E13
    note: "A thermal expansion coefficient, in 10⁻⁶/K."
    inputs:
      model: "1000000*(L1 - L0)/(L0*(T1 - T0))"
      inputs:
        L0: {distribution: normal, value: 1.4999, u: 0.0001}
        L1: {distribution: normal, value: 1.5021, u: 0.0002}
        T0: {distribution: normal, value: 288.15, u: 0.02}
        T1: {distribution: normal, value: 373.1, u: 0.05}
    expect:
      u: {value: 1.7554772808125787, printed: 1.8}
      value: {value: 17.266208957779842, printed: 17.3}
      dof: inf

omitted:
  - where: "E3 and E13, Monte Carlo"
    reason: >-
      A quotient by a normal or Student input has no expectation or standard deviation, so no true u can
      size the limits.
  - where: E4
    reason: "The printed results are those of the model without its factor 2, by one transcription only."
  - where: "E11, Monte Carlo"
    reason: "An input has 3 degrees of freedom, so a simulated u does not settle."
