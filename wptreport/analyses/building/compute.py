"""Traces the scene, and writes down the points, the strongest leak and the verdict."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from wptreport.analyses.building.geometry import Part, parts_of, roof_over
from wptreport.analyses.building.job import job_of, places_of
from wptreport.analyses.building.model import Building, Victim
from wptreport.analyses.levels import NO_FIELD
from wptreport.analyses.sheet import Output, Sheet
from wptreport.analyses.wave_steps import add_wavelength
from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import NUMBER, VERDICT, Dimension, unit
from wptreport.physics import antennas
from wptreport.physics.waves import ETA_0
from wptreport.study.inputs import Datum, Input
from wptreport.tracing.job import Job, Reception, SurfaceError, Survey
from wptreport.tracing.survey import survey

AGREEMENT = 10  # dB between measured and computed
OPEN_AIR = "opening"

_LEAST_SHARE = 0.01
_FARTHEST_POINT = 25e3  # beyond it, rounding would let a ray hit the wall that it has just left
_NULL = 1e-12  # of the whole field's power; what is left of a polarization that is not there
_SCENE = ("receiver", "materials", "surfaces", "buildings", "obj", "ground", "tracing", "patch")
_DBM, _DB = unit("dBm"), unit("dB")

OUTPUTS = {
    "wavelength": Output(unit("m"), "lambda_0"),
    "peak_gain": Output(unit("dBi"), "G_T"),
    "eirp": Output(_DBM, "P_E", noted=True),
    "beam_azimuth": Output(unit("deg")),
    "beam_elevation": Output(unit("deg")),
    "surface_count": Output(NUMBER, "N"),
    "leak_x": Output(unit("m")),
    "leak_y": Output(unit("m")),
    "leak_mean_power": Output(_DBM),
    "leak_power_90": Output(_DBM),
    "highest": Output(_DBM, "P_max", headline=True),
    "limit": Output(_DBM, "P_lim"),
    "margin": Output(_DB, "M", headline=True),
    "coexists": Output(VERDICT, headline=True),
    "within_10db": Output(unit("%"), "S", headline=True),
    "mean_difference": Output(_DB),
    # At each point, beside `margin`:
    "paths": Output(NUMBER),
    "reached": Output(VERDICT),
    **{name: Output(_DBM) for name in ("power", "mean_power", "power_90", "power_x", "power_y", "power_z")},
    # Under `through` and a surface's id:
    "share": Output(unit("%")),
}


@dataclass(frozen=True, eq=False)
class Traced:
    parts: list[Part]
    job: Job
    survey: Survey
    points: dict[str, Reception]
    judged: Reception | None  # where `highest` is
    is_judged_outside: bool

    def outlets(self, reception: Reception) -> list[tuple[Part | None, float]]:
        """The outer surfaces that its power came through, the greatest share first. None is the open air."""
        shares: dict[str, tuple[Part | None, float]] = {}
        for index, share in reception.outlets:
            part = self.parts[index] if index >= 0 else None
            first, total = shares.get(part.id if part else "", (part, 0.0))
            shares[part.id if part else ""] = first, total + share
        return sorted((own for own in shares.values() if own[1] >= _LEAST_SHARE), key=lambda own: -own[1])


def share_key(part: Part | None) -> str:
    return f"through.{part.id if part else OPEN_AIR}.share"


def compute(study: Building, sheet: Sheet) -> Traced:
    sheet.take("f", study.frequency, "Hz")
    add_wavelength(sheet)
    parts, places = parts_of(study, sheet), places_of(study, sheet)
    job = job_of(study, parts, [sheet.vector(place) for place in places.values()], sheet)
    _check_places(study, places, job, sheet)
    _add_transmitter(study, job, sheet)
    if study.victim:
        _add_limit(study, study.victim, sheet)
    # Every traced result uses this one, which stands for the whole scene.
    sheet.find("surface_count", "scene", float(len(parts)), sheet.under("transmitter", *_SCENE), ["lambda_0"])
    found = _survey(job, parts, list(places))
    points = dict(zip(places, found.points, strict=True))
    outside = [own for own in (*found.points, found.leak) if own and found.is_indoors and _is_outside(own, job, parts)]
    is_outside = bool(outside) or (found.is_indoors and job.area is not None)
    reached = (own for own in (outside if is_outside else found.points) if own.paths)
    traced = Traced(parts, job, found, points, max(reached, key=lambda own: own.power_90, default=None), is_outside)
    for name, reception in points.items():
        _add_point(name, reception, places[name], sheet)
    _add_leak(traced, sheet)
    _add_verdict(traced, sheet)
    _add_comparison(study, sheet)
    sheet.caution("no_roof_not_covered", not found.is_indoors and bool(study.map or (study.buildings and study.victim)))
    exceeding = [
        name for name, own in points.items() if own.paths and is_outside and all(own is not o for o in outside)
    ]
    exceeding = [name for name in exceeding if (margin := sheet.quantity(f"{name}.margin")) and float(margin) <= 0]
    for phrase, count in (
        ("unreached", sum(not own.paths for own in found.points)),
        ("inside_not_covered", len(exceeding)),
        ("cut", sum(own.is_cut for own in found.points)),
    ):
        sheet.caution(phrase, count > 0, count=Quantity(float(count), NUMBER))
    return traced


def _is_outside(reception: Reception, job: Job, parts: Sequence[Part]) -> bool:
    """Under the open sky, or in another of the study's buildings than the transmitter."""
    return reception.is_outside or roof_over(reception.at, parts) not in (None, roof_over(job.source, parts))


