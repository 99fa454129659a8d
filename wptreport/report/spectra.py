"""Tables of the inputs that vary with frequency."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from wptreport.analyses.numerals import spell
from wptreport.analyses.outcome import Case
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Text
from wptreport.basics.units import unit
from wptreport.document.blocks import Table
from wptreport.document.inline import Inlines, Value
from wptreport.document.tables import Column, tabulate
from wptreport.study.inputs import Datum
from wptreport.study.spectrum import Piece, Spectrum


@dataclass
class SpectrumTables:
    """The tables of one report. Analyses that share a table's content share the table."""

    _by_content: dict[tuple[object, ...], Table] = field(default_factory=dict)

    def of(self, cases: Sequence[Case], key: str, writer: Writer) -> tuple[Table, bool] | None:
        """The table for this input, if it needs one, and whether this is its first use."""
        spectra: dict[tuple[object, ...], tuple[Spectrum, Case]] = {}
        for case in cases:
            if isinstance(leaf := case.batch.leaves.get(key), Datum) and isinstance(leaf.value, Spectrum):
                content = tuple(
                    (row.span, str(row.value), row.slope, row.anchor, str(row.at)) for row in leaf.value.rows
                )
                spectra.setdefault(content, (leaf.value, case))
        if not any(len(s.rows) > 1 or s.rows[0].slope or s.rows[0].at for s, _ in spectra.values()):
            return None
        identity = (key, *spectra)
        is_new = identity not in self._by_content
        if is_new:
            self._by_content[identity] = _table(key, list(spectra.values()), writer)
        return self._by_content[identity], is_new


def _table(key: str, spectra: list[tuple[Spectrum, Case]], writer: Writer) -> Table:
    first = spectra[0][1]
    label, title = writer.label(first, key), writer.title(first.analysis)
    spans = sorted({row.span for spectrum, _ in spectra for row in spectrum.rows})
    columns = [Column(writer.inline("column.frequency"), [[writer.ranges([span])] for span in spans], "center")]
    for spectrum, case in spectra:
        rows = {row.span: row for row in spectrum.rows}
        header = _owner(case, key, writer) if len(spectra) > 1 else label
        columns.append(
            Column([header], [_value(rows[span], writer) if span in rows else [] for span in spans], "center")
        )
        distances: list[Inlines] = [
            [Value(spell(at))] if span in rows and (at := rows[span].at) else [] for span in spans
        ]
        columns.append(Column(writer.inline("column.at"), distances, "center"))
    is_interpolated = any(len(spectrum.pieces) > len(spectrum.rows) for spectrum, _ in spectra)
    notes = [writer.inline("spectrum.interpolated")] if is_interpolated else []
    if any(row.slope for spectrum, _ in spectra for row in spectrum.rows):
        notes.append(writer.inline("spectrum.sloped"))
    notes.append(writer.inline("spectrum.uncovered"))
    caption = writer.inline("spectrum.caption", name=label, title=title)
    return tabulate(f"table:{first.analysis.name}.{key}", caption, columns, notes=[writer.sentences(notes)])


def _owner(case: Case, key: str, writer: Writer) -> str:
    title = case.batch.leaves.get(f"{key.rpartition('.')[0]}.title")
    return title[writer.language] if isinstance(title, Text) else writer.case_name(case)


def _value(row: Piece, writer: Writer) -> Inlines:
    if not row.slope:
        return [Value(spell(row.value))]
    own = row.value.unit
    ends = [Quantity(row.values(np.array(end), own), own) for end in row.span if end < math.inf]
    texts = [spell(end.rounded(1) if own.in_decibels else end.significant(3)) for end in ends]
    slope = spell(Quantity(row.slope, unit("dB/decade")).rounded(1))
    return writer.inline("spectrum.ends", first=Value(texts[0]), last=Value(texts[-1] if ends[1:] else slope))
