"""Old and new values as a reader sees them, and their difference in the measure that suits the quantity."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from wptreport.analyses.numerals import digits, spell
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import VERDICT, Dimension, unit
from wptreport.results.computed import Computed
from wptreport.review.changes import Edit, Move, Part, StudyChanges

MOST_ROWS = 40  # of one list, unless all are asked for


def shown(move: Move, study: StudyChanges, writer: Writer) -> tuple[str, str, str]:
    """Old, new and their difference. The two get more digits than a report gives them if they would look alike."""
    output = move.address.key.rpartition(".")[2]
    if move.unit == VERDICT:
        assert study.new
        phrase = f"{study.new.study.analyses[move.address.analysis].kind}.output.{output}"
        return writer.plain(f"{phrase}.{str(move.old).lower()}"), writer.plain(f"{phrase}.{str(move.new).lower()}"), ""
    exact = [Quantity(float(value), move.unit) for value in (move.old, move.new)]
    sides = (side.outcomes[move.address.analysis] for side in (study.old, study.new) if side)
    old, new = (writer.shown(side.case(move.address.case or ""), move.address.key) for side in sides)
    old = old.to(new.unit)
    # Both to the finer of their digits, since a difference has no more than the coarser.
    least = max(-int(Decimal(side.digits).as_tuple().exponent) for side in (old, new))
    for decimals in range(least, 20):
        if old.decimals == new.decimals and spell(old) != spell(new):
            break
        old, new = (value.to(new.unit).rounded(decimals) for value in exact)
    return spell(old), spell(new), difference(old, new, writer, move.new / move.old if move.old else None)


def edit_difference(edit: Edit, writer: Writer) -> str:
    old, new = (fact.quantity if fact else None for fact in (edit.old, edit.new))
    if not (
        old
        and new
        and old.unit.dimension is new.unit.dimension
        and bool(old.unit.per_decade) == bool(new.unit.per_decade)
    ):
        return ""
    before = float(old.to(new.unit))
    return difference(old, new, writer, float(new) / before if before else None) if before != float(new) else ""


def difference(old: Quantity, new: Quantity, writer: Writer, ratio: float | None) -> str:
    """Taken between the printed values, so that a reader's subtraction agrees."""
    old, own = old.to(new.unit), new.unit
    decimals = None if old.decimals is None or new.decimals is None else max(old.decimals, new.decimals)
    step = Quantity(float(new) - float(old), unit("dB") if own.per_decade else own, decimals)
    if own.dimension is Dimension.FRACTION:
        return writer.plain("diff.points", step=_signed(replace(step, unit=unit(""))))
    is_count = own.dimension is Dimension.NUMBER and not decimals
    if own.in_decibels or own.dimension is Dimension.ANGLE or is_count or ratio is None or ratio <= 0:
        return _signed(step)
    percent = Quantity(100 * (ratio - 1), unit("%"))
    share = _signed(percent.rounded(1) if abs(float(percent)) >= 0.1 else percent.significant(1))
    return writer.plain("diff.both", step=_signed(step), share=share) if own.dimension is Dimension.LENGTH else share


def listed_moves(study: StudyChanges, *, everything: bool) -> dict[str, list[Move]]:
    """By analysis: the main results that moved, or the steps where no main one did. Verdicts are listed apart."""
    by_analysis: dict[str, list[Move]] = {}
    for move in (move for move in study.moves if move.unit != VERDICT):
        by_analysis.setdefault(move.address.analysis, []).append(move)
    if everything:
        return by_analysis
    return {name: _largest([move for move in moves if move.is_main] or moves) for name, moves in by_analysis.items()}


def listed_parts(
    parts: list[Part], side: Computed | None, writer: Writer, *, everything: bool
) -> tuple[list[tuple[Part, str]], int]:
    """What came or went, each with its results, those with a false verdict first; and how many are left out."""
    main = parts if everything else [part for part in parts if _is_main(part, side)] or parts
    described = [
        (part, _findings(part, side, writer) if side else ("", False))
        for part in main[: None if everything else MOST_ROWS]
    ]
    return [(part, text) for part, (text, _) in sorted(described, key=lambda entry: not entry[1][1])], len(parts) - len(
        described
    )


def _is_main(part: Part, side: Computed | None) -> bool:
    if part.what != "result":
        return True
    assert side and part.address
    spec = side.outcomes[part.address.analysis].sheets[0].spec(part.address.key)
    return spec.headline


def _findings(part: Part, side: Computed, writer: Writer) -> tuple[str, bool]:
    """The main results of a case, or of the worst case of each analysis; and whether a verdict among them is false."""
    at, texts, fails = part.address, [], False
    for outcome in [side.outcomes[at.analysis]] if at else side.outcomes.values():
        case = outcome.case(at.case) if at and at.case is not None else outcome.worst
        keys = (
            [at.key]
            if at and at.key
            else [key for key, spec in case.sheet.outputs.items() if spec.headline and key in case]
        )
        fails |= any(case.sheet.spec(key).unit == VERDICT and not case[key] for key in keys)
        text = writer.plain("comma").join(writer.named_value(case, key) for key in keys)
        texts.append(text if at and at.case is not None else writer.plain("about", title=case.id(""), text=text))
    return "; ".join(texts), fails


def _largest(moves: Sequence[Move]) -> list[Move]:
    """Of the cases in which the first output moved most."""
    by_size = sorted(moves, key=lambda move: (move.address.key != moves[0].address.key, -abs(move.new - move.old)))
    cases = set(list(dict.fromkeys(move.address.case for move in by_size))[:MOST_ROWS])
    return [move for move in moves if move.address.case in cases]


def _signed(quantity: Quantity) -> str:
    return ("" if digits(quantity).startswith("−") else "+") + spell(quantity).replace(" %", "\xa0%")
