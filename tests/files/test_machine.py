import os

import pytest

from paronyms.files import machine

VERSION_1 = "4:memory:/jobs/7\n2:cpu,cpuacct:/jobs/7\n1:name=systemd:/\n"
PERIOD = {"cpu/cpu.cfs_period_us": "100000"}


@pytest.mark.parametrize(
    ("own", "files", "room"),
    [
        ("", {}, (16, 9e10)),
        ("0::/", {"cpu.max": "max 100000", "memory.max": "max"}, (16, 9e10)),
        ("0::/", {"cpu.max": "250000 100000", "memory.max": "4000000000"}, (3, 4e9)),
        ("0::/a/b", {"a/cpu.max": "50000 100000", "a/b/cpu.max": "max 100000", "a/b/memory.max": "5"}, (1, 5)),
        (VERSION_1, PERIOD | {"cpu/cpu.cfs_quota_us": "-1", "memory/memory.limit_in_bytes": f"{2**63}"}, (16, 9e10)),
        (VERSION_1, PERIOD | {"cpu/cpu.cfs_quota_us": "200000", "memory/jobs/memory.limit_in_bytes": "7"}, (2, 7)),
        (VERSION_1, {"cpu/jobs/7/cpu.cfs_quota_us": "4000", "cpu/jobs/7/cpu.cfs_period_us": "1000"}, (4, 9e10)),
    ],
)
def test_the_limits_of_control_groups_count(monkeypatch, tmp_path, own, files, room):
    for name, content in (files | {"own": own}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content)
    monkeypatch.setattr(machine, "_CONTROL_GROUPS", tmp_path)
    monkeypatch.setattr(machine, "_OWN_GROUPS", tmp_path / "own")
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(16), raising=False)
    monkeypatch.setattr(os, "sysconf", lambda _: 300_000)
    assert (machine.cores(), machine.memory()) == room
