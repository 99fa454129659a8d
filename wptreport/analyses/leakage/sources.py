"""The coils and their currents, as they are given or as a coupler has them."""

from dataclasses import replace

import numpy as np

from wptreport.analyses.coils import winding_of
from wptreport.analyses.coupler.model import Coils, Coupler
from wptreport.analyses.coupler.outputs import SIDES
from wptreport.analyses.coupler.wound import windings_of
from wptreport.analyses.leakage.model import Leakage, Loop
from wptreport.analyses.sheet import Linked, Sheet
from wptreport.analyses.wave_steps import add_wavenumber
from wptreport.basics.errors import InvalidError
from wptreport.physics.emitter import Emitter
from wptreport.physics.windings import Winding

Source = tuple[Winding, complex]


def emitter_of(study: Leakage, sheet: Sheet) -> Emitter:
    if study.coupler:
        frequency, sources = _of_coupler(sheet.links[study.coupler])
        sheet.find("frequency", "coupler", frequency, [study.coupler])
    else:
        assert study.frequency
        sheet.restate("frequency", study.frequency)
        sources = [_of_loop(loop, f"loops.{at}", sheet) for at, loop in enumerate(study.loops)]
    k = add_wavenumber(sheet)
    windings, currents = zip(*sources, strict=True)
    ground = sheet.scalar(study.ground, "m") if study.ground else None
    emitter = Emitter(float(k), windings, currents, sheet.scalar(study.stray_turns, ""), ground)
    if emitter.stray_turns and len(windings) != 2:
        raise InvalidError(f'needs two loops for "stray_turns", but has {len(windings)}')
    if ground is not None and emitter.outline[:, 2].min() <= ground:
        raise InvalidError('has a coil that is not above its "ground"')
    return emitter


def _of_loop(loop: Loop, name: str, sheet: Sheet) -> Source:
    if not any(axis := sheet.vector(loop.axis)):
        raise InvalidError(f'has an "axis" of no direction in {name}')
    winding = replace(winding_of(loop, sheet, name, "both"), origin=sheet.vector(loop.position), axis=axis)
    return winding, sheet.scalar(loop.current, "A") * np.exp(1j * sheet.scalar(loop.phase, "rad"))


def _of_coupler(linked: Linked) -> tuple[float, list[Source]]:
    model, sheet = linked.model, linked.sheet
    if not (isinstance(model, Coupler) and isinstance(model.network, Coils)):
        raise InvalidError('needs its "coupler" to be of that kind, with the model "coils"')
    if not model.circuit:
        raise InvalidError('names a coupler that has no "circuit", and so no currents')

    def result(key: str) -> float:
        return float(sheet.quantity(key) or 0)

    currents = (result(f"{side}_current") * np.exp(1j * np.radians(result(f"{side}_phase"))) for side in SIDES)
    return sheet.scalar(model.frequency, "Hz"), list(zip(windings_of(model.network, sheet), currents, strict=True))
