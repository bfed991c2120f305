format: 1
source:
  citation: "Eremenko, Mokiichuk, Pashchenko, Samoilenko and Priadko (2022), Analysis of the impact of
    personnel competency on uncertainty during calibration, Eastern-European Journal of Enterprise
    Technologies 3(3), 35-42"
  short: "Eremenko et al. (2022)"
  doi: 10.15587/1729-4061.2022.259779
tags: [paper]
cases:
  - id: eremenko-2022/table-1
    operation: type_a
    where: Table 1
    columns: [id, inputs.observations, expect.u, expect.mean.value, expect.mean.printed, expect.s, expect.dof]
    rows:
      - [experiment-1/specialist-1, [101, 102, 101, 100, 101], 0.31622776601683794, 101, 101,
         0.7071067811865476, 4]
      - [experiment-1/specialist-2, [105, 106, 105, 104, 105], 0.31622776601683794, 105, 105,
         0.7071067811865476, 4]
      - [experiment-2/specialist-1, [105, 101, 101, 97, 101], 1.2649110640673518, 101, 101,
         2.8284271247461903, 4]
      - [experiment-2/specialist-2, [109, 105, 105, 101, 105], 1.2649110640673518, 105, 105,
         2.8284271247461903, 4]

  - id: eremenko-2022/table-1
    operation: en
    where: Table 1
    note: The first E_n row. The verdicts are those of section 6.
    columns: [id, inputs.x1, inputs.x2, inputs.expanded1, inputs.expanded2, expect.en.value,
      expect.en.printed, expect.satisfactory.value, expect.satisfactory.printed, expect.en.rounding]
    rows:
      - [experiment-1/en, 101, 105, 1.7, 1.7, -1.6637806616154058, -1.6, false, false,
         "U is printed to two digits; any U from 1.72 to 1.75 gives the printed score."]
      - [experiment-2/en, 101, 105, 5.7, 5.7, -0.49621528504319123, -0.5, true, true, ~]

  - id: eremenko-2022/table-1
    operation: en_shared_standard
    where: Table 1
    note: "The second E_n row, read as eq. 8 with u = U / 2. The standard’s 0.5 N m is inferred: U = 2·√(s² +
      0.5²) gives both printed U."
    columns: [id, inputs.x1, inputs.x2, inputs.u1, inputs.u2, inputs.u_standard, expect.en.value,
      expect.en.printed, expect.satisfactory, expect.en.not_reproducible]
    rows:
      - [experiment-1/en-shared-standard, 101, 105, 0.85, 0.85, 0.5, -2.057377999494559, -2.1, false, ~]
      - [experiment-2/en-shared-standard, 101, 105, 2.85, 2.85, 0.5, -0.5040326422108986, -1.1, true, "No one
         formula gives both figures of the second E_n row. Eq. 8 gives the first from U as printed, 1.7, but
         -2.0 from the unrounded 1.73. Eq. 10 gives the second."]

  - id: eremenko-2022/table-1
    operation: en_repeatability
    where: Table 1
    note: "The second E_n row, read as eq. 10 with u = s / √n to six digits."
    columns: [id, inputs.x1, inputs.x2, inputs.u1, inputs.u2, expect.en.value, expect.en.printed,
      expect.satisfactory, expect.en.not_reproducible]
    rows:
      - [experiment-1/en-repeatability, 101, 105, 0.316228, 0.316228, -4.472132645980416, -2.1, false, "No one
         formula gives both figures of the second E_n row. Eq. 8 gives the first from U as printed, 1.7, but
         -2.0 from the unrounded 1.73. Eq. 10 gives the second."]
      - [experiment-2/en-repeatability, 101, 105, 1.26491, 1.26491, -1.118034929262236, -1.1, false, ~]

omitted:
  - where: "Table 1, U"
    printed: "1.7; 5.7"
    reason: "No budget is given, so they serve as inputs."
  - where: "Table 1, labels of the E_n rows"
    printed: "formula (2); formula (4)"
    reason: "Eqs. 2 and 4 of this paper are not E_n formulas. The labels seem to come from Yeremenko et al.
      (2022), whose eq. 2 is eq. 1 here, and whose eq. 4 is eq. 7 here."
