"""Puts catalogue entries in the place of `use: name`."""

from typing import Any

from wptreport.study.catalogue import Catalogue
from wptreport.study.tree import Items, Map, Scalar, found
from wptreport.study.validation import Checker

# A map with one of these is a single value, and is replaced whole.
_WHOLE = {"ja", "en", "value", "from", "file", "by_frequency", "use"}


def expand_uses(node: Any, catalogue: Catalogue, checker: Checker, within: tuple[str, ...] = ()) -> Any:
    if isinstance(node, Items):
        return Items((expand_uses(item, catalogue, checker, within) for item in node), node.where)
    if not isinstance(node, Map):
        return node
    own = Map(((key, expand_uses(value, catalogue, checker, within)) for key, value in node.items()), node.where)
    if "use" not in own:
        return own
    name, where, own = own["use"], getattr(own["use"], "where", own.key_at("use")), own.without(["use"])
    if not isinstance(name, Scalar):
        checker.report(where, f"needs the name of a catalogue entry, but {found(name)}")
    elif name in within:
        checker.report(where, f'is circular: "{name}" uses itself')
    elif entry := catalogue.find(name):
        keys = expand_uses(entry.keys, catalogue, checker, (*within, name))
        if not keys.keys() & _WHOLE:
            keys[Scalar("title", keys.where)] = entry.title
        return _merged(keys, own)
    else:
        checker.report(where, f'names "{name}", which is not in the catalogue{catalogue.suggest(name)}')
    own.is_unresolved = True
    return own


def _merged(entry: Map, own: Map) -> Map:
    """The study's own keys over the entry's. An empty value removes the entry's key."""
    merged = Map(entry.without(own).items(), own.where)
    for key, value in own.items():
        inner = entry.get(key)
        if (
            isinstance(value, Map)
            and isinstance(inner, Map)
            and key != "band"
            and not (value.keys() | inner.keys()) & _WHOLE
        ):
            merged[key] = _merged(inner, value)
        elif value is not None or key not in entry:
            merged[key] = value
    return merged
