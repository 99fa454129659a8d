"""Measures the speed targets, each as a ratio to a baseline that runs in turn with it.

python benchmarks/run.py [NAME…]
"""

import compileall
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

ROOT = Path(__file__).parent.parent
RAILWAY = ROOT / "studies" / "railway-100khz"
BIN = Path(sys.executable).parent
WPTREPORT = BIN / "wptreport"

SWEPT = """format: 1
title: Sweep
analyses:
  ats:
    kind: separation
    interferer: {frequency: 145 kHz, level: 39.3 dBµA/m, at: 3 m}
    path: {model: small-loop, angle: 30 deg}
    victim: {model: test-loop, current: 3.15 mA, field_per_current: 1.6}
    available: 780 mm
"""

UNCERTAIN = """format: 1
title: Trials
analyses:
  am:
    kind: separation
    interferer: {frequency: 594 kHz, level: {value: 71.5 dBµV/m, distribution: normal, sigma: 3 dB}, at: 3 m}
    path: {model: power-law, slope: 60 dB/decade, losses: {wall: {value: 15 dB, distribution: normal, sigma: 4 dB}}}
    victim: {model: field, limit: 23 dBµV/m}
    available: 12 m
"""

Command = Sequence[str | Path]


def run(command: Command, folder: Path, cold: bool = False) -> tuple[float, float]:
    """Wall seconds and peak megabytes. A cold run starts without matplotlib's font cache."""
    with tempfile.TemporaryDirectory() as cache:
        if "build" in command:
            shutil.rmtree(folder / "build", ignore_errors=True)
        environment = os.environ | ({"MPLCONFIGDIR": cache} if cold else {})
        start = time.perf_counter()
        process = subprocess.Popen(
            command, cwd=folder, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, command)
        return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def compare(
    name: str, ours: Command, baseline: Command, most: float, folder: Path, *, cold: bool = False, rounds: int = 5
) -> None:
    run(ours, folder), run(baseline, folder)
    pairs = [(run(ours, folder, cold), run(baseline, folder)) for _ in range(rounds)]
    own, other = (statistics.median(pair[side][0] for pair in pairs) for side in (0, 1))
    memory = max(pair[0][1] for pair in pairs)
    verdict = "met" if own / other <= most else "MISSED"
    print(f"{name}: {own:.2f} s / {other:.2f} s = {own / other:.2f} (at most {most}: {verdict}), {memory:.0f} MB")


def compute(folder: Path) -> None:
    imports = [sys.executable, "-c", "import numpy, scipy.optimize, pydantic"]
    compare("compute / imports", [WPTREPORT, "compute", RAILWAY], imports, 1.5, folder)


def pdf(folder: Path) -> None:
    build: Command = [WPTREPORT, "build", RAILWAY, "--lang", "ja", "--format"]
    run([*build, "html"], folder)
    shutil.copy(folder / "build" / RAILWAY.name / "report.ja.html", folder)
    weasyprint = [BIN / "weasyprint", "report.ja.html", "baseline.pdf"]
    compare("cold PDF / weasyprint", [*build, "pdf"], weasyprint, 2, folder, cold=True)


def pages(folder: Path) -> None:
    import pypdfium2

    def report(count: int) -> Command:
        head, body = SWEPT.split("  ats:\n")
        analyses = (f"  a{at}:\n" + body.replace("39.3", f"{30 + at / 10:.1f}") for at in range(count))
        (folder / f"{count}.yaml").write_text(head + "".join(analyses), "utf-8")
        return [WPTREPORT, "build", f"{count}.yaml", "--lang", "ja", "--format", "pdf"]

    counts = (10, 120)
    measured = []
    for count in counts:
        seconds, memory = run(report(count), folder)
        length = len(pypdfium2.PdfDocument(folder / "build" / str(count) / "report.ja.pdf"))
        print(f"{length} pages: {seconds:.1f} s, {memory:.0f} MB")
        measured.append(seconds)
    print(f"the longer / the shorter: {measured[1] / measured[0]:.1f} (at most 12, and under 2 GB)")


def sweep(folder: Path) -> None:
    def study(count: int) -> Command:
        axis = f"{{start: 20 dBµA/m, stop: 60 dBµA/m, count: {count}}}" if count > 1 else "[40 dBµA/m]"
        (folder / f"{count}.yaml").write_text(f"{SWEPT}    sweep: {{interferer.level: {axis}}}\n", "utf-8")
        return [WPTREPORT, "compute", "--json", f"{count}.yaml"]

    compare("10,000 cases / 1", study(10_000), study(1), 3, folder)
    compare("100,000 cases / 10,000", study(100_000), study(10_000), 12, folder)


def trials(folder: Path) -> None:
    def study(count: int) -> Command:
        (folder / f"{count}.yaml").write_text(f"{UNCERTAIN}    simulation: {{trials: {count}}}\n", "utf-8")
        return [WPTREPORT, "compute", "--json", f"{count}.yaml"]

    by_hand = [sys.executable, ROOT / "benchmarks" / "trials_by_hand.py"]
    compare("a million trials / NumPy", study(10**6), [*by_hand, "1000000"], 3, folder)
    compare("ten million trials / NumPy", study(10**7), [*by_hand, "10000000"], 3, folder, rounds=2)


def diff(folder: Path) -> None:
    def git(*arguments: str) -> None:
        identity = ["-c", "user.name=wptreport", "-c", "user.email=wptreport@example.org"]
        subprocess.run(["git", *identity, *arguments], cwd=folder, check=True, capture_output=True)

    git("init")
    study = folder / "studies" / "1" / "study.yaml"
    for count in (1, 1000):
        for number in range(1, count + 1):
            shutil.copytree(RAILWAY, folder / "studies" / str(number), dirs_exist_ok=True)
        git("add", "--all")
        git("commit", "--message", "Add studies")
        study.write_text(study.read_text("utf-8").replace("34.5 dBµA/m", "37.5 dBµA/m"), "utf-8")
        compare(
            f"diff among {count:,} studies / compute", [WPTREPORT, "diff"], [WPTREPORT, "compute", study], 2.5, folder
        )


def script(name: str, folder: Path, arguments: Sequence[str] = ()) -> None:
    subprocess.run([sys.executable, ROOT / "benchmarks" / f"{name}.py", *arguments], check=True)


BENCHMARKS: dict[str, Callable[[Path], None]] = {
    "compute": compute,
    "pdf": pdf,
    "pages": pages,
    "sweep": sweep,
    "trials": trials,
    "diff": diff,
    "cores": partial(script, "builds", arguments=["cores"]),
    **{name: partial(script, name) for name in ("builds", "limits", "coils", "rays")},
}

if __name__ == "__main__":
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    compileall.compile_dir(ROOT / "wptreport", quiet=1)  # as pip does for every package, the baselines' too
    for chosen in sys.argv[1:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            BENCHMARKS[chosen](Path(scratch))
