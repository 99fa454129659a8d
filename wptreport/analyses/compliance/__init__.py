"""Emissions against a limit mask."""

from wptreport.analyses.compliance.compute import OUTPUTS, compute
from wptreport.analyses.compliance.model import Compliance
from wptreport.analyses.compliance.section import conclusion, findings, setting
from wptreport.analyses.kind import Kind

KIND = Kind(
    Compliance,
    OUTPUTS,
    compute,
    ("-margin",),
    findings,
    conclusion,
    setting,
    broadcasts=lambda model: False,
    has_points=True,
)
