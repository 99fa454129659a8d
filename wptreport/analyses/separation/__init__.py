"""How far a WPT device must be from a victim."""

from wptreport.analyses.kind import Kind
from wptreport.analyses.separation.compute import OUTPUTS, compute
from wptreport.analyses.separation.model import Separation
from wptreport.analyses.separation.section import conclusion, findings, setting

SEPARATION = Kind(Separation, OUTPUTS, compute, ("-margin", "distance"), setting, findings, conclusion)
