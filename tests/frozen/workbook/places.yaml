format: 1
workbook: places.xlsx
engine: embedded
functions:
  Sig: {arguments: [x, n], value: "round_digits(x, n)"}
operations:
  type_a:  # the mean to three digits, printed with a decimal comma
    - name: run
      sheet: S
      repeat: {count: 2, columns: {S: 1}}
      inputs: {observations: [A1, "A3:A4"]}
      set: {$E$1: 0, $E$2: mean, "$E$3:$E$4": ""}
      outputs: {mean: A6}
    - name: copy
      sheet: T
      repeat: {sheets: [T, U]}
      inputs: {observations: {cells: "A1:A3", overwrite: true}}
      outputs: {mean: A6}
    - name: uneven
      sheet: T
      repeat: {rows: [0], sheets: {T: [U]}}
      overwrite: true
      inputs: {observations: "A1:A3"}
      outputs: {mean: A6}
  type_b_dof:
    inputs: {relative_uncertainty: T!C1}
    outputs: {dof: T!C2}
