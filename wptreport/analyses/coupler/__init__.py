"""How well a two-port transfers power, and what flows in it."""

from wptreport.analyses.coupler.compute import compute
from wptreport.analyses.coupler.model import Coupler
from wptreport.analyses.coupler.outputs import OUTPUTS
from wptreport.analyses.coupler.section import conclusion, findings, preface, setting
from wptreport.analyses.kind import Kind

KIND = Kind(
    Coupler,
    OUTPUTS,
    compute,
    ("-efficiency", "-max_efficiency"),
    findings,
    conclusion,
    setting,
    preface,
    judges_coexistence=False,
    broadcasts=lambda model: False,
)
