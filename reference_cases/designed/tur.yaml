format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/tur
    operation: tur
    columns: [id, inputs.lower, inputs.upper, inputs.expanded, expect.tur]
    rows:
      - [four-to-one, 9.8, 10.2, 0.05, 4]
      - [uneven, 99.87, 100.21, 0.047, 3.617021276595745]
      - [about-zero, -0.5, 0.5, 0.14, 3.5714285714285716]
      - [not-symmetric, -0.2, 0.7, 0.13, 3.4615384615384617]
      - [wider-below, -3, 1, 0.55, 3.6363636363636362]
      - [from-zero, 0, 0.8, 0.11, 3.6363636363636362]
      - [negative, -20.6, -19.9, 0.09, 3.888888888888889]
      - [below-one, 4.9, 5.1, 0.17, 0.5882352941176471]
      - [far-above-four, 9.5, 10.5, 0.007, 71.42857142857143]
      - [integers, 2, 9, 1, 3.5]
      - [tiny, 1.2e-9, 4.7e-9, 3e-10, 5.833333333333333]
      - [huge, 7e+9, 7.4e+9, 6e+7, 3.3333333333333335]
      - [large-offset, 10000.013, 10000.171, 0.021, 3.761904761904762]
      - [larger-offset, 99999.87, 100000.11, 0.035, 3.4285714285714284]

  - id: designed/tur/refuse
    operation: tur
    refuse: true
    columns: [id, inputs.lower, inputs.upper, inputs.expanded]
    rows:
      - [crossed-limits, 2, 1, 0.1]
      - [zero-uncertainty, 1, 2, 0]
      - [negative-uncertainty, 1, 2, -0.1]
