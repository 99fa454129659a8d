"""The coexistence conclusion of all `separation` analyses of a study."""

from collections.abc import Iterator, Sequence

import numpy as np

from wptreport.analyses.blocks import conclusions
from wptreport.analyses.kind import Pairing
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.text import Text
from wptreport.document.blocks import Block, Paragraph
from wptreport.document.inline import Inlines, Ref
from wptreport.document.tables import Column, tabulate
from wptreport.physics.waves import Floats

_SUMMARY = "table:separation"


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    judged = [outcome for outcome in outcomes if "distance" in outcome.worst]
    if not judged:
        return writer.blocks("separation.conclusion.no_victim")
    cases = [case for outcome in judged for case in _worst_cases(outcome) if "distance" in case]
    columns = [
        Column(
            writer.inline("column.analysis"),
            [[writer.title(case.analysis)] for case in cases] * (len(outcomes) > 1),
            merged=True,
        ),
        Column(writer.inline("column.group"), [[writer.group(case)] for case in cases], merged=True),
        Column(writer.inline("column.worst"), [[writer.case_name(case, with_group=False)] for case in cases]),
        *(writer.column(cases, key) for key in ("distance", "available", "margin", "coexists")),
    ]
    criterion = [writer.inline("separation.conclusion.criterion")] * any("margin" in case for case in cases)
    caption, notes = writer.inline("separation.conclusion.caption"), writer.assumed_note(cases, ["available"])
    notes.append(writer.inline("separation.conclusion.rounding"))
    return [
        Paragraph(writer.sentences([*criterion, writer.inline("separation.conclusion.intro", table=Ref(_SUMMARY))])),
        tabulate(_SUMMARY, caption, columns, groups=[case.analysis for case in cases], notes=notes),
        conclusions(judged, writer, lambda outcome: _verdict(outcome, writer), titled=len(outcomes) > 1),
    ]


def pairings(outcome: Outcome, writer: Writer) -> list[Pairing]:
    found, start = [], 0
    for batch in outcome.analysis.batches:
        case, rows = outcome.case(batch.names[0]), list(range(start, start := start + len(batch.names)))
        system, victim = (batch.leaves.get(f"{side}.title") for side in ("interferer", "victim"))
        if "distance" in case:
            where = "interferer.band" if "interferer.band" in batch.leaves else "interferer.frequency"
            unnamed = (
                writer.title(case.analysis)
                if where in outcome.axes
                else writer.plain("at_point", name="WPT", point=writer.value(case, where))
            )
            name = (
                victim[writer.language]
                if isinstance(victim, Text)
                else writer.group(case) or writer.title(case.analysis)
            )
            found.append(Pairing(system[writer.language] if isinstance(system, Text) else unnamed, name, rows))
    return found


def _worst_cases(outcome: Outcome) -> Iterator[Case]:
    """The worst of each group; where that has no verdict, the worst of those that have one too."""
    margins = outcome.column("margin")
    for case, rows in zip(outcome.worst_by_group, outcome.groups.values(), strict=True):
        yield case
        if not np.isnan(margins[rows]).all():
            least = outcome.case(outcome.names[rows[np.nanargmin(margins[rows].round(9))]])
            yield from [least] * ("margin" not in case or least["margin"] < case["margin"] - 1e-9)


def _verdict(outcome: Outcome, writer: Writer) -> list[Inlines]:
    margins, distances = outcome.column("margin"), outcome.column("distance")
    total, failing = int(np.sum(~np.isnan(margins))), int(np.sum(outcome.column("coexists") == 0))
    many, longest = "_many" * (len(outcome.names) > 1), _greatest(outcome, distances)
    if not total:
        sentences = [_sentence(f"needs{many}", longest, writer), writer.assumptions(longest, "distance")]
    else:
        worst = _greatest(outcome, -margins)
        verdict = "holds" if not failing else "fails_all" if many and failing == total else "fails"
        sentences = [
            _sentence(verdict + many, worst, writer, total=total, failing=failing),
            writer.assumptions(worst, "margin"),
        ]
        if longest["distance"] > worst["distance"] * (1 + 1e-9):
            sentences.append(_sentence("longest", longest, writer))
    return sentences


def _greatest(outcome: Outcome, values: Floats) -> Case:
    return outcome.case(outcome.names[int(np.nanargmax(values.round(9)))])


def _sentence(phrase: str, case: Case, writer: Writer, **counts: int) -> Inlines:
    values = {key: writer.value(case, key) for key in ("distance", "available", "margin")}
    # What must be kept or gained is rounded up, so that meeting the printed figure is enough.
    least = {f"least_{key}": writer.at_least(case, key) for key in ("distance", "improvement") if key in case}
    return writer.inline(f"separation.conclusion.{phrase}", case=writer.case_name(case), **values, **least, **counts)
