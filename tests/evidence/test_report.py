"""The report, read as a browser and a PDF reader show it."""

import os
import re
import subprocess
from html import unescape

import pytest

from pytest_metrounc.evidence import report
from pytest_metrounc.evidence.report.blocks import Chart
from pytest_metrounc.evidence.report.compose import compose
from pytest_metrounc.evidence.report.html import as_html
from pytest_metrounc.topics import BUILT_IN, CONVENTIONS
from tests import external
from tests.evidence.making import document, parsed, record, result, saved, unanswered, varied
from tests.support import metrounc

MARKUP = '</title></style><script>document.title="ran"</script><img src=x> <b>&amp; {{ 7 * 7 }}'
QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


def text_of(page):
    body = page.partition("<body>")[2]
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", body)).split())


def page_of(content):
    return as_html(content).decode("utf-8")


def front_of(content):
    return text_of(page_of(content).partition("</section>")[0])


def output_of(*command):
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8", timeout=120).stdout


def chromium(content, folder, *options):
    (page := folder / "report.html").write_bytes(as_html(parsed(content)))
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    flags = [*QUIET.split(), *as_root, f"--user-data-dir={folder / 'profile'}", *options]
    return output_of(external.program("chromium"), *flags, page.as_uri())


def printed(content, folder):
    chromium(content, folder, f"--print-to-pdf={folder / 'printed.pdf'}", "--no-pdf-header-footer")
    return pages_of(folder / "printed.pdf")


def as_pdf(content, folder):
    for name in ("reportlab", "matplotlib"):
        external.package(name)
    assert metrounc("report", saved(content, folder), "--pdf").exit_code == 0
    return pages_of(folder / "report.pdf")


def pages_of(pdf):
    text = output_of(external.program("pdftotext"), "-enc", "UTF-8", "-layout", pdf, "-")
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def full_of(text):
    """A record with this text wherever a user's text can stand."""
    results = [
        result(f"own/{text[:200]}", 2.0, hints=(text,), source=text, case={"inputs": {"model": text}}),
        unanswered("own/crash", "error", text, detail=text),
        *(result(f"own/accepted-{n}", 2.0, deviation=f"{n} {text}") for n in range(5)),
        *(
            unanswered(f"own/{how}-{n}", how, f"{n} {text}")
            for n in range(3)
            for how in ("unsupported", "not run")
        ),
        *(result(f"own/{name}", 2.0, operation=name, not_checked=("dof",)) for name in list(BUILT_IN)[:35]),
        *(result(f"{origin}/1", origin=origin) for origin in ("bundled", "generated", "invariant")),
    ]
    plan = {"name": text, "version": text, "notes": (text,), "files": {text: "0" * 64}, "deselected": (text,)}
    plan |= {"conventions": tuple(CONVENTIONS), "out_of_scope": list(BUILT_IN)[35:], "strict_left_out": 9}
    details = dict.fromkeys(("laboratory", "intended_use", "reason", "performed_by", "supersedes"), text)
    session = {"arguments": [text], "cut_short": text}
    options = {"narrowing": [text], "causes": {"type_a": text}, "suite": "0" * 64}
    return document(results, plan=plan, details=details, session=session, **options)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (record(result(), result("own/b")), "PASS The software gave the expected results, within"),
        (record(result(), result("own/b", 2.0)), "FAIL The software did not pass 1 of the 2 cases"),
        (
            record(result(), result("own/b", 2.0, deviation="Unused")),
            "other 1 as deviations: errors up to 100 %",
        ),
        (record(result(), unreported=["own/b"]), "INCOMPLETE No conclusion can be drawn"),
        (record(), "it is not a pass. No value was compared."),
    ],
)
def test_the_conclusion(content, words):
    assert words in front_of(content)
    assert "narrowed" not in front_of(content).lower()


def test_the_first_page_states_the_scope():
    front = front_of(parsed(varied()))
    for words in (
        "12 checked of 14 planned",
        "cut short: the run was interrupted",
        "Narrowed 1 case left out: -k own",
        "Unsupported 1 case: no weights",
        "Not run 1 case",
        "Outputs left out Eₙ score (Eₙ score of two independent results)",
        "Not offered 1 general calculation (1 more of Type A evaluation)",
        "Never used for two readings. (1 case; errors up to 100 % of the value; no bound)",
        "1 generated, with expected values from the harness's reference implementation",
        "Performed by Відділ якості Checked by Approved by",
        "It certifies nothing",
    ):
        assert words in front


