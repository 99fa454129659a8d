import math
import os
import signal
import subprocess
import sys

import pytest
from support import CONCRETE, EXAMPLES, HOUSE, METAL, analysis, edit, one_error, put

import wptreport

WAVELENGTH = 299_792_458 / 5.75e9
OPEN_AIR = {key: HOUSE[key] for key in ("kind", "frequency")} | {
    "transmitter": {"position": [0, 0, 0], "power": "10 dBm"},
    "points": {"p": [10, 0, 0]},
}
FRIIS = 10 + 20 * math.log10(WAVELENGTH / (4 * math.pi * 10))
ARRAY = {"model": "array", "rows": 4, "columns": 4}
SQUARE = [[9, 0, 0], [9, 1, 0], [9, 1, 1], [9, 0, 1]]
MAP = {"height": "1.3 m", "rays": 20000, "cell": "0.5 m"}


@pytest.fixture
def gain(values):
    def gain(files=(), **changes):
        return values({"a": analysis(OPEN_AIR, **changes)}, files)["a.p.power"] - FRIIS

    return gain


def test_antennas_in_free_space(gain, values):
    assert gain() == pytest.approx(0, abs=1e-6)
    assert gain(transmitter__antenna="dipole", receiver={"antenna": "dipole"}) == pytest.approx(4.30, abs=0.01)
    assert gain(transmitter__roll="60 deg", receiver={}) == pytest.approx(-6.02, abs=0.01)
    assert gain(transmitter__polarization="right-hand", receiver={"polarization": "right-hand"}) == pytest.approx(
        0, abs=1e-6
    )
    assert gain(transmitter__polarization="right-hand", receiver={"polarization": "left-hand"}) == pytest.approx(
        -300 - FRIIS
    )
    found = values({"a": analysis(OPEN_AIR, transmitter__antenna="dipole", transmitter__polarization="horizontal")})
    assert (found["a.p.power_x"], found["a.p.power_z"]) == (-300, -300)
    assert found["a.p.power_y"] == pytest.approx(FRIIS + 2.15, abs=0.01)


def test_an_array_has_its_apertures_gain_and_can_be_steered(gain, values):
    assert gain(transmitter__antenna=ARRAY) == pytest.approx(10 * math.log10(4 * math.pi * 2 * 2), abs=0.2)
    assert gain(transmitter__antenna=ARRAY, transmitter__azimuth="30 deg") < -40  # the first null, at sin θ = λ/D
    steered = {"model": "array", "rows": 16, "columns": 16, "steer": {"azimuth": "20 deg", "elevation": "-10 deg"}}
    found = values({"a": analysis(OPEN_AIR, transmitter__antenna=steered, transmitter__azimuth="90 deg")})
    assert (found["a.beam_azimuth"], found["a.beam_elevation"]) == pytest.approx((110, -10), abs=0.3)


@pytest.mark.parametrize("polarization", ["vertical", "horizontal", "right-hand"])
def test_an_array_keeps_its_polarization_off_its_axis(gain, polarization):
    keys = {"transmitter__antenna": ARRAY, "transmitter__polarization": polarization}
    for turn in ({"transmitter__azimuth": "12 deg"}, {"transmitter__elevation": "12 deg"}):
        assert gain(**keys, **turn, receiver={"polarization": polarization}) == pytest.approx(
            gain(**keys, **turn), abs=1e-3
        )


def test_a_pattern_in_each_format(gain):
    def from_file(text, **keys):
        return gain({"pattern.txt": text}, transmitter__antenna={"model": "pattern", "file": "pattern.txt"}, **keys)

    def level(theta, phi):
        return 5 + 4 * math.sin(math.radians(theta)) * math.sin(math.radians(phi))

    plain = [(theta, phi) for phi in range(0, 360, 10) for theta in range(0, 181, 10)]
    table = "theta [deg],phi [deg],gain [dBi]\n" + "".join(f"{t},{p},{level(t, p)}\n" for t, p in plain)
    assert from_file(table, transmitter__azimuth="-90 deg") == pytest.approx(9, abs=1e-4)
    head = "Theta [deg.] Phi [deg.] Abs(Gain)[dBi ] "
    head += "Abs(Theta)[dBi ] Phase(Theta)[deg.] Abs(Phi )[dBi ] Phase(Phi )[deg.]\n"
    for directions in (plain, [(theta, phi) for phi in range(-90, 90, 10) for theta in range(-180, 181, 10)]):
        rows = "".join(f" {t} {p} 0 -99 0 {level(t, p):.5e} {180 * (t < 0)}\n" for t, p in directions)
        cst, across = head + "-" * 80 + "\n" + rows, {"polarization": "horizontal"}
        assert from_file(cst, transmitter__azimuth="90 deg", receiver=across) == pytest.approx(1, abs=1e-3)
    cut = lambda peak: "".join(f"{at} {min(abs(at - peak) / 5, 20)}\n" for at in range(360))  # noqa: E731
    msi = f"NAME test\nGAIN 10 dBd\nHORIZONTAL 360\n{cut(30)}VERTICAL 360\n{cut(5)}"
    # 30° to the right and 5° down, so the antenna is turned left and up to bring the peak to the point.
    assert from_file(msi, transmitter__azimuth="30 deg", transmitter__elevation="5 deg") == pytest.approx(
        12.15, abs=0.2
    )


