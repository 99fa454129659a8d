"""Builds many studies: only the documents that are out of date, and several at once."""

import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future
from dataclasses import dataclass, field
from pathlib import Path

from wptreport.analyses.registry import KINDS
from wptreport.basics.errors import Problem, StudyError, UsageError
from wptreport.basics.files import write_all
from wptreport.basics.text import Language
from wptreport.basics.workers import Progress
from wptreport.publishing.freshness import note_made, warnings_if_fresh
from wptreport.render import FORMATS
from wptreport.results.computed import compute_study
from wptreport.results.listing import warning_lines
from wptreport.study.discovery import study_name
from wptreport.study.loading import load_study
from wptreport.study.project import Project

_AHEAD = 8  # documents in hand for each worker, which bounds the memory of unwritten files
_ON_A_CLUSTER = 16  # workers to keep busy
_drawing = threading.Lock()  # a Dask worker may have threads, and matplotlib draws one figure at a time


@dataclass(frozen=True)
class Built:
    """What became of one study. If it has `problems`, nothing of it was written."""

    study: Path
    paths: list[Path] = field(default_factory=list)
    rendered: list[Path] = field(default_factory=list)  # those of `paths` that were out of date
    warnings: list[str] = field(default_factory=list)
    problems: Sequence[Problem] = ()


@dataclass(frozen=True)
class _Task:
    """One document, in some of its formats."""

    study: Path
    language: Language
    formats: tuple[str, ...]
    archival: bool


@dataclass(frozen=True)
class _Made:
    files: dict[str, bytes] = field(default_factory=dict)
    seen: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    problems: Sequence[Problem] = ()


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
    from wptreport.publishing.executor import executor_for

    plans, names = list[tuple[Built, list[_Task]]](), dict[str, Path]()
    for study in studies:
        study = study.resolve() if scheduler else study
        if (first := names.setdefault(study_name(study).casefold(), study)) != study:
            message = f"has the same name as {first}, and would overwrite its reports; rename one of them"
            plans.append((Built(study, problems=[Problem(study, message)]), []))
        else:
            plans.append(_plan(study, out / study_name(study), languages, formats, archival))
    tasks = [task for _, own in plans for task in own]
    with executor_for(min(jobs, len(tasks)), scheduler if tasks else None) as executor:
        made = _in_order(tasks, executor, _AHEAD * (_ON_A_CLUSTER if scheduler else jobs))
        for built, own in plans:
            yield _written(built, [next(made) for _ in own], out / study_name(built.study), archival)


def _plan(
    study: Path, folder: Path, languages: Sequence[Language], formats: Sequence[str], archival: bool
) -> tuple[Built, list[_Task]]:
    built, stale = Built(study), dict[tuple[str, Language], list[str]]()
    for name in dict.fromkeys(formats):
        for language in languages:
            built.paths.append(folder / FORMATS[name].file.format(language=language))
            if (warnings := warnings_if_fresh(built.paths[-1], study, archival)) is None:
                stale.setdefault((FORMATS[name].form, language), []).append(name)
            else:
                built.warnings[:] = warnings
    return built, [_Task(study, language, tuple(names), archival) for (_, language), names in stale.items()]


def _in_order(tasks: Sequence[_Task], executor: Executor | None, ahead: int) -> Iterator[_Made]:
    progress, running = Progress("Building", len(tasks)), deque[Future[_Made]]()
    for done, task in enumerate(tasks):
        try:
            if executor:
                running.extend(executor.submit(_make, own) for own in tasks[done + len(running) : done + ahead])
            made = running.popleft().result() if executor else _make(task)
        except BrokenExecutor as error:
            raise UsageError("a worker was stopped, perhaps for lack of memory; try --jobs 1") from error
        progress.show(done + 1)
        yield made
        progress.clear()


def _make(task: _Task) -> _Made:
    from wptreport.publishing.outputs import output_files

    project = Project.around(task.study.parent)
    try:
        computed = compute_study(load_study(task.study, KINDS, project))
        with _drawing:
            files = output_files(computed, task.formats, [task.language], archival=task.archival)
    except StudyError as error:
        return _Made(problems=error.problems)
    return _Made(files, project.seen, warning_lines(computed))


def _written(built: Built, made: Sequence[_Made], folder: Path, archival: bool) -> Built:
    files = {folder / name: content for own in made for name, content in own.files.items()}
    try:
        if problems := [*built.problems, *(problem for own in made for problem in own.problems)]:
            raise StudyError(problems)
        write_all(files)
    except StudyError as error:
        return Built(built.study, problems=error.problems)
    for own in made:
        for name, content in own.files.items():
            note_made(folder / name, content, built.study, archival, own.seen, own.warnings)
    return Built(built.study, built.paths, list(files), made[0].warnings if made else built.warnings)
