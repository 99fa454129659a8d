"""The kinds that a study can name."""

from wptreport.analyses.bands import BANDS
from wptreport.analyses.compliance import COMPLIANCE
from wptreport.analyses.kind import Kind
from wptreport.analyses.separation import SEPARATION

KINDS: dict[str, Kind] = {
    "separation": SEPARATION,
    "bands": BANDS,
    "compliance": COMPLIANCE,
}
