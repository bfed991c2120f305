format: 1
source:
  citation: "Bubela, Mykyuchuk, Hunkalo, Boyko and Basalkevych (2016), A study of uncertainty of expert
    measurement results in the quality management system, Eastern-European Journal of Enterprise Technologies"
  short: "Bubela et al. (2016)"
  doi: 10.15587/1729-4061.2016.71607
tags: [paper]
cases:
  - id: bubela-2016/table-2
    operation: panel_error
    where: Table 2
    columns: [id, inputs.experts, inputs.p, expect.error.value, expect.error.printed, expect.error.erratum,
      expect.error.rounding]
    rows:
      - [p-90/experts-2, 2, 0.9, 4.464496510753559, 4.50,
         ~, "4.46 is rounded to one decimal, and printed with two."]
      - [p-90/experts-3, 3, 0.9, 1.6858544608470492, 1.75,
         "The text consulted gives 1.75, but t = 2.920 over √3 is 1.69.", ~]
      - [p-90/experts-4, 4, 0.9, 1.1766817174009119, 1.80, "The text consulted gives 1.80, more than for three
         experts and more than at 95 %; t = 2.353 over √4 is 1.18.", ~]
      - [p-90/experts-5, 5, 0.9, 0.9533908663681718, 1.00,
         ~, "0.953 is rounded to one decimal, and printed with two."]
      - [p-90/experts-7, 7, 0.9, 0.7344531106868889, 0.73, ~, ~]
      - [p-90/experts-10, 10, 0.9, 0.5796812075504562, 0.58, ~, ~]
      - [p-90/experts-15, 15, 0.9, 0.45476832155749874, 0.45, ~, ~]
      - [p-90/experts-20, 20, 0.9, 0.3866458508687114, 0.39, ~, ~]
      - [p-90/experts-30, 30, 0.9, 0.31021673349969187, 0.31, ~, ~]
      - [p-90/experts-40, 40, 0.9, 0.26640214787804434, 0.26, ~, "The figure is cut short, not rounded."]
      - [p-95/experts-2, 2, 0.95, 8.984643532093761, 8.98, ~, ~]
      - [p-95/experts-3, 3, 0.95, 2.484137711750331, 2.48, ~, ~]
      - [p-95/experts-4, 4, 0.95, 1.5912231526418548, 1.59, ~, ~]
      - [p-95/experts-5, 5, 0.95, 1.2416639982037645, 1.24, ~, ~]
      - [p-95/experts-7, 7, 0.95, 0.9248457483180412, 0.93, ~, It follows from t rounded to 2.45.]
      - [p-95/experts-10, 10, 0.95, 0.7153569059706649, 0.71, ~, It follows from t rounded to 2.26.]
      - [p-95/experts-15, 15, 0.95, 0.5537815415648679, 0.55, ~, ~]
      - [p-95/experts-20, 20, 0.95, 0.4680144064199199, 0.47, ~, ~]
      - [p-95/experts-30, 30, 0.95, 0.37340613675810014, 0.37, ~, ~]
      - [p-95/experts-40, 40, 0.95, 0.3198155154928838, 0.31, ~, "The figure is cut short, not rounded."]

  - id: bubela-2016/table-2/smallest-panel
    operation: panel_size
    where: Text on Table 2
    note: "The fewest experts whose error does not exceed one standard deviation. The figure holds at 95 %."
    inputs: {error: 1, p: 0.95}
    expect:
      experts: {value: 7, printed: 7}
