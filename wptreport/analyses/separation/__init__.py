"""How far a WPT device must be from a victim."""

from wptreport.analyses.kind import Kind
from wptreport.analyses.separation.compute import compute
from wptreport.analyses.separation.conclusion import conclusion, pairings
from wptreport.analyses.separation.emissions import tuning
from wptreport.analyses.separation.model import Separation
from wptreport.analyses.separation.outputs import OUTPUTS
from wptreport.analyses.separation.section import findings, preface, scope, setting

KIND = Kind(
    Separation,
    OUTPUTS,
    compute,
    ("-margin", "distance", "field_h", "field_e"),
    findings,
    conclusion,
    setting,
    preface=preface,
    scope=scope,
    pairings=pairings,
    tuning=tuning,
)
