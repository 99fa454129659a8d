"""What `{{ … }}` prints. It is a look-up: nothing in it is evaluated."""

from dataclasses import dataclass, replace

from wptreport.analyses.numerals import spell
from wptreport.analyses.writer import Writer
from wptreport.basics.errors import InvalidError, Location, suggest
from wptreport.document.inline import Cite, Inline, Inlines, Ref, Value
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
        owner, own_id = self.computed.owner(id)
        value = _value(owner, own_id, replace(self.writer, precision=owner.study.precision))
        return [replace(value, id=id) if isinstance(value, Value) else value]


def _value(computed: Computed, id: str, writer: Writer) -> Inline:
    name, _, rest = id.partition(".")
    outcome = computed.outcomes.get(name)
    if outcome and rest.endswith(".title") and rest.removesuffix(".title") in outcome.analysis.cases:
        return writer.case_name(outcome.case(rest.removesuffix(".title")))
    address = computed.evaluator.locate(id)
    quantity = computed.evaluator.quantity(address)
    if address.case is None:
        return Value(spell(writer.rounded(quantity) if quantity.decimals is None else quantity), id)
    return writer.value(computed.outcomes[name].case(address.case), address.key)
