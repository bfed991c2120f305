"""Limits on what is read. Each is far above real use, and bounds the time and memory that a file can cost."""

MAX_FILE_BYTES = 32 * 2**20
MAX_VALUES = 3_000_000
"""Values in one file, counting each again wherever an alias or a table row repeats it."""
MAX_NESTING = 32
MAX_ALIASES = 100_000
MAX_TEXT = 100_000
"""Characters in one value."""
MAX_NUMBER_TEXT = 400
MAX_TABLE_CELLS = 1_000_000
"""Cells in one matrix or table of a case."""
MAX_REPLY_BYTES = 16 * 2**20
MAX_REPLY_CONTAINERS = 500_000
"""Lists, objects and keys in one reply: each takes many times the memory of its text."""
MAX_SHEET_CELLS = 1_000_000
"""Cells in a CSV file, or XML elements in an xlsx file, where a cell takes two or three."""
MAX_UNPACKED_BYTES = 64 * 2**20
"""What an xlsx file unpacks to."""
MAX_TITLE_ROWS = 200
"""Rows with text above a table's header."""
MAX_RANGE_CELLS = 100_000
"""Cells in one range of a workbook map."""
