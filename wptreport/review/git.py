"""Reads a repository through git's plumbing, which writes neither the work tree nor the index."""

import os
import posixpath
import subprocess
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from wptreport.basics.errors import InvalidError, UsageError
from wptreport.study.project import MAX_BYTES, Project

_LINK = "120000"
_MOST_LINKS = 40


@dataclass(frozen=True)
class Repository:
    root: Path

    @classmethod
    def around(cls, folder: Path) -> "Repository":
        try:
            return cls(Path(os.fsdecode(_git(folder, "rev-parse", "--show-toplevel")).rstrip("\n")).resolve())
        except GitError as error:
            hint = "`wptreport diff --no-index A B` compares two studies without one"
            raise UsageError(
                f"{folder.resolve()} is not in a git repository that can be read; {hint}\n{error}"
            ) from error

    def run(self, *arguments: str, given: bytes = b"") -> bytes:
        return _git(self.root, *arguments, given=given)

    def names(self, *arguments: str) -> list[str]:
        return os.fsdecode(self.run(*arguments)).split("\0")[:-1]

    def sides(self, revisions: Sequence[str]) -> tuple["Revision", "Side"]:
        """As `git diff` reads them: nothing, A, A B, A..B or A...B."""
        if len(revisions) > 2:
            raise UsageError('diff takes at most two revisions; put "--" before paths')
        if len(revisions) == 1 and ".." in revisions[0] and not revisions[0].startswith("../"):
            dots = "..." if "..." in revisions[0] else ".."
            old, new = (self._revision(name or "HEAD") for name in revisions[0].split(dots, 1))
            return (self._fork(old, new) if dots == "..." else old), new
        old, *rest = map(self._revision, revisions or ["HEAD"])
        return old, rest[0] if rest else WorkTree(self)

    def _revision(self, name: str) -> "Revision":
        if name.startswith("-"):
            raise UsageError(f'"{name}" is not a revision, since no revision starts with "-"')
        try:
            commit = self.run("rev-parse", "--verify", "--end-of-options", f"{name}^{{commit}}")
        except GitError as error:
            hint = '; put "--" before paths' if os.path.lexists(name) else self._shallow_hint()
            hint = "; the repository has no commit yet" if name == "HEAD" else hint
            raise UsageError(f'"{name}" is not a revision of this repository{hint}') from error
        return Revision(self, name, commit.decode().strip())

    def _fork(self, old: "Revision", new: "Revision") -> "Revision":
        try:
            return Revision(self, old.name, self.run("merge-base", old.commit, new.commit).decode().strip())
        except GitError as error:
            raise UsageError(f'"{old.name}" and "{new.name}" have no common commit{self._shallow_hint()}') from error

    def _shallow_hint(self) -> str:
        if self.run("rev-parse", "--is-shallow-repository").strip() != b"true":
            return ""
        return "; this clone is shallow, so run `git fetch --unshallow` (on GitHub Actions, set `fetch-depth: 0`)"


@dataclass(frozen=True)
class WorkTree:
    """Here and in `Revision`, a file's name is its path from the repository's root."""

    repository: Repository

    @cached_property
    def untracked(self) -> list[str]:
        return self.repository.names("ls-files", "-z", "--others", "--exclude-standard")

    @cached_property
    def files(self) -> list[str]:
        return [*self.repository.names("ls-files", "-z"), *self.untracked]

    def changed_since(self, old: "Revision") -> set[str]:
        # The index lists a file that was only touched as changed, and `git diff` would write to it to find out.
        names = self.repository.names("diff-index", "-z", "--name-only", "--no-renames", old.commit, "--")
        before, after = old.read(names), self.read(names)
        return {*self.untracked, *(name for name in names if name not in after or before.get(name) != after[name])}

    def read(self, names: Iterable[str]) -> dict[str, bytes]:
        """Those of these files that are there, and are neither links nor over the size limit."""
        paths = {name: self.repository.root / name for name in names}
        return {
            name: path.read_bytes()
            for name, path in paths.items()
            if path.is_file()
            and not path.is_symlink()
            and path.stat().st_size <= MAX_BYTES
            and os.access(path, os.R_OK)
        }

    def project(self, study: Path) -> Project:
        return Project.around(study.parent)


