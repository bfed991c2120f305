format: 1
source:
  citation: >-
    Massart et al., Handbook of Chemometrics and Qualimetrics, part A (1997). The inputs and printed figures
    are second-hand: they come from transcriptions, not from the publication itself.
  short: Massart et al. 1997 (second-hand)
tags: [second-hand]
cases:
  - id: massart-1997
    operation: inverse_prediction
    where: "chapter 8"
    inputs: {x: [0, 10, 20, 30, 40, 50], y: [4, 21.2, 44.6, 61.8, 78, 105.2]}
    columns: [id, inputs.reading, inputs.replicates, expect.u, expect.value, expect.dof]
    rows:
      - [low, 15, 1, 1.7672783303957702, {printed: 6.1, value: 6.093810073048827}, 4]
      - [high, 90, 1, 1.7677472031412647, {printed: 43.9, value: 43.939830834294504}, 4]
      - [high-five-readings, 90, 5, 1.1412036389086881, {printed: 43.9, value: 43.939830834294504}, 4]
