"""An author's Markdown as document nodes: CommonMark with tables, footnotes, math and `{{ look-ups }}`."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import cast

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode
from mdit_py_cjk_friendly import cjk_friendly
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin

from wptreport.basics.errors import InvalidError, Location, Problem, SourceFile
from wptreport.document.blocks import Alignment, Block, Cell, Equation, ItemList, Listing, Paragraph, Quote, Row, Table
from wptreport.document.inline import Footnote, Inline, Inlines, LineBreak, Link, Math, Styled, Value, joined

LookUp = Callable[[str, Location], Inlines]

_ANCHOR = re.compile(r"\s*\{#([^{}\s]+)\}\s*$")
_CAPTION = re.compile(r"(?:Table|表)\s*[:：]\s*")
_JAPANESE = re.compile("[\u3000-\u9fff\uff00-\uffef]")
_NUMBER = re.compile(r"[+\-−]?[\d,]*\.?\d+")


@dataclass(frozen=True)
class Heading:
    level: int
    title: Inlines
    anchor: str  # from a closing {#name}
    where: Location


def read_markdown(file: SourceFile, look_up: LookUp, problems: list[Problem]) -> list[Heading | Block]:
    """The file's top-level blocks. `look_up` gives what `{{ id }}` prints, or raises `InvalidError`."""
    root = SyntaxTreeNode(_parser().parse(file.text))
    notes = {note.meta["id"]: note for note in root.walk() if note.type == "footnote"}
    reader = _Reader(file, look_up, problems, notes)
    return [item for node in root.children for item in reader.top_level(node)]


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").use(footnote_plugin)
    parser.use(dollarmath_plugin, allow_space=False, allow_digits=False).use(cjk_friendly)
    parser.inline.ruler.before("emphasis", "look_up", _look_up_rule)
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
    problems: list[Problem]
    notes: dict[int, SyntaxTreeNode]
    footnotes: dict[int, Footnote] = field(default_factory=dict)
    line: int = 1

    def top_level(self, node: SyntaxTreeNode) -> Sequence[Heading | Block]:
        if node.type != "heading":
            return self._block(node)
        title, anchor = _split_anchor(self._inlines(node))
        return [Heading(int(node.tag[1]), title, anchor, self._at("#"))]

    def _blocks(self, parent: SyntaxTreeNode) -> list[Block]:
        return [block for node in parent.children for block in self._block(node)]

    def _block(self, node: SyntaxTreeNode) -> list[Block]:
        self.line = node.map[0] + 1 if node.map else self.line
        match node.type:
            case "paragraph" | "heading":
                return [] if _is_caption(node) else [Paragraph(self._inlines(node))]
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
                return [self._table(node)]
        return []

    def _table(self, node: SyntaxTreeNode) -> Table:
        caption: Inlines = []
        anchor = ""
        if (before := node.previous_sibling) and _is_caption(before):
            first, *rest = self._inlines(before)
            caption, anchor = _split_anchor([_CAPTION.sub("", str(first), count=1), *rest])
        lines = [line for part in node.children for line in part.children]
        head, *body = [[self._inlines(cell) for cell in line.children] for line in lines]
        alignments = [_alignment(cell, [row[at] for row in body]) for at, cell in enumerate(lines[0].children)]
        header, *rows = [Row([Cell(content) for content in row]) for row in (head, *body)]
        return Table(anchor and f"table:{anchor}", caption, alignments, [header], [[row] for row in rows])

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
                self._report("![", "prose cannot hold images; place a generated figure with {{ figure:… }}")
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


def _is_caption(node: SyntaxTreeNode) -> bool:
    above_a_table = node.type == "paragraph" and node.next_sibling is not None and node.next_sibling.type == "table"
    return above_a_table and bool(_CAPTION.match(node.children[0].content))


def _split_anchor(content: list[Inline]) -> tuple[list[Inline], str]:
    if content and isinstance(last := content[-1], str) and (anchor := _ANCHOR.search(last)):
        return [node for node in (*content[:-1], last[: anchor.start()]) if node != ""], anchor[1]
    return content, ""


def _alignment(header: SyntaxTreeNode, cells: list[list[Inline]]) -> Alignment:
    if style := header.attrs.get("style"):
        return cast(Alignment, str(style).removeprefix("text-align:"))
    nodes = [node.text.split()[0] if isinstance(node, Value) else node for cell in cells for node in cell]
    return "decimal" if all(isinstance(node, str) and _NUMBER.fullmatch(node) for node in nodes) else "left"


def _joins_japanese(line_break: SyntaxTreeNode) -> bool:
    """The parser joins Japanese text across a line's end, but cannot see into a look-up, a footnote or emphasis."""
    before, after = line_break.previous_sibling, line_break.next_sibling
    ends = [
        node.content[at] for node, at in ((before, -1), (after, 0)) if node and node.type == "text" and node.content
    ]
    return any(end in "、。「」（）" for end in ends) or (bool(ends) and all(_JAPANESE.match(end) for end in ends))
