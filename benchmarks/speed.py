"""Time rcrules as a whole process beside its peers, and print a Markdown table.

The exit status is 1 if a target is missed. It needs Linux, to measure memory.
"""

from __future__ import annotations

import argparse
import compileall
import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import tower
import workloads

import rcrules

PEERS = Path(__file__).with_name("peers.py")
TOWER = Path(__file__).with_name("tower.py")
BROWSER = shutil.which("chromium")
VERDICTS = (0, 1, 3)
# Ways to start rcrules. The last starts its second process as on Windows.
AS_IS = ("-m", "rcrules")
ONE_CORE = ("-c", "import os; os.environ['RCRULES_ONE_CORE'] = '1'; import rcrules.__main__")
SPAWNED = ("-c", "from rcrules import second_core; second_core.START_METHOD = 'spawn'; import rcrules.__main__")

Job = tuple[str | Path, ...]  # arguments


class Run(NamedTuple):
    seconds: float
    megabytes: float  # of its largest process
    printed: str


class Line(NamedTuple):
    work: str
    ours: str
    theirs: str = ""
    ratio: str = ""
    target: str = ""
    is_met: bool = True


def seconds_to_open(report: Path) -> float:
    """Until the page has loaded and been drawn."""
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=BROWSER).new_page()
        start = time.perf_counter()
        page.goto(report.as_uri())
        page.evaluate("new Promise(drawn => requestAnimationFrame(() => setTimeout(drawn)))")
        return time.perf_counter() - start


def megabytes_in_use(pid: int | str) -> float:
    """By a process and those that it started. A page that they share counts once."""
    try:
        own = re.findall(r"^Pss: +(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text(), re.MULTILINE)
        started = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        return 0.0
    return sum(map(int, own)) * 1024 / 1e6 + sum(map(megabytes_in_use, started))


def job_of(files: workloads.Files) -> Job:
    return files[0], "--forces", files[1], "--edition", "kds-2022"


class Bench:
    def __init__(self, folder: Path, peer_python: str, repeats: int) -> None:
        self.folder, self.peer_python, self.repeats = folder, peer_python, repeats

    def check(self, job: Job, output: str = "result.csv", start: Job = AS_IS) -> Run:
        run = self._run([sys.executable, *start, "check", *job, "-o", output], VERDICTS)
        # A member that lacked its forces would be quick, and the figure false.
        if output.endswith(".csv") and b",not_checked," in (self.folder / output).read_bytes():
            raise SystemExit(f"{job[0]}: some checks were not run")
        return run

    def peer(self, loop: str) -> Run:
        return self._run([self.peer_python, PEERS, loop], (0,))

    def least(self, *measures: Callable[[], float]) -> list[float]:
        """They take turns, so that all meet the same load on the machine."""
        turns = [[measure() for measure in measures] for _ in range(self.repeats)]
        return list(map(min, zip(*turns, strict=True)))

    def timer(self, job: Job, start: Job = AS_IS) -> Callable[[], float]:
        return lambda: self.check(job, start=start).seconds

    def peak_megabytes(self, job: Job) -> float:
        """In a run of its own, because watching takes time."""
        command, peak = [sys.executable, *AS_IS, "check", *job, "-o", "result.csv"], 0.0
        with subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL) as process:
            while process.poll() is None:
                peak = max(peak, megabytes_in_use(process.pid))
                time.sleep(0.02)
        return peak

    def _run(self, command: list[str | Path], statuses: tuple[int, ...]) -> Run:
        start = time.perf_counter()
        with subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE, text=True) as process:
            assert process.stdout
            printed = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in statuses:
            raise SystemExit(f"{' '.join(map(str, command))} failed")
        return Run(time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6, printed)

    def throughput(self, work: str, files: workloads.Files, rows: int, peer: str, target: int) -> Line:
        job = job_of(files)
        ours, alone, theirs = self.least(
            self.timer(job), self.timer(job, ONE_CORE), lambda: float(self.peer(peer).printed)
        )
        ratio, ratio_alone = theirs * rows / ours, theirs * rows / alone
        measured = f"{ours:.2f} s; one core: {alone:.2f} s", f"{peer}: {theirs * 1e3:.1f} ms a row"
        return Line(work, *measured, f"{ratio:.0f}×; one core: {ratio_alone:.0f}×", f"≥ {target}×", ratio >= target)

    def start_up(self) -> Line:
        job = job_of(workloads.beams(self.folder, 1, 4))
        ours, theirs = self.least(self.timer(job), lambda: self.peer("mento-once").seconds)
        measured = f"{ours:.2f} s", f"mento: {theirs:.2f} s", f"{ours / theirs:.2f}"
        return Line("One beam, from start to exit", *measured, "≤ 0.25", ours <= theirs / 4)

    def scaling(self) -> Line:
        jobs = [job_of(workloads.beams(self.folder, count, 100)) for count in (1000, 10_000)]
        (small, large), megabytes = self.least(*map(self.timer, jobs)), self.peak_megabytes(jobs[1])
        measured = f"{large:.2f} s, {megabytes:.0f} MB", f"itself: {small:.2f} s", f"{large / small:.1f}×"
        is_met = large / small <= 11 and megabytes <= 1000
        return Line("1,000,000 beam rows against 100,000", *measured, "≤ 11×, ≤ 1 GB", is_met)

    def report(self, count: int, output: str, detail: str) -> Line:
        run = self.check((*job_of(workloads.beams(self.folder, count, 150)), "--detail", detail), output)
        size = (self.folder / output).stat().st_size / 1e6
        work = f"{output.partition('.')[2].upper()} of {count:,} beams, {detail}"
        opens = f", opens in {seconds_to_open(self.folder / output):.1f} s" if BROWSER and "html" in output else ""
        return Line(work, f"{run.seconds:.1f} s, {run.megabytes:.0f} MB; file of {size:.1f} MB{opens}")

    def tower(self) -> Line:
        job = (tower.write(self.folder),)
        ours, spawned, alone = self.least(*(self.timer(job, start) for start in (AS_IS, SPAWNED, ONE_CORE)))
        measured = f"{ours:.1f} s, {self.peak_megabytes(job):.0f} MB; spawned: {spawned:.1f} s; one core: {alone:.1f} s"
        return Line(f"A block of {tower.STOREYS} storeys", measured, target="≤ 10 s", is_met=ours <= 10)