@dataclass(frozen=True)
class _Blob:
    mode: str
    id: str
    size: int


@dataclass(frozen=True)
class Revision:
    repository: Repository
    name: str
    commit: str

    @cached_property
    def files(self) -> dict[str, _Blob]:
        entries = (line.split(maxsplit=3) for line in self.repository.names("ls-tree", "-rlz", self.commit))
        return {
            rest.partition("\t")[2]: _Blob(mode, id, int(rest.partition("\t")[0]))
            for mode, kind, id, rest in entries
            if kind == "blob"
        }

    @cached_property
    def links(self) -> dict[str, str]:
        """What each symbolic link points to."""
        targets = self._blobs([name for name, blob in self.files.items() if blob.mode == _LINK])
        return {name: posixpath.normpath(posixpath.join(name, "..", os.fsdecode(to))) for name, to in targets.items()}

    def changed_since(self, old: "Revision") -> set[str]:
        return {name for name in old.files.keys() | self.files.keys() if old.files.get(name) != self.files.get(name)}

    def read(self, names: Iterable[str]) -> dict[str, bytes]:
        blobs = ((name, self.files.get(name)) for name in names)
        return self._blobs([name for name, blob in blobs if blob and blob.mode != _LINK and blob.size <= MAX_BYTES])

    def project(self, study: Path) -> Project:
        root = self.repository.root
        folders = (up for up in (Path.cwd() / os.path.normpath(study)).resolve().parents if up.is_relative_to(root))
        marked = (up for up in folders if (up / "mkdocs.yml").relative_to(root).as_posix() in self.files)
        return _StoredProject(next(marked, root), revision=self)

    def _blobs(self, names: list[str]) -> dict[str, bytes]:
        ids = "".join(f"{self.files[name].id}\n" for name in names)
        stream, position, contents = (
            self.repository.run("cat-file", "--batch", given=ids.encode()) if ids else b"",
            0,
            {},
        )
        for name in names:
            start = stream.index(b"\n", position) + 1
            position = start + self.files[name].size + 1
            contents[name] = stream[start : position - 1]
        return contents


Side = Revision | WorkTree


@dataclass(kw_only=True)
class _StoredProject(Project):
    """A project as it was at a revision. Its paths are those that the files would have in the work tree."""

    revision: Revision

    def exists(self, path: Path) -> bool:
        return self._name(self._resolve(path)) in self.revision.files

    def _list(self, folder: Path) -> Iterable[Path]:
        parent = self._name(self._resolve(folder))
        return (folder / posixpath.basename(name) for name in self.revision.files if posixpath.dirname(name) == parent)

    def _resolve(self, path: Path) -> Path:
        real, pending, followed = Path.cwd(), list(path.parts), 0
        while pending:
            real = Path(os.path.normpath(real / pending.pop(0)))
            if target := self.revision.links.get(self._name(real)):
                pending[:0], followed = (self.revision.repository.root / target).parts, followed + 1
            if followed > _MOST_LINKS:
                raise InvalidError("is a symbolic link that goes in a circle")
        return real

    def _size(self, path: Path) -> int:
        if self._name(path) not in self.revision.files:
            raise InvalidError("does not exist")
        return self.revision.files[self._name(path)].size

    def _content(self, path: Path) -> bytes:
        return self.revision.read([self._name(path)])[self._name(path)]

    def _name(self, path: Path) -> str:
        root = self.revision.repository.root
        return path.relative_to(root).as_posix() if path.is_relative_to(root) else ""


class GitError(UsageError):
    """Git refused, in its own words."""


def start_repository(folder: Path) -> bool:
    """Makes the folder a repository, unless it is in one or git is missing."""
    if any((up / ".git").exists() for up in (folder.resolve(), *folder.resolve().parents)):
        return False
    try:
        _git(folder, "init", "--quiet", "--initial-branch=main")
    except UsageError:
        return False
    return True


def _git(folder: Path, *arguments: str, given: bytes = b"") -> bytes:
    try:
        run = subprocess.run(["git", "--no-optional-locks", *arguments], cwd=folder, input=given, capture_output=True)
    except FileNotFoundError as error:
        raise UsageError("this needs git, which was not found") from error
    if run.returncode:
        raise GitError(f"git: {run.stderr.decode(errors='replace').strip()}")
    return run.stdout
