"""An author's Markdown as document nodes: CommonMark with tables, images, footnotes, math and `{{ look-ups }}`."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode
from mdit_py_cjk_friendly import cjk_friendly
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin

from wptreport.basics.errors import InvalidError, Location, Problem, SourceFile, StudyError, listing
from wptreport.basics.text import JAPANESE
from wptreport.document.blocks import Block, Equation, Figure, ItemList, Listing, Panels, Paragraph, Quote, Table
from wptreport.document.drawings import Picture
from wptreport.document.inline import Footnote, Inline, Inlines, LineBreak, Link, Math, Styled, joined, plain
from wptreport.document.markdown_tables import LEFT, UP, written_table

LookUp = Callable[[str, Location], Inlines]
Load = Callable[[str, Location], Picture]

MAX_CHARACTERS = 1_000_000
_ATTRIBUTES = re.compile(r"\s*\{((?:[#.]|width=)[^{}]*)\}\s*$")
_TABLE_CAPTION = re.compile(r"(?:Table|表)\s*[:：]\s*")
_FIGURE_CAPTION = re.compile(r"(?:Figure|図)\s*[:：]\s*")
_ALLOWED = {"#": r"#\S+", ".appendix": r"\.appendix", "width=": r"width=(?:100|[1-9]\d?)%"}
_EXAMPLES = {"#": "#name", ".appendix": ".appendix", "width=": "width=60%"}


@dataclass(frozen=True)
class Heading:
    level: int
    title: Inlines
    anchor: str  # from a closing {#name}
    where: Location
    is_appendix: bool


class Placement(Figure):
    """Stands among panels for the generated figure that its caption refers to."""


def read_markdown(file: SourceFile, look_up: LookUp, load: Load, problems: list[Problem]) -> list[Heading | Block]:
    """The file's top-level blocks. `look_up` gives what `{{ id }}` prints and `load` an image, or they raise."""
    if len(file.text) > MAX_CHARACTERS:
        problems.append(Location(file).problem(f"has more than the limit of {MAX_CHARACTERS:,} characters"))
        return []
    root = SyntaxTreeNode(_parser().parse(file.text))
    notes = {note.meta["id"]: note for note in root.walk() if note.type == "footnote"}
    reader = _Reader(file, look_up, load, problems, notes)
    return [item for node in root.children for item in reader.top_level(node)]


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").use(footnote_plugin)
    parser.use(dollarmath_plugin, allow_space=False, allow_digits=False).use(cjk_friendly)
    parser.inline.ruler.before("emphasis", "look_up", _look_up_rule)
    parser.validateLink = lambda url: True  # type: ignore[method-assign]  # so that a bad one is reported, not printed
    return parser


def _look_up_rule(state: StateInline, silent: bool) -> bool:
    if not state.src.startswith("{{", state.pos):
        return False
    end = state.src.find("}}", state.pos, state.posMax)
    stop = state.pos + 2 if end < 0 else end + 2
    if not silent:
        state.push("look_up", "", 0).content = state.src[state.pos : stop]
    state.pos = stop
    return True


