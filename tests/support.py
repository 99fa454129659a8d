"""What several test files need."""

import copy
import html
import io
import re
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import wptreport

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "tests" / "examples"
STUDIES = sorted(path.parent for path in (ROOT / "studies").glob("*/study.yaml"))

# 30 dB above the limit at 3 m, so that the cube law needs 3 m × √10.
CUBE_LAW = {
    "kind": "separation",
    "interferer": {"frequency": "85 kHz", "level": "70 dBµA/m", "at": "3 m"},
    "path": {"model": "power-law", "slope": "60 dB/decade"},
    "victim": {"model": "field", "limit": "40 dBµA/m"},
}
TEST_LOOP = {"model": "test-loop", "current": "3.15 mA", "field_per_current": 1.6}
RECEIVER = {
    "model": "loop-receiver",
    "area": "1.3 m²",
    "turns": 10,
    "antenna_impedance": "400 Ω",
    "receiver_impedance": "75 Ω",
    "limit": "30 dBµV",
}
NOISE = {"bandwidth": "1 MHz", "noise_figure": "5 dB"}
SENSITIVITY = {"model": "sensitivity", "sensitivity": "42 dBµV/m", "protection_ratio": "6 dB", "noise": NOISE}
THERMAL = {"model": "thermal-noise", "noise": NOISE, "antenna_gain": "2 dBi", "interference_to_noise": "-6 dB"}
BACKGROUND = {"model": "background-noise", "environment": "residential", "bandwidth": "9 kHz"}
MAGNETIC = {
    "kind": "coupler",
    "frequency": "85 kHz",
    "network": {"model": "magnetic", "l1": "120 µH", "l2": "100 µH", "m": "20 µH", "r1": "0.12 Ω", "r2": "0.1 Ω"},
}
COILS = MAGNETIC | {
    "network": {
        "model": "coils",
        "primary": {"radius": "250 mm", "turns": 12, "wire_diameter": "4 mm", "resistance": "80 mΩ"},
        "secondary": {"radius": "150 mm", "turns": 16, "wire_diameter": "4 mm", "resistance": "60 mΩ"},
        "gap": "150 mm",
    }
}


def analysis(base=CUBE_LAW, /, **changes):
    """A copy with changes, in whose names `__` stands for a dot."""
    result = copy.deepcopy(base)
    for key, value in changes.items():
        *parents, last = key.split("__")
        node = result
        for parent in parents:
            node = node.setdefault(parent, {})
        node[last] = copy.deepcopy(value)
    return result


def study_text(analyses, **top):
    yaml, text = YAML(), io.StringIO()
    yaml.dump({"format": 1, "title": {"ja": "試験", "en": "Test"}, **top, "analyses": analyses}, text)
    return text.getvalue()


def errors_of(action, *arguments):
    with pytest.raises(wptreport.StudyError) as caught:
        action(*arguments)
    return caught.value.problems


def one_error(action, *arguments):
    (problem,) = errors_of(action, *arguments)
    return problem


def visible_text(page):
    body = re.sub(r"<(style|script|dialog).*?</\1>", "", page[page.index("<body") :], flags=re.DOTALL)
    body = re.sub(r"</(td|th|p|text|h\d)>", " ", body)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", body)).split())


def put(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def edit(path, old, new):
    text = Path(path).read_text("utf-8")
    assert old in text
    put(path, text.replace(old, new))


CONCRETE = {"permittivity": 5.24, "conductivity": "0.18 S/m", "thickness": "0.05 m"}
GLASS = {"permittivity": 6.31, "conductivity": "0.04 S/m", "thickness": "6 mm"}
METAL = {"permittivity": 1, "conductivity": "1e15 S/m", "thickness": "2 mm"}
HOUSE = {
    "kind": "building",
    "frequency": "5.75 GHz",
    "transmitter": {"position": [2.13, 1.71, 1.33], "power": "10 dBm"},
    "materials": {"wall": CONCRETE, "glass": GLASS, "metal": METAL},
    "buildings": {
        "house": {
            "outline": [[0, 0], [6, 0], [6, 4], [0, 4]],
            "height": "3 m",
            "walls": "wall",
            "floor": "wall",
            "partitions": {"inner": {"material": "glass", "ends": [[4, 0], [4, 4]]}},
            "openings": {
                "window": {"material": "glass", "ends": [[1, 0], [3, 0]], "sill": "0.9 m", "height": "1.2 m"},
                "door": {"material": "none", "ends": [[4, 1], [4, 2]], "height": "2 m"},
            },
        }
    },
    "tracing": {"reflections": 3, "transmissions": 2},
    "patch": {"samples": 1},
    "points": {"inside": [5.21, 3.07, 0.83], "outside": [2.61, -3.37, 1.52], "behind": [-2.3, 6.1, 2.2]},
}


def png():
    from PIL import Image

    Image.new("RGB", (400, 300), "teal").save(content := io.BytesIO(), "png")
    return content.getvalue()
