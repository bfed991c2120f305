"""Write the pages that repeat the contract or the cases: `python -m tools.docs`.

A test fails when a page differs from what this would write.
"""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from pytest_metrounc.cases.case import CaseFile
from pytest_metrounc.cases.errata import discrepancies
from pytest_metrounc.cases.index import index_text
from pytest_metrounc.cases.schema import case_schema
from pytest_metrounc.cases.suite import BUNDLED, read_folders
from pytest_metrounc.evidence.schema import record_schema
from pytest_metrounc.operations import Operation
from pytest_metrounc.operations.signatures import described
from pytest_metrounc.topics import BUILT_IN, CONVENTIONS, TOPICS
from tools import fault_docs

DOCS = Path(__file__).resolve().parents[1] / "docs"
GENERATED = "<!-- Written by `python -m tools.docs`. Edit what it reads, not this page. -->\n"

OPERATIONS_INTRODUCTION = """# Operations

An operation is one calculation with named inputs and outputs. The names are permanent. The first output is
the main one: a bare number as an answer means that output. An output's kind decides its
[tolerance](tolerances.md).

`metrounc list --topics` shows the topics and the kinds of laboratory. Then, for example,
`metrounc init topic:calibration` or `metrounc init laboratory:testing` writes an adapter for all of a group.

`p` is a two-sided coverage probability as a fraction. `u` is a standard uncertainty and `expanded` an
expanded one. Inputs arrive as plain numbers, strings, lists and dicts.

A **quantity** is a mapping with a `distribution`, its width, and optionally `value` (default 0), `dof`
(infinite) and `sensitivity` (1).

| Distribution | Width |
|---|---|
| `normal` | `u` |
| `student_t` | `u`, which is the scale s/√n and is what enters u_c |
| `rectangular`, `triangular`, `arcsine` | `half_width` |
| `trapezoidal` | `half_width`, and `beta`, the top divided by the base |
| `curvilinear_trapezoid` | `half_width`, and `d`, how far each limit may be out |

`correlations` is a list of `{first, second, r}` by input name, since not every language keeps the order of
keys. `corrections` maps an input's name to a list of further quantities that add to it. A `model` is
[arithmetic](models.md).
"""

CONVENTIONS_INTRODUCTION = """## Conventions

A convention is a legitimate difference that an implementation declares by name. A case then passes with the
standard result or with the convention's; the record says which. An undeclared one fails, with the line to
add.
"""

SOURCES_INTRODUCTION = """# Sources and errata

Every `value` of a bundled case comes from an oracle in exact fractions or mpmath that shares no code with
the reference implementation, and a test derives each again. A source's figure is kept beside it as
`printed` and never replaces it: software that reproduces a misprint fails. The papers were consulted as
machine-extracted text, so a misprint may be the extraction's. The classification of each difference is
model-labelled.

Where a paper takes a formula from another work, such as Blair and Lacy, Castrup or ISO 5725-6, we credit
that work, but consulted only the paper.

Cases that rest on our reading of an open point carry the tag `interpretation`, and a failure says so.
`-k "not interpretation"` leaves them out. `metrounc errata` prints the lists below.
"""


def table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "".join("| " + " | ".join(_cell(cell) for cell in line) + " |\n" for line in lines)


def _cell(cell: object) -> str:
    return " ".join(str(cell).split()).replace("|", "\\|").replace("*", "\\*").replace("<", "&lt;")


def operations_page() -> str:
    blocks = [GENERATED, OPERATIONS_INTRODUCTION]
    links = (
        (
            topic.title,
            f"`topic:{name}`",
            ", ".join(f"[`{each.name}`](#{each.name})" for each in topic.operations),
        )
        for name, topic in TOPICS.items()
    )
    blocks.append(table(("Topic", "Select it as", "Operations"), links))
    for topic in TOPICS.values():
        blocks += [f"## {topic.title}\n", *map(_operation, topic.operations)]
    conventions = ((f"`{each.name}`", each.doc, _having(each.name)) for each in CONVENTIONS.values())
    return "\n".join(
        [*blocks, CONVENTIONS_INTRODUCTION, table(("Name", "Meaning", "Operations"), conventions)]
    )


def _having(convention: str) -> str:
    return ", ".join(
        name for name, each in BUILT_IN.items() if convention in {c.name for c in each.conventions}
    )


def _operation(operation: Operation) -> str:
    rows = [(f"`{each.name}`", "input", described(each)) for each in operation.inputs]
    rows += [(f"`{each.name}`", f"output: {each.kind}", described(each)) for each in operation.outputs]
    monte_carlo = " A Monte Carlo answer adds `trials`." if operation.standard_errors else ""
    return (
        f"### {operation.name}\n\n{operation.summary} Source: {operation.source}.{monte_carlo}\n\n"
        f"{operation.formula}\n\n{table(('Name', 'Role', 'Meaning'), rows)}"
    )


def sources_page() -> str:
    by_source: dict[str, list[CaseFile]] = {}
    for file in read_folders([BUNDLED], BUILT_IN):
        by_source.setdefault(file.source.short, []).append(file)
    counts = Counter({name: sum(len(file.cases) for file in files) for name, files in by_source.items()})
    rows = [(name, _citation(files[0]), counts[name]) for name, files in by_source.items()]
    blocks = [
        GENERATED,
        SOURCES_INTRODUCTION,
        table(("Source", "Publication", "Cases"), [*rows, ("All", "", counts.total())]),
    ]
    return "\n".join(blocks + [block for name, files in by_source.items() for block in _errata(name, files)])


def _citation(file: CaseFile) -> str:
    return file.source.citation + (f", doi:{file.source.doi}" if file.source.doi else "")


def _errata(name: str, files: Sequence[CaseFile]) -> list[str]:
    differing = [
        (f"`{each.case.id}`", each.output, each.printed, each.value, each.kind, each.reason)
        for each in discrepancies(case for file in files for case in file.cases)
    ]
    omitted = [(each.where, each.printed, each.reason) for file in files for each in file.omitted]
    blocks = [table(("Case", "Output", "Printed", "True", "Kind", "Reason"), differing)] if differing else []
    blocks += [table(("Not a case", "Printed", "Reason"), omitted)] if omitted else []
    return [f"## {name}\n", *blocks] if blocks else []


PAGES: dict[str, Callable[[], str]] = {
    "operations.md": operations_page,
    "fault-catalogue.md": lambda: GENERATED + "\n" + fault_docs.page(),
    "errata.md": sources_page,
    "../reference_cases/index.json": lambda: index_text(read_folders([BUNDLED], BUILT_IN)),
    "record.schema.json": lambda: json.dumps(record_schema(), indent=1) + "\n",
    "cases.schema.json": lambda: json.dumps(case_schema(BUILT_IN), indent=1) + "\n",
}

if __name__ == "__main__":
    for page, text in PAGES.items():
        (DOCS / page).write_text(text(), encoding="utf-8", newline="\n")
