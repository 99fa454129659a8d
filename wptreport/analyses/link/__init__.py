"""Power transfer between two antennas in each other's far field."""

from wptreport.analyses.kind import Kind
from wptreport.analyses.link.compute import OUTPUTS, RadioLink, compute
from wptreport.analyses.link.section import conclusion, findings

KIND = Kind(RadioLink, OUTPUTS, compute, ("-efficiency",), findings, conclusion, judges_coexistence=False)