def _check_places(study: Building, places: Mapping[str, Sequence[Input]], job: Job, sheet: Sheet) -> None:
    ground = sheet.scalar(study.ground.level, "m") if study.ground else -math.inf
    nearest = sheet.number("lambda_0") + job.patch[0] * (job.patch[1] > 1)
    for place in (study.transmitter.position, *places.values()):
        if sheet.metres(place[2]) <= ground:
            raise place[2].error("is not above the ground")
    for name, point in zip(places, job.points, strict=True):
        if math.dist(point, job.source) < nearest:
            raise places[name][0].error(
                f"belongs to a point within {nearest:.2g} m of the transmitter, where rays do not hold"
            )
        if math.dist(point, job.source) > _FARTHEST_POINT:
            raise places[name][0].error(f"belongs to a point over {_FARTHEST_POINT / 1e3:g} km from the transmitter")
    if study.map and job.area and job.area.height <= ground:
        raise study.map.height.error("is not above the ground")


def _survey(job: Job, parts: Sequence[Part], points: Sequence[str]) -> Survey:
    try:
        return survey(job)
    except SurfaceError as error:
        part, message = parts[error.index], str(error)
        if "{other}" in message:
            message = message.format(other=f'"{parts[error.other].id}" ({parts[error.other].where})')
        elif "{point}" in message:
            message = message.format(point=f'the point "{points[error.other]}"')
        raise replace(part.where, key="").error(f'the surface "{part.id}" {message}') from error


def _add_transmitter(study: Building, job: Job, sheet: Sheet) -> None:
    gain, (x, y, z) = antennas.peak(job.transmitter.pattern, job.transmitter.axes)
    reads = [
        given
        for given in sheet.under("transmitter")
        if given not in (study.transmitter.power, *study.transmitter.position)
    ]
    level = sheet.find("peak_gain", "antenna", round(10 * np.log10(gain), 9) + 0.0, reads)
    sheet.step("eirp", "eirp", "P_E = P_T + G_T", sheet.take("P_T", study.transmitter.power, "dBm") + level)
    if not isinstance(study.transmitter.antenna, Datum):
        azimuth = 180 - (180 - round(math.degrees(math.atan2(round(y, 12), round(x, 12))), 6)) % 360
        sheet.find("beam_azimuth", "antenna", azimuth, reads)
        sheet.find("beam_elevation", "antenna", round(math.degrees(math.atan2(z, math.hypot(x, y))), 6) + 0.0, reads)


