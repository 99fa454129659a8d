"""Vectors as tuples, real or complex, which stay in registers."""

import math
from typing import Any

from wptreport.tracing.kernels.jit import inlined

Vector = tuple[Any, Any, Any]


@inlined
def vec(array: Any) -> Vector:
    return array[0], array[1], array[2]


@inlined
def put(array: Any, a: Vector) -> None:
    array[0], array[1], array[2] = a


@inlined
def dot(a: Vector, b: Vector) -> Any:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@inlined
def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@inlined
def minus(a: Vector, b: Vector) -> Vector:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


@inlined
def times(a: Vector, factor: Any) -> Vector:
    return a[0] * factor, a[1] * factor, a[2] * factor


@inlined
def moved(a: Vector, b: Vector, factor: Any) -> Vector:
    """a + factor b"""
    return a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor


@inlined
def mix(a: Vector, of_a: Any, b: Vector, of_b: Any) -> Vector:
    return moved(times(a, of_a), b, of_b)


@inlined
def norm(a: Vector) -> float:
    return math.sqrt(dot(a, a))


@inlined
def unit(a: Vector) -> Vector:
    return times(a, 1 / norm(a))


@inlined
def squared(z: complex) -> float:
    return z.real * z.real + z.imag * z.imag


@inlined
def power_of(field: Vector) -> float:
    return squared(field[0]) + squared(field[1]) + squared(field[2])
