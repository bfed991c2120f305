"""Text that crosses to or from a process which does not use Unicode."""

import sys

import pytest

from pytest_metrounc.files import text
from tests.adapters.process.support import ask, mock, started
from tests.external import program
from tests.support import metrounc


def complaint(folder, data):
    with started(mock(folder, f"os.write(2, {data!r}); os._exit(1)"), folder) as adapter:
        return ask(adapter, x=-1).detail.splitlines()[1:]


@pytest.mark.parametrize(
    ("words", "pages"), [("Größe ungültig", ("cp1252", "cp850")), ("Файл не найден", ("cp1251", "cp866"))]
)
def test_standard_error_is_read_in_either_code_page(tmp_path, monkeypatch, words, pages):
    monkeypatch.setattr(text, "_code_pages", lambda: pages)
    assert complaint(tmp_path, b"\n".join(words.encode(page) for page in ("utf-8", *pages))) == [words] * 3


def test_the_systems_own_code_pages_are_tried(tmp_path):
    pages = ("mbcs", "oem") if sys.platform == "win32" else ("utf-8",)
    assert complaint(tmp_path, b"\n".join("Größe".encode(page) for page in pages)) == ["Größe"] * len(pages)


def test_a_letter_that_is_cut_in_two_spoils_no_line(tmp_path):
    assert complaint(tmp_path, ("ж" * 3000 + "!").encode()) == ["ж" * 1999 + "!"]


def test_matlab_gets_names_that_it_allows(tmp_path, monkeypatch):
    """On Octave, with the branch for MATLAB switched on."""
    program("octave-cli")
    monkeypatch.chdir(tmp_path)
    assert metrounc("init", "--language=matlab", "propagate").exit_code == 0
    source = (tmp_path / "adapter.m").read_text(encoding="utf-8")
    echo = "refuse(strjoin([{in.model}, fieldnames(in.inputs)', {in.correlations{1}.first}], '|'));"
    source = source.replace("unsupported('not written yet');", echo).replace("if ~octave", "if true")
    (tmp_path / "adapter.m").write_text(source.replace("continue", "fflush(stdout); continue"), "utf-8")
    with started("exec:octave-cli --quiet --no-history --eval adapter", tmp_path) as adapter:
        unfit, renamed = (
            ask(
                adapter,
                "propagate",
                model=f"a * {name}",
                inputs={"a": {"u": 1}, name: {"u": 2}},
                correlations=[{"first": name, "second": "a", "r": 0.5}],
            )
            for name in ("_t", "Δt")
        )
    assert (unfit.status, unfit.message) == ("unsupported", '"_t" is no field name in MATLAB')
    assert renamed.message == "a * u0394t|a|u0394t|u0394t"
