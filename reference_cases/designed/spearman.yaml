format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/spearman/raw-scores
    operation: spearman
    inputs:
      first: [7.1, 3.4, 9.2, 5.5, 1.8, 6.2]
      second: [9.5, 2.2, 7.4, 6.1, 4.6, 3.3]
    expect:
      r: 0.6571428571428571
      points: 6.571428571428571

  - id: designed/spearman/already-ranked
    operation: spearman
    inputs:
      first: [2, 3, 1, 5, 4]
      second: [3, 1, 2, 5, 4]
    expect:
      r: 0.7
      points: 7

  - id: designed/spearman/two-objects
    operation: spearman
    inputs:
      first: [1, 2]
      second: [7, 3]
    expect:
      r: -1
      points: -10

  - id: designed/spearman/same-order
    operation: spearman
    note: The scores must be ranked first.
    inputs:
      first: [1, 2, 3, 4, 5]
      second: [1, 4, 9, 16, 100]
    expect:
      r: 1
      points: 10

  - id: designed/spearman/reversed
    operation: spearman
    inputs:
      first: [3, 1, 4, 9]
      second: [5, 8, 2, 0]
    expect:
      r: -1
      points: -10

  - id: designed/spearman/unrelated
    operation: spearman
    inputs:
      first: [1, 2, 3, 4]
      second: [2, 4, 1, 3]
    expect:
      r: 0
      points: 0

  - id: designed/spearman/mostly-opposed
    operation: spearman
    inputs:
      first: [9, 2, 7, 4, 1, 6, 8]
      second: [1, 8, 5, 3, 9, 4, 2]
    expect:
      r: -0.8571428571428571
      points: -8.571428571428571

  - id: designed/spearman/signed
    operation: spearman
    inputs:
      first: [1.4, 0, 3.9, -2.2, -1.8, 2.8]
      second: [-2.6, 1.6, 0.1, 3.3, -3.8, -0.5]
    expect:
      r: -0.2
      points: -2

  - id: designed/spearman/outlier
    operation: spearman
    inputs:
      first: [1.2, 3.4, 2.2, 900, 4.1]
      second: [2.5, 2.9, 1.1, 3.3, 8]
    expect:
      r: 0.8
      points: 8

  - id: designed/spearman/tiny
    operation: spearman
    note: Close scores are not ties.
    inputs:
      first: [8.1e-9, 1.5e-9, 9.9e-9, 4.2e-9, 2.8e-9, 6.4e-9]
      second: [9.5e-9, 2.2e-9, 7.4e-9, 6.1e-9, 4.6e-9, 3.3e-9]
    expect:
      r: 0.7714285714285715
      points: 7.714285714285714

  - id: designed/spearman/huge
    operation: spearman
    inputs:
      first: [6.3e+9, 4.9e+9, 8.8e+9, 2.7e+9, 3.1e+9, 7.7e+9]
      second: [8.1e+9, 1.5e+9, 9.9e+9, 4.2e+9, 2.8e+9, 6.4e+9]
    expect:
      r: 0.7142857142857143
      points: 7.142857142857143

  - id: designed/spearman/large-offset
    operation: spearman
    note: Single precision would tie these.
    inputs:
      first: [100000007.1, 100000003.4, 100000009.2, 100000005.5, 100000001.8, 100000006.2]
      second: [100000002.4, 100000006.6, 100000005.1, 100000008.3, 100000001.2, 100000004.5]
    expect:
      r: 0.08571428571428572
      points: 0.8571428571428571

  - id: designed/spearman/long
    operation: spearman
    note: The rounds differ only through the last three objects.
    inputs:
      first: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26,
        27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51,
        52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76,
        77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101,
        102, 103, 104, 105, 106, 107, 108, 109, 110]
      second: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
        29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53,
        54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78,
        79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102,
        103, 104, 105, 106, 107, 108, 109, 110, 3, 1, 2]
    expect:
      r: 0.8407862407862408
      points: 8.407862407862408

  - id: designed/spearman/ties/in-the-first
    operation: spearman
    inputs:
      first: [8, 5, 5, 9, 2]
      second: [7, 6, 3, 10, 1]
    expect:
      r: 0.9746794344808964
      points: 9.746794344808963

  - id: designed/spearman/ties/in-the-second
    operation: spearman
    inputs:
      first: [7, 6, 3, 10, 1, 4]
      second: [7, 7, 3, 7, 1, 2]
    expect:
      r: 0.8804062740424285
      points: 8.804062740424285

  - id: designed/spearman/ties/in-both
    operation: spearman
    note: The formula in squared rank differences does not hold.
    inputs:
      first: [3, 1, 3, 1, 2, 3, 5]
      second: [4, 4, 2, 1, 1, 5, 5]
    expect:
      r: 0.6539670908958973
      points: 6.539670908958973

  - id: designed/spearman/ties/same-in-both
    operation: spearman
    inputs:
      first: [1, 4, 4, 9]
      second: [2, 3, 3, 5]
    expect:
      r: 1
      points: 10

  - id: designed/spearman/refuse
    operation: spearman
    refuse: true
    columns: [id, inputs.first, inputs.second]
    rows:
      - [no-objects, [], []]
      - [one-object, [1], [2]]
      - [different-lengths, [1, 2, 3], [2, 1]]
      - [first-all-tied, [5, 5, 5], [1, 2, 3]]
      - [second-all-tied, [1, 2, 3], [5, 5, 5]]

  - id: designed/spearman/long-with-a-late-change
    operation: spearman
    note: The entries after the hundredth differ from the rest.
    inputs:
      first: [87, 93, 6, 72, 0, 90, 56, 37, 68, 64, 96, 100, 40, 5, 67, 35, 91, 50, 1, 71, 83, 23, 78, 29, 35,
        2, 75, 0, 59, 24, 23, 58, 16, 86, 33, 21, 83, 83, 79, 81, 1, 61, 63, 19, 3, 28, 72, 29, 75, 15, 53,
        20, 82, 14, 5, 73, 100, 24, 50, 19, 72, 70, 23, 62, 13, 77, 7, 35, 79, 11, 64, 76, 25, 66, 38, 29, 88,
        33, 18, 68, 95, 47, 14, 38, 95, 63, 29, 24, 98, 99, 15, 77, 91, 39, 43, 87, 98, 0, 50, 63, 23, 48, 55,
        31]
      second: [100, 93, 23, 85, 20, 90, 70, 38, 79, 65, 100, 116, 55, 23, 81, 50, 101, 64, 6, 74, 102, 25, 92,
        43, 45, 13, 82, 13, 75, 42, 38, 75, 29, 92, 41, 25, 93, 103, 99, 93, 21, 80, 78, 22, 9, 29, 76, 44,
        81, 19, 65, 20, 91, 22, 25, 83, 100, 42, 62, 38, 76, 79, 34, 73, 15, 95, 16, 41, 94, 13, 68, 82, 38,
        72, 44, 30, 88, 33, 32, 85, 101, 56, 28, 46, 95, 74, 31, 29, 100, 116, 29, 91, 92, 45, 48, 106, 110,
        0, 66, 75, 97, 72, 65, 89]
    expect:
      r: 0.9437567874255088
      points: 9.437567874255087
