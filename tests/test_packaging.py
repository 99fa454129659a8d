import os
import re
import subprocess
import sys
import zipfile

from support import EXAMPLES, ROOT

import wptreport


def test_the_wheel_makes_the_same_pdf_as_the_checkout(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    script = "import sys, wptreport; print(wptreport.__file__); wptreport.build(sys.argv[1], languages=['ja'])"
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    command = [sys.executable, "-c", script, EXAMPLES / "radio-clock"]
    run = subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True, text=True)
    assert run.stdout.startswith(str(tmp_path))
    (own,) = wptreport.build(EXAMPLES / "radio-clock", out=tmp_path / "own", languages=["ja"], formats=["pdf"])
    assert (tmp_path / "build" / "radio-clock" / "report.ja.pdf").read_bytes() == own.read_bytes()


def test_the_lock_file_holds_pinned_names_alone():
    for line in (ROOT / "requirements.lock").read_text().splitlines():
        assert re.fullmatch(r"[\w.-]+==[\w.]+( ; [^/]+)?", line)
