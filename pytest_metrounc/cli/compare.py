"""metrounc compare"""

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pytest_metrounc.cases.inputs import read_quantities
from pytest_metrounc.checking.messages import columns
from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.nodes import Node, within
from pytest_metrounc.files.text import shown
from pytest_metrounc.files.yaml_tree import read_yaml
from pytest_metrounc.reference._coverage import AccuracyError
from pytest_metrounc.reference._coverage.budget import summand
from pytest_metrounc.reference._validate import InvalidInput

if TYPE_CHECKING:  # 'metrounc --help' loads this module, and must not wait for SciPy
    from pytest_metrounc.reference._coverage.comparison import Comparison

_DEFAULT_P = 0.95
# A comma that no `name=` follows is a decimal comma.
_SEPARATOR = re.compile(r":|,(?=\s*\w+=)")


@click.command()
@click.argument("budget", nargs=-1, required=True, metavar="FILE | COMPONENT...")
@click.option(
    "--p", "p_text", metavar="P", help=f"Coverage probability. Default: the file's, or {_DEFAULT_P}."
)
@click.option(
    "--plot",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Draw the densities into a .png, .svg or .pdf file.",
)
def compare(budget: tuple[str, ...], p_text: str | None, plot: Path | None) -> None:
    """Compare every method's coverage factor with the exact one.

    The budget is a YAML file with 'components' and, if you wish, 'p'; or one argument for each component.

    \b
    Examples:
      metrounc compare budget.yaml --plot budget.png
      metrounc compare rectangular:half_width=1 student_t:u=0.5:dof=4 --p 0.99
    """
    from pytest_metrounc.reference._coverage.comparison import Comparison

    path = _file_among(budget)
    components, p = _from_file(path) if path else ([_component(each) for each in budget], _DEFAULT_P)
    try:
        comparison = Comparison(components, p if p_text is None else Node(p_text, 0).number("--p"))
    except (InvalidInput, AccuracyError) as error:
        raise UserError(str(error), place=path and shown(path)) from None
    click.echo("\n".join(_report(comparison)))
    if plot:
        from pytest_metrounc.cli.densities import draw

        draw(comparison, plot)
        click.echo(f"\nWrote {plot}")


def _file_among(arguments: tuple[str, ...]) -> Path | None:
    files = [each for each in arguments if each.lower().endswith((".yaml", ".yml")) or os.path.isfile(each)]  # noqa: PTH113
    if files and len(arguments) > 1:
        raise UserError("a budget file stands alone. Put every component into it.", place=files[0])
    return Path(files[0]) if files else None


def _from_file(path: Path) -> tuple[list[dict[str, Any]], float]:
    root = read_yaml(path)
    with within(path):
        fields = root.fields("a budget", ("components", "p"), ("components",))
        nodes = fields["components"].items("components")
        return [_checked(node) for node in nodes], fields["p"].number("p") if "p" in fields else _DEFAULT_P


def _component(argument: str) -> dict[str, Any]:
    distribution, *settings = _SEPARATOR.split(argument)
    fields = {"distribution": Node(distribution, 0)}
    try:
        for name, equals, value in (setting.strip().partition("=") for setting in settings):
            if not equals or name in fields:
                raise UserError("give each setting once, as name=value, such as student_t:u=0.5:dof=4.")
            fields[name] = Node(value, 0)
        return _checked(Node(fields, 0))
    except UserError as error:
        raise UserError(str(error), place=quoted(argument)) from None


def _checked(node: Node) -> dict[str, Any]:
    """Read one component, and refuse it here, where its line is known."""
    (component,) = read_quantities(Node([node], node.line), "the budget")
    try:
        summand("component", component)
    except InvalidInput as error:
        raise node.problem(str(error)) from None
    return component


def _report(comparison: "Comparison") -> list[str]:
    exact = comparison.exact
    rows, reasons = [("method", "k", "error", "true coverage")], []
    for name, answer in comparison.answers().items():
        if isinstance(answer, str):
            reasons.append((name, f"not applicable: {answer}"))
        else:
            error = round(100 * (answer.k / exact.k - 1), 3) + 0.0
            rows.append((name, f"{answer.k:#.7g}", f"{error:+.3f} %", f"{100 * answer.coverage:.4f} %"))
    return [
        f"p = {comparison.p}   u_c = {exact.u_c:.7g}   expanded = {exact.expanded:.7g}   "
        f"effective dof = {comparison.dof:.4g}",
        "",
        *columns(rows, right=[1, 2, 3]),
        *(["", *columns(reasons)] if reasons else []),
    ]
