"""Plain maps, lists and strings that remember where they were written."""

import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, Self

from wptreport.basics.errors import Location


class Scalar(str):
    """A value as it was typed. It stays text until its key says what it is, so "2.0" keeps its last digit."""

    __slots__ = ("where",)
    where: Location

    def __new__(cls, text: str, where: Location) -> Self:
        scalar = super().__new__(cls, text)
        scalar.where = where
        return scalar


class Items(list[Any]):
    def __init__(self, items: Iterable[Any], where: Location) -> None:
        super().__init__(items)
        self.where = where


class Map(dict[str, Any]):
    """Its keys are `Scalar`s, and it stands where its own key does. An empty value is `None`."""

    is_unresolved = False  # its catalogue entry was not found, so the keys that it lacks are no new fault

    def __init__(self, pairs: Iterable[tuple[str, Any]], where: Location) -> None:
        super().__init__(pairs)
        self.where = where

    def key_at(self, name: str) -> Location:
        return next((key.where for key in self if key == name and isinstance(key, Scalar)), self.where)

    def without(self, names: Iterable[str]) -> "Map":
        dropped = set(names)
        return Map(((key, value) for key, value in self.items() if key not in dropped), self.where)


def path_of(name: Scalar) -> Path:
    """A file's name counts from the file in which it stands."""
    return name.where.file.path.parent / name.replace("\\", "/")


def found(node: Any) -> str:
    """The end of "needs …, but": what stands there."""
    if isinstance(node, dict):
        return "has a map of keys" if node else "is empty"
    if isinstance(node, list):
        return "has a list" if node else "is empty"
    return "is empty" if node is None or node == "" else f'has "{node}"'


def descend(node: Any, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Every node below this one, with its dotted key."""
    children = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, child in children:
        yield f"{prefix}{key}", child
        yield from descend(child, f"{prefix}{key}.")


def folded(node: Any) -> Any:
    """One of our own words, however it was typed: in capitals, or in full-width letters."""
    return Scalar(unicodedata.normalize("NFKC", node).casefold(), node.where) if isinstance(node, Scalar) else node
