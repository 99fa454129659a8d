"""ZIP files whose bytes depend on their content alone."""

import io
import zipfile
from collections.abc import Mapping

from wptreport.basics.errors import InvalidError

MAX_UNPACKED = 200_000_000


def packed(files: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def unpacked(data: bytes, most: float = MAX_UNPACKED) -> dict[str, bytes]:
    """The files inside an Office file."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > most:
                raise InvalidError(f"unpacks to more than the limit of {most / 10**6:.0f} MB")
            return {name: archive.read(name) for name in archive.namelist()}
    except InvalidError:
        raise
    except Exception as error:  # each kind of compression has errors of its own
        raise InvalidError("is damaged, protected by a password, or in an old Office format") from error
