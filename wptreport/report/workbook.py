"""The sheets of the workbook: every case's inputs and results as numbers, and where the inputs came from."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from wptreport.analyses.levels import NO_FIELD
from wptreport.analyses.numerals import sign
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import VERDICT
from wptreport.document.blocks import Paragraph, Section
from wptreport.document.inline import Inlines, LineBreak, Value
from wptreport.document.tables import Column, tabulate
from wptreport.report.bibliography import Library
from wptreport.report.compendium import adopted
from wptreport.report.conditions import remarks
from wptreport.results.computed import Computed
from wptreport.results.warnings import warnings_of
from wptreport.study.inputs import Datum, Given
from wptreport.study.spectrum import Spectrum


def sheets(computed: Computed, library: Library, writer: Writer) -> list[Section]:
    sections, origins, audits = list[Section](), list[list[Inlines]](), list[list[Inlines]]()
    for prefix, own in computed.studies():
        words = Writer(writer.language, own.study.precision)
        for name, outcome in own.outcomes.items():
            sections += _sheets_of(outcome, prefix + name, words)
            rows = [[[prefix + name], *row] for row in _origins(outcome, own, words)]
            origins += adopted(rows, own, library) if prefix else rows
        for audited in own.audits:
            entry, unit = audited.entry, audited.computed.unit
            numbers = [_number(float(entry.printed), entry.printed.decimals), _number(float(audited.computed), None)]
            verdict, note = (
                words.inline(f"published.{audited.verdict}"),
                entry.note[words.language] if entry.note else "",
            )
            audits.append([[f"{prefix}{entry.address}"], *numbers, [sign(unit)], verdict, [note]])
    if rows := [
        row for prefix, own in computed.studies() for o in own.outcomes.values() for row in _spectra(o, prefix)
    ]:
        sections.append(
            _sheet("spectra", ("analysis", "id", "key", "from", "to", "value", "unit", "slope", "metres"), rows, writer)
        )
    if audits:
        sections.append(
            _sheet("published", ("id", "printed", "computed", "unit", "comparison", "note"), audits, writer)
        )
    sections.append(_sheet("sources", ("analysis", "item", "key", "source"), origins, writer))
    sections[-1].blocks.append(library.references(sections[-1:], writer))
    return sections


def _sheet(name: str, headers: Sequence[str], rows: list[list[Inlines]], writer: Writer) -> Section:
    columns = [Column(writer.inline(f"column.{key}"), [row[at] for row in rows]) for at, key in enumerate(headers)]
    return Section("", writer.inline(f"workbook.{name}"), [tabulate("", [], columns)])


def _sheets_of(outcome: Outcome, name: str, writer: Writer) -> Iterator[Section]:
    firsts = [outcome.case(batch.names[0]) for batch in outcome.analysis.batches]
    each = [case for case in firsts for _ in case.batch.names]
    lead = [
        Column(writer.inline("column.id"), [[id] for id in outcome.names]),
        Column(writer.inline("column.group"), [[writer.group(case)] for case in each]),
        Column(writer.inline("column.case"), [[writer.case_title(case)] for case in each]),
    ]

    def sheet(phrase: str, columns: list[Column]) -> Section:
        table = tabulate("", [writer.title(outcome.analysis)], columns)
        return Section("", writer.inline(f"workbook.{phrase}", name=name), [table])

    def columns(keys: dict[str, Case]) -> list[Column]:
        return [column for key, case in keys.items() for column in _columns(outcome, key, case, each, writer)]

    yield sheet("inputs", lead + columns({key: case for case in firsts for key in case.batch.leaves}))
    keys = {key: case for case in firsts for key in case.sheet.results}
    results = sheet("results", lead + columns({key: case for key, case in keys.items() if "." not in key}))
    results.blocks += [Paragraph(warning, "warning") for warning in warnings_of(outcome, writer)]
    yield results
    if points := list(dict.fromkeys(key.rpartition(".")[0] for key in keys if "." in key)):
        yield sheet("points", _by_point(outcome, points, lead, keys, writer))


def _by_point(
    outcome: Outcome, points: list[str], lead: list[Column], keys: dict[str, Case], writer: Writer
) -> list[Column]:
    """A row for each point of each case."""
    columns = [Column(column.header, [cell for cell in column.cells for _ in points]) for column in lead]
    columns.append(Column(writer.inline("column.point"), [[point] for _ in outcome.names for point in points]))
    for output, key in {key.rpartition(".")[2]: key for key in keys if "." in key}.items():
        shown = writer.shown(keys[key], key).to(keys[key].sheet.spec(key).unit)
        values = np.column_stack([outcome.column(f"{point}.{output}") for point in points]).ravel()
        label = writer.output_label(keys[key], output)
        if shown.unit == VERDICT:
            columns.append(_verdicts(label, output, values, keys[key], writer))
        else:
            columns.append(_numbers(label, output, Quantity(values, shown.unit, shown.decimals), writer))
    return columns


def _columns(outcome: Outcome, key: str, case: Case, each: list[Case], writer: Writer) -> Iterator[Column]:
    """One for each dimension that the cases give it in, and one for those that give it as no single number."""
    label, firsts = writer.label(case, key), dict.fromkeys(each)
    having = {own: quantity for own in firsts if (quantity := own.sheet.quantity(key))}
    for own, quantity in {quantity.unit.dimension: (own, quantity) for own, quantity in having.items()}.values():
        values = outcome.column(key, quantity.unit.symbol if quantity.unit != VERDICT else None)
        if quantity.unit == VERDICT:
            yield _verdicts(label, key, values, own, writer)
        else:
            decimals = writer.shown(own, key).to(quantity.unit).decimals if key in own.sheet.results else None
            yield _numbers(label, key, Quantity(values, quantity.unit, decimals), writer)
    texts = {own: [writer.value(own, key)] for own in firsts if own not in having and key in own.batch.leaves}
    yield Column(_header(label, key), [texts.get(own, []) for own in each])


def _header(label: str, key: str) -> Inlines:
    """An input that the report has no name for is labelled by its key already."""
    return [label] if label.startswith(key) else [label, LineBreak(), key]


def _verdicts(label: str, key: str, values: np.typing.NDArray[np.float64], case: Case, writer: Writer) -> Column:
    words = {float(holds): [writer.verdict(case, key, holds)] for holds in (False, True)}
    return Column(_header(label, key), [words.get(value, []) for value in values.tolist()], "center")


def _numbers(label: str, key: str, quantity: Quantity, writer: Writer) -> Column:
    values = np.asarray(quantity.value)
    values = np.where(values == NO_FIELD, np.nan, values) if quantity.unit.per_decade else values
    # The digits that suit one value would show a far smaller one as zero.
    is_lost = quantity.decimals is not None and np.any(np.abs(values[values != 0]) < 10.0**-quantity.decimals)
    cells = [_number(value, None if is_lost else quantity.decimals) for value in values.tolist()]
    return Column(_header(writer.axis(label, quantity.unit), key), cells, "decimal")


def _number(value: float, decimals: int | None) -> Inlines:
    return [] if math.isnan(value) else [Value(f"{value:.6g}", number=value, decimals=decimals)]


def _spectra(outcome: Outcome, prefix: str) -> Iterator[list[Inlines]]:
    """A row for each range of each input that is given by frequency, with its value at the lower end."""
    for batch in outcome.analysis.batches:
        for key, leaf in batch.leaves.items():
            for row in leaf.value.rows if isinstance(leaf, Datum) and isinstance(leaf.value, Spectrum) else ():
                value = float(row.values(np.array(row.span[0]), row.value.unit))
                numbers = [_number(own if own < math.inf else math.nan, None) for own in (*row.span, value)]
                others = [
                    _number(own, None) for own in (row.slope or math.nan, float(row.at.to("m")) if row.at else math.nan)
                ]
                yield [
                    [prefix + outcome.analysis.name],
                    [batch.listed_as],
                    [key],
                    *numbers,
                    [sign(row.value.unit)],
                    *others,
                ]


def _origins(outcome: Outcome, computed: Computed, writer: Writer) -> Iterator[list[Inlines]]:
    firsts = [outcome.case(batch.names[0]) for batch in outcome.analysis.batches]
    for key, case in {key: own for own in firsts for key in own.batch.leaves}.items():
        if isinstance(case.batch.leaves[key], Given):
            having = [own for own in firsts if key in own.batch.leaves]
            yield [[writer.label(case, key)], [key], remarks(having, key, computed.evaluator, writer, by_id=True)]
