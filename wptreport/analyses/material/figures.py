"""The figures of `material`."""

from dataclasses import replace

import numpy as np

from wptreport.analyses.material.compute import Specimen
from wptreport.analyses.outcome import Case
from wptreport.analyses.writer import Writer
from wptreport.basics.units import unit
from wptreport.document.drawings import Axis, Cells, Chart, Curve, Mark, Plan, Threshold
from wptreport.document.inline import plain
from wptreport.physics.waves import Floats

_FLOOR = -120  # dB; no chart goes deeper
_WAVES = ("reflection", "transmission")


def against_angle(case: Case, writer: Writer) -> Chart:
    angles = np.linspace(0, 89, 179)
    return _chart(case, _axis("angle", "deg", writer), angles, case.sheet.number("f"), angles, writer)


def against_frequency(case: Case, writer: Writer) -> Chart | None:
    """Over a fit's readings; or from a quarter to four times the frequency, as far as the wall is known there."""
    specimen: Specimen = case.detail
    centre = float(case.sheet.number("f"))
    known = [(fit.readings.frequency.min(), fit.readings.frequency.max()) for fit in specimen.fits.values()]
    for layer in (layer for layer in case.batch.model.layers if layer.valid and not layer.extrapolate):
        known += [span for span in layer.valid.value.ranges if span[0] <= centre <= span[1]]
    known += [(centre / 4, centre * 4)] * (not specimen.fits)
    low, high = max(span[0] for span in known), min(span[1] for span in known)
    if high <= low:
        return None
    frequencies = np.geomspace(low, high, 600)
    axis = Axis(_axis("frequency", "GHz", writer).label, log=high > 3 * low)
    return _chart(case, axis, frequencies / 1e9, frequencies, case.sheet.number("theta"), writer)


def _chart(case: Case, axis: Axis, x: Floats, frequency: Floats, angle: Floats, writer: Writer) -> Chart:
    levels = {own: case.detail.levels(frequency, angle, own) for own in case.detail.polarizations}
    required = _required(case, writer)
    lowest = min([*(np.median(level) for pair in levels.values() for level in pair), *(own.y for own in required)])
    least = max(lowest - 25, _FLOOR)
    curves = [
        Curve(writer.plain(f"material.curve.{_WAVES[at]}", polarization=own), x, pair[at])
        for at in (1, 0)
        for own, pair in levels.items()
    ]
    return Chart(axis, replace(_axis("level", "dB", writer), least=least), curves, required)


def _required(case: Case, writer: Writer) -> list[Threshold]:
    if "required_loss" not in case:
        return []
    label = writer.plain("material.curve.required", loss=writer.value(case, "required_loss"))
    return [Threshold(label, -float(case.sheet.number("L_req")))]


def heat_map(case: Case, writer: Writer) -> Plan:
    grid = case.detail.grid
    x, y = _edges(grid.x, grid.y), _edges(grid.y, grid.x)
    span = np.floor(case["transmission_least"] - 1e-6), np.ceil(case["transmission_greatest"] + 1e-6)
    cells = Cells(_axis("passed", "dB", writer).label, x, y, grid.transmission, span)
    return Plan(_axis("across", "m", writer), _axis("up", "m", writer), (x[0], x[-1]), (y[0], y[-1]), cells=cells)


def _edges(centres: Floats, others: Floats) -> Floats:
    steps = np.diff(centres) if len(centres) > 1 else np.array([np.ptp(others) / 4 or 0.2])
    return np.concatenate(
        [[centres[0] - steps[0] / 2], (centres[1:] + centres[:-1]) / 2, [centres[-1] + steps[-1] / 2]]
    )


def distribution(case: Case, writer: Writer) -> Chart:
    cells = case.detail.grid.transmission
    values = np.sort(cells[~np.isnan(cells)])
    mark = Mark((case["transmission_90"], 90), plain([writer.value(case, "transmission_90")]))
    return Chart(
        _axis("passed", "dB", writer),
        _axis("cumulative", "%", writer),
        [Curve("", values, np.linspace(0, 100, len(values)))],
        [Threshold("", 90, [mark])],
    )


def residuals(case: Case, writer: Writer) -> Chart:
    curves = [
        Curve(
            writer.plain(f"material.curve.{_WAVES[at]}", polarization=own),
            fit.readings.level[rows],
            fit.result.residuals[rows],
            "points",
        )
        for at in (1, 0)
        for own, fit in case.detail.fits.items()
        if (rows := fit.readings.is_reflection != at).any()
    ]
    return Chart(_axis("reading", "dB", writer), _axis("residual", "dB", writer), curves, [Threshold("", 0)])


def _axis(name: str, symbol: str, writer: Writer) -> Axis:
    return Axis(writer.axis(writer.plain(f"material.axis.{name}"), unit(symbol)))
