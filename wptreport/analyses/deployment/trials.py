"""One block of trials: the devices are added one by one, to all trials at once."""

from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np
from numpy.typing import NDArray

from wptreport.analyses.deployment.model import MOST_DEVICES, Deployment, hours_of
from wptreport.analyses.deployment.places import Places
from wptreport.analyses.levels import in_letter, letter_of_unit, offset
from wptreport.analyses.trials import Draws, Sampler
from wptreport.basics.errors import InvalidError
from wptreport.basics.units import unit
from wptreport.physics import intervals, scatter, small_loop
from wptreport.physics.waves import Floats, wavenumber
from wptreport.study.inputs import Input

Counts = NDArray[np.int64]


@dataclass(frozen=True)
class Tally:
    margins: Floats  # of each trial in dB; infinite where no tone reaches the victim
    nearest: Floats  # the distance of the nearest device; infinite where there is none
    hours: Counts
    by_count: Counts  # the trials with interference, if there were exactly 1, 2, … devices
    by_exclusion: Counts  # the same for each of the exclusion distances
    shared: int  # the trials in which two tones lie in one channel
    shared_with_victim: int
    has_unknown: bool  # some tones lie where the victim's limit is not known
    mean_count: float


@dataclass
class Block:
    study: Deployment
    sampler: Sampler
    draws: Draws

    def __post_init__(self) -> None:
        self._size = self.draws.stop
        self._rows = np.arange(self._size)
        self._read = cache(partial(self._value, self.draws))
        self.places = Places(self.study.area, self._read, self._random("bays"), self._size)
        self.victim = np.stack(np.broadcast_arrays(*map(self._metres, self.study.victim.position))).reshape(3, -1)

    def counts(self) -> tuple[Counts, float]:
        """The devices of each trial, and how many that is on average."""
        devices = self.study.devices
        if devices.count:
            expected = self._read(devices.count, "")
            counts = np.broadcast_to(expected, self._size).round().astype(int)
        else:
            assert devices.density
            expected = (
                self._read(devices.density, "1/m" if self.study.area.model == "track" else "1/m²") * self.places.size
            )
            counts = self._random("count").poisson(np.minimum(expected, 2 * MOST_DEVICES), self._size)
        if np.max(expected) > (most := min(self.places.capacity, MOST_DEVICES)):
            raise InvalidError(f"has {np.max(expected):,.0f} devices, but there is room for {most:,.0f}")
        return np.minimum(counts, min(self.places.capacity, 2 * MOST_DEVICES)).astype(int), float(np.mean(expected))

    def run(self, distances: Floats) -> Tally:
        """`distances` are the exclusion distances to try beside the study's own."""
        study, (counts, mean_count) = self.study, self.counts()
        hours = np.array(hours_of(study.victim.hours.value) if study.victim.hours else range(24))
        hours = hours[(self._random("hour").random(self._size) * len(hours)).astype(int)]
        shape = (1 if study.addition.value == "power" or study.victim.antenna.value != "total" else 3, self._size)
        kind = float if study.addition.value == "power" else complex
        running, total, rings = np.zeros(shape, kind), np.zeros(shape, kind), np.zeros((len(distances), *shape), kind)
        nearest, in_channel, has_unknown = np.full(self._size, np.inf), np.zeros(self._size, int), False
        by_count, channels = np.zeros(counts.max(), int), np.empty((counts.max(), self._size), np.int32)
        antenna = self._antenna()
        for device in range(counts.max()):
            tone = self._tone(device, hours, antenna)
            is_kept, is_there = tone.distance >= self._read(study.exclusion, "m"), device < counts
            running += tone.share * is_kept
            total += tone.share * (is_kept & is_there)
            ring = np.searchsorted(distances, tone.distance, side="right") - 1
            rings[ring, :, self._rows] += (tone.share * is_there).T
            by_count[device] = np.count_nonzero(_strength(running) >= 1)
            nearest = np.where(is_kept & is_there, np.minimum(nearest, tone.distance), nearest)
            is_on = tone.is_on & is_kept & is_there
            channels[device] = np.where(is_on, tone.channel, -1 - device)
            in_channel += is_on & tone.is_in_channel
            has_unknown |= bool(np.any(is_on & tone.is_unknown))
        channels.sort(axis=0)
        beyond = _strength(np.cumsum(rings[::-1], axis=0)[::-1])
        shared = (np.count_nonzero((np.diff(channels, axis=0) == 0).any(axis=0)), np.count_nonzero(in_channel > 1))
        margins = -10 * np.log10(_strength(total))
        return Tally(
            margins,
            nearest,
            hours,
            by_count,
            (beyond >= 1).sum(axis=1),
            int(shared[0]),
            int(shared[1]),
            has_unknown,
            mean_count,
        )

    def _tone(self, device: int, hours: Counts, antenna: Floats | None) -> "_Tone":
        study, devices = self.study, self.study.devices
        draws = replace(self.draws, item=str(device))
        # Trial by trial, so that more trials start with the same ones.
        shares = draws.random(f"{self.sampler.analysis}.devices").random((self._size, 8)).T
        place = self.places.of(device, shares[:3])
        way = self.victim - place
        distance = np.sqrt((way**2).sum(axis=0))
        if not distance.all():
            raise InvalidError("has a device exactly at the victim's position")
        frequency = self._frequency(draws, shares[3])
        is_on = shares[4] < self._duty(draws, hours)
        k, level = wavenumber(frequency), in_letter(self.sampler.draw(devices.level, draws), "H")
        loss = self.places.loss(place, self.victim) + sum(
            self._value(draws, own, "dB") for own in study.losses.values()
        )
        weight, is_in_channel = self._response(frequency)
        strength = np.where(is_on, 10 ** ((level - loss + np.nan_to_num(weight, nan=-np.inf)) / 20), 0)
        moment = small_loop.moment_for(strength, k, self._value(draws, devices.at, "m"), np.zeros(()))
        field = scatter.loop_field(moment, self._axis(shares[5:7], way / distance), k, way)
        field = field if antenna is None else (field * antenna).sum(axis=0, keepdims=True)
        if study.addition.value == "power":
            field = (field.real**2 + field.imag**2).sum(axis=0, keepdims=True)
        elif study.addition.value == "random-phase":
            field = field * np.exp(2j * np.pi * shares[7])
        return _Tone(field, distance, is_on, self._channel(frequency), is_in_channel, np.isnan(weight))

    def _frequency(self, draws: Draws, share: Floats) -> Floats:
        devices = self.study.devices
        order = self._value(draws, devices.harmonic, "") if devices.harmonic else 1
        if devices.frequency:
            return np.asarray(np.broadcast_to(self._value(draws, devices.frequency, "Hz") * order, self._size))
        assert devices.band
        low, high = np.array(intervals.union(devices.band.value.ranges)).T
        # A band of spot frequencies alone is a choice among them.
        widths = high - low if (high > low).any() else np.ones(len(low))
        along, ends = share * widths.sum(), np.cumsum(widths)
        at = np.minimum(np.searchsorted(ends, along, side="right"), len(ends) - 1)
        return np.asarray((high[at] - (ends[at] - along) * (high > low)[at]) * order)

    def _duty(self, draws: Draws, hours: Counts) -> Floats:
        devices, duty = self.study.devices, np.full(self._size, 100.0)
        for key, given in ({"0-24": devices.duty} if devices.duty else devices.duty_by_hour).items():
            duty = np.where(np.isin(hours, hours_of(key)), self._value(draws, given, "%"), duty)
        return np.asarray(duty / 100)

    def _axis(self, shares: Floats, towards: Floats) -> Floats:
        orientation = self.study.devices.orientation.value
        height = {"vertical": np.ones(self._size), "horizontal": np.full(self._size, 0.5)}.get(orientation, shares[0])
        return towards if orientation == "towards-victim" else scatter.direction(height, shares[1])

    def _antenna(self) -> Floats | None:
        name = self.study.victim.antenna.value
        if name == "random":
            return scatter.direction(*self._random("antenna").random((self._size, 2)).T)
        return None if name == "total" else np.eye(3)[:, ["xyz".index(name)]]

    def _response(self, frequency: Floats) -> tuple[Floats, NDArray[np.bool_]]:
        """What turns a level in dBµA/m into decibels above the limit, or NaN; and which tones are in the channel."""
        victim = self.study.victim
        is_heard = intervals.contains(victim.band.value.ranges, frequency) if victim.band else np.ones(self._size, bool)
        if victim.frequency and victim.bandwidth:
            is_heard &= np.abs(frequency - self._read(victim.frequency, "Hz")) <= self._read(victim.bandwidth, "Hz") / 2
        if isinstance(victim.limit, Input):
            limit = in_letter(self.sampler.draw(victim.limit, self.draws), "H")
        else:
            letter = letter_of_unit(victim.limit.value.unit)
            limit = victim.limit.value.values(frequency, unit("dBµV/m" if letter == "E" else "dBµA/m")) + offset(
                letter, "H"
            )
        others = -limit - self._read(victim.rejection, "dB") if victim.rejection else -np.inf
        return np.where(is_heard, -limit, others), is_heard

    def _channel(self, frequency: Floats) -> Floats:
        """Channels count from the band's lower end."""
        devices, width = self.study.devices, self.study.channel or self.study.victim.bandwidth
        if width is None:
            return np.zeros(self._size)
        order = self._read(devices.harmonic, "") if devices.harmonic else 1
        start = devices.band.value.ranges[0][0] * order if devices.band and not devices.frequency else 0
        return np.asarray(np.floor(np.maximum(frequency - start, 0) / self._read(width, "Hz")) % 2**31)

    def _random(self, name: str) -> np.random.Generator:
        return self.draws.random(f"{self.sampler.analysis}.{name}")

    def _value(self, draws: Draws, given: Input, symbol: str) -> Floats:
        try:
            return np.asarray(self.sampler.draw(given, draws).to(symbol).value)
        except InvalidError as error:
            raise given.error(str(error)) from error

    def _metres(self, given: Input) -> Floats:
        quantity = self.sampler.draw(given, self.draws)
        return np.asarray(quantity.to("m").value if quantity.unit.symbol else quantity.value)


@dataclass(frozen=True)
class _Tone:
    share: NDArray[np.inexact]  # of the limit: a power, or a field by component
    distance: Floats
    is_on: NDArray[np.bool_]
    channel: Floats
    is_in_channel: NDArray[np.bool_]
    is_unknown: NDArray[np.bool_]


def _strength(shares: NDArray[np.inexact]) -> Floats:
    """The power relative to the limit's, from the sum of the shares."""
    return np.asarray((shares.real**2 + shares.imag**2 if np.iscomplexobj(shares) else shares).sum(axis=-2))
