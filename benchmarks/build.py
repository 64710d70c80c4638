"""The time and memory of compiling all three languages. Linux only: the memory is read from /proc."""

import resource
import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from common import PARONYMS, arguments, print_table


def resident_megabytes(process: int) -> float:
    """Of a process with all its descendants."""
    with suppress(OSError):
        pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
        children = (child for task in Path(f"/proc/{process}/task").iterdir() for child in _children(task))
        return pages * resource.getpagesize() / 1e6 + sum(map(resident_megabytes, children))
    return 0


def _children(task: Path) -> list[int]:
    return list(map(int, (task / "children").read_text().split()))


def main() -> None:
    built = arguments(__doc__).parse_args().dictionaries
    with tempfile.TemporaryDirectory() as folder:
        start, peak = time.perf_counter(), 0.0
        build = subprocess.Popen(
            [PARONYMS, "build", "-o", folder], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        while build.poll() is None:
            peak = max(peak, resident_megabytes(build.pid))
            time.sleep(0.1)
        seconds, usage = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
        assert build.returncode == 0
        files = sorted(Path(folder).iterdir())
        sizes = ", ".join(f"{path.stem} {path.stat().st_size / 1e6:.1f}" for path in files)
        same = all(path.read_bytes() == (built / path.name).read_bytes() for path in files)
    figures = f"{seconds:.0f}", f"{usage.ru_utime + usage.ru_stime:.0f}", f"{peak:,.0f}", sizes, "yes" if same else "no"
    print_table(("wall, s", "CPU, s", "peak of all processes, MB", "files, MB", "same bytes as before"), [figures])


if __name__ == "__main__":
    main()
