"""A Wavefront OBJ file: its faces, with their group and material names. Nothing that it refers to is opened."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from wptreport.basics.errors import Location
from wptreport.study.tree import Scalar, path_of
from wptreport.study.validation import Checker

MOST_SURFACES = 5000
_CURVED = {"curv", "curv2", "surf"}


@dataclass(frozen=True, eq=False)
class Face:
    corners: NDArray[np.float64]
    group: str
    material: str
    where: Location


@dataclass(frozen=True, eq=False)
class Mesh:
    file: str
    faces: list[Face]


def read_mesh(name: Scalar, checker: Checker) -> Mesh:
    assert checker.project
    file = checker.project.read(path_of(name), name.where)
    vertices: list[list[float]] = []
    faces, group, material, begun = list[Face](), "", "", ""
    for number, line in enumerate(file.lines, 1):
        text, where = begun + line.partition("#")[0].rstrip(), Location(file, number, 1, len(line))
        begun = text[:-1] + " " if text.endswith("\\") else ""
        keyword, *words = [""] if begun else text.split() or [""]
        if keyword == "v":
            vertices.append(_vertex(words, where))
        elif keyword in ("o", "g"):
            group = " ".join(words)
        elif keyword == "usemtl":
            material = " ".join(words)
        elif keyword == "f":
            if not material:
                raise where.error('this face has no material; export the file with "usemtl" lines')
            if len(faces) == MOST_SURFACES:
                raise where.error(
                    f"this face is past the limit of {MOST_SURFACES:,}; leave out furniture and small parts"
                )
            faces.append(Face(_corners(words, vertices, where), group, material, where))
        elif keyword in _CURVED:
            raise where.error("this is a curved surface; export the model as polygons")
    if not faces:
        raise Location(file, 1, 1).error("has no faces")
    return Mesh(file.path.name, faces)


def _vertex(words: list[str], where: Location) -> list[float]:
    try:
        vertex = [float(word) for word in words[:3]]
    except ValueError:
        vertex = []
    if len(vertex) < 3 or not all(map(math.isfinite, vertex)):
        raise where.error("a vertex needs three numbers")
    return vertex


def _corners(words: list[str], vertices: list[list[float]], where: Location) -> NDArray[np.float64]:
    numbers = [word.partition("/")[0] for word in words]
    is_known = all(n.removeprefix("-").isdecimal() and 0 < abs(int(n[:12])) <= len(vertices) for n in numbers)
    if len(numbers) < 3 or not is_known:
        raise where.error(f"a face needs three or more of the {len(vertices)} vertices above it")
    return np.array([vertices[int(n) - (int(n) > 0)] for n in numbers])
