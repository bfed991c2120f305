"""Points on a line are judged against its slope, or the unit where it is level."""

SCALES = dict.fromkeys(("line_fit", "type_a_trend"), lambda case: abs(case.true["slope"]) or 1)
