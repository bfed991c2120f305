# Frozen: every later release must read this file as it is.
format: 1
deviations:
  - case: designed/k-student/*
    reason: The table has three decimals.
    within: {rel: 0.001}
  - {case: own/three, reason: Known rounding., within: {abs: 5e-4}}
