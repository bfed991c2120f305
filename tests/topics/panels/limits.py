"""Experts who agree are judged against one point of their scale."""

SCALES = dict.fromkeys(("expert_deviation", "panel_uncertainty"), lambda case: 1)
