import functools
import logging
import re
import shutil
import subprocess
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from hypothesis import settings
from support import study_text, visible_text
from typer.testing import CliRunner

import wptreport
from wptreport.cli import app

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share the compiled tracer, or a built site, run in one process."""
    for item in items:
        if group := re.search("building|tracing|test_browser|test_office", item.nodeid):
            item.add_marker(pytest.mark.xdist_group(group[0].replace("building", "tracing")))


@pytest.fixture(autouse=True, scope="session")
def own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("WPTREPORT_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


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


@pytest.fixture
def git(tmp_path, monkeypatch):
    """Runs git in a new repository, which is the current folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(tmp_path / "no-such-file"))
    for role in ("AUTHOR", "COMMITTER"):
        monkeypatch.setenv(f"GIT_{role}_NAME", "wptreport")
        monkeypatch.setenv(f"GIT_{role}_EMAIL", "wptreport@example.org")

    def git(*arguments):
        return subprocess.run(["git", *arguments], check=True, capture_output=True, text=True).stdout

    git("init", "--initial-branch=main")
    return git


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        pytest.skip("needs Chromium")
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=chromium, args=quiet)


@pytest.fixture(scope="session")
def host():
    """Serves a folder on loopback, as a static host would, and returns its address."""
    servers = []

    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *arguments):
            pass

    def host(folder):
        servers.append(ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Quiet, directory=folder)))
        threading.Thread(target=servers[-1].serve_forever, daemon=True).start()
        return f"http://127.0.0.1:{servers[-1].server_port}"

    yield host
    for server in servers:
        server.shutdown()
        server.server_close()
