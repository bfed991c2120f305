format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/acceptance-limits
    operation: acceptance_limits
    columns: [id, inputs.p, inputs.guard, inputs.lower, inputs.upper, inputs.u, inputs.relative_u, inputs.relative_to, inputs.dof,
           expect.upper, expect.lower, expect.upper_band, expect.lower_band]
    rows:
      - [acceptance, 0.95, acceptance, 9.1, 10.7, 0.13, ~, ~, ~, {value: 10.486169028496308, range: {low: 10.4855,
           high: 10.4868, reason: "q from a table"}}, {value: 9.313830971503691, range: {low: 9.3132, high: 9.3145,
           reason: "q from a table"}}, {value: 0.21383097150369146, range: {low: 0.2132, high: 0.2145,
           reason: "q from a table"}}, {value: 0.21383097150369146, range: {low: 0.2132, high: 0.2145,
           reason: "q from a table"}}]
      - [rejection, 0.99, rejection, 9.1, 10.7, 0.13, ~, ~, ~, {value: 11.002425223625309, range: {low: 11.00238,
           high: 11.0029, reason: "q from a table"}}, {value: 8.79757477637469, range: {low: 8.7971, high: 8.79762,
           reason: "q from a table"}}, {value: 0.3024252236253093, range: {low: 0.30238, high: 0.3029,
           reason: "q from a table"}}, {value: 0.3024252236253093, range: {low: 0.30238, high: 0.3029,
           reason: "q from a table"}}]
      - [untabled-p, 0.93, acceptance, 9.1, 10.7, 0.13, ~, ~, ~, 10.508147166336707, 9.291852833663292, 0.1918528336632922, 0.1918528336632922]
      - [narrow-tolerance, 0.9, acceptance, -1, 1, 0.55, ~, ~, ~, {value: 0.2951466389504697, range: {low: 0.2949,
           high: 0.296, reason: "q from a table"}}, {value: -0.2951466389504697, range: {low: -0.296, high: -0.2949,
           reason: "q from a table"}}, {value: 0.7048533610495302, range: {low: 0.704, high: 0.7051, reason: "q from a table"}}, {value: 0.7048533610495302,
           range: {low: 0.704, high: 0.7051, reason: "q from a table"}}]
      - [upper-only, 0.975, acceptance, ~, 4.2, 0.4, ~, ~, ~, {value: 3.416014406183978, range: {low: 3.416,
           high: 3.416014406183978, reason: "q from a table"}}, ~, {value: 0.7839855938160217, range: {low: 0.7839855938160217,
           high: 0.784, reason: "q from a table"}}, ~]
      - [lower-only, 0.95, rejection, 3.5, ~, 0.4, ~, ~, ~, ~, {value: 2.842058549219411, range: {low: 2.84,
           high: 2.844, reason: "q from a table"}}, ~, {value: 0.6579414507805891, range: {low: 0.656, high: 0.66,
           reason: "q from a table"}}]
      - [lower-limit-of-zero, 0.97, acceptance, 0, 5, 0.3, ~, ~, ~, 4.435761917554625, 0.5642380824453753, 0.5642380824453753, 0.5642380824453753]
      - [only-limit-is-zero, 0.95, rejection, ~, 0, 0.3, ~, ~, ~, {value: 0.49345608808544184, range: {low: 0.492,
           high: 0.495, reason: "q from a table"}}, ~, {value: 0.49345608808544184, range: {low: 0.492, high: 0.495,
           reason: "q from a table"}}, ~]
      - [negative, 0.95, acceptance, -21, -18, 0.22, ~, ~, ~, {value: -18.361867797929325, range: {low: -18.363,
           high: -18.3608, reason: "q from a table"}}, {value: -20.638132202070675, range: {low: -20.6392,
           high: -20.637, reason: "q from a table"}}, {value: 0.361867797929324, range: {low: 0.3608, high: 0.363,
           reason: "q from a table"}}, {value: 0.361867797929324, range: {low: 0.3608, high: 0.363, reason: "q from a table"}}]
      - [integers, 0.99, acceptance, 10, 40, 2, ~, ~, ~, {value: 35.34730425191832, range: {low: 35.34, high: 35.348,
           reason: "q from a table"}}, {value: 14.652695748081682, range: {low: 14.652, high: 14.66, reason: "q from a table"}}, {value: 4.652695748081682,
           range: {low: 4.652, high: 4.66, reason: "q from a table"}}, {value: 4.652695748081682, range: {low: 4.652,
           high: 4.66, reason: "q from a table"}}]
      - [few-degrees-of-freedom, 0.95, rejection, 5, 8, 0.2, ~, ~, 3, {value: 8.470672686960365, range: {low: 8.47,
           high: 8.470672686960365, reason: "q from a table"}}, {value: 4.529327313039635, range: {low: 4.529327313039635,
           high: 4.53, reason: "q from a table"}}, {value: 0.4706726869603648, range: {low: 0.47, high: 0.4706726869603648,
           reason: "q from a table"}}, {value: 0.4706726869603648, range: {low: 0.47, high: 0.4706726869603648,
           reason: "q from a table"}}]
      - [fractional-dof, 0.96, acceptance, ~, 8, 0.2, ~, ~, 6.6, 7.586625083471576, ~, 0.41337491652842356, ~]
      - [of-the-value/acceptance, 0.95, acceptance, 20, 80, ~, 0.08, value, ~, {value: 70.6970907139406,
           range: {low: 70.6713780918728, high: 70.72135785007072, reason: "q from a table"}}, {value: 23.030550801296172,
           range: {low: 23.02025782688766, high: 23.04147465437788, reason: "q from a table"}}, {value: 9.302909286059398,
           range: {low: 9.27864214992928, high: 9.328621908127209, reason: "q from a table"}}, {value: 3.0305508012961724,
           range: {low: 3.020257826887661, high: 3.0414746543778803, reason: "q from a table"}}]
      - [of-the-value/rejection, 0.98, rejection, 20, 80, ~, 0.12, value, 12, 110.5471062324048, 15.669970341267744, 30.5471062324048, 4.330029658732257]
      - [of-the-limit/acceptance, 0.98, acceptance, 20, 80, ~, 0.08, limit, ~, 66.85600697195633, 23.285998257010917, 13.143993028043667, 3.2859982570109167]
      - [of-the-limit/rejection, 0.95, rejection, 0.5, ~, ~, 0.2, limit, ~, ~, {value: 0.3355146373048527,
           range: {low: 0.335, high: 0.336, reason: "q from a table"}}, ~, {value: 0.16448536269514727,
           range: {low: 0.164, high: 0.165, reason: "q from a table"}}]
      - [lognormal/acceptance, 0.95, acceptance, 1, 10, ~, 0.3, lognormal, ~, {value: 6.105127579629972,
           range: {low: 6.095709072963093, high: 6.114023658324086, reason: "q from a table"}}, {value: 1.6379674084724196,
           range: {low: 1.6355841192052398, high: 1.640498239057044, reason: "q from a table"}}, {value: 3.8948724203700285,
           range: {low: 3.885976341675913, high: 3.9042909270369073, reason: "q from a table"}}, {value: 0.6379674084724196,
           range: {low: 0.6355841192052399, high: 0.640498239057044, reason: "q from a table"}}]
      - [lognormal/rejection, 0.97, rejection, ~, 0.05, ~, 0.5, lognormal, ~, 0.1280498715477617, ~, 0.07804987154776172, ~]
      - [tiny, 0.95, acceptance, 2e-9, 9e-9, 6e-10, ~, ~, ~, {value: 8.013087823829117e-09, range: {low: 8.01e-09,
           high: 8.016e-09, reason: "q from a table"}}, {value: 2.9869121761708835e-09, range: {low: 2.984e-09,
           high: 2.99e-09, reason: "q from a table"}}, {value: 9.869121761708836e-10, range: {low: 9.84e-10,
           high: 9.9e-10, reason: "q from a table"}}, {value: 9.869121761708836e-10, range: {low: 9.84e-10,
           high: 9.9e-10, reason: "q from a table"}}]
      - [huge, 0.99, rejection, 7e+9, 7.4e+9, 2e+7, ~, ~, ~, {value: 7446526957.480817, range: {low: 7446520000,
           high: 7446600000, reason: "q from a table"}}, {value: 6953473042.519183, range: {low: 6953400000,
           high: 6953480000, reason: "q from a table"}}, {value: 46526957.48081682, range: {low: 46520000,
           high: 46600000, reason: "q from a table"}}, {value: 46526957.48081682, range: {low: 46520000,
           high: 46600000, reason: "q from a table"}}]
      - [large-offset, 0.94, acceptance, 10000.01, 10000.57, 0.05, ~, ~, ~, 10000.49226132027, 10000.08773867973, 0.07773867972984268, 0.07773867972984268]
      - [larger-offset, 0.96, rejection, 99999.87, 100000.41, 0.035, ~, ~, ~, 100000.4712740125, 99999.8087259875, 0.06127401249382595, 0.06127401249382595]
      - [upper-limit-below-zero, 0.95, acceptance, ~, -18, 0.4, ~, ~, ~, {value: -18.65794145078059, range: {low: -18.66,
           high: -18.656, reason: "q from a table"}}, ~, {value: 0.6579414507805891, range: {low: 0.656,
           high: 0.66, reason: "q from a table"}}, ~]
      - [shared-risk, 0.5, acceptance, 9, 11, 0.2, ~, ~, ~, {value: 11, scale: 0.2}, {value: 9, scale: 0.2}, {value: 0,
           scale: 0.2}, {value: 0, scale: 0.2}]
      - [lognormal-wide, 0.99, acceptance, ~, 100, ~, 0.5, lognormal, ~, {value: 31.249277282896635, range: {low: 31.192266203264676,
           high: 31.254713161814102, reason: "q from a table"}}, ~, {value: 68.75072271710337, range: {low: 68.74528683818589,
           high: 68.80773379673532, reason: "q from a table"}}, ~]
      - [band-wider-than-the-limit, 0.99, rejection, ~, 0.05, ~, 0.45, limit, ~, {value: 0.10234282716591893,
           range: {low: 0.102335, high: 0.102425, reason: "q from a table"}}, ~, {value: 0.052342827165918926,
           range: {low: 0.052335, high: 0.052425, reason: "q from a table"}}, ~]

  - id: designed/acceptance-limits/refuse
    operation: acceptance_limits
    refuse: true
    columns: [id, inputs.p, inputs.guard, inputs.lower, inputs.upper, inputs.u, inputs.relative_u, inputs.relative_to, inputs.dof]
    rows:
      - [no-limit, 0.95, acceptance, ~, ~, 0.1, ~, ~, ~]
      - [crossed-limits, 0.95, acceptance, 3, 1, 0.1, ~, ~, ~]
      - [bands-overlap, 0.95, acceptance, 1, 2, 0.4, ~, ~, ~]
      - [negative-u, 0.95, acceptance, 1, 2, -0.1, ~, ~, ~]
      - [no-uncertainty, 0.95, acceptance, 1, 2, ~, ~, ~, ~]
      - [two-uncertainties, 0.95, acceptance, 1, 2, 0.1, 0.05, value, ~]
      - [relative-to-nothing, 0.95, acceptance, 1, 2, ~, 0.05, ~, ~]
      - [relative-u-too-large, 0.95, rejection, ~, 2, ~, 0.7, value, ~]
      - [relative-to-a-negative-limit, 0.95, rejection, ~, -2, ~, 0.1, lognormal, ~]
      - [percentage, 95, acceptance, 1, 2, 0.1, ~, ~, ~]
      - [zero-dof, 0.95, acceptance, 1, 2, 0.1, ~, ~, 0]
