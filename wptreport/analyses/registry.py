"""The kinds that a study can name."""

from wptreport.analyses.kind import Kind
from wptreport.analyses.separation import SEPARATION

KINDS: dict[str, Kind] = {
    "separation": SEPARATION,
}