def test_the_leak_names_its_panel_and_a_case_can_swap_the_material(values, write, text):
    study = analysis(HOUSE, map=MAP, victim={"limit": "-52 dBm"}, materials__wall=CONCRETE | {"thickness": "0.1 m"})
    study["cases"] = {"before": {"title": "Before"}, "after": {"buildings.house.openings.window.material": "metal"}}
    found = values({"a": study})
    assert found["a.before.through.house.openings.window.share"] > 90
    assert 0.5 < found["a.before.leak_x"] < 3.5 and -1.8 < found["a.before.leak_y"] <= -1
    assert found["a.before.highest"] == found["a.before.leak_power_90"] == pytest.approx(-52 - found["a.before.margin"])
    assert (found["a.before.coexists"], found["a.after.coexists"]) == (False, True)
    assert "a.after.through.house.openings.window.share" not in found
    assert "comes through “window (glass)”" in text(write({"a": study}))


def test_a_limit_on_the_field(values):
    # 10 mW at 10 m is √(30 P)/r = 54.8 mV/m.
    found = values({"a": analysis(OPEN_AIR, patch={"samples": 1}, victim={"limit": "54.75 mV/m"})})
    assert found["a.margin"] == pytest.approx(0, abs=0.01)


def test_polygons_a_typed_building_and_an_obj_file_are_one_scene(values):
    outline = [[0, 0], [0, 4], [3, 4], [3, 2.5], [6, 2.5], [6, 0]]
    layered = {"wall": {"layers": [HOUSE["materials"]["glass"], CONCRETE]}}
    base = analysis(
        HOUSE, materials=layered, buildings={"house": {"outline": outline, "height": "3 m", "walls": "wall"}}
    )
    ring = outline[::-1]
    faces = [[[*a, 0], [*b, 0], [*b, 3], [*a, 3]] for a, b in zip(ring, [*ring[1:], ring[0]], strict=True)]
    faces.append([[*corner, 3] for corner in ring])
    obj = "o house\nusemtl wall\n" + "".join(
        "".join(f"v {x * 1000} {z * 1000} {-y * 1000}\n" for x, y, z in face)
        + f"f {' '.join(f'{at - len(face)}//1' for at in range(len(face)))}\n"
        for face in faces
    )
    analyses = {
        "typed": base,
        "flat": analysis(base, buildings={}, surfaces=[{"material": "wall", "corners": face} for face in faces]),
        "model": analysis(base, buildings={}, obj={"file": "house.obj", "unit": "mm", "up": "y"}),
    }
    found = values(analyses, {"house.obj": obj})
    for point in HOUSE["points"]:
        assert [found[f"{name}.{point}.power"] for name in analyses] == pytest.approx(
            [found[f"typed.{point}.power"]] * 3, abs=1e-4
        )


def test_measured_points(write, text):
    rows = f"point,power [dBm],x,y,z\np,{FRIIS + 9},,,\nq,{FRIIS - 11},0,10,0\n"
    study = write(
        {"a": analysis(OPEN_AIR, patch={"samples": 1}, measured={"file": "m.csv", "synthetic": True})}, {"m.csv": rows}
    )
    results = wptreport.compute(study)
    assert (results["a.within_10db"].value, results["a.mean_difference"].value) == pytest.approx((50, 1), abs=1e-4)
    assert "Synthetic, not measured" in text(study)


