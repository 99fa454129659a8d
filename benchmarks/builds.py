"""Builds all the shipped studies: cold, again, after an edit and ten times over; or, with `cores`, on one core and two.

It needs Linux, and half an hour. A cold build has no earlier output and nothing cached but the compiled ray tracer.
"""

import itertools
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).parent.parent


def wptreport(project: Path, *arguments: str, cores: int = 2) -> tuple[float, float]:
    """Wall seconds, and the megabytes of the largest process."""
    start, chosen = time.perf_counter(), sorted(os.sched_getaffinity(0))[:cores]
    process = subprocess.Popen(
        [sys.executable, "-m", "wptreport", *arguments],
        cwd=project,
        env=os.environ | {"WPTREPORT_CACHE": str(project / "cache")},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: os.sched_setaffinity(0, chosen),
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, arguments)
    return time.perf_counter() - start, usage.ru_maxrss / 1e3


def cold(project: Path, cores: int = 2) -> tuple[float, float]:
    for folder in ("build", "cache/results"):
        shutil.rmtree(project / folder, ignore_errors=True)
    return wptreport(project, "build", cores=cores)


def stamps(project: Path) -> set[tuple[str, int]]:
    return {(f"{path.parent.name}/{path.name}", path.stat().st_mtime_ns) for path in project.glob("build/*/*")}


def prepare(project: Path) -> None:
    shutil.copytree(ROOT / "studies", project / "studies")
    shutil.copy(ROOT / "mkdocs.yml", project)
    wptreport(project, "compute", "studies/building-leakage")


def on_one_core_and_two(project: Path) -> None:
    ratios = []
    for _ in range(3):
        (one, _), (two, _) = cold(project, cores=1), cold(project)
        ratios.append(one / two)
        print(f"one core / two: {one:.0f} s / {two:.0f} s = {one / two:.2f}", flush=True)
    print(f"median: {statistics.median(ratios):.2f} (at least 1.7)")


def again_and_tenfold(project: Path) -> None:
    (two, memory), (again, _) = cold(project), wptreport(project, "build")
    print(f"no change / cold: {again:.1f} s / {two:.0f} s = {100 * again / two:.1f} % (at most 3 %), {memory:.0f} MB")
    before, prose = stamps(project), project / "studies/railway-100khz/report.en.md"
    prose.write_text(prose.read_text("utf-8") + "\nOne more sentence.\n", "utf-8")
    edited, _ = wptreport(project, "build")
    print(f"after one sentence: {edited:.0f} s for {sorted(name for name, _ in stamps(project) - before)}", flush=True)

    # The traces are cached on both sides, as the copies would share them.
    shutil.rmtree(project / "build")
    once, small = wptreport(project, "build")
    shutil.rmtree(project / "build")
    for study, copy in itertools.product(list((project / "studies").iterdir()), range(9)):
        shutil.copytree(study, study.with_name(f"{study.name}-{copy}"))
    tenfold, large = wptreport(project, "build")
    print(f"ten times / once: {tenfold:.0f} s / {once:.0f} s = {tenfold / once:.1f} (at most 11)")
    print(f"memory: {large:.0f} MB / {small:.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        prepare(Path(scratch))
        (on_one_core_and_two if sys.argv[1:] == ["cores"] else again_and_tenfold)(Path(scratch))