@dataclass
class _Reader:
    file: SourceFile
    look_up: LookUp
    load: Load
    problems: list[Problem]
    notes: dict[int, SyntaxTreeNode]
    footnotes: dict[int, Footnote] = field(default_factory=dict)
    line: int = 1

    def top_level(self, node: SyntaxTreeNode) -> Sequence[Heading | Block]:
        if node.type != "heading":
            return self._block(node)
        title, given = self._attributes(self._inlines(node), "#", ".appendix")
        return [Heading(int(node.tag[1]), title, given.get("#", ""), self._at("#"), ".appendix" in given)]

    def _blocks(self, parent: SyntaxTreeNode) -> list[Block]:
        return [block for node in parent.children for block in self._block(node)]

    def _block(self, node: SyntaxTreeNode) -> list[Block]:
        self.line = node.map[0] + 1 if node.map else self.line
        match node.type:
            case "paragraph" if _is_caption(node):
                return []
            case "paragraph" if _is_figure(node):
                return self._figure(node)
            case "paragraph" | "heading":
                return [Paragraph(self._inlines(node))]
            case "bullet_list" | "ordered_list":
                start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
                return [ItemList([self._blocks(item) for item in node.children], start)]
            case "blockquote":
                return [Quote(self._blocks(node))]
            case "fence" | "code_block":
                return [Listing(node.content.rstrip("\n"))]
            case "math_block" | "math_block_label":
                return [Equation(f"equation:{node.info}" if node.info else "", self._tex(node), self._at("$$"))]
            case "table":
                return self._table(node)
        return []

    def _table(self, node: SyntaxTreeNode) -> list[Block]:
        (caption, anchor), where = self._caption(node), Location(self.file, node.map[0] + 1 if node.map else 0, 1)
        lines = [line.children for part in node.children for line in part.children]
        grid = [
            [mark if (mark := _source(cell)) in (UP, LEFT) else self._inlines(cell) for cell in line] for line in lines
        ]
        for number in range(node.map[0] + 2, node.map[1]) if node.map else ():
            cells = re.split(r"(?<!\\)\|", self.file.lines[number].lstrip("> ").strip().strip("|"))
            if any(map(str.strip, cells[len(lines[0]) :])):
                message = (
                    f"this row has {len(cells)} cells, but the header has {len(lines[0])}; write a | of your own as \\|"
                )
                self.problems.append(Location(self.file, number + 1, 1).problem(message))
        styles = [str(cell.attrs.get("style", "")) for cell in lines[0]]
        try:
            return [written_table(anchor and f"table:{anchor}", caption, grid, styles)]
        except InvalidError as error:
            self.problems.append(where.problem(str(error)))
            return [Table(anchor and f"table:{anchor}", caption, [], [], [])]

    def _caption(self, node: SyntaxTreeNode) -> tuple[Inlines, str]:
        if not ((before := node.previous_sibling) and _is_caption(before)):
            return [], ""
        first, *rest = self._inlines(before)
        text = re.sub("^.*?[:：]\\s*", "", str(first), count=1)
        caption, given = self._attributes([text, *rest], "#")
        if not caption:
            self._report("", "the caption is empty")
        return caption, given.get("#", "")

    def _figure(self, node: SyntaxTreeNode) -> list[Block]:
        (caption, anchor), figures = self._caption(node), list[Figure]()
        self.line = node.map[0] + 1 if node.map else self.line
        for child in node.children[0].children:
            if child.type == "image":
                figures.append(self._image(child))
            elif child.type == "look_up":
                figures.append(Placement("", self._look_up(child.content), Panels([]), ""))
        if not caption and len(figures) > 1:
            self._report("![", 'images that share a paragraph need "Figure: their caption" in the paragraph above')
            return []
        if not caption:
            return [*figures]
        id = anchor and f"figure:{anchor}"
        if len(figures) == 1 and not isinstance(figures[0], Placement):
            return [replace(figures[0], id=id or figures[0].id, caption=caption, alt=figures[0].alt or plain(caption))]
        return [Figure(id, caption, Panels(figures), plain(caption))]

    def _image(self, node: SyntaxTreeNode) -> Figure:
        name, after = unquote(str(node.attrs["src"])), node.next_sibling
        _, given = self._attributes([after.content] if after and after.type == "text" else [], "#", "width=")
        where = replace(self.file.find(name, self.line) or self._at("!["), key="an image")
        picture, caption = Picture(b"", "", 1, 1), self._inlines(node)
        try:
            picture = replace(self.load(name, where), share=int(given.get("width=", "0").rstrip("%")) / 100)
        except StudyError as error:
            self.problems += error.problems
        id = f"figure:{given['#']}" if "#" in given else ""
        if id and not caption:
            self._report("![", "an image with a name needs a caption between the square brackets")
        return Figure(id, caption, picture, str(node.attrs.get("title", "")) or plain(caption))

    def _attributes(self, content: list[Inline], *allowed: str) -> tuple[list[Inline], dict[str, str]]:
        """Splits off a closing `{#name …}`."""
        if not (content and isinstance(last := content[-1], str) and (braces := _ATTRIBUTES.search(last))):
            return content, {}
        given = {}
        for word in braces[1].split():
            if name := next((name for name in allowed if re.fullmatch(_ALLOWED[name], word)), ""):
                given[name] = word.removeprefix(name)
            else:
                self._report(
                    word, f'"{word}" cannot stand here; expected {listing(map(_EXAMPLES.__getitem__, allowed))}'
                )
        return [node for node in (*content[:-1], last[: braces.start()]) if node != ""], given

    def _inlines(self, parent: SyntaxTreeNode) -> list[Inline]:
        self.line = parent.map[0] + 1 if parent.map else self.line
        return [inline for node in parent.children for inline in self._inline(node)]

    def _inline(self, node: SyntaxTreeNode) -> Inlines:
        match node.type:
            case "inline":
                return self._inlines(node)
            case "text":
                if undefined := re.search(r"\[\^[^\]\s]+\]", node.content):
                    self._report(undefined[0], f"the footnote {undefined[0]} is not defined")
                if "｛｛" in node.content:
                    self._report("｛｛", "a look-up needs ordinary braces, {{ and }}, not full-width ones")
                return [node.content] if node.content else []
            case "softbreak":
                return [] if _joins_japanese(node) else [" "]
            case "hardbreak":
                return [LineBreak()]
            case "strong" | "em":
                return [Styled("strong" if node.type == "strong" else "em", self._inlines(node))]
            case "code_inline":
                return [Styled("code", [node.content])]
            case "math_inline":
                return [Math(self._tex(node), self._at(f"${node.content}"))]
            case "link":
                return self._link(node)
            case "footnote_ref":
                return [self._footnote(node.meta["id"])]
            case "look_up":
                return self._look_up(node.content)
            case "image":
                self._report("![", "an image needs a paragraph of its own, with an empty line before and after")
        return []

    def _look_up(self, written: str) -> Inlines:
        if not written.endswith("}}"):
            self._report(written, '"{{" is not closed by "}}"')
            return []
        where = replace(self._at(written), key="a look-up")
        try:
            return self.look_up(written[2:-2].strip(), where)
        except InvalidError as error:
            self.problems.append(where.problem(str(error)))
            return []

    def _link(self, node: SyntaxTreeNode) -> Inlines:
        url = str(node.attrs["href"])
        if not url.startswith(("https://", "http://", "mailto:")):
            self._report(
                "](", f'a link needs an address that starts with https://, http:// or mailto:, but has "{url}"'
            )
        return [Link(url, self._inlines(node))]

    def _footnote(self, id: int) -> Footnote:
        if id not in self.footnotes:
            line, content = self.line, list[Inline]()
            self.footnotes[id] = Footnote([])  # what a note that cites itself finds
            for block in self._blocks(self.notes[id]):
                if isinstance(block, Paragraph):
                    content = joined([content, block.content], LineBreak())
                else:
                    self._report("", "a footnote holds paragraphs only")
            self.footnotes[id], self.line = Footnote(content), line
        return self.footnotes[id]

    def _tex(self, node: SyntaxTreeNode) -> str:
        if look_up := re.search(r"\{\{\s*[\w-]+\.[^{}]*\}\}", node.content):
            self._report(look_up[0], "a look-up cannot stand inside math; put it after the closing $")
        return node.content.strip()

    def _at(self, fragment: str) -> Location:
        return self.file.find(fragment, self.line) or Location(self.file, self.line, 1)

    def _report(self, fragment: str, message: str) -> None:
        self.problems.append(self._at(fragment).problem(message))


