"""A laboratory's written method: its language, its calculation, drawing its cases and explaining a failure.

The modules here import the reference, so other parts import them only where a procedure is met.
"""

from pathlib import Path

SHIPPED = {path.stem: path for path in sorted(Path(__file__).with_name("shipped").glob("*.yaml"))}
"""The procedures to start from."""
