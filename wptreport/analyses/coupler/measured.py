"""The two-port of a Touchstone file."""

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from wptreport.analyses.coupler.model import Measured
from wptreport.analyses.coupler.network import Network, Sweep
from wptreport.analyses.sheet import Sheet
from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import NUMBER, unit
from wptreport.physics import intervals, two_port
from wptreport.physics.waves import Floats, Phasors
from wptreport.study.bands import range_name

_ASYMMETRY_NOTED, _ASYMMETRY_REFUSED = 0.05, 0.25
_GUARD = 0.1  # of the frequency: how far from a point that is not passive the noise is taken to reach
_CLEAR_OF_NOISE = 10  # a resistance must be this many times its scatter from point to point
_COARSE = 0.2  # a change in Z between two points that a straight line cannot be trusted to follow


def measured(model: Measured, sheet: Sheet) -> Network:
    data, frequency = model.file.value, float(sheet.number("f"))
    first, second = (round(sheet.scalar(port, "")) - 1 for port in model.ports)
    if first == second or max(first, second) >= data.s.shape[1]:
        raise InvalidError(
            f'needs two different "ports" from 1 to {data.s.shape[1]}, but has {first + 1} and {second + 1}'
        )
    raw = data.impedance((first, second), symmetric=model.assume_symmetric)
    z, asymmetry = two_port.reciprocal(raw), two_port.asymmetry(raw)
    is_passive = two_port.is_passive(z) & np.isfinite(z).all(axis=(1, 2))
    is_sound = is_passive & (asymmetry <= _ASYMMETRY_REFUSED)
    sweep = Sweep(data.frequency, z, is_sound, is_sound & _is_clear(data.frequency, z, is_passive))
    rows = _neighbours(data.frequency, frequency, data.file)
    _require_sound(rows, is_passive, asymmetry, f"{data.file} at {range_name((frequency, frequency))}")

    def at(frequencies: Floats) -> Phasors:
        return two_port.matrix(
            *(np.interp(frequencies, data.frequency, z[:, i, j]) for i, j in ((0, 0), (0, 1), (1, 1)))
        )

    here, reads = z[rows[0]] if len(rows) == 1 else at(sheet.number("f")), sheet.under("network")
    for name, entry in (("11", here[0, 0]), ("12", here[0, 1]), ("22", here[1, 1])):
        sheet.find(f"r{name}", "touchstone", entry.real, reads, ["f"])
        sheet.find(f"x{name}", "touchstone", entry.imag, reads, ["f"])
    _add_sweep(sweep, is_passive, sheet)
    sheet.caution("noisy", not sweep.is_trusted[rows].all())
    sheet.caution("coarse", np.any(np.abs(z[rows[-1]] - z[rows[0]]) > _COARSE * np.abs(here)))
    sheet.caution(
        "asymmetric", asymmetry[rows].max() > _ASYMMETRY_NOTED, share=Quantity(100 * asymmetry[rows].max(), unit("%"))
    )
    sheet.caution("assumed_symmetric", model.assume_symmetric)
    return Network(here, "z", at, sweep=sweep)


def _neighbours(known: Floats, frequency: float, file: str) -> list[int]:
    """The file's point at this frequency, or the two around it."""
    if (same := np.flatnonzero(np.isclose(known, frequency, rtol=1e-9, atol=0))).size:
        return [int(same[0])]
    if not known[0] < frequency < known[-1]:
        asked, span = range_name((frequency, frequency)), range_name((known[0], known[-1]))
        raise InvalidError(f"has the frequency {asked}, but {file} covers {span} only")
    above = int(np.searchsorted(known, frequency))
    return [above - 1, above]


def _require_sound(rows: list[int], is_passive: NDArray[np.bool_], asymmetry: Floats, where: str) -> None:
    if asymmetry[rows].max() > _ASYMMETRY_REFUSED:
        raise InvalidError(
            f"is no coupler: {where} is not reciprocal, with S12 and S21 {asymmetry[rows].max():.0%} apart"
        )
    if not is_passive[rows].all():
        raise InvalidError(
            f"has no kQ: {where} is not passive (points that are not: {np.sum(~is_passive)} of {len(is_passive)}); "
            "check the calibration, or choose another frequency"
        )


def _is_clear(frequency: Floats, z: Phasors, is_passive: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Where noise makes a resistance too small, kQ has a false peak."""
    bad = frequency[~is_passive]
    is_near = np.searchsorted(bad, frequency * (1 + _GUARD), "right") > np.searchsorted(bad, frequency * (1 - _GUARD))
    resistances = np.nan_to_num(z[:, (0, 1), (0, 1)].real)
    if len(frequency) < 21:
        return np.asarray(~is_near)
    # A second difference of independent errors has √6 times their deviation, and its median size is 0.675 of that.
    bends = np.abs(np.pad(np.diff(resistances, 2, axis=0), ((1, 1), (0, 0)), "edge"))
    scatter = ndimage.median_filter(bends, size=(21, 1)) / (0.675 * np.sqrt(6))
    return np.asarray(~is_near & np.all(resistances > _CLEAR_OF_NOISE * scatter, axis=1))


def _add_sweep(sweep: Sweep, is_passive: NDArray[np.bool_], sheet: Sheet) -> None:
    reads, bad = sheet.under("network"), sweep.frequency[~is_passive]
    sheet.find("nonpassive_points", "best_frequency", float(bad.size), reads)
    if bad.size:
        counts = {
            name: Quantity(float(size), NUMBER) for name, size in (("count", bad.size), ("total", is_passive.size))
        }
        sheet.caution("not_passive", True, span=intervals.union([(bad[0], bad[-1])]), **counts)
    if sweep.is_trusted.sum() > 1:
        efficiency = two_port.max_efficiency(two_port.kq(sweep.z[sweep.is_trusted]))
        sheet.find("best_frequency", "best_frequency", sweep.frequency[sweep.is_trusted][efficiency.argmax()], reads)
        sheet.find("best_efficiency", "best_frequency", 100 * efficiency.max(), reads)