def test_the_rest_follows_in_order_with_failures_first():
    text = text_of(page_of(parsed(varied())))
    cause = "Likely cause: the standard deviation divides by n."
    in_order = (
        "Error against limit",
        cause,
        "own/fail (fail), and 2 more of its kind",
        "standard uncertainty of the mean 1 1.25 +0.25 0.0001 0.6 a stated limit",
        "Related question inputs: {observations: [2, 6]}",
        "of the mean above 1 0.5",
        "s = √(Σ(x − mean)² / (n − 1))",
        "own/pass standard uncertainty of the mean 1 1.00001 0.1",
        "A paper, Table 1 own/pass: standard uncertainty of the mean 1.40 1 Erratum. Two digits are swapped.",
        "came from the seed 4711",
        "When to validate again",
    )
    places = [text.index(words) for words in in_order]
    assert places == sorted(places)
    assert text.count(cause) == 1


def test_no_mark_stands_on_the_wrong_side_of_the_limit():
    content = record(result(observed=1.0001), result("own/b", 1.00010001), unanswered("own/c", "error"))
    [chart] = [block for block in compose(content).body if isinstance(block, Chart)]
    at = {label.text: label.x for label in chart.labels}
    crosses = sorted({round((line.x1 + line.x2) / 2, 2) for line in chart.lines if line.tone == "fail"})
    [dot] = chart.dots
    assert at["10⁻²"] < dot.x < at["limit"] < crosses[0] < at["10²"] < crosses[1] == at["wrong"]


def test_users_text_stays_text_in_chromium(tmp_path):
    page = chromium(full_of(MARKUP), tmp_path, "--dump-dom")
    assert not re.search(r"<(script|img|b|link|iframe|a)\b|<title>ran", page)
    assert text_of(page).count(MARKUP) > 20


@pytest.mark.parametrize("on_paper", [printed, as_pdf])
@pytest.mark.parametrize(
    "content",
    [document([result()], details={"laboratory": "Ґрунт і Їжа"}), varied(), full_of("Ґрунт і Їжа " * 80)],
    ids=["passing", "failing", "crowded"],
)
@pytest.mark.exhaustive
def test_on_paper_the_first_page_is_whole_and_every_page_is_marked(tmp_path, on_paper, content):
    pages = on_paper(content, tmp_path)
    for words in (content["verdict"].upper(), content["settings"]["laboratory"][:11], "It certifies nothing"):
        assert words in pages[0]
    assert pages[1].startswith("Error against limit")
    for number, page in enumerate(pages, 1):
        assert content["digest"] in page
        assert f"Page {number} of {len(pages)}" in page


@pytest.mark.exhaustive
def test_the_pdf_takes_markup_strange_letters_and_endless_text(tmp_path):
    assert (
        "<font size=90>&amp; [U+6F22][U+202E]" in as_pdf(full_of("<font size=90>&amp; 漢\u202e"), tmp_path)[0]
    )
    (folder := tmp_path / "long").mkdir()
    endless = result(observed=2.0, deviation="W" * 9000, detail="x\n" * 9000, hints=("word " * 9000,))
    pages = as_pdf(document([endless]), folder)
    assert (len(pages) < 8, " ".join(pages).count("W…")) == (True, 3)


@pytest.mark.exhaustive
def test_a_large_run_makes_a_short_report_that_hides_no_failing_operation(tmp_path):
    results = [result(f"own/{n}", 1.0 + n % 2) for n in range(12_000)]
    content = document([*results, result("own/z", 2.0, operation="z_score")])
    page = page_of(parsed(content))
    assert (page.count("<h4"), "own/z (fail)" in page) == (2, True)
    assert "and 5,999 more of its kind" in page
    assert "lists 5,000 of them" in page
    assert len(as_pdf(content, tmp_path)) < 6


def test_the_command_renders_the_same_page_again_and_replaces_nothing_unasked(tmp_path):
    path, page = saved(varied(), tmp_path), tmp_path / "report.html"
    page.write_bytes(b"signed")
    assert "exists already" in metrounc("report", path).output
    assert "end the name in" in metrounc("report", path, "-o", path, "--force").output
    assert "end the name in .pdf" in metrounc("report", path, "-o", page, "--pdf", "--force").output
    assert page.read_bytes() == b"signed"
    assert metrounc("report", tmp_path, "--force").exit_code == 0
    assert page.read_bytes() == as_html(parsed(varied()))
    assert sorted(tmp_path.iterdir()) == [path, page]


def test_a_pdf_without_the_extra_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setattr(report, "find_spec", lambda name: None)
    run = metrounc("report", saved(varied(), tmp_path), "-o", tmp_path / "filed.pdf")
    assert (run.exit_code, "pip install reportlab" in run.output) == (2, True)
