"""An exception in a user's code, shown with the user's frames and none of ours."""

import re
import traceback
from pathlib import Path

from pytest_metrounc.adapters.sources import HARNESS


def headline(error: BaseException) -> str:
    text = traceback.format_exception_only(error)
    line = next((line for line in text if not line.startswith(" ")), type(error).__name__)
    return re.sub(r"^pytest_metrounc[\w.]*\.(?=\w+:)", "", line).strip()[:2000]


def user_frames(error: BaseException) -> str:
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if _is_theirs(frame.filename)]
    lines = traceback.format_list(frames[:10] + frames[10:][-10:])
    if isinstance(error, SyntaxError):
        lines += traceback.format_exception_only(error)[:-1]
    return "".join(lines).rstrip()


def _is_theirs(filename: str) -> bool:
    path = Path(filename)
    ours = path.is_relative_to(HARNESS) or filename.startswith("<frozen") or path.parent.name == "importlib"
    return not ours
