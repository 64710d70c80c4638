"""The cores and the memory that this process may use, within a container's limits too."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

_CONTROL_GROUPS = Path("/sys/fs/cgroup")
_OWN_GROUPS = Path("/proc/self/cgroup")


def cores() -> int:
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    for group in _groups("cpu"):
        limit = _numbers(group / "cpu.max") or _numbers(group / "cpu.cfs_quota_us", group / "cpu.cfs_period_us")
        if len(limit) == 2 and min(limit) > 0:
            quota, period = limit
            count = min(count, -(-quota // period))
    return count


def memory() -> int:
    """Count the bytes. Windows is taken to have 8 GB."""
    size = 8_000_000_000
    if sys.platform != "win32":
        size = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    for group in _groups("memory"):
        size = min([size, *_numbers(group / "memory.max"), *_numbers(group / "memory.limit_in_bytes")])
    return size


def _groups(controller: str) -> Iterator[Path]:
    """Give the folders of the control groups that bind this process: its own and those above, in versions 2 and 1."""
    paths = {"": "/", controller: "/"}
    with suppress(OSError, ValueError):
        for line in _OWN_GROUPS.read_text().splitlines():
            _, controllers, path = line.split(":", 2)
            paths |= {name: path for name in controllers.split(",") if name in paths}
    for name, path in paths.items():
        own = PurePosixPath(path.lstrip("/"))
        yield from (_CONTROL_GROUPS / name / group for group in (own, *own.parents))


def _numbers(*paths: Path) -> list[int]:
    """Read the numbers in some files. There are none if a file is missing or says "max"."""
    with suppress(OSError, ValueError):
        return [int(field) for path in paths for field in path.read_text().split()]
    return []
