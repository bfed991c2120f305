"""The `metrounc` command. Each subcommand's module is imported only when it is used."""

import io
import sys
from importlib import import_module
from typing import Any

import click

from pytest_metrounc import __version__
from pytest_metrounc.errors import UserError

# Each command, with the module that defines it.
_COMMANDS = {
    "init": "init",
    "check": "check",
    "inspect": "inspect",
    "calculate": "calculate",
    "list": "browse",
    "show": "browse",
    "errata": "browse",
    "lint": "lint",
    "schema": "lint",
    "sheet": "sheet",
    "serve": "serve",
    "report": "records",
    "verify": "records",
    "diff": "records",
    "faults": "faults",
    "compare": "compare",
}


class _BadInput(click.ClickException):
    exit_code = 2


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        members = vars(import_module(f"{__name__}.{_COMMANDS[cmd_name]}")).values()
        return next(each for each in members if isinstance(each, click.Command) and each.name == cmd_name)

    def main(self, *arguments: Any, **keywords: Any) -> Any:
        """On Windows, Click would expand * and %NAME% in our own patterns and SPECs."""
        keywords["windows_expand_args"] = False
        return super().main(*arguments, **keywords)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except UserError as error:
            raise _BadInput(str(error)) from None


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, prog_name="pytest-metrounc")
def main() -> None:
    """Check measurement-uncertainty software against reference cases, and keep the evidence.

    Begin with 'metrounc init --procedure weight' for a whole calibration, or 'metrounc init type_a' for one
    calculation. Put your own code into the adapter that it writes, then run 'metrounc check adapter.py'.
    """
    if isinstance(sys.stdout, io.TextIOWrapper):  # a Windows code page lacks many letters of the formulas
        sys.stdout.reconfigure(errors="backslashreplace")
