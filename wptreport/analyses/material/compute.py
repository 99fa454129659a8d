"""From the wall to its transmission and reflection, and the verdict."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from wptreport.analyses.levels import NO_FIELD
from wptreport.analyses.material.measured import PARAMETERS, Fitted, Grid, add_fit, add_grid
from wptreport.analyses.material.model import Material
from wptreport.analyses.sheet import Output, Sheet
from wptreport.analyses.walls import check_range, permittivity
from wptreport.basics.errors import InvalidError
from wptreport.basics.units import NUMBER, VERDICT, unit
from wptreport.physics import slab
from wptreport.physics.waves import Floats, wavenumber

Layers = list[tuple[ArrayLike, ArrayLike]]

_DB = unit("dB")
OUTPUTS = {
    "transmission": Output(_DB, "T", headline=True),
    "reflection": Output(_DB, "R", headline=True),
    "absorbed": Output(unit("%")),
    "transmission_90": Output(_DB, "T_90", headline=True),
    **{f"transmission_{figure}": Output(_DB) for figure in ("least", "median", "greatest")},
    "wall_loss": Output(_DB, "L"),
    "margin": Output(_DB, "M", headline=True),
    "passes": Output(VERDICT, headline=True),
    # Under `te` and `tm`, beside `transmission` and `reflection`:
    **{
        name + end: Output(VERDICT if end == "_determined" else NUMBER)
        for name in PARAMETERS
        for end in ("", "_error", "_determined")
    },
    "residual": Output(_DB),
}


@dataclass(frozen=True, eq=False)
class Specimen:
    layers: Callable[[Floats, slab.Polarization], Layers]  # at a frequency
    polarizations: tuple[slab.Polarization, ...]  # those for which the layers are known
    fits: dict[slab.Polarization, Fitted]
    grid: Grid | None

    def levels(self, frequency: Floats, angle: Floats, polarization: slab.Polarization) -> tuple[Floats, Floats]:
        """Reflection and transmission in dB, at an angle in degrees."""
        both = slab.coefficients(
            self.layers(frequency, polarization), wavenumber(frequency), np.cos(np.radians(angle)), polarization
        )
        reflection, transmission = (np.where(np.abs(own) > 1e-15, np.abs(own), 10 ** (NO_FIELD / 20)) for own in both)
        return 20 * np.log10(reflection), 20 * np.log10(transmission)


def compute(study: Material, sheet: Sheet) -> Specimen:
    frequency = sheet.take("f", study.frequency, "Hz")
    check_range(study.layers, "a layer", frequency, sheet)
    fits = add_fit(study.fit, frequency, sheet) if study.fit else {}
    grid = add_grid(study.grid, sheet) if study.grid else None
    specimen = Specimen(
        partial(_layers, study, fits, sheet), slab.POLARIZATIONS if study.layers else tuple(fits), fits, grid
    )
    if specimen.polarizations:
        _add_waves(study, specimen, sheet)
    judged = "T_90" if grid else "T"
    loss = sheet.step("wall_loss", "wall_loss", f"L = -{judged}", 0.0 - sheet.number(judged))
    if study.required_loss:
        margin = np.round(loss - sheet.take("L_req", study.required_loss, "dB"), 10) + 0.0
        sheet.step("margin", "margin", "M = L - L_req", margin)
        sheet.step("passes", "verdict", "L_req <= L", margin >= 0)
    return specimen


def _layers(
    study: Material,
    fits: dict[slab.Polarization, Fitted],
    sheet: Sheet,
    frequency: Floats,
    polarization: slab.Polarization,
) -> Layers:
    if study.fit:
        a, b, c, d = fits[polarization].result.law
        return [(slab.power_law(a, b, c, d, frequency), sheet.scalar(study.fit.thickness, "m"))]
    return [
        (permittivity(layer, frequency, polarization, sheet), sheet.written(layer.thickness).to("m").value)
        for layer in study.layers
    ]


def _add_waves(study: Material, specimen: Specimen, sheet: Sheet) -> None:
    angle, reads = sheet.take("theta", study.angle, "deg"), sheet.under("layers", "fit", "polarization")
    # A fit's last digits are the optimizer's, and would differ from machine to machine.
    decimals = 2 if study.fit else 12
    levels = {
        own: np.round(specimen.levels(sheet.number("f"), angle, own), decimals) + 0.0 for own in specimen.polarizations
    }
    for own, pair in levels.items():
        for key, level in zip(("reflection", "transmission"), pair, strict=True):
            sheet.find(f"{own.lower()}.{key}", "slab", level, reads, ["f", "theta"])
    wanted = study.polarization.value if study.polarization else None
    if wanted and wanted not in levels:
        raise InvalidError(f'has the polarization {wanted}, but "fit" has no readings in it')
    first, *second = (pair for own, pair in levels.items() if wanted in (None, own))
    reflection, transmission = np.where(second[0][1] > first[1], second[0], first) if second else first
    sheet.find("transmission", "slab", transmission, reads, ["f", "theta"])
    sheet.find("reflection", "slab", reflection, reads, ["f", "theta"])
    absorbed = np.round(100 * (1 - 10 ** (reflection / 10) - 10 ** (transmission / 10)), 8)
    sheet.find("absorbed", "slab", np.maximum(absorbed, 0) + 0.0, (), "TR")
    sheet.caution("one_polarization_not_covered", wanted is None and not second)
