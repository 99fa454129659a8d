"""What leaks from a transmitter in a building, by ray tracing."""

from wptreport.analyses.building.compute import OUTPUTS, compute
from wptreport.analyses.building.model import Building
from wptreport.analyses.building.section import conclusion, findings, preface, setting
from wptreport.analyses.kind import Kind

KIND = Kind(
    Building,
    OUTPUTS,
    compute,
    ("-margin", "highest"),
    findings,
    conclusion,
    setting,
    preface,
    judges_coexistence=False,
    broadcasts=lambda model: False,
    is_cached=True,
    has_points=True,
)
