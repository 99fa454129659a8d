"""The field at any distance, from readings at a test site close by."""

from wptreport.analyses.estimate.compute import OUTPUTS, compute
from wptreport.analyses.estimate.model import Estimate
from wptreport.analyses.estimate.section import conclusion, findings
from wptreport.analyses.kind import Kind

KIND = Kind(
    Estimate,
    OUTPUTS,
    compute,
    (),
    findings,
    conclusion,
    judges_coexistence=False,
    broadcasts=lambda model: False,
    has_points=True,
)
