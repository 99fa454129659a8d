import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import EXAMPLES, analysis, one_error

import wptreport
from wptreport.physics import slab
from wptreport.physics.waves import wavenumber

WALL = {"kind": "material", "frequency": "5.7 GHz", "layers": [{"permittivity": "2.17-0.61j", "thickness": "0.1 m"}]}
BARE = {"kind": "material", "frequency": "5.7 GHz"}
LAYERS = st.lists(st.tuples(st.floats(1, 12), st.floats(0, 3), st.floats(1e-3, 0.05)), min_size=1, max_size=4)


@given(LAYERS, st.floats(0.05, 1), st.sampled_from(slab.POLARIZATIONS))
def test_layers_against_a_chain_of_transmission_lines(drawn, cosine, polarization):
    layers, chain = [(real - 1j * loss, thickness) for real, loss, thickness in drawn], np.eye(2)
    for permittivity, thickness in layers:
        normal = np.sqrt(permittivity - 1 + cosine**2)
        z, phase = cosine / normal if polarization == "TE" else normal / permittivity / cosine, 120 * normal * thickness
        chain = chain @ [[np.cos(phase), 1j * z * np.sin(phase)], [1j * np.sin(phase) / z, np.cos(phase)]]
    reflection = (chain[0].sum() - chain[1].sum()) / chain.sum() * (1 if polarization == "TE" else -1)
    assert slab.coefficients(layers, 120, cosine, polarization) == pytest.approx(
        (reflection, 2 / chain.sum()), abs=1e-9
    )


@pytest.mark.parametrize(
    "written",
    [
        "2.17 − j0.61",
        "２．１７－０．６１ｊ",
        "2.17-0.61i",
        {"a": 2.17, "c": 0.61},
        {"value": "2.17-0.61j", "assumed": True},
    ],
)
def test_a_permittivity_as_people_write_it(values, written):
    study = analysis(WALL, layers=[{"permittivity": written, "thickness": "100 mm"}])
    assert values({"a": study})["a.transmission"] == pytest.approx(-21.5958, abs=1e-4)


def test_the_catalogue(values):
    def transmission(name, **keys):
        found = values({"a": analysis(WALL, layers=[{"use": name, **keys}])})
        assert found["a.transmission"] == max(found["a.te.transmission"], found["a.tm.transmission"])
        return found["a.te.transmission"], found["a.tm.transmission"]

    assert transmission("metal-film-glass") == pytest.approx((-4, -5), abs=0.01)
    assert transmission("metal-panel") == pytest.approx((-73, -42), abs=0.01)
    assert transmission("metal", thickness="1 mm") == (-300, -300)
    # P.2040's concrete at 5.75 GHz is 5.24 − j0.567.
    layers = [{"use": "concrete", "thickness": "0.2 m"}], [{"permittivity": "5.24-0.567j", "thickness": "0.2 m"}]
    found = values({f"a{at}": analysis(WALL, frequency="5.75 GHz", layers=own) for at, own in enumerate(layers)})
    assert found["a0.transmission"] == pytest.approx(found["a1.transmission"], abs=0.03)


def test_a_material_outside_its_range(write):
    study = analysis(WALL, frequency="920 MHz", layers=[{"use": "concrete", "thickness": "0.1 m"}])
    assert "(concrete) holds at 1" in one_error(wptreport.compute, write({"a": study})).message
    study["layers"][0]["extrapolate"] = True
    assert "extrapolated" in str(wptreport.compute(write({"a": study})).warnings[0])


def test_a_swept_thickness_is_named_in_the_report(write, text):
    study = write({"a": analysis(WALL, required_loss="16 dB", sweep={"layers.0.thickness": ["50 mm", "100 mm"]})})
    assert [own.value for id, own in wptreport.compute(study).items() if id.endswith("passes")] == [False, True]
    assert "Thickness (layer 1)" in text(study)


def test_the_grids_90_percent_value_decides(values):
    rows = "".join(f"{at % 11},{at // 11},-30,{-70 + at / 2.5}\n" for at in range(77))
    found = values(
        {"a": analysis(BARE, grid="g.csv", required_loss="16 dB")},
        {"g.csv": "x [m],y [m],reference [dBm],level [dBm]\n" + rows},
    )
    assert found["a.transmission_90"] == pytest.approx(-40 + 0.9 * 76 / 2.5)
    assert (found["a.transmission_median"], found["a.passes"]) == (pytest.approx(-24.8), False)


