"""The PDF's typeface and styles. DejaVu has Cyrillic, Greek and mathematical signs; Matplotlib ships it."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from unicodedata import bidirectional
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_LEFT, TA_RIGHT
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph

from pytest_metrounc.errors import UserError
from pytest_metrounc.evidence.report.blocks import COLOURS, Tone, printable
from pytest_metrounc.evidence.text import code_point

REGULAR, BOLD, MONO = "DejaVuSans", "DejaVuSans-Bold", "DejaVuSansMono"

# Font, size, space before and space after, in points.
_STYLES = {
    "above": (REGULAR, 7.5, 0, 2),
    "title": (BOLD, 17, 0, 8),
    "verdict": (BOLD, 13, 0, 0),
    "conclusion": (REGULAR, 8.8, 0, 0),
    "h2": (BOLD, 11.5, 16, 5),
    "h3": (BOLD, 8.8, 9, 3),
    "h4": (BOLD, 7.6, 8, 2),
    "body": (REGULAR, 8, 2, 3),
    "note": (REGULAR, 7.2, 2, 3),
    "code": (MONO, 6.5, 3, 3),
    "cell": (REGULAR, 6.8, 0, 0),
    "head": (BOLD, 6.5, 0, 0),
}


def paragraph(text: str, style: str, tone: Tone = "ink", right: bool = False) -> Paragraph:
    plain = drawable(text, _STYLES[style][0])
    if style == "code":
        plain = plain.replace("  ", "\xa0\xa0")
    return Paragraph(escape(plain).replace("\n", "<br/>"), _style(style, tone, right))


def drawable(text: str, font: str = REGULAR) -> str:
    """A letter that the typeface lacks is given by its code, never as a blank.

    So is one that is written from right to left, since ReportLab would set its word backwards.
    """
    glyphs = _glyphs(font)
    return "".join(
        each
        if each in "\n\t" or (ord(each) in glyphs and bidirectional(each) not in ("R", "AL"))
        else code_point(each)
        for each in printable(text)
    )


@cache
def _style(name: str, tone: Tone, right: bool) -> ParagraphStyle:
    font, size, before, after = _STYLES[name]
    return ParagraphStyle(
        name,
        fontName=font,
        fontSize=size,
        leading=1.32 * size,
        spaceBefore=before,
        spaceAfter=after,
        textColor=HexColor(COLOURS[tone]),
        alignment=TA_RIGHT if right else TA_LEFT,
    )


@cache
def _glyphs(name: str) -> Any:
    """Register a font on its first use, without the cost of importing Matplotlib."""
    spec = find_spec("matplotlib")
    path = Path(spec.origin or "" if spec else "").parent / "mpl-data" / "fonts" / "ttf" / f"{name}.ttf"
    if not path.is_file():
        raise UserError("this font of Matplotlib's is missing. Install matplotlib with pip.", place=path)
    registerFont(font := TTFont(name, str(path)))
    return font.face.charToGlyph
