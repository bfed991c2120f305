format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/expert-quality/one-index
    operation: expert_quality
    inputs:
      indices: [7.3]
    expect:
      q: 7.3

  - id: designed/expert-quality/two-integers
    operation: expert_quality
    inputs:
      indices: [7, 8]
    expect:
      q: 7.5

  - id: designed/expert-quality/three-integers
    operation: expert_quality
    inputs:
      indices: [9, 4, 7]
    expect:
      q: 6.666666666666667

  - id: designed/expert-quality/five-indices
    operation: expert_quality
    inputs:
      indices: [6.5, 9.917, 3.2, 8, 7.3]
    expect:
      q: 6.9834

  - id: designed/expert-quality/all-nine-indices
    operation: expert_quality
    inputs:
      indices: [8.1, 7.4, 9, 6.2, 9.834, 5.5, 7.7, 10, 4.9]
    expect:
      q: 7.626

  - id: designed/expert-quality/with-a-zero
    operation: expert_quality
    note: A zero still counts.
    inputs:
      indices: [0, 8, 7.5, 9]
    expect:
      q: 6.125

  - id: designed/expert-quality/with-repeats
    operation: expert_quality
    inputs:
      indices: [8, 8, 8, 3.1]
    expect:
      q: 6.775

  - id: designed/expert-quality/all-zero
    operation: expert_quality
    inputs:
      indices: [0, 0, 0]
    expect:
      q: 0

  - id: designed/expert-quality/all-ten
    operation: expert_quality
    inputs:
      indices: [10, 10, 10, 10]
    expect:
      q: 10

  - id: designed/expert-quality/skewed
    operation: expert_quality
    inputs:
      indices: [0.4, 0.7, 0.2, 9.9]
    expect:
      q: 2.8

  - id: designed/expert-quality/many-digits
    operation: expert_quality
    inputs:
      indices: [1.234567, 2.345678, 0.456789]
    expect:
      q: 1.345678

  - id: designed/expert-quality/tiny
    operation: expert_quality
    inputs:
      indices: [1e-9, 4e-9, 2e-9]
    expect:
      q: 2.333333333333333e-9

  - id: designed/expert-quality/long
    operation: expert_quality
    note: The last two are the largest.
    inputs:
      indices: [3.5, 3.1, 2.4, 2.2, 3.1, 2.4, 3.4, 3, 2.3, 2.8, 1.9, 2.2, 1.6, 2.1, 1.8, 3.4, 1.2, 3.7, 1.2,
        2.2, 1.4, 3.2, 2.8, 3.2, 2.2, 3, 1.7, 1.6, 1.3, 2.1, 1.2, 4, 2.7, 3.6, 3, 1.8, 1.9, 1.7, 3.8, 3.5,
        3.5, 1.8, 3.1, 2.3, 1.9, 1.6, 2.1, 3.5, 1.8, 1.3, 1.9, 2.9, 2.3, 3.6, 3.9, 3.6, 3, 1.9, 2.8, 1.7, 1,
        1.5, 3.9, 3.7, 1.8, 3.8, 1.1, 2.5, 2.5, 1.5, 3.4, 3.2, 3.3, 1.4, 3.4, 2.6, 2.6, 3.2, 2.5, 1.9, 2.8,
        2.3, 1.2, 2.8, 2.1, 3.8, 1.7, 3.1, 2.1, 1.5, 2.6, 2.3, 2.3, 2.6, 3.7, 3.4, 2.8, 3.6, 2.1, 2.7, 2.2,
        3.4, 2.8, 3.4, 2.7, 3.3, 1.1, 3.9, 10, 9.7]
    expect:
      q: 2.6772727272727272

  - id: designed/expert-quality/refuse
    operation: expert_quality
    refuse: true
    columns: [id, inputs.indices]
    rows:
      - [no-indices, []]
      - [negative-index, [7, -1, 8]]
      - [index-above-ten, [7, 10.5, 8]]

  - id: designed/expert-quality/two-zeros
    operation: expert_quality
    note: An index of zero is an index.
    inputs:
      indices: [0, 7.5, 0, 9.1]
    expect:
      q: 4.15