LINES: dict[str, Callable[[Bench], Line]] = {
    "beams": lambda bench: bench.throughput(
        "2,000 beams × 150 combinations", workloads.beams(bench.folder, 2000, 150), 300_000, "mento", 600
    ),
    "columns": lambda bench: bench.throughput(
        "1,000 columns × 100 biaxial loads", workloads.columns(bench.folder, 1000, 100), 100_000, "structuralcodes", 300
    ),
    "start": Bench.start_up,
    "scaling": Bench.scaling,
    "tower": Bench.tower,
    "json": lambda bench: bench.report(2000, "result.json", "full"),
    "html": lambda bench: bench.report(200, "report.html", "full"),
    "summary": lambda bench: bench.report(2000, "report.html", "summary"),
}
STAGES = "stages"  # a table of its own: where the tower's time goes


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peer-python", default=sys.executable, help="a Python that has mento and structuralcodes")
    parser.add_argument("--repeats", type=int, default=5, help="the fastest of this many runs counts, for both sides")
    parser.add_argument("--only", nargs="+", choices=[*LINES, STAGES], default=[*LINES, STAGES], help="what to run")
    arguments = parser.parse_args()
    compileall.compile_dir(Path(rcrules.__file__).parent, quiet=2)  # as pip does, and has done for the peers
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | rcrules | Peer | Ratio | Target |\n|---|---|---|---|---|")
    all_met = True
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), arguments.peer_python, arguments.repeats)
        for *cells, is_met in (line(bench) for name, line in LINES.items() if name in arguments.only):
            print("|", " | ".join(map(str, cells)) + ("" if is_met else ", MISSED"), "|", flush=True)
            all_met &= bool(is_met)
    if STAGES in arguments.only:
        print(flush=True)
        subprocess.run([sys.executable, TOWER], check=True)
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
