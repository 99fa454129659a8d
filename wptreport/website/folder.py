"""Puts a site in its folder. It replaces and removes only the files that an earlier run listed as its own."""

import contextlib
import json
from collections.abc import Collection, Mapping
from pathlib import Path

from wptreport.basics.errors import UsageError
from wptreport.basics.files import write_whole

_LIST = ".wptreport-site.json"


def own_files(out: Path) -> set[str]:
    """Raises `UsageError` for a folder that is in use for something else."""
    try:
        names = json.loads((out / _LIST).read_bytes())["files"]
        return {name for name in names if (out / name).resolve().is_relative_to(out.resolve())}
    except (OSError, ValueError, KeyError, TypeError) as error:
        if out.exists() and (not out.is_dir() or any(entry.name not in (".git", _LIST) for entry in out.iterdir())):
            raise UsageError(
                f"{out} holds files that `wptreport site` did not make; choose a new or an empty folder"
            ) from error
        return set()


def claim(out: Path, names: Collection[str]) -> None:
    """Before they are written, so that a run that is cut short still knows what it wrote."""
    _list({*own_files(out), *names}, out)


def publish(files: Mapping[str, bytes], out: Path, *, prune: bool) -> None:
    stale = own_files(out) - files.keys()
    claim(out, files)
    for name, content in files.items():
        write_whole(out / name, content)
    if prune:
        for name in stale:
            with contextlib.suppress(OSError):
                (out / name).unlink(missing_ok=True)
                for folder in Path(name).parents[:-1]:
                    (out / folder).rmdir()  # fails unless it is empty
        _list(files, out)


def _list(names: Collection[str], out: Path) -> None:
    write_whole(out / _LIST, json.dumps({"files": sorted(names)}, indent=0).encode())
