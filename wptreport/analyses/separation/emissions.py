"""Finds the emission that needs the longest distance, over a band and its harmonics."""

import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from wptreport.analyses.levels import Letter, in_letter, letter_of, output
from wptreport.analyses.separation.model import Interferer, NoVictim, Separation, orders_of
from wptreport.analyses.separation.victims import coverage
from wptreport.analyses.sheet import Sheet
from wptreport.basics.errors import InvalidError
from wptreport.basics.units import Dimension
from wptreport.physics import intervals
from wptreport.physics.intervals import Interval
from wptreport.physics.waves import Floats
from wptreport.study.bands import range_name
from wptreport.study.inputs import Input

_EVERYWHERE = [(0.0, np.inf)]
_INSIDE = 1e-9  # how far inside a stretch its ends are tried, since a limit may step there
_POINTS = 5  # along each stretch
_VALUES_AT_ONCE = 200_000


@dataclass(frozen=True)
class _Emission:
    order: Floats
    frequency: Floats  # NaN where it does not count
    level: Floats


Severity = Callable[[Sheet], Floats]  # of the emission on a trial sheet; greater is worse
Finder = Callable[[Severity], tuple[Floats, Floats]]  # gives the greatest severity, and its frequency


def add_emission(study: Separation, sheet: Sheet, severity: Severity) -> Finder | None:
    """Puts the frequency on the sheet. After a search, the order and level too; and returns a way to search again."""
    source, letter = study.interferer, letter_of(study.interferer.level, sheet)
    search = _Search(study, letter, sheet)
    candidates = list(search.candidates())
    search.check_coverage(candidates)
    if source.frequency and not source.harmonics:
        sheet.take("f", source.frequency, "Hz")
        return None
    _write(_worst(candidates, source, letter, sheet, severity)[1], source, letter, sheet)

    def find(other: Severity) -> tuple[Floats, Floats]:
        greatest, emission = _worst(candidates, source, letter, sheet, other)
        return greatest, emission.frequency

    return find


def tuning(study: Separation) -> tuple[str, list[float]]:
    """The fundamentals at which an emission meets an end of the victim's band, or a corner of its limit."""
    victim, orders = study.victim, [1, *(order for key in study.interferer.harmonics for order in orders_of(key))]
    spans = [] if isinstance(victim, NoVictim) else coverage(victim) + (victim.band.value.ranges if victim.band else [])
    return "interferer.frequency", [end / order for span in spans for end in span for order in orders if end < np.inf]


