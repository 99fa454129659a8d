"""Coexistence studies for wireless power transfer, from one YAML file to Japanese and English reports.

The names in `__all__` are the public API. Every submodule is private.

>>> import wptreport
>>> wptreport.compute("studies/railway-100khz")["signalling.ats-300w.coexists"]
Result(value=False, unit='')
"""

from wptreport._api.catalogue import CatalogueEntry, catalogue
from wptreport._api.changes import Changes, diff, diff_studies
from wptreport._api.projects import init, new, schema, serve, site
from wptreport._api.results import Comparison, Result, Results
from wptreport._api.studies import build, build_all, check, compute, explain, find_studies, freeze, load
from wptreport.basics.errors import Problem, StudyError, UsageError
from wptreport.publishing.batch import Built
from wptreport.study.model import Study

__all__ = [
    "Built",
    "CatalogueEntry",
    "Changes",
    "Comparison",
    "Problem",
    "Result",
    "Results",
    "Study",
    "StudyError",
    "UsageError",
    "build",
    "build_all",
    "catalogue",
    "check",
    "compute",
    "diff",
    "diff_studies",
    "explain",
    "find_studies",
    "freeze",
    "init",
    "load",
    "new",
    "schema",
    "serve",
    "site",
]
