"""`python -m pytest_metrounc` is the `metrounc` command, for where scripts are not on the PATH."""

from pathlib import Path

from pytest_metrounc.files.search_path import put_library_first

if __name__ == "__main__":
    put_library_first(Path.cwd())

    from pytest_metrounc.cli import main

    main(prog_name="metrounc")
