"""docs/tools.md, read as data. Run this module to measure its counts again and write them there."""

import re
import warnings
from collections import Counter, namedtuple
from functools import cache

from pytest_metrounc.adapters.interface import Context
from pytest_metrounc.adapters.specs import open_adapter
from pytest_metrounc.adapters.tools import TOOLS
from pytest_metrounc.cases.deviations import read_deviations
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.topics import BUILT_IN
from tests.external import package
from tests.support import ROOT, bundled

PAGE = ROOT / "docs" / "tools.md"
REFRESH = "python -m tests.adapters.tools.page"
Kind = namedtuple("Kind", "tool kind label example gives expected call")


def section(tool):
    sections = PAGE.read_text(encoding="utf-8").split("\n## ")
    (found,) = [each for each in sections if each.lower().startswith(f"{tool} ")]
    return found


def documented_version(tool):
    return section(tool).split()[1]


def kinds(tool):
    rows = [line.strip("| ").split(" | ") for line in section(tool).splitlines() if line.endswith("` |")]
    return [Kind(tool, *(cell.strip("`") for cell in row)) for row in rows]


def deviations(tool):
    path = ROOT / "examples" / "tools" / f"{tool}.yaml"
    return read_deviations(path) if path.exists() else []


def require_installed(tool):
    package("GTC" if tool == "gtc" else tool)


@cache
def adapter(tool):
    require_installed(tool)
    return open_adapter(tool, Context(BUILT_IN, ROOT), TOOLS)


def offered(tool, profile="standard"):
    operations = adapter(tool).identity.operations
    cases = [case for case in bundled().cases.values() if case.operation.name in operations]
    return [case for case in cases if PROFILES[profile].refusals or not case.strict_only]


def results(tool, cases, profile="standard"):
    with warnings.catch_warnings(action="ignore"):  # the tools' own, about edge cases
        return [check(adapter(tool), case, PROFILES[profile]) for case in cases]


def counts_row(profile, run):
    counts = Counter(result.outcome for result in run)
    cells = " | ".join(str(counts[each]) for each in ("pass", "fail", "error", "unsupported"))
    return f"| `{profile}` | {cells} |"


def failing(run):
    return {result.id for result in run if result.outcome in ("fail", "error")}


def listed(tool):
    accepted = deviations(tool)
    return {case.id for case in offered(tool) if any(each.matches(case.id) for each in accepted)}


def refresh(tool):
    if (version := adapter(tool).identity.version) != documented_version(tool):
        print(f"{tool}: left alone, since {version} is installed. Change its heading to measure that.")
        return
    runs = {profile: results(tool, offered(tool, profile), profile) for profile in ("standard", "strict")}
    old = new = section(tool)
    for profile, run in runs.items():
        new = re.sub(rf"^\| `{profile}` .*$", counts_row(profile, run), new, flags=re.MULTILINE)
    PAGE.write_text(PAGE.read_text(encoding="utf-8").replace(old, new), encoding="utf-8", newline="\n")
    found, accepted = failing(runs["standard"]), listed(tool)
    print(f"{tool}: to add {sorted(found - accepted)}, to remove {sorted(accepted - found)}")


if __name__ == "__main__":
    for name in TOOLS:
        refresh(name)
