import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from wptreport.physics import small_loop, square_loop


def ring_field(radius, k, point):
    """The retarded Biot-Savart integral around a ring that carries 1 A."""
    turn = np.linspace(0, 2 * np.pi, 720, endpoint=False)
    wire = radius * np.column_stack([np.cos(turn), np.sin(turn), 0 * turn])
    element = np.column_stack([-wire[:, 1], wire[:, 0], 0 * turn]) * (turn[1] - turn[0])
    offset = point - wire
    r = np.linalg.norm(offset, axis=1, keepdims=True)
    terms = np.cross(element, offset) * (1 + 1j * k * r) * np.exp(-1j * k * r) / (4 * np.pi * r**3)
    return np.linalg.norm(terms.sum(axis=0))


@pytest.mark.parametrize("degrees", [0, 30, 45, 90, 150])
@pytest.mark.parametrize("kr", [0.01, 0.7, 1, 2.354, 30])
def test_small_loop_is_the_limit_of_a_real_ring(kr, degrees):
    angle, radius = np.radians(degrees), 1e-4
    expected = ring_field(radius, kr, np.array([np.sin(angle), 0, np.cos(angle)]))
    assert small_loop.field(np.pi * radius**2, kr, 1.0, angle) == pytest.approx(expected, rel=1e-5)


def test_axis_and_plane_are_equal_where_sm2028_says():
    assert small_loop.field(1, 1, 2.354, 0) == pytest.approx(small_loop.field(1, 1, 2.354, np.pi / 2), rel=1e-3)


@given(st.floats(-4, 5), st.floats(-4, 2), st.floats(0, np.pi))
def test_distance_inverts_the_field(log_distance, log_k, angle):
    distance, k = 10.0**log_distance, 10.0**log_k
    strength = small_loop.field(0.3, k, distance, angle)
    assert small_loop.distance_for(strength, 0.3, k, np.array(angle)) == pytest.approx(distance, rel=1e-10)


def test_distance_converges_at_every_angle_around_the_boundary():
    distance, angle = np.geomspace(0.01, 1000, 500)[:, None], np.radians(np.linspace(0, 90, 181))
    found = small_loop.distance_for(small_loop.field(1, 1, distance, angle), 1, 1, angle)
    assert np.abs(found / distance - 1).max() < 1e-10


def test_square_loop_at_its_centre():
    assert square_loop.field(2.0, 0.0, 0.0, 0.0) == pytest.approx([0, 0, 2 * np.sqrt(2) / (np.pi * 2.0)])


def test_square_loop_off_its_axis():
    point, corners = np.array([0.3, -0.45, 0.1]), np.array([[1, 1, 0], [-1, 1, 0], [-1, -1, 0], [1, -1, 0]]) / 2

    def element(t, a, b, axis):
        offset = point - (a + t * (b - a))
        return np.cross(b - a, offset)[axis] / (4 * np.pi * np.linalg.norm(offset) ** 3)

    sides = list(zip(corners, np.roll(corners, -1, axis=0), strict=True))
    expected = [sum(quad(element, 0, 1, (a, b, axis))[0] for a, b in sides) for axis in range(3)]
    assert square_loop.field(1.0, *point) == pytest.approx(expected)


def test_peak_above_the_test_loop():
    assert square_loop.peak_field(1.0, 0.1) == pytest.approx(1.67384, abs=2e-4)
