# Run: metrounc check workbook:examples/workbook/thermometer.yaml examples/thermometer
format: 1
workbook: thermometer.xlsx
version: "1.0"
engine: embedded

operations:
  thermometer:
    repeat: {count: 5, rows: {Data: 4, Budget: 1, Certificate: 1}}  # a cell with $ serves all points
    inputs:
      resolution: Data!$B$3
      medium: {cells: Data!$B$4, texts: {oil: Oil bath, air: Air chamber}}
      certificate: Data!$B$5
      reference: Data!B10:F10
      indication: Data!B11:F11
    outputs:
      error.shown.u: Budget!C5
      error.standard.u: Budget!E5
      error.u: Budget!H5
      error.k: Budget!J5
      error.expanded: Budget!K5
      error.value: Certificate!B4
      reported: Certificate!C4
