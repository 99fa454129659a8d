"""Fuzzes a reader of users' files. Anything but a result, or an error that names its cause, is a fault.

pip install atheris
python scripts/fuzz_readers.py quantity|table|trace|study -max_total_time=120
"""

import contextlib
import math
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["wptreport.basics", "wptreport.study"]):
    import wptreport
    from wptreport.basics.errors import InvalidError, Location, SourceFile
    from wptreport.basics.quantity import Quantity
    from wptreport.study.bands import parse_range
    from wptreport.study.project import Project
    from wptreport.study.table_file import read_named_table
    from wptreport.study.tree import Scalar

FOLDER = Path(tempfile.mkdtemp())
TRACED = "format: 1\ntitle: t\nanalyses:\n  a: {kind: compliance, trace: t.csv, limit: {level: 60 dBuV/m}}"
STUDY = """format: 1
title: {ja: 題, en: t}
analyses:
  a:
    kind: separation
    interferer: &i {band: 79-90 kHz, level: {value: 70 dBuA/m, distribution: normal, sigma: 3 dB}, at: 3 m}
    path: {model: power-law, slope: 60 dB/decade, losses: {wall: 3 dB}}
    victim: {model: field, limit: {by_frequency: {70 kHz: 40 dBuA/m, 95 kHz: 41 dBuA/m}}}
    cases: {b: {available: {from: a.interferer.at}}}
    sweep: {path.slope: [40 dB/decade, 60 dB/decade]}
    published: {b_40dB/decade.distance: 9.5 m}
"""


def quantity(data: bytes) -> None:
    text = data.decode(errors="ignore")
    with contextlib.suppress(InvalidError):
        parse_range(text)
    with contextlib.suppress(InvalidError):
        read = Quantity.parse(text)
        assert math.isfinite(read)
        again = Quantity.parse(str(read))
        assert again.unit == read.unit and math.isclose(again, read, rel_tol=1e-10, abs_tol=1e-300)


def table(data: bytes) -> None:
    (FOLDER / "t.csv").write_bytes(data)
    with contextlib.suppress(wptreport.StudyError):
        read_named_table(Scalar("t.csv", Location(SourceFile(FOLDER / "s.yaml"))), "case", Project(FOLDER), [])


def trace(data: bytes) -> None:
    (FOLDER / "t.csv").write_bytes(data)
    study(TRACED.encode())


def study(data: bytes) -> None:
    (FOLDER / "s.yaml").write_bytes(data)
    with contextlib.suppress(wptreport.StudyError):
        assert all(math.isfinite(result.value) for result in wptreport.compute(FOLDER / "s.yaml").values())


SEEDS = {
    quantity: ["39.3 dB(µA/m)", "−3,500.0 ｍｍ", "1e3～2 KHz", "75 ohm"],
    table: ['題\n\nCase,level [dBµV],note\n,dBuV,\n"a,b",1.5,x\n', "case;at (m)\na;1,5\nb;1.500\n"],
    trace: [
        "frequency [kHz],level [dBµV/m]\n150,41.5\n200,52\n",
        "Number of Points,2\nX Axis Units,Hz\nY Axis Units,dBuV/m\nDATA\n150000,41.5,-893\n200000,52,-893\n",
        "[Traces]\n[Trace]\nTrace 1,,dBuVPerMeter,0\nNumberPoints,2\nXStart,150000,Hz\n41.5,150000\n52,200000\n",
    ],
    study: [STUDY],
}

if __name__ == "__main__":
    reader, corpus = {own.__name__: own for own in SEEDS}[sys.argv[1]], Path(tempfile.mkdtemp())
    for at, seed in enumerate(SEEDS[reader]):
        (corpus / str(at)).write_text(seed, "utf-8")
    atheris.Setup([sys.argv[0], str(corpus), *sys.argv[2:]], reader)
    atheris.Fuzz()
