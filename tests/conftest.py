import logging

import pytest
from hypothesis import settings
from support import study_text, visible_text
from typer.testing import CliRunner

import wptreport
from wptreport.cli import app

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def no_logged_warnings(caplog):
    yield
    logged = [record.getMessage() for record in caplog.get_records("call") if record.levelno >= logging.WARNING]
    assert not [message for message in logged if "building the font cache" not in message]


@pytest.fixture
def write(tmp_path):
    """Writes a study folder from analyses or from YAML text, with other files beside it."""

    def write(content, files=(), **top):
        folder = tmp_path / "demo"
        folder.mkdir(exist_ok=True)
        text = content if isinstance(content, str | bytes) else study_text(content, **top)
        for name, data in {"study.yaml": text, **dict(files)}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(data if isinstance(data, bytes) else data.encode())
        return folder

    return write


@pytest.fixture
def values(write):
    def values(content, files=(), **top):
        return {id: result.value for id, result in wptreport.compute(write(content, files, **top)).items()}

    return values


@pytest.fixture
def page(tmp_path):
    def page(study, language="en"):
        (path,) = wptreport.build(study, out=tmp_path / "out", languages=[language], formats=["html"])
        return path.read_text("utf-8")

    return page


@pytest.fixture
def text(page):
    return lambda study, language="en": visible_text(page(study, language))


@pytest.fixture
def cli():
    return lambda *arguments: CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)
