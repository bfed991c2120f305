format: 1
source:
  citation: >-
    JCGM 100:2008, Evaluation of measurement data - Guide to the expression of uncertainty in measurement
  short: GUM
tags: [guide]
cases:
  - id: gum/h.5/analysis-of-variance
    operation: anova
    where: "H.5, Table H.9"
    note: >-
      In V. The guide gives only the mean and standard deviation s of each day. These readings are built as
      mean + s·(−1, −1, 0, 1, 1), which has exactly those, and the results depend on nothing else.
    inputs:
      groups:
        - [10.000112, 10.000112, 10.000172, 10.000232, 10.000232]
        - [10.000039, 10.000039, 10.000116, 10.000193, 10.000193]
        - [9.999902, 9.999902, 10.000013, 10.000124, 10.000124]
        - [10.000043, 10.000043, 10.000144, 10.000245, 10.000245]
        - [10.000039, 10.000039, 10.000106, 10.000173, 10.000173]
        - [9.999938, 9.999938, 10.000031, 10.000124, 10.000124]
        - [9.99998, 9.99998, 10.00006, 10.00014, 10.00014]
        - [10.000052, 10.000052, 10.000125, 10.000198, 10.000198]
        - [10.000075, 10.000075, 10.000163, 10.000251, 10.000251]
        - [9.999955, 9.999955, 10.000041, 10.000127, 10.000127]
    expect:
      s_r: {value: 8.488698369008054e-05, printed: 85e-6}
      s_between: {value: 4.263861056731458e-05, printed: 43e-6}
      f:
        value: 2.2615192699707953
        printed: 2.25
        rounding: "The guide forms 5·57² / 85² from rounded standard deviations."

  - id: gum/h.5/daily-means
    operation: type_a
    where: "H.5, Table H.9"
    note: In V. The uncertainty of the mean if there is an effect between days.
    inputs:
      observations:
        [10.000172, 10.000116, 10.000013, 10.000144, 10.000106, 10.000031, 10.00006, 10.000125, 10.000163,
         10.000041]
    expect:
      u: {value: 1.8053285327361088e-05, printed: 18e-6}
      mean: {value: 10.0000971, printed: 10.000097}
      s: {value: 5.708950088335955e-05, printed: 57e-6}
      dof: {value: 9, printed: 9}

  - id: gum/h.5/all-readings
    operation: type_a
    where: "H.5, Table H.9"
    note: >-
      In V. The guide gives only the mean and standard deviation s of each day. These readings are built as
      mean + s·(−1, −1, 0, 1, 1), which has exactly those, and the results depend on nothing else. Taken as
      one series, they give the uncertainty if there is no effect between days.
    inputs:
      observations:
        [10.000112, 10.000112, 10.000172, 10.000232, 10.000232, 10.000039, 10.000039, 10.000116, 10.000193,
         10.000193, 9.999902, 9.999902, 10.000013, 10.000124, 10.000124, 10.000043, 10.000043, 10.000144,
         10.000245, 10.000245, 10.000039, 10.000039, 10.000106, 10.000173, 10.000173, 9.999938, 9.999938,
         10.000031, 10.000124, 10.000124, 9.99998, 9.99998, 10.00006, 10.00014, 10.00014, 10.000052,
         10.000052, 10.000125, 10.000198, 10.000198, 10.000075, 10.000075, 10.000163, 10.000251, 10.000251,
         9.999955, 9.999955, 10.000041, 10.000127, 10.000127]
    expect:
      u: {value: 1.3323241929433094e-05, printed: 13e-6}
      mean:
        value: 10.0000971
        printed: 10.000097
        floor:
          abs: 8.9e-14
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      s: 9.420954715691082e-05
      dof: {value: 49, printed: 49}

  - id: gum/h.5/pooled
    operation: pooled_sd
    where: "H.5, Table H.9"
    note: "In µV. The standard deviations of ten days, with five readings on each."
    inputs: {s: [60, 77, 111, 101, 67, 93, 80, 73, 88, 86], dof: [4, 4, 4, 4, 4, 4, 4, 4, 4, 4]}
    expect:
      s: {value: 84.88698369008054, printed: 85}
      dof: {value: 40, printed: 40}

omitted:
  - where: H.5
    printed: "128 µV"
    reason: The root of the mean square between days is no output of its own; it enters f and s_between.
  - where: H.5
    printed: "2.12, 2.45"
    reason: >-
      No operation gives the critical values of F, here at 0.95 and 0.975 for 9 and 40 degrees of freedom.
