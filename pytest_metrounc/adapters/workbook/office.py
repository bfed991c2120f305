"""One headless LibreOffice with a copy of the workbook, in a folder that lasts no longer than it does."""

import hashlib
import secrets
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from pytest_metrounc.adapters.process.child import Child
from pytest_metrounc.adapters.workbook.engine import Engine, Part, request
from pytest_metrounc.adapters.workbook.finding import environment

_BRIDGE = Path(__file__).with_name("bridge.py")
_TIME_TO_STOP = 5.0
_SETTING = '<item oor:path="/org.openoffice.Office.{}"><prop oor:name="{}"><value>{}</value></prop></item>'
_SETTINGS = (
    ("Common/Security/Scripting", "DisableMacrosExecution", "true"),
    ("Calc/Content/Update", "Link", "1"),  # never
    ("Calc/Formula/Calculation", "UseThreadedCalculationForFormulaGroups", "false"),
    ("Common/Misc", "UseOpenCL", "false"),
)


class Office(Engine):
    name = "LibreOffice"

    def __init__(self, copy: bytes, suffix: str, programs: tuple[Path, str], timeout: float) -> None:
        """`copy` is kept, so that a restart checks the very same workbook."""
        super().__init__(timeout)
        self._copy, self._copy_name = copy, "workbook" + suffix
        self._program, self._python = programs
        self._cleanup = ExitStack()
        self.links = False

    def start(self) -> Child:
        return self._start("")

    def converted(self) -> tuple[bytes, list[str]]:
        """The workbook as xlsx, and its sheets' own names. Raises ChildFailure."""
        try:
            self._start("converted.xlsx")
            return (self._folder / "converted.xlsx").read_bytes(), list(self.sheets)
        finally:
            self.close()

    def close(self) -> None:
        self._cleanup.close()

    def _start(self, export: str) -> Child:
        """Afresh: one that was killed may have left its profile locked."""
        self.close()
        self.held.clear()
        folder = Path(self._cleanup.enter_context(TemporaryDirectory("", "metrounc-", None, True))).resolve()
        self._folder, profile, pipe = folder, folder / "profile", "metrounc" + secrets.token_hex(12)
        _write_profile(profile)
        (folder / self._copy_name).write_bytes(self._copy)
        self._cleanup.callback(_remove_pipes, pipe, profile.as_uri())
        private = environment() | dict.fromkeys(("TMPDIR", "TMP", "TEMP"), str(folder))
        child = Child([self._python, "-B", str(_BRIDGE)], cwd=folder, env=private)
        self._cleanup.callback(child.close, _TIME_TO_STOP)
        order = {
            "program": str(self._program),
            "profile": profile.as_uri(),
            "pipe": pipe,
            "workbook": (folder / self._copy_name).as_uri(),
            "export": export and (folder / export).as_uri(),
        }
        opened = request(child, order, self.time_to_start)
        self.version, self.links = opened["version"], opened["links"]
        self.sheets = {name: number for number, name in enumerate(opened["sheets"])}
        return child

    def _model(self, child: Child, part: Part) -> int:
        return 0


def _write_profile(profile: Path) -> None:
    items = "".join(_SETTING.format(*setting) for setting in _SETTINGS)
    (profile / "user").mkdir(parents=True)
    (profile / "user" / "registrymodifications.xcu").write_text(
        f'<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>',
        encoding="utf-8",
    )


def _remove_pipes(pipe: str, profile: str) -> None:
    """On Linux and macOS, a killed LibreOffice leaves our pipe, and one named after its profile."""
    code = hashlib.md5(profile.encode("utf-16-le"), usedforsecurity=False).digest()
    for name in (pipe, "SingleOfficeIPC_" + "".join(f"{byte:x}" for byte in code)):
        for folder in ("/tmp", "/var/tmp"):
            with suppress(OSError):
                for path in Path(folder).glob(f"OSL_PIPE_*_{name}"):
                    path.unlink()
