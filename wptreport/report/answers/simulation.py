"""A simulation's percentiles and probability, and the charts of its distribution."""

import numpy as np

from wptreport.analyses.blocks import case_columns, figure, in_case, table
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.units import unit
from wptreport.document.blocks import Block
from wptreport.document.drawings import Axis, Chart, Curve, Guide
from wptreport.document.inline import Inlines, plain
from wptreport.document.tables import Column
from wptreport.results.questions.asker import Asker
from wptreport.results.questions.simulation import SHARES

_MOST_CURVES = 4


def _percentiles(case: Case) -> dict[str, list[str]]:
    """The keys, by the result that they are of."""
    keys: dict[str, list[str]] = {}
    for key in case.sheet.results:
        if (spec := case.sheet.spec(key)).role == "percentile":
            keys.setdefault(key.removesuffix(key.rpartition(".")[2]) + spec.of.rpartition(".")[2], []).append(key)
    return keys


def simulation_tables(outcome: Outcome, writer: Writer) -> list[Block]:
    asked = outcome.analysis.questions.simulation
    assert asked
    rows = [(case, of, keys) for case in outcome.shown for of, keys in _percentiles(case).items()]
    columns = [
        *case_columns([case for case, _, _ in rows], writer),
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
        columns = [*case_columns(cases, writer), shares, Column(writer.inline("questions.interval"), ends, "center")]
        bounds = [writer.inline("questions.bound_note")] * any(case["probability_is_bound"] for case in cases)
        blocks += table(
            outcome.example, "probability", columns, writer, groups=[c.batch.group or c for c in cases], notes=bounds
        )
    return blocks


def distribution_charts(outcome: Outcome, asker: Asker, writer: Writer) -> list[Block]:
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
    which = writer.shown_for(outcome) * (len(cases) < len(outcome.names))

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


def likeliest(outcome: Outcome, writer: Writer) -> Inlines:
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
