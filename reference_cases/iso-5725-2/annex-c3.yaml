format: 1
source:
  citation: "ISO 5725-2:2019, Basic method for the determination of repeatability and reproducibility of a standard
    measurement method.
    The figures are second-hand: they come from a transcription, and the publication was not seen"
  short: "ISO 5725-2 (second-hand)"
tags: [guide, second-hand]
cases:
  - id: iso-5725-2/c.3/precision
    operation: precision
    where: C.3, creosote oil
    note: Without laboratory 1, and at level 5 without laboratory 6.
    columns: [id, inputs.groups, expect.s_reproducibility, expect.s_r, expect.s_between, expect.mean]
    rows:
      - [level-1, [[4.03, 4.23], [3.70, 3.70], [4.10, 4.10], [3.97, 4.04], [3.75, 4.03], [3.70, 3.80], [3.91, 3.90], [4.02, 4.07]], {printed: 0.171,
           value: 0.17075462763024274}, {printed: 0.092, value: 0.0921615429558338}, 0.14374767078858305, {printed: 3.94,
           value: 3.940625}]
      - [level-2, [[8.42, 8.33], [7.60, 7.40], [8.93, 8.80], [7.89, 8.12], [8.76, 9.24], [8.00, 8.30], [8.04, 8.07], [8.44, 8.17]], {printed: 0.498,
           value: 0.49768302448158996}, {printed: 0.179, value: 0.17890290662814845}, 0.4644159158094637, {printed: 8.28,
           value: 8.281875}]
      - [level-3, [[14.42, 14.50], [13.60, 13.60], [14.60, 14.20], [13.73, 13.92], [13.90, 14.06], [14.10, 14.20], [14.84, 14.84], [14.24, 14.10]], {printed: 0.400,
           value: 0.40038708948787477}, {printed: 0.127, value: 0.12691040146497054}, 0.3797414533976656, {printed: 14.18,
           value: 14.178125}]
      - [level-4, [[16.06, 16.22], [14.50, 15.10], [15.60, 15.50], [15.54, 15.78], [16.42, 16.58], [14.90, 16.00], [15.41, 15.22], [15.14, 15.44]], {printed: 0.579,
           value: 0.5785951273805988}, {printed: 0.337, value: 0.33679556113464443}, 0.47046899093199696, {printed: 15.59,
           value: 15.588125}]
      - [level-5, [[20.40, 19.91], [19.30, 19.70], [20.30, 20.30], [20.53, 20.88], [19.70, 20.50], [21.10, 20.78], [20.71, 21.66]], {printed: 0.637,
           value: 0.6369598552050648}, {printed: 0.393, value: 0.3934735424033344}, 0.5008956264247358, {printed: 20.41,
           value: 20.412142857142857}]

  - id: iso-5725-2/c.3/cochran
    operation: cochran
    where: C.3, creosote oil
    columns: [id, inputs.groups, inputs.alpha, expect.c, expect.critical]
    rows:
      - [level-4, [[19.23, 19.23], [16.06, 16.22], [14.50, 15.10], [15.60, 15.50], [15.54, 15.78], [16.42, 16.58], [14.90, 16.00], [15.41, 15.22], [15.14, 15.44]], 0.01, {printed: 0.667,
           value: 0.6667033996363436}, {printed: 0.754, value: 0.7543871117238173, range: {low: 0.754, high: 0.755,
           reason: "a table or the formula"}}]
      - [level-5, [[24.28, 24.00], [20.40, 19.91], [19.30, 19.70], [20.30, 20.30], [20.53, 20.88], [18.56, 16.58], [19.70, 20.50], [21.10, 20.78], [20.71, 21.66]], 0.05, {printed: 0.636,
           value: 0.6357783435771857}, {printed: 0.638, value: 0.6384502457325837, range: {low: 0.638, high: 0.639,
           reason: "a table or the formula"}}]

  - id: iso-5725-2/c.3/grubbs
    operation: grubbs
    where: C.3, creosote oil
    note: The values are the laboratories' means.
    columns: [id, inputs.values, inputs.alpha, expect.g, expect.critical]
    rows:
      - [level-1, [4.415, 4.13, 3.70, 4.10, 4.005, 3.89, 3.75, 3.905, 4.045], 0.01, {printed: 1.95, value: 1.949154856180319}, {printed: 2.387,
           value: 2.386809875070917, range: {low: 2.386, high: 2.39, reason: "a table or the formula"}}]
      - [level-2, [9.34, 8.375, 7.50, 8.865, 8.005, 9.00, 8.15, 8.055, 8.305], 0.01, {printed: 1.64, value: 1.6444691904860618}, {printed: 2.387,
           value: 2.386809875070917, range: {low: 2.386, high: 2.39, reason: "a table or the formula"}}]
      - [level-3, [17.15, 14.46, 13.60, 14.40, 13.825, 13.98, 14.15, 14.84, 14.17], 0.01, {printed: 2.50,
           value: 2.502221795705136}, {printed: 2.387, value: 2.386809875070917, range: {low: 2.386, high: 2.39,
           reason: "a table or the formula"}}]
      - [level-4, [19.23, 16.14, 14.80, 15.55, 15.66, 16.50, 15.45, 15.315, 15.29], 0.01, {printed: 2.47,
           value: 2.4705182590609565}, {printed: 2.387, value: 2.386809875070917, range: {low: 2.386, high: 2.39,
           reason: "a table or the formula"}}]
      - [level-5, [24.14, 20.155, 19.50, 20.30, 20.705, 17.57, 20.10, 20.94, 21.185], 0.01, {printed: 2.10,
           value: 2.1017150945371808}, {printed: 2.387, value: 2.386809875070917, range: {low: 2.386, high: 2.39,
           reason: "a table or the formula"}}]

  - id: iso-5725-2/c.3/mandel
    operation: mandel
    where: C.3, creosote oil
    note: The standard shows h and k as charts.
    columns: [id, inputs.groups, expect.h, expect.k]
    rows:
      - [level-3, [[17.40, 16.90], [14.42, 14.50], [13.60, 13.60], [14.60, 14.20], [13.73, 13.92], [13.90, 14.06], [14.10, 14.20], [14.84, 14.84], [14.24, 14.10]],
           [2.502221795705136, -0.04578197607283845, -0.8603854124033433, -0.10261477395636205,
           -0.6472624203401298, -0.5004443591410273, -0.3394180984710437, 0.31415907718947766,
           -0.32047383250986916], [2.1051724475860025, 0.3368275916137604, 0, 1.684137958068802,
           0.799965530082681, 0.6736551832275208, 0.4210344895172005, 0, 0.5894482853240808]]
      - [level-5, [[24.28, 24.00], [20.40, 19.91], [19.30, 19.70], [20.30, 20.30], [20.53, 20.88], [18.56, 16.58], [19.70, 20.50], [21.10, 20.78], [20.71, 21.66]],
           [2.1017150945371808, -0.20589279970974986, -0.5851859416750547, -0.12192714232811748,
           0.11259762484126945, -1.7027977950995405, -0.23774184216485178, 0.24867989714943223,
           0.39055290444943175], [0.3382727087335706, 0.5919772402837485, 0.48324672676224373, 0,
           0.4228408859169633, 2.3920712974731067, 0.9664934535244875, 0.386597381409795, 1.1477109760603288]]

omitted:
  - where: C.3, creosote oil
    reason: No operation gives Grubbs' test for two outliers, or for the nearer end.
