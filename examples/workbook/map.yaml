# Run: metrounc check workbook:examples/workbook/map.yaml
# A few cases fail: TINV needs a degree of freedom, and LibreOffice has faults (see docs/tools.md).
format: 1
workbook: uncertainty.xlsx
name: example-workbook
version: "1.0"
conventions: [truncated_dof]  # TINV drops the fraction of its degrees of freedom

operations:
  type_a:
    sheet: Type A
    inputs: {observations: readings}  # a defined name
    outputs: {mean: D4, s: D5, u: D6, dof: D7}

  line_fit:
    sheet: Line
    inputs: {x: "A4:A53", y: "B4:B53"}
    outputs: {slope: E4, intercept: E5, s_residual: E6, u_slope: E7}

  type_b:
    sheet: Type B
    inputs:
      distribution:
        cells: B3
        texts: {rectangular: Rectangular, triangular: Triangular, arcsine: U-shaped}
      half_width: B4
    outputs: {u: B5}

  combined_uncertainty:
    sheet: Budget
    inputs:
      u: A4:A33
      sensitivities: {cells: "B4:B33", default: 1}
    outputs: {u_c: H3}

  effective_dof:
    sheet: Budget
    infinity: ∞
    inputs:
      u: A4:A33
      sensitivities: {cells: "B4:B33", default: 1}
      dof: C4:C33
    outputs: {dof: H4}

  k_student:
    sheet: Student
    inputs:
      dof: B3
      p: {cells: B4, factor: 100}  # the cell is in per cent
    outputs: {k: B5}

  en:
    sheet: En
    inputs: {x1: B4, expanded1: C4, x2: B5, expanded2: C5}
    outputs:
      en: B6
      satisfactory: {cells: B7, texts: {true: Satisfactory, false: Action}}
