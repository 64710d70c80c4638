"""The time and memory of compiling all three languages."""

import resource
import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
from common import PARONYMS, arguments, print_table


def resident_megabytes(process: psutil.Process) -> float:
    """Of a process with all its descendants, or 0 if one ends meanwhile."""
    with suppress(psutil.Error):
        return sum(each.memory_info().rss for each in (process, *process.children(recursive=True))) / 1e6
    return 0


def main() -> None:
    built = arguments(__doc__).parse_args().dictionaries
    with tempfile.TemporaryDirectory() as folder:
        start, peak = time.perf_counter(), 0.0
        build = psutil.Popen([PARONYMS, "build", "-o", folder], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        while build.poll() is None:
            peak = max(peak, resident_megabytes(build))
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
