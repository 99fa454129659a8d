"""The one way in for text: decoding it, and keeping a study inside its project."""

import codecs
import re
from dataclasses import dataclass, field
from pathlib import Path

from wptreport.basics.errors import Location, SourceFile

MAX_BYTES = 20_000_000


@dataclass
class Project:
    """The folder whose files a study may read."""

    root: Path
    files: list[SourceFile] = field(default_factory=list)  # all that has been read

    @classmethod
    def around(cls, folder: Path) -> "Project":
        folder = folder.resolve()
        marked = (up for up in (folder, *folder.parents) if (up / ".git").exists() or (up / "mkdocs.yml").exists())
        return cls(next(marked, folder))

    def files_in(self, folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
        return sorted(path for path in folder.glob("*") if path.suffix.lower() in suffixes and path.name[0] != ".")

    def read(self, path: Path, named_at: Location | None = None) -> SourceFile:
        where = named_at or Location(SourceFile(path))
        subject = f'names "{path}", which ' if named_at else ""
        try:
            if not path.resolve().is_relative_to(self.root):
                raise where.error(f"{subject}lies outside the project ({self.root})")
            if not path.is_file():
                raise where.error(f"{subject}{'is not a file' if path.exists() else 'does not exist'}")
            if path.stat().st_size > MAX_BYTES:
                raise where.error(f"{subject}is larger than the limit of {MAX_BYTES // 10**6} MB")
            data = path.read_bytes()
        except (OSError, RuntimeError, ValueError) as error:
            raise where.error(f"{subject}cannot be read: {getattr(error, 'strerror', error)}") from error
        self.files.append(decode(path, data))
        return self.files[-1]


def decode(path: Path, data: bytes) -> SourceFile:
    """UTF-16 by its byte-order mark, else UTF-8, else Shift_JIS as Japanese Windows writes it."""
    utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ["utf-16"] if utf16 else ["utf-8-sig", "cp932"]:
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
    return bool(re.search("[\u3041-\u30ff]", text))
