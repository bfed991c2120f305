"""The manual says what the product does."""

import doctest
import math
import re
from urllib.parse import unquote

import pytest

from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.cases.case import Case, Expected, Source
from pytest_metrounc.cases.reader import read_case_file, read_procedures
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.cli import main
from pytest_metrounc.procedures.drawing import draw
from pytest_metrounc.topics import BUILT_IN, all_faults
from tests.support import ROOT, bundled
from tools.docs import DOCS, PAGES

MANUAL = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
every_page = pytest.mark.parametrize("page", MANUAL, ids=lambda page: page.name)


def text(page):
    return page.read_text(encoding="utf-8")


@pytest.mark.parametrize("name", PAGES)
@pytest.mark.exhaustive
def test_generated_pages_are_current(name):
    current = text(DOCS / name) == PAGES[name]()
    assert current, "run: python -m tools.docs"


@every_page
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`(?!\])", "", text(page), flags=re.DOTALL)
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", prose):
        target = page.parent / unquote(file) if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", text(target), flags=re.MULTILINE)
            assert anchor in [re.sub(r"[^\w\- ]", "", each).lower().replace(" ", "-") for each in headings]


def test_the_readme_lists_every_page():
    assert [page.name for page in MANUAL[1:] if f"(docs/{page.name})" not in text(MANUAL[0])] == []


def test_the_readmes_counts_are_current():
    cases, operations, faults = re.search(
        r"Over ([\d,]+) cases of (\d+) operations.*over (\d+) \[cat", text(MANUAL[0]), re.DOTALL
    ).groups()
    assert int(operations) == len(BUILT_IN)
    assert (int(cases.replace(",", "")), int(faults)) == (
        len(bundled().cases) // 100 * 100,
        len(all_faults()) // 100 * 100,
    )


def test_every_option_and_command_is_documented(pytester):
    flags = set(re.findall(r"--metrounc[a-z-]*", pytester.runpytest_subprocess("--help").stdout.str()))
    assert flags == set(re.findall(r"--metrounc[a-z-]*", text(DOCS / "running.md")))
    assert [name for name in main.list_commands(None) if f"`{name}`" not in text(DOCS / "running.md")] == []


def test_the_case_files_in_the_manual_can_be_read(tmp_path):
    pages = [page for page in MANUAL if page.name != "contributing.md"]  # its operation is not built in
    blocks = [
        block for page in pages for block in re.findall(r"```yaml\n(.*?)```", text(page), flags=re.DOTALL)
    ]
    examples = [
        block for block in blocks if "format: 1" in block and re.search(r"\n(cases|procedures):", block)
    ]
    assert len(examples) >= 2
    for example in examples:
        (tmp_path / "example.yaml").write_text(example, encoding="utf-8")
        assert read_case_file(path := tmp_path / "example.yaml", BUILT_IN).cases or draw(
            read_procedures(path)[0]
        )


@pytest.mark.parametrize(
    "page", [page for page in MANUAL if "```python\n>>> " in text(page)], ids=lambda page: page.name
)
def test_the_python_sessions_in_the_manual_run(page):
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)


def test_the_worked_tolerance_is_what_the_judge_does():
    page = text(DOCS / "tolerances.md")
    limits = re.findall(r"^\| `(\w+)` \|.*\| ([\d.]+) \|$", page, flags=re.MULTILINE)
    answers = re.findall(r"^\| ([\d.]+) \|.*\| (\w+) \| (\w+) \| (\w+) \|$", page, flags=re.MULTILINE)
    assert (len(limits), len(answers)) == (3, 4)
    expect = {"u": Expected(math.sqrt(7) / 3)}
    case = Case("worked", BUILT_IN["type_a"], {"observations": [1, 2, 4]}, expect, Source("", ""))
    for u, *outcomes in answers:
        for (profile, limit), outcome in zip(limits, outcomes, strict=True):
            result = judge(case, Reply("answered", {"u": float(u)}), PROFILES[profile])
            assert (result.outcome, float(f"{result.comparisons[0].limit:.2g}")) == (outcome, float(limit))


def test_the_glossary_is_in_order():
    words = re.findall(r"^\| \[?([\w -]+?)(?:\]| \|)", text(DOCS / "glossary.md"), flags=re.MULTILINE)[1:]
    assert words
    assert words == sorted(words, key=str.lower)
