"""metrounc serve"""

import os
from contextlib import closing, suppress
from pathlib import Path

import click

from pytest_metrounc.adapters import journal
from pytest_metrounc.adapters.interface import Context
from pytest_metrounc.adapters.process.server import serve_requests, take_standard_streams
from pytest_metrounc.adapters.specs import open_adapter
from pytest_metrounc.cli.selection import own_cases, with_procedures
from pytest_metrounc.errors import UserError


@click.command()
@click.argument("spec")
@own_cases
def serve(spec: str, own: tuple[Path, ...]) -> None:
    """Answer the process protocol for an implementation.

    This lets a Python tool be checked in an environment of its own. SPEC is as for 'metrounc check'. Whatever
    the tool prints goes to standard error.

    \b
      metrounc check "exec:other-env/bin/python -m pytest_metrounc serve gtc"
    """
    requests, replies = take_standard_streams()
    os.environ.pop(journal.FOLDER, None)  # it concerns the run's own SPECs
    registry = with_procedures(own)
    context = Context(registry.operations, Path.cwd())
    with closing(open_adapter(spec, context, registry.implementations)) as adapter:
        if not adapter.live:
            raise UserError(
                "holds fixed answers and cannot be served. Give it to 'metrounc check'.", place=spec
            )
        if requests.isatty():
            click.echo('Waiting for requests, one a line. Begin with {"protocol": 1}.', err=True)
        with suppress(BrokenPipeError), requests, replies:
            serve_requests(adapter, registry.operations, requests, replies)
