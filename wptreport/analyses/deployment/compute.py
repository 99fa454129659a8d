"""Runs the trials, and writes down how often the victim is disturbed."""

import itertools
from dataclasses import dataclass

import numpy as np

from wptreport.analyses.chances import add_percentiles, add_probability, probability_outputs
from wptreport.analyses.deployment.model import MOST_DEVICES, Deployment
from wptreport.analyses.deployment.trials import Block, Tally
from wptreport.analyses.levels import refuse_true_e
from wptreport.analyses.sheet import Output, Sheet
from wptreport.analyses.trials import Draws
from wptreport.basics.errors import InvalidError
from wptreport.basics.units import NUMBER, unit
from wptreport.basics.workers import in_parallel
from wptreport.physics.waves import Floats

_BLOCK = 8192
_MOST_PLACED = 1e9  # devices in all trials together, which take some minutes
_DISTANCES = 25

OUTPUTS = {
    "mean_count": Output(NUMBER),
    **probability_outputs("probability", headline=True),
    **probability_outputs("shared_channel", headline=True),
    **probability_outputs("shared_with_victim"),
    # These two are given by their percentiles alone.
    "margin": Output(unit("dB")),
    "nearest": Output(unit("m")),
}


@dataclass(frozen=True, eq=False)
class Chances:
    """Each curve is in per cent, and NaN where no trial had interference."""

    bounds: Floats
    victim: Floats
    example: Floats  # the devices of one trial, by axis
    by_count: Floats
    distances: Floats
    by_exclusion: Floats
    by_hour: Floats


def compute(study: Deployment, sheet: Sheet) -> Chances:
    sampler = sheet.sampler
    assert sampler
    asked = sampler.simulation
    if asked.event or asked.outputs:
        raise InvalidError('takes neither "event" nor "outputs" under "simulation"; its event is interference')
    refuse_true_e(study.devices.level, 0, sheet)
    tasks = [
        Draws(asked.seed, at // _BLOCK, 0, min(_BLOCK, asked.trials - at)) for at in range(0, asked.trials, _BLOCK)
    ]
    first = Block(study, sampler, tasks[0])
    if MOST_DEVICES < first.places.capacity < np.inf:
        raise InvalidError(f"has {first.places.capacity:,.0f} bays, but the limit is {MOST_DEVICES:,}")
    counts, _ = first.counts()
    if counts.max() * asked.trials > _MOST_PLACED:
        raise InvalidError(f"is too costly to sample: devices times trials may be at most {_MOST_PLACED:,.0f}")
    bounds, victim = first.places.bounds[..., 0], first.victim[:, 0]
    farthest = max(np.linalg.norm(np.array(corner) - victim) for corner in itertools.product(*bounds.T))
    distances = np.linspace(0, farthest, _DISTANCES)

    def run(draws: Draws) -> Tally:
        with np.errstate(all="ignore"):
            return Block(study, sampler, draws).run(distances)

    tallies = list(in_parallel("Placing devices", run, tasks))
    margins, nearest, hours = (
        np.concatenate([getattr(own, name) for own in tallies]) for name in ("margins", "nearest", "hours")
    )
    by_hour = _percent(np.bincount(hours[margins <= 0], minlength=24), np.bincount(hours, minlength=24))
    sheet.find(
        "mean_count",
        "count",
        float(f"{np.mean([own.mean_count for own in tallies]):.10g}"),
        sheet.under("devices.count", "devices.density", "area"),
    )
    add_probability("probability", int(np.count_nonzero(margins <= 0)), asked.trials, sheet)
    if study.channel or study.victim.bandwidth:
        add_probability("shared_channel", sum(own.shared for own in tallies), asked.trials, sheet)
    if study.victim.frequency:
        add_probability("shared_with_victim", sum(own.shared_with_victim for own in tallies), asked.trials, sheet)
    for key, values in (("margin", margins), ("nearest", nearest)):
        values.sort()
        add_percentiles(key, OUTPUTS[key], values, asked.percentiles, sheet)
    if np.isinf(margins[0]) and any(own.has_unknown for own in tallies):
        raise InvalidError("has no tone at a frequency for which the victim's limit is known")
    sheet.caution("tones_not_covered", any(own.has_unknown for own in tallies))
    sheet.caution("never_heard", bool(np.isinf(margins[0])))
    most = min(len(own.by_count) for own in tallies)
    random = first.draws.random("example")
    example = np.array(
        [first.places.of(device, random.random((3, len(counts))))[:, 0] for device in range(min(counts[0], 300))]
    )
    by_count, by_exclusion = sum(own.by_count[:most] for own in tallies), sum(own.by_exclusion for own in tallies)
    return Chances(
        bounds,
        victim,
        example.reshape(-1, 3).T,
        _percent(by_count, asked.trials),
        distances,
        _percent(by_exclusion, asked.trials),
        by_hour,
    )


def _percent(events: np.typing.ArrayLike, trials: np.typing.ArrayLike) -> Floats:
    return np.asarray(np.where(np.greater(events, 0), 100 * np.divide(events, np.maximum(trials, 1)), np.nan))
