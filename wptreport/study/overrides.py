"""Laying dotted overrides over a tree."""

from typing import Any

from wptreport.study.tree import Items, Map, Scalar
from wptreport.study.validation import Checker


def override(tree: Map, changes: Map, checker: Checker) -> Map:
    """A copy of the tree in which each dotted key has its new value. An empty value removes the key."""
    # Shallow keys first, so that `victim.limit` refines `victim` in whichever order they were written.
    for key in sorted(changes, key=lambda key: key.count(".")):
        where = changes.key_at(key)
        tree = _replace(tree, [Scalar(part, where) for part in key.split(".")], changes[key], checker)
    return tree


def _replace(node: Any, path: list[Scalar], value: Any, checker: Checker) -> Any:
    if not path:
        return value
    key, *rest = path
    if isinstance(node, Items):
        if not (key.isdecimal() and int(key) < len(node)):
            checker.report(key.where, f'needs an item number from 0 to {len(node) - 1}, but has "{key}"')
            return node
        items = Items(node, node.where)
        items[int(key)] = _replace(node[int(key)], rest, value, checker)
        return items
    if not isinstance(node, Map):
        # A short form opens into the long one, so that `level.cite` can be set.
        node = Map([] if node is None else [(Scalar("value", key.where), node)], key.where)
    # Table headers lose their letter case, and must still find a name that the user chose.
    name = key if key in node else next((known for known in node if known.lower() == key.lower()), key)
    if value is None and not rest and name in node:
        return node.without([name])
    changed = Map(node.items(), node.where)
    changed[name] = _replace(node.get(name), rest, value, checker)
    return changed
