"""Builds many studies: only the documents that are out of date, and several at once."""

from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, field
from pathlib import Path

from wptreport.analyses.registry import KINDS
from wptreport.basics.errors import Problem, StudyError
from wptreport.basics.files import write_all
from wptreport.basics.text import Language
from wptreport.basics.workers import Progress
from wptreport.publishing.errands import Formats, Made, Ticket, make, shares_done
from wptreport.publishing.executor import Workers, at_once
from wptreport.publishing.freshness import note_made, warnings_if_fresh
from wptreport.render import FORMATS
from wptreport.study.discovery import has_key, namesakes, study_name
from wptreport.study.loading import load_study
from wptreport.study.project import Project

_AHEAD = 4  # studies in hand for each worker, which bounds the memory of unwritten files


@dataclass(frozen=True)
class Built:
    """What became of one study. If it has `problems`, nothing of it was written."""

    study: Path
    paths: list[Path] = field(default_factory=list)
    rendered: list[Path] = field(default_factory=list)  # those of `paths` that were out of date
    warnings: list[str] = field(default_factory=list)
    problems: Sequence[Problem] = ()


@dataclass(eq=False)
class _Order:
    """One study on its way."""

    study: Path
    folder: Path
    archival: bool
    paths: list[Path] = field(default_factory=list)
    stale: dict[str, Formats] = field(default_factory=dict)  # by the form of the document
    warnings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    running: list["Future[list[Made] | StudyError]"] = field(default_factory=list)

    def add(self, format: str, language: Language) -> None:
        self.paths.append(self.folder / FORMATS[format].file.format(language=language))
        if (warnings := warnings_if_fresh(self.paths[-1], self.study, self.archival)) is None:
            self.stale.setdefault(FORMATS[format].form, {}).setdefault(language, []).append(format)
        else:
            self.warnings = warnings

    def is_compendium(self) -> bool:
        try:
            return has_key(Project.around(self.study.parent).read_bytes(self.study), "include")
        except StudyError:
            return False

    def start(self, workers: Workers, *, is_late: bool, is_alone: bool) -> None:
        """Both languages go to one worker, since they share their results and formulas; unless another would idle."""
        try:
            study = load_study(self.study, KINDS)
            done = shares_done(workers, study)
        except StudyError as error:
            self.problems += error.problems
            return
        if workers.count == 1 or (is_alone and not workers.scheduler):
            self.running = [at_once(make, study, done, formats, self.archival) for formats in self.stale.values()]
            return
        for formats in self.stale.values():
            for own in [{language: formats[language]} for language in formats] if is_late or study.parts else [formats]:
                self.running.append(workers.submit(make, Ticket.of(study), done, own, self.archival))

    def finish(self) -> Built:
        results, self.running = [task.result() for task in self.running], []  # the files are not kept in memory
        made = [own for result in results if isinstance(result, list) for own in result]
        files = {self.folder / name: content for own in made for name, content in own.files.items()}
        problems = [problem for result in results if isinstance(result, StudyError) for problem in result.problems]
        try:
            if self.problems or problems:
                raise StudyError([*self.problems, *problems])
            write_all(files)
        except StudyError as error:
            return Built(self.study, problems=error.problems)
        for own in made:
            for name, content in own.files.items():
                note_made(self.folder / name, content, self.study, self.archival, own.seen, own.warnings)
        return Built(self.study, self.paths, list(files), made[0].warnings if made else self.warnings)


def build_studies(
    studies: Sequence[Path],
    out: Path,
    languages: Sequence[Language],
    formats: Sequence[str],
    *,
    archival: bool,
    jobs: int,
    scheduler: str | None,
) -> Iterator[Built]:
    """In the studies' order."""
    orders, clashes = [_Order(study, out / study_name(study), archival) for study in studies], namesakes(studies)
    for order in orders:
        if order.study in clashes:
            order.problems.append(clashes[order.study])
            continue
        for format, language in ((format, language) for format in dict.fromkeys(formats) for language in languages):
            order.add(format, language)
    stale = [order for order in orders if order.stale]
    progress, finished = Progress("Building", len(stale)), dict[_Order, Built]()
    with Workers(jobs, scheduler) as workers:
        finishing = _finish_all(stale, workers)
        for order in orders:
            while order.stale and order not in finished:
                progress.show(len(finished))
                finished.update([next(finishing)])
            progress.clear()
            yield finished[order] if order.stale else order.finish()


def _finish_all(orders: Sequence[_Order], workers: Workers) -> Iterator[tuple[_Order, Built]]:
    """In the order that keeps the workers busy: a compendium takes as long as all its parts, so those come first."""
    is_alone = sum(len(formats) for order in orders for formats in order.stale.values()) == 1
    ahead = _AHEAD * workers.count if workers.count > 1 else 1
    waiting, started = (
        deque(sorted(orders, key=_Order.is_compendium, reverse=True) if ahead > 1 else orders),
        deque[_Order](),
    )
    while waiting or started:
        while waiting and len(started) < ahead:
            started.append(waiting.popleft())
            started[-1].start(workers, is_late=len(waiting) < workers.count, is_alone=is_alone)
        order = started.popleft()
        yield order, order.finish()
