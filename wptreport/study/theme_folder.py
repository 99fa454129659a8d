"""Reading a project's `templates/` folder."""

import re
import tomllib
from pathlib import Path

from wptreport.basics.errors import Location, Problem, SourceFile, StudyError, listing, suggest
from wptreport.basics.resources import shipped
from wptreport.basics.text import LANGUAGES, Text
from wptreport.basics.theme import Theme
from wptreport.basics.wording import flattened, shipped_phrases
from wptreport.study.project import Project

WORDING = "wording.toml"
OFFICE = ("report.docx", "report.dotx", "slides.pptx", "slides.potx")

_FOLDERS = ("", "site", "site/assets")
_TEXTS = (".j2", ".css", ".toml")
_OTHERS = (".png", ".jpg", ".jpeg", ".svg", *(Path(name).suffix for name in OFFICE))
_BLANK = re.compile(r"\{\w+\}|\[@[\w-]+\]")
_OUTSIDE = re.compile(r"""@import|url\((?!\s*["']?(?:data:|#))""", re.IGNORECASE)


def read_theme(project: Project) -> Theme:
    folder, files, texts = project.root / "templates", dict[str, bytes](), dict[str, SourceFile]()
    for path in (path for inner in _FOLDERS for path in project.files_in(folder / inner, _TEXTS + _OTHERS)):
        name = path.relative_to(folder).as_posix()
        content, ours = project.read_bytes(path), shipped("templates") / name
        # Word keeps a ~$ file beside one that is open. In wptreport's own repository, the folder is the shipped one.
        if not (path.name.startswith("~$") or (ours.is_file() and ours.read_bytes() == content)):
            files[name] = content
            texts |= {name: project.read(path)} if path.suffix.lower() in _TEXTS else {}
    problems = [problem for name, file in texts.items() if name.endswith(".css") for problem in _style_problems(file)]
    phrases = _phrases(texts[WORDING], problems) if WORDING in texts else {}
    if problems:
        raise StudyError(problems)
    return Theme(folder, files, texts, phrases)


def unused(theme: Theme) -> list[Problem]:
    """Files that change nothing, as one with a misspelt name would."""
    known = [*OFFICE, *(path.name for path in shipped("templates").glob("*.*"))]
    named = "".join(file.text for file in theme.texts.values())
    return [
        Problem(theme.folder / name, f"is not used{suggest(name, known)}")
        for name in theme.files
        if name not in OFFICE and name not in named and not (shipped("templates") / name).exists()
    ]


def _style_problems(file: SourceFile) -> list[Problem]:
    message = "a style sheet cannot load other files; a template can place a logo with image()"
    return [(file.find(match[0]) or Location(file)).problem(message) for match in _OUTSIDE.finditer(file.text)]


def _phrases(file: SourceFile, problems: list[Problem]) -> dict[str, Text]:
    try:
        written = dict(flattened(tomllib.loads(file.text)))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        line = re.search(r"at line (\d+)", str(error))
        raise Location(file, int(line[1]) if line else 0).error(f"is not valid TOML: {error}") from error
    phrases, known = dict[str, Text](), shipped_phrases()
    for dotted, text in written.items():
        key, _, language = dotted.rpartition(".")
        key = key if language in LANGUAGES else dotted
        where = file.find(key) or file.find(key.rpartition(".")[2]) or Location(file)
        if key not in known:
            problems.append(where.problem(f'"{key}" is not a phrase{suggest(key, known)}'))
        elif language not in LANGUAGES or not isinstance(text, str):
            problems.append(where.problem(f'{key} needs {{ ja = "…" }}, {{ en = "…" }} or both'))
        elif extra := sorted(set(_BLANK.findall(text)) - set(_BLANK.findall(known[key].ja + known[key].en))):
            problems.append(where.problem(f"{key} has nothing to put in for {listing(extra)}"))
        else:
            phrases[key] = Text(**vars(phrases.get(key, known[key])) | {language: text})
    return phrases
