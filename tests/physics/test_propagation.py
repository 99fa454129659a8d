import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from wptreport.physics import intervals, sm2028, small_loop


@given(st.floats(-90, 140), st.floats(4.7, 7.4), st.booleans())
def test_sm2028s_level_inverts_its_distance(limit, log_frequency, over_land):
    frequency = np.array(10**log_frequency)
    k, asymptote = 2 * np.pi * frequency / 3e8, sm2028.land_asymptote(frequency) if over_land else np.array(np.inf)
    distance, _ = sm2028.distance_for(limit, 0.01, k, asymptote)
    assert sm2028.level(distance * 1.001, 0.01, k, asymptote)[0] < limit + 1e-9
    assert sm2028.level(distance * 0.999, 0.01, k, asymptote)[0] > limit - 1e-9


@given(st.floats(0.01, 30), st.floats(0, np.pi))
def test_two_crossed_loops_share_the_whole_field(kr, angle):
    parts = [small_loop.field(1, kr, 1, angle, incidence) for incidence in (0.3, 0.3 + np.pi / 2)]
    assert np.hypot(*parts) == pytest.approx(small_loop.field(1, kr, 1, angle))


def test_parallel_loops_have_a_null_at_54_7_degrees():
    angle = np.arccos(np.sqrt(1 / 3))
    assert small_loop.field(1, 1e-4, 1, angle, -angle) < 1e-7 * small_loop.field(1, 1e-4, 1, angle)


def test_a_component_that_dips_gives_the_outermost_crossing():
    angle, distances = np.radians(57), np.geomspace(0.01, 1e3, 200_001)
    field = small_loop.field(1, 1, distances, angle, -angle)
    assert (np.diff(field) > 0).any()
    for limit in np.geomspace(field[-1] * 2, field[0] / 2, 200):
        outermost = distances[field >= limit].max()
        assert small_loop.distance_for(limit, 1, 1, angle, -angle) == pytest.approx(outermost, rel=1e-3)


SETS = st.lists(st.lists(st.integers(1, 30), min_size=2, max_size=2).map(sorted).map(tuple), max_size=4)


@given(SETS, SETS)
def test_intervals_behave_as_sets(first, second):
    points = np.arange(0.5, 31)
    a, b = intervals.contains(first, points), intervals.contains(second, points)
    assert (intervals.contains(intervals.intersection(first, second), points) == (a & b)).all()
    assert (intervals.contains(intervals.difference(first, second), points) == (a & ~b)).all()
    assert intervals.width(first) == a.sum()
