"""metrounc check"""

import gc
import re
from typing import Any

import click


class _Witness:
    """A pytest plugin that learns the verdict. pytest also exits with 0 where there is none."""

    passed = False

    def pytest_unconfigure(self, config: Any) -> None:
        if reporter := config.pluginmanager.get_plugin("metrounc-reporter"):
            self.passed = reporter.passed


class _Thrift:
    """A pytest plugin that spares work which only Python tests need, since the process is ours."""

    def pytest_sessionstart(self, session: Any) -> None:
        manager = session.config.pluginmanager
        if plugin := manager.get_plugin("hypothesispytest"):  # its summary would import all of Hypothesis
            manager.unregister(plugin)

    def pytest_sessionfinish(self) -> None:
        gc.freeze()  # or pytest searches every case for garbage, several times


@click.command(context_settings={"ignore_unknown_options": True, "allow_interspersed_args": True})
@click.argument("spec")
@click.argument("pytest_arguments", nargs=-1, type=click.UNPROCESSED)
def check(spec: str, pytest_arguments: tuple[str, ...]) -> None:
    """Check an implementation against the cases.

    Runs the bundled cases and any *.metrounc.yaml under the current folder, and none of your other tests.
    The exit status is 0 only for a pass. Python software runs in a process of its own, so a crash or a hang
    costs one case; add --pdb to debug it.

    \b
    SPEC is one of:
      reference           the reference implementation
      gtc, suncal, ...    a built-in or registered adapter
      lab.py              a Python adapter; also module or module:object
      "exec:COMMAND"      a process in any language
      workbook:map.yaml   a spreadsheet
      answers:sheet.csv   answers typed in from a closed program

    \b
    Further arguments go to pytest, such as:
      --metrounc-profile=NAME      standard (default), reporting or strict
      --metrounc-select=GLOB       only the cases whose id, operation, topic or tag matches
      --metrounc-deviations=FILE   accepted deviations
      --metrounc-evidence=DIR      write a record and a report
      --metrounc-generate=N        add N fresh cases for each operation
      --metrounc-timeout=SECONDS   the time for each answer (default: 60)
      --metrounc-strength          count the faults that the run would catch in a workbook
      -v                           show every failure, not each kind once
    """
    import pytest

    from pytest_metrounc.plugin import OPTIONS

    if spec.startswith("-"):
        raise click.UsageError(f"SPEC comes first, before {spec}: metrounc check SPEC {spec}")
    given = [re.sub(r"^--timeout(?==|$)", "--metrounc-timeout", argument) for argument in pytest_arguments]
    for flag in (argument.partition("=")[0] for argument in given):
        if flag.startswith("--") and f"metrounc_{flag[2:].replace('-', '_')}" in OPTIONS:
            raise click.UsageError(f"Write --metrounc-{flag[2:]}, not {flag}.")
    # A project's testpaths say where its own tests lie, and would hide case files elsewhere.
    # pytest would compile our own modules anew, in each run where their folder cannot be written to.
    arguments = [f"--metrounc={spec}", "--metrounc-only", "--override-ini=testpaths=", "--assert=plain"]
    gc.set_threshold(100_000)  # nearly all that a run makes lives to its end
    status = pytest.main([*arguments, *given], [witness := _Witness(), _Thrift()])
    if status == pytest.ExitCode.OK and not witness.passed:
        click.echo("No case was run, so this is not a pass.", err=True)
        status = pytest.ExitCode.NO_TESTS_COLLECTED
    raise SystemExit(int(status))