@dataclass
class _Search:
    study: Separation
    letter: Letter
    sheet: Sheet

    def __post_init__(self) -> None:
        victim = self.study.victim
        self._listens = victim.band.value.ranges if not isinstance(victim, NoVictim) and victim.band else _EVERYWHERE
        self._known = _EVERYWHERE if isinstance(victim, NoVictim) else coverage(victim)

    def candidates(self) -> Iterator[_Emission]:
        source = self.study.interferer
        for order, level in self._levels():
            if source.frequency:
                frequency = order * np.asarray(self.sheet.written(source.frequency).to("Hz").value)
                counts = intervals.contains(intervals.intersection(self._listens, self._known), frequency)
                yield _Emission(np.array(order), np.where(counts, frequency, np.nan), level)
            else:
                yield from (_Emission(np.array(order), np.array(f), level) for f in self._frequencies(order))

    def check_coverage(self, candidates: list[_Emission]) -> None:
        """An error where no emission can be judged, and a caution where some cannot."""
        source, sheet = self.study.interferer, self.sheet
        is_judged = np.zeros(sheet.shape, dtype=bool)
        for candidate in candidates:
            is_judged |= ~np.isnan(candidate.frequency)
        if not is_judged.all():
            self._refuse(int(np.argmin(is_judged)))
        if source.frequency is None:
            unknown = intervals.difference(intervals.intersection(self._emitted(0), self._listens), self._known)
            sheet.caution("not_covered", bool(unknown), ranges=unknown)
            return
        fundamental = np.asarray(sheet.written(source.frequency).to("Hz").value)
        is_unknown = np.zeros(sheet.shape, dtype=bool)
        for frequency in (order * fundamental for order, _ in self._levels()):
            is_unknown |= intervals.contains(self._listens, frequency) & ~intervals.contains(self._known, frequency)
        sheet.caution("harmonic_not_covered", is_unknown, ranges=intervals.union(self._known))
        if source.band:
            ranges = source.band.value.ranges
            sheet.caution("outside_band", ~intervals.contains(ranges, fundamental), ranges=ranges)

    def _refuse(self, index: int) -> None:
        def names(spans: list[Interval]) -> str:
            return ", ".join(map(range_name, intervals.union(spans)))

        emitted = self._emitted(index)
        if not intervals.intersection(emitted, self._listens):
            raise InvalidError(
                f"has no emission ({names(emitted)}) in the victim's band ({names(self._listens)}); give "
                '"interferer.harmonics" if one falls there, or show with "kind: bands" that the two are apart'
            )
        raise InvalidError(
            f"has no limit at {names(emitted)}; the victim's limit is known at {names(self._known)} only"
        )

    def _emitted(self, index: int) -> list[Interval]:
        return [span for order, _ in self._levels() for span in self._spans(order, index)]

    def _spans(self, order: int, index: int = 0) -> list[Interval]:
        source = self.study.interferer
        if source.frequency:
            frequency = order * float(self.sheet.written(source.frequency).to("Hz").pick(index))
            return [(frequency, frequency)]
        assert source.band
        if source.band.value.ranges[-1][1] == np.inf:
            raise InvalidError('needs an upper end for "interferer.band"')
        return [(order * low, order * high) for low, high in source.band.value.ranges]

    def _levels(self) -> Iterator[tuple[int, Floats]]:
        source = self.study.interferer
        fundamental = in_letter(self.sheet.written(source.level), self.letter)
        yield 1, fundamental
        for key, given in sorted(source.harmonics.items(), key=lambda item: orders_of(item[0])[0]):
            written = self.sheet.written(given)
            is_relative = written.unit.dimension is Dimension.GAIN
            level = fundamental + written.value if is_relative else in_letter(written, self.letter)
            yield from ((order, level) for order in orders_of(key))

    def _frequencies(self, order: int) -> Iterator[float]:
        """Between two corners of the limit the distance is smooth, so few points find its greatest value."""
        corners = {end for span in self._known for end in span}
        for low, high in intervals.intersection(intervals.intersection(self._spans(order), self._listens), self._known):
            ends = sorted({low, high, *(corner for corner in corners if low < corner < high)})
            # Middles first: where the distance is the same all along a stretch, its middle is reported.
            yield from ((a + b) / 2 for a, b in itertools.pairwise(ends))
            yield from ends
            for a, b in itertools.pairwise(ends):
                yield from np.geomspace(a * (1 + _INSIDE), b * (1 - _INSIDE), _POINTS).tolist()


def _worst(
    candidates: list[_Emission], source: Interferer, letter: Letter, sheet: Sheet, severity: Severity
) -> tuple[Floats, _Emission]:
    shape = sheet.shape
    best = np.full((4, *shape), -np.inf)  # severity, order, frequency, level
    at_once = max(_VALUES_AT_ONCE // max(int(np.prod(shape)), 1), 1)
    for start in range(0, len(candidates), at_once):
        fields = [(c.order, c.frequency, c.level) for c in candidates[start : start + at_once]]
        order, frequency, level = (
            np.stack([np.broadcast_to(v, shape) for v in values]) for values in zip(*fields, strict=True)
        )
        trial = sheet.blank()
        _write(_Emission(order, frequency, level), source, letter, trial)
        scores = np.where(np.isnan(frequency), -np.inf, np.nan_to_num(np.round(severity(trial), 7), nan=-1e300))
        rows = np.stack([scores, order, frequency, level])
        winner = np.take_along_axis(rows, scores.argmax(axis=0)[None, None], axis=1)[:, 0]
        best = np.where(winner[0] > best[0], winner, best)
    return best[0], _Emission(*best[1:])


def _write(emission: _Emission, source: Interferer, letter: Letter, sheet: Sheet) -> None:
    everything = [given for given, key in sheet.keys.items() if not key.startswith(("available", "direction"))]
    sheet.find("frequency", "worst_frequency", emission.frequency, everything)
    sheet.featured.add("frequency")
    if source.harmonics:
        levels: list[Input] = [source.level, *source.harmonics.values()]
        sheet.find("harmonic", "worst_frequency", emission.order, [], ["f"])
        sheet.find(output("emission", letter), "worst_frequency", emission.level, levels, ["p"])
        sheet.featured.add("harmonic")
