format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/k-dominant
    operation: k_dominant
    columns: [id, inputs.components, inputs.p, expect.k]
    rows:
      - [alone, [{distribution: rectangular, half_width: 0.5}], 0.95, 1.6454482671904334]
      - [one/at-99, [{distribution: normal, u: 0.1}, {distribution: rectangular, half_width: 2},
         {distribution: triangular, half_width: 0.4}], 0.99, 1.7147302994931886]
      - [one/just-within, [{distribution: rectangular, half_width: 1}, {distribution: rectangular,
         half_width: 0.299}], 0.95, 1.6454482671904334]
      - [two/just-beyond, [{distribution: rectangular, half_width: 1}, {distribution: rectangular,
         half_width: 0.301}], 0.95, 1.7508333156375473]
      - [one/several-others, [{distribution: rectangular, half_width: 0.2}, {distribution: rectangular,
         half_width: 1}, {distribution: rectangular, half_width: 0.15}, {distribution: rectangular, half_width:
         0.12}], 0.95, 1.6454482671904334]
      - [one/many-others, [{distribution: rectangular, half_width: 5}, {distribution: rectangular,
         half_width: 0.5}, {distribution: rectangular, half_width: 0.5}, {distribution: rectangular, half_width:
         0.5}, {distribution: rectangular, half_width: 0.5}, {distribution: rectangular, half_width: 0.5},
         {distribution: rectangular, half_width: 0.5}, {distribution: rectangular, half_width: 0.5}], 0.99,
           1.7147302994931886]
      - [two/by-the-sum, [{distribution: rectangular, half_width: 0.25}, {distribution: rectangular,
         half_width: 1}, {distribution: rectangular, half_width: 0.2}], 0.95, 1.724685551390925]
      - [two/by-small-terms, [{distribution: rectangular, half_width: 10}, {distribution: rectangular,
         half_width: 2.9}, {distribution: rectangular, half_width: 0.9}, {distribution: normal, u: 0.3}], 0.95,
           1.7453038070325504]
      - [two/by-many-small-terms, [{distribution: rectangular, half_width: 0.27}, {distribution:
         rectangular, half_width: 0.09}, {distribution: rectangular, half_width: 1}, {distribution: rectangular,
         half_width: 0.08}, {distribution: rectangular, half_width: 0.09}], 0.99, 1.9498814872010737]
      - [two/equal, [{distribution: rectangular, half_width: 3}, {distribution: rectangular, half_width:
         3}], 0.95, 1.901767185278012]
      - [two/integers, [{distribution: rectangular, half_width: 1}, {distribution: rectangular,
         half_width: 7}, {distribution: rectangular, half_width: 4}], 0.9545, 1.8782048582108428]
      - [two/with-other-shapes, [{distribution: arcsine, half_width: 0.2}, {distribution: rectangular,
         half_width: 1.1}, {distribution: normal, u: 0.15}, {distribution: rectangular, half_width: 2.4},
         {distribution: triangular, half_width: 0.4}], 0.9, 1.622033071991603]
      - [two/flat-top, [{distribution: rectangular, half_width: 1}, {distribution: rectangular,
         half_width: 0.35}], 0.5, 0.8174053141871969]
      - [two/flat-top-at-68, [{distribution: rectangular, half_width: 0.25}, {distribution: rectangular,
         half_width: 0.2}, {distribution: rectangular, half_width: 1}], 0.6827, 1.1471654560391067]
      - [two/side-at-68, [{distribution: rectangular, half_width: 1}, {distribution: rectangular,
         half_width: 0.8}], 0.6827, 1.0716559109663715]
      - [sensitivities/reorder, [{distribution: rectangular, half_width: 10, sensitivity: 0.01},
         {distribution: rectangular, half_width: 0.5, sensitivity: -3}, {distribution: rectangular, half_width:
         2, sensitivity: 0.4}], 0.95, 1.8442286588144474]
      - [sensitivities/make-one-dominant, [{distribution: rectangular, half_width: 1}, {distribution:
         rectangular, half_width: 1, sensitivity: -6}], 0.95, 1.6454482671904334]
      - [sensitivities/zero, [{distribution: rectangular, half_width: 100, sensitivity: 0},
         {distribution: rectangular, half_width: 2}, {distribution: rectangular, half_width: 1}, {distribution:
         normal, u: 0}], 0.95, 1.8338920591678145]
      - [sensitivities/tiny, [{distribution: rectangular, half_width: 300000000, sensitivity: 1e-08},
         {distribution: rectangular, half_width: 2}], 0.95, 1.8756874954920895]
      - [sensitivities/tiny-second, [{distribution: rectangular, half_width: 0.05}, {distribution:
         rectangular, half_width: 200000, sensitivity: -1.5e-07}], 0.99, 2.146264606489807]
      - [tiny, [{distribution: rectangular, half_width: 2e-12}, {distribution: rectangular, half_width:
         5e-12}, {distribution: normal, u: 1e-13}], 0.95, 1.7965774970120272]
      - [huge-integers, [{distribution: rectangular, half_width: 4000000000}, {distribution:
         rectangular, half_width: 9000000000}], 0.95, 1.814330234282373]

  - id: designed/k-dominant/refuse
    operation: k_dominant
    refuse: true
    columns: [id, inputs.components, inputs.p]
    rows:
      - [no-components, [], 0.95]
      - [all-zero, [{distribution: rectangular, half_width: 0}], 0.95]
      - [largest-is-normal, [{distribution: normal, u: 1}, {distribution: rectangular, half_width: 0.2}], 0.95]
      - [second-is-normal, [{distribution: rectangular, half_width: 1}, {distribution: normal, u: 0.4}], 0.95]
      - [negative-half-width, [{distribution: rectangular, half_width: -1}, {distribution: rectangular,
         half_width: 0.5}], 0.95]
      - [p-as-a-percentage, [{distribution: rectangular, half_width: 1}], 95]
      - [p-zero, [{distribution: rectangular, half_width: 1}], 0]
      - [largest-is-triangular, [{distribution: triangular, half_width: 1}, {distribution: normal, u: 0.05}], 0.95]