def _source(node: SyntaxTreeNode) -> str:
    return node.children[0].content if node.children else ""


def _is_caption(node: SyntaxTreeNode) -> bool:
    if node.type != "paragraph" or (after := node.next_sibling) is None:
        return False
    if after.type == "table":
        return bool(_TABLE_CAPTION.match(_source(node)))
    return after.type == "paragraph" and bool(_FIGURE_CAPTION.match(_source(node))) and _holds_figures(after)


def _is_figure(node: SyntaxTreeNode) -> bool:
    """A generated figure with no caption above it is only moved, which a paragraph of its look-up says."""
    has_image = any(child.type == "image" for child in node.children[0].children)
    return _holds_figures(node) and (has_image or bool(node.previous_sibling and _is_caption(node.previous_sibling)))


def _holds_figures(node: SyntaxTreeNode) -> bool:
    return all(
        child.type in ("image", "softbreak")
        or (child.type == "look_up" and "figure:" in child.content)
        or (child.type == "text" and not _ATTRIBUTES.sub("", child.content).strip())
        for child in node.children[0].children
    )


def _joins_japanese(line_break: SyntaxTreeNode) -> bool:
    """The parser joins Japanese text across a line's end, but cannot see into a look-up, a footnote or emphasis."""
    before, after = line_break.previous_sibling, line_break.next_sibling
    ends = [
        node.content[at] for node, at in ((before, -1), (after, 0)) if node and node.type == "text" and node.content
    ]
    return any(end in "、。「」（）" for end in ends) or (bool(ends) and all(JAPANESE.match(end) for end in ends))
