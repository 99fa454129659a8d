"""Where the devices of an area stand, and the walls between them and the victim."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wptreport.analyses.deployment.model import Area, CarPark, Flats, Room, Track
from wptreport.physics.waves import Floats
from wptreport.study.inputs import Input

Read = Callable[[Input, str], Floats]  # an input in a unit; one value a trial where it is uncertain


@dataclass
class Places:
    area: Area
    read: Read
    random: np.random.Generator  # for what a trial's devices share
    trials: int

    @cached_property
    def size(self) -> Floats:
        """The floor area in m², or a track's length in m."""
        area, read = self.area, self.read
        if isinstance(area, Track):
            return read(area.length, "m")
        return np.asarray(read(area.width, "m") * read(area.depth, "m") * self._counts.prod())

    @cached_property
    def capacity(self) -> float:
        return float(self._counts.prod()) if isinstance(self.area, CarPark) else np.inf

    @cached_property
    def bounds(self) -> Floats:
        """The low and the high corner, by axis, and by trial where those differ."""
        area, read = self.area, self.read
        if isinstance(area, Track):
            half, far, z = (
                read(area.length, "m") / 2,
                read(area.offset, "m") + read(area.width, "m"),
                read(area.height, "m"),
            )
            near = -far if area.sides.value == "both" else read(area.offset, "m")
            return np.stack(np.broadcast_arrays(-half, near, z, half, far, z)).reshape(2, 3, -1)
        return np.stack([0 * self._cell, self._cell * self._counts])

    def of(self, device: int, shares: Floats) -> Floats:
        """One device's position in each trial, from three uniform draws."""
        area, read = self.area, self.read
        if isinstance(area, CarPark):
            row, column = np.divmod(self._bays[device], int(self._counts[0, 0]))
            return np.asarray(np.stack([column + 0.5, row + 0.5, 0 * row]) * self._cell)
        place = self.bounds[0] + shares * (self.bounds[1] - self.bounds[0])
        if isinstance(area, Track) and area.sides.value == "both":
            across = 2 * shares[1] - 1
            place[1] = np.copysign(read(area.offset, "m") + np.abs(across) * read(area.width, "m"), across)
        return np.asarray(place)

    def loss(self, place: Floats, victim: Floats) -> Floats | float:
        """In dB. The outer walls of the block count as walls too."""
        if not isinstance(self.area, Flats):
            return 0.0
        across, behind, above = np.abs(
            np.floor(place / self._cell) - np.clip(np.floor(victim / self._cell), -1, self._counts)
        )
        return np.asarray(
            (across + behind) * self.read(self.area.wall_loss, "dB") + above * self.read(self.area.floor_loss, "dB")
        )

    @cached_property
    def _cell(self) -> Floats:
        area, read = self.area, self.read
        assert not isinstance(area, Track)
        height = np.zeros(()) if isinstance(area, CarPark) else read(area.height, "m")
        return np.stack(np.broadcast_arrays(read(area.width, "m"), read(area.depth, "m"), height)).reshape(3, -1)

    @cached_property
    def _counts(self) -> Floats:
        if isinstance(self.area, Room | Track):
            return np.ones((3, 1))
        givens = [self.area.columns, self.area.rows, *([self.area.floors] if isinstance(self.area, Flats) else [])]
        for given in (given for given in givens if np.ndim(self.read(given, ""))):
            raise given.error("cannot be uncertain; compare layouts as cases")
        return np.array([*(self.read(given, "") for given in givens), 1][:3], dtype=float).reshape(3, 1)

    @cached_property
    def _bays(self) -> np.typing.NDArray[np.int16]:
        """The order in which each trial fills them."""
        bays = np.tile(np.arange(int(self.capacity), dtype=np.int16), (self.trials, 1))
        return self.random.permuted(bays, axis=1).T
