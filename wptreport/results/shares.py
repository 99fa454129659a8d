"""What of a study is worth computing in other processes: its traces, and stretches of its long sweeps."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from wptreport.analyses.registry import KINDS
from wptreport.analyses.sheet import Sheet
from wptreport.basics.cache import carried
from wptreport.results.evaluator import Evaluator
from wptreport.study.model import Analysis, Batch, Study

_FEWEST_CASES, _MOST_SHARES = 250, 400  # of a stretch, and of one sweep


@dataclass(frozen=True)
class Share:
    part: str  # the included study that it belongs to, if any
    analysis: str
    batch: int
    rows: range
    is_cached: bool

    def within(self, study: Study) -> tuple[Study, Analysis, Batch]:
        own = study.parts[self.part].study if self.part else study
        return own, own.analyses[self.analysis], own.analyses[self.analysis].batches[self.batch]


@dataclass(frozen=True)
class Done:
    share: Share
    sheet: Sheet | None
    cached: dict[str, bytes]


def shares_of(study: Study) -> Iterator[Share]:
    """A kind that computes on arrays has none: it is done before another process has started."""
    for part, own in {"": study, **{name: part.study for name, part in study.parts.items()}}.items():
        for name, analysis in own.analyses.items():
            kind, asked = KINDS[analysis.kind], analysis.questions
            for at, batch in enumerate(analysis.batches):
                count = len(batch.names)
                is_looped = not (kind.broadcasts(batch.model) or kind.is_random or asked.simulation or asked.solve)
                if kind.is_cached or (is_looped and count > _FEWEST_CASES):
                    size = 1 if kind.is_cached else max(_FEWEST_CASES, count // _MOST_SHARES)
                    for first in range(0, count, size):
                        yield Share(part, name, at, range(first, min(first + size, count)), kind.is_cached)


def compute_share(study: Study, share: Share) -> Done:
    own, analysis, batch = share.within(study)
    with carried(cached := dict[str, bytes]()):
        sheet = Evaluator(own).part(analysis, batch, share.rows)
    return Done(share, None if share.is_cached else sheet, cached)


def ready_sweeps(study: Study, done: Iterable[Done]) -> dict[Batch, list[tuple[Sheet, int]]]:
    ready: dict[Batch, list[tuple[Sheet, int]]] = {}
    for own in done:
        if own.sheet:
            ready.setdefault(own.share.within(study)[2], []).append((own.sheet, len(own.share.rows)))
    return ready
