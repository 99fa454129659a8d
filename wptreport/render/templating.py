"""The templates: ours, under any that the theme has. A theme's may come from anyone, and run in a sandbox."""

import datetime
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from wptreport.basics.errors import Location, StudyError
from wptreport.basics.resources import shipped
from wptreport.basics.theme import Theme, theme
from wptreport.document.inline import plain
from wptreport.render.line_breaks import keep_phrases, keep_units

_VALUES = (str, int, float, list, tuple, dict, datetime.date)
_OPEN_MODULES = ("wptreport.document.", "wptreport.render.", "jinja2.runtime")


class _Sandbox(ImmutableSandboxedEnvironment):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """Only the document's own nodes: a path or an array, both of which it holds, could reach the disk."""
        is_open = isinstance(obj, (*_VALUES, jinja2.environment.TemplateModule))
        return (is_open or type(obj).__module__.startswith(_OPEN_MODULES)) and super().is_safe_attribute(
            obj, attr, value
        )


def fill(name: str, /, **values: Any) -> str:
    with faults_located():
        return templates().get_template(name).render(**values)


def templates() -> jinja2.Environment:
    return _environment(theme())


def style_sheet(name: str) -> str:
    """The theme's rules come after ours, and so win."""
    own = theme().texts[name].text if name in theme().texts else ""
    return (shipped("templates") / name).read_text("utf-8") + own.replace("<", r"\3c ")


@contextmanager
def faults_located() -> Iterator[None]:
    """Reports whatever goes wrong in a theme's template at its line."""
    try:
        yield
    except StudyError:
        raise
    except Exception as error:
        files = {str(file.path): file for name, file in theme().texts.items() if name.endswith(".j2")}
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in files]
        if not frames:
            raise
        cause = f"there is no template {error}" if isinstance(error, jinja2.TemplateNotFound) else str(error)
        if isinstance(error, RecursionError):
            cause = 'the template includes itself; ours is "default/" and its name'
        raise Location(files[frames[-1].filename], frames[-1].lineno or 0, 1).error(cause) from error


@lru_cache(maxsize=4)
def _environment(own: Theme) -> jinja2.Environment:
    def load_own(name: str) -> tuple[str, str, None] | None:
        return (own.texts[name].text, str(own.texts[name].path), None) if name in own.texts else None

    ours = jinja2.FileSystemLoader(shipped("templates"))
    kind = _Sandbox if any(name.endswith(".j2") for name in own.texts) else jinja2.Environment
    environment = kind(
        loader=jinja2.ChoiceLoader([jinja2.FunctionLoader(load_own), ours, jinja2.PrefixLoader({"default": ours})]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"node_type": lambda node: "str" if isinstance(node, str) else type(node).__name__}
    environment.filters |= {"plain": plain, "keep_units": keep_units, "keep_phrases": keep_phrases}
    environment.globals |= {"style_sheet": lambda name: Markup(style_sheet(_shipped_style(name))), "image": _image}
    return environment


def _shipped_style(name: str) -> str:
    if name not in (path.name for path in shipped("templates").glob("*.css")):
        raise ValueError(f'there is no style sheet "{name}"')
    return name


def _image(name: str) -> str:
    """For a logo: the address of an image in the theme's folder."""
    from wptreport.document.pictures import read_picture
    from wptreport.render.figures import data_url

    if name not in theme().files:
        raise ValueError(f'there is no image "{name}" in {theme().folder}')
    return data_url(read_picture(theme().folder / name, theme().files[name]))
