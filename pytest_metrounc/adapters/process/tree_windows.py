"""A process and all that it starts, on Windows.

They are held in a job object, which Windows ends when its handle closes, even if the harness is killed.
"""

import ctypes
import os
import subprocess
import sys
from ctypes import wintypes
from typing import Any

_CREATE_SUSPENDED = 0x4
_KILL_ON_JOB_CLOSE = 0x2000
_EXTENDED_LIMIT_INFORMATION = 9
_TERMINATE_SET_QUOTA_AND_RESUME = 0x1 | 0x100 | 0x800


class _BasicLimits(ctypes.Structure):
    _fields_ = (
        ("times", ctypes.c_int64 * 2),
        ("flags", wintypes.DWORD),
        ("working_set", ctypes.c_size_t * 2),
        ("processes", wintypes.DWORD),
        ("affinity", ctypes.c_size_t),
        ("classes", wintypes.DWORD * 2),
    )


class _Limits(ctypes.Structure):
    _fields_ = (("basic", _BasicLimits), ("io", ctypes.c_uint64 * 6), ("memory", ctypes.c_size_t * 4))


def _command_line(argv: list[str]) -> str:
    """Windows hands a batch file to cmd, which splits its path at a '&' unless it is quoted like this."""
    if not argv[0].lower().endswith((".bat", ".cmd")):
        return subprocess.list2cmdline(argv)
    cmd = os.environ.get("SYSTEMROOT", r"C:\Windows") + r"\System32\cmd.exe"
    return f'"{cmd}" /d /v:off /s /c ""{argv[0]}" {subprocess.list2cmdline(argv[1:])}"'


if sys.platform == "win32":
    _kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel.CreateJobObjectW.restype = _kernel.OpenProcess.restype = wintypes.HANDLE

    class Tree:
        def __init__(self, argv: list[str], **options: Any) -> None:
            # It starts suspended, so that it can start nothing before it is in the job.
            flags = _CREATE_SUSPENDED | subprocess.CREATE_NEW_PROCESS_GROUP
            self.process: subprocess.Popen[bytes] = subprocess.Popen(
                _command_line(argv), creationflags=flags, **options
            )
            self._job = wintypes.HANDLE(_kernel.CreateJobObjectW(None, None))
            limits = _Limits(_BasicLimits(flags=_KILL_ON_JOB_CLOSE))
            _kernel.SetInformationJobObject(
                self._job, _EXTENDED_LIMIT_INFORMATION, ctypes.byref(limits), ctypes.sizeof(limits)
            )
            handle = wintypes.HANDLE(
                _kernel.OpenProcess(_TERMINATE_SET_QUOTA_AND_RESUME, False, self.process.pid)
            )
            self._in_job = bool(_kernel.AssignProcessToJobObject(self._job, handle))
            status = ctypes.WinDLL("ntdll").NtResumeProcess(handle)
            _kernel.CloseHandle(handle)
            if status < 0:
                self.kill()
                raise OSError("Windows did not let it run")

        def kill(self) -> None:
            if self._in_job:
                _kernel.TerminateJobObject(self._job, 1)
            elif self.process.poll() is None:
                subprocess.run(["taskkill", "/F", "/T", "/PID", str(self.process.pid)], capture_output=True)
            _kernel.CloseHandle(self._job)
            self.process.kill()
            self.process.wait()