def readings(law, thickness, frequencies, angles, noise, seed=0, waves=("reflection", "transmission")):
    random, rows = np.random.default_rng(seed), []
    for frequency in frequencies:
        for angle in angles:
            layers = [(slab.power_law(*law, frequency), thickness)]
            both = slab.coefficients(layers, wavenumber(np.array(frequency)), np.cos(np.radians(angle)), "TM")
            levels = dict(
                zip(
                    ("reflection", "transmission"),
                    20 * np.log10(np.abs(both)) + random.normal(0, noise, 2),
                    strict=True,
                )
            )
            rows.append(
                {"frequency": f"{frequency} Hz", "angle": f"{angle} deg", "polarization": "TM"}
                | {key: f"{levels[key]} dB" for key in waves}
            )
    return analysis(BARE, fit={"thickness": f"{thickness} m", "readings": rows, "uncertainty": f"{noise} dB"})


@pytest.mark.parametrize(
    ("law", "thickness"),
    [((2.3, -0.02, 1.2, -0.4), 0.1), ((5.24, 0, 0.83, -0.22), 0.15), ((6.3, -0.05, 1.5, 0.3), 0.02)],
)
def test_a_fit_recovers_known_parameters_from_noisy_data(values, law, thickness):
    found = values({"a": readings(law, thickness, (0.92e9, 2.45e9, 4e9, 5.7e9), (5, 15, 25, 35, 45), 0.5)})
    for name, value in zip("abcd", law, strict=True):
        assert found[f"a.tm.{name}_determined"]
        assert found[f"a.tm.{name}"] == pytest.approx(value, abs=3.5 * found[f"a.tm.{name}_error"])
    assert found["a.tm.a"] == pytest.approx(law[0], rel=0.1)
    assert found["a.tm.residual"] == pytest.approx(0.5, abs=0.15)


def test_a_fit_says_what_the_data_cannot_determine(write):
    one = wptreport.compute(write({"a": readings((2.3, 0, 0.6, 0), 0.1, [5.7e9], (0, 15, 30, 45), 0.3)}))
    assert [one[f"a.tm.{name}_determined"].value for name in "abcd"] == [True, False, True, False]
    blind = wptreport.compute(write({"a": readings((2.3, 0, 0.6, 0), 0.1, [5.7e9], [0], 1, waves=["transmission"])}))
    assert not blind["a.tm.a_determined"].value
    assert blind["a.transmission"].value == pytest.approx(-20.8, abs=1)
    assert any("cannot determine" in str(warning) for warning in blind.warnings)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"layers": [{"permittivity": "2.17+0.61j", "thickness": "1 cm"}]}, 'write "2.17-0.61j"'),
        ({"layers": [{"use": "glass"}]}, '"thickness"'),
        (
            {
                "fit": {
                    "thickness": "1 cm",
                    "readings": [
                        {"frequency": "1 GHz", "angle": "0 deg", "polarization": "te", "transmission": "21 dB"}
                    ],
                }
            },
            '"-21 dB"',
        ),
        ({"grid": [{"x": "0 m", "y": "0 m", "reference": "-50 dBm", "level": "-30 dBm"}]}, "mostly above"),
    ],
)
def test_bad_input(write, changes, message):
    assert message in one_error(wptreport.compute, write({"a": analysis(BARE, **changes)})).message


def test_building_entry_loss_against_its_validation_values(values):
    with (EXAMPLES / "p2109.csv").open() as file:
        rows = list(csv.DictReader(file))
    analyses = {
        f"a{at}": analysis(
            interferer={"frequency": f"{row['frequency_ghz']} GHz", "level": "150 dBµV/m", "at": "3 m"},
            path={
                "model": "free-space",
                "building_entry": {
                    "building": row["building"].replace("_", "-").replace(" ", "-"),
                    "probability": f"{100 * float(row['probability'])} %",
                    "elevation": f"{row['elevation_deg']} deg",
                },
            },
            victim={"model": "field", "limit": "50 dBµV/m"},
        )
        for at, row in enumerate(rows)
    }
    found = values(analyses)
    for at, row in enumerate(rows):
        assert found[f"a{at}.entry_loss"] == pytest.approx(float(row["loss_db"]), abs=2e-3)
        assert found[f"a{at}.distance"] == pytest.approx(3 * 10 ** ((100 - float(row["loss_db"])) / 20), rel=1e-3)
