"""An operation's inputs and outputs in words."""

from pytest_metrounc.operations.contract import Input, Operation, Output

_SHAPES = {
    "numbers": "list",
    "table": "list of rows",
    "quantities": "list of quantities",
    "named_quantities": "mapping",
    "correlations": "list",
    "corrections": "mapping",
    "models": "list",
}


def described(part: Input | Output) -> str:
    if isinstance(part, Input):
        remarks = [_SHAPES.get(part.shape, ""), "optional" if part.optional else ""]
    else:
        remarks = [("", "list", "list of rows")[part.rank], "true or false" if part.kind == "verdict" else ""]
    remark = "; ".join(filter(None, [*remarks, ", ".join(part.choices)]))
    return f"{part.doc} ({remark})" if remark else part.doc


def signature(operation: Operation) -> list[str]:
    lines = []
    for title, parts in (("Inputs", operation.inputs), ("Outputs", operation.principal_outputs)):
        lines += [f"{title}:", *(f"  {part.name}: {described(part)}" for part in parts)]
    if operation.reports:
        lines.append(f"A pass needs {', '.join(operation.reports)}. Other outputs help to find a fault.")
    if further := [each.name for each in operation.outputs if each not in operation.principal_outputs]:
        lines.append(f"Each line of a budget also has u, c and contribution, as in {further[0]}.")
    return lines
