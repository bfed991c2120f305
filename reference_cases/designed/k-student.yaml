format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/k-student
    operation: k_student
    note: p is two-sided. Most of these lie between or beyond the rows and columns of printed tables.
    columns: [id, inputs.dof, inputs.p, expect.k]
    rows:
      - [dof-1/p-0.5, 1, 0.5, 1]
      - [dof-2/p-0.8, 2, 0.8, 1.8856180831641267]
      - [dof-4/p-0.95, 4, 0.95, 2.7764451051977943]
      - [dof-3/p-0.9545, 3, 0.9545, 3.3068299207201117]
      - [dof-7/p-0.6827, 7, 0.6827, 1.0767385673224845]
      - [dof-9/p-0.9973, 9, 0.9973, 4.094204800476575]
      - [dof-6/p-0.1, 6, 0.1, 0.1310756531157265]
      - [dof-5/p-0.9999, 5, 0.9999, 11.177710070278614]
      - [dof-10/p-0.999999, 10, 0.999999, 10.516489956914905]
      - [dof-23/p-0.975, 23, 0.975, 2.397875064657109]
      - [dof-31/p-0.95, 31, 0.95, 2.0395134463964086]
      - [dof-37/p-0.99, 37, 0.99, 2.7154087215499882]
      - [dof-121/p-0.95, 121, 0.95, 1.979763762505387]
      - [dof-250/p-0.99, 250, 0.99, 2.5956376304661806]
      - [dof-1001/p-0.95, 1001, 0.95, 1.96233670528088]
      - [dof-5000/p-0.9973, 5000, 0.9973, 3.0014776507113843]

  - id: designed/k-student/fractional
    operation: k_student
    note: Effective degrees of freedom are seldom whole numbers.
    columns: [id, inputs.dof, inputs.p, expect.k]
    rows:
      - [dof-1.5/p-0.95, 1.5, 0.95, 6.0166631044279315]
      - [dof-2.9/p-0.95, 2.9, 0.95, 3.245438062433111]
      - [dof-2.1/p-0.99, 2.1, 0.99, 9.16566586144859]
      - [dof-4.5/p-0.6827, 4.5, 0.6827, 1.1241827191648737]
      - [dof-8.999/p-0.95, 8.999, 0.95, 2.262195482422534]
      - [dof-9.001/p-0.95, 9.001, 0.95, 2.26211885284775]
      - [dof-16.74/p-0.99, 16.74, 0.99, 2.90380605035625]

  - id: designed/k-student/below-one
    operation: k_student
    note: The t distribution exists for any positive dof; raising dof to 1 makes k far too small.
    columns: [id, inputs.dof, inputs.p, expect.k]
    rows:
      - [dof-0.5/p-0.95, 0.5, 0.95, 164.55767348048855]
      - [dof-0.9/p-0.6827, 0.9, 0.6827, 1.9898839497558571]

  - id: designed/k-student/limit
    operation: k_student
    note: t tends to the normal distribution.
    columns: [id, inputs.dof, inputs.p, expect.k]
    rows:
      - [dof-1e6, 1000000, 0.95, 1.959966356814107]
      - [dof-1e10, 10000000000.0, 0.99, 2.5758293040405555]
      - [dof-1e99, 1e+99, 0.95, 1.9599639845400543]
      - [infinite/p-0.95, inf, 0.95, 1.9599639845400543]
      - [infinite/p-0.8, inf, 0.8, 1.2815515655446004]
      - [infinite/p-0.9999, inf, 0.9999, 3.890591886413094]

  - id: designed/k-student/refuse
    operation: k_student
    refuse: true
    columns: [id, inputs.dof, inputs.p]
    rows:
      - [dof-zero, 0, 0.95]
      - [dof-negative, -3, 0.95]
      - [p-one, 4, 1]
      - [p-negative, 4, -0.95]
      - [p-above-one, 4, 1.01]
      - [p-as-percentage, 4, 95]

  - id: designed/k-student/limit/dof-1e30
    operation: k_student
    inputs:
      dof: 1e+30
      p: 0.99
    expect:
      k: 2.575829303548901

  - id: designed/k-student/many-dof/p-0.0001
    operation: k_student
    tags: [extreme]
    note: Software often changes to a series in 1 / dof, whose higher terms show at a p near 0 or 1.
    inputs: {dof: 505, p: 0.0001}
    expect: {k: 0.00012539347463483026}

  - id: designed/k-student/many-dof/p-0.3
    operation: k_student
    inputs: {dof: 520, p: 0.3}
    expect: {k: 0.3855333024209423}

  - id: designed/k-student/many-dof/p-0.6827
    operation: k_student
    inputs: {dof: 605, p: 0.6827}
    expect: {k: 1.000848878837019}

  - id: designed/k-student/many-dof/p-0.9973
    operation: k_student
    inputs: {dof: 1405, p: 0.9973}
    expect: {k: 3.0053237054551003}

  - id: designed/k-student/many-dof/p-0.99999
    operation: k_student
    inputs: {dof: 2460, p: 0.99999}
    expect: {k: 4.4263978771991885}

  - id: designed/k-student/few-dof/p-0.00001
    operation: k_student
    tags: [extreme]
    inputs: {dof: 3, p: 1e-5}
    expect: {k: 1.3603495232316056e-5}

  - id: designed/k-student/few-dof/p-0.4
    operation: k_student
    inputs: {dof: 1, p: 0.4}
    expect: {k: 0.7265425280053609}

  - id: designed/k-student/many-dof/p-0.000001
    operation: k_student
    tags: [extreme]
    inputs: {dof: 502, p: 1e-6}
    expect:
      k:
        value: 1.253938452774014e-6
        floor: {abs: 4.5e-16, reason: "(1 + p) / 2 is good to 1.1e-16, and the density there is over 1/4."}

  - id: designed/k-student/many-dof/p-0.9999
    operation: k_student
    inputs: {dof: 2016, p: 0.9999}
    expect: {k: 3.898391157033384}

  - id: designed/k-student/many-dof/p-0.999999
    operation: k_student
    inputs: {dof: 200, p: 0.999999}
    expect: {k: 5.04828565985231}

  - id: designed/k-student/below-one/dof-0.3/p-0.95
    operation: k_student
    tags: [extreme]
    inputs: {dof: 0.3, p: 0.95}
    expect: {k: 6582.035699400774}

  - id: designed/k-student/many-dof/p-0.0000001
    operation: k_student
    tags: [extreme]
    inputs: {dof: 501, p: 1e-7}
    expect:
      k:
        value: 1.253939699221612e-7
        floor: {abs: 4.5e-16, reason: "(1 + p) / 2 is good to 1.1e-16, and the density there is over 1/4."}

  - id: designed/k-student/vanishing-p
    operation: k_student
    tags: [extreme]
    note: k is zero for every purpose, so it is judged against 1.
    inputs: {dof: 4, p: 1e-20}
    expect:
      k:
        value: 1.3333333333333333e-20
        scale: 1

  - id: designed/k-student/few-dof/p-0.0001
    operation: k_student
    tags: [extreme]
    inputs: {dof: 10, p: 0.0001}
    expect: {k: 0.00012849890213551573}

  - id: designed/k-student/below-one/dof-0.05/p-0.4
    operation: k_student
    tags: [extreme]
    note: The tails are so heavy that k is large at a p under one half.
    inputs: {dof: 0.05, p: 0.4}
    expect: {k: 3119.219146032931}
