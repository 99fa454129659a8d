"""What the site takes from `mkdocs.yml`. The file is read as data, so its hooks, plugins and tags never run."""

from pathlib import Path

from pydantic import Field

from wptreport.basics.errors import Location, StudyError
from wptreport.basics.text import Text
from wptreport.study.project import Project
from wptreport.study.tree import Map
from wptreport.study.validation import Bilingual, Checker, Model
from wptreport.study.yaml_file import read_yaml


class Extra(Model):
    site_name: Bilingual | None = None
    """The site's name in each language."""
    studies: list[str] = Field(default=["studies"])
    """The studies to publish, or their folders."""


class Settings(Model):
    site_name: str = "WPT"
    site_url: str | None = None
    copyright: Bilingual | None = None
    docs_dir: str = "site"
    site_dir: str = "build/site"
    extra_css: list[str] = Field(default_factory=list)
    extra: Extra = Field(default_factory=Extra)

    @property
    def name(self) -> Text:
        return self.extra.site_name or Text.both(self.site_name)


def read_settings(folder: Path, project: Project) -> Settings:
    if not project.exists(folder / "mkdocs.yml"):
        return Settings()
    file, checker = project.read(folder / "mkdocs.yml"), Checker()
    tree = read_yaml(file, [])
    if not isinstance(tree, Map):
        raise Location(file, 1, 1).error('needs a map of keys, such as "site_name: Our studies"')
    own = tree.without(tree.keys() - Settings.model_fields.keys())
    if isinstance(extra := own.get("extra"), Map):
        own["extra"] = extra.without(extra.keys() - Extra.model_fields.keys())
    settings = checker.check(Settings, own)
    for key in ("docs_dir", "site_dir"):
        if settings and not (folder / getattr(settings, key)).resolve().is_relative_to(project.root):
            checker.report(own.key_at(key), f"lies outside the project ({project.root})")
    if settings is None or checker.problems:
        raise StudyError(checker.problems)
    return settings
