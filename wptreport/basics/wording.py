"""The phrases that reports are made of, in both languages."""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import Any

from wptreport.basics.resources import PACKAGE, shipped
from wptreport.basics.text import Text
from wptreport.basics.theme import Theme, theme


def phrases() -> Mapping[str, Text]:
    """Every phrase by its dotted key. A kind's own are under its name."""
    return _with_own(theme())


@lru_cache(maxsize=4)
def _with_own(own: Theme) -> dict[str, Text]:
    return {**shipped_phrases(), **own.phrases}


@cache
def shipped_phrases() -> dict[str, Text]:
    tables = tomllib.loads((shipped("templates") / "wording.toml").read_text("utf-8"))
    shared = tables.pop("every_kind")
    texts = dict(flattened(tables))
    for path in sorted(PACKAGE.glob("analyses/*/wording.toml")):
        for table in (shared, tomllib.loads(path.read_text("utf-8"))):
            texts.update(flattened(table, f"{path.parent.name}."))
    return {key[:-3]: Text(text, texts[f"{key[:-3]}.en"]) for key, text in texts.items() if key.endswith(".ja")}


def flattened(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, inner in table.items():
        yield from flattened(inner, f"{prefix}{key}.") if isinstance(inner, dict) else [(prefix + key, inner)]
