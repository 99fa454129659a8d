"""Paragraphs, fields and footnotes in WordprocessingML."""

import itertools
from dataclasses import dataclass, field

from markupsafe import Markup

from wptreport.document.inline import Footnote, Inlines, LineBreak, Math, Ref
from wptreport.document.numbering import Numbered, Numbering
from wptreport.render.office.formulas import word_math
from wptreport.render.office.markup import w
from wptreport.render.office.runs import Run, runs
from wptreport.render.office.word_styles import WordFile

TAB = w("r", w("tab"))


def text(words: str, look: str = "") -> Markup:
    return w("r", look, Markup('<w:t xml:space="preserve">{}</w:t>').format(words)) if words else Markup()


def field_start(code: str) -> Markup:
    instruction = Markup('<w:instrText xml:space="preserve"> {} </w:instrText>').format(code)
    return (
        w("r", w("fldChar", fldCharType="begin")) + w("r", instruction) + w("r", w("fldChar", fldCharType="separate"))
    )


FIELD_END = w("r", w("fldChar", fldCharType="end"))


def computed(code: str, shown: Markup) -> Markup:
    """A field, with what it shows until Word updates it."""
    return field_start(code) + shown + FIELD_END


@dataclass
class WordText:
    file: WordFile
    numbering: Numbering
    _notes: dict[Footnote, int] = field(default_factory=dict)
    _marks: int = 0

    def paragraph(self, style: str, *content: str, shape: str = "") -> Markup:
        return w("p", w("pPr", w("pStyle", val=self.file.style_id(style)), shape), *content)

    def bookmark(self, node: Numbered) -> str:
        return "_" + self.numbering.anchor(node).replace("-", "_").replace(".", "_")

    def marked(self, name: str, content: Markup) -> Markup:
        self._marks += 1
        return w("bookmarkStart", id=self._marks, name=name) + content + w("bookmarkEnd", id=self._marks)

    def inlines(self, content: Inlines, size: float = 0) -> Markup:
        parts = []
        for url, same in itertools.groupby(runs(content, self.numbering), lambda run: run.url):
            shown = Markup().join(self._run(run, size) for run in same)
            parts.append(computed(f'HYPERLINK "{url.replace(chr(34), "%22")}"', shown) if url else shown)
        return Markup().join(parts)

    def _run(self, run: Run, size: float) -> Markup:
        look = w(
            "rPr",
            w("rFonts", ascii=run.font, hAnsi=run.font) if run.font else None,
            w("b") if run.bold else None,
            w("i") if run.italic else None,
            w("sz", val=int(size * 2)) if size else None,
            w("u", val="single") if run.url else None,
            w("vertAlign", val=run.script) if run.script else None,
        )
        match run.node:
            case LineBreak():
                return w("r", w("br"))
            case Math():
                return word_math(run.node.tex)
            case Footnote():
                return self._footnote(run.node)
            case Ref():
                target = self.numbering.targets[run.node.target]
                name = text(self.numbering.name(target), look)
                if target in self.numbering.floats:
                    return computed(rf"REF {self.bookmark(target)} \h", name)
                return w("hyperlink", name, anchor=self.bookmark(target))
        return text(run.text, look)

    def _footnote(self, note: Footnote) -> Markup:
        look, number = (
            w("rPr", w("rStyle", val=self.file.style_id("footnote reference"))),
            self.numbering.footnotes[note],
        )
        if note in self._notes:
            return computed(rf"NOTEREF _note_{number} \f \h", text(str(number), look))
        self._notes[note] = 0
        content = self.paragraph("footnote text", w("r", look, w("footnoteRef")), text(" "), self.inlines(note.content))
        self._notes[note] = self.file.new_footnote(content)
        return self.marked(f"_note_{number}", w("r", look, w("footnoteReference", id=self._notes[note])))
