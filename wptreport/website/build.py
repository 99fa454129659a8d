"""From a project's studies and its `site/` folder to the files of its website."""

import html
from dataclasses import dataclass
from pathlib import Path

from wptreport.analyses.registry import KINDS
from wptreport.basics.errors import Problem, StudyError, UsageError
from wptreport.basics.resources import shipped
from wptreport.basics.text import LANGUAGES, Language
from wptreport.document.blocks import Document
from wptreport.publishing.batch import build_studies
from wptreport.render import FORMATS
from wptreport.render.fonts import screen_font_faces
from wptreport.render.markdown import escaped
from wptreport.render.output import proofread
from wptreport.render.templating import fill, style_sheet
from wptreport.render.web import web_page
from wptreport.report.editions import documents
from wptreport.results.computed import Computed, compute_study
from wptreport.study.catalogue import Catalogue
from wptreport.study.discovery import namesakes, studies_under
from wptreport.study.loading import load_study
from wptreport.study.project import Project
from wptreport.study.theme_folder import read_theme
from wptreport.website.folder import claim, own_files, publish
from wptreport.website.overview import overview
from wptreport.website.pages import built_pages
from wptreport.website.reference import audit_page, catalogue_page, manual_files
from wptreport.website.settings import Settings, read_settings
from wptreport.website.studies import data_files, study_page

_PDFS = [FORMATS["pdf"].file.format(language=language) for language in LANGUAGES]
_SCRIPTS = ("explain.js", "site/assets/site.js")


@dataclass(frozen=True)
class _Published:
    computed: Computed
    pages: dict[Language, str]
    downloads: dict[str, bytes]


def build_site(folder: Path, out: Path | None, *, with_pdf: bool, jobs: int) -> Path:
    project = Project.around(folder if folder.is_dir() else folder.parent)
    with read_theme(project).applied():
        return _build(folder, out, project, with_pdf, jobs)


def _build(folder: Path, out: Path | None, project: Project, with_pdf: bool, jobs: int) -> Path:
    settings = read_settings(folder, project)
    out = out or folder / settings.site_dir
    if out.resolve().is_relative_to((folder / settings.docs_dir).resolve()):
        raise UsageError(f"{out} lies in the folder that the site is built from; choose another")
    own_files(out)
    written = _written(folder / settings.docs_dir, project)
    studies, problems = _studies(_study_files(folder, settings, project), with_pdf)
    files = {f"files/{name}/{file}": data for name, study in studies.items() for file, data in study.downloads.items()}
    for language in LANGUAGES:
        sources = _sources(written[language], studies, Catalogue(project), settings, language)
        titles = {f"studies/{name}.md": study.computed.study.title[language] for name, study in studies.items()}
        files |= {f"{language}/{name}": data for name, data in built_pages(sources, titles, settings, language).items()}
    files["index.html"] = fill("site/entrance.html.j2", name=settings.name).encode()
    files["assets/site.css"] = (style_sheet("explain.css") + style_sheet("site/assets/site.css")).encode()
    files["assets/site.js"] = b"".join((shipped("templates") / name).read_bytes() for name in _SCRIPTS)
    text = "".join(data.decode(errors="replace") for name, data in files.items() if name.endswith(".html"))
    files["assets/fonts.css"] = screen_font_faces(html.unescape(text)).encode()
    if with_pdf:
        claim(out, [f"files/{name}/{pdf}" for name in studies for pdf in _PDFS])
        paths = [study.computed.study.path for study in studies.values()]
        for built in build_studies(paths, out / "files", LANGUAGES, ["pdf"], archival=False, jobs=jobs, scheduler=None):
            files |= {path.relative_to(out).as_posix(): path.read_bytes() for path in built.paths}
            problems += built.problems
    # An invalid study keeps the pages that it had.
    publish(files, out, prune=not problems)
    if problems:
        raise StudyError(problems)
    return out / "index.html"


def _study_files(folder: Path, settings: Settings, project: Project) -> list[Path]:
    """A folder that is no project is searched itself."""
    is_project = (folder / "studies").is_dir() or "studies" in settings.extra.model_fields_set
    paths = [folder / name for name in settings.extra.studies] if is_project else [folder]
    if outside := [path for path in paths if not path.resolve().is_relative_to(project.root)]:
        raise StudyError(Problem(path, f"lies outside the project ({project.root})") for path in outside)
    return studies_under(*paths)


def _studies(files: list[Path], with_pdf: bool) -> tuple[dict[str, _Published], list[Problem]]:
    studies: dict[str, _Published] = {}
    clashes = namesakes(files)
    problems = list(clashes.values())
    for file in (file for file in files if file not in clashes):
        try:
            computed = compute_study(study := load_study(file, KINDS))
            reports = documents(computed, "report", LANGUAGES)
            downloads = data_files(computed)
            for report in reports:
                proofread(report, study.project.files)
            pages = {
                report.language: study_page(study.name, report, [*_PDFS * with_pdf, *downloads]) for report in reports
            }
            studies[study.name] = _Published(computed, pages, downloads)
        except StudyError as error:
            problems += error.problems
    return studies, problems


def _written(folder: Path, project: Project) -> dict[Language, dict[str, bytes]]:
    """Each language's hand-written files. One that it lacks is the other's, so that every page has its twin."""
    paths = {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*")) if not path.is_dir()}
    files = {
        name: project.read(path).text.encode() if name.endswith(".md") else project.read_bytes(path)
        for name, path in paths.items()
    }
    own = {
        lang: {n.removeprefix(f"{lang}/"): data for n, data in files.items() if n.startswith(f"{lang}/")}
        for lang in LANGUAGES
    }
    shared = {name: data for name, data in files.items() if name.partition("/")[0] not in LANGUAGES}
    return {language: own["ja"] | own["en"] | shared | own[language] for language in LANGUAGES}


def _sources(
    written: dict[str, bytes],
    studies: dict[str, _Published],
    catalogue: Catalogue,
    settings: Settings,
    language: Language,
) -> dict[str, bytes]:
    computed = [study.computed for study in studies.values()]
    intro = written.get("index.md", f"# {escaped(settings.name[language])}".encode()).decode()
    generated = {
        "index.md": f"{intro}\n\n{web_page(Document(language, '', overview(computed, language)))}",
        "audit.md": audit_page(computed, language),
        "catalogue.md": catalogue_page(catalogue, language),
        **{f"studies/{name}.md": study.pages[language] for name, study in studies.items()},
    }
    sources = manual_files() | {name: text.encode() for name, text in generated.items()}
    if taken := sorted(written.keys() & sources.keys() - {"index.md"}):
        raise UsageError(f'{settings.docs_dir} has "{taken[0]}", which is the name of a generated page; rename it')
    return written | sources
