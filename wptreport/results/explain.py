"""How one number came about, as plain text."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from wptreport.analyses.outcome import Case
from wptreport.analyses.sheet import Term
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Language
from wptreport.document.blocks import Paragraph
from wptreport.document.inline import plain
from wptreport.results.computed import Computed
from wptreport.results.evaluator import Evaluator
from wptreport.study.inputs import Given, Input, Link
from wptreport.study.model import Address


def explanation(computed: Computed, id: str, language: Language = "en", *, with_folders: bool = True) -> str:
    """The result, then each one that it takes from elsewhere. Raises `InvalidError` for an unknown id."""
    owner, id = computed.owner(id)
    explainer = _Explainer(
        owner.evaluator,
        Writer(language, {}),
        with_folders,
        [owner.evaluator.locate(id)],
        f"{owner.study.name}." * (owner is not computed),
    )
    return "\n\n".join("\n".join(explainer.lines(address)) for address in explainer.pending)


@dataclass
class _Explainer:
    evaluator: Evaluator
    writer: Writer
    with_folders: bool
    pending: list[Address] = field(default_factory=list)  # grows as references are met
    prefix: str = ""  # of the ids of a study that a compendium includes

    def lines(self, address: Address) -> Iterator[str]:
        writer, analysis = self.writer, self.evaluator.study.analyses[address.analysis]
        yield f"{self.prefix}{address} = {self.evaluator.quantity(address)}"
        known = analysis.common if address.case is None else analysis.cases[address.case][0].inputs
        if address.key in known:
            yield f"  {self._origin(known[address.key])}"
            return
        case = self.evaluator.case(analysis, address.case or "")
        for term in case.sheet.lineage([address.key]):
            if not term.is_input:
                yield from self._step(term, case)
        yield f"\n  {writer.plain('explain.inputs')}"
        for key in case.sheet.depends_on(address.key):
            given, symbol = case.batch.leaves[key], plain(writer.symbol(case, key))
            assert isinstance(given, Given)
            value = case.sheet.inputs.get(key) or writer.value(case, key)
            yield f"    {f'{symbol} = ' if symbol else ''}{value}  ({key})"
            yield f"        {self._origin(given)}"

    def _step(self, term: Term, case: Case) -> Iterator[str]:
        writer = self.writer
        name = f"{writer.step_label(case, term)}  ({self.prefix}{case.id(term.key)})" if term.quantity else ""
        yield f"\n  {name or writer.plain('explain.definition')}"
        if term.formula is None:
            for block in writer.blocks(f"{case.analysis.kind}.method.{term.method}")[:1]:
                assert isinstance(block, Paragraph)
                yield f"    {plain(block.content).replace(' .', '.')}"
        else:
            yield f"    {term.formula.text()}"
            if term.quantity and term.numbers:
                yield f"    {term.formula.text(term.numbers)}"
        if term.quantity:
            yield f"    {term.symbol or term.key} = {Quantity(term.quantity.value, term.quantity.unit)}"

    def _origin(self, given: Given) -> str:
        say, language, where = self.writer.plain, self.writer.language, given.where
        place = where and (str(where) if self.with_folders else f"{where.file.path.name}:{where.line}")
        parts = [place or say("explain.default")]
        if given.entry:
            parts.append(say("explain.entry", name=given.entry.name))
        if isinstance(given, Link | Input) and given.reference:
            parts.append(say("explain.from", id=given.reference))
        if isinstance(given, Input) and given.reference:
            source = self.evaluator.locate(given.reference)
            self.pending += [source] * (source not in self.pending)
            parts[-1] += "" if given.decimals is None else say("explain.rounded", step=f"{10.0**-given.decimals:g}")
        parts += [say(f"explain.{flag}") for flag in ("assumed", "synthetic", "secondary") if getattr(given, flag)]
        if given.cite:
            parts.append(f"[{given.cite}] {self.evaluator.study.sources[given.cite].title[language]}")
        if given.note:
            parts.append(given.note[language])
        return "; ".join(parts)
