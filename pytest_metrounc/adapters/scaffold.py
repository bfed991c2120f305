"""The text of a new adapter, and the SPEC that runs it."""

import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pytest_metrounc.adapters.process.command import joined
from pytest_metrounc.errors import UserError
from pytest_metrounc.operations import Input, Operation, Operations
from pytest_metrounc.operations.signatures import signature
from pytest_metrounc.reference._parser import FUNCTIONS


@dataclass(frozen=True)
class Language:
    suffixes: tuple[str, ...]
    command: tuple[str, ...] = ()
    remark: str = ""
    template: str = "adapter"

    def fits(self, path: Path) -> bool:
        return path.suffix.lower() in map(str.lower, self.suffixes)


LANGUAGES = {
    "python": Language((".py",)),
    "standalone": Language(
        (".py",),
        ("python", "{file}"),
        "In that command, replace python with the path of the Python that has your software.",
        template="standalone",
    ),
    "javascript": Language((".js", ".mjs", ".cjs"), ("node", "{file}")),
    "r": Language((".R",), ("Rscript", "{file}"), 'It needs jsonlite: in R, install.packages("jsonlite").'),
    "octave": Language((".m",), ("octave-cli", "--quiet", "--no-history", "--eval", "{call}")),
    "matlab": Language(
        (".m",),
        ("matlab", "-batch", "{call}"),
        "This adapter is tested on Octave only, not on MATLAB.",
    ),
}


def spec_for(name: str, path: Path) -> str:
    language = LANGUAGES[name]
    if not language.fits(path):
        raise UserError(
            f"the name of an adapter in {name} ends in {language.suffixes[0]}. Choose another --output.",
            place=path,
        )
    if "{call}" in language.command and not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*\.m", path.name):
        raise UserError(
            "the file's name is also its function's: a letter, then letters, digits or _. "
            "Choose another --output.",
            place=path,
        )
    file = f"./{path}" if str(path).startswith("-") else str(path)
    folder = str(path.parent).replace("'", "''")
    call = path.stem if folder == "." else f"cd('{folder}'); {path.stem}"
    words = [word.format(file=file, call=call) for word in language.command]
    return f"exec:{joined(words)}" if words else file


def adapter_text(language: str, chosen: Sequence[Operation], known: Operations, stem: str) -> str:
    import jinja2

    templates = jinja2.Environment(  # Jinja's usual braces are syntax in these languages
        block_start_string="<%",
        block_end_string="%>",
        variable_start_string="«",
        variable_end_string="»",
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        undefined=jinja2.StrictUndefined,
        keep_trailing_newline=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    names = {operation.name for operation in chosen}
    form = LANGUAGES[language]
    return templates.get_template(f"{form.template}{form.suffixes[0]}.jinja").render(
        operations=chosen,
        example="type_a" in names,
        name="example-not-your-software" if "type_a" in names else "my-software",
        note="type_a is the example that metrounc init wrote: it says nothing about your software.",
        conventions={each.name: each for operation in chosen for each in operation.conventions}.values(),
        ranked=[(each, output) for each in known.values() for output in each.outputs if output.rank],
        needs={need for operation in chosen for need in map(_help_with, operation.inputs) if need},
        functions=FUNCTIONS,
        stem=stem,
        comment=_comment,
        outputs=lambda operation: operation.reports or tuple(operation.output),
        parameters=_parameters,
    )


def _help_with(given: Input) -> str | None:
    if given.shape == "models" or (given.name, given.shape, given.choices) == ("model", "text", ()):
        return "model"
    if given.shape in ("quantities", "named_quantities", "corrections"):
        return "quantity"
    return "correlations" if given.shape == "correlations" else None


def _comment(operation: Operation, mark: str) -> str:
    paragraphs = [
        operation.summary,
        "",
        *([operation.formula, ""] if operation.formula else []),
        *signature(operation),
    ]
    lines = [
        line
        for each in paragraphs
        for line in textwrap.wrap(each, 100, subsequent_indent="    " * each.startswith(" ")) or [""]
    ]
    return "\n".join((mark + line).rstrip() for line in lines)


def _parameters(operation: Operation, default: str) -> str:
    optional = (each.name + default for each in operation.inputs if each.optional)
    return ", ".join([*operation.required, *optional])
