"""The changes as a 新旧対照表: old and new side by side, with what differs underlined."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from wptreport.analyses.outcome import Case
from wptreport.analyses.writer import Writer
from wptreport.basics.text import Language
from wptreport.document.blocks import Block, Document, Listing, Paragraph, Section
from wptreport.document.inline import Inlines, LineBreak, Styled, joined, plain
from wptreport.document.tables import Column, tabulate
from wptreport.review.amounts import MOST_ROWS, edit_difference, listed_moves, listed_parts, shown
from wptreport.review.changes import Edit, Move, Part, Review, StudyChanges
from wptreport.review.overlay import overlays
from wptreport.review.prose import stretches
from wptreport.study.model import Address

T = TypeVar("T")
_SHORT = 18  # characters; longer values are set as text, in wide columns


def as_document(review: Review, language: Language, *, everything: bool, figures: bool) -> Document:
    words = Writer(language, {})
    sides = words.inline("diff.sides", old=review.old, new=review.new or words.plain("diff.work_tree"))
    counts = {
        "flips": sum(len(study.flips) for study in review.studies),
        "inputs": sum(len(study.inputs) for study in review.studies),
        "parts": sum(len(study.added) + len(study.removed) for study in review.studies),
        "studies": len(review.studies),
    }
    summary = words.inline("diff.summary", **counts) if review.studies else words.inline("diff.nothing")
    sections = [Section("", words.inline("diff.overview"), [Paragraph(words.sentences([sides, summary]))])]
    for study in review.studies:
        writer = Writer(language, study.new.study.precision if study.new else {})
        side = study.new or study.old
        name = side.study.title[language] if side else study.name
        sections.append(Section("", [name], list(_Tables(study, writer, everything).blocks(figures))))
    return Document(language, words.plain("diff.title"), sections)


@dataclass(frozen=True)
class _Line:
    item: Inlines
    old: Inlines
    new: Inlines
    difference: str = ""
    causes: str = ""
    group: str = ""


@dataclass
class _Tables:
    study: StudyChanges
    writer: Writer
    everything: bool

    def blocks(self, figures: bool) -> Iterator[Block]:
        study, writer = self.study, self.writer
        for side, problems in study.faults.items():
            yield Paragraph(writer.inline(f"diff.invalid.{side}"), "warning")
            yield Listing("\n".join(map(str, problems[:MOST_ROWS])))
        yield from self._section(
            "flips", [self._move(move, True) for move in self._first(study.flips)], len(study.flips)
        )
        inputs = [self._input(at, edit) for at, edit in enumerate(self._first(study.inputs), 1)]
        yield from self._section("inputs", inputs, len(study.inputs))
        if results := self._results(figures):
            yield Section("", writer.inline("diff.results"), results)
        parts, total = list[_Line](), len(study.added) + len(study.removed)
        for is_new, own, having in ((True, study.added, study.new), (False, study.removed, study.old)):
            listed, _ = listed_parts(own, having, writer, everything=self.everything)
            parts += [self._part(part, text, is_new) for part, text in listed]
        yield from self._section("parts", parts, total)
        reaudits = [
            _Line([self._name(e.address, True)], *_marked(*(writer.plain(f"published.{v}") for v in (e.old, e.new))))
            for e in self._first(study.reaudits)
        ]
        yield from self._section("published", reaudits, len(study.reaudits))
        for name, edits in (("remarks", study.remarks), ("prose", study.prose)):
            yield from self._section(name, [self._wording(edit) for edit in edits], len(edits))

    def _first(self, items: list[T]) -> list[T]:
        return items if self.everything else items[:MOST_ROWS]

    def _section(self, name: str, lines: list[_Line], total: int) -> Iterator[Section]:
        if lines:
            yield Section("", self.writer.inline(f"diff.{name}"), [self._table(lines), *self._more(total - len(lines))])

    def _more(self, count: int) -> list[Block]:
        return [Paragraph(self.writer.inline("diff.more_in_document", count=count))] if count else []

    def _results(self, figures: bool) -> list[Block]:
        listed, blocks = listed_moves(self.study, everything=self.everything), list[Block]()
        for name, moves in listed.items():
            assert self.study.old and self.study.new
            old, new = self.study.old.outcomes[name], self.study.new.outcomes[name]
            order = {key: at for at, key in enumerate(dict.fromkeys(move.address.key for move in moves))}
            lines = [self._move(move, False) for move in sorted(moves, key=lambda move: order[move.address.key])]
            drawn = overlays(old, new, self.writer) if figures else []
            blocks.append(Section("", [self.writer.title(new.analysis)], [self._table(lines), *drawn]))
        rest = len(self.study.moves) - len(self.study.flips) - sum(map(len, listed.values()))
        if blocks and isinstance(last := blocks[-1], Section):
            last.blocks += self._more(rest)
        return blocks

    def _table(self, lines: Sequence[_Line]) -> Block:
        words = self.writer
        is_text = any(len(plain(side)) > _SHORT for line in lines for side in (line.old, line.new))
        old = Column(
            words.inline("diff.old"),
            [line.old for line in lines],
            "left" if is_text else "center",
            share=4 if is_text else 1.3,
        )
        new = replace(old, header=words.inline("diff.new"), cells=[line.new for line in lines])
        item = "column.case" if lines[0].group else "diff.item"
        columns = [
            Column(words.inline("diff.item"), [[line.group] for line in lines], merged=True, share=1.45),
            Column(words.inline(item), [line.item for line in lines], share=2.4 if is_text else 3.3),
            *((new, old) if words.language == "ja" else (old, new)),  # a 新旧対照表 has the new text on the left
            Column(words.inline("diff.difference"), [[line.difference] for line in lines], "center", share=2),
            Column(words.inline("diff.causes"), [[line.causes] for line in lines], "center", share=0.7),
        ]
        return tabulate("", [], columns, groups=[line.group or id(line) for line in lines])

    def _move(self, move: Move, in_full: bool) -> _Line:
        old, new, step = shown(move, self.study, self.writer)
        causes = "".join(f"[{at}]" for at, edit in enumerate(self.study.inputs, 1) if edit.id in move.causes)
        if in_full:
            return _Line([self._name(move.address, True)], *_marked(old, new), step, causes)
        case = self._case(move.address)
        return _Line(
            [self.writer.case_name(case)], *_marked(old, new), step, causes, self.writer.label(case, move.address.key)
        )

    def _input(self, number: int, edit: Edit) -> _Line:
        name = ""
        if edit.example:
            is_own = edit.id.startswith(f"{edit.example.analysis}.{self._case(edit.example).batch.listed_as}.")
            name = self._name(edit.example, is_own)
        item = joined([[f"[{number}] {name}"], [Styled("code", [edit.id])]], LineBreak())
        return _Line(item, *self._sides(edit), edit_difference(edit, self.writer))

    def _part(self, part: Part, findings: str, is_new: bool) -> _Line:
        words, (old, new) = self.writer, _marked(findings or part.id, findings or part.id)
        item = joined([words.inline(f"diff.part.{part.what}"), [Styled("code", [part.id])]], LineBreak())
        return _Line(
            item, *((words.inline("diff.absent.old"), new) if is_new else (old, words.inline("diff.absent.new")))
        )

    def _wording(self, edit: Edit) -> _Line:
        name = self._name(edit.example, False) if edit.example else ""
        if prose := re.search(r"\.(ja|en)\.md$", edit.id):
            name = self.writer.plain(f"diff.prose_{prose[1]}")
        return _Line(joined([name, [Styled("code", [edit.id])]], LineBreak()), *self._sides(edit))

    def _sides(self, edit: Edit) -> tuple[Inlines, Inlines]:
        before, after = stretches(*(fact.text if fact else "" for fact in (edit.old, edit.new)))
        old = [Styled("del", [text]) if is_changed else text for text, is_changed in before]
        new = [Styled("ins", [text]) if is_changed else text for text, is_changed in after]
        return old or self.writer.inline("diff.absent.old"), new or self.writer.inline("diff.absent.new")

    def _name(self, address: Address, with_case: bool) -> str:
        case, writer = self._case(address), self.writer
        parts = [
            writer.title(case.analysis),
            writer.case_name(case) if with_case else "",
            writer.label(case, address.key),
        ]
        return writer.plain("slash").join(filter(None, parts))

    def _case(self, address: Address) -> Case:
        """On the new side; or on the old, if that alone has this input."""
        outcomes = (side.outcomes[address.analysis] for side in (self.study.new, self.study.old) if side)
        cases = [outcome.case(address.case or "") for outcome in outcomes if address.case in outcome.analysis.cases]
        return next((case for case in cases if address.key in case or address.key in case.batch.leaves), cases[0])


def _marked(old: str, new: str) -> tuple[Inlines, Inlines]:
    return [Styled("del", [old])], [Styled("ins", [new])]
