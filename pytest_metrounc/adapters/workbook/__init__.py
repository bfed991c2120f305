"""A laboratory's own spreadsheet, recalculated for each case: `workbook:map.yaml`."""

from pytest_metrounc.adapters.interface import Adapter, Context
from pytest_metrounc.errors import UserError


def start(argument: str, context: Context) -> Adapter:
    from pytest_metrounc.adapters.workbook.adapter import WorkbookAdapter
    from pytest_metrounc.adapters.workbook.map_reader import read_map

    path = context.folder / argument
    if not argument.strip() or path.suffix.lower().startswith((".xls", ".ods")):
        raise UserError(
            "'workbook:' takes a map: a YAML file that names the workbook and its cells. "
            "Write workbook:map.yaml. 'metrounc init --workbook' drafts one."
        )
    return WorkbookAdapter(read_map(path.resolve(), context.operations), context)
