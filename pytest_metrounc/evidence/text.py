"""Small turns of phrase, and a record's text made safe to show."""

import re
from collections.abc import Collection
from itertools import islice

# Control characters, those that reverse the direction of writing, and lone surrogates.
_UNSEEN = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_LONGEST_LINE = 1000
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def visible(text: str) -> str:
    return _UNSEEN.sub(lambda match: code_point(match[0]), text.replace("\r\n", "\n"))


def for_terminal(text: str, most_lines: int = 80) -> str:
    """A message from the software under test must neither steer the terminal nor fill it."""
    lines = text.split("\n")
    if len(lines) > most_lines:
        half = most_lines // 2
        lines[half:-half] = [f"  ... ({counted(len(lines) - 2 * half, 'line')} left out)"]
    return "\n".join(visible(clipped(line.removesuffix("\r"), _LONGEST_LINE)) for line in lines)


def code_point(character: str) -> str:
    return f"[U+{ord(character):04X}]"


def clipped(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def with_powers(text: str) -> str:
    return re.sub(r"(?<=10)\^(-?[0-9]+)", lambda match: match[1].translate(_RAISED), text)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(names: Collection[str], most: int, between: str = ", ") -> str:
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return between.join(islice(names, most)) + more
