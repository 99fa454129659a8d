"""Diffraction at an edge with any number of thin walls around it.

Rays that just miss the edge, on either side, are followed through its faces. Each that comes out marks a shadow
boundary, and adds a term of Kouyoumjian and Pathak's coefficient within its own sector, with that term's image in the
sector's faces. So the field is continuous at every boundary, and a wedge of metal has exactly their four terms.
The mean of the two directions of travel makes it reciprocal.

A Jones matrix is a tuple by rows, and acts on (E_β, E_φ) about the edge.
"""

import math
from typing import Any

from wptreport.physics.waves import Phasors
from wptreport.tracing.kernels.fields import between, coefficients
from wptreport.tracing.kernels.jit import called, inlined
from wptreport.tracing.kernels.vectors import Vector, cross, dot, mix, power_of, squared, times, unit, vec
from wptreport.tracing.records import BLOCKED, MOST_ECHOES, Edges, Record, Records

Jones = tuple[Any, Any, Any, Any]

_CANCELLED = 1e-18  # terms that cancel leave rounding errors below this share of the power


@called
def diffracted(
    walls: Phasors,
    edges: Edges,
    edge: Record,
    incoming: Vector,
    outgoing: Vector,
    field: Vector,
    k: float,
    distance: float,
    transmissions: int,
    echoes: Records,
) -> tuple[Vector, bool]:
    """D times the field, and whether a face lies between the directions. `distance` is s s′/(s + s′)."""
    along, faces = vec(edge.along), edges.faces[edge.first_face : edge.first_face + edge.faces]
    cosine = dot(incoming, along)
    sine = math.sqrt(max(1 - cosine * cosine, 0.0))
    if sine < 1e-6:
        return (0j, 0j, 0j), False
    source, sink = _bearing(edge, faces, times(incoming, -1.0)), _bearing(edge, faces, outgoing)
    root = math.sqrt(2 * k * distance) * sine
    there = _one_way(walls, faces, edges.transition, source, sink, (cosine, sine), root, transmissions, echoes)
    back = _one_way(walls, faces, edges.transition, sink, source, (-cosine, sine), root, transmissions, echoes)
    jones = _sum(there, 0.5, (back[0], -back[2], -back[1], back[3]), 0.5)
    phi_in, phi_out = unit(cross(along, incoming)), unit(cross(along, outgoing))
    e_beta, e_phi = dot(field, cross(phi_in, incoming)), dot(field, phi_in)
    result = mix(
        cross(phi_out, outgoing), jones[0] * e_beta + jones[1] * e_phi, phi_out, jones[2] * e_beta + jones[3] * e_phi
    )
    scale = (-1 + 1j) * (1 / (4 * math.sqrt(math.pi * k) * sine))  # −e^(−jπ/4) / (2 √(2πk) sin β)
    return times(result, scale * (power_of(result) > _CANCELLED * power_of(field))), source[0] != sink[0]


@inlined
def _bearing(edge: Record, faces: Records, direction: Vector) -> tuple[int, float]:
    """The sector that a direction points into, and its angle within that."""
    angle = math.atan2(-dot(direction, vec(edge.y)), -dot(direction, vec(edge.x))) + math.pi
    sector = len(faces) - 1
    while sector > 0 and faces[sector].angle > angle:
        sector -= 1
    return sector, angle - faces[sector].angle


@called
def _one_way(
    walls: Phasors,
    faces: Records,
    transition: Phasors,
    source: tuple[int, float],
    sink: tuple[int, float],
    cone: tuple[float, float],
    root: float,
    transmissions: int,
    echoes: Records,
) -> Jones:
    total = (0j, 0j, 0j, 0j)
    # Seen from the edge, a ray that passes it turns through π.
    _push(echoes[0], source[0], 1, source[1], math.pi, 0, transmissions, (1 + 0j, 0j, 0j, 1 + 0j))
    _push(echoes[1], source[0], -1, source[1], math.pi, 0, transmissions, (1 + 0j, 0j, 0j, 1 + 0j))
    waiting = 2
    while waiting:
        waiting -= 1
        ray = echoes[waiting]
        sector, turn, count, allowed = ray.sector, ray.turn, ray.echoes, ray.transmissions
        jones, width = (ray.jones[0], ray.jones[1], ray.jones[2], ray.jones[3]), faces[sector].width
        left = ray.left - (width - ray.angle if turn > 0 else ray.angle)
        if left <= 0:
            if sector == sink[0]:
                terms = _terms(walls, faces, transition, sink, ray.angle + turn * ray.left, turn, cone, root)
                total = _sum(total, 1.0, _product(terms, jones), 1.0)
        elif count < MOST_ECHOES:
            reflection, transmission = _at_face(walls, _wall_met(faces, sector, turn), turn * left, cone)
            passed, beyond = _product(transmission, jones), _next_sector(faces, sector, turn)
            if allowed > 0 and squared(passed[0]) + squared(passed[3]) > BLOCKED:
                entry = faces[beyond].width * (turn < 0)
                _push(echoes[waiting], beyond, turn, entry, left, count + 1, allowed - 1, passed)
                waiting += 1
            bounced = _product(reflection, jones)
            _push(echoes[waiting], sector, -turn, width * (turn > 0), left, count + 1, allowed, bounced)
            waiting += 1
    return total


