format: 1
source:
  citation: "ISO 5725-2:2019, Basic method for the determination of repeatability and reproducibility of a standard
    measurement method.
    The figures are second-hand: they come from a transcription, and the publication was not seen"
  short: "ISO 5725-2 (second-hand)"
tags: [guide, second-hand]
cases:
  - id: iso-5725-2/c.2/precision
    operation: precision
    where: C.2, softening point of pitch
    note: The single result of laboratory 5 at level 2 is left out.
    columns: [id, inputs.groups, expect.s_reproducibility, expect.s_r, expect.s_between, expect.mean]
    rows:
      - [level-1, [[91.0, 89.6], [89.7, 89.8], [88.0, 87.5], [89.2, 88.5], [89.0, 90.0], [88.5, 90.5], [88.9, 88.2], [90.1, 88.4], [86.0, 85.8], [87.6, 84.4], [88.2, 87.4], [91.0, 90.4], [87.5, 87.8], [87.5, 87.6], [88.8, 85.0]], {printed: 1.670,
           value: 1.669680608180299}, {printed: 1.109, value: 1.109203918733311}, 1.2479983974348685, {printed: 88.40,
           value: 88.39666666666666}]
      - [level-2, [[97.0, 97.2], [98.5, 97.2], [97.8, 94.5], [96.8, 97.5], [97.8, 97.2], [96.6, 97.5], [96.0, 97.5], [95.5, 96.8], [95.2, 95.0], [93.2, 93.4], [95.8, 95.4], [98.2, 99.5], [97.0, 95.5], [95.0, 95.2], [95.0, 93.2]], {printed: 1.597,
           value: 1.596991218629881}, {printed: 0.925, value: 0.9252026804976302}, 1.3016838911121826, {printed: 96.27,
           value: 96.26666666666667}]
      - [level-3, [[96.5, 97.0], [97.2, 97.0], [94.2, 95.8], [96.0, 98.0], [98.2, 98.5], [99.5, 103.2], [98.2, 99.0], [98.4, 97.4], [98.2, 96.7], [94.8, 93.0], [93.6, 93.9], [95.8, 95.4], [98.0, 97.0], [97.1, 96.6], [97.8, 99.2], [97.2, 97.8]], {printed: 2.010,
           value: 2.0103223207568814}, {printed: 0.993, value: 0.9934158243152763}, 1.7477187512106556, {printed: 97.07,
           value: 97.06875}]
      - [level-4, [[104.0, 104.0], [102.6, 103.6], [103.0, 99.5], [102.5, 103.5], [101.0, 100.2], [102.2, 102.0], [102.8, 102.2], [102.6, 103.9], [102.8, 102.0], [99.8, 100.8], [98.2, 97.8], [101.7, 101.2], [104.5, 105.6], [105.2, 101.8], [101.5, 100.9], [99.5, 99.8]], {printed: 1.915, not_reproducible: The transcribed results give 1.918.,
           value: 1.9175450885615875}, {printed: 1.004, value: 1.0038986502630631}, 1.6337584480781322, {printed: 101.96,
           value: 101.959375}]

  - id: iso-5725-2/c.2/cochran
    operation: cochran
    where: C.2, softening point of pitch
    columns: [id, inputs.groups, inputs.alpha, expect.c, expect.critical]
    rows:
      - [level-1, [[91.0, 89.6], [89.7, 89.8], [88.0, 87.5], [89.2, 88.5], [89.0, 90.0], [88.5, 90.5], [88.9, 88.2], [90.1, 88.4], [86.0, 85.8], [87.6, 84.4], [88.2, 87.4], [91.0, 90.4], [87.5, 87.8], [87.5, 87.6], [88.8, 85.0]], 0.05, {printed: 0.391,
           value: 0.39122189108642647}, {printed: 0.471, value: 0.47086003237549656, range: {low: 0.47, high: 0.471,
           reason: "a table or the formula"}}]
      - [level-2, [[97.0, 97.2], [98.5, 97.2], [97.8, 94.5], [96.8, 97.5], [97.8, 97.2], [96.6, 97.5], [96.0, 97.5], [95.5, 96.8], [95.2, 95.0], [93.2, 93.4], [95.8, 95.4], [98.2, 99.5], [97.0, 95.5], [95.0, 95.2], [95.0, 93.2]], 0.05, {printed: 0.424,
           value: 0.42406542056074764}, {printed: 0.471, value: 0.47086003237549656, range: {low: 0.47, high: 0.471,
           reason: "a table or the formula"}}]
      - [level-3, [[96.5, 97.0], [97.2, 97.0], [94.2, 95.8], [96.0, 98.0], [98.2, 98.5], [99.5, 103.2], [98.2, 99.0], [98.4, 97.4], [98.2, 96.7], [94.8, 93.0], [93.6, 93.9], [95.8, 95.4], [98.0, 97.0], [97.1, 96.6], [97.8, 99.2], [97.2, 97.8]], 0.05, {printed: 0.434,
           value: 0.43350221659278027}, {printed: 0.452, value: 0.4516768250079611, range: {low: 0.451, high: 0.452,
           reason: "a table or the formula"}}]
      - [level-4, [[104.0, 104.0], [102.6, 103.6], [103.0, 99.5], [102.5, 103.5], [101.0, 100.2], [102.2, 102.0], [102.8, 102.2], [102.6, 103.9], [102.8, 102.0], [99.8, 100.8], [98.2, 97.8], [101.7, 101.2], [104.5, 105.6], [105.2, 101.8], [101.5, 100.9], [99.5, 99.8]], 0.05, {printed: 0.380,
           value: 0.3798449612403101}, {printed: 0.452, value: 0.4516768250079611, range: {low: 0.451, high: 0.452,
           reason: "a table or the formula"}}]

  - id: iso-5725-2/c.2/grubbs
    operation: grubbs
    where: C.2, softening point of pitch
    note: The values are the laboratories' means.
    columns: [id, inputs.values, inputs.alpha, expect.g, expect.critical]
    rows:
      - [level-1, [90.3, 89.75, 87.75, 88.85, 89.5, 89.5, 88.55, 89.25, 85.9, 86.0, 87.8, 90.7, 87.65, 87.55, 86.9], 0.05, {printed: 1.69,
           value: 1.6938073468429904}, {value: 2.5483077717433438, range: {low: 2.548, high: 2.55, reason: "a table or the formula"}}]
      - [level-3, [96.75, 97.1, 95.0, 97.0, 98.35, 101.35, 98.6, 97.9, 97.45, 93.9, 93.75, 95.6, 97.5, 96.85, 98.5, 97.5], 0.05, {printed: 2.27,
           value: 2.2729052583827825}, {value: 2.5856763406719643, range: {low: 2.585, high: 2.59, reason: "a table or the formula"}}]
      - [level-4, [104.0, 103.1, 101.25, 103.0, 100.6, 102.1, 102.5, 103.25, 102.4, 100.3, 98.0, 101.45, 105.05, 103.5, 101.2, 99.65], 0.05, {printed: 2.22,
           value: 2.222729484472727}, {value: 2.5856763406719643, range: {low: 2.585, high: 2.59, reason: "a table or the formula"}}]

omitted:
  - where: C.2, softening point of pitch
    reason: No operation gives Grubbs' test for two outliers, or for the nearer end.
