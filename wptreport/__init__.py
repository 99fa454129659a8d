"""Coexistence studies for wireless power transfer, from one YAML file to Japanese and English reports.

The names in `__all__` are the public API. Every submodule is private.

>>> import wptreport
>>> wptreport.compute("studies/railway-100khz")["signalling.ats-300w.coexists"]
Result(value=False, unit='')
"""

from wptreport._api import (
    CatalogueEntry,
    Comparison,
    Result,
    Results,
    build,
    catalogue,
    check,
    compute,
    explain,
    find_studies,
    freeze,
    load,
)
from wptreport.basics.errors import Problem, StudyError, UsageError
from wptreport.study.model import Study

__all__ = [
    "CatalogueEntry",
    "Comparison",
    "Problem",
    "Result",
    "Results",
    "Study",
    "StudyError",
    "UsageError",
    "build",
    "catalogue",
    "check",
    "compute",
    "explain",
    "find_studies",
    "freeze",
    "load",
]
