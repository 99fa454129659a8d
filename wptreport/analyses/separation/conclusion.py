"""The coexistence conclusion of all `separation` analyses of a study."""

from collections.abc import Sequence

import numpy as np

from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, ItemList, Paragraph
from wptreport.document.inline import Inline, Inlines, Ref
from wptreport.document.tables import Column, tabulate
from wptreport.physics.waves import Floats

_SUMMARY = "table:separation"


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    judged = [outcome for outcome in outcomes if "distance" in outcome.worst]
    if not judged:
        return writer.blocks("separation.conclusion.no_victim")
    cases = [case for outcome in judged for case in outcome.worst_by_group if "distance" in case]
    columns = [
        Column(writer.inline("column.analysis"), [[writer.title(case.analysis)] for case in cases], merged=True),
        Column(writer.inline("column.group"), [[writer.group(case)] for case in cases]),
        Column(writer.inline("column.worst"), [[writer.case_name(case, with_group=False)] for case in cases]),
        *(writer.column(cases, key) for key in ("distance", "available", "margin", "coexists")),
    ]
    criterion = [writer.inline("separation.conclusion.criterion")] * any("margin" in case for case in cases)
    caption, notes = writer.inline("separation.conclusion.caption"), writer.assumed_note(cases, ["available"])
    return [
        Paragraph(writer.sentences([*criterion, writer.inline("separation.conclusion.intro", table=Ref(_SUMMARY))])),
        tabulate(_SUMMARY, caption, columns, groups=[case.analysis for case in cases], notes=notes),
        ItemList([[Paragraph(_verdict(outcome, writer))] for outcome in judged]),
    ]


def _verdict(outcome: Outcome, writer: Writer) -> list[Inline]:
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
    return writer.inline("about", title=writer.title(outcome.analysis), text=writer.sentences(sentences))


def _greatest(outcome: Outcome, values: Floats) -> Case:
    return outcome.case(outcome.names[int(np.nanargmax(values.round(9)))])


def _sentence(phrase: str, case: Case, writer: Writer, **counts: int) -> Inlines:
    values = {key: writer.value(case, key) for key in ("distance", "available", "margin")}
    # What must be kept or gained is rounded up, so that meeting the printed figure is enough.
    least = {f"least_{key}": writer.at_least(case, key) for key in ("distance", "improvement") if key in case}
    return writer.inline(f"separation.conclusion.{phrase}", case=writer.case_name(case), **values, **least, **counts)