def test_a_point_that_no_path_reaches_says_so(write, text):
    study = write(
        {"a": analysis(HOUSE, materials__wall=METAL, materials__glass=METAL, map=MAP, victim={"limit": "-60 dBm"})}
    )
    results = wptreport.compute(study)
    assert results["a.outside.reached"].value is False
    assert not {"a.outside.power", "a.coexists"} & set(results)
    assert "No path within the limits reaches 2 of the points" in text(study)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"surfaces": [{"material": "wall", "corners": [*SQUARE[:3], [9.1, 0, 1]]}]}, '"surfaces.0" is not flat'),
        (
            {"surfaces": [{"material": "wall", "corners": [[9, 0, 0], [9, 1, 0], [9, 2, 0]]}]},
            '"surfaces.0" has no area',
        ),
        ({"surfaces": [{"material": "wall", "corners": [SQUARE[at] for at in (0, 2, 1, 3)]}]}, "in order around it"),
        ({"surfaces": [{"material": "wall", "corners": SQUARE}] * 2}, '"surfaces.1" overlaps "surfaces.0"'),
        ({"surfaces": [{"material": "wal", "corners": SQUARE}]}, 'did you mean "wall"'),
        ({"transmitter__position": [0.02, 2, 1]}, '"house.walls.3" has the transmitter inside it'),
        ({"points": {"p": [6, 2, 1]}}, 'has the point "p" on it'),
        ({"ground": {"material": "wall"}, "points": {"p": [9, 2, -1]}}, "is not above the ground"),
        ({"materials__wall": {"use": "alc"}, "frequency": "2.45 GHz"}, 'the material "wall" (alc) holds at 5.65'),
        ({"buildings__house__openings__window__ends": [[5, 0], [7, 0]]}, "lies within no wall"),
        ({"buildings__house__openings__window__height": "2.5 m"}, "lies within no wall"),
        ({"patch": {"samples": 100}}, "needs an odd square"),
        ({"map": {"height": "1 m", "cell": "1 cm"}}, 'enlarge "map.cell"'),
        ({"tracing": {"diffractions": 2}}, "within ±1"),
    ],
)
def test_bad_input_is_named_with_its_line(write, changes, message):
    problem = one_error(wptreport.compute, write({"a": analysis(HOUSE, **changes)}))
    assert message in problem.message
    assert problem.line


@pytest.mark.parametrize("limits", [{"reflections": 12}, {"diffracted_reflections": 4}])
def test_a_job_that_would_take_hours_is_refused(write, limits):
    street = {
        f"b{at}": {"outline": [[at, at], [40 - at, at], [40 - at, 40 - at], [at, 40 - at]], "height": f"{40 - at} m"}
        for at in range(16)
    }
    study = analysis(HOUSE, buildings={name: own | {"walls": "wall"} for name, own in street.items()})
    study = analysis(study, transmitter__position=[20, 21, 2], tracing={"reflections": 4, "transmissions": 12} | limits)
    assert f'reduce "tracing.{next(iter(limits))}"' in one_error(wptreport.compute, write({"a": study})).message


def test_prose_and_power_need_no_new_trace_and_a_damaged_cache_is_rebuilt(write, monkeypatch):
    from wptreport.basics.cache import cache_folder

    study = write({"a": analysis(HOUSE, frequency="5.123 GHz")})
    first = wptreport.compute(study)["a.inside.power"].value
    newest = max((cache_folder() / "results").iterdir(), key=os.path.getmtime)
    newest.write_bytes(newest.read_bytes().replace(b"1", b"2"))
    assert wptreport.compute(study)["a.inside.power"].value == first
    monkeypatch.delattr("wptreport.tracing.tracer.trace")
    put(study / "report.en.md", "New words.")
    edit(study / "study.yaml", "10 dBm", "13 dBm")
    assert wptreport.compute(study)["a.inside.power"].value == pytest.approx(first + 3)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a terminal")
def test_a_long_run_shows_progress_and_stops_on_ctrl_c(tmp_path):
    import pty

    long = put(
        tmp_path / "long.yaml",
        (EXAMPLES / "ray-tracing" / "office.yaml").read_text("utf-8") + "    patch: {samples: 961}\n",
    )
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "wptreport", "compute", long]
    with subprocess.Popen(
        command, stderr=theirs, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    ) as process:
        os.close(theirs)
        shown = b""
        while b"Tracing the points" not in shown:
            shown += os.read(ours, 4096)
        process.send_signal(signal.SIGINT)
        assert process.wait() == 130
    assert b"Traceback" not in os.read(ours, 65536)
    os.close(ours)


def test_a_neighbours_room_is_judged_and_an_unjudged_excess_is_said(write):
    next_door = {"outline": [[1, -6], [5, -6], [5, -2], [1, -2]], "height": "3 m", "walls": "glass"}
    study = analysis(HOUSE, buildings__next=next_door, victim={"limit": "-70 dBm"})
    results = wptreport.compute(write({"a": study}))
    assert results["a.margin"].value == pytest.approx(results["a.outside.margin"].value)
    assert any("exceeded at 1 of the points indoors" in warning for warning in results.warnings)


@pytest.mark.parametrize("change", [{"transmitter__position": [30, 2, 1]}, {"buildings__house__roof": "none"}])
def test_a_transmitter_under_no_roof_is_said_to_be(write, change):
    warnings = wptreport.compute(write({"a": analysis(HOUSE, victim={"limit": "-30 dBm"}, **change)})).warnings
    assert any("under no roof" in warning for warning in warnings)
