"""How one number came about, as plain text."""

from collections.abc import Iterator

from wptreport.analyses.outcome import Case
from wptreport.analyses.sheet import Term
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.document.inline import plain
from wptreport.results.evaluator import Evaluator
from wptreport.study.inputs import Given, Input, Link
from wptreport.study.model import Address


def explanation(address: Address, evaluator: Evaluator) -> str:
    """The result, then each one that it takes from elsewhere."""
    pending, parts = [address], []
    for current in pending:
        inputs: list[Input] = []
        parts.append("\n".join(_lines(current, evaluator, inputs)))
        sources = [evaluator.locate(given.reference) for given in inputs if given.reference]
        pending += [source for source in dict.fromkeys(sources) if source not in pending]
    return "\n\n".join(parts)


def _lines(address: Address, evaluator: Evaluator, inputs: list[Input]) -> Iterator[str]:
    writer, analysis = Writer("en", {}), evaluator.study.analyses[address.analysis]
    yield f"{address} = {evaluator.quantity(address)}"
    known = analysis.common if address.case is None else analysis.cases[address.case][0].inputs
    if address.key in known:
        inputs.append(known[address.key])
        yield f"  {_origin(known[address.key], evaluator)}"
        return
    case = evaluator.case(analysis, address.case or "")
    for term in case.sheet.lineage([address.key]):
        if not term.is_input:
            yield from _step(term, case, writer)
    yield "\n  Inputs"
    for key in case.sheet.depends_on(address.key):
        given, symbol = case.batch.leaves[key], plain(writer.symbol(case, key))
        assert isinstance(given, Given)
        inputs += [given] if isinstance(given, Input) else []
        value = case.sheet.inputs.get(key) or writer.value(case, key)
        yield f"    {f'{symbol} = ' if symbol else ''}{value}  ({key})"
        yield f"        {_origin(given, evaluator)}"


def _step(term: Term, case: Case, writer: Writer) -> Iterator[str]:
    yield f"\n  {writer.step_label(case, term)}  ({case.id(term.key)})" if term.quantity else "\n  Definition"
    if term.formula is None:
        yield f"    {plain(writer.inline(f'{case.analysis.kind}.method.{term.method}')).replace(' .', '.')}"
    else:
        yield f"    {term.formula.text()}"
        if term.quantity and term.numbers:
            yield f"    {term.formula.text(term.numbers)}"
    if term.quantity:
        yield f"    {term.symbol or term.key} = {Quantity(term.quantity.value, term.quantity.unit)}"


def _origin(given: Given, evaluator: Evaluator) -> str:
    parts = [str(given.where) if given.where else "the default"]
    if given.entry:
        parts.append(f"catalogue entry {given.entry.name}")
    if isinstance(given, Link):
        parts.append(f"from {given.reference}")
    if isinstance(given, Input) and given.reference:
        rounding = "" if given.decimals is None else f", rounded to {10.0**-given.decimals:g}"
        parts.append(f"from {given.reference}{rounding}")
    parts += (
        ["assumed"] * given.assumed + ["synthetic"] * given.synthetic + ["from a secondary source"] * given.secondary
    )
    if given.cite:
        parts.append(f"[{given.cite}] {evaluator.study.sources[given.cite].title.en}")
    if given.note:
        parts.append(given.note.en)
    return "; ".join(parts)
