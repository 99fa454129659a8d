"""The keys of a study file that belong to no kind."""

import datetime
import re
import unicodedata
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PlainValidator, WithJsonSchema, model_validator

from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Rounding
from wptreport.study.matrix import Matrix
from wptreport.study.questions import Keys, Questions, Written
from wptreport.study.tree import found
from wptreport.study.validation import Bilingual, Citation, Located, Model, short_for

FORMAT = 1


def _format(node: Any) -> int:
    if node != str(FORMAT):
        newer = isinstance(node, str) and node.isdecimal() and int(node) > FORMAT
        raise InvalidError(f"needs {FORMAT}, but {found(node)}" + ("; a newer wptreport may read it" if newer else ""))
    return FORMAT


def _date(node: Any) -> datetime.date:
    match = re.fullmatch(r"(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?) ?日?", unicodedata.normalize("NFKC", str(node)))
    try:
        return datetime.date(*map(int, match.groups() if match else "000"))
    except ValueError:
        raise InvalidError(f'needs a date, such as "2026-04-01", but {found(node)}') from None


def _url(node: Any) -> str:
    if not (isinstance(node, str) and re.fullmatch(r"https?://\S+", node)):
        raise InvalidError(f"needs an address that starts with https:// or http://, but {found(node)}")
    return str(node)


class Source(Model):
    title: Bilingual
    """The work's own title."""
    author: Bilingual | None = None
    """Its authors, or the body that issued it."""
    publisher: Bilingual | None = None
    """The journal, meeting or publisher."""
    year: Bilingual | None = None
    """The year, date or edition."""
    url: Annotated[str, PlainValidator(_url)] | None = None
    """Where it can be read."""
    note: Bilingual | None = None
    """A remark, printed after the entry."""


Sources = dict[str, Annotated[Source, short_for("title", Source)]]


class Imprint(Model):
    number: Bilingual | None = None
    """The document number, boxed at the top right."""
    committee: Bilingual | None = None
    """The meeting that the paper is for."""
    author: Bilingual | None = None
    """Who submits it."""
    date: Annotated[datetime.date, PlainValidator(_date)] | None = None
    """The date on the paper."""
    calendar: Literal["western", "japanese"] = "western"
    """How the Japanese paper prints the year: 2026年 or 令和8年."""
    draft: bool = False
    """Marks the title and every page as a draft (案)."""
    captions: Literal["own", "both"] = "own"
    """With `both`, each caption of a report has the other language's below it."""


class Precision(Model):
    step: Written
    """The last digit to print, such as 0.1 m."""
    rounding: Rounding = "nearest"
    """How to round to it."""


class Printed(Model):
    value: Written
    """The value with the digits and the unit that were printed."""
    rounding: Rounding | None = None
    """How the source rounded it; by default as the analysis says."""
    rounded: Keys | None = None
    """The inputs that the source printed rounded; by default as the analysis says."""
    cite: Citation | None = None
    """The source that printed it; by default `published_in`."""
    note: Bilingual | None = None
    """Why it differs. A value that differs and has no note fails `check`."""


class AnalysisKeys(Questions):
    kind: str
    """What is computed."""
    title: Bilingual | None = None
    """The analysis's name in the report."""
    cases: Any = None
    """A map from names to dotted overrides, or the name of a CSV file."""
    sweep: Any = None
    """A map from dotted keys to lists or ranges. Every combination is a case."""
    example: Located | None = None
    """The case that the report sketches and works through; by default the worst."""
    published: dict[str, Annotated[Printed, short_for("value", Printed)]] = Field(default_factory=dict)
    """Values printed elsewhere, by `case.output`."""
    published_in: Citation | None = None
    """The source that printed them."""
    rounding: Rounding = "nearest"
    """How that source rounds its results."""
    rounded: Keys = Field(default_factory=list)
    """The inputs that it printed rounded."""


class Included(Model):
    study: Located
    """The study's folder or file, from this file."""
    title: Bilingual | None = None
    """The chapter's title; by default the study's."""


class StudyKeys(Model):
    format: Annotated[int, PlainValidator(_format), WithJsonSchema({"const": FORMAT})]
    """The version of the file format."""
    title: Bilingual
    """The report's title."""
    document: Imprint = Field(default_factory=Imprint)
    """What stands around the title."""
    sources: Sources = Field(default_factory=dict)
    """The bibliography, by key."""
    precision: dict[str, Annotated[Precision, short_for("step", Precision)]] = Field(default_factory=dict)
    """The digits that the report prints, by output; `levels` covers all that are in decibels."""
    matrices: dict[str, Matrix] = Field(default_factory=dict)
    """Tables of equipment against placement, which say what is calculated and what is not."""
    analyses: dict[str, Any] = Field(default_factory=dict, min_length=1)
    """The analyses, by name."""
    include: list[Annotated[Included, short_for("study", Included)]] = Field(default_factory=list, min_length=1)
    """In place of `analyses`: the studies that are this compendium's chapters."""

    @model_validator(mode="after")
    def _has_one_or_the_other(self) -> Self:
        if self.analyses and self.include:
            raise InvalidError('has both "analyses" and "include"; put the analyses in a study, and include that')
        if not (self.analyses or self.include):
            raise InvalidError('needs the key "analyses", which is missing')
        return self
