"""What is known of a workbook from its file: its formulas, their graph, and the faults that they may hold."""
