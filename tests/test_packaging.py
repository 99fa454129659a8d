import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from support import EXAMPLES, ROOT, edit

import wptreport


@pytest.fixture(scope="module")
def from_wheel(tmp_path_factory):
    """Runs the command line of an unpacked wheel, in the current folder."""
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    script = f"import wptreport.cli as cli; assert cli.__file__.startswith({str(folder)!r}); cli.main()"

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(folder / "site")}
        done = subprocess.run(
            [sys.executable, "-c", script, *arguments], env=environment, capture_output=True, encoding="utf-8"
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


def test_the_wheel_makes_the_same_pdf_as_the_checkout(from_wheel, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    from_wheel("build", EXAMPLES / "radio-clock", "--lang", "ja")
    (own,) = wptreport.build(EXAMPLES / "radio-clock", out="own", languages=["ja"], formats=["pdf"])
    assert Path("build/radio-clock/report.ja.pdf").read_bytes() == own.read_bytes()


def test_from_an_empty_folder_to_a_diff_and_a_site(from_wheel, git):
    shutil.rmtree(".git")
    for command in ("init", "build", "freeze"):
        from_wheel(command)
    git("add", "--all")
    git("commit", "--message", "Start")
    assert "build/" not in git("ls-files")
    assert ".github/workflows/studies.yml" in git("ls-files")
    edit("studies/first/study.yaml", "38 dBµA/m", "41 dBµA/m")
    assert re.search(r"clock.indoors.coexists +Coexists → Too close", from_wheel("diff"))
    from_wheel("site")
    for name in ("index.html", "ja/studies/first.html", "en/manual/review.html", "files/first/report.ja.pdf"):
        assert Path("build/site", name).stat().st_size


def test_the_lock_file_holds_pinned_names_alone():
    for line in (ROOT / "requirements.lock").read_text().splitlines():
        assert re.fullmatch(r"[\w.-]+==[\w.]+( ; [^/]+)?", line)
