"""What `{{ … }}` prints. It is a look-up: nothing in it is evaluated."""

from dataclasses import dataclass

from wptreport.analyses.writer import Writer, spell
from wptreport.basics.errors import InvalidError, Location, suggest
from wptreport.document.inline import Cite, Inlines, Ref, Value
from wptreport.results.computed import Computed

GENERATED = "generated"

_REFERABLE = ("table", "figure", "equation", "section")


@dataclass(frozen=True)
class LookUps:
    computed: Computed
    writer: Writer

    def __call__(self, id: str, where: Location) -> Inlines:
        prefix, _, name = id.partition(":")
        if id == GENERATED or prefix in _REFERABLE:
            return [Ref(id, where)]
        if prefix == "cite":
            sources = self.computed.study.sources
            if name not in sources:
                raise InvalidError(f'names the source "{name}", which is not in sources{suggest(name, sources)}')
            return [Cite(name)]
        return self._value(self.computed.with_worst_named(id))

    def _value(self, id: str) -> Inlines:
        evaluator, writer = self.computed.evaluator, self.writer
        name, _, rest = id.partition(".")
        outcome = self.computed.outcomes.get(name)
        if outcome and rest.endswith(".title") and rest.removesuffix(".title") in outcome.analysis.cases:
            return [writer.case_name(outcome.case(rest.removesuffix(".title")))]
        address = evaluator.locate(id)
        quantity = evaluator.quantity(address)
        if address.case is None:
            return [Value(spell(writer.rounded(quantity) if quantity.decimals is None else quantity), id)]
        return [writer.value(self.computed.outcomes[name].case(address.case), address.key)]
