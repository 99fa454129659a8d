import math

import pytest
from support import analysis, one_error

import wptreport

FCC = {"kind": "compliance", "at": "10 m", "limit": {"use": "fcc-15.209"}}
TRACE = "Sweep of 1 May\nFrequency [MHz],Level [dBm]\n7.1,-70\n0.137,-60\n7.15,-67\n9,0\n"


def one(frequency, level, **changes):
    return {"a": analysis(FCC, emissions=[{"frequency": frequency, "level": level}], **changes)}


@pytest.mark.parametrize(
    ("frequency", "at", "limit"),
    [
        ("85 kHz", "300 m", 29.0),
        ("85 kHz", "10 m", 88.1),
        ("490 kHz", "30 m", 33.8),
        ("1705 kHz", "30 m", 23.0),
        ("88 MHz", "3 m", 40.0),
        ("5 GHz", "3 m", 54.0),
    ],
)
def test_the_fcc_limit_with_its_distances_and_the_stricter_side_of_an_edge(values, frequency, at, limit):
    assert values(one(frequency, "0 dBµV/m", at=at))["a.margin"] == pytest.approx(limit, abs=0.05)


@pytest.mark.parametrize(
    ("entry", "frequency", "level", "margin"),
    [
        ("erc-70-03", "85 kHz", "0 dBµA/m", 72 - 3 * math.log2(85 / 30)),
        ("erc-70-03", "60 kHz", "0 dBµA/m", 42),
        ("erc-70-03", "6.78 MHz", "51.5 dBµV/m", 42),
        ("icnirp-2020-public-e", "6.78 MHz", "1 V/m", 20 * math.log10(671 / 6.78**0.7)),
        ("japan-exposure-h", "500 kHz", "1 A/m", 20 * math.log10(2.18 / 0.5)),
    ],
)
def test_other_limits_of_the_catalogue(values, entry, frequency, level, margin):
    assert values(one(frequency, level, limit={"use": entry}))["a.margin"] == pytest.approx(margin)


def test_a_level_at_the_limit_complies(values):
    assert values(one("50 MHz", "100 µV/m", at="3 m"))["a.complies"] is True


def test_a_trace_is_corrected_and_judged_band_by_band(write, text):
    keys = {"trace": "t.csv", "antenna_factor": "10 dB/m", "cable_loss": "1 dB", "service": {"use": "amateur"}}
    study = write({"a": FCC | keys | {"sweep": {"cable_loss": ["1 dB", "0 dB"]}}}, {"t.csv": TRACE})
    results = {id: result.value for id, result in wptreport.compute(study).items()}
    limit = 20 * math.log10(30) + 40 * math.log10(3)
    assert (
        results["a.1dB.7mhz.margin"] == results["a.1dB.margin"] == pytest.approx(limit - (-67 + 106.99 + 11), abs=0.01)
    )
    assert (results["a.1dB.frequency"], results["a.1dB.complies"], results["a.1dB.135khz.complies"]) == (
        7.15e6,
        False,
        True,
    )
    assert results["a.0dB.margin"] == pytest.approx(results["a.1dB.margin"] + 1)
    assert "The limit is exceeded in 7–7.2 MHz" in text(study)
    assert "（14 帯域）は判定していない" in text(study, "ja")


def test_a_flat_limit_of_the_users_own(write, text):
    study = write(one("1 MHz", "50 dBµV/m", limit={"level": "30 dBµV/m", "at": "100 m", "slope": "20 dB/decade"}))
    assert wptreport.compute(study)["a.margin"].value == 0
    assert "All frequencies" in text(study)


def test_emissions_outside_the_mask_are_named(write):
    emissions = [{"frequency": frequency, "level": "0 dBµV/m"} for frequency in ("5 kHz", "50 kHz")]
    assert "does not cover 5 kHz" in wptreport.compute(write({"a": FCC | {"emissions": emissions}})).warnings[0]


@pytest.mark.parametrize(
    ("study", "part"),
    [
        (one("1 MHz", "30 dBµV"), "cannot compare readings"),
        (one("1 MHz", "30 dBµV/m", antenna_factor="1 dB/m"), "fields already"),
        (one("1 MHz", "30 dBµV", antenna_factor={"by_frequency": {"2-3 MHz": "1 dB/m"}}), "to cover 1MHz"),
        (one("50 MHz", "30 dBµV/m"), '"limit.slope" at 50MHz'),
        (one("5 kHz", "30 dBµV/m"), "nothing to judge"),
        (one("85 kHz", "1 A/m", limit={"use": "icnirp-2010-public-e"}), "true field"),
        (
            {"a": {"kind": "compliance", "limit": FCC["limit"], "trace": "t.csv", "antenna_factor": "1 dB/m"}},
            'needs "at"',
        ),
        ({"a": FCC | {"trace": "bad.csv"}}, "needs a unit"),
    ],
)
def test_what_cannot_be_judged_is_an_error(write, study, part):
    files = {"t.csv": TRACE, "bad.csv": "frequency,level [dBµV/m]\n5,1\n"}
    assert part in one_error(wptreport.compute, write(study, files)).message


@pytest.mark.parametrize(
    ("limit", "complaint"),
    [
        ({"level": "40 dBµV/m", "slope": "40 dB/decade"}, 'has "slope" but no "at"'),
        ({"use": "fcc-15.209", "at": "10 m"}, "would never be used"),
        ({"level": {"by_frequency": {"9-150 kHz": "23 dBµA/m", "79-90 kHz": "68 dBµA/m"}}}, "would never apply"),
    ],
)
def test_a_part_of_the_limit_that_would_be_ignored_is_an_error(write, limit, complaint):
    assert complaint in one_error(wptreport.load, write(one("85 kHz", "1 dBµA/m", limit=limit))).message


@pytest.mark.parametrize("delimiter", ",;\t")
def test_a_trace_is_read_whatever_parts_its_cells(values, delimiter):
    trace = "frequency [MHz],level [dBµV/m]\n7,40\n".replace(",", delimiter)
    results = values({"a": FCC | {"trace": "t.csv"}}, {"t.csv": trace})
    assert (results["a.frequency"], results["a.level_e"]) == (7e6, 40)


def test_the_conclusion_repeats_what_was_not_judged(write, text):
    emissions = [{"frequency": frequency, "level": "0 dBµA/m"} for frequency in ("85 kHz", "13.56 MHz")]
    report = text(write({"a": FCC | {"limit": {"use": "erc-70-03"}, "emissions": emissions}}))
    assert "does not cover 13.56 MHz" in report[report.rindex("Coexistence conditions") :]
