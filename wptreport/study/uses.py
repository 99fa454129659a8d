"""Puts catalogue entries in the place of `use: name`."""

from typing import Any

from wptreport.study.catalogue import Catalogue
from wptreport.study.tree import Items, Map, Scalar, found
from wptreport.study.validation import Checker

# A map with one of these is a single value, and is replaced whole.
_WHOLE = {"ja", "en", "value", "from", "file", "by_frequency", "use"}
_TYPES = {"interferer": ("system", "band"), "victim": ("victim", "band"), "available": ("clearance",)}


def expand_uses(node: Any, catalogue: Catalogue, checker: Checker, within: tuple[str, ...] = ()) -> Any:
    if isinstance(node, Items):
        return Items((expand_uses(item, catalogue, checker, within) for item in node), node.where)
    if not isinstance(node, Map):
        return node
    _check_types(node, catalogue, checker)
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


def _check_types(node: Map, catalogue: Catalogue, checker: Checker) -> None:
    """Names the cause of the faults that a name without `use`, or an entry of another type, is about to give."""
    for key in node.keys() & _TYPES.keys():
        value = node[key]
        name = value.get("use") if isinstance(value, Map) else value
        if not (isinstance(name, Scalar) and name[:1].isalpha() and (entry := catalogue.find(name))):
            continue
        if name is value:
            checker.report(name.where, f'has "{name}", which is a catalogue entry; write {{use: {name}}}')
        elif entry.type not in _TYPES[key]:
            checker.report(name.where, f'names "{name}", which is a {entry.type} and not a {_TYPES[key][0]}')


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
