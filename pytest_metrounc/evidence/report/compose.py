"""The order of a report."""

from pytest_metrounc.evidence.findings import Findings
from pytest_metrounc.evidence.record import Record
from pytest_metrounc.evidence.report import background, front, results, scope, workbook
from pytest_metrounc.evidence.report.blocks import Block, Report
from pytest_metrounc.evidence.report.chart import error_chart
from pytest_metrounc.evidence.text import clipped


def compose(record: Record) -> Report:
    found = Findings(record)
    body = [
        *(workbook.workbook(record.workbook) if record.workbook else ()),
        *error_chart(found),
        *results.failures(found),
        *_procedures(record),
        *results.by_operation(found),
        *background.calculations(found),
        *results.passes(found),
        *scope.in_full(found),
        *background.errata(found),
        *background.method(found),
        *background.validating_again(),
        *background.identification(record),
    ]
    title = f"Validation record: {clipped(record.software.title, 120)}"
    return Report(title, f"Record SHA-256 {record.digest}", list(front.first_page(found)), body)


def _procedures(record: Record) -> list[Block]:
    if not record.procedures:
        return []
    from pytest_metrounc.evidence.report.procedures import procedures  # imports the reference

    return list(procedures(record))
