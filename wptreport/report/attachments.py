"""The files from which a document can be built again."""

from collections.abc import Iterable
from pathlib import Path, PurePosixPath

from wptreport.basics.archive import packed
from wptreport.basics.theme import theme
from wptreport.results.computed import Computed
from wptreport.results.snapshot import snapshot_path, snapshot_text
from wptreport.study.theme_folder import OFFICE

ARCHIVE = "study.zip"


def attachments(computed: Computed, prose: Iterable[Path]) -> dict[str, bytes]:
    """Those in the study's folder one by one, to be read; and all of them in an archive that keeps their places."""
    files, study = project_files(computed, prose), computed.study
    home = PurePosixPath(study.path.resolve().parent.relative_to(study.project.root).as_posix())
    inside = (path for path in map(PurePosixPath, files) if path.is_relative_to(home))
    return {str(path.relative_to(home)): files[str(path)] for path in inside} | {ARCHIVE: archive(files)}


def project_files(computed: Computed, prose: Iterable[Path]) -> dict[str, bytes]:
    """By path in the project. The results are those of this computation, whatever was frozen."""
    project = computed.study.project
    styles = (theme().folder / name for name in theme().files if name not in OFFICE)
    files = {path: project.read_bytes(path) for path in (*computed.study.inputs, *prose, *styles)}
    files |= {snapshot_path(own.study): snapshot_text(own).encode() for own in (computed, *computed.parts.values())}
    return dict(sorted((path.resolve().relative_to(project.root).as_posix(), data) for path, data in files.items()))


def archive(files: dict[str, bytes]) -> bytes:
    return packed({"mkdocs.yml": b"site_name: WPT\n"} | files)  # which marks the top of the project
