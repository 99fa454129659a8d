import json
import math

import numpy as np
import pytest
from support import COILS, MAGNETIC, analysis, edit, one_error, put, study_text

import wptreport

RING = {"radius": "100 mm", "current": "2 A"}
LOOP = {"kind": "leakage", "frequency": "1 MHz", "loops": [RING], "points": {"p": [0, 0, 0.05]}}
K = 2 * math.pi * 1e6 / 299_792_458
PAD = analysis(COILS, circuit={"load": {"power": "1 kW", "resistance": "10 Ω"}})
CHAIN = {
    "pad": PAD,
    "leak": {"kind": "leakage", "coupler": {"from": "pad"}, "points": {"site": [10, 0, 0]}},
    "gap": analysis(interferer={"frequency": "85 kHz", "level": {"from": "leak.site.h"}, "at": "10 m"}),
    "law": {"kind": "compliance", "at": "10 m", "limit": {"use": "fcc-15.209"}},
}
CHAIN["law"]["emissions"] = [{"frequency": {"from": "leak.frequency"}, "level": {"from": "leak.site.h"}}]


def decibels(strength):
    return 20 * math.log10(strength) + 120


def test_on_its_axis_a_ring_has_the_textbook_h_and_no_e(values):
    results = values({"a": LOOP})
    assert results["a.p.h"] == pytest.approx(decibels(2 * 0.1**2 / (2 * (0.1**2 + 0.05**2) ** 1.5)), abs=1e-3)
    assert results["a.p.e"] == -300
    assert "a.p.h_dipole" not in results
    assert results["a.radiated_power"] == pytest.approx(20 * K**4 * (2 * math.pi * 0.01) ** 2, rel=1e-3)


def test_the_stray_dipole_has_hatonos_radiation_resistance(values):
    loops = [RING, RING | {"position": [0, 0, 0.2], "phase": "180 deg"}]
    results = values({"a": analysis(LOOP, loops=loops, stray_turns=0.1, points={"p": [3000, 0, 0.1]})})
    assert results["a.moment"] == results["a.dipole_power"] == 0
    assert results["a.stray_power"] == pytest.approx(20 * (K * 0.2 * 0.1) ** 2 * 2**2, rel=1e-3)
    assert results["a.radiated_power"] == pytest.approx(
        results["a.stray_power"] + results["a.quadrupole_power"], rel=1e-5
    )
    assert results["a.p.e"] - results["a.p.h"] == pytest.approx(51.52, abs=0.01)


def test_a_couplers_currents_are_those_that_could_be_typed(values):
    results = values(CHAIN)
    loops = [
        {"radius": radius, "turns": turns, "position": [0, 0, z], "current": f"{results[f'pad.{side}_current']} A"}
        | {"phase": f"{results[f'pad.{side}_phase']} deg"}
        for side, radius, turns, z in (("primary", "250 mm", 12, 0), ("secondary", "150 mm", 16, 0.15))
    ]
    typed = values({"a": analysis(LOOP, frequency="85 kHz", loops=loops, points={"site": [10, 0, 0]})})
    assert results["leak.site.h"] == pytest.approx(typed["a.site.h"]) == results["law.level_h"]
    assert results["leak.phase_difference"] == -90


def test_a_wider_gap_reaches_the_conclusion_and_the_diff_says_why(tmp_path, text):
    for name in "ab":
        put(tmp_path / f"{name}.yaml", study_text(CHAIN))
    edit(tmp_path / "b.yaml", "gap: 150 mm", "gap: {value: 200 mm, assumed: true}")
    changes = json.loads(wptreport.diff_studies(tmp_path / "a.yaml", tmp_path / "b.yaml").render("json"))
    (moved,) = (entry for entry in changes["results"] if entry["id"] == "gap.distance")
    assert moved["new"] > moved["old"]
    assert moved["depends_on"] == ["pad.network.gap"]
    assert "m. This rests on assumed values." in text(tmp_path / "b.yaml")


def test_a_point_can_be_swept_beside_a_coupler(write):
    pad = analysis(PAD, network__gap="0.2 m")
    leak = CHAIN["leak"] | {"sweep": {"points.site.0": [10, 30]}}
    results = wptreport.compute(write({"pad": pad, "leak": leak}))
    assert results["leak.10.site.h"].value - results["leak.30.site.h"].value == pytest.approx(
        60 * math.log10(3), abs=0.05
    )


@pytest.mark.parametrize(
    ("analyses", "complaint"),
    [
        ({"a": analysis(LOOP, points={"p": [0.1, 0, 0]})}, "on a wire"),
        ({"a": analysis(LOOP, points={"p": [1, 0]})}, "three coordinates"),
        ({"a": analysis(LOOP, ground="-1 m", points={"p": [1, 0, -2]})}, "below its"),
        ({"a": analysis(LOOP, ground="0 m")}, "not above"),
        ({"a": analysis(LOOP, stray_turns=0.1)}, "needs two loops"),
        ({"pad": MAGNETIC, "a": CHAIN["leak"]}, 'the model "coils"'),
        ({"pad": analysis(PAD, cases={"x": {}}), "a": CHAIN["leak"]}, "needs a case"),
        ({"pad": analysis(PAD, network__gap={"from": "a.near_distance"}), "a": CHAIN["leak"]}, "circular"),
    ],
)
def test_bad_input(write, analyses, complaint):
    assert complaint in one_error(wptreport.compute, write(analyses)).message


