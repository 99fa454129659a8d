"""A study's output files, made under its project's theme."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from wptreport.basics.errors import Problem
from wptreport.basics.text import LANGUAGES, Language
from wptreport.render import FORMATS
from wptreport.render.output import proofread, render
from wptreport.report.editions import documents
from wptreport.report.prose import WITH_PROSE, prose_path
from wptreport.report.prose_check import prose_warnings
from wptreport.results.computed import Computed
from wptreport.study.theme_folder import read_theme, unused


def output_files(
    computed: Computed, formats: Iterable[str], languages: Sequence[Language], *, archival: bool = False
) -> dict[str, bytes]:
    """By file name."""
    project, chosen = computed.study.project, {name: FORMATS[name] for name in formats}
    with read_theme(project).applied():
        made = {form: documents(computed, form, languages) for form in dict.fromkeys(f.form for f in chosen.values())}
        return {
            format.file.format(language=own.language): render(replace(own, is_archival=archival), name, project.files)
            for name, format in chosen.items()
            for own in made[format.form]
        }


def check_texts(computed: Computed) -> list[Problem]:
    """Raises `StudyError` for prose or a theme that could not be printed, and returns the warnings."""
    study, theme = computed.study, read_theme(computed.study.project)
    with theme.applied():
        for form in WITH_PROSE:
            if form == "report" or any(study.project.exists(prose_path(study, lang, form)) for lang in LANGUAGES):
                for document in documents(computed, form, LANGUAGES):
                    proofread(document, study.project.files)
    return [*prose_warnings(computed), *unused(theme)]
