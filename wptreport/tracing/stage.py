"""A job made ready for the kernels."""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from wptreport.physics.waves import Floats, wavenumber
from wptreport.tracing.edges import find_edges, no_edges
from wptreport.tracing.job import TOLERANCE, Job
from wptreport.tracing.kernels.hits import are_clear
from wptreport.tracing.layout import Plane, normal_of
from wptreport.tracing.records import NONE, ORDER, Edges, Radio, Records
from wptreport.tracing.scene import pack, tabulate, walls_of

# Round coordinates would send rays exactly along seams and into corners. These tens of nanometres keep them off.
_SOURCE_NUDGE = np.array([1.37, 2.71, 0.83]) * 1e-8
_POINT_NUDGE = np.array([-2.23, 0.61, 1.91]) * 1e-8
_EXACT = 1e-5  # the error allowed in R and T


class Stage:
    def __init__(self, job: Job, planes: Sequence[Plane]) -> None:
        self.job, self._origin = job, np.array(job.source) + _SOURCE_NUDGE
        self._surfaces = [replace(surface, corners=surface.corners - self._origin) for surface in job.surfaces]
        self._planes = []
        for plane in planes:
            shift = plane.axes @ self._origin
            moved = shapely.transform(list(plane.outlines.values()), lambda points, by=shift[:2]: points - by)
            self._planes.append(
                Plane(plane.axes, plane.offset - shift[2], dict(zip(plane.outlines, moved, strict=True)))
            )
        k, limits, receiver = float(wavenumber(np.array(job.frequency))), job.limits, job.receiver
        self.scene = pack(self._planes, self._surfaces, tabulate(walls_of(job.surfaces), k, _EXACT))
        self.radio = Radio(
            k,
            np.ascontiguousarray(job.transmitter.pattern),
            np.ascontiguousarray(job.transmitter.axes),
            np.ascontiguousarray(receiver.pattern) if receiver else np.zeros((0, 0, 2), complex),
            np.ascontiguousarray(receiver.axes) if receiver else np.eye(3),
            min(limits.reflections, limits.interactions),
            limits.transmissions,
            limits.interactions,
        )
        self.diffracted_reflections = min(limits.diffracted_reflections, self.radio.reflections)
        self.size = 2 * max((np.abs(surface.corners).sum(axis=1).max() for surface in self._surfaces), default=1.0)
        self.scene.panels["is_outer"] = self._are_outer()

    @cached_property
    def edges(self) -> Edges:
        return find_edges(self.scene, self._planes, self._surfaces) if self.job.limits.diffractions else no_edges()

    def inward(self, points: ArrayLike) -> Floats:
        """From the study's coordinates to the kernels'."""
        return np.asarray(np.reshape(points, (-1, 3)) - self._origin + _POINT_NUDGE)

    def outward(self, points: Floats) -> Floats:
        return np.asarray(np.round(points + self._origin, 6) + 0.0)

    def see_the_sky(self, points: Floats, directions: ArrayLike = (0, 0, 1)) -> NDArray[np.bool_]:
        return self.see(points, points + self.size * np.asarray(directions))

    def see(self, starts: Floats, ends: Floats) -> NDArray[np.bool_]:
        answers = np.empty(len(starts), bool)
        are_clear(self.scene, starts, ends, answers)
        return answers

    def orders(self, most: int, *, diffracted: bool = False) -> Records:
        """Every order of up to `most` reflections; with `diffracted`, once for each place of the edge among them."""
        parts = []
        for count in range(most + 1):
            planes = np.array(list(itertools.product(range(len(self._planes)), repeat=count)), np.int16)
            planes = planes.reshape(len(planes), count)
            for before in range(count + 1) if diffracted else [NONE]:
                # A plane cannot follow itself, unless the edge lies between.
                repeats = (planes[:, 1:] == planes[:, :-1]) & (np.arange(1, count) != before)
                kept = planes[~repeats.any(axis=1)]
                parts.append(np.zeros(len(kept), ORDER))
                parts[-1]["before"], parts[-1]["count"], parts[-1]["planes"][:, :count] = before, count, kept
        return np.concatenate(parts, dtype=ORDER)

    def _are_outer(self) -> NDArray[np.bool_]:
        """A surface is outer if the sky shows from one of its sides: straight up, or at 45° from under the eaves."""
        normals = np.reshape([normal_of(surface.corners) for surface in self._surfaces], (-1, 3))
        normals /= np.linalg.norm(normals, axis=1, keepdims=True)
        middles = np.zeros_like(normals)
        for plane in self._planes:
            for index, outline in plane.outlines.items():
                middles[index] = [*outline.point_on_surface().coords[0], plane.offset] @ plane.axes + _POINT_NUDGE
        views = (
            self.see_the_sky(middles + 2 * TOLERANCE * side, slant * side * [1, 1, 0] + [0, 0, 1])
            for side in (normals, -normals)
            for slant in (0, 1)
        )
        return np.asarray(np.any(list(views), axis=0))