@pytest.fixture
def estimated(values, tmp_path):
    """The exact results at 500 m, and the estimate from noisy readings of the exact fields at 3 m."""

    def estimated(source, seed, kinds="h", components=("radial", "tangential", "vertical")):
        random, heights = np.random.default_rng(seed), (1, 2, 3, 4)
        loops = [RING | {"position": [0, 0, 0.7]}, RING | {"position": [0, 0, 0.9], "phase": "-90 deg"}]
        leak = analysis(LOOP, loops=loops, points={"far": [400, 0, 300]}, **source)
        exact = wptreport.compute(put(tmp_path / "exact.yaml", study_text({"a": leak})))
        fields = dict(
            zip("eh", exact._computed.outcomes["a"].worst.detail.exact([[3, 0, z] for z in heights]), strict=True)
        )
        readings = [
            {
                "distance": "3 m",
                "height": f"{z} m",
                "component": name,
                "level": f"{level:.2f} dBµ{'A' if x == 'h' else 'V'}/m",
            }
            for x in kinds
            for z, field in zip(heights, fields[x], strict=True)
            for name, part in zip(("radial", "tangential", "vertical"), field, strict=True)
            if name in components
            for level in [decibels(abs(part + 0.01 * np.linalg.norm(field))) + random.normal(0, 1)]
        ]
        site = {
            "kind": "estimate",
            "frequency": "1 MHz",
            "height": "0.8 m",
            "uncertainty": "1 dB",
            "readings": readings,
        }
        site |= {"points": {"far": {"distance": "400 m", "height": "300 m"}}} | {
            k: v for k, v in source.items() if k == "ground"
        }
        return exact["a.far.h"].value, values({"a": site})

    return estimated


@pytest.mark.parametrize("source", [{}, {"ground": "0 m"}])
@pytest.mark.parametrize("seed", [1, 2])
def test_the_estimate_beats_the_cube_law(estimated, source, seed):
    exact, results = estimated(source, seed)
    assert results["a.far.h"] == pytest.approx(exact, abs=2.5)
    assert results["a.far.h_low"] <= exact <= results["a.far.h_high"]
    assert results["a.moment_determined"]
    assert results["a.far.h_cube_law"] < exact - 3


def test_a_loop_misses_the_electric_dipole_and_says_so_but_a_rod_finds_it(estimated):
    exact, by_loop = estimated({"stray_turns": 0.003}, 1)
    assert not by_loop["a.stray_moment_determined"]
    assert by_loop["a.far.h"] < exact - 0.5 < exact < by_loop["a.far.h_high"]
    _, with_rod = estimated({"stray_turns": 0.003}, 1, "he")
    assert with_rod["a.stray_moment"] == pytest.approx(0.003 * 0.2 * 2, rel=0.15)


def test_a_component_that_was_never_read_leaves_no_upper_bound(estimated):
    _, results = estimated({}, 1, components=("radial", "vertical"))
    assert "a.far.h_high" not in results


def chain(phase, output):
    loops = [
        {"radius": "200 mm", "turns": 10, "current": "30 A"} | own
        for own in ({}, {"phase": phase, "position": [0, 0, 0.15]})
    ]
    pair = {"kind": "leakage", "frequency": "85 kHz", "loops": loops, "points": {"site": [30, 0, 0.075]}}
    return {"pair": pair, "ats": analysis(interferer__level={"from": f"pair.site.{output}"}, interferer__at="30 m")}


def test_a_true_electric_field_is_not_read_as_an_equivalent_one(write):
    assert "is the true E" in one_error(wptreport.compute, write(chain("90 deg", "e"))).message


@pytest.mark.parametrize(("phase", "warns"), [("90 deg", False), ("180 deg", True)])
def test_separation_warns_of_a_level_that_is_no_dipoles(write, phase, warns):
    warnings = wptreport.compute(write(chain(phase, "h"))).warnings
    assert any("not one magnetic dipole" in str(warning) for warning in warnings) is warns


def test_a_link_takes_no_negative_loss_and_no_impossible_size(write, values):
    link = {"kind": "link", "frequency": "5.75 GHz", "distance": "5 m", "receiver": {"gain": "0 dBi"}}
    link["transmitter"] = {"gain": "30 dBi", "size": "1 cm", "power": "1 W"}
    assert "zero or more" in one_error(wptreport.compute, write({"a": link | {"losses": {"cable": "-3 dB"}}})).message
    found = values({"a": link})
    assert found["a.far_field_distance"] == pytest.approx(10.57, abs=0.01)
    assert found["a.field"] == pytest.approx(20 * np.log10(np.sqrt(30e3) / 5) + 120, abs=0.01)


def test_a_moment_that_no_reading_sees_has_no_upper_end(write):
    reading = {"distance": "10 m", "height": "1 m", "component": "vertical", "level": "80 dBµV/m"}
    far = {name: {"distance": "1 km", "height": "1 m"} for name in "pq"}
    site = {"kind": "estimate", "frequency": "85 kHz", "height": "0.8 m", "readings": [reading], "points": far}
    results = wptreport.compute(write({"a": site}))
    assert "a.moment_high" not in results
    assert not any("“”" in str(warning) for warning in results.warnings)
    assert "noise_floor" in one_error(wptreport.compute, write({"a": site | {"noise_floor": "0 dBµA/m"}})).message
