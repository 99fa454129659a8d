"""What antennas and walls do to a field."""

import math

from wptreport.physics.waves import Floats, Phasors
from wptreport.tracing.kernels.jit import called, inlined
from wptreport.tracing.kernels.vectors import Vector, cross, dot, mix, moved, norm, power_of, squared, times, vec
from wptreport.tracing.records import Radio, Scene


@called
def radiated(pattern: Phasors, axes: Floats, direction: Vector) -> Vector:
    """The antenna's field in this direction. Its power is the gain."""
    x, y, z = dot(vec(axes[0]), direction), dot(vec(axes[1]), direction), dot(vec(axes[2]), direction)
    sine = math.sqrt(x * x + y * y)
    cos_phi, sin_phi = (x / sine, y / sine) if sine > 1e-15 else (1.0, 0.0)
    phi_hat = mix(vec(axes[0]), -sin_phi, vec(axes[1]), cos_phi)
    e_theta, e_phi = pattern[0, 0, 0], pattern[0, 0, 1]
    if len(pattern) > 1:
        row = math.atan2(sine, z) / math.pi * (pattern.shape[0] - 1)
        column = (math.atan2(-sin_phi, -cos_phi) / (2 * math.pi) + 0.5) * (pattern.shape[1] - 1)
        e_theta, e_phi = _bilinear(pattern, row, column, 0), _bilinear(pattern, row, column, 1)
    return mix(cross(phi_hat, direction), e_theta, phi_hat, e_phi)


@inlined
def _bilinear(table: Phasors, row: float, column: float, part: int) -> complex:
    i, j = min(int(row), table.shape[0] - 2), min(int(column), table.shape[1] - 2)
    upper = between(table[i, j, part], table[i, j + 1, part], column - j)
    return between(upper, between(table[i + 1, j, part], table[i + 1, j + 1, part], column - j), row - i)


@inlined
def between(first: complex, second: complex, share: float) -> complex:
    return first + (second - first) * share


@inlined
def picked_up(radio: Radio, field: Vector, direction: Vector) -> tuple[complex, float]:
    """The receiver's amplitude and power, from a wave that travels in this direction."""
    if len(radio.receiver) == 0:
        return 0j, power_of(field)
    amplitude = dot(radiated(radio.receiver, radio.receiver_axes, times(direction, -1.0)), field)
    return amplitude, squared(amplitude)


@inlined
def coefficients(walls: Phasors, wall: int, cosine: float) -> tuple[complex, complex, complex, complex]:
    """R for TE and TM, then T for TE and TM."""
    place = math.sqrt(cosine) * (walls.shape[1] - 1)
    at = min(int(place), walls.shape[1] - 2)
    low, high, share = walls[wall, at], walls[wall, at + 1], place - at
    return (
        between(low[0], high[0], share),
        between(low[1], high[1], share),
        between(low[2], high[2], share),
        between(low[3], high[3], share),
    )


@inlined
def split(scene: Scene, plane: int, panel: int, direction: Vector, field: Vector) -> tuple[Vector, Vector, Vector]:
    """The reflected direction, the reflected field and the transmitted field."""
    normal = vec(scene.planes[plane].normal)
    cosine, across = dot(direction, normal), cross(direction, normal)
    sine = norm(across)
    # Head on, TE is the vertical polarization, as walls are measured.
    te = times(across, 1 / sine) if sine > 1e-6 else vec(scene.planes[plane].v)
    tm, onward = cross(te, direction), moved(direction, normal, -2 * cosine)
    r_te, r_tm, t_te, t_tm = coefficients(scene.walls, scene.panels[panel].wall ^ (cosine > 0), abs(cosine))
    e_te, e_tm = dot(field, te), dot(field, tm)
    return onward, mix(te, r_te * e_te, cross(te, onward), r_tm * e_tm), mix(te, t_te * e_te, tm, t_tm * e_tm)
