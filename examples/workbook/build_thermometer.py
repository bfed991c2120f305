"""Build thermometer.xlsx and a copy with one slip. Run `python build_thermometer.py [FOLDER]`.

The files beside this script were then saved once in LibreOffice, so that they hold results as real ones do.
"""

import sys
from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Font, PatternFill

POINTS = (-10, 20, 50, 100, 140)
SCATTER = (0, 0.002, -0.001, 0.003, 0.001)
SLIP = {"Budget!C9": "=STDEV(Data!B23:F23)/SQRT(COUNT(Data!B27:F27))"}
"""Point 5 takes the scatter of point 4's readings."""


def add_sheet(book, name, rows, width):
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row)
    sheet["A1"].font = Font(bold=True, size=13)
    for letter in "ABCDEFGHIJKLMN":
        sheet.column_dimensions[letter].width = width
    return sheet


def data(book):
    rows = [
        ["Digital thermometer against a reference"],
        [],
        ["Resolution, °C", 0.01],
        ["Medium", "Oil bath"],
        ["U of the reference, °C (k = 2)", 0.02],
        [],
        [],
        [],
    ]
    for number, nominal in enumerate(POINTS, 1):
        rows += [
            [f"Point {number}", "First", "Second", "Third", "Fourth", "Fifth"],
            ["Reference, °C", *(round(nominal + 0.01 * number + each, 3) for each in SCATTER)],
            ["Indication, °C", *(round(nominal + 0.04 * number + 10 * each, 2) for each in SCATTER[::-1])],
            [],
        ]
    sheet = add_sheet(book, "Data", rows, 12)
    sheet.column_dimensions["A"].width = 30
    for cells in ("B3:B5", *(f"B{row}:F{row + 1}" for row in range(10, 30, 4))):
        for cell in (cell for row in sheet[cells] for cell in row):
            cell.fill = PatternFill("solid", fgColor="FFF9C4")


def budget(book):
    lines = ["u(indication)", "u(resolution)", "u(reference)", "u(calibration)", "u(uniformity)"]
    rows = [
        ["Uncertainty budget, °C"],
        ["Uniformity", '=IF(Data!B4="Oil bath",0.01,0.05)', None, "CMC from", -30, 0, 100],
        [None, None, None, "CMC", 0.05, 0.03, 0.06],
        ["Point", "Error", *lines, "uc", "Effective dof", "k", "U", "CMC", "U or CMC", "U rounded up"],
    ]
    for row, first in enumerate(range(10, 30, 4), 5):
        reference, indication = (f"Data!B{line}:F{line}" for line in (first, first + 1))
        fourths = f"C{row}^4/(COUNT({indication})-1)+E{row}^4/(COUNT({reference})-1)+G{row}^4/50"
        rows.append(
            [
                row - 4,
                f"=AVERAGE({indication})-AVERAGE({reference})",
                f"=STDEV({indication})/SQRT(COUNT({indication}))",
                "=Data!$B$3/2/SQRT(3)",
                f"=STDEV({reference})/SQRT(COUNT({reference}))",
                "=Data!$B$5/2",
                "=$B$2/SQRT(3)",
                f"=SQRT(SUMSQ(C{row}:G{row}))",
                f"=H{row}^4/({fourths})",
                f"=TINV(0.0455,I{row})",
                f"=J{row}*H{row}",
                f"=HLOOKUP(AVERAGE({reference}),$E$2:$G$3,2,TRUE)",
                f"=MAX(K{row},L{row})",
                f"=ROUNDUP(M{row},1-INT(LOG10(M{row})))",
            ]
        )
    add_sheet(book, "Budget", rows, 14)


def certificate(book):
    rows = [["Certificate of calibration"], [], ["Reference, °C", "Error, °C", "U, °C", "k"]]
    for row, first in enumerate(range(10, 30, 4), 5):
        rows.append(
            [
                f"=FIXED(AVERAGE(Data!B{first}:F{first}),2)",
                f"=Budget!B{row}",
                f'="± "&FIXED(Budget!N{row},1-INT(LOG10(Budget!N{row})))',
                f"=ROUND(Budget!J{row},2)",
            ]
        )
    sheet = add_sheet(book, "Certificate", rows, 16)
    for (cell,) in sheet["B4:B8"]:
        cell.number_format = "0.000"
    sheet.protection.sheet = True


def build(path, slips):
    book = Workbook()
    book.remove(book.active)
    for add in (data, budget, certificate):
        add(book)
    for place, formula in slips.items():
        sheet, address = place.split("!")
        book[sheet][address] = formula
    book.save(path)


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    build(folder / "thermometer.xlsx", {})
    build(folder / "thermometer-faulty.xlsx", SLIP)
