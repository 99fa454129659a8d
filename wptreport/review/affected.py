"""Which studies a set of changed files can reach. It may name too many, but never too few, and loads none."""

import posixpath
import re
from collections.abc import Collection, Iterable
from pathlib import PurePosixPath

from wptreport.review.git import Revision, Side
from wptreport.study.discovery import FOLDER_FILE, has_key, may_be_a_study

_NAMING_OTHERS = (".yaml", ".yml", ".csv", ".tsv", ".txt")
_PROSE = re.compile(r".*\.(ja|en)\.md")


def affected_studies(old: Revision, new: Side, folders: Collection[str]) -> tuple[set[str], set[str]]:
    """The names of the study files on each side. `folders` keeps those inside, and those that a file inside reaches."""
    changed = _with_links(new.changed_since(old), old, new)
    names = _reached(changed, old, new)
    if folders:
        inside = {name for name in changed if any(folder == "." or _is_in(name, folder) for folder in folders)}
        names = {name for name in names if any(_is_in(name, folder) for folder in folders)} | _reached(inside, old, new)
    before, after = _studies(names, old), _studies(names, new)
    # A file that is a study on one side, and is broken on the other, has not been removed.
    return before | set(old.read(after - before)), after | set(new.read(before - after))


def _reached(changed: set[str], old: Revision, new: Side) -> set[str]:
    candidates = {name for side in (old, new) for name in side.files if name.lower().endswith((".yaml", ".yml"))}
    data = {name for name in changed if not (_PROSE.fullmatch(name) or name.endswith(("results.json", FOLDER_FILE)))}
    reached = changed | _naming(data - _studies(data, old) - _studies(data, new), old, new)
    # A change to the catalogue, or to where a project begins, reaches every study below it.
    projects = {
        match[1] or "" for name in reached if (match := re.fullmatch(r"(.*/)?(catalogue(/[^/]+)?|mkdocs\.yml)", name))
    }
    with_prose = {posixpath.dirname(name) for name in changed if _PROSE.fullmatch(name)}
    return {
        n for n in candidates if n in reached or posixpath.dirname(n) in with_prose or n.startswith(tuple(projects))
    }


def _is_in(name: str, folder: str) -> bool:
    return f"{name}/".startswith(f"{folder}/")


def _studies(names: Iterable[str], side: Side) -> set[str]:
    contents = side.read(name for name in names if may_be_a_study(PurePosixPath(name)))
    return {name for name, data in contents.items() if name.endswith(FOLDER_FILE) or has_key(data, "analyses|include")}


def _with_links(changed: set[str], old: Revision, new: Side) -> set[str]:
    """A changed file is also known by the name of each link to it, or to a folder above it."""
    links = old.links | (new.links if isinstance(new, Revision) else {})
    for _ in links:
        changed = changed | {
            link + name.removeprefix(target)
            for link, target in links.items()
            for name in changed
            if _is_in(name, target)
        }
    return changed


def _naming(data: set[str], old: Revision, new: Side) -> set[str]:
    """The files that name one of these, and those that name them in turn."""
    if not data:
        return set()
    contents = new.read(name for name in new.files if name.lower().endswith(_NAMING_OTHERS))
    texts = {name: content.lower().replace(b"\0", b"").replace(b"\\", b"/") for name, content in contents.items()}
    found: set[str] = set()
    while data:
        naming = {name for target in data for name in _that_name(target, texts)} - found
        found |= naming
        data = _with_links({name for name in naming if not name.endswith(FOLDER_FILE)}, old, new)
    return found


def _that_name(target: str, texts: dict[str, bytes]) -> Iterable[str]:
    # Beyond ASCII, a name's bytes depend on the file's encoding, so only its ASCII end is looked for.
    def end(path: str) -> bytes:
        return re.split(r"[^ -~]|\.\./", path)[-1].lower().encode()

    tail = end(posixpath.basename(target))
    for name, text in texts.items():
        if tail in text:
            path = posixpath.relpath(target, posixpath.dirname(name) or ".")
            # A path that leaves the file's folder has "..", however it is written.
            if end(path) in text and (not path.startswith("../") or b"../" in text):
                yield name
