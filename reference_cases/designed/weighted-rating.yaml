format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/weighted-rating
    operation: weighted_rating
    columns: [id, inputs.points, inputs.weights, expect.ratings, expect.group]
    rows:
      - [one-expert, [[7, 4, 9]], [0.5, 0.3, 0.2], [6.5], 6.5]
      - [one-parameter, [[7], [4], [9]], [1], [7, 4, 9], 6.666666666666667]
      - [square, [[7, 4], [2, 9]], [0.7, 0.3], [6.1, 4.1], 5.1]
      - [more-experts, [[7, 4], [2, 9], [10, 6]], [0.15, 0.85], [4.45, 7.95, 6.6], 6.333333333333333]
      - [more-parameters, [[7, 4, 1, 8], [2, 9, 5, 3]], [0.1, 0.2, 0.3, 0.4], [5, 4.7], 4.85]
      - [decimals, [[7.3, 9.917, 6.5], [6.1, 8.25, 3.2]], [0.45, 0.35, 0.2], [8.05595, 6.2725], 7.164225]
      - [ends-of-the-scale, [[0, 0], [10, 10], [0, 10]], [0.6, 0.4], [0, 10, 4], 4.666666666666667]
      - [equal-weights, [[3, 8, 6, 2], [5, 5, 9, 7]], [0.25, 0.25, 0.25, 0.25], [4.75, 6.5], 5.625]
      - [small-weight, [[10, 0], [0, 10]], [0.999999, 0.000001], [9.99999, 1e-05], 5]

  - id: designed/weighted-rating/refuse
    operation: weighted_rating
    refuse: true
    columns: [id, inputs.points, inputs.weights]
    rows:
      - [too-few-weights, [[7, 4, 9]], [0.5, 0.5]]
      - [negative-weight, [[7, 4]], [1.2, -0.2]]
      - [above-ten, [[7, 11]], [0.5, 0.5]]
      - [negative-points, [[7, -1]], [0.5, 0.5]]
      - [uneven-rows, [[7, 4], [2]], [0.5, 0.5]]

  - id: designed/weighted-rating
    operation: weighted_rating
    columns: [id, inputs.points, inputs.weights, expect.ratings, expect.group]
    rows:
      - [small-weight-last, [[7, 4, 9], [2, 8, 10]], [0.6, 0.397, 0.003], [5.815, 4.406], 5.1105]
      - [small-weight-first, [[10, 1], [6, 2]], [0.0008, 0.9992], [1.0072, 2.0032], 1.5052]
