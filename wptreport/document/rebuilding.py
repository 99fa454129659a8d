"""Making one tree from another."""

import copy
from collections.abc import Callable
from typing import Any, TypeVar

from wptreport.document.blocks import fields_of

T = TypeVar("T")


def rebuilt(root: T, change: Callable[[Any], Any]) -> T:
    """A copy in which each node is what `change` makes of it, from the leaves up. A shared node stays shared."""
    made: dict[int, Any] = {}

    def visit(node: Any) -> Any:
        if isinstance(node, list | tuple):
            return type(node)(map(visit, node))
        if (names := fields_of(node)) is None:
            return node
        if id(node) not in made:
            twin = copy.copy(node)
            vars(twin).update({name: visit(getattr(node, name)) for name in names})
            made[id(node)] = change(twin)
        return made[id(node)]

    result: T = visit(root)
    return result
