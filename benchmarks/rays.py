"""The ray tracer beside Sionna RT, on the reference office. Sionna's CPU back end needs Debian's libllvm19.

python benchmarks/rays.py [NAME…]
"""

import itertools
import os
import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
from run import ROOT, WPTREPORT, run

OFFICE = ROOT / "tests" / "examples" / "ray-tracing" / "office.yaml"
LIMITS = "tracing: {reflections: 6, transmissions: 4, diffractions: 0}"
SIX = "tracing: {reflections: 6, transmissions: 6, interactions: 6, diffractions: 0}\n    patch: {samples: 1}"
FULL = "map: {height: 1.3 m, x: [-17.5, 42.5], y: [-25, 35]}"  # with the default limits and samples
MAP_RAYS, CELLS_CHECKED = 40_000, 2000

FOLDER = Path(tempfile.mkdtemp())
os.environ["WPTREPORT_CACHE"] = str(FOLDER / "cache")

import wptreport  # noqa: E402
from wptreport.tracing.exact import receptions  # noqa: E402
from wptreport.tracing.job import Area, Job, Surface  # noqa: E402
from wptreport.tracing.layout import arrange  # noqa: E402
from wptreport.tracing.mapping import power_map  # noqa: E402
from wptreport.tracing.stage import Stage  # noqa: E402


def study(name: str, keys: str) -> Path:
    path = FOLDER / f"{name}.yaml"
    path.write_text(OFFICE.read_text("utf-8").replace(LIMITS, keys), "utf-8")
    return path


def office() -> Job:
    return wptreport.compute(study("six", SIX))._computed.outcomes["scene"].example.detail.job


def sionna(job: str, runs: int) -> tuple[dict, float]:
    """Its last run's answer, and the wall time of its whole process."""
    peer = [sys.executable, ROOT / "benchmarks" / "sionna_peer.py", OFFICE, job, str(runs), "peer.npz"]
    seconds, _ = run(peer, FOLDER)
    return dict(np.load(FOLDER / "peer.npz")), seconds


def command(path: Path) -> tuple[float, float]:
    """With the kernels compiled, and no result cached."""
    rounds = []
    for _ in range(2):
        shutil.rmtree(FOLDER / "cache" / "results", ignore_errors=True)
        rounds.append(run([WPTREPORT, "compute", path], FOLDER))
    return rounds[-1]


def timed(work: Callable[[], object], rounds: int = 5) -> tuple[float, object]:
    seconds = []
    for _ in range(rounds):
        start = time.perf_counter()
        answer = work()
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), answer


def trace(job: Job) -> list:
    return receptions(Stage(job, arrange(job.surfaces)), job.points, job.patch, "Points")


def errors(powers: np.ndarray, exact: np.ndarray) -> str:
    """A cell without power counts as infinitely wrong."""
    with np.errstate(divide="ignore"):
        sizes = np.sort(np.abs(10 * np.log10(powers[exact > 0] / exact[exact > 0])))
    return f"median {sizes[len(sizes) // 2]:.2f} dB, 95th percentile {sizes[int(0.95 * len(sizes))]:.2f} dB"


def report(name: str, ours: float, theirs: float, least: float) -> None:
    verdict = "met" if theirs / ours >= least else "MISSED"
    print(f"{name}: {ours:.3g} s against {theirs:.3g} s, {theirs / ours:.3g} times (at least {least}: {verdict})")


def points() -> None:
    job = office()
    (seconds, found), (peer, _) = timed(lambda: trace(job)), sionna("points", 2)
    report("70 points, 6 interactions", seconds, peer["seconds"], 30)
    exact, paths = np.array([own.mean_power for own in found]), sum(own.paths for own in found)
    print(f"  Sionna finds {peer['paths'].sum()} of {paths} paths; its mean power: {errors(peer['mean_power'], exact)}")
    report("The whole command", command(study("six", SIX))[0], sionna("points", 1)[1], 3)


def cells() -> None:
    # Sionna's map counts both polarizations.
    job, (peer, _) = replace(office(), receiver=None), sionna("map", 2)
    stage, area = (
        Stage(job, arrange(job.surfaces)),
        Area(job.source[0] - 30, job.source[1] - 30, 1.3, 0.25, 240, 240, 1, 1),
    )
    assert np.allclose(peer["centres"], area.centres(), atol=1e-3)
    checked = np.random.default_rng(0).choice(area.rows * area.columns, CELLS_CHECKED, replace=False)
    places = area.centres().reshape(-1, 3)[checked]
    exact = np.array([own.mean_power for own in receptions(stage, places, (0, 1), "Cells")])
    power_map(stage, area)
    seconds, powers = timed(lambda: power_map(stage, replace(area, rays=MAP_RAYS)))
    report(f"The map, with {MAP_RAYS} rays", seconds, peer["seconds"], 50)
    for name, own in (("ours", powers), ("Sionna", peer["mean_power"])):
        print(f"  {name}: {errors(own.ravel()[checked], exact)}")
    seconds, powers = timed(lambda: power_map(stage, replace(area, rays=1_000_000)), 1)
    print(f"  with the default rays: {seconds:.2f} s, {errors(powers.ravel()[checked], exact)}")


def full() -> None:
    seconds, megabytes = command(study("full", FULL))
    report("The paper's full job, against Sionna's 70 centres", seconds, sionna("full", 2)[0]["seconds"], 1)
    print(f"  in {megabytes:.0f} MB")


def growth() -> None:
    job = office()
    job = replace(job, limits=replace(job.limits, transmissions=4, interactions=10))
    strips = [
        replace(own, corners=np.array([a + (b - a) * s, a + (b - a) * t, d + (c - d) * t, d + (c - d) * s]))
        for own in job.surfaces
        for a, b, c, d in [own.corners]
        for s, t in itertools.pairwise(np.linspace(0, 1, 11))
    ]
    ground = max(job.surfaces, key=lambda own: np.ptp(own.corners, axis=0)[:2].prod()).wall
    house = [own for own in job.surfaces if own.wall != ground]

    def street(count: int) -> list[Surface]:
        return [replace(own, corners=own.corners + np.array([40 * at, 0, 0])) for at in range(count) for own in house]

    scenes = {"office": job.surfaces, "its panels cut in ten": strips} | {f"{n} offices": street(n) for n in (1, 3, 10)}
    for name, surfaces in scenes.items():
        seconds, _ = timed(lambda surfaces=surfaces: trace(replace(job, surfaces=surfaces)), 1)
        print(f"{name}: {len(surfaces)} panels in {len(arrange(surfaces))} planes, {seconds:.2f} s")


def diffraction() -> None:
    job = office()
    limits = replace(job.limits, transmissions=4, interactions=10, diffractions=1)
    powers = {}
    for most in range(4):
        own = replace(job, limits=replace(limits, diffracted_reflections=most))
        seconds, found = timed(lambda own=own: trace(own), 2 if most == 0 else 1)
        powers[most] = np.array([point.mean_power for point in found]), seconds
    powers["no diffraction"] = (
        np.array([p.mean_power for p in trace(replace(job, limits=replace(limits, diffractions=0)))]),
        0,
    )
    for most, (power, seconds) in powers.items():
        lacking = 10 * np.log10(powers[3][0] / power)
        print(f"{most}: {seconds:.1f} s, {np.median(lacking):.2f} dB low, at most {lacking.max():.2f}")


if __name__ == "__main__":
    jobs = {job.__name__: job for job in (points, cells, full, growth, diffraction)}
    try:
        for chosen in sys.argv[1:] or jobs:
            jobs[chosen]()
    finally:
        shutil.rmtree(FOLDER)
