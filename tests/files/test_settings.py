import pytest

from pytest_metrounc.evidence.laboratory import cut_by_comments


@pytest.mark.parametrize(
    ("line", "lost"),
    [
        ("laboratory: Torque lab #2", "#2"),
        ("laboratory: Torque lab # 2", "# 2"),
        ("Reason: Work order\n  number  #17, urgent", "#17, urgent"),
        ("supersedes: #41", "#41"),
        ('laboratory: "Torque lab #2"', None),
        ('laboratory: "Torque lab" #2', None),
        ("laboratory: C# team", None),
        ("laboratory: Torque lab    # as on the certificate", None),
        ("laboratory: # fill this in", None),
        ("laboratory: >\n  Torque lab #2", None),
        ("laboratory: Torque lab\n#2", None),
    ],
)
def test_a_value_that_a_comment_cuts_short_is_warned_of(tmp_path, line, lost):
    (tmp_path / "lab.yaml").write_text(f"format: 1 # of the file\n{line}\n", encoding="utf-8")
    warnings = list(cut_by_comments(tmp_path / "lab.yaml"))
    assert [f"'{lost}' is a comment" in each for each in warnings] == [True] * bool(lost)
