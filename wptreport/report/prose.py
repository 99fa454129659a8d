"""Weaves an author's prose into the generated report or slides, which stays complete."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from wptreport.analyses.writer import Writer
from wptreport.basics.errors import InvalidError, Location, Problem, StudyError, nearest, suggest
from wptreport.basics.text import Language
from wptreport.document.blocks import Block, Equation, Figure, Form, Panels, Paragraph, Section, Table, walk
from wptreport.document.drawings import Picture
from wptreport.document.inline import Ref, plain
from wptreport.document.markdown import Heading, Placement, read_markdown
from wptreport.document.pictures import read_picture
from wptreport.report.look_ups import GENERATED, LookUps
from wptreport.results.computed import Computed
from wptreport.study.discovery import FOLDER_FILE
from wptreport.study.model import Study
from wptreport.study.project import Project

WITH_PROSE: tuple[Form, ...] = ("report", "slides")

_BACKGROUND = "section:background"


@dataclass
class Prose:
    """The author's part of one document."""

    form: Form
    problems: list[Problem]
    paths: set[Path] = field(default_factory=set)  # of the texts and images that went into it

    def weave(self, generated: list[Section], computed: Computed, writer: Writer) -> list[Section]:
        project, path = computed.study.project, prose_path(computed.study, writer.language, self.form)
        if not project.exists(path):
            return generated
        try:
            file = project.read(path)
        except StudyError as error:
            self.problems += error.problems
            return generated
        self.paths.add(path)
        items = read_markdown(file, LookUps(computed, writer), partial(self._picture, project), self.problems)
        weaver = _Weaver(generated, self.problems)
        written = weaver.outline(items)
        if lead := [block for block in written if not isinstance(block, Section)]:
            written[: len(lead)] = [Section(_BACKGROUND, writer.inline("section.background"), [*lead])]
        sections = [block for block in weaver.merge(written, list(generated)) if isinstance(block, Section)]
        ids = Counter(node.id for node in walk(sections) if isinstance(node, Section | Table | Figure | Equation))
        for id in (id for id, count in ids.items() if id and count > 1):
            where = file.find(id.partition(":")[2]) or Location(file)
            self.problems.append(where.problem(f'"{id}" names two things'))
        return sections

    def _picture(self, project: Project, name: str, where: Location) -> Picture:
        if re.match(r"[A-Za-z][A-Za-z0-9+.-]+:|//", name):
            raise where.error(f'names "{name[:80]}", but needs a file in the project; copy it there')
        path = where.file.path.parent / name.replace("\\", "/")
        data = project.read_bytes(path, where)
        self.paths.add(path)
        try:
            return read_picture(path, data)
        except InvalidError as error:
            raise where.error(f'names "{name}", which {error}') from error


def prose_path(study: Study, language: Language, form: Form) -> Path:
    """`report.ja.md` or `slides.ja.md`; for one file among several, `<name>.ja.md` or `<name>.slides.ja.md`."""
    own = study.path.with_name(f"{study.name}{'.slides' * (form == 'slides')}.{language}.md")
    is_guest = study.path.name != FOLDER_FILE and any(
        map(study.project.exists, (own, study.path.with_name(FOLDER_FILE)))
    )
    return own if is_guest else study.path.with_name(f"{form}.{language}.md")


@dataclass
class _Weaver:
    generated: list[Section]
    problems: list[Problem]
    placed: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        sections = [node for node in walk(self.generated) if isinstance(node, Section)]
        self._sections = {section.id: section for section in sections if section.id}
        self._floats = {
            block.id: (section, block)
            for section in sections
            for block in section.blocks
            if isinstance(block, Table | Figure)
        }
        self._scope = self.generated[0].blocks[0] if self.generated[0].id == _BACKGROUND else None

    def outline(self, items: list[Heading | Block]) -> list[Block]:
        """Nests the blocks under their headings, and moves in the tables and figures that the prose places."""
        top: list[Block] = []
        open_sections = [(0, top)]
        for item in items:
            if isinstance(item, Heading):
                while open_sections[-1][0] >= item.level:
                    open_sections.pop()
                section = Section(self._id(item), item.title, [], item.is_appendix)
                if item.is_appendix and len(open_sections) > 1:
                    self.problems.append(item.where.problem("an appendix needs a heading of the top level"))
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
                target.is_appendix = section.is_appendix and target in self.generated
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
        if isinstance(block, Figure) and isinstance(block.drawing, Panels):
            block.drawing = Panels([self._panel(panel) for panel in block.drawing.figures])
        ref = _lone_ref(block)
        return (ref and self._take(ref)) or block

    def _panel(self, panel: Figure) -> Figure:
        ref = _lone_ref(Paragraph(panel.caption)) if isinstance(panel, Placement) else None
        if isinstance(figure := ref and self._take(ref), Figure):
            return figure
        if ref and ref.where and ref.target not in self._floats:
            self.problems.append(ref.where.problem(f"needs a generated figure{suggest(ref.target, self._floats)}"))
        return panel

    def _take(self, ref: Ref) -> Table | Figure | None:
        if not (ref.where and ref.target in self._floats):
            return None
        if ref.target in self.placed:
            self.problems.append(ref.where.problem(f'places "{ref.target}" a second time'))
            return None
        section, placed = self._floats[ref.target]
        self.placed.add(ref.target)
        section.blocks.remove(placed)
        # A slide that has lost its table or figure has nothing left to say.
        section.blocks[:] = [b for b in section.blocks if not (isinstance(b, Paragraph) and b.role == "takeaway")]
        return placed


def _lone_ref(block: Block) -> Ref | None:
    match block:
        case Paragraph(content=[Ref() as ref]):
            return ref
    return None