@inlined
def _push(
    ray: Record, sector: int, turn: int, angle: float, left: float, count: int, allowed: int, jones: Jones
) -> None:
    ray.sector, ray.turn, ray.angle, ray.left, ray.echoes, ray.transmissions = sector, turn, angle, left, count, allowed
    ray.jones[0], ray.jones[1], ray.jones[2], ray.jones[3] = jones


@inlined
def _next_sector(faces: Records, sector: int, turn: int) -> int:
    beyond = sector + turn
    return 0 if beyond == len(faces) else len(faces) - 1 if beyond < 0 else beyond


@inlined
def _wall_met(faces: Records, sector: int, turn: int) -> int:
    return int(faces[_next_sector(faces, sector, turn)].wall ^ 1 if turn > 0 else faces[sector].wall)


@inlined
def _terms(
    walls: Phasors,
    faces: Records,
    transition: Phasors,
    sink: tuple[int, float],
    boundary: float,
    turn: int,
    cone: tuple[float, float],
    root: float,
) -> Jones:
    """One boundary's term and its image. The nearer a face is to the boundary, the more the image is that face's."""
    (sector, angle), width = sink, faces[sink[0]].width
    lower = _at_face(walls, _wall_met(faces, sector, -1), -min(boundary, math.pi / 2), cone)[0]
    upper = _at_face(walls, _wall_met(faces, sector, 1), min(width - boundary, math.pi / 2), cone)[0]
    direct = _cotangent_term(transition, turn * (boundary - angle), width, root)
    image = _cotangent_term(transition, turn * (boundary + angle), width, root)
    terms = _sum(lower, image * (1 - boundary / width), upper, image * (boundary / width))
    return terms[0] + direct, terms[1], terms[2], terms[3] + direct


@inlined
def _cotangent_term(transition: Phasors, offset: float, width: float, root: float) -> complex:
    """cot(δ/2n) F(2kL sin²(δ/2)) / n, for a sector nπ wide and the angle δ from the nearest boundary."""
    offset -= 2 * width * math.floor(offset / (2 * width) + 0.5)
    offset = math.copysign(max(abs(offset), 1e-15), offset)
    root_x = root * abs(math.sin(offset / 2))
    u = root_x / (1 + root_x)
    place = u * (len(transition) - 1)
    ratio = between(transition[int(place)], transition[int(place) + 1], place - int(place))
    return ratio * (u * math.pi / (width * math.tan(offset * math.pi / (2 * width))))


@inlined
def _at_face(walls: Phasors, wall: int, heading: float, cone: tuple[float, float]) -> tuple[Jones, Jones]:
    """Reflection and transmission of a ray that heads this far round from the face's own direction."""
    sine = math.sin(heading)
    a, b = -math.cos(heading), cone[0] * sine  # along TE, and (b, −a) along TM
    size = a * a + b * b
    aa, ab, bb = (a * a / size, a * b / size, b * b / size) if size > 1e-12 else (1.0, 0.0, 0.0)
    r_te, r_tm, t_te, t_tm = coefficients(walls, wall, cone[1] * abs(sine))
    return (
        (r_te * aa - r_tm * bb, (r_te + r_tm) * ab, -(r_te + r_tm) * ab, r_tm * aa - r_te * bb),
        (t_te * aa + t_tm * bb, (t_te - t_tm) * ab, (t_te - t_tm) * ab, t_tm * aa + t_te * bb),
    )


@inlined
def _product(a: Jones, b: Jones) -> Jones:
    return a[0] * b[0] + a[1] * b[2], a[0] * b[1] + a[1] * b[3], a[2] * b[0] + a[3] * b[2], a[2] * b[1] + a[3] * b[3]


@inlined
def _sum(a: Jones, of_a: Any, b: Jones, of_b: Any) -> Jones:
    return a[0] * of_a + b[0] * of_b, a[1] * of_a + b[1] * of_b, a[2] * of_a + b[2] * of_b, a[3] * of_a + b[3] * of_b
