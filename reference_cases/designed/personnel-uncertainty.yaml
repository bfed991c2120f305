format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/personnel-uncertainty/two-rising
    operation: personnel_uncertainty
    inputs:
      results: [10.03, 10.27]
    expect:
      u: 0.08571428571428572

  - id: designed/personnel-uncertainty/two-falling
    operation: personnel_uncertainty
    inputs:
      results: [10.27, 10.03]
      u_rest: 0.9
    expect:
      u: 0.08571428571428572
      negligible: true

  - id: designed/personnel-uncertainty/extremes-inside
    operation: personnel_uncertainty
    inputs:
      results: [5.2, 5.9, 5.4, 4.7, 5.3]
      u_rest: 0.8
    expect:
      u: 0.42857142857142855
      negligible: false

  - id: designed/personnel-uncertainty/extremes-apart
    operation: personnel_uncertainty
    note: No two neighbours differ by the whole range.
    inputs:
      results: [3.1, 3.4, 3.5, 3.9, 4.3]
    expect:
      u: 0.42857142857142855

  - id: designed/personnel-uncertainty/negative
    operation: personnel_uncertainty
    inputs:
      results: [-20.4, -20.1, -20.9]
      u_rest: 1.1
    expect:
      u: 0.2857142857142857
      negligible: true

  - id: designed/personnel-uncertainty/both-signs
    operation: personnel_uncertainty
    inputs:
      results: [0.3, -0.7, 0, 0.1]
      u_rest: 0.5
    expect:
      u: 0.35714285714285715
      negligible: false

  - id: designed/personnel-uncertainty/integers-with-repeats
    operation: personnel_uncertainty
    inputs:
      results: [7, 7, 12, 9, 12]
      u_rest: 6
    expect:
      u: 1.7857142857142858
      negligible: true

  - id: designed/personnel-uncertainty/tiny
    operation: personnel_uncertainty
    inputs:
      results: [3.1e-9, 4.7e-9, 2.2e-9]
      u_rest: 1e-9
    expect:
      u: 8.928571428571429e-10
      negligible: false

  - id: designed/personnel-uncertainty/tiny-against-the-rest
    operation: personnel_uncertainty
    inputs:
      results: [3.1e-9, 4.7e-9, 2.2e-9]
      u_rest: 4e-9
    expect:
      u: 8.928571428571429e-10
      negligible: true

  - id: designed/personnel-uncertainty/huge
    operation: personnel_uncertainty
    inputs:
      results: [7.3e+9, 7.1e+9, 7.9e+9]
      u_rest: 1e+9
    expect:
      u: 285714285.71428573
      negligible: true

  - id: designed/personnel-uncertainty/large-offset
    operation: personnel_uncertainty
    note: Needs double precision.
    inputs:
      results: [10000.137, 10000.012, 10000.09]
    expect:
      u: 0.044642857142857144

  - id: designed/personnel-uncertainty/long
    operation: personnel_uncertainty
    note: The last two results are the extremes.
    inputs:
      results: [10.03, 9.94, 9.81, 9.56, 10.28, 10.48, 9.91, 10.13, 10.31, 10.36, 10.26, 9.81, 10.13, 10.05,
        10.02, 9.54, 10.25, 9.76, 10.41, 10.38, 9.87, 9.91, 9.57, 9.92, 9.94, 9.51, 9.73, 9.98, 9.57, 9.61,
        9.61, 9.89, 10.5, 9.78, 9.53, 10.48, 10.13, 9.94, 9.76, 10.44, 9.93, 9.53, 10.24, 9.92, 10.18, 10.2,
        9.82, 9.92, 9.59, 9.61, 9.68, 10.26, 9.91, 10.26, 10.46, 10.28, 9.63, 9.77, 9.93, 9.66, 9.69, 9.63,
        9.57, 9.63, 9.6, 10.04, 10.42, 10.12, 9.93, 10.31, 9.63, 10.24, 10.15, 9.71, 10.05, 10.36, 9.83, 9.81,
        10, 9.6, 10, 9.9, 10.35, 10.13, 10.04, 9.94, 9.72, 9.64, 10.18, 9.96, 9.78, 9.74, 10.2, 10.07, 9.69,
        10.46, 10.44, 10.23, 10.28, 9.68, 9.71, 10.17, 9.79, 9.5, 9.82, 10.14, 10.19, 9.9, 10.18, 10.17, 10.3,
        10.09, 10.26, 9.56, 9.67, 10.34, 9.71, 10.31, 8.93, 11.21]
      u_rest: 2
    expect:
      u: 0.8142857142857143
      negligible: false

  - id: designed/personnel-uncertainty/all-equal
    operation: personnel_uncertainty
    inputs:
      results: [4.5, 4.5, 4.5]
      u_rest: 0.1
    expect:
      u: {value: 0, scale: 0.1}
      negligible: true

  - id: designed/personnel-uncertainty/on-the-limit
    operation: personnel_uncertainty
    tags: [interpretation]
    note: "u is exactly a third of u_rest, which is not less."
    inputs:
      results: [0, 2.8]
      u_rest: 3
    expect:
      u: 1
      negligible: false

  - id: designed/personnel-uncertainty/just-below-the-limit
    operation: personnel_uncertainty
    inputs:
      results: [1.2, 1.9]
      u_rest: 0.7503
    expect:
      u: 0.25
      negligible: true

  - id: designed/personnel-uncertainty/just-above-the-limit
    operation: personnel_uncertainty
    inputs:
      results: [1.2, 1.9]
      u_rest: 0.7497
    expect:
      u: 0.25
      negligible: false

  - id: designed/personnel-uncertainty/refuse
    operation: personnel_uncertainty
    refuse: true
    columns: [id, inputs.results, inputs.u_rest]
    rows:
      - [no-results, [], ~]
      - [one-result, [10.2], ~]
      - [negative-u-rest, [10.2, 10.4], -0.5]

  - id: designed/personnel-uncertainty/long-with-a-late-change
    operation: personnel_uncertainty
    note: The entries after the hundredth differ from the rest.
    inputs:
      results: [50.1, 49.88, 49.93, 49.88, 50.03, 50.11, 50.19, 50.0, 49.9, 50.05, 49.92, 50.04, 49.95, 50.05,
        50.02, 49.99, 50.08, 50.11, 50.09, 49.88, 50.07, 50.09, 50.2, 49.98, 50.03, 50.28, 50.06, 50.0, 50.04,
        49.95, 50.1, 50.03, 50.16, 49.98, 50.08, 50.18, 49.94, 50.17, 49.86, 49.96, 49.86, 50.0, 49.82, 49.87,
        49.81, 50.01, 49.96, 50.0, 49.85, 49.87, 49.91, 50.05, 49.95, 49.95, 50.02, 50.12, 50.09, 50.07,
        49.89, 50.04, 49.88, 50.04, 50.04, 49.8, 49.86, 50.06, 49.99, 50.07, 49.92, 50.01, 49.95, 50.14,
        49.94, 49.98, 49.73, 49.83, 50.0, 50.16, 49.92, 50.14, 50.25, 49.87, 50.05, 49.93, 50.03, 49.96,
        50.06, 49.86, 50.1, 49.98, 50.09, 49.93, 50.2, 50.12, 50.08, 50.12, 49.94, 49.86, 49.86, 49.8, 49.41,
        50.63]
    expect:
      u: 0.4357142857142857

  - id: designed/personnel-uncertainty/offset-beyond-single-precision
    operation: personnel_uncertainty
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      results: [123456801.5, 123456790, 123456819]
    expect:
      u: 10.357142857142858

  - id: designed/personnel-uncertainty/offset-beyond-single-precision-with-the-rest
    operation: personnel_uncertainty
    note: The results are exact in double precision, and lose their last digits in single precision.
    inputs:
      results: [-123456791.25, -123456806]
      u_rest: 30
    expect:
      u: 5.267857142857143
      negligible: true

  - id: designed/personnel-uncertainty/between-0.3-and-a-third
    operation: personnel_uncertainty
    inputs:
      results: [10.1, 10.99, 10.4]
      u_rest: 1
    expect:
      u: 0.31785714285714284
      negligible: true

  - id: designed/personnel-uncertainty
    operation: personnel_uncertainty
    columns: [id, inputs.results, expect.u, expect.negligible]
    rows:
      - [tiny-scatter, [1.02e-09, 1.07e-09, 9.9e-10], 2.8571428571428573e-11, ~]

  - id: designed/personnel-uncertainty/no-scatter
    operation: personnel_uncertainty
    inputs: {results: [0.1, 0.1, 0.1], u_rest: 0.02}
    expect:
      u: {value: 0, scale: 0.02}
      negligible: true
