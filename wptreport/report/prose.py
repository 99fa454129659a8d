"""Weaves an author's prose into the generated report, which stays complete."""

from dataclasses import dataclass, field
from pathlib import Path

from wptreport.analyses.writer import Writer
from wptreport.basics.errors import Location, Problem, StudyError, nearest, suggest
from wptreport.basics.text import Language
from wptreport.document.blocks import Block, Equation, Figure, Paragraph, Section, Table, walk
from wptreport.document.inline import Ref, plain
from wptreport.document.markdown import Heading, read_markdown
from wptreport.report.look_ups import GENERATED, LookUps
from wptreport.results.computed import Computed
from wptreport.study.discovery import FOLDER_FILE
from wptreport.study.model import Study

_BACKGROUND = "section:background"


def weave_prose(generated: list[Section], computed: Computed, writer: Writer, problems: list[Problem]) -> list[Section]:
    path = prose_path(computed.study, writer.language)
    if not computed.study.project.exists(path):
        return generated
    try:
        file = computed.study.project.read(path)
    except StudyError as error:
        problems += error.problems
        return generated
    weaver = _Weaver(generated, problems)
    written = weaver.outline(read_markdown(file, LookUps(computed, writer), problems))
    lead: list[Block] = [block for block in written if not isinstance(block, Section)]
    if lead:
        written[: len(lead)] = [Section(_BACKGROUND, generated[0].title, lead)]
    sections = [block for block in weaver.merge(written, list(generated)) if isinstance(block, Section)]
    ids = [node.id for node in walk(sections) if isinstance(node, Section | Table | Figure | Equation) and node.id]
    for id in {id for id in ids if ids.count(id) > 1}:
        problems.append((file.find(id.partition(":")[2]) or Location(file)).problem(f'"{id}" names two things'))
    return sections


def prose_path(study: Study, language: Language) -> Path:
    """`report.ja.md`; a study that is one file among several can have `<name>.ja.md` instead."""
    own = study.path.with_name(f"{study.name}.{language}.md")
    is_guest = study.path.name != FOLDER_FILE and any(
        map(study.project.exists, (own, study.path.with_name(FOLDER_FILE)))
    )
    return own if is_guest else study.path.with_name(f"report.{language}.md")


@dataclass
class _Weaver:
    generated: list[Section]
    problems: list[Problem]
    placed: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._sections = {node.id: node for node in walk(self.generated) if isinstance(node, Section)}
        self._floats = {
            block.id: (section, block)
            for section in self._sections.values()
            for block in section.blocks
            if isinstance(block, Table | Figure)
        }
        self._scope = self.generated[0].blocks[0]

    def outline(self, items: list[Heading | Block]) -> list[Block]:
        """Nests the blocks under their headings, and moves in the tables and figures that the prose places."""
        top: list[Block] = []
        open_sections = [(0, top)]
        for item in items:
            if isinstance(item, Heading):
                while open_sections[-1][0] >= item.level:
                    open_sections.pop()
                section = Section(self._id(item), item.title, [])
                open_sections[-1][1].append(section)
                open_sections.append((item.level, section.blocks))
            else:
                open_sections[-1][1].append(self._place(item))
        return top

    def merge(self, written: list[Block], generated: list[Block]) -> list[Block]:
        """The author's text first, or around `{{ generated }}`. A new section follows the one written before it."""
        text = [block for block in written if not isinstance(block, Section)]
        at = next(
            (at for at, block in enumerate(text) if (ref := _lone_ref(block)) and ref.target == GENERATED), len(text)
        )
        # An author's own introduction takes the place of the generated statement of purpose.
        text[at : at + 1] = [b for b in generated if not isinstance(b, Section) and not (b is self._scope and written)]
        sections, position = [block for block in generated if isinstance(block, Section)], 0
        for section in (block for block in written if isinstance(block, Section)):
            if target := self._sections.get(section.id):
                target.title, target.blocks = section.title, self.merge(section.blocks, target.blocks)
                position = sections.index(target) + 1 if target in sections else position
            else:
                section.blocks = self.merge(section.blocks, [])
                sections.insert(position, section)
                position += 1
        return [*text, *sections]

    def _id(self, heading: Heading) -> str:
        if not heading.anchor:
            return next((section.id for section in self.generated if plain(section.title) == plain(heading.title)), "")
        known = [id.removeprefix("section:") for id in self._sections]
        is_slip = "." in heading.anchor or nearest(heading.anchor, known, cutoff=0.85)
        if heading.anchor not in known and is_slip:
            message = f'there is no generated section "{heading.anchor}"{suggest(heading.anchor, known)}'
            self.problems.append(heading.where.problem(message))
        return f"section:{heading.anchor}"

    def _place(self, block: Block) -> Block:
        ref = _lone_ref(block)
        if not (ref and ref.where and ref.target in self._floats):
            return block
        section, placed = self._floats[ref.target]
        if ref.target in self.placed:
            self.problems.append(ref.where.problem(f'places "{ref.target}" a second time'))
            return block
        self.placed.add(ref.target)
        section.blocks.remove(placed)
        return placed


def _lone_ref(block: Block) -> Ref | None:
    match block:
        case Paragraph(content=[Ref() as ref]):
            return ref
    return None
