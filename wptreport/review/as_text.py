"""The changes for a terminal, by id, and short enough to take in at once."""

import itertools
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from wptreport.analyses.numerals import ABSENT
from wptreport.analyses.writer import Writer
from wptreport.basics.errors import cells
from wptreport.basics.text import Language
from wptreport.review.amounts import MOST_ROWS, edit_difference, listed_moves, listed_parts, shown
from wptreport.review.changes import Edit, Move, Review, StudyChanges
from wptreport.review.prose import stretches

_STYLES = {"title": "1;4", "heading": "1", "bad": "1;31", "flip": "1;33", "old": "31", "new": "32", "faint": "2"}
_ESCAPE = re.compile("\x1b\\[[0-9;]*m")
_CONTEXT = 30  # characters kept on each side of a changed word
_WIDEST = 48  # a longer cell does not widen its column


def as_text(review: Review, language: Language, *, everything: bool, color: bool) -> str:
    if not review.studies:
        return Writer(language, {}).plain("diff.nothing") + "\n"
    parts = (
        _Text(s, Writer(language, s.new.study.precision if s.new else {}), everything, color) for s in review.studies
    )
    return "\n".join("".join(f"{line}\n" for line in part.lines()) for part in parts)


@dataclass
class _Text:
    study: StudyChanges
    writer: Writer
    everything: bool
    color: bool

    def lines(self) -> Iterator[str]:
        study, words = self.study, self.writer
        yield f"{self._paint(study.name, 'title')}  {self._paint(study.path, 'faint')}"
        for side in study.faults:
            yield self._paint(words.plain(f"diff.invalid.{side}"), "bad")
        yield from self._section("flips", [self._flip(move) for move in study.flips])
        if study.moves and not (study.flips or study.added or study.removed):
            yield self._paint(words.plain("diff.no_flips"), "heading")
        yield from self._section("inputs", [self._input(at, edit) for at, edit in enumerate(study.inputs, 1)])
        yield from self._results()
        for name, parts, having in (("added", study.added, study.new), ("removed", study.removed, study.old)):
            listed, rest = listed_parts(parts, having, words, everything=self.everything)
            rows = [
                [words.plain(f"diff.part.{part.what}"), self._paint(part.id), self._paint(text)]
                for part, text in listed
            ]
            yield from self._section(name, rows)
            yield from self._more(rest)
        tally = Counter((entry.old, entry.new) for entry in study.reaudits)
        for (old, new), count in tally.items():
            verdicts = {"old": words.plain(f"published.{old}"), "new": words.plain(f"published.{new}")}
            yield words.plain("diff.reaudited", count=count, **verdicts)
        yield from self._section("remarks", [row for edit in study.remarks for row in self._wording(edit)])
        yield from self._section("prose", [row for edit in study.prose for row in self._wording(edit)])

    def _section(self, name: str, rows: list[list[str]]) -> Iterator[str]:
        kept = rows if self.everything else rows[:MOST_ROWS]
        if rows:
            yield self._paint(self.writer.plain(f"diff.{name}"), "heading")
            yield from _aligned(kept)
            yield from self._more(len(rows) - len(kept))

    def _more(self, count: int) -> list[str]:
        return [self._paint("  " + self.writer.plain("diff.more", count=count), "faint")] * bool(count)

    def _flip(self, move: Move) -> list[str]:
        old, new, _ = shown(move, self.study, self.writer)
        verdict = self._paint(new, "flip")
        return [self._paint(str(move.address)), f"{old} → {verdict}", self._causes([move])]

    def _input(self, number: int, edit: Edit) -> list[str]:
        old, new = (fact.text if fact else ABSENT for fact in (edit.old, edit.new))
        change = f"{self._paint(old, 'old')} → {self._paint(new, 'new')}"
        return [self._paint(f"[{number}] {edit.id}"), change, edit_difference(edit, self.writer)]

    def _results(self) -> Iterator[str]:
        """A line for each case, with its main results side by side."""
        listed = listed_moves(self.study, everything=self.everything)
        if listed:
            yield self._paint(self.writer.plain("diff.results"), "heading")
        for analysis, moves in listed.items():
            table: dict[str, dict[str, Move]] = {}
            for move in moves:
                point, _, output = move.address.key.rpartition(".")
                table.setdefault(".".join(filter(None, [move.address.case, point])), {})[output] = move
            outputs = list(dict.fromkeys(output for row in table.values() for output in row))
            if len(outputs) > 2:
                rows = [[self._paint(str(move.address)), *self._cells(move), self._causes([move])] for move in moves]
            else:
                rows = [[self._paint(analysis, "heading"), *(cell for output in outputs for cell in (output, ""))]]
                for name, row in table.items():
                    values = (cell for output in outputs for cell in self._cells(row.get(output)))
                    rows.append([self._paint(f"  {name}"), *values, self._causes(list(row.values()))])
            yield from _aligned(rows)
        yield from self._more(len(self.study.moves) - len(self.study.flips) - sum(map(len, listed.values())))

    def _cells(self, move: Move | None) -> list[str]:
        if move is None:
            return ["", ""]
        old, new, step = shown(move, self.study, self.writer)
        number, _, unit = old.partition(" ")
        return [f"{self._paint(number if new.endswith(f' {unit}') else old, 'old')} → {self._paint(new, 'new')}", step]

    def _causes(self, moves: Sequence[Move]) -> str:
        causes = {cause for move in moves for cause in move.causes}
        numbers = (f"[{at}]" for at, edit in enumerate(self.study.inputs, 1) if edit.id in causes)
        return self._paint("".join(numbers), "faint")

    def _wording(self, edit: Edit) -> Iterator[list[str]]:
        sides = stretches(*(fact.text if fact else "" for fact in (edit.old, edit.new)))
        names = itertools.chain([self._paint(edit.id)], itertools.repeat(""))
        for sign, style, side in zip("-+", ("old", "new"), sides, strict=True):
            if side:
                text = "".join(self._paint(t, style) if changed else self._paint(self._cut(t)) for t, changed in side)
                yield [next(names), f"{self._paint(sign, style)} {text}"]

    def _cut(self, text: str) -> str:
        return text if self.everything or len(text) < 3 * _CONTEXT else f"{text[:_CONTEXT]} … {text[-_CONTEXT:]}"

    def _paint(self, text: str, style: str = "") -> str:
        """All of a study's own text passes here, so that none of it can steer the terminal."""
        text = re.sub("[\x00-\x1f\x7f-\x9f]", "\ufffd", text)
        return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if self.color and style and text else text


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    sizes = [[cells(_ESCAPE.sub("", cell)) for cell in row] for row in rows]
    widths = [min(max(column), _WIDEST) for column in itertools.zip_longest(*sizes, fillvalue=0)]
    for row, own in zip(rows, sizes, strict=True):
        padded = (cell + " " * (width - size) for cell, size, width in zip(row, own, widths, strict=False))
        yield f"  {'  '.join(padded)}".rstrip().replace("\xa0", " ")
