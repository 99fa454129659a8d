"""The tracer against the reference scenes, and against what must hold for any scene."""

import csv
import itertools
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from support import EXAMPLES, GLASS, HOUSE, METAL, analysis

import wptreport
from wptreport.tracing.job import Antenna, Area
from wptreport.tracing.layout import arrange

SCENES = EXAMPLES / "ray-tracing"


@pytest.fixture
def job(write):
    """A lopsided scene: walls that differ by side, unlike antennas, and a neighbour that is not square to it."""
    layers = [GLASS, {"permittivity": {"te": "2.2-0.6j", "tm": "3-0.2j"}, "thickness": "3 cm"}]
    neighbour = {"outline": [[1, -6], [7, -5], [4, -9]], "height": "5 m", "walls": "metal"}
    study = analysis(
        HOUSE,
        materials={"wall": {"layers": layers}, "glass": GLASS, "metal": METAL},
        buildings__neighbour=neighbour,
        transmitter__antenna={"model": "array", "rows": 2, "columns": 3},
        transmitter__polarization="right-hand",
        transmitter__azimuth="-70 deg",
        receiver={"antenna": "dipole", "roll": "35 deg"},
    )
    return wptreport.compute(write({"a": study}))._computed.outcomes["a"].example.detail.job


def stage_of(job):
    from wptreport.tracing.stage import Stage

    return Stage(job, arrange(job.surfaces))


def trace(job):
    from wptreport.tracing.exact import receptions

    return receptions(stage_of(job), job.points, job.patch, "")


def assert_alike(first, second):
    for one, other in zip(first, second, strict=True):
        assert one.paths > 20
        assert one.paths == other.paths
        assert (one.power, one.mean_power) == pytest.approx((other.power, other.mean_power), rel=2e-3)


@pytest.mark.parametrize("name", ["two-ray", "slab", "shoebox", "office", "edge"])
def test_reference_scenes(name):
    results, tolerance = wptreport.compute(SCENES / f"{name}.yaml"), 0.1 if name == "edge" else 0.01
    with (SCENES / f"{name}.csv").open() as file:
        for row in csv.DictReader(file):
            point = f"scene.{row['point']}"
            assert name == "edge" or results[f"{point}.paths"].value == int(row["paths"])
            for key in ("power", "mean_power"):
                assert results[f"{point}.{key}"].unit == "dBm"
                assert results[f"{point}.{key}"].value == pytest.approx(float(row[f"{key}_dbm"]), abs=tolerance)


def test_reciprocity(job):
    swapped = [
        trace(replace(job, source=point, points=[job.source], transmitter=job.receiver, receiver=job.transmitter))[0]
        for point in job.points
    ]
    assert_alike(trace(job), swapped)


@pytest.mark.parametrize("seed", range(3))
def test_a_turned_and_shifted_scene(job, seed):
    turn, shift = Rotation.random(random_state=seed).as_matrix(), np.array([4e4, -3e3, 70]) * seed
    moved = replace(
        job,
        surfaces=[replace(own, corners=own.corners @ turn + shift) for own in job.surfaces],
        source=tuple(job.source @ turn + shift),
        points=job.points @ turn + shift,
        transmitter=Antenna(job.transmitter.pattern, job.transmitter.axes @ turn),
        receiver=Antenna(job.receiver.pattern, job.receiver.axes @ turn),
    )
    assert_alike(trace(job), trace(moved))


def test_walls_cut_into_triangles(job):
    cut = [
        replace(own, corners=np.array([*side, own.corners.mean(axis=0)]))
        for own in job.surfaces
        for side in itertools.pairwise([*own.corners, own.corners[0]])
    ]
    assert_alike(trace(job), trace(replace(job, surfaces=cut)))


@pytest.mark.parametrize("transmissions", [1, 2, 3])
def test_the_tree_loses_no_path_that_brute_force_finds(job, monkeypatch, transmissions):
    job = replace(job, limits=replace(job.limits, reflections=4, transmissions=transmissions, interactions=6))
    found = trace(job)
    monkeypatch.setattr(
        "wptreport.tracing.exact._deep_orders", lambda stage, *_: [(o := stage.orders(4))[o["count"] > 1]] * 3
    )
    assert_alike(found, trace(job))


def test_each_sample_is_as_exact_as_a_point_of_its_own(job):
    (sampled,) = trace(replace(job, points=job.points[1:2], patch=(0.6, 5)))
    steps = np.linspace(-0.3, 0.3, 5)
    alone = trace(replace(job, points=[np.add(job.points[1], (x, y, 0)) for x in steps for y in steps]))
    assert len({own.paths for own in alone}) > 1
    assert sampled.power_90 == pytest.approx(np.percentile([own.power for own in alone], 90), rel=1e-6)


def test_round_coordinates_count_a_ray_into_a_corner_once(values):
    room = {"outline": [[0, 0], [4, 0], [4, 4], [0, 4]], "height": "4 m", "walls": "wall", "floor": "wall"}
    study = analysis(HOUSE, buildings={"room": room}, transmitter__position=[1, 1, 1], points={"p": [3, 3, 3]})
    # A box has 1 + 6 + 18 + 38 images up to the third order.
    assert values({"a": analysis(study, tracing__diffractions=0)})["a.p.paths"] == 63


def test_the_map_is_within_a_decibel_of_the_exact_mean_power(job):
    from wptreport.tracing.mapping import power_map

    area = Area(-4, -11, job.source[2], 0.25, 56, 72, 100_000, 1)
    places = np.random.default_rng(0).choice(area.rows * area.columns, 300, replace=False)
    for limits in (replace(job.limits, diffractions=0), job.limits, replace(job.limits, transmissions=1)):
        own = replace(job, limits=limits, points=area.centres().reshape(-1, 3)[places])
        mean, cells = np.array([point.mean_power for point in trace(own)]), power_map(stage_of(own), area).ravel()
        errors = 10 * np.log10(np.maximum(cells[places], 1e-30)[mean > 0] / mean[mean > 0])
        assert np.median(np.abs(errors)) < 1
        assert abs(np.median(errors)) < 0.3


def test_one_thread_and_two_give_the_same_bits(job, monkeypatch):
    from wptreport.tracing.mapping import power_map

    answers = []
    for threads in "12":
        monkeypatch.setenv("WPTREPORT_THREADS", threads)
        cells = power_map(stage_of(job), Area(-4, -8, 1.3, 0.5, 30, 30, 5000, 1))
        answers.append((trace(replace(job, patch=(0.1, 3))), cells.tobytes()))
    assert answers[0] == answers[1]
