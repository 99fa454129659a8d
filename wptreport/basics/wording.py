"""The phrases that reports are made of, in both languages."""

import tomllib
from collections.abc import Iterator
from functools import cache
from typing import Any

from wptreport.basics.resources import PACKAGE, shipped
from wptreport.basics.text import Text


@cache
def phrases() -> dict[str, Text]:
    """Every phrase by its dotted key. A kind's own are under its name."""
    tables = tomllib.loads((shipped("templates") / "wording.toml").read_text("utf-8"))
    for path in sorted(PACKAGE.glob("analyses/*/wording.toml")):
        tables[path.parent.name] = tomllib.loads(path.read_text("utf-8"))
    return dict(_flatten(tables, ""))


def _flatten(table: dict[str, Any], prefix: str) -> Iterator[tuple[str, Text]]:
    if "ja" in table:
        yield prefix.rstrip("."), Text(table["ja"], table["en"])
    for key, inner in table.items():
        if isinstance(inner, dict):
            yield from _flatten(inner, f"{prefix}{key}.")
