"""Gives `check` one input past each stated limit, and prints how long the refusal took and how much memory."""

import io
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

HEAD = "format: 1\ntitle: Limits\nanalyses:\n"
SEPARATION = """
    kind: separation
    interferer: {frequency: 85 kHz, level: 70 dBuA/m, at: 3 m}
    path: {model: power-law, slope: 60 dB/decade}
    victim: {model: field, limit: 40 dBuA/m}
"""
BUILDING = """  a:
    kind: building
    frequency: 5.75 GHz
    transmitter: {position: [0, 0, 1], power: 1 W}
    materials: {wall: {permittivity: 5, thickness: 0.1 m}}
"""
STUDY = f"{HEAD}  a:{SEPARATION}"
Files = dict[str, str | bytes]


def workbook(row: bytes, count: int) -> bytes:
    import openpyxl

    openpyxl.Workbook().save(empty := io.BytesIO())
    with zipfile.ZipFile(empty) as old, zipfile.ZipFile(full := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            rows = b"<sheetData>" + row * count + b"</sheetData>"
            new.writestr(name, old.read(name).replace(b"<sheetData></sheetData>", rows).replace(b"<sheetData/>", rows))
    return full.getvalue()


def with_cases(name: str, content: str | bytes) -> Files:
    return {"study.yaml": f"{STUDY}    cases: {name}\n", name: content}


def picture() -> Files:
    from PIL import Image

    Image.new("1", (8000, 8000)).save(content := io.BytesIO(), "png")
    return {"study.yaml": STUDY, "report.en.md": "![](a.png)", "a.png": content.getvalue()}


def chain(count: int) -> str:
    links = (f"  a{at}:{SEPARATION}    available: {{from: a{at + 1}.distance}}\n" for at in range(count))
    return f"{HEAD}{''.join(links)}  a{count}:{SEPARATION}"


ALIASES = "".join(f"x{at}: &x{at} [{', '.join([f'*x{at - 1}' if at else '1'] * 10)}]\n" for at in range(9))
RANGE, WORDS = "{start: 1 m, stop: 2 m, count: 1000000}", f"[{', '.join(f'w{at}' for at in range(999))}]"
FACES = "v 1 0 0\nv 1 1 0\nv 1 0 1\nusemtl wall\n"
INPUTS = {
    "file size": lambda: with_cases("a.csv", "case\n" + "a" * 21_000_000),
    "YAML length": lambda: {"study.yaml": STUDY + "x: [" + "1, " * 3_000_000 + "]"},
    "YAML nesting": lambda: {"study.yaml": STUDY + "x: " + "[" * 100_000 + "]" * 100_000},
    "YAML aliases": lambda: {"study.yaml": STUDY + ALIASES},
    "references in a chain": lambda: {"study.yaml": chain(300)},
    "prose length": lambda: {"study.yaml": STUDY, "report.en.md": "*a* " * 4_000_000},
    "table cells": lambda: with_cases("a.csv", "case,available\n" + "a,1 m\n" * 3_000_000),
    "listed cases": lambda: with_cases("a.csv", "case,available\n" + "".join(f"c{n},1 m\n" for n in range(450_000))),
    "swept cases": lambda: {"study.yaml": f"{STUDY}    sweep: {{available: {RANGE}, interferer.at: {RANGE}}}\n"},
    "swept choices": lambda: {
        "study.yaml": f"{STUDY}    sweep: {{interferer.title: {WORDS}, victim.title: {WORDS}}}\n"
    },
    "trials": lambda: {"study.yaml": f"{STUDY}    simulation: {{trials: 1e9}}\n"},
    "workbook size": lambda: with_cases("a.xlsx", workbook(b"<row><c><v>1</v></c></row>", 8_000_000)),
    "workbook cells": lambda: with_cases("a.xlsx", workbook(b"<row><c><v>1</v></c></row>", 1_500_000)),
    "surfaces": lambda: {
        "study.yaml": f"{HEAD}{BUILDING}    obj: {{file: a.obj, unit: m, up: z}}\n    points: {{p: [5, 5, 1]}}\n",
        "a.obj": FACES + "f 1 2 3\n" * 2_000_000,
    },
    "points": lambda: {
        "study.yaml": f"{HEAD}{BUILDING}    points: a.csv\n",
        "a.csv": "point,x,y,z\n" + "".join(f"p{at},5,5,1\n" for at in range(200_000)),
    },
    "map cells": lambda: {"study.yaml": f"{HEAD}{BUILDING}    map: {{height: 1 m, cell: 1 mm}}\n"},
    "pixels": picture,
}


def refusal(name: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            [sys.executable, __file__, "--write", name, folder], check=True
        )  # so that our memory stays small
        start = time.perf_counter()
        command = [sys.executable, "-m", "wptreport", "check", "study.yaml"]
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        said = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
    first = said.partition("\n")[0][-110:]
    print(f"{name}: {seconds:.1f} s, {usage.ru_maxrss / 1e3:.0f} MB, status {process.returncode}: {first}", flush=True)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--write"]:
        for file, data in INPUTS[sys.argv[2]]().items():
            Path(sys.argv[3], file).write_bytes(data.encode() if isinstance(data, str) else data)
    else:
        for chosen in sys.argv[1:] or INPUTS:
            refusal(chosen)
