"""A folder for each topic, with its tests and two more implementations of its operations.

`oracle.py` works in exact fractions or mpmath and imports nothing from the package. A function is named after
its operation, takes the inputs by keyword, reads each float as the decimal that was written, and returns a
dict of outputs. `independent.py` is right software, as a laboratory would write it with NumPy and SciPy.
`limits.py`, if any, has the topic's rules for scales, floors and ranges: see `tools/derivation.py`.

`traits.py`, if any, has mappings by operation. Names of inputs have spaces between them.

- `SIGNED`: the inputs that may be negative.
- `OTHER_FORMS`: valid inputs in other forms than the contract's example.
- `OWN_TESTS`: why the common tests of bad input do not suit it.
- `ALWAYS_DRAWN`: optional inputs that the recipe always gives.
- `FEW_INPUTS`: how many of 20 drawn cases must differ, where that is fewer than 18.
"""

from functools import cache
from importlib import import_module
from pathlib import Path

FOLDER = Path(__file__).parent


def functions(kind):
    """What every topic's `oracle` or `independent` module defines, by name."""
    modules = [import_module(f"{__name__}.{path.parent.name}.{kind}") for path in FOLDER.glob(f"*/{kind}.py")]
    return {
        name: function
        for module in modules
        for name, function in vars(module).items()
        if getattr(function, "__module__", None) == module.__name__ and not name.startswith("_")
    }


@cache
def trait(kind):
    modules = [
        import_module(f"{__name__}.{path.parent.name}.traits") for path in sorted(FOLDER.glob("*/traits.py"))
    ]
    return {name: value for module in modules for name, value in getattr(module, kind, {}).items()}
