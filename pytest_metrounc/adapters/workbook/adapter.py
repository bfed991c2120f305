"""The adapter that puts each case into a copy of the workbook."""

from pytest_metrounc.adapters.interface import Adapter, Identity, Question, Reply
from pytest_metrounc.adapters.process.child import Child, ChildFailure
from pytest_metrounc.adapters.process.supervisor import Supervisor
from pytest_metrounc.adapters.workbook.map import WorkbookMap
from pytest_metrounc.adapters.workbook.office import Office, request
from pytest_metrounc.adapters.workbook.reading import reply_from
from pytest_metrounc.adapters.workbook.survey import references, surveyed
from pytest_metrounc.adapters.workbook.writing import blocks
from pytest_metrounc.errors import Unsupported, UserError
from pytest_metrounc.files.nodes import within
from pytest_metrounc.files.text import shown

_WARNINGS = {
    "links": "the workbook links to other files. They were not read: the values stored in it were used.",
    "iterates": "the workbook allows circular references, so a result may depend on the case before it.",
}


class WorkbookAdapter(Adapter):
    kind = "workbook"
    convention_line = "conventions: [{}]"

    def __init__(self, mapped: WorkbookMap, timeout: float) -> None:
        self._layouts, self._timeout = mapped.layouts, timeout
        layouts = list(mapped.layouts.values())
        self._office = office = Office(mapped.workbook, list(references(layouts).values()), timeout)
        try:
            self._supervisor = Supervisor(self._first_start(mapped), office.start, "LibreOffice")
            with within(mapped.path):
                self._areas = surveyed(layouts, office.opened)
        except BaseException:
            office.close()
            raise
        self.identity = Identity(
            mapped.name,
            mapped.version,
            {name: tuple(layout.inputs) for name, layout in mapped.layouts.items()},
            mapped.conventions,
            (mapped.path, mapped.workbook),
            (f"LibreOffice {office.opened['version']}, not Excel, did the calculation, with macros off.",),
            tuple(warning for fact, warning in _WARNINGS.items() if office.opened[fact]),
        )

    def answer(self, question: Question) -> Reply:
        layout = self._layouts[question.operation.name]
        try:
            write = blocks(layout, question.inputs, self._areas)
        except Unsupported as reason:
            return Reply("unsupported", message=str(reason))
        case = {"write": write, "read": [self._areas[slot].number for slot in layout.read]}

        def ask(child: Child) -> Reply:
            cells = dict(zip(layout.read, request(child, case, self._timeout)["cells"], strict=True))
            return reply_from(question.operation, layout, self._areas, cells)

        return self._supervisor.attempt(ask)

    def close(self) -> None:
        self._office.close()

    def _first_start(self, mapped: WorkbookMap) -> Child:
        try:
            return self._office.start()
        except ChildFailure as failure:
            raise UserError(
                f"LibreOffice {failure}. Check that LibreOffice Calc is installed and can open the workbook."
                f"\n{failure.detail}".rstrip(),
                place=shown(mapped.workbook),
            ) from None
