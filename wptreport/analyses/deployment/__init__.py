"""Many devices, placed at random around one victim."""

from wptreport.analyses.deployment.compute import OUTPUTS, compute
from wptreport.analyses.deployment.model import Deployment
from wptreport.analyses.deployment.section import conclusion, findings, preface, setting
from wptreport.analyses.kind import Kind

KIND = Kind(
    Deployment,
    OUTPUTS,
    compute,
    ("probability",),
    findings,
    conclusion,
    setting,
    preface=preface,
    broadcasts=lambda model: False,
    is_random=True,
)
