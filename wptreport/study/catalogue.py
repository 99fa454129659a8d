"""What ships with the package for every study to use."""

from functools import cache

from wptreport.basics.errors import StudyError
from wptreport.basics.resources import shipped
from wptreport.study.project import decode
from wptreport.study.schema import Source, Sources
from wptreport.study.validation import Checker, Model
from wptreport.study.yaml_file import read_yaml


class _Bibliography(Model):
    sources: Sources


@cache
def shipped_sources() -> dict[str, Source]:
    path, checker = shipped("catalogue") / "sources.yaml", Checker()
    bibliography = checker.check(_Bibliography, read_yaml(decode(path, path.read_bytes()), checker.problems))
    if bibliography is None or checker.problems:
        raise StudyError(checker.problems)
    return bibliography.sources
