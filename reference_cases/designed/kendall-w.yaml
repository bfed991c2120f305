format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/kendall-w/raw-scores
    operation: kendall_w
    inputs:
      scores:
        - [7.1, 3.4, 9.2, 5.5, 1.8]
        - [6.3, 4.9, 8.8, 2.7, 3.1]
        - [9.5, 2.2, 7.4, 6.1, 4.6]
    expect:
      w: 0.7777777777777778

  - id: designed/kendall-w/more-experts-than-objects
    operation: kendall_w
    inputs:
      scores:
        - [8, 3, 5]
        - [9, 6, 2]
        - [4, 7, 1]
        - [10, 2, 6]
        - [7, 5, 3]
        - [6, 1, 9]
    expect:
      w: 0.3333333333333333

  - id: designed/kendall-w/square
    operation: kendall_w
    note: A transposed table gives another W.
    inputs:
      scores:
        - [2, 9, 4, 7]
        - [1, 8, 6, 5]
        - [3, 7, 2, 9]
        - [5, 6, 1, 8]
    expect:
      w: 0.625

  - id: designed/kendall-w/two-by-two
    operation: kendall_w
    inputs:
      scores:
        - [1, 2]
        - [3, 5]
    expect:
      w: 1

  - id: designed/kendall-w/two-objects
    operation: kendall_w
    inputs:
      scores:
        - [1, 2]
        - [5, 3]
        - [4, 9]
        - [2, 6]
        - [0, 7]
    expect:
      w: 0.36

  - id: designed/kendall-w/same-scores
    operation: kendall_w
    note: The scores must be ranked first.
    inputs:
      scores:
        - [10, 20, 40]
        - [10, 20, 40]
        - [10, 20, 40]
    expect:
      w: 1

  - id: designed/kendall-w/opposite-orders
    operation: kendall_w
    inputs:
      scores:
        - [1, 2, 3, 4]
        - [4, 3, 2, 1]
    expect:
      w: 0

  - id: designed/kendall-w/already-ranked
    operation: kendall_w
    inputs:
      scores:
        - [2, 3, 1, 5, 4]
        - [3, 1, 2, 5, 4]
        - [2, 4, 1, 3, 5]
    expect:
      w: 0.6888888888888889

  - id: designed/kendall-w/signed
    operation: kendall_w
    inputs:
      scores:
        - [2, -1.7, 4.1, 0.4, -3.3, 1.1]
        - [1.2, -0.2, 3.7, -2.4, -2, 2.6]
        - [4.4, -2.9, 2.3, 1, -0.5, -1.8]
        - [-2.7, 1.5, 0, 3.2, -3.9, -0.6]
        - [3, -3.6, 4.8, -0.9, -2.3, 1.3]
    expect:
      w: 0.488

  - id: designed/kendall-w/tiny
    operation: kendall_w
    note: Close scores are not ties.
    inputs:
      scores:
        - [7.1e-9, 3.4e-9, 9.2e-9, 5.5e-9, 1.8e-9]
        - [6.3e-9, 4.9e-9, 8.8e-9, 2.7e-9, 3.1e-9]
        - [9.5e-9, 2.2e-9, 7.4e-9, 6.1e-9, 4.6e-9]
    expect:
      w: 0.7777777777777778

  - id: designed/kendall-w/huge
    operation: kendall_w
    inputs:
      scores:
        - [8e+9, 3e+9, 5e+9]
        - [9e+9, 6e+9, 2e+9]
        - [4e+9, 7e+9, 1e+9]
        - [1e+10, 2e+9, 6e+9]
        - [7e+9, 5e+9, 3e+9]
        - [6e+9, 1e+9, 9e+9]
    expect:
      w: 0.3333333333333333

  - id: designed/kendall-w/large-offset
    operation: kendall_w
    note: Single precision would tie these.
    inputs:
      scores:
        - [100000007.1, 100000003.4, 100000009.2, 100000005.5, 100000001.8, 100000006.2]
        - [100000006.3, 100000004.9, 100000008.8, 100000002.7, 100000003.1, 100000007.7]
        - [100000009.5, 100000002.2, 100000007.4, 100000006.1, 100000004.6, 100000003.3]
        - [100000002.4, 100000006.6, 100000005.1, 100000008.3, 100000001.2, 100000004.5]
        - [100000008.1, 100000001.5, 100000009.9, 100000004.2, 100000002.8, 100000006.4]
    expect:
      w: 0.488

  - id: designed/kendall-w/many-objects
    operation: kendall_w
    inputs:
      scores:
        - [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27,
           28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52,
           53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77,
           78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101,
           102, 103, 104, 105]
        - [1, 38, 75, 7, 44, 81, 13, 50, 87, 19, 56, 93, 25, 62, 99, 31, 68, 105, 37, 74, 6, 43, 80, 12, 49,
           86, 18, 55, 92, 24, 61, 98, 30, 67, 104, 36, 73, 5, 42, 79, 11, 48, 85, 17, 54, 91, 23, 60, 97, 29,
           66, 103, 35, 72, 4, 41, 78, 10, 47, 84, 16, 53, 90, 22, 59, 96, 28, 65, 102, 34, 71, 3, 40, 77, 9,
           46, 83, 15, 52, 89, 21, 58, 95, 27, 64, 101, 33, 70, 2, 39, 76, 8, 45, 82, 14, 51, 88, 20, 57, 94,
           26, 63, 100, 32, 69]
        - [4, 15, 27, 26, 25, 6, 5, 3, 35, 23, 18, 46, 7, 20, 11, 10, 33, 1, 13, 37, 14, 9, 48, 21, 17, 2, 16,
           39, 30, 38, 19, 53, 22, 24, 75, 8, 45, 77, 62, 32, 36, 12, 34, 31, 49, 28, 55, 81, 29, 40, 64, 44,
           47, 56, 66, 42, 93, 50, 67, 54, 63, 61, 57, 79, 87, 85, 102, 43, 69, 101, 41, 104, 68, 51, 60, 58,
           82, 90, 73, 97, 89, 74, 70, 83, 65, 92, 71, 72, 78, 52, 76, 59, 96, 105, 103, 80, 94, 95, 91, 88,
           84, 100, 86, 98, 99]
    expect:
      w: 0.5349574953348538

  - id: designed/kendall-w/many-experts
    operation: kendall_w
    note: The last eight experts agree.
    inputs:
      scores: [[1, 5, 8], [5, 4, 9], [4, 2, 1], [2, 3, 1], [8, 2, 9], [6, 9, 3], [3, 8, 1], [7, 6, 3],
        [1, 8, 3], [2, 9, 3], [1, 5, 8], [6, 5, 8], [2, 8, 7], [7, 6, 3], [7, 8, 5], [6, 3, 2], [1, 3, 4],
        [6, 1, 7], [1, 7, 5], [3, 2, 9], [4, 7, 8], [1, 8, 9], [9, 5, 6], [4, 6, 1], [2, 1, 5], [4, 5, 8],
        [4, 1, 9], [5, 4, 8], [9, 3, 1], [6, 1, 5], [3, 9, 6], [7, 9, 6], [2, 5, 8], [7, 6, 2], [9, 4, 3],
        [5, 9, 1], [4, 3, 7], [3, 7, 4], [2, 8, 9], [8, 7, 5], [1, 2, 4], [2, 4, 7], [2, 3, 9], [2, 1, 5],
        [9, 5, 8], [8, 5, 3], [7, 9, 8], [9, 5, 1], [7, 6, 9], [7, 2, 4], [3, 1, 8], [5, 6, 8], [3, 7, 6],
        [8, 3, 7], [1, 5, 4], [4, 6, 1], [9, 4, 8], [8, 5, 1], [3, 5, 4], [7, 5, 4], [4, 5, 6], [2, 1, 9],
        [1, 2, 3], [9, 4, 6], [1, 7, 6], [9, 8, 5], [4, 9, 2], [2, 6, 5], [9, 3, 1], [7, 1, 9], [6, 1, 7],
        [4, 5, 6], [8, 7, 6], [9, 6, 7], [4, 9, 7], [1, 2, 4], [3, 1, 9], [3, 1, 8], [9, 6, 2], [6, 5, 7],
        [6, 8, 2], [7, 3, 4], [1, 7, 9], [8, 6, 5], [6, 7, 5], [4, 5, 7], [4, 5, 7], [6, 8, 7], [3, 4, 6],
        [5, 4, 8], [1, 9, 3], [1, 7, 6], [8, 3, 4], [7, 1, 4], [9, 6, 1], [1, 5, 3], [1, 5, 9], [1, 5, 9],
        [1, 5, 9], [1, 5, 9], [1, 5, 9], [1, 5, 9], [1, 5, 9], [1, 5, 9]]
    expect:
      w: 0.026997041420118342

  - id: designed/kendall-w/ties/pairs-and-a-triple
    operation: kendall_w
    inputs:
      scores:
        - [8, 5, 5, 9, 2]
        - [7, 7, 3, 7, 1]
        - [6, 4, 5, 10, 4]
        - [9, 2, 6, 6, 3]
    expect:
      w: 0.7363013698630136

  - id: designed/kendall-w/ties/several-groups-in-a-row
    operation: kendall_w
    inputs:
      scores:
        - [3, 1, 3, 1, 2, 3, 5]
        - [4, 4, 2, 1, 1, 5, 5]
        - [2, 1, 4, 3, 3, 3, 3]
    expect:
      w: 0.5133333333333333

  - id: designed/kendall-w/ties/one-indifferent-expert
    operation: kendall_w
    inputs:
      scores:
        - [1, 2, 3]
        - [1, 2, 3]
        - [5, 5, 5]
    expect:
      w: 0.6666666666666666

  - id: designed/kendall-w/ties/same-ties-throughout
    operation: kendall_w
    inputs:
      scores:
        - [1, 4, 4, 9]
        - [2, 3, 3, 5]
        - [0, 7, 7, 8]
    expect:
      w: 1

  - id: designed/kendall-w/refuse
    operation: kendall_w
    refuse: true
    columns: [id, inputs.scores]
    rows:
      - [no-experts, []]
      - [ragged, [[1, 2, 3], [2, 1], [3, 1, 2]]]
      - [one-object, [[1], [2], [3]]]
      - [all-tied, [[5, 5, 5], [2, 2, 2]]]

  - id: designed/kendall-w/ties/groups-of-two-and-three
    operation: kendall_w
    inputs:
      scores: [[1, 1, 2, 2, 2, 3], [4, 4, 5, 7, 9, 9], [2, 1, 3, 5, 4, 6]]
    expect:
      w: 0.9319727891156463

  - id: designed/kendall-w
    operation: kendall_w
    columns: [id, inputs.scores, expect.w]
    rows:
      - [ties/indifferent-expert-first, [[5, 5, 5, 5], [2, 9, 4, 7], [1, 8, 6, 7]], 0.6666666666666666]
      - [ties/two-indifferent-experts, [[3, 1, 2], [7, 7, 7], [9, 4, 5], [0, 0, 0]], 0.5]
