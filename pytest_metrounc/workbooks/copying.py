"""The copy that LibreOffice is given: it can be written to, and it can reach nothing outside itself."""

import html
import io
import re
import zipfile

from pytest_metrounc.errors import UserError
from pytest_metrounc.workbooks.archive import OLD_FORMAT, Archive

_PROTECTION = re.compile(
    rb"<((?:\w+:)?(?:sheetProtection|fileSharing|workbookProtection))\b[^>]*?(?:/>|>\s*</\1>)"
    rb'| table:(?:structure-)?protected="true"'
    rb'|<config:config-item config:name="LoadReadonly"[^>]*>\w*</config:config-item>'
)
_RISK = re.compile(rb"(?:INDIRECT|WEBSERVICE|DDE)\s*\(", re.IGNORECASE)
_XLSX_FORMULA = re.compile(r"(<(?:\w+:)?(?:f|definedName|formula[12]?)(?: [^>]*)?(?<!/)>)([^<]*)")
_ODS_FORMULA = re.compile(r'( table:(?:formula|expression|condition)=")([^"]*)')
_PIECE = re.compile(
    r""""(?:[^"]|"")*"|'(?:[^']|'')*'|(?<![\w.])(INDIRECT|(?:_xlfn\.|COM\.MICROSOFT\.)?WEBSERVICE|DDE)\s*\("""
    r"|[(){},;]",
    re.IGNORECASE,
)
_SPOILED = '"\'!!"'
_OLD_INDIRECT = re.compile(rb"[\x22\x42\x62][\x01\x02]\x94\x00")
"""A call of function 148 with one or two arguments, in the formulas of an .xls file."""


def closed_copy(data: bytes) -> bytes:
    """Call it within `archive.opening`."""
    if data.startswith(OLD_FORMAT) and "EncryptedPackage".encode("utf-16-le") not in data:
        if _OLD_INDIRECT.search(data):
            raise UserError("seems to use INDIRECT, which could read other files. Save it as .xlsx.")
        return data
    archive, copy = Archive(data), io.BytesIO()
    with zipfile.ZipFile(copy, "w") as target:
        for name in archive.names:
            part = archive.raw(name)
            if name.lower().endswith(".xml"):
                part = _PROTECTION.sub(b"", part)
                if _RISK.search(part):
                    text = _XLSX_FORMULA.sub(lambda found: _closed(found, ","), part.decode())
                    part = _ODS_FORMULA.sub(lambda found: _closed(found, ";"), text).encode()
            target.writestr(name, part)
    return copy.getvalue()


def _closed(found: re.Match[str], comma: str) -> str:
    """No sheet's name holds a slash, so an address with one is spoiled before INDIRECT gets it."""
    if not _RISK.search(found[2].encode()):
        return found[0]
    brackets: list[bool] = []  # for each that is open, whether INDIRECT's first argument is being read

    def piece(match: re.Match[str]) -> str:
        text, indirect = match[0], (match[1] or "").upper() == "INDIRECT"
        if match[1] or text in "({":
            brackets.append(indirect)
            return "INDIRECT(SUBSTITUTE(SUBSTITUTE(" if indirect else "NOT_ASKED(" if match[1] else text
        if text in (")", "}", ",", ";") and brackets:
            first, brackets[-1] = brackets[-1], False
            if text in ")}":
                brackets.pop()
            if first:
                return comma.join(("", '"/"', _SPOILED + ")", '"\\"', _SPOILED + ")")) + text
        return text

    return found[1] + html.escape(_PIECE.sub(piece, html.unescape(found[2])))
