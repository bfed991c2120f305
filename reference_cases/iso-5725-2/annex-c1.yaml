format: 1
source:
  citation: "ISO 5725-2:2019, Basic method for the determination of repeatability and reproducibility of a standard
    measurement method.
    The figures are second-hand: they come from a transcription, and the publication was not seen"
  short: "ISO 5725-2 (second-hand)"
tags: [guide, second-hand]
cases:
  - id: iso-5725-2/c.1/precision
    operation: precision
    where: C.1, sulfur in coal
    columns: [id, inputs.groups, expect.s_reproducibility, expect.s_r, expect.s_between, expect.mean]
    rows:
      - [level-1, [[0.71, 0.71, 0.70, 0.71], [0.69, 0.67, 0.68], [0.66, 0.65, 0.69], [0.67, 0.65, 0.66], [0.70, 0.69, 0.66, 0.71, 0.69], [0.73, 0.74, 0.73], [0.71, 0.71, 0.69], [0.70, 0.65, 0.68]], {printed: 0.026,
           value: 0.026363792070721176}, {printed: 0.015, value: 0.015116506604696224}, 0.021599554634723284, {printed: 0.690,
           value: 0.6903703703703704}]
      - [level-2, [[1.20, 1.18, 1.23, 1.21], [1.22, 1.21, 1.22], [1.28, 1.31, 1.30], [1.23, 1.18, 1.20], [1.31, 1.22, 1.22, 1.24], [1.39, 1.36, 1.37], [1.20, 1.26, 1.26], [1.24, 1.22, 1.30]], {printed: 0.061,
           value: 0.06060577747751021}, {printed: 0.029, value: 0.0287791719953987}, 0.05333684957806135, {printed: 1.252,
           value: 1.2523076923076923}]
      - [level-3, [[1.68, 1.70, 1.68, 1.69], [1.64, 1.64, 1.65], [1.61, 1.61, 1.62], [1.68, 1.66, 1.66], [1.64, 1.67, 1.60, 1.66, 1.68], [1.70, 1.73, 1.73], [1.69, 1.70, 1.68], [1.67, 1.68, 1.67]], {printed: 0.035,
           value: 0.03476751689918963}, {printed: 0.017, value: 0.01707825127659933}, 0.03028388291928183, {printed: 1.667,
           value: 1.6674074074074074}]
      - [level-4, [[3.26, 3.26, 3.20, 3.24], [3.20, 3.20, 3.20], [3.37, 3.36, 3.38], [3.16, 3.22, 3.23], [3.20, 3.19, 3.18, 3.27, 3.24], [3.27, 3.31, 3.29], [3.27, 3.24, 3.23], [3.25, 3.26, 3.26]], {printed: 0.058,
           value: 0.05821693358866368}, {printed: 0.026, value: 0.026076809620810593}, 0.05205008507646147, {printed: 3.250,
           value: 3.2496296296296294}]

  - id: iso-5725-2/c.1/cochran
    operation: cochran
    where: C.1, sulfur in coal
    columns: [id, inputs.groups, inputs.alpha, expect.c, expect.critical]
    rows:
      - [level-1, [[0.71, 0.71, 0.70, 0.71], [0.69, 0.67, 0.68], [0.66, 0.65, 0.69], [0.67, 0.65, 0.66], [0.70, 0.69, 0.66, 0.71, 0.69], [0.73, 0.74, 0.73], [0.71, 0.71, 0.69], [0.70, 0.65, 0.68]], 0.05, {printed: 0.341, rounding: The standard works from rounded standard deviations.,
           value: 0.35023041474654376}, {printed: 0.516, value: 0.5156874570365013, range: {low: 0.515, high: 0.516,
           reason: "a table or the formula"}}]
      - [level-2, [[1.20, 1.18, 1.23, 1.21], [1.22, 1.21, 1.22], [1.28, 1.31, 1.30], [1.23, 1.18, 1.20], [1.31, 1.22, 1.22, 1.24], [1.39, 1.36, 1.37], [1.20, 1.26, 1.26], [1.24, 1.22, 1.30]], 0.05, {printed: 0.289,
           value: 0.2885375494071146}, {printed: 0.516, value: 0.5156874570365013, range: {low: 0.515, high: 0.516,
           reason: "a table or the formula"}}]
      - [level-3, [[1.68, 1.70, 1.68, 1.69], [1.64, 1.64, 1.65], [1.61, 1.61, 1.62], [1.68, 1.66, 1.66], [1.64, 1.67, 1.60, 1.66, 1.68], [1.70, 1.73, 1.73], [1.69, 1.70, 1.68], [1.67, 1.68, 1.67]], 0.01, {printed: 0.580,
           value: 0.5797101449275363}, {printed: 0.615, value: 0.6151665102966496, range: {low: 0.615, high: 0.616,
           reason: "a table or the formula"}}]
      - [level-4, [[3.26, 3.26, 3.20, 3.24], [3.20, 3.20, 3.20], [3.37, 3.36, 3.38], [3.16, 3.22, 3.23], [3.20, 3.19, 3.18, 3.27, 3.24], [3.27, 3.31, 3.29], [3.27, 3.24, 3.23], [3.25, 3.26, 3.26]], 0.05, {printed: 0.311, rounding: The standard works from rounded standard deviations.,
           value: 0.3095752339812815}, {printed: 0.516, value: 0.5156874570365013, range: {low: 0.515, high: 0.516,
           reason: "a table or the formula"}}]

omitted:
  - where: C.1, sulfur in coal
    reason: No operation gives Grubbs' test for two outliers, or for the nearer end.
  - where: C.1, sulfur in coal
    reason: Grubbs' statistics for one outlier were calculated from rounded means, which were not transcribed.
