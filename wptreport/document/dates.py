"""A date as a paper prints it, and as a file carries it."""

import datetime
import os

from wptreport.basics.text import Language
from wptreport.document.words import Words

_ERAS = {"reiwa": datetime.date(2019, 5, 1), "heisei": datetime.date(1989, 1, 8), "showa": datetime.date(1926, 12, 25)}


def date_text(date: datetime.date, language: Language, *, by_era: bool) -> str:
    words, year = Words(language), str(date.year)
    if era := next((name for name, start in _ERAS.items() if by_era and date >= start), None):
        count = date.year - _ERAS[era].year + 1
        year = words.plain(f"page.era.{era}", count=count if count > 1 else words.plain("page.era.first"), year=year)
    return words.plain("page.date", year=year, month=words.plain("page.months").split()[date.month - 1], day=date.day)


def timestamp(date: datetime.date | None) -> datetime.datetime:
    """Never the clock's, so that the same input gives the same bytes."""
    if (epoch := os.environ.get("SOURCE_DATE_EPOCH", "")).isdecimal() and len(epoch) < 12:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC)
    return datetime.datetime.combine(date or datetime.date(2000, 1, 1), datetime.time(), datetime.UTC)
