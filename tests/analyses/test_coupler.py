import math

import pytest
from support import COILS, MAGNETIC, analysis, one_error

import wptreport

OMEGA = 2 * math.pi * 85e3
ELECTRIC = {"model": "electric", "cm": "100 pF", "c1": "300 pF", "c2": "50 pF", "r1": "2 kΩ", "r2": "5 kΩ"}


def driven(primary="series", secondary="series", base=MAGNETIC, **changes):
    sides = {"primary": {"compensation": primary}, "secondary": {"compensation": secondary}}
    return {"a": analysis(base, circuit=sides | {"source": {"voltage": "100 V"}}, **changes)}


def test_series_series_has_its_textbook_values(values):
    results = values(driven(circuit__load={"resistance": "10 Ω"}, circuit__source__resistance="1 Ω"))
    reflected = (OMEGA * 20e-6) ** 2 / 10.1
    current = 100 / (1 + 0.12 + reflected)
    expected = {
        "primary_capacitance": 1 / (OMEGA**2 * 120e-6),
        "secondary_capacitance": 1 / (OMEGA**2 * 100e-6),
        "primary_current": current,
        "secondary_current": current * OMEGA * 20e-6 / 10.1,
        "primary_phase": 0,
        "secondary_phase": -90,
        "primary_element_voltage": current * OMEGA * 120e-6,
        "efficiency": 100 * reflected / (reflected + 0.12) * 10 / 10.1,
        "source_loss": current**2,
        "k": 20 / math.sqrt(120 * 100),
    }
    assert {key: results[f"a.{key}"] for key in expected} == pytest.approx(expected)


def test_series_parallel_with_equal_q_has_its_textbook_capacitors(values):
    results = values(driven("series", "parallel", network__r1="1.2 mΩ", network__r2="1 mΩ"))
    k2 = 20**2 / (120 * 100)
    assert results["a.secondary_capacitance"] == pytest.approx(1 / (OMEGA**2 * 100e-6 * (1 + k2)), rel=1e-4)
    assert results["a.primary_capacitance"] == pytest.approx(1 / (OMEGA**2 * 120e-6), rel=1e-4)


@pytest.mark.parametrize("primary", ["series", "parallel"])
@pytest.mark.parametrize("secondary", ["series", "parallel"])
@pytest.mark.parametrize("base", [MAGNETIC, analysis(MAGNETIC, frequency="13.56 MHz", network=ELECTRIC)])
def test_every_tuned_circuit_reaches_the_maximum_and_balances(values, primary, secondary, base):
    results = values(driven(primary, secondary, base))
    assert results["a.efficiency"] == pytest.approx(results["a.max_efficiency"])
    assert results["a.input_reactance"] == 0
    assert results["a.input_power"] == pytest.approx(results["a.output_power"] + results["a.coupler_loss"])
    assert ("a.secondary_capacitance" in results) == (base is MAGNETIC)


def test_plates_in_air_are_the_electric_circuit_and_a_y_matrix(values):
    cm, omega = 8.8541878e-12 * 0.04 / 0.002, 2 * math.pi * 13.56e6
    plates = {key: ELECTRIC[key] for key in ("c1", "c2", "r1", "r2")} | {
        "model": "plates",
        "area": "0.04 m²",
        "gap": "2 mm",
    }
    y = {
        "model": "y",
        "g11": "0.5 mS",
        "g22": "0.2 mS",
        "b12": f"{omega * cm / 2} S",
        "b22": f"{omega * (50e-12 + cm / 2)} S",
    }
    networks = {"a": plates, "b": ELECTRIC | {"cm": f"{cm} F"}, "c": y}
    results = values({name: analysis(MAGNETIC, frequency="13.56 MHz", network=own) for name, own in networks.items()})
    for key in ("kq", "load_resistance", "load_reactance"):
        assert results[f"a.{key}"] == pytest.approx(results[f"b.{key}"]) == results[f"c.{key}"]


def test_a_bundle_of_turns_has_the_inductance_of_its_section(values):
    section = 0.002 * math.sqrt(12 / 0.9069)
    expected = 4e-7 * math.pi * 12**2 * 0.25 * (math.log(8 * 0.25 / section) - 1.75)
    assert values({"a": COILS})["a.primary_inductance"] == pytest.approx(expected, rel=2e-3)


def test_a_coil_on_edge_does_not_couple_and_a_sweep_is_its_cases(values):
    results = values(
        {"a": analysis(COILS, network__gap="300 mm", sweep={"network.tilt": ["0 deg", "90 deg", "180 deg"]})}
    )
    assert results["a.90deg.kq"] == results["a.90deg.max_efficiency"] == 0
    assert results["a.180deg.mutual_inductance"] == pytest.approx(-results["a.0deg.mutual_inductance"])


@pytest.mark.parametrize(
    ("study", "complaint"),
    [
        (analysis(MAGNETIC, network__m="110 µH"), "below 1"),
        (
            analysis(MAGNETIC, network={"model": "z", "r11": "1 Ω", "r22": "1 Ω", "r12": "1 Ω", "x12": "1 Ω"}),
            "not passive",
        ),
        (analysis(COILS, network__gap="0 mm", network__offset="200 mm"), "coils that intersect"),
        (
            analysis(COILS, network__gap="50 mm", network__offset="110 mm", network__tilt="21 deg"),
            "coils that intersect",
        ),
        (analysis(COILS, network__primary__pitch="3 mm"), "turns that intersect"),
        (analysis(COILS, network__primary__pitch="30 mm"), "no room"),
        (analysis(COILS, network__primary__strands=9000, network__primary__strand_diameter="0.1 mm"), "more strands"),
        (analysis(MAGNETIC, circuit={"source": {"voltage": "1 V", "current": "1 A"}}), "exactly one of"),
    ],
)
def test_what_cannot_be_built_is_an_error(write, study, complaint):
    assert complaint in one_error(wptreport.compute, write({"a": study})).message


def test_friis_and_its_range(write, values):
    link = {"kind": "link", "frequency": "2.99792458 GHz", "distance": "10 m", "receiver": {"gain": "3 dBi"}}
    link["transmitter"] = {"gain": "20 dBi", "power": "1 W", "size": "0.5 m"}
    results = values({"a": link})
    assert results["a.efficiency"] == pytest.approx(100 * 100 * 10**0.3 * (0.1 / (4 * math.pi * 10)) ** 2)
    assert results["a.far_field_distance"] == pytest.approx(5)
    assert wptreport.compute(write({"a": link})).warnings == []
    assert "inside the far-field distance" in wptreport.compute(write({"a": link | {"distance": "4 m"}})).warnings[0]
    assert "over 100 %" in one_error(wptreport.compute, write({"a": link | {"distance": "5 cm"}})).message