def _add_limit(study: Building, victim: Victim, sheet: Sheet) -> None:
    if sheet.written(victim.limit).unit.dimension is Dimension.POWER:
        sheet.restate("limit", victim.limit)
        return
    if study.receiver:
        raise InvalidError('has a limit on the field strength, which counts the whole field; leave "receiver" out')
    power = (
        sheet.take("E_lim", victim.limit, "dBµV/m")
        + 10 * np.log10(sheet.number("lambda_0") ** 2 / (4 * np.pi * ETA_0))
        - 90
    )
    sheet.step("limit", "limit", "P_lim = E_lim - 90 + 10*log10(lambda_0**2/(4*pi*eta_0))", power)


def level_of(share: float, sheet: Sheet) -> float:
    """In dBm, of a share of the transmitted power."""
    return max(float(sheet.number("P_T")) + 10 * math.log10(share), NO_FIELD) if share > 0 else NO_FIELD


def _add_point(name: str, reception: Reception, place: Sequence[Input], sheet: Sheet) -> None:
    values: dict[str, float] = {"paths": float(reception.paths), "reached": reception.paths > 0}
    if reception.paths:
        powers = {key: getattr(reception, key) for key in ("power", "mean_power", "power_90")}
        powers |= {f"power_{axis}": power for axis, power in zip("xyz", reception.components, strict=True)}
        least = _NULL * sum(reception.components)
        values |= {key: level_of(power * (power > least), sheet) for key, power in powers.items()}
    for key, value in values.items():
        sheet.find(f"{name}.{key}", "tracing", value, place, ["N"])
    if reception.paths and "limit" in sheet.results:
        sheet.find(f"{name}.margin", "tracing", sheet.number("P_lim") - values["power_90"], place, ["N", "P_lim"])


def _add_leak(traced: Traced, sheet: Sheet) -> None:
    leak, area, reads = traced.survey.leak, traced.job.area, sheet.under("map")
    sheet.caution("leak_not_covered", traced.survey.is_indoors and area is not None and leak is None)
    if leak and area:
        x, y, _ = leak.at
        levels = {"mean_power": level_of(leak.mean_power, sheet), "power_90": level_of(leak.power_90, sheet)}
        for key, value in ({"x": x, "y": y} | levels).items():
            sheet.find(f"leak_{key}", "tracing", value, reads, ["N"])
        room = min(x - area.x, y - area.y, area.x + area.columns * area.cell - x, area.y + area.rows * area.cell - y)
        sheet.caution("leak_at_rim", room < area.cell)
    source = leak or (traced.judged if traced.is_judged_outside else None)
    for part, share in traced.outlets(source) if source else ():
        sheet.find(share_key(part), "tracing", round(100 * share, 2), reads if leak else sheet.under("points"), ["N"])


def _add_verdict(traced: Traced, sheet: Sheet) -> None:
    has_limit = "limit" in sheet.results
    if traced.judged is None:
        sheet.featured.add("eirp")
        sheet.caution("verdict_not_covered", has_limit)
        return
    highest = level_of(traced.judged.power_90, sheet)
    places = [given for given in sheet.under("points", "map", "measured") if not sheet.keys[given].endswith(".power")]
    sheet.find("highest", "highest" if traced.is_judged_outside else "highest_point", highest, places, ["N"])
    if has_limit:
        margin = sheet.step(
            "margin", "margin", "M = P_lim - P_max", np.round(sheet.number("P_lim") - highest, 10) + 0.0
        )
        sheet.step("coexists", "verdict", "P_max < P_lim", margin > 0)
        sheet.caution("between_points_not_covered", traced.is_judged_outside and traced.job.area is None)


def _add_comparison(study: Building, sheet: Sheet) -> None:
    """A measured point that no path reaches counts against the agreement."""
    if not study.measured:
        return
    computed = [sheet.quantity(f"{row.point.value}.power_90") for row in study.measured]
    differences = np.array(
        [
            float(own) - sheet.scalar(row.power, "dBm")
            for row, own in zip(study.measured, computed, strict=True)
            if own and float(own) > NO_FIELD
        ]
    )
    reads = sheet.under("points", "measured")
    sheet.find(
        "within_10db", "comparison", 100 * np.sum(np.abs(differences) <= AGREEMENT) / len(computed), reads, ["N"]
    )
    if differences.size:
        sheet.find("mean_difference", "comparison", differences.mean(), reads, ["N"])
