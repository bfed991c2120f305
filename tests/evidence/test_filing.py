import errno
import os
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from pathlib import Path

import pytest

from pytest_metrounc.errors import UserError
from pytest_metrounc.evidence.filing import file_record
from pytest_metrounc.evidence.reading import open_record
from tests.evidence.making import document, parsed, result, unanswered, varied


def test_what_is_filed_reads_back_whole(tmp_path):
    for content in (varied(), document([]), document([unanswered("own/a", "error", "lone \udc80 \\")])):
        opened = open_record(file_record(content, tmp_path).folder)
        assert (opened.record, opened.digest) == (parsed(content), content["digest"])


def test_runs_at_once_each_get_a_folder(tmp_path):
    contents = [document([result(observed=float(number))]) for number in range(8)]
    with ThreadPoolExecutor(8) as pool:
        folders = list(pool.map(lambda content: file_record(content, tmp_path).folder, contents))
    assert sorted(folders) == sorted(tmp_path.iterdir())
    assert [open_record(folder).digest for folder in folders] == [each["digest"] for each in contents]


@pytest.mark.parametrize(
    ("name", "version", "start"),
    [
        ("../../up", "../1", "up-1"),
        ("C:\\lab\\calc", "a/b", "C_lab_calc-a_b"),
        ("aux.1", "", "aux_1-unversioned"),
        ("..", "..", "software-unversioned"),
        ("Розрахунок", "1\0\n2", "Розрахунок-1_2"),
        ("я" * 200, "9" * 999, "я" * 30 + "-" + "9" * 60),
    ],
)
def test_a_name_cannot_steer_the_path(tmp_path, name, version, start):
    folder, _ = file_record(document([result()], plan={"name": name, "version": version}), tmp_path)
    assert folder == tmp_path / f"{start}-20260102T030405Z"
    assert open_record(folder).record.software.name == name


def test_a_full_disk_leaves_no_half_record(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(UserError, match="No space left"):
        file_record(document([result()]), tmp_path)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("refusals", [2, 100])
def test_a_folder_that_a_virus_scanner_locks_is_not_lost(tmp_path, monkeypatch, refusals):
    rename, tries = Path.rename, count(1)

    def locked(path, target):
        if next(tries) <= refusals:
            raise PermissionError(errno.EACCES, "Access is denied")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", locked)
    folder, _ = file_record(document([result()]), tmp_path)
    assert list(tmp_path.iterdir()) == [folder]
    assert open_record(folder).record.verdict == "pass"
