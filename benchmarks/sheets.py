"""Time and peak memory of a building's calculation sheets: python benchmarks/sheets.py [BEAMS ...] [--format pdf]"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import workloads

_COMBINATIONS = 20


def measure(folder: Path, count: int, form: str) -> str:
    """The whole command, in a process of its own. It needs `os.wait4`, which Windows lacks."""
    schedule, forces = workloads.beams(folder, count, _COMBINATIONS)
    report = folder / f"report.{form}"
    command = [sys.executable, "-m", "rcrules", "check", schedule, "--forces", forces, "--edition", "kds-2022"]
    start = time.perf_counter()
    process = subprocess.Popen([*command, "--lang", "ko", "-o", report], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
        raise SystemExit(f"the check of {count} beams did not finish")
    memory = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    cpu, size = usage.ru_utime + usage.ru_stime, report.stat().st_size / 1e6
    return f"| {count} | {form} | {seconds:.1f} s | {cpu:.1f} s | {memory:.0f} MB | {size:.1f} MB |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("beams", nargs="*", type=int, default=[500, 2000])
    parser.add_argument("--format", default="pdf", choices=("pdf", "html", "md"))
    arguments = parser.parse_args()
    print("| Beams | Form | Time | CPU | Peak memory | File |\n|--:|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        for count in arguments.beams:
            print(measure(Path(folder), count, arguments.format), flush=True)


if __name__ == "__main__":
    main()
