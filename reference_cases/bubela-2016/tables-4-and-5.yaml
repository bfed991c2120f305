format: 1
source:
  citation: "Bubela, Mykyuchuk, Hunkalo, Boyko and Basalkevych (2016), A study of uncertainty of expert
    measurement results in the quality management system, Eastern-European Journal of Enterprise Technologies"
  short: "Bubela et al. (2016)"
  doi: 10.15587/1729-4061.2016.71607
tags: [paper]
cases:
  - id: bubela-2016/table-4
    operation: expanded_uncertainty
    where: Table 4 and Figure 3
    note: "With k = 1, relative is the relative standard uncertainty. The paper prints percentages."
    columns: [id, inputs.u_c, inputs.k, inputs.value, expect.expanded, expect.relative.value,
      expect.relative.printed, expect.relative.rounding]
    rows:
      - [study, 0.277, 1, 9.6, 0.277, 0.028854166666666667, 0.0288, "The figure is cut short, not rounded."]
      - [self-improvement, 0.1937, 1, 8.1, 0.1937, 0.02391358024691358, 0.0239, ~]
      - [scientific-activity, 0.213, 1, 7.7, 0.213, 0.027662337662337663, 0.0277, ~]
      - [methodical-activity, 0.5487, 1, 5.0, 0.5487, 0.10974, 0.1097, ~]
      - [social-activity, 0.6046, 1, 4.7, 0.6046, 0.12863829787234043, 0.1286, ~]

  - id: bubela-2016/table-5/coverage-factor
    operation: k_student
    where: Table 5
    note: "Forty experts at 95 %. The factor is not printed, but four of the five rows have U / u = 2.02."
    inputs: {dof: 39, p: 0.95}
    expect:
      k: 2.0226909200367613

  - id: bubela-2016/table-5
    operation: expanded_uncertainty
    where: Table 5 and Figure 3
    note: "k = 2.02 is inferred from the table. The paper prints percentages."
    columns: [id, inputs.u_c, inputs.k, inputs.value, expect.expanded.value, expect.expanded.printed,
      expect.relative.value, expect.relative.printed, expect.relative.rounding, expect.expanded.erratum]
    rows:
      - [study, 0.277, 2.02, 9.6, 0.55954, 0.5595, 0.058285416666666666, 0.0582,
         "The figure is cut short, not rounded.", ~]
      - [self-improvement, 0.1937, 2.02, 8.1, 0.391274, 0.3913, 0.04830543209876543, 0.0483, ~, ~]
      - [scientific-activity, 0.213, 2.02, 7.7, 0.43026, 0.4646, 0.055877922077922075, 0.0560,
         "It follows from the rounded 2.77 % of Table 4.",
         "The text consulted gives 0.4646, which is 2.02 × 0.23; Table 4 has u = 0.2130."]
      - [methodical-activity, 0.5487, 2.02, 5.0, 1.108374, 1.1084, 0.2216748, 0.2216,
         "The figure is cut short, not rounded.", ~]
      - [social-activity, 0.6046, 2.02, 4.7, 1.221292, 1.2213, 0.25984936170212763, 0.2598, ~, ~]

omitted:
  - where: Figure 3
    printed: "9.6; 8.1; 7.7; 5.0; 4.7"
    reason: "The experts’ scores are not published, so these means serve as inputs."
  - where: "Table 4, absolute u_A"
    printed: "0.2770; 0.1937; 0.2130; 0.5487; 0.6046"
    reason: "The experts’ scores are not published, so these serve as inputs."
  - where: Eq. 4
    printed: square brackets
    reason: "They must be absolute values: for weights that add up to 1, the signed sum is always zero."
  - where: "Eq. 5, the term for ties"
    printed: t_i³ - t_1
    reason: The second subscript must be i.
  - where: "Section 4.1, points for concordance"
    printed: "W_j - W = 0"
    reason: "For the largest rise, it is the points that are 0, not the difference. No points are given for a
      fall in W, and there is no worked example."
  - where: "Section 4.1, the estimate Q_qe"
    reason: It rests on a distance between the experts’ estimates, for which no formula is given.
  - where: "Section 4.1, the estimates Q_eo, Q_ec and Q_imp"
    reason: They are points from an interview or a test, or their method is left to be developed.
