"""What the report says of a simulation, a solution and a sensitivity, alike for every kind."""

from collections.abc import Sequence

import numpy as np

from wptreport.analyses.blocks import figure, in_case, table
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import Writer, digits, spell
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.blocks import Block, Paragraph
from wptreport.document.drawings import Axis, Chart, Curve, Guide, TornadoChart
from wptreport.document.inline import Inlines, Ref, Value, plain
from wptreport.document.tables import Column
from wptreport.report.mask import mask_blocks, mask_sentence
from wptreport.results.questions.asker import Asker
from wptreport.results.questions.sensitivity import Tornado
from wptreport.results.questions.simulation import SHARES

_MOST_CURVES, _MOST_BARS = 4, 12


def methods(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    asked = [outcome.analysis.questions for outcome in outcomes]
    used = {
        "trials": any(own.simulation for own in asked) or any(KINDS[o.analysis.kind].is_random for o in outcomes),
        "solve": any(own.solve for own in asked),
        "band_mask": any(own.solve and own.solve.over for own in asked),
        "one_at_a_time": any(own.sensitivity for own in asked),
    }
    kind = outcomes[0].analysis.kind
    return [block for name, is_used in used.items() if is_used for block in writer.blocks(f"{kind}.method.{name}")]


def answers(outcome: Outcome, asker: Asker, writer: Writer) -> list[Block]:
    asked, blocks = outcome.analysis.questions, list[Block]()
    if asked.simulation and not KINDS[outcome.analysis.kind].is_random:
        blocks += [*_simulation(outcome, writer), *_distribution(outcome, asker, writer)]
    if asked.solve:
        blocks += (
            mask_blocks(outcome, asker.masks[outcome.analysis], writer)
            if asked.solve.over
            else _solutions(outcome, writer)
        )
    if asked.sensitivity:
        blocks += _sensitivity(outcome, asker.tornadoes[outcome.example], writer)
    return blocks


def answers_in_brief(outcome: Outcome, asker: Asker, writer: Writer) -> Inlines:
    asked, said = outcome.analysis.questions, list[Inlines]()
    if asked.simulation and not KINDS[outcome.analysis.kind].is_random:
        said += [writer.inline("questions.with_spread"), _likeliest(outcome, writer)]
    if asked.solve:
        said.append(
            mask_sentence(outcome, asker.masks[outcome.analysis], writer)
            if asked.solve.over
            else _strictest(outcome, writer)
        )
    if asked.sensitivity and (tornado := asker.tornadoes[outcome.example]).swings:
        names = {"input": tornado.swings[0].key, "output": tornado.output}
        labels = {blank: writer.in_sentence(writer.label(outcome.example, key)) for blank, key in names.items()}
        said.append(writer.inline("questions.widest", **labels))
    return writer.sentences(said)


def _names(cases: Sequence[Case], writer: Writer) -> list[Column]:
    return [
        Column(writer.inline("column.group"), [[writer.group(case)] for case in cases], merged=True),
        Column(
            writer.inline("column.case"), [[writer.case_name(case, with_group=False)] for case in cases], merged=True
        ),
    ]


def _percentiles(case: Case) -> dict[str, list[str]]:
    """The keys, by the result that they are of."""
    keys: dict[str, list[str]] = {}
    for key in case.sheet.results:
        if (spec := case.sheet.spec(key)).role == "percentile":
            keys.setdefault(key.removesuffix(key.rpartition(".")[2]) + spec.of.rpartition(".")[2], []).append(key)
    return keys


def _simulation(outcome: Outcome, writer: Writer) -> list[Block]:
    asked = outcome.analysis.questions.simulation
    assert asked
    rows = [(case, of, keys) for case in outcome.shown for of, keys in _percentiles(case).items()]
    columns = [
        *_names([case for case, _, _ in rows], writer),
        Column(writer.inline("column.item"), [[writer.label(case, of)] for case, of, _ in rows]),
        Column(writer.inline("questions.nominal"), [[writer.value(case, of)] for case, of, _ in rows], "decimal"),
        *(
            Column(
                writer.inline("questions.rank", rank=f"{rank:g}"),
                [[writer.value(case, keys[at])] for case, _, keys in rows],
                "decimal",
            )
            for at, rank in enumerate(dict.fromkeys(asked.percentiles))
        ),
    ]
    notes = [writer.inline("questions.run", trials=asked.trials, seed=str(asked.seed))]
    blocks = table(outcome.example, "percentiles", columns, writer, groups=[case for case, _, _ in rows], notes=notes)
    if cases := [case for case in outcome.shown if "probability" in case]:
        label = writer.label(cases[0], "probability")
        ends = [
            writer.inline(
                "conditions.range",
                least=writer.value(case, "probability_low"),
                greatest=writer.value(case, "probability_high"),
            )
            for case in cases
        ]
        shares = Column([label], [[writer.value(case, "probability")] for case in cases], "decimal")
        columns = [*_names(cases, writer), shares, Column(writer.inline("questions.interval"), ends, "center")]
        bounds = [writer.inline("questions.bound_note")] * any(case["probability_is_bound"] for case in cases)
        blocks += table(
            outcome.example, "probability", columns, writer, groups=[c.batch.group or c for c in cases], notes=bounds
        )
    return blocks


def _distribution(outcome: Outcome, asker: Asker, writer: Writer) -> list[Block]:
    """The cumulative distribution of the main result; and where that is judged against an input, its tail."""
    example = outcome.example
    known = asker.spreads[example].quantiles
    judged = [key for key in known if example.sheet.spec(key).against]
    ranked = [key.lstrip("-") for key in outcome.ranked_by if key.lstrip("-") in known]
    key = [*judged, *ranked, *known][0]
    cases = [
        case
        for case in (outcome.shown if len(outcome.names) <= _MOST_CURVES else [example])
        if key in asker.spreads[case].quantiles
    ]
    if not any(np.ptp(asker.spreads[case].quantiles[key]) for case in cases):
        return []
    spec, trials = example.sheet.spec(key), asker.spreads[example].trials
    which = writer.inline("shown_for", case=writer.case_name(example)) * (len(cases) < len(outcome.names))

    def curves(shown: np.typing.NDArray[np.bool_], y: np.typing.NDArray[np.float64]) -> list[Curve]:
        return [Curve(writer.case_name(case), asker.spreads[case].quantiles[key][shown], y[shown]) for case in cases]

    label = writer.label(example, key)
    x, cumulative = (
        Axis(writer.axis(label, spec.unit)),
        Axis(writer.axis(writer.plain("questions.cumulative"), unit("%"))),
    )
    chart = Chart(x, cumulative, curves(np.abs(SHARES - 0.5) < 0.4991, 100 * SHARES))
    blocks = figure(example, "cumulative", chart, writer, which, output=writer.in_sentence(label))
    if judged:
        limits = {float(given.to(spec.unit)): case for case in cases if (given := case.sheet.inputs.get(spec.against))}
        guides = [
            Guide(writer.label(case, spec.against), at, plain([writer.value(case, spec.against)]))
            for at, case in limits.items()
        ]
        y = Axis(
            writer.axis(writer.plain("questions.exceeding", output=writer.in_sentence(label)), unit("%")), log=True
        )
        tail = curves((SHARES > 1e-3) & ((1 - SHARES) * trials >= min(10, trials / 10)), 100 * (1 - SHARES))
        chart = Chart(Axis(writer.axis(writer.plain("questions.distance"), spec.unit)), y, tail, guides=guides)
        blocks += figure(example, "exceedance", chart, writer, which)
    return blocks


def _likeliest(outcome: Outcome, writer: Writer) -> Inlines:
    shares = outcome.column("probability")
    case = outcome.worst if np.isnan(shares).all() else outcome.case(outcome.names[int(np.nanargmax(shares))])
    of, keys = next(iter(_percentiles(case).items()))
    ranks = [
        writer.inline("questions.at_rank", rank=f"{case.sheet.spec(key).rank:g}", value=writer.value(case, key))
        for key in keys
    ]
    spread = writer.inline(
        "questions.spread", output=writer.in_sentence(writer.label(case, of)), ranks=writer.commas(ranks)
    )
    said = [writer.chance(case, "probability") if "probability" in case else [], spread]
    is_assumed = any("assumed_spread" in case.doubts(given) for given in case.batch.inputs.values())
    return writer.sentences(
        [in_case(outcome, case, writer.sentences(said), writer), writer.inline("rests_on.spread") * is_assumed]
    )


def _goal(outcome: Outcome, writer: Writer) -> dict[str, Inlines]:
    asked, case = outcome.analysis.questions.solve, outcome.example
    assert asked
    input, output = (writer.in_sentence(writer.label(case, key)) for key in (asked.input, asked.until))
    return {"input": [input], "output": [output], "target": [Value(spell(asked.reaches))]}


def _solutions(outcome: Outcome, writer: Writer) -> list[Block]:
    asked, cases = outcome.analysis.questions.solve, outcome.shown
    assert asked
    written, solved = writer.plain("questions.as_written"), writer.plain("questions.solved")
    columns = [
        *_names(cases, writer),
        *(writer.column(cases, key, written) for key in (asked.input, asked.until)),
        writer.column(cases, "solution", solved),
    ]
    side = cases[0].sheet.spec("solution").safe_side
    notes = [writer.inline(f"questions.rounded_{'up' if side > 0 else 'down'}")] * bool(side)
    _, solutions = table(
        outcome.example, "solution", columns, writer, groups=[c.batch.group or c for c in cases], notes=notes
    )
    return [
        Paragraph(
            writer.inline(
                "questions.solution_intro",
                table=Ref(f"table:{outcome.analysis.name}.solution"),
                **_goal(outcome, writer),
            )
        ),
        solutions,
    ]


def _strictest(outcome: Outcome, writer: Writer) -> Inlines:
    spec = outcome.example.sheet.spec("solution")
    values = spec.safe_side * outcome.column("solution", spec.unit.symbol)
    case = outcome.case(outcome.names[int(np.nanargmax(values))]) if spec.safe_side else outcome.example
    phrase = {-1: "at_most", 0: "exactly", 1: "at_least"}[spec.safe_side]
    return in_case(
        outcome,
        case,
        writer.inline(f"questions.{phrase}", value=writer.value(case, "solution"), **_goal(outcome, writer)),
        writer,
    )


def _sensitivity(outcome: Outcome, tornado: Tornado, writer: Writer) -> list[Block]:
    case, swings = outcome.example, tornado.swings
    if not swings:
        return []
    own, label = case.sheet.spec(tornado.output).unit, writer.label(case, tornado.output)
    sides = writer.plain("questions.lower"), writer.plain("questions.higher")
    inputs, results = writer.plain("questions.inputs"), writer.axis(label, own)
    columns = [
        Column(writer.inline("column.item"), [[writer.label(case, swing.key)] for swing in swings]),
        Column([sides[0]], [[Value(spell(_tidy(swing.inputs.pick(0))))] for swing in swings], "center", inputs),
        Column(
            writer.inline("questions.nominal"), [[writer.value(case, swing.key)] for swing in swings], "center", inputs
        ),
        Column([sides[1]], [[Value(spell(_tidy(swing.inputs.pick(1))))] for swing in swings], "center", inputs),
    ]
    for side, end in zip(sides, ("low", "high"), strict=True):
        keys = [f"{swing.key}.result_{end}" for swing in swings]
        cells = [[Value(digits(writer.shown(case, key).to(own)), case.id(key))] for key in keys]
        columns.append(Column([side], cells, "decimal", results))
    notes = [
        writer.inline("questions.centre", output=writer.in_sentence(label), value=writer.value(case, tornado.output)),
        *[writer.inline("table_for", case=writer.case_name(case))] * (len(outcome.names) > 1),
        *[writer.inline("questions.usual_steps")] * (not all(swing.is_stated for swing in swings)),
    ]
    bars = [(writer.label(case, swing.key), swing.results) for swing in swings[:_MOST_BARS]]
    chart = TornadoChart(Axis(results), case[tornado.output], bars, sides)
    which = writer.inline("shown_for", case=writer.case_name(case)) * (len(outcome.names) > 1)
    return [
        *figure(case, "tornado", chart, writer, which, output=writer.in_sentence(label)),
        *table(case, "sensitivity", columns, writer, notes=notes),
    ]


def _tidy(quantity: Quantity) -> Quantity:
    return Quantity(float(f"{float(quantity):.4g}"), quantity.unit)
