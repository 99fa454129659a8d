"""What a worker is asked to do. It reads the study itself, so it must see the same files and have the same code."""

import gc
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from wptreport.analyses.registry import KINDS
from wptreport.basics.errors import Problem, StudyError, UsageError
from wptreport.basics.text import Language
from wptreport.basics.workers import counted
from wptreport.publishing.executor import Workers
from wptreport.publishing.freshness import code_digest
from wptreport.results.computed import Computed, compute_study
from wptreport.results.listing import warning_lines
from wptreport.results.shares import Done, Share, compute_share, shares_of
from wptreport.study.loading import load_study
from wptreport.study.model import Study

Formats = dict[Language, list[str]]
_drawing = threading.Lock()  # a Dask worker may have threads, and matplotlib draws one figure at a time


@dataclass(frozen=True)
class Ticket:
    """A study as its sender read it."""

    path: Path
    folder: Path  # that the path counts from
    files: tuple[str, ...]  # the digests of what it was read from
    code: str

    @classmethod
    def of(cls, study: Study) -> "Ticket":
        files = (seen for look, seen in study.project.seen.items() if look.startswith("read "))
        return cls(study.path, Path.cwd(), tuple(sorted(files)), code_digest())

    def study(self) -> Study:
        if self.code != code_digest():
            raise UsageError("a worker has another version of wptreport; install the same one on all")
        if not (self.path.is_absolute() or self.folder == Path.cwd()):
            return replace(self, path=self.folder / self.path).study()
        study = load_study(self.path, KINDS)
        if Ticket.of(study).files != self.files:
            raise StudyError([Problem(self.path, "has changed meanwhile, or a worker sees other files; try again")])
        return study


@dataclass(frozen=True)
class Made:
    """One document, in some of its formats."""

    files: dict[str, bytes] = field(default_factory=dict)
    seen: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


def computed_by(workers: Workers, study: Study) -> Computed:
    is_shared = workers.scheduler or any(not share.is_cached for share in shares_of(study))
    return compute_study(study, shares_done(workers, study) if is_shared else ())


def shares_done(workers: Workers, study: Study) -> list[Done]:
    """On this machine a trace stays in this process, where it uses every core by itself."""
    shares = list(shares_of(study)) if workers.count > 1 else []
    sent = {
        own: workers.submit(_compute, Ticket.of(study), own) for own in shares if workers.scheduler or not own.is_cached
    }
    try:
        return [
            sent[own].result() if own in sent else compute_share(study, own)
            for own in counted(f"Computing {study.name}", shares)
        ]
    finally:
        for task in sent.values():
            task.cancel()


def make(study: Study | Ticket, done: Sequence[Done], formats: Formats, archival: bool) -> list[Made] | StudyError:
    try:
        return list(_documents(study.study() if isinstance(study, Ticket) else study, done, formats, archival))
    except StudyError as error:
        return error
    finally:
        gc.collect()  # figures and pages are full of cycles, which would pile up from one study to the next


def _documents(study: Study, done: Sequence[Done], formats: Formats, archival: bool) -> Iterator[Made]:
    from wptreport.publishing.outputs import output_files

    computed, project = compute_study(study, done), study.project
    shared, problems = project.seen, list[Problem]()
    for language, own in formats.items():
        project.seen = dict(shared)  # so that a document does not depend on another's prose
        try:
            with _drawing:
                files = output_files(computed, own, [language], archival=archival)
            yield Made(files, project.seen, warning_lines(computed))
        except StudyError as error:
            problems += error.problems
    project.seen = shared
    if problems:
        raise StudyError(problems)


def _compute(ticket: Ticket, share: Share) -> Done:
    return compute_share(_kept(ticket), share)


_kept = lru_cache(maxsize=1)(Ticket.study)  # for the next share of the same study
