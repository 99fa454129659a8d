"""The static field of a square filament loop, by the Biot-Savart law. `windings` has it too, but is slow to import."""

import numpy as np

from wptreport.physics.waves import Floats


def field(side: float, x: Floats, y: Floats, z: float) -> Floats:
    """H per ampere, with its components on the last axis. The loop is centred on the origin, in z = 0."""
    points = np.stack(np.broadcast_arrays(x, y, z), axis=-1)
    corners = side / 2 * np.array([[1, 1, 0], [-1, 1, 0], [-1, -1, 0], [1, -1, 0]])
    a = points[..., None, :] - corners
    b = np.roll(a, -1, axis=-2)
    la, lb = np.linalg.norm(a, axis=-1), np.linalg.norm(b, axis=-1)
    # The law integrated along a straight segment whose ends lie at −a and −b from the point.
    weight = (la + lb) / (4 * np.pi * la * lb * (la * lb + np.sum(a * b, axis=-1)))
    return np.asarray(np.sum(np.cross(a, b) * weight[..., None], axis=-2))


def peak_field(side: float, height: float) -> float:
    """The greatest |H| per ampere in the plane `height` above the loop, found on ever finer grids."""
    x = y = reach = side / 2
    for _ in range(8):
        offsets = np.linspace(-reach, reach, 41)
        strength = np.linalg.norm(field(side, x + offsets[:, None], y + offsets, height), axis=-1)
        row, column = np.unravel_index(strength.argmax(), strength.shape)
        x, y, reach = x + float(offsets[row]), y + float(offsets[column]), reach / 10
    return float(strength.max())
