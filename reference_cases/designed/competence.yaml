format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/competence/precise-and-apart
    operation: competence
    note: Unequal numbers of readings.
    inputs:
      observations1: [10.12, 10.31, 10.05, 10.22, 10.18]
      observations2: [10.41, 10.29, 10.52, 10.33, 10.47, 10.25, 10.38]
      expanded_max: 0.5
      u_standard: 0.1
    expect:
      en: -1.768154940882402
      satisfactory: false
      statistic: en_repeatability
      u_personnel: 0.0723469387755102

  - id: designed/competence/precise-and-close
    operation: competence
    inputs:
      observations1: [10.28, 10.16, 10.39, 10.2, 10.34, 10.12, 10.25]
      observations2: [10.12, 10.31, 10.05, 10.22, 10.18]
      expanded_max: 0.5
      u_standard: 0.1
    expect:
      en: 0.6334433779747957
      satisfactory: true
      statistic: en_repeatability
      u_personnel: 0.025918367346938774

  - id: designed/competence/s-above-but-s-over-root-n-below
    operation: competence
    note: "It is s / √n that is compared with the permissible uncertainty."
    inputs:
      observations1: [10.12, 10.31, 10.05, 10.22, 10.18]
      observations2: [10.41, 10.29, 10.52, 10.33, 10.47, 10.25, 10.38]
      expanded_max: 0.2
      u_standard: 0.08
    expect:
      en: -1.768154940882402
      satisfactory: false
      statistic: en_repeatability
      u_personnel: 0.0723469387755102

  - id: designed/competence/scattered-and-close
    operation: competence
    note: "Both s / √n are below expanded_max / 2, but above what the standard leaves."
    inputs:
      observations1: [10.12, 10.31, 10.05, 10.22, 10.18]
      observations2: [10.28, 10.16, 10.39, 10.2, 10.34, 10.12, 10.25]
      expanded_max: 0.1
      u_standard: 0.04
    expect:
      en: -0.5131574926325231
      satisfactory: true
      statistic: en_permissible
      u_personnel: 0.025918367346938774

  - id: designed/competence/scattered-and-apart
    operation: competence
    inputs:
      observations1: [10.41, 10.29, 10.52, 10.33, 10.47, 10.25, 10.38]
      observations2: [10.12, 10.31, 10.05, 10.22, 10.18]
      expanded_max: 0.1
      u_standard: 0.045
    expect:
      en: 1.4323963081750348
      satisfactory: false
      statistic: en_permissible
      u_personnel: 0.0723469387755102

  - id: designed/competence/negative-readings
    operation: competence
    inputs:
      observations1: [-19.88, -19.69, -19.95, -19.78, -19.82]
      observations2: [-19.59, -19.71, -19.48, -19.67, -19.53, -19.75, -19.62]
      expanded_max: 0.5
      u_standard: 0.1
    expect:
      en: -1.768154940882402
      satisfactory: false
      statistic: en_repeatability
      u_personnel: 0.0723469387755102

  - id: designed/competence/two-integer-readings-each
    operation: competence
    inputs:
      observations1: [3, 4]
      observations2: [6, 9]
      expanded_max: 8
      u_standard: 1
    expect:
      en: -1.2649110640673518
      satisfactory: false
      statistic: en_repeatability
      u_personnel: 1.4285714285714286

  - id: designed/competence/precise-with-unlike-variances
    operation: competence
    note: The F test does not apply when both are precise enough.
    inputs:
      observations1: [5.01, 5.02, 5.0, 5.01]
      observations2: [5.3, 4.8, 5.1, 5.5, 4.9]
      expanded_max: 1
      u_standard: 0.2
    expect:
      en: -0.4292597807748391
      satisfactory: true
      statistic: en_repeatability
      u_personnel: 0.039285714285714285

  - id: designed/competence/equal-means
    operation: competence
    inputs:
      observations1: [1, 2, 6]
      observations2: [2, 4, 3, 3]
      expanded_max: 10
      u_standard: 1
    expect:
      en: 0
      satisfactory: true
      statistic: en_repeatability
      u_personnel: {value: 0, scale: 1}

  - id: designed/competence/tiny
    operation: competence
    inputs:
      observations1: [1.012e-8, 1.031e-8, 1.005e-8, 1.022e-8, 1.018e-8]
      observations2: [1.041e-8, 1.029e-8, 1.052e-8, 1.033e-8, 1.047e-8, 1.025e-8, 1.038e-8]
      expanded_max: 1e-10
      u_standard: 4.5e-11
    expect:
      en: -1.4323963081750348
      satisfactory: false
      statistic: en_permissible
      u_personnel: 7.23469387755102e-11

  - id: designed/competence/huge
    operation: competence
    inputs:
      observations1: [1.041e+10, 1.029e+10, 1.052e+10, 1.033e+10, 1.047e+10, 1.025e+10, 1.038e+10]
      observations2: [1.012e+10, 1.031e+10, 1.005e+10, 1.022e+10, 1.018e+10]
      expanded_max: 5e+8
      u_standard: 1e+8
    expect:
      en: 1.768154940882402
      satisfactory: false
      statistic: en_repeatability
      u_personnel: 72346938.7755102

  - id: designed/competence/large-offset
    operation: competence
    note: A one-pass variance cancels here.
    inputs:
      observations1: [10000000.1, 10000000.3, 10000000.2]
      observations2: [10000000.6, 10000000.8, 10000000.5, 10000000.9]
      expanded_max: 1
      u_standard: 0.1
    expect:
      en:
        value: -2.3145502494313788
        floor:
          abs: 1.2e-07
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.
      satisfactory: false
      statistic: en_repeatability
      u_personnel:
        value: 0.17857142857142858
        floor:
          abs: 4.7e-09
          reason: What it moves if storing and summing n readings shifts each by n spacings of doubles.

  - id: designed/competence/long
    operation: competence
    note: The last two readings of each carry much of the scatter and of the difference.
    inputs:
      observations1: [10.2, 10.2, 10.1, 10.1, 10.1, 9.9, 10, 10.2, 10.1, 10.2, 10.1, 9.9, 10, 9.9, 9.9, 10,
        9.8, 10, 10.1, 9.9, 9.8, 9.9, 10, 10.1, 9.9, 10.1, 10.1, 10.1, 10.1, 9.9, 10.2, 10.1, 10.2, 9.8, 10,
        9.8, 9.8, 10, 9.8, 10.1, 10, 9.8, 10.1, 9.9, 10.1, 10, 9.8, 10.2, 10, 10.1, 10.2, 9.8, 10, 10.2, 10.1,
        10.1, 10.2, 10.1, 10, 10.2, 10, 9.9, 10.1, 9.9, 10.2, 9.9, 9.9, 9.9, 9.8, 9.9, 10.1, 10.2, 10.2, 10.1,
        10, 10, 10.1, 10.1, 10.2, 10.1, 9.8, 9.8, 10, 10.1, 10.1, 10, 10.2, 9.8, 9.9, 10, 10.1, 10.1, 10, 9.9,
        9.9, 9.9, 10.2, 9.9, 9.8, 9.9, 10.1, 10, 9.9, 11.4, 11.9]
      observations2: [9.9, 10.2, 10.1, 10.1, 9.8, 9.9, 10.2, 10, 9.8, 10, 10.2, 9.9, 10, 10.1, 10.2, 10, 9.9,
        10.2, 10, 10.2, 10, 9.8, 10.1, 10, 10, 9.8, 10, 9.9, 10.2, 10.2, 9.9, 10.2, 10, 9.8, 10, 10, 10.1,
        9.9, 10, 10, 10, 10.1, 10, 9.9, 9.8, 9.9, 10.1, 10, 10, 10.1, 9.9, 9.9, 10.1, 10, 9.8, 10.2, 10.1,
        10.1, 10.1, 10.1, 9.9, 9.9, 10.1, 10, 10.1, 10.1, 10, 9.9, 9.9, 10.1, 10, 10, 10, 10, 10, 10, 9.9,
        10.2, 10.2, 10, 10, 10, 10.2, 10.1, 10.2, 10, 10, 9.9, 9.9, 10.2, 9.8, 10.1, 10, 9.8, 10.1, 10.1, 10,
        9.8, 10.1, 9.8, 10.1, 10, 10, 10, 10, 10.1, 9.8, 10.2, 8.7, 9.1]
      expanded_max: 0.5
      u_standard: 0.1
    expect:
      en: 0.8275360144466757
      satisfactory: true
      statistic: en_repeatability
      u_personnel: 0.018583797155225727

  - id: designed/competence/scatter-on-the-limit
    operation: competence
    tags: [interpretation]
    note: "Both s / √n are exactly 3, the permissible uncertainty, which they do not exceed."
    inputs:
      observations1: [29, 17, 17, 17]
      observations2: [12, 24, 24, 24]
      expanded_max: 10
      u_standard: 4
    expect:
      en: -0.11785113019775792
      satisfactory: true
      statistic: en_repeatability
      u_personnel: 0.35714285714285715

  - id: designed/competence/scatter-just-above-the-limit
    operation: competence
    inputs:
      observations1: [29, 17, 17, 17]
      observations2: [12, 24, 24, 24]
      expanded_max: 9.998
      u_standard: 4
    expect:
      en: -0.07072482308327141
      satisfactory: true
      statistic: en_permissible
      u_personnel: 0.35714285714285715

  - id: designed/competence/score-on-the-limit
    operation: competence
    note: "The means differ by 10, and s / √n is 3 and 4."
    inputs:
      observations1: [39, 27, 27, 27]
      observations2: [32, 16, 16, 16]
      expanded_max: 26
      u_standard: 5
    expect:
      en: 1
      satisfactory: true
      statistic: en_repeatability
      u_personnel: 3.5714285714285716

  - id: designed/competence/score-just-beyond-the-negative-limit
    operation: competence
    inputs:
      observations1: [32, 16, 16, 16]
      observations2: [39.004, 27.004, 27.004, 27.004]
      expanded_max: 26
      u_standard: 5
    expect:
      en: -1.0004
      satisfactory: false
      statistic: en_repeatability
      u_personnel: 3.572857142857143

  - id: designed/competence/longer-series-more-scattered
    operation: competence
    note: "F of about 11 on 10 and 2 degrees of freedom is not significant; with the two exchanged it would
      be."
    inputs:
      observations1: [19.7, 20, 20.3]
      observations2: [18.6, 20.6, 21.4, 19.5, 20.3, 21.7, 19.1, 20.8, 19.9, 21.1, 19.2]
      expanded_max: 0.2
      u_standard: 0.05
    expect:
      en: -0.7071067811865476
      satisfactory: true
      statistic: en_permissible
      u_personnel: 0.07142857142857142

  - id: designed/competence/shorter-series-more-scattered
    operation: competence
    note: "F of about 11 on 2 and 10 degrees of freedom is significant; with the two exchanged it would not
      be."
    tags: [interpretation]
    inputs:
      observations1: [18.6, 20.6, 21.4, 19.5, 20.3, 21.7, 19.1, 20.8, 19.9, 21.1, 19.2]
      observations2: [16.6, 20.1, 23.3]
      expanded_max: 0.2
      u_standard: 0.05
    expect:
      satisfactory: false
      statistic: none
      u_personnel: 0.07142857142857142

  - id: designed/competence/f-below-both-critical-values
    operation: competence
    note: "F is just below the one-sided 5 % point, 6.256."
    inputs:
      observations1: [43.8, 48.2, 50.4, 52.6, 52.6, 54.8]
      observations2: [48, 49, 50, 51, 52]
      expanded_max: 1
      u_standard: 0.1
    expect:
      en: 0.282842712474619
      satisfactory: true
      statistic: en_permissible
      u_personnel: 0.14285714285714285

  - id: designed/competence/f-just-below-the-critical-value
    operation: competence
    note: "F is just below the two-sided 5 % point, 9.364, and above the one-sided one."
    tags: [interpretation]
    inputs:
      observations1: [42.297, 47.699, 50.4, 53.101, 53.101, 55.802]
      observations2: [48, 49, 50, 51, 52]
      expanded_max: 1
      u_standard: 0.1
    expect:
      en: 0.282842712474619
      satisfactory: true
      statistic: en_permissible
      u_personnel: 0.14285714285714285

  - id: designed/competence/f-just-above-the-critical-value
    operation: competence
    note: "F is just above the two-sided 5 % point, 9.364."
    tags: [interpretation]
    inputs:
      observations1: [42.273, 47.691, 50.4, 53.109, 53.109, 55.818]
      observations2: [48, 49, 50, 51, 52]
      expanded_max: 1
      u_standard: 0.1
    expect:
      satisfactory: false
      statistic: none
      u_personnel: 0.14285714285714285

  - id: designed/competence/only-the-first-scattered
    operation: competence
    tags: [interpretation]
    inputs:
      observations1: [10.12, 10.31, 10.05, 10.22, 10.18]
      observations2: [10.41, 10.29, 10.52, 10.33, 10.47, 10.25, 10.38]
      expanded_max: 0.1
      u_standard: 0.03
    expect:
      en: -1.4323963081750348
      satisfactory: false
      statistic: en_permissible
      u_personnel: 0.0723469387755102

  - id: designed/competence/only-the-second-scattered
    operation: competence
    tags: [interpretation]
    inputs:
      observations1: [10.41, 10.29, 10.52, 10.33, 10.47, 10.25, 10.38]
      observations2: [10.12, 10.31, 10.05, 10.22, 10.18]
      expanded_max: 0.1
      u_standard: 0.03
    expect:
      en: 1.4323963081750348
      satisfactory: false
      statistic: en_permissible
      u_personnel: 0.0723469387755102

  - id: designed/competence/refuse
    operation: competence
    refuse: true
    columns: [id, inputs.observations1, inputs.observations2, inputs.expanded_max, inputs.u_standard]
    rows:
      - [one-first-reading, [10.1], [10.2, 10.4], 0.5, 0.1]
      - [one-second-reading, [10.2, 10.4], [10.1], 0.5, 0.1]
      - [no-readings, [], [], 0.5, 0.1]
      - [negative-expanded-max, [10.1, 10.2], [10.2, 10.4], -0.5, 0.1]
      - [negative-u-standard, [10.1, 10.2], [10.2, 10.4], 0.5, -0.1]
      - [standard-too-large, [10.1, 10.2], [10.2, 10.4], 0.5, 0.3]
      - [no-scatter, [10, 10], [10, 10], 0.5, 0.1]

  - id: designed/competence/one-without-scatter
    operation: competence
    note: Equal readings are valid while the other person has some scatter.
    inputs:
      observations1: [10.2, 10.2, 10.2]
      observations2: [10.1, 10.4, 10.2, 10.3]
      expanded_max: 1
      u_standard: 0.3
    expect:
      en: -0.3872983346207417
      satisfactory: true
      statistic: en_repeatability
      u_personnel: 0.017857142857142856

  - id: designed/competence/two-readings-each/ratio-324
    operation: competence
    note: With one degree of freedom each, the F test allows a ratio of variances up to 648.
    tags: [interpretation]
    inputs: {observations1: [10, 10.1], observations2: [9.3, 11.1], expanded_max: 1, u_standard: 0.3}
    expect:
      en: -0.10606601717798213
      satisfactory: true
      statistic: en_permissible
      u_personnel: 0.05357142857142857

  - id: designed/competence/two-readings-each/ratio-841
    operation: competence
    tags: [interpretation]
    inputs: {observations1: [10, 10.1], observations2: [8.7, 11.6], expanded_max: 1, u_standard: 0.3}
    expect: {satisfactory: false, statistic: none, u_personnel: 0.03571428571428571}

  - id: designed/competence/offset-beyond-single-precision
    operation: competence
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      observations1: [123456790, 123456803, 123456796, 123456811]
      observations2: [123456806, 123456822, 123456801, 123456815]
      expanded_max: 40
      u_standard: 5
    expect:
      en: -0.845320607304624
      satisfactory: true
      statistic: en_repeatability
      u_personnel: 3.9285714285714284

  - id: designed/competence/score-on-the-negative-limit
    operation: competence
    note: The means differ by 10, and s / √n is 4 and 3.
    inputs:
      observations1: [32, 16, 16, 16]
      observations2: [39, 27, 27, 27]
      expanded_max: 26
      u_standard: 5
    expect:
      en: -1
      satisfactory: true
      statistic: en_repeatability
      u_personnel: 3.5714285714285716

  - id: designed/competence/score-just-beyond-the-limit
    operation: competence
    inputs:
      observations1: [39.004, 27.004, 27.004, 27.004]
      observations2: [32, 16, 16, 16]
      expanded_max: 26
      u_standard: 5
    expect:
      en: 1.0004
      satisfactory: false
      statistic: en_repeatability
      u_personnel: 3.572857142857143

  - id: designed/competence/score-beyond-the-limit-in-the-second-decimal
    operation: competence
    note: The score is beyond its limit, but reaches it when rounded to one decimal.
    inputs:
      observations1: [39.3, 27.3, 27.3, 27.3]
      observations2: [32, 16, 16, 16]
      expanded_max: 26
      u_standard: 5
    expect:
      en: 1.03
      satisfactory: false
      statistic: en_repeatability
      u_personnel: 3.6785714285714284
