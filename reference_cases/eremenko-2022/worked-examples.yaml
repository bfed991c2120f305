format: 1
source:
  citation: "Eremenko, Mokiichuk, Pashchenko, Samoilenko and Priadko (2022), Analysis of the impact of
    personnel competency on uncertainty during calibration, Eastern-European Journal of Enterprise
    Technologies 3(3), 35-42"
  short: "Eremenko et al. (2022)"
  doi: 10.15587/1729-4061.2022.259779
tags: [paper]
cases:
  - id: eremenko-2022/section-4/permissible-random-uncertainty
    operation: permissible_random_uncertainty
    where: Section 4
    inputs: {expanded_max: 0.2, u_standard: 0.05}
    expect:
      u: {value: 0.08660254037844387, printed: 0.087}

  - id: eremenko-2022/section-5.2/working-standard
    operation: type_b
    where: Section 5.2
    inputs: {distribution: normal, expanded: 0.1, k: 2}
    expect:
      u: {value: 0.05, printed: 0.05}

  - id: eremenko-2022/section-5.2/permissible-random-uncertainty
    operation: permissible_random_uncertainty
    where: Section 5.2
    note: "expanded_max is a third of the instrument’s 0.5 V, to six digits."
    inputs: {expanded_max: 0.166667, u_standard: 0.05}
    expect:
      u:
        value: 0.06666687499988282
        printed: 0.083
        erratum: "The text consulted gives 0.083, which is half of expanded_max: the working standard has not
          been taken out as eq. 9 requires."

  - id: eremenko-2022/section-5.2/en
    operation: en
    where: Section 5.2
    inputs: {x1: 10.16, x2: 10.31, expanded1: 0.109, expanded2: 0.11}
    expect:
      en: {value: -0.9686293282420414, printed: -0.97}
      satisfactory: {value: true, printed: true}

  - id: eremenko-2022/section-5.2/en-repeatability
    operation: en_repeatability
    where: Section 5.2
    note: "u1 = 0.070 / √10 and u2 = 0.074 / √10, to six digits."
    inputs: {x1: 10.16, x2: 10.31, u1: 0.0221359, u2: 0.0234009}
    expect:
      en: {value: -2.3283391579459938, printed: -2.33}
      satisfactory: {value: false, printed: false}

  - id: eremenko-2022/section-5.2/personnel-uncertainty
    operation: personnel_uncertainty
    where: Section 5.2
    note: "u_rest is half of U = 0.110 V."
    inputs:
      results: [10.16, 10.31]
      u_rest: 0.055
    expect:
      u: {value: 0.05357142857142857, printed: 0.05}
      negligible: {value: false, printed: false}

  - id: eremenko-2022/section-5.2/combined-uncertainty
    operation: combined_uncertainty
    where: Section 5.2
    note: "Half of U = 0.110 V with the personnel component as printed. The paper does not print this step."
    inputs:
      u: [0.055, 0.05]
    expect:
      u_c: 0.07433034373659253

  - id: eremenko-2022/section-5.2/expanded-uncertainty
    operation: expanded_uncertainty
    where: Section 5.2
    note: "u_c = √(0.055² + 0.05²), to six digits."
    inputs: {u_c: 0.0743303, k: 2}
    expect:
      expanded:
        value: 0.1486606
        printed: 0.148
        rounding: "The figure is cut short, or starts from U = 0.109 V. With the personnel component
          unrounded, U would be 0.154 V."

  - id: eremenko-2022/section-4/permissible-uncertainty
    operation: permissible_uncertainty
    where: Sections 4 and 5.2
    inputs: {instrument_limit: 0.6}
    expect:
      expanded_max: {value: 0.2, printed: 0.2}

omitted:
  - where: "Section 4, limit for the pyrometer"
    printed: "0.6 °C"
    reason: "It is 1.5 % of 40 °C, and serves as an input."
  - where: "Section 5.2, standard deviations"
    printed: "0.70 V; 0.074 V; 0.022 V; 0.023 V"
    reason: "The readings are not published. The text consulted gives 0.70 V for the first, but its own 0.022
      V after division by √10 needs 0.070 V."
  - where: "Section 5.2, criterion after eq. 10"
    printed: "1 ≤ E_n ≤ 1"
    reason: "The lower limit has lost its minus sign in the text consulted; section 2 has -1."
  - where: "Section 5.2, before eq. 8"
    reason: "The prose puts the standard’s uncertainty in place of the covariance. Eq. 8 rightly uses its
      square."
  - where: Section 7
    printed: "35 %"
    reason: "The ratio of two printed results, 0.148 / 0.110, is 1.345. It is no operation’s output."
  - where: "Section 5.2, step 2"
    printed: at least three points in each range
    reason: It is a rule for planning the experiment. Each point is judged by itself, as in competence.
