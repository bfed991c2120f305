"""The script that drives LibreOffice. It runs in another Python: 3.8 or later, with only uno beside it.

The first JSON line on its input opens the workbook, each further one is a case, and the end stops it.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import uno

_CONTENTS = 1 | 2 | 4 | 16  # com.sun.star.sheet.CellFlags
_NEVER = 0  # both as MacroExecMode and as UpdateDocMode
_FLAGS = ("--headless", "--invisible", "--norestore", "--nologo", "--nodefault", "--nolockcheck")


class Failure(Exception):
    """Its text completes 'LibreOffice ...'."""


class Session:
    def __init__(self, order: dict[str, Any]) -> None:
        address = f"pipe,name={order['pipe']};urp;"
        os.umask(0o077)  # whoever can connect to the pipe can run anything as this user
        self._process = subprocess.Popen(
            [order["program"], f"-env:UserInstallation={order['profile']}", *_FLAGS, f"--accept={address}"],
            stdin=subprocess.DEVNULL,
            stdout=sys.stderr,
        )
        self._context = self._connect(f"uno:{address}StarOffice.ComponentContext")
        self._desktop = _service(self._context, "frame.Desktop")
        self._document = self._load(order["workbook"])
        self._sheets = list(self._document.Sheets)
        self._saved: dict[tuple[int, ...], Any] = {}

    def describe(self, order: dict[str, Any]) -> dict[str, Any]:
        """Also saves the document as xlsx, if the order names a file for that."""
        document = self._document
        if order["export"]:
            document.storeToURL(order["export"], _properties(FilterName="Calc MS Excel 2007 XML"))
        node = _properties(nodepath="/org.openoffice.Setup/Product")
        product = _service(self._context, "configuration.ConfigurationProvider").createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationAccess", node
        )
        return {
            "version": product.getByName("ooSetupVersionAboutBox"),
            "sheets": document.Sheets.getElementNames(),
            "links": any(
                each.hasElements()
                for each in (document.ExternalDocLinks, document.DDELinks, document.AreaLinks)
            ),
        }

    def calculate(self, order: dict[str, Any]) -> dict[str, Any]:
        """A cell is [sheet's number, row, column], and an entry of None is what the file holds."""
        entries = {tuple(entry[:3]): entry[3] for entry in order["write"]}
        self._save([cell for cell in entries if cell not in self._saved])
        entries = {cell: self._saved[cell] if entry is None else entry for cell, entry in entries.items()}
        for cell in [cell for cell, entry in entries.items() if isinstance(entry, list)]:
            self._block([cell]).getCellByPosition(0, 0).setFormula(entries.pop(cell)[0])
        for run in _runs(cell for cell, entry in entries.items() if entry == ""):
            self._block(run).clearContents(_CONTENTS)
        for run in _runs(cell for cell, entry in entries.items() if entry != ""):
            block, values = self._block(run), tuple((entries[cell],) for cell in run)
            block.setDataArray(values)  # unlike setFormulaArray, it leaves text as text
            if block.getDataArray() != values:
                raise Failure(f"did not take the inputs in {block.AbsoluteName}")
        self._document.calculateAll()
        cells = [tuple(cell) for cell in order["read"]]
        found: dict[tuple[int, ...], Any] = {}
        for run in _runs(cells):
            found.update(zip(run, _values(self._block(run))))  # noqa: B905
        return {"values": [found[cell] for cell in cells]}

    def stop(self) -> None:
        with suppress(Exception):  # the connection goes down with it
            self._document.close(True)
            self._desktop.terminate()
        self._process.wait()

    def _connect(self, url: str) -> Any:
        resolver = _service(uno.getComponentContext(), "bridge.UnoUrlResolver")
        while self._process.poll() is None:
            with suppress(uno.getClass("com.sun.star.connection.NoConnectException")):
                return resolver.resolve(url)
            time.sleep(0.02)
        raise Failure(f"ended with exit status {self._process.returncode} as it started")

    def _load(self, url: str) -> Any:
        options = _properties(Hidden=True, MacroExecutionMode=_NEVER, UpdateDocMode=_NEVER)
        document = None
        with suppress(uno.getClass("com.sun.star.lang.IllegalArgumentException")):
            document = self._desktop.loadComponentFromURL(url, "_blank", 0, options)
        if document is None or not document.supportsService("com.sun.star.sheet.SpreadsheetDocument"):
            raise Failure("could not open the file as a spreadsheet")
        document.IsUndoEnabled = False
        document.enableAutomaticCalculation(False)  # each case gets one hard recalculation instead
        document.lockControllers()
        return document

    def _save(self, cells: list[tuple[int, ...]]) -> None:
        """A formula is kept as a list of its text."""
        for run in _runs(cells):
            block = self._block(run)
            for cell, (value,), (text,) in zip(run, block.getDataArray(), block.getFormulaArray()):  # noqa: B905
                self._saved[cell] = [text] if text.startswith("=") and text != value else value

    def _block(self, run: list[tuple[int, ...]]) -> Any:
        sheet, top, column = run[0]
        return self._sheets[sheet].getCellRangeByPosition(column - 1, top - 1, column - 1, run[-1][1] - 1)


def _service(context: Any, name: str) -> Any:
    return context.ServiceManager.createInstanceWithContext(f"com.sun.star.{name}", context)


def _properties(**values: Any) -> tuple[Any, ...]:
    kind = "com.sun.star.beans.PropertyValue"
    return tuple(uno.createUnoStruct(kind, Name=name, Value=value) for name, value in values.items())


def _runs(cells: Iterable[tuple[int, ...]]) -> list[list[tuple[int, ...]]]:
    """Down a column. A run costs one call, as a cell does."""
    runs: list[list[tuple[int, ...]]] = []
    for sheet, row, column in sorted(set(cells), key=lambda cell: (cell[0], cell[2], cell[1])):
        if not runs or runs[-1][-1] != (sheet, row - 1, column):
            runs.append([])
        runs[-1].append((sheet, row, column))
    return runs


def _values(block: Any) -> list[Any]:
    """getDataArray gives None for an error."""
    return [
        {"error": block.getCellByPosition(0, row).getString()} if value is None else value
        for row, (value,) in enumerate(block.getDataArray())
    ]


def main() -> None:
    session = None
    for line in sys.stdin.buffer:
        message = json.loads(json.loads(line)["json"])
        try:
            if session is None:
                session = Session(message)
                reply = session.describe(message)
            else:
                reply = session.calculate(message)
        except Failure as failure:
            reply = {"failure": str(failure)}
        except Exception as error:
            reply = {"failure": f"failed ({type(error).__name__}: {error})"}
        print(json.dumps(reply), flush=True)
    if session is not None:
        session.stop()


if __name__ == "__main__":
    main()
