"""How one number came about, as plain text."""

from collections.abc import Iterator

from wptreport.analyses.outcome import Case
from wptreport.analyses.sheet import Term
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension
from wptreport.results.evaluator import Evaluator
from wptreport.study.inputs import Input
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
    terms = case.sheet.lineage([address.key])
    for term in terms:
        if term.formula:
            yield from _step(term, case, writer)
    yield "\n  Inputs"
    for term in terms:
        if not term.formula:
            inputs.append(case.batch.inputs[term.key])
            yield f"    {term.symbol} = {case.sheet.inputs[term.key]}  ({term.key})"
            yield f"        {_origin(inputs[-1], evaluator)}"


def _step(term: Term, case: Case, writer: Writer) -> Iterator[str]:
    assert term.formula
    yield f"\n  {writer.step_label(case, term)}  ({case.id(term.key)})" if term.quantity else "\n  Definition"
    yield f"    {term.formula.text()}"
    if term.quantity:
        if term.numbers:
            yield f"    {term.formula.text(term.numbers)}"
        value = Quantity(term.quantity.value, term.quantity.unit)
        yield f"    {term.key if value.unit.dimension is Dimension.VERDICT else term.symbol} = {value}"


def _origin(given: Input, evaluator: Evaluator) -> str:
    parts = [str(given.where) if given.where else "the default"]
    if given.reference:
        rounding = "" if given.decimals is None else f", rounded to {10.0**-given.decimals:g}"
        parts.append(f"from {given.reference}{rounding}")
    if given.assumed:
        parts.append("assumed")
    if given.cite:
        parts.append(f"[{given.cite}] {evaluator.study.sources[given.cite].title.en}")
    if given.note:
        parts.append(given.note.en)
    return "; ".join(parts)
