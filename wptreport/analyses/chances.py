"""Writing a probability and percentiles on a sheet."""

from collections.abc import Iterable, Sequence

import numpy as np

from wptreport.analyses.sheet import Output, Sheet
from wptreport.analyses.trials import FEW_EVENTS, share_of
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import NUMBER, VERDICT, unit
from wptreport.physics.waves import Floats
from wptreport.study.ids import percentile_key


def probability_outputs(name: str, *, headline: bool = False) -> dict[str, Output]:
    return {
        name: Output(unit("%"), headline=headline),
        **{f"{name}_{end}": Output(unit("%"), role=end, of=name) for end in ("low", "high")},
        f"{name}_is_bound": Output(VERDICT, role="is_bound", of=name),
    }


def add_probability(name: str, events: int, trials: int, sheet: Sheet) -> None:
    values = (*share_of(events, trials), not events)
    for (key, spec), value in zip(probability_outputs(name).items(), values, strict=True):
        sheet.derive(key, spec, "trials", value)
    counts = {"events": Quantity(float(events), NUMBER), "trials": Quantity(float(trials), NUMBER)}
    sheet.caution("few_events", name == "probability" and 0 < events < FEW_EVENTS, **counts)


def add_percentiles(name: str, spec: Output, ordered: Floats, ranks: Sequence[float], sheet: Sheet) -> None:
    """Of values in rising order. One that is infinite is left out."""
    for rank, value in zip(ranks, quantiles(ordered, np.divide(ranks, 100)), strict=True):
        if np.isfinite(value):
            own = Output(spec.unit, role="percentile", of=name, rank=rank)
            sheet.derive(percentile_key(name, rank), own, "trials", value)
    is_thin = len(ordered) * min(min(rank, 100 - rank) for rank in ranks) / 100 < FEW_EVENTS
    if not any(caution.phrase == "few_in_tail" for caution in sheet.cautions):
        sheet.caution("few_in_tail", is_thin, trials=Quantity(float(len(ordered)), NUMBER))


def quantiles(ordered: Floats, shares: Iterable[float]) -> Floats:
    """The least values that these shares of the trials do not exceed."""
    places = np.ceil(np.fromiter(shares, float) * len(ordered) - 1e-9).astype(int) - 1
    return np.asarray(ordered[np.clip(places, 0, len(ordered) - 1)])
