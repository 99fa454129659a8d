"""A field map beside magpylib, and a map of mutual inductance beside a direct double Neumann sum."""

import statistics
import time
from collections.abc import Callable

import magpylib
import numpy as np

from wptreport.physics import inductance
from wptreport.physics.emitter import Emitter
from wptreport.physics.waves import MU_0, Floats, wavenumber
from wptreport.physics.windings import Turn, Winding

FIRST = Winding(tuple(Turn(0.25 - 0.01 * n) for n in range(10)), 2e-3)
SECOND = Winding(tuple(Turn(0.20 - 0.01 * n) for n in range(10)), 2e-3, (0.05, 0, 0.15))
CURRENTS = (10.0, -8.0)
POINTS = np.stack(np.broadcast_arrays(np.linspace(-1, 1, 200), 0, np.linspace(-1, 1, 200)[:, None]), axis=-1).reshape(
    -1, 3
)
OFFSETS, GAPS = np.linspace(0, 0.2, 41), np.linspace(0.1, 0.3, 41)


def compare(name: str, ours: Callable[[], object], baseline: Callable[[], object], least: float, error: float) -> None:
    def seconds(work: Callable[[], object]) -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    own, other = map(statistics.median, zip(*[(seconds(ours), seconds(baseline)) for _ in range(5)], strict=True))
    verdict = "met" if other / own >= least and error < 1e-3 else "MISSED"
    print(
        f"{name}: {own:.3f} s against {other:.3f} s, {other / own:.2f} times as fast"
        f" (at least {least}: {verdict}), error {error:.1e}"
    )


def field_map(frequency: float, rough: bool = True) -> np.ndarray:
    return Emitter(float(wavenumber(np.array(frequency))), (FIRST, SECOND), CURRENTS).exact(POINTS, rough=rough)[1]


def by_magpylib() -> Floats:
    loops = [
        magpylib.current.Circle(position=winding.origin, diameter=2 * turn.half_x, current=current)
        for winding, current in zip((FIRST, SECOND), CURRENTS, strict=True)
        for turn in winding.turns
    ]
    return magpylib.Collection(*loops).getH(POINTS)


def by_neumann(count: int) -> Floats:
    (p, dp), (q, dq) = FIRST.nodes(count), Winding(SECOND.turns, 0).nodes(count)
    parallel, across = dp @ dq.T, (p[:, None, 1] - q[:, 1]) ** 2
    planar = [(p[:, None, 0] - q[:, 0] - x) ** 2 + across for x in OFFSETS]
    return MU_0 / (4 * np.pi) * np.array([[np.sum(parallel / np.sqrt(own + z * z)) for own in planar] for z in GAPS])


def greatest_error(got: np.ndarray, wanted: np.ndarray) -> float:
    return float(np.max(np.linalg.norm(got - wanted, axis=-1) / np.linalg.norm(wanted, axis=-1)))


if __name__ == "__main__":
    # magpylib is static, so it is the reference at 85 kHz alone. At 6.78 MHz ours adds the retarded part.
    compare(
        "field map, 85 kHz", lambda: field_map(85e3), by_magpylib, 1, greatest_error(field_map(85e3), by_magpylib())
    )
    error = greatest_error(field_map(6.78e6), field_map(6.78e6, rough=False))
    compare("field map, 6.78 MHz", lambda: field_map(6.78e6), by_magpylib, 1, error)
    exact = by_neumann(64)[..., None]
    # The baseline gets the fewest nodes that reach 0.1 %.
    count = next(count for count in range(8, 64, 4) if greatest_error(by_neumann(count)[..., None], exact) < 1e-3)
    error = greatest_error(inductance.mutual_map(FIRST, SECOND, OFFSETS, GAPS)[..., None], exact)
    compare(
        f"inductance map, {count} nodes a turn",
        lambda: inductance.mutual_map(FIRST, SECOND, OFFSETS, GAPS),
        lambda: by_neumann(count),
        20,
        error,
    )
