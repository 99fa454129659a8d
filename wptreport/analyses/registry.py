"""The kinds that a study can name."""

from collections.abc import Iterator, Mapping
from importlib import import_module

from wptreport.analyses.kind import Kind

# Each is a folder here, whose package defines KIND.
_NAMES = (
    "separation",
    "bands",
    "compliance",
    "coupler",
    "link",
    "leakage",
    "estimate",
    "material",
    "building",
    "deployment",
)


class _Kinds(Mapping[str, Kind]):
    """A kind is imported when a study uses it, so that none slows down the others."""

    def __getitem__(self, name: str) -> Kind:
        if name not in _NAMES:
            raise KeyError(name)
        kind: Kind = import_module(f"{__package__}.{name}").KIND
        return kind

    def __iter__(self) -> Iterator[str]:
        return iter(_NAMES)

    def __len__(self) -> int:
        return len(_NAMES)


KINDS = _Kinds()
