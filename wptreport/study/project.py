"""The one way in for text: decoding it, and keeping a study inside its project."""

import codecs
import hashlib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from wptreport.basics.errors import InvalidError, Location, SourceFile, StudyError

MAX_BYTES = 20_000_000
# As a Western Windows or an instrument writes dBµV, 45°, m² and ±: in Shift_JIS these would be lone half-width kana.
_SIGNS_ALONE = re.compile(rb"(?:[\x00-\x7f]++|[\xb0\xb1\xb2\xb5](?![\x80-\xff]))*+")
MARKERS = (".git", "mkdocs.yml")  # of a project's top folder


@dataclass
class Project:
    """The folder whose files a study may read. A subclass can take them from elsewhere, such as a git revision."""

    root: Path
    files: list[SourceFile] = field(default_factory=list)  # all the text that has been read
    asked: set[Path] = field(default_factory=set)  # every file and folder that was looked for, found or not
    found: set[Path] = field(default_factory=set)  # every file that was read
    seen: dict[str, str] = field(default_factory=dict)  # each look at the disk with what it gave, for the next build

    @classmethod
    def around(cls, folder: Path) -> "Project":
        folder = folder.resolve()
        marked = (up for up in (folder, *folder.parents) if any((up / marker).exists() for marker in MARKERS))
        return cls(next(marked, folder))

    def exists(self, path: Path) -> bool:
        self.asked.add(path)
        return bool(self.seen.setdefault(f"exists {path}", self._look("exists", path)))

    def still_sees(self, seen: Mapping[str, str]) -> bool:
        """Whether the disk gives the same answers as it did to an earlier project."""
        try:
            return all(self._look(look.split()[0], Path(look.split(" ", 1)[1])) == then for look, then in seen.items())
        except StudyError:
            return False

    def _look(self, how: str, path: Path) -> str:
        if how == "read":
            return digest(self.read_bytes(path))
        return "/".join(sorted(own.name for own in self._list(path))) if how == "list" else "yes" * path.exists()

    def files_in(self, folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
        self.asked.add(folder)
        self.seen.setdefault(f"list {folder}", self._look("list", folder))
        return sorted(path for path in self._list(folder) if path.suffix.lower() in suffixes and path.name[0] != ".")

    def read(self, path: Path, named_at: Location | None = None) -> SourceFile:
        self.files.append(decode(path, self.read_bytes(path, named_at)))
        return self.files[-1]

    def read_bytes(self, path: Path, named_at: Location | None = None) -> bytes:
        self.asked.add(path)
        where = named_at or Location(SourceFile(path))
        subject = f'names "{path}", which ' if named_at else ""
        try:
            if not (real := self._resolve(path)).is_relative_to(self.root):
                raise InvalidError(f"lies outside the project ({self.root})")
            if self._size(real) > MAX_BYTES:
                raise InvalidError(f"is larger than the limit of {MAX_BYTES // 10**6} MB")
            self.found.add(path)
            content = self._content(real)
            self.seen.setdefault(f"read {path}", digest(content))
            return content
        except InvalidError as error:
            raise where.error(f"{subject}{error}") from error
        except (OSError, RuntimeError, ValueError) as error:
            raise where.error(f"{subject}cannot be read: {getattr(error, 'strerror', error)}") from error

    def _list(self, folder: Path) -> Iterable[Path]:
        return folder.glob("*")

    def _resolve(self, path: Path) -> Path:
        return path.resolve()

    def _size(self, path: Path) -> int:
        if not path.is_file():
            raise InvalidError("is not a file" if path.exists() else "does not exist")
        return path.stat().st_size

    def _content(self, path: Path) -> bytes:
        return path.read_bytes()


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@lru_cache(maxsize=32)  # so that a file that is read again, unchanged, need not be parsed again
def decode(path: Path, data: bytes) -> SourceFile:
    """UTF-16 by its byte-order mark, else UTF-8, else Shift_JIS as Japanese Windows writes it."""
    utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    others = "cp1252" if _SIGNS_ALONE.fullmatch(data) else "cp932"
    for encoding in ["utf-16"] if utf16 else ["utf-8-sig", others]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        # A Western code page often decodes as Shift_JIS too, but into half-width kana or private characters.
        western = encoding == "cp932" and re.search("[\uff61-\uff9f\ue000-\uf8ff]", text) and not _has_kana(text)
        if not western and "\0" not in text:
            return SourceFile(path, tuple(re.split(r"\r\n|\r|\n", text.rstrip("\x1a"))))
    readable = data.decode("utf-8", "replace")
    line = readable[: max(readable.find("\ufffd"), 0)].count("\n") + 1
    raise Location(SourceFile(path), line).error("is not text in UTF-8, UTF-16 or Shift_JIS; save it as UTF-8")


def _has_kana(text: str) -> bool:
    """Full-width ones, or a whole word of half-width ones."""
    return bool(re.search("[\u3041-\u30ff]|[\uff66-\uff9f]{3}", text))
