"""What a wall lets through and reflects: from its layers, or from measurements."""

from wptreport.analyses.kind import Kind
from wptreport.analyses.material.compute import OUTPUTS, compute
from wptreport.analyses.material.model import Material
from wptreport.analyses.material.section import conclusion, findings, preface, setting

KIND = Kind(
    Material,
    OUTPUTS,
    compute,
    ("-margin", "-wall_loss"),
    findings,
    conclusion,
    setting,
    preface,
    judges_coexistence=False,
    broadcasts=lambda model: not (model.fit or model.grid),
    has_points=True,
)
