"""From readings to fields, from the limit to the distance of the measurement, and the margin in each band."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from wptreport.analyses.compliance.model import Compliance, Varying
from wptreport.analyses.levels import (
    UNITS,
    Letter,
    in_letter,
    letter_of_unit,
    level_outputs,
    offset,
    output,
    refuse_true_e,
)
from wptreport.analyses.sheet import Output, Sheet
from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import VERDICT, Dimension, Unit, unit
from wptreport.physics import intervals, power_law
from wptreport.physics.intervals import Interval
from wptreport.physics.waves import Floats
from wptreport.study.bands import range_name
from wptreport.study.inputs import FIELDS, Given, Input
from wptreport.study.spectrum import Piece, Spectrum

_DBM_TO_DBUV = 10 * np.log10(50) + 90  # across 50 Ω


OUTPUTS = {
    "frequency": Output(unit("Hz"), "f", headline=True),
    "reading": Output(unit("dBµV"), "V"),
    "factor_e": Output(unit("dB/m"), "K_E"),
    "factor_h": Output(unit("dBS/m"), "K_H"),
    **level_outputs("measured", "m"),
    "loss": Output(unit("dB"), "L"),
    **level_outputs("level", "0", headline=True),
    **level_outputs("stated_limit", "s"),
    "limit_distance": Output(unit("m"), "r_s"),
    "slope": Output(unit("dB/decade"), "n"),
    **level_outputs("limit", "lim", headline=True),
    "margin": Output(unit("dB"), "M", headline=True),
    "complies": Output(VERDICT, headline=True),
}


@dataclass(frozen=True)
class Assessment:
    letter: Letter
    frequency: Floats
    level: Floats
    limit_at: Callable[[Floats], Floats]  # at the distance of the measurement; NaN where there is none
    corners: list[float]
    bands: dict[str, list[Interval]]


def compute(study: Compliance, sheet: Sheet) -> Assessment:
    frequency, reading = _readings(study, sheet)
    mask = _spectrum(study.limit.level, sheet)
    letter = _letter(study, reading.unit, mask, sheet)
    for emission in () if study.limit.true_field else study.emissions:
        refuse_true_e(emission.level, sheet.scalar(emission.frequency, "Hz"), sheet)
    spans = [span for span in mask.spans if span[0] < span[1]] or mask.spans
    bands = study.service.band.value.named if study.service else {range_name(span): [span] for span in sorted(spans)}
    bands = {"all": bands.popitem()[1]} if not study.service and isinstance(study.limit.level, Input) else bands
    judged = [span for spans in bands.values() for span in spans]

    def limit_at(frequencies: Floats) -> Floats:
        return _limit(study, mask, frequencies, sheet)[0] + offset(letter_of_unit(mask.unit), letter)

    level, limit = _field(study, frequency, reading, sheet), limit_at(frequency)
    is_wanted = intervals.contains(judged, frequency) | (study.service is None)
    _require_data(study, frequency[is_wanted], level[is_wanted], mask, limit[is_wanted], sheet)
    margin = np.where(is_wanted, np.round(limit - level, 10) + 0.0, np.nan)
    for name, ranges in bands.items():
        inside = np.where(intervals.contains(ranges, frequency), margin, np.nan)
        if not np.isnan(inside).all():
            at = np.nanargmin(inside)
            others = {
                g
                for e, margin in zip(study.emissions, inside, strict=False)
                if np.isnan(margin)
                for g in (e.frequency, e.level)
            }
            found = {
                "frequency": frequency,
                output("level", letter): level,
                output("limit", letter): limit,
                "margin": margin,
            }
            for key, values in (found | {"complies": margin >= 0}).items():
                sheet.find(f"{name}.{key}", "worst", values[at], [given for given in sheet.keys if given not in others])
    worst = int(np.nanargmin(margin))
    _work_through(study, worst, frequency[worst], reading.pick(worst), mask, letter, sheet)
    return Assessment(letter, frequency, level, limit_at, [end for span in mask.spans for end in span], bands)


def _readings(study: Compliance, sheet: Sheet) -> tuple[Floats, Quantity]:
    """In dBµV, dBµV/m or dBµA/m."""
    if study.trace:
        sheet.caution("unread_columns", bool(unread := study.trace.value.unread), columns=", ".join(unread))
        return study.trace.value.frequency, _in_decibels(study.trace.value.level)
    levels = [_in_decibels(sheet.written(emission.level)) for emission in study.emissions]
    if len(symbols := sorted({level.unit.symbol for level in levels})) > 1:
        raise InvalidError(f"has emissions of different kinds ({' and '.join(symbols)}); give each kind an analysis")
    frequencies = [float(sheet.written(emission.frequency).to("Hz")) for emission in study.emissions]
    return np.array(frequencies), Quantity(np.array([level.value for level in levels]), levels[0].unit)


def _in_decibels(level: Quantity) -> Quantity:
    if level.unit.dimension is Dimension.POWER:
        return Quantity(level.to("dBm").value + _DBM_TO_DBUV, unit("dBµV"))
    return level.to(UNITS[letter_of_unit(level.unit)] if level.unit.dimension in FIELDS else "dBµV")


def _spectrum(given: Varying, sheet: Sheet) -> Spectrum:
    return Spectrum([Piece((0, np.inf), sheet.written(given))]) if isinstance(given, Input) else given.value


def _at(given: Varying, frequency: Floats, sheet: Sheet, symbol: str | None = None) -> Floats:
    spectrum = _spectrum(given, sheet)
    return spectrum.values(frequency, unit(symbol) if symbol else spectrum.unit)


def _letter(study: Compliance, reading: Unit, mask: Spectrum, sheet: Sheet) -> Letter:
    """Which field the emissions are."""
    is_field = reading.dimension in FIELDS
    if is_field and study.antenna_factor:
        raise InvalidError(
            f'has levels in {reading.symbol}, which are fields already, and so takes no "antenna_factor"'
        )
    if not is_field and not study.antenna_factor:
        raise InvalidError(
            f'cannot compare readings in dBµV or dBm with a limit in {mask.unit.symbol}; give "antenna_factor"'
        )
    letter = letter_of_unit(_spectrum(study.antenna_factor, sheet).unit if study.antenna_factor else reading)
    if study.limit.true_field and letter != letter_of_unit(mask.unit):
        raise InvalidError(f"has emissions of {letter}, but its limit is on the true field in {mask.unit.symbol}")
    return letter


def _field(study: Compliance, frequency: Floats, reading: Quantity, sheet: Sheet) -> Floats:
    corrections = [_at(given, frequency, sheet) for given in (study.antenna_factor, study.cable_loss) if given]
    return np.asarray(reading.value + sum(corrections))


def _limit(study: Compliance, mask: Spectrum, frequency: Floats, sheet: Sheet) -> tuple[Floats, dict[Piece, Floats]]:
    """The limit at the distance of the measurement, and what that added to each piece of the mask."""
    gains = {}
    for piece in mask.pieces:
        stated = _distance(study, piece, sheet)
        if stated is not None and study.at is None:
            raise InvalidError('needs "at", the distance of the measurement, since its limit holds at a distance')
        measured = float(sheet.written(study.at).to("m")) if study.at else None
        if stated is None or measured is None or np.isclose(stated, measured):
            gains[piece] = np.zeros(np.shape(frequency))
        else:
            slope = _at(study.limit.slope, frequency, sheet, "dB/decade") if study.limit.slope else np.array(np.nan)
            gains[piece] = power_law.attenuation(np.array(stated), np.array(measured), slope)
    return mask.values(frequency, unit(UNITS[letter_of_unit(mask.unit)]), gains), gains


def _distance(study: Compliance, piece: Piece, sheet: Sheet) -> float | None:
    at = piece.at or (sheet.written(study.limit.at) if study.limit.at else None)
    return float(at.to("m")) if at else None


def _require_data(
    study: Compliance, frequency: Floats, level: Floats, mask: Spectrum, limit: Floats, sheet: Sheet
) -> None:
    def span(missing: Floats) -> Interval:
        return float(missing.min()), float(missing.max())

    is_limited = intervals.contains(mask.spans, frequency)
    if not is_limited.any():
        where = "the limit and the service's bands" if study.service else "the limit"
        raise InvalidError(f"has no emission inside {where}, and so nothing to judge")
    if (missing := frequency[is_limited & np.isnan(level)]).size:
        raise InvalidError(f'needs "antenna_factor" and "cable_loss" to cover {range_name(span(missing))}')
    _, gains = _limit(study, mask, frequency, sheet)
    is_unconverted = [intervals.contains([piece.span], frequency) & np.isnan(gain) for piece, gain in gains.items()]
    if (missing := frequency[np.isnan(limit) & np.any(is_unconverted, axis=0)]).size:
        raise InvalidError(
            f'needs "limit.slope" at {range_name(span(missing))}, where the limit holds at another distance'
        )
    if not is_limited.all():
        outside = frequency[~is_limited]
        gaps = intervals.difference([span(outside)], mask.spans)
        ranges = [span(inside) for gap in gaps if (inside := outside[intervals.contains([gap], outside)]).size]
        sheet.caution("not_covered", True, ranges=ranges)


def _work_through(
    study: Compliance, row: int, frequency: Floats, reading: Quantity, mask: Spectrum, x: Letter, sheet: Sheet
) -> None:
    """The steps for the emission with the least margin."""
    data: list[Given] = [study.trace] if study.trace else [study.emissions[row].level]
    sheet.find("frequency", "worst", frequency, sheet.keys)
    terms = {}
    if study.antenna_factor:
        terms["V"] = sheet.find("reading", "reading", reading.value, data, "f")
        factor = _at(study.antenna_factor, frequency, sheet)
        terms[f"K_{x}"] = sheet.find(output("factor", x), "reading", factor, [study.antenna_factor], "f")
    elif study.cable_loss:
        terms[f"{x}_m"] = sheet.find(output("measured", x), "worst", reading.value, data, "f")
    if study.cable_loss:
        terms["L"] = sheet.find("loss", "worst", _at(study.cable_loss, frequency, sheet), [study.cable_loss], "f")
    if terms:
        sheet.step(output("level", x), "level", f"{x}_0 = {' + '.join(terms)}", sum(terms.values()))
    else:
        sheet.find(output("level", x), "worst", reading.value, data, "f")
    _work_through_limit(study, frequency, mask, x, sheet)
    margin = np.round(sheet.number(f"{x}_lim") - sheet.number(f"{x}_0"), 10) + 0.0
    sheet.step("margin", "margin", f"M = {x}_lim - {x}_0", margin)
    sheet.step("complies", "verdict", f"{x}_0 <= {x}_lim", margin >= 0)


def _work_through_limit(study: Compliance, frequency: Floats, mask: Spectrum, x: Letter, sheet: Sheet) -> None:
    own = letter_of_unit(mask.unit)
    limit, gains = _limit(study, mask, frequency, sheet)
    piece = next(p for p, gain in gains.items() if np.isclose(p.values(frequency, unit(UNITS[own])) + gain, limit))
    formula, stated = f"{own}_s", limit - gains[piece]
    if gains[piece] == 0 and own == x:
        sheet.find(output("limit", x), "mask", limit, [study.limit.level], "f")
        return
    sheet.find(output("stated_limit", own), "mask", stated, [study.limit.level], "f")
    if gains[piece]:
        assert study.at and study.limit.slope
        sheet.take("r", study.at, "m")
        sheet.find(
            "limit_distance", "mask", _distance(study, piece, sheet) or 0, [study.limit.at or study.limit.level], "f"
        )
        sheet.find("slope", "mask", _at(study.limit.slope, frequency, sheet, "dB/decade"), [study.limit.slope], "f")
        formula += " + n*log10(r_s/r)"
    formula += f" {offset(own, x):+}" if own != x else ""
    method = "equivalent_limit" if own != x else "converted_limit"
    sheet.step(output("limit", x), method, f"{x}_lim = {formula}", in_letter(Quantity(limit, unit(UNITS[own])), x))
