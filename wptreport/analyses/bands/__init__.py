"""Which fundamentals and harmonics fall in, or next to, which services' bands."""

from wptreport.analyses.bands.compute import OUTPUTS, BandPlan, compute
from wptreport.analyses.bands.section import conclusion, findings
from wptreport.analyses.kind import Kind

KIND = Kind(
    BandPlan, OUTPUTS, compute, ("conflicts",), findings, conclusion, broadcasts=lambda model: False, has_points=True
)
