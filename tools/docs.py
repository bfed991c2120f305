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

An operation is one standard calculation with named inputs and outputs. For example, `type_a` takes the input
`observations`, such as 1, 2 and 4. It gives the outputs `u`, `mean`, `s` and `dof`.

The first output of an operation is its main one. If your software gives a single number, it is taken for that
output. Each output has a kind, which decides its [limit](tolerances.md#one-part-of-what). The names never
change.

In every operation, `u` is a standard uncertainty and `expanded` is an expanded one. `p` is a two-sided
coverage probability, written as a fraction: 0.95, not 95. [Models](models.md) explains the inputs `model`,
`correlations` and `corrections`.

## Quantities

Some inputs are quantities, such as `{distribution: rectangular, half_width: 0.5}`. A quantity has a
distribution and a width:

| Distribution | Width |
|---|---|
| `normal` | `u` |
| `student_t` | `u`, which is the scale s/√n. This enters u_c, and is less than the standard deviation |
| `rectangular`, `triangular`, `arcsine` | `half_width` |
| `trapezoidal` | `half_width`, and `beta`, the top divided by the base |
| `curvilinear_trapezoid` | `half_width`, and `d`, how far each limit may be out |

It may also have a `value` (0 by default), `dof` (infinite) and a `sensitivity` (1).

## Topics

The operations are grouped by topic, and by the kind of laboratory that uses them. `metrounc list --topics`
shows the groups. To write an adapter for a whole group, run `metrounc init topic:calibration` or
`metrounc init laboratory:testing`, for example.
"""

CONVENTIONS_INTRODUCTION = """## Conventions

Some software cuts 8.7 degrees of freedom down to 8. That is a legitimate choice, which we call a convention.
It passes only if you declare it by name, here `truncated_dof`, in your adapter, map or answer sheet. If you
have not, the case fails and the message gives the line to add. [Tolerances](tolerances.md#conventions) says
how such an answer is judged.
"""

SOURCES_INTRODUCTION = """# Sources and errata

A publication may print 1.75 where its own inputs give 1.69. The case then expects 1.69, and keeps 1.75 beside
it as the printed figure. So software that repeats a misprint fails. This page lists the sources of the
bundled cases, and then every printed figure that differs from the true value. `metrounc errata` prints the
same differences.

No true value is copied from a source. Each comes from the oracle, which calculates in exact fractions or with
very many digits (mpmath). It shares no code with the reference implementation, and a test derives each value
again.

## What we have seen of the sources

- **A source marked "second-hand" is one that we have not seen.** Its figures come from transcriptions by
  others. If one differs from the true value, the slip may be the transcriber's. Look at the publication
  before you quote it.
- We read the papers as text that a program had extracted. So a misprint may come from the extraction.
- A paper may take a formula from another work, such as Blair and Lacy, Castrup or ISO 5725-6. We credit that
  work, but consulted only the paper.
- Each difference has a [kind](cases.md#an-expected-output), and only an erratum is a mistake. The kinds are
  model-labelled: a language model assigned them, and no person has checked them.
- Where a source leaves a point open, we chose one reading. Those cases have the tag `interpretation`, and a
  failure says so. To leave them out, add `-k "not interpretation"` to the check.

## The sources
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
