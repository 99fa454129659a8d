"""The fields that coils leak, from their currents."""

from wptreport.analyses.kind import Kind
from wptreport.analyses.leakage.compute import OUTPUTS, compute
from wptreport.analyses.leakage.model import Leakage
from wptreport.analyses.leakage.section import conclusion, findings, preface, setting

KIND = Kind(
    Leakage,
    OUTPUTS,
    compute,
    ("radiated_power",),
    findings,
    conclusion,
    setting,
    preface,
    judges_coexistence=False,
    broadcasts=lambda model: False,
    has_points=True,
)
