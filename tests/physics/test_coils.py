"""Each closed form against a direct sum or a limit that shares no code with it."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from wptreport.physics import inductance, wire
from wptreport.physics.emitter import Emitter
from wptreport.physics.waves import ETA_0, MU_0
from wptreport.physics.windings import Turn, Winding

RING = Winding((Turn(0.25),), 1e-3)
SPIRAL = Winding(tuple(Turn(0.15 - 0.01 * n) for n in range(3)), 1e-3)
BOX = Winding((Turn(0.3, 0.2, count=2),), 1e-3)
COPPER = 5.8e7


def polygon(winding, count=1200):
    """The middles and the lengths of short straight pieces."""
    middles, pieces = [], []
    for turn in winding.turns:
        t = np.linspace(0, 2 * np.pi, count + 1)
        x, y = turn.half_x * np.cos(t), turn.half_x * np.sin(t)
        if turn.half_y:
            x, y = (
                np.interp(t, np.linspace(0, 2 * np.pi, 5), ends) for ends in ([1, 1, -1, -1, 1], [-1, 1, 1, -1, -1])
            )
            x, y = x * turn.half_x, y * turn.half_y
        line = winding.to_world(np.column_stack([x, y, 0 * t + turn.height]))
        middles.append((line[1:] + line[:-1]) / 2)
        pieces.append(np.diff(line, axis=0) * turn.count)
    return np.concatenate(middles), np.concatenate(pieces)


def neumann(first, second, count=600):
    (p, dp), (q, dq) = polygon(first, count), polygon(second, count)
    return MU_0 / (4 * np.pi) * np.sum(dp @ dq.T / np.linalg.norm(p[:, None] - q, axis=-1))


@pytest.mark.parametrize("first", [RING, BOX])
@pytest.mark.parametrize("second", [SPIRAL, BOX])
@pytest.mark.parametrize("axis", [(0, 0, 1), (0.5, 0.2, 1)])
def test_mutual_inductance_is_neumanns_double_sum(first, second, axis):
    second = replace(second, origin=(0.1, -0.05, 0.25), axis=axis)
    assert inductance.mutual(first, second) == pytest.approx(neumann(first, second), rel=1e-4)
    assert inductance.mutual(second, first) == pytest.approx(inductance.mutual(first, second), rel=1e-7)


def test_a_winding_faces_along_its_axis():
    assert np.allclose(replace(RING, axis=(3, 0, 4)).frame, [[0.8, 0, -0.6], [0, 1, 0], [0.6, 0, 0.8]])


def test_the_map_has_the_single_values():
    solenoid = Winding(tuple(Turn(0.1, height=0.01 * n) for n in range(4)), 1e-3, (0, 0.03, 0))
    xs, zs = np.array([0, 0.2, 0.6]), np.array([0.02, 0.3])
    singles = [[inductance.mutual(SPIRAL, replace(solenoid, origin=(x, 0.03, z))) for x in xs] for z in zs]
    assert inductance.mutual_map(SPIRAL, solenoid, xs, zs) == pytest.approx(np.array(singles), rel=1e-5)


def test_self_inductance_has_its_textbook_values():
    assert inductance.external(RING.turns, 1e-3) == pytest.approx(MU_0 * 0.25 * (np.log(2000) - 2), rel=1e-4)
    square = 2 * MU_0 / np.pi * (np.log(1 / 1e-3) - 0.774)
    assert inductance.external((Turn(0.5, 0.5),), 1e-3) == pytest.approx(square, rel=1e-3)
    # Nagaoka's coefficient is 0.6884 for a solenoid as long as it is wide.
    solenoid = tuple(Turn(0.05, height=n * 1e-3) for n in range(100))
    assert inductance.external(solenoid, 2e-4) == pytest.approx(
        0.6884 * MU_0 * 100**2 * np.pi * 0.05**2 / 0.1, rel=5e-3
    )


def test_a_wire_goes_from_its_direct_current_resistance_to_its_skin():
    solid, direct = wire.Wire(1e-3, COPPER, 1, 1e-3), 1 / (COPPER * np.pi * 1e-6)
    assert solid.skin_impedance(1).real == pytest.approx(direct)
    assert solid.skin_impedance(1e7).real == pytest.approx(
        direct * (1e-3 / (2 * solid.skin_depth(1e7)) + 0.25), rel=1e-3
    )
    assert wire.internal_inductance(RING, solid, 1) == pytest.approx(MU_0 / (8 * np.pi) * RING.length)
    # Where the field passes through, the eddy current is σωBx; where it cannot, it is twice H around the surface.
    assert solid.eddy_loss(10) == pytest.approx(COPPER * (2 * np.pi * 10 * MU_0) ** 2 * np.pi * 1e-12 / 4, rel=1e-4)
    assert solid.eddy_loss(1e9) == pytest.approx(4 * np.pi * 1e-3 / (COPPER * solid.skin_depth(1e9)), rel=5e-3)


def test_litz_helps_at_85_khz_and_harms_at_13_mhz():
    solid, litz = wire.Wire(2e-3, COPPER, 1, 2e-3), wire.Wire(2e-3, COPPER, 800, 5e-5)
    ratio = wire.ohmic_resistance(SPIRAL, litz, [85e3, 13.56e6]) / wire.ohmic_resistance(SPIRAL, solid, [85e3, 13.56e6])
    assert ratio[0] < 0.6
    assert ratio[1] > 3


@pytest.mark.parametrize("winding", [SPIRAL, BOX])
@pytest.mark.parametrize("k", [0.002, 0.14, 3])
def test_the_exact_field_is_the_retarded_integral(winding, k):
    winding = replace(winding, origin=(0.1, 0, 0.2), axis=(1, 1, 2))
    points = np.array([[0.12, 0.01, 0.22], [0.3, 0.1, 0.3], [3, -2, 1], [400, 0, 300]])
    nodes, pieces = polygon(winding, 4000)
    offset = points[:, None] - nodes
    r = np.linalg.norm(offset, axis=-1, keepdims=True)
    green = np.exp(-1j * k * r) / (4 * np.pi * r)
    expected = (
        -1j * k * ETA_0 * np.sum(green * pieces, axis=1),
        np.sum(green * (1 + 1j * k * r) / r**2 * np.cross(pieces, offset), axis=1),
    )
    for rough, tolerance in ((False, 2e-5), (True, 1e-3 if k < 1 else 1e-2)):
        for got, wanted in zip(Emitter(k, (winding,), (1,)).exact(points, rough=rough), expected, strict=True):
            assert np.all(np.linalg.norm(got - wanted, axis=-1) < tolerance * np.linalg.norm(wanted, axis=-1))


small = st.floats(-1, 1)


@given(st.tuples(small, small, small), st.tuples(small, small), st.floats(0, 6.3), st.floats(0.01, 1), st.booleans())
def test_the_multipoles_converge_to_the_exact_field(shift, lean, phase, k, has_ground):
    def errors(size):
        second = Winding((Turn(0.8 * size, size),), 0, tuple(size * np.add(shift, (0, 0, 2))), (*lean, 1))
        emitter = Emitter(
            k, (Winding((Turn(size),), 0), second), (1, np.exp(1j * phase)), size, -1 if has_ground else None
        )
        points = [[7, 3, 5], [-4, 0, 9]]
        exact, parts = emitter.exact(points), emitter.multipoles(points).values()
        return [
            np.linalg.norm(exact[side] - sum(part[side].sum(axis=0) for part in parts)) / size**2 for side in (0, 1)
        ]

    # What is left is of the second order in the source's size.
    for coarse, fine in zip(errors(0.04), errors(0.01), strict=True):
        assert fine < coarse / 12


def test_radiated_power_is_what_flows_through_a_sphere_close_by():
    emitter = Emitter(0.5, (RING, replace(BOX, origin=(0.1, 0, 0.3), axis=(1, 0, 1))), (1, 0.5j), 0.2)
    z, weights = np.polynomial.legendre.leggauss(16)
    around = np.outer(np.sqrt(1 - z**2), np.exp(2j * np.pi * np.arange(32) / 32)).ravel()
    normals = np.column_stack([around.real, around.imag, np.repeat(z, 32)])
    e, h = emitter.exact(2 * normals)
    flux = np.sum(np.cross(e, h.conj()).real * normals, axis=-1) @ np.repeat(weights, 32) * 4 * 2 * np.pi / 32
    assert emitter.radiated_power() == pytest.approx(flux, rel=1e-6)


def test_a_ground_plane_shorts_the_field_and_doubles_an_upright_loops_power():
    upright = Emitter(0.01, (replace(RING, origin=(0, 0, 0.5), axis=(1, 0, 0)),), (1,), ground=0)
    e, h = upright.exact([[1, 2, 0]])
    assert np.abs([*e[0, :2], h[0, 2]]).max() < 1e-12 * np.abs(h).max()
    assert upright.radiated_power() == pytest.approx(2 * wire.radiation_resistance(RING.area, 0.01), rel=1e-3)
