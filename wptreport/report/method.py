"""The method and the worked example. Both read the formulas that the computation recorded."""

from collections.abc import Sequence

import numpy as np

from wptreport.analyses.formula import quantity_tex, symbol_tex
from wptreport.analyses.numerals import sign
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.sheet import Term
from wptreport.analyses.writer import Writer
from wptreport.basics.units import Dimension
from wptreport.document.blocks import Block, Equation, Paragraph, Section, Working
from wptreport.document.inline import Inlines, Ref, Symbol, joined


def method(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    """Each formula that these analyses of one kind use, once."""
    kind = outcomes[0].analysis.kind
    blocks: list[Block] = []
    explained: set[str] = set()
    for name, steps in _steps_by_method(outcomes).items():
        blocks += writer.blocks(f"{kind}.method.{name}")
        glossary = []
        for term, case in steps:
            if term.formula is None:
                continue
            blocks.append(Equation(_equation_id(term, case), term.formula.tex()))
            for used in (term, *term.uses):
                if used.quantity and used.symbol and used.symbol not in explained:
                    explained.add(used.symbol)
                    glossary.append(_gloss(used, case, writer))
        if glossary:
            terms = joined([writer.commas(glossary[:-1]), glossary[-1]], writer.plain("method.and"))
            phrase = "method.where" if str(terms[-1]).endswith("]") else "method.where_without_unit"
            blocks.append(Paragraph(writer.inline(phrase, terms=terms), "continued"))
    return blocks


def _steps_by_method(outcomes: Sequence[Outcome]) -> dict[str, list[tuple[Term, Case]]]:
    """In the order of the kind's outputs, but never before a step that it rests on."""
    found: dict[str, tuple[int, Term, Case]] = {}
    for outcome in outcomes:
        for case in dict.fromkeys([*outcome.shown, outcome.example]):
            ranks, rank = dict[Term, int](), 0
            for term in case.sheet.working(_published_outputs(outcome)):
                own = list(case.sheet.outputs).index(term.key) if term.key else rank
                rank = ranks[term] = max([own, *(ranks.get(used, 0) for used in term.uses)])
                found.setdefault(_equation_id(term, case), (rank, term, case))
    methods: dict[str, list[tuple[Term, Case]]] = {}
    for _, term, case in sorted(found.values(), key=lambda step: step[0]):
        methods.setdefault(term.method, []).append((term, case))
    return methods


def _published_outputs(outcome: Outcome) -> set[str]:
    return {entry.address.key for entry in outcome.analysis.published if "." not in entry.address.key}


def _equation_id(term: Term, case: Case) -> str:
    return f"formula:{case.analysis.kind}:{term.formula.source if term.formula else term.method}"


def _gloss(term: Term, case: Case, writer: Writer) -> Inlines:
    assert term.quantity
    # A name that the user gave, such as "Decks and walls", need not read as a quantity.
    is_named = term.is_input and case.batch.inputs[term.key].title
    key = next((key for key, result in case.sheet.results.items() if result is term and is_named), term.key)
    label, unit = writer.in_sentence(writer.label(case, key)), term.quantity.unit
    phrase = "method.term_with_unit" if unit.symbol and unit.dimension is not Dimension.ANGLE else "method.term"
    return writer.inline(phrase, symbol=Symbol.named(term.symbol), label=label, unit=sign(unit))


def worked_example(outcome: Outcome, writer: Writer) -> list[Block]:
    steps = [_working(term, outcome.example, writer, numbered=True) for term in _worked(outcome)]
    intro = Paragraph(writer.sentences([_intro(outcome, writer), writer.inline("example.digits")]))
    return [
        Section(f"section:example.{outcome.analysis.name}", writer.inline("section.example"), [intro, *steps])
    ] * bool(steps)


def steps_alone(outcome: Outcome, writer: Writer) -> list[Block]:
    """The worked example for a document that has no chapter on the method."""
    case = outcome.example
    steps = [
        Working(writer.inline("example.definition", symbol=Symbol.named(term.symbol)), [term.formula.tex()])
        if term.formula and not term.quantity
        else _working(term, case, writer, numbered=False)
        for term in case.sheet.working()
    ]
    return [Paragraph(_intro(outcome, writer), "takeaway"), *steps] if _worked(outcome) else []


def _worked(outcome: Outcome) -> list[Term]:
    terms = [term for term in outcome.example.sheet.working(_published_outputs(outcome)) if term.quantity]
    return terms if any(term.formula for term in terms) else []


def _intro(outcome: Outcome, writer: Writer) -> Inlines:
    is_worst = outcome.severity is not None and outcome.example is outcome.worst and np.ptp(outcome.severity) > 1e-9
    phrase = (
        "intro"
        if len(outcome.names) == 1
        else "intro_worst"
        if is_worst and not outcome.is_partly_judged
        else "intro_case"
    )
    return writer.inline(f"example.{phrase}", case=writer.case_name(outcome.example))


def _working(term: Term, case: Case, writer: Writer, *, numbered: bool) -> Working:
    formula, numbers = term.formula, term.numbers
    assert term.quantity
    label, equation = writer.step_label(case, term), Ref(_equation_id(term, case))
    if formula is None:
        value = quantity_tex(term.working_value.prefixed() if term.quantity.unit.symbol == "Hz" else term.working_value)
        return Working([label], [f"{symbol_tex(term.symbol)} = {value}"])
    if term.quantity.unit.dimension is Dimension.VERDICT:
        phrase = "example.verdict" if numbered else "example.verdict_alone"
        verdict = writer.inline(phrase, label=label, equation=equation, verdict=writer.value(case, term.key))
        relation = formula.relation_tex(bool(term.quantity.value))
        sides = (f"{symbol_tex(symbol)} = {quantity_tex(number)}" for symbol, number in numbers.items())
        return Working(verdict, [rf"\quad {relation} \quad ".join(sides)])
    result = quantity_tex(term.working_value)
    if formula.subject:
        parts = [formula.tex(), *([f"= {formula.right_tex(numbers)}"] if numbers else []), f"= {result}"]
    else:
        parts = [
            formula.tex(),
            rf"\Rightarrow {formula.tex(numbers)}",
            rf"\Rightarrow {symbol_tex(term.symbol)} = {result}",
        ]
    return Working(writer.inline("example.step", label=label, equation=equation) if numbered else [label], parts)
