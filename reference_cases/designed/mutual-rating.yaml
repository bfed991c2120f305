format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/mutual-rating
    operation: mutual_rating
    columns: [id, inputs.points, expect.ratings, expect.group]
    rows:
      - [two-experts, [[0, 6], [9, 0]], [9, 6], 7.5]
      - [empty-diagonal, [[0, 6, 4], [8, 0, 7], [9, 5, 0]], [8.5, 5.5, 5.5], 6.5]
      - [full-marks-for-oneself, [[10, 6, 4], [8, 10, 7], [9, 5, 10]], [8.5, 5.5, 5.5], 6.5]
      - [mixed-diagonal, [[3, 6, 4, 2], [8, 9, 7, 1], [9, 5, 6, 4], [7, 7, 3, 8]], [8, 6, 4.666666666666667,
           2.3333333333333335], 5.25]
      - [decimals, [[0, 6.5, 4.25], [8.1, 0, 7.3], [9.9, 5.4, 0]], [9, 5.95, 5.775], 6.908333333333333]
      - [a-zero-counts, [[5, 0, 4], [8, 5, 0], [9, 5, 5]], [8.5, 2.5, 2], 4.333333333333333]
      - [one-harsh-expert, [[0, 1, 1, 1], [9, 0, 8, 7], [10, 9, 0, 8], [9, 8, 10, 0]], [9.333333333333334, 6,
           6.333333333333333, 5.333333333333333], 6.75]
      - [unanimous, [[7, 7, 7], [7, 7, 7], [7, 7, 7]], [7, 7, 7], 7]

  - id: designed/mutual-rating/refuse
    operation: mutual_rating
    refuse: true
    columns: [id, inputs.points]
    rows:
      - [one-expert, [[7]]]
      - [not-square, [[0, 6, 4], [8, 0, 7]]]
      - [above-ten, [[0, 11], [9, 0]]]
      - [negative, [[0, -1], [9, 0]]]
