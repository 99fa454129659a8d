import numpy as np
import pytest
from scipy import special
from support import CONCRETE, GLASS, HOUSE, METAL, analysis

K = 2 * np.pi * 5.75e9 / 299_792_458


def around(degrees, radius, z=0.0):
    return [float(radius * np.cos(np.radians(degrees))), float(radius * np.sin(np.radians(degrees))), z]


def fan(faces, source, points, size, **keys):
    """Large walls that meet on the z axis, at these angles."""
    surfaces = [
        {"material": name, "corners": [[0, 0, -size], around(at, size, -size), around(at, size, size), [0, 0, size]]}
        for at, name in faces.items()
    ]
    scene = {key: value for key, value in HOUSE.items() if key != "buildings"}
    materials = {"wall": {"layers": [CONCRETE, GLASS]}, "glass": GLASS, "metal": METAL}
    return analysis(scene, surfaces=surfaces, materials=materials, transmitter__position=source, points=points, **keys)


@pytest.mark.parametrize("polarization", ["vertical", "horizontal"])
@pytest.mark.parametrize("exterior", [360, 270, 200, 110])
def test_a_metal_wedge_against_its_exact_series(values, exterior, polarization):
    source, radius, angles = 0.23 * exterior, 1.0, np.linspace(3, exterior - 3, 23)
    study = fan(
        {0: "metal", exterior % 360: "metal"},
        around(source, 2e4),
        {f"p{at}": around(angle, radius) for at, angle in enumerate(angles)},
        1e6,
        transmitter__polarization=polarization,
        receiver={"polarization": polarization},
        tracing={"reflections": 2, "diffracted_reflections": 0},
    )
    if polarization == "horizontal":
        del study["receiver"]  # E turns with each ray, so the whole field is compared
    found = values({"a": study})
    orders = np.arange(600)[:, None] * 180 / exterior
    weights = np.where(orders, 4, 2) * 180 / exterior * 1j**orders
    phi, phi_0, x = np.radians(angles), np.radians(source), K * radius
    if polarization == "vertical":
        field = np.abs(np.sum(weights * special.jv(orders, x) * np.sin(orders * phi) * np.sin(orders * phi_0), axis=0))
    else:
        weights = weights * np.cos(orders * phi_0)
        radial = np.sum(weights * orders / x * special.jv(orders, x) * np.sin(orders * phi), axis=0)
        field = np.hypot(
            np.abs(radial), np.abs(np.sum(weights * special.jvp(orders, x) * np.cos(orders * phi), axis=0))
        )
    traced = 10 ** ((np.array([found[f"a.p{at}.power"] for at in range(len(angles))]) - 10) / 20) * 2 * K * 2e4
    assert traced == pytest.approx(field, abs=0.03)


@pytest.mark.parametrize(
    "faces",
    [
        {0: "wall"},
        {0: "wall", 180: "glass"},
        {0: "glass", 270: "wall"},
        {0: "wall", 90: "glass", 180: "wall"},
        {0: "metal", 50: "glass"},
    ],
    ids=["free edge", "seam", "corner", "junction", "acute"],
)
@pytest.mark.parametrize("source", [33, 127, 301])
def test_the_field_is_continuous_across_every_shadow_boundary(values, faces, source):
    headings = {source + 180}
    for _ in range(2):
        headings |= {(2 * face - heading) % 360 for face in faces for heading in headings}
    points = {
        f"p{at}{side}": around(at + step, 3, -1.1) for at in headings for side, step in (("a", -1e-4), ("b", 1e-4))
    }

    def jump(diffractions):
        limits = {"reflections": 4, "diffractions": diffractions, "diffracted_reflections": 0}
        found = values(
            {"a": fan(faces, around(source, 4, 1.7), points, 1e4, tracing=limits, transmitter__roll="30 deg")}
        )
        fields = [
            [10 ** (found.get(f"a.p{at}{side}.power_{axis}", -300) / 20) for at in headings for axis in "xyz"]
            for side in "ab"
        ]
        return np.abs(np.subtract(*fields)).max() / np.max(fields)

    assert jump(0) > 0.03
    assert jump(1) < 0.003


def test_nothing_is_diffracted_out_of_a_closed_metal_box(values):
    study = analysis(HOUSE, materials__wall=METAL, materials__glass=METAL)
    found = values({"a": study})
    assert (found["a.outside.paths"], found["a.behind.paths"]) == (0, 0)
    assert found["a.inside.paths"] > 0
