"""Parts of a report that several kinds build alike."""

from collections.abc import Callable, Sequence

from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Figure, ItemList, Paragraph
from wptreport.document.drawings import Drawing
from wptreport.document.inline import Inlines, Ref
from wptreport.document.tables import Column, tabulate
from wptreport.document.words import Filling

_MOST_COLUMNS = 4


def few_cases(outcome: Outcome) -> list[Case]:
    """As many as stand side by side in a table or a chart."""
    return outcome.shown if len(outcome.names) <= _MOST_COLUMNS else [outcome.example]


def figure(
    case: Case,
    name: str,
    drawing: Drawing,
    writer: Writer,
    more: Inlines = (),
    part: tuple[int, str] = (0, ""),
    **blanks: Filling,
) -> list[Block]:
    """With the kind's phrases `<name>.intro` and `<name>.caption`. `part` numbers and names one of several alike."""
    kind, id = case.analysis.kind, f"figure:{case.analysis.name}.{name}{part[0] + 1 if part[0] else ''}"
    title = part[1] or writer.title(case.analysis)
    caption = writer.plain(f"{kind}.{name}.caption", title=title)
    intro = writer.inline(f"{kind}.{name}.intro", figure=Ref(id), title=title, **blanks)
    return [Paragraph(writer.sentences([intro, more])), Figure(id, [caption], drawing, caption)]


def table(
    case: Case,
    name: str,
    columns: Sequence[Column],
    writer: Writer,
    *,
    groups: Sequence[object] = (),
    notes: Sequence[Inlines] = (),
) -> list[Block]:
    kind, id = case.analysis.kind, f"table:{case.analysis.name}.{name}"
    caption = writer.inline(f"{kind}.{name}.caption", title=writer.title(case.analysis))
    intro = Paragraph(writer.inline(f"{kind}.{name}.intro", table=Ref(id)))
    return [intro, tabulate(id, caption, columns, groups=groups, notes=notes)]


def results_by_case(
    cases: Sequence[Case], name: str, keys: Sequence[str], writer: Writer, notes: Sequence[Inlines] = ()
) -> list[Block]:
    """A row for each of these results that a case has, and a column for each case."""
    having = {key: own[0] for key in keys if (own := [case for case in cases if key in case])}
    if not having:
        return []
    columns = [
        Column(writer.inline("column.item"), [[writer.label(case, key)] for key, case in having.items()]),
        Column(writer.inline("column.symbol"), [writer.symbol(case, key) for key, case in having.items()], "center"),
    ]
    for case in cases:
        header = writer.case_name(case) or writer.plain("column.value")
        columns.append(Column([header], [[writer.value(case, key)] for key in having], "decimal"))
    return table(cases[0], name, columns, writer, notes=notes)


def conclusions(
    outcomes: Sequence[Outcome],
    writer: Writer,
    sentences: Callable[[Outcome], Sequence[Inlines]],
    *,
    titled: bool = False,
) -> ItemList:
    """An item for each analysis, under its title where there are several."""
    texts = [writer.sentences(sentences(outcome)) for outcome in outcomes]
    if titled or len(outcomes) > 1:
        titles = (writer.title(outcome.analysis) for outcome in outcomes)
        texts = [writer.inline("about", title=title, text=text) for title, text in zip(titles, texts, strict=True)]
    return ItemList([[Paragraph(text)] for text in texts])


def in_case(outcome: Outcome, case: Case, text: Inlines, writer: Writer) -> Inlines:
    """A sentence that says which case it is about, where there are several."""
    return writer.inline("in_case", case=writer.case_name(case), text=text) if len(outcome.names) > 1 else text


def case_columns(cases: Sequence[Case], writer: Writer) -> list[Column]:
    return [
        Column(writer.inline("column.group"), [[writer.group(case)] for case in cases], merged=True),
        Column(
            writer.inline("column.case"), [[writer.case_name(case, with_group=False)] for case in cases], merged=True
        ),
    ]
