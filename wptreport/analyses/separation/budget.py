"""The interference budget: from the leakage level, line by line, to the improvement that is still needed."""

from collections.abc import Sequence
from dataclasses import replace

from wptreport.analyses.levels import Letter, output
from wptreport.analyses.numerals import ABSENT, digits
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.blocks import Block, Paragraph
from wptreport.document.inline import Inlines, Ref, Value
from wptreport.document.tables import Column, tabulate

_MOST_COLUMNS = 6


def budget(outcome: Outcome, writer: Writer) -> list[Block]:
    """Nothing for an analysis without mitigations."""
    choices = (outcome.shown, outcome.worst_by_group, [outcome.example])
    judged = ([case for case in cases if "distance" in case] for cases in choices)
    cases = next(cases for cases in judged if len(cases) <= _MOST_COLUMNS)
    if not any("mitigation" in case for case in cases):
        return []
    letter: Letter = cases[0].detail.letter
    lines = list(dict.fromkeys(key for part in ("path.losses.", "mitigations.") for key in _keys(cases, part)))
    level, limit, received = (output(name, letter) for name in ("level", "limit", "received"))
    at_victim = ["spreading", received] if any("margin" in case for case in cases) else [output("net", letter)]
    shortfall = ["shortfall"] * any("shortfall" in case and case["shortfall"] > 0 for case in cases)
    keys = [
        level,
        "aggregation",
        "entry_loss",
        *lines,
        *at_victim,
        limit,
        *shortfall,
        "margin",
        "improvement",
        "distance",
    ]
    rows = {key: [_amount(case, key, letter, writer) for case in cases] for key in keys}
    rows = {key: amounts for key, amounts in rows.items() if any(amounts)}
    labels = [[_label(cases, key, writer)] for key in rows]
    units = [[next(filter(None, amounts)).unit.symbol] for amounts in rows.values()]
    columns = [Column(writer.inline("column.item"), labels), Column(writer.inline("column.unit"), units, "center")]
    for at, case in enumerate(cases):
        cells = [_cell(case, key, amounts[at]) for key, amounts in rows.items()]
        columns.append(Column([writer.case_name(case) or writer.plain("column.value")], cells, "decimal"))
    id, caption = (
        f"table:{outcome.analysis.name}.budget",
        writer.inline("separation.budget.caption", title=writer.title(outcome.analysis)),
    )
    return [
        Paragraph(writer.inline("separation.budget.intro", table=Ref(id))),
        tabulate(id, caption, columns, notes=writer.assumed_note(cases, lines)),
    ]


def _keys(cases: Sequence[Case], prefix: str) -> list[str]:
    return [key for case in cases for key in case.batch.inputs if key.startswith(prefix)]


def _amount(case: Case, key: str, letter: Letter, writer: Writer) -> Quantity | None:
    if key == "spreading" and "margin" in case:
        start = case[output("net" if "net_h" in case else "level", letter)]
        return writer.rounded(Quantity(case[output("received", letter)] - start, unit("dB")))
    if key not in case:
        return None
    shown = writer.shown(case, key)
    # The lines that lower the level are printed negative, so that the column adds up.
    return replace(shown, value=-shown.value) if key in (*case.batch.inputs, "entry_loss") else shown


def _label(cases: Sequence[Case], key: str, writer: Writer) -> str:
    having = [case for case in cases if key in case]
    return writer.label(having[0], key) if having else writer.plain("separation.budget.spreading")


def _cell(case: Case, key: str, amount: Quantity | None) -> Inlines:
    return [Value(digits(amount)), *["*"] * case.is_assumed(key)] if amount else [ABSENT]
