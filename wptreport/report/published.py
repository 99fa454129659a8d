"""Published values beside the recomputed ones."""

from collections import Counter
from typing import get_args

from wptreport.analyses.numerals import digits, sign
from wptreport.analyses.outcome import Outcome
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Paragraph, Table
from wptreport.document.inline import Cite, Inlines, Ref, Styled, Value, joined
from wptreport.document.tables import Column, tabulate
from wptreport.results.audit import Audited, Verdict
from wptreport.results.computed import Computed


def comparison(computed: Computed, writer: Writer) -> list[Block]:
    audits = computed.audits
    tables = [
        _table(outcome, own, writer)
        for name, outcome in computed.outcomes.items()
        if (own := [audited for audited in audits if audited.entry.address.analysis == name])
    ]
    cites = [Cite(key) for key in dict.fromkeys(audited.entry.cite for audited in audits) if key]
    cited = writer.inline("published.cites", cites=cites) if cites else []
    sentences = [writer.inline("published.intro", cites=cited, tables=writer.listed([Ref(t.id)] for t in tables))]
    counts = Counter(audited.verdict for audited in audits)
    if counts["agrees"] == len(audits):
        sentences.append(writer.inline(f"published.{'all_agree' if audits[1:] else 'one_agrees'}", total=len(audits)))
    elif counts["differs"] == len(audits):
        sentences.append(writer.inline("published.all_differ"))
    else:
        tally = (
            writer.inline("published.count", verdict=writer.plain(f"published.{verdict}"), count=counts[verdict])
            for verdict in get_args(Verdict)
            if counts[verdict]
        )
        sentences.append(writer.inline("published.tally", total=len(audits), counts=writer.commas(tally)))
    if counts["within-rounding"]:
        sentences.append(writer.inline("published.within_meaning"))
    return [Paragraph(writer.sentences(sentences)), *tables]


def differences(computed: Computed, outcome: Outcome, writer: Writer) -> list[Block]:
    """Only those of this analysis that do not follow."""
    own = [audited for audited in computed.audits if audited.entry.address.analysis == outcome.analysis.name]
    if not (differing := [audited for audited in own if audited.verdict == "differs"]):
        return []
    cites = [Cite(key) for key in dict.fromkeys(audited.entry.cite for audited in differing) if key]
    cited = writer.inline("published.cites", cites=cites) if cites else []
    said = writer.inline("published.differing", cites=cited, total=len(own), count=len(differing))
    return [Paragraph(said), _table(outcome, differing, writer)]


def _table(outcome: Outcome, audits: list[Audited], writer: Writer) -> Table:
    order = {name: row for row, name in enumerate(outcome.names[at] for rows in outcome.groups.values() for at in rows)}
    audits = sorted(audits, key=lambda audited: order[audited.entry.address.case or ""])
    cases = [outcome.case(audited.entry.address.case or "") for audited in audits]
    notes = list(dict.fromkeys(audited.entry.note[writer.language] for audited in audits if audited.entry.note))
    labels = [writer.label(case, audited.entry.address.key) for case, audited in zip(cases, audits, strict=True)]
    units = [audited.computed.unit for audited in audits]
    # What every row has in common goes into the header.
    over = writer.axis(labels[0], units[0]) if len(set(zip(labels, units, strict=True))) == 1 else ""
    columns = [
        Column(writer.inline("column.group"), [[writer.group(case)] for case in cases], merged=True),
        Column(writer.inline("column.case"), [[writer.case_name(c, with_group=False)] for c in cases], merged=True),
        Column(writer.inline("column.item"), [] if over else [[label] for label in labels]),
        Column(writer.inline("column.unit"), [] if over else [[sign(unit)] for unit in units], "center"),
        Column(writer.inline("column.printed"), [[Value(digits(a.entry.printed))] for a in audits], "decimal", over),
        Column(writer.inline("column.computed"), [_recomputed(audited) for audited in audits], "decimal", over),
        Column(writer.inline("column.comparison"), [_verdict(audited, notes, writer) for audited in audits], "center"),
    ]
    footnotes = [writer.inline("published.note", number=number, text=note) for number, note in enumerate(notes, 1)]
    if any(audited.entry.rounding == "up" for audited in audits):
        footnotes.insert(0, writer.inline("published.rounded_up"))
    caption = writer.inline("published.caption", title=writer.title(outcome.analysis))
    groups = [case.batch.group or case.name for case in cases]
    return tabulate(f"table:{outcome.analysis.name}.published", caption, columns, groups=groups, notes=footnotes)


def _recomputed(audited: Audited) -> Inlines:
    """Two digits more than were printed, so that the reader sees which way it rounds."""
    entry = audited.entry
    value = Value(digits(audited.computed.rounded((entry.printed.decimals or 0) + 2)), str(entry.address))
    return [value, "↑"] if entry.rounding == "up" else [value]


def _verdict(audited: Audited, notes: list[str], writer: Writer) -> Inlines:
    verdict: Inlines = writer.inline(f"published.{audited.verdict}")
    if audited.verdict == "differs":
        verdict = [Styled("strong", verdict)]
    note = audited.entry.note
    mark = writer.inline("published.note_mark", number=notes.index(note[writer.language]) + 1) if note else []
    return joined([verdict, mark], writer.plain("space"))
