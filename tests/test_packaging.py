import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from support import EXAMPLES, ROOT, edit, put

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


def test_the_tutorial_word_for_word(from_wheel, git):
    shutil.rmtree(".git")
    english, japanese = ((ROOT / "docs" / name).read_text("utf-8") for name in ("tutorial.md", "tutorial.ja.md"))
    blocks, said = re.findall(r"```(\w+)\n(.*?)```", english, re.DOTALL), {}
    assert blocks == re.findall(r"```(\w+)\n(.*?)```", japanese, re.DOTALL)
    for language, block in blocks:
        if language == "yaml":
            put("studies/clock/study.yaml", block)
            continue
        for program, *arguments in map(shlex.split, block.splitlines()):
            if arguments == ["diff"]:
                edit("studies/clock/study.yaml", "10 dB", "6 dB")
            said[arguments[0]] = {"wptreport": from_wheel, "git": git}[program](*arguments)
    assert re.search(r"clock.distance +9.70", said["compute"])
    assert re.search(r"clock.coexists +Coexists → Too close", said["diff"])
    assert "11.32 m" in said["diff"]
    assert "build/" not in git("ls-files")
    assert ".github/workflows/studies.yml" in git("ls-files")
    for name in ("index.html", "ja/studies/clock.html", "en/manual/review.html", "files/first/report.ja.pdf"):
        assert Path("build/site", name).stat().st_size


def test_the_key_reference_is_up_to_date():
    script = runpy.run_path(str(ROOT / "scripts" / "key_reference.py"))
    assert script["key_reference"]() == (ROOT / "docs" / "keys.md").read_text("utf-8")


def test_the_lock_file_holds_pinned_names_alone():
    for line in (ROOT / "requirements.lock").read_text().splitlines():
        assert re.fullmatch(r"[\w.-]+==[\w.]+( ; [^/]+)?", line)
