"""Finding the studies at or below a path."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePath

from wptreport.basics.errors import Problem, StudyError

FOLDER_FILE = "study.yaml"

_NOT_STUDIES = {"build", "catalogue", "templates", "node_modules"}


def study_file(path: Path) -> Path:
    """The YAML file of the study that `path` names."""
    if not path.is_dir():
        return path
    if not (path / FOLDER_FILE).exists():
        raise StudyError([Problem(path, f"is not a study: it has no {FOLDER_FILE}")])
    return path / FOLDER_FILE


def study_name(file: Path) -> str:
    return file.parent.resolve().name if file.name == FOLDER_FILE else file.stem


def studies_under(*paths: Path) -> list[Path]:
    """Each once, however many of the paths lead to it."""
    return list({file.parent.resolve() / file.name: file for path in paths for file in _studies_under(path)}.values())


def namesakes(files: Sequence[Path]) -> dict[Path, Problem]:
    """The studies whose reports would overwrite those of an earlier one."""
    firsts = {study_name(file).casefold(): file for file in reversed(files)}
    return {
        file: Problem(file, f"has the same name as {first}, and would overwrite its reports; rename one of them")
        for file in files
        if (first := firsts[study_name(file).casefold()]) != file
    }


def _studies_under(path: Path) -> list[Path]:
    if not path.exists():
        raise StudyError([Problem(path, "does not exist")])
    try:
        files = list(_search(path)) if path.is_dir() else [path]
    except OSError as error:
        raise StudyError([Problem(Path(error.filename), f"cannot be read: {error.strerror}")]) from error
    if not files:
        raise StudyError([Problem(path, f"holds no study: neither a {FOLDER_FILE} nor a YAML file with analyses")])
    return files


def may_be_a_study(relative: PurePath) -> bool:
    """By its place in a repository alone, for a file that may not be on disk."""
    folders = relative.parts[: -2 if relative.name == FOLDER_FILE else -1]
    is_passed_over = any(part.startswith(".") for part in relative.parts) or _NOT_STUDIES & set(folders)
    return relative.suffix.lower() in (".yaml", ".yml") and not is_passed_over


def has_key(data: bytes, pattern: str) -> bool:
    """Whether YAML in any encoding has such a key at its top level."""
    # Without its zero bytes, the ASCII of a UTF-16 file reads as any other's.
    text = data.replace(b"\0", b"").replace(b"\r", b"\n")
    return bool(re.search(rb"^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?(%b) *:" % pattern.encode(), text, re.MULTILINE))


def _search(folder: Path) -> Iterator[Path]:
    if (folder / FOLDER_FILE).exists():
        yield folder / FOLDER_FILE
        return
    for entry in sorted(folder.iterdir()):
        if entry.name.startswith("."):
            continue
        if entry.is_dir():
            if not entry.is_symlink() and (entry.name not in _NOT_STUDIES or (entry / FOLDER_FILE).exists()):
                yield from _search(entry)
        elif entry.suffix.lower() in (".yaml", ".yml") and (entry.is_symlink() or _looks_like_a_study(entry)):
            yield entry


def _looks_like_a_study(file: Path) -> bool:
    return has_key(file.read_bytes(), "format|analyses")
