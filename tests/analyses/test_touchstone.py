import math
import pickle

import numpy as np
import pytest
from support import ROOT, one_error

import wptreport

PUBLIC = ROOT.parent / "shared" / "public-files" / "touchstone"
Z = np.array([[1 + 30j, 0.2 + 9j], [0.2 + 9j, 2 + 20j]])
KQ = abs(Z[0, 1]) / math.sqrt(2 - 0.04)


def study(file, frequency="1 MHz", **keys):
    return {"a": {"kind": "coupler", "frequency": frequency, "network": {"model": "touchstone", "file": file, **keys}}}


def written(option, matrix, frequencies=(1, 2)):
    numbers = " ".join(f"{x.real:.12g} {x.imag:.12g}" for x in np.asarray(matrix, complex).T.ravel())
    return f"! 測定\n# MHz {option}\n" + "".join(f"{frequency} {numbers}\n" for frequency in frequencies)


def scattering(z):
    return (z - 50 * np.eye(2)) @ np.linalg.inv(z + 50 * np.eye(2))


H = np.array([[np.linalg.det(Z) / 75, Z[0, 1]], [-Z[1, 0], 75]]) / Z[1, 1]
FORMS = {
    "S RI R 50": scattering(Z),
    "Z RI R 75": Z / 75,
    "Y RI R 75": np.linalg.inv(Z) * 75,
    "H RI R 75": H,
    "G RI R 75": np.linalg.inv(H),
}


@pytest.mark.parametrize("option", FORMS)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
def test_every_form_of_version_1_gives_the_same_two_port(values, option, encoding):
    content = written(option, FORMS[option]).replace("\n", "\r\n").encode(encoding)
    results = values(study("p.s2p", "1.5 MHz"), {"p.s2p": content})
    assert (results["a.kq"], results["a.r11"], results["a.x22"]) == pytest.approx((KQ, 1, 20))


def test_any_two_ports_of_a_larger_file(values):
    s = np.zeros((3, 3), complex)
    s[np.ix_([2, 0], [2, 0])] = scattering(Z)
    results = values(study("p.s3p", ports=[3, 1]), {"p.s3p": written("S RI R 50", s)})
    assert (results["a.kq"], results["a.r11"]) == pytest.approx((KQ, 1))


def test_a_one_path_file_needs_symmetry_to_be_assumed(write):
    z = np.array([[1 + 30j, 9j], [9j, 1 + 30j]])
    files = {"p.s2p": written("S RI R 50", scattering(z) * [1, 0])}
    assert "S12 = S22 = 0" in one_error(wptreport.compute, write(study("p.s2p"), files)).message
    results = wptreport.compute(write(study("p.s2p", assume_symmetric=True), files))
    assert results["a.kq"].value == pytest.approx(9)
    assert "assumed to be alike" in results.warnings[0]


@pytest.mark.parametrize(
    ("keys", "content", "complaint"),
    [
        ({"frequency": "3 MHz"}, written("Z RI R 1", Z), "covers 1-2MHz only"),
        ({"ports": [1, 3]}, written("Z RI R 1", Z), "from 1 to 2"),
        ({}, written("Z RI R 1", Z - 1.5 * np.eye(2)), "not passive"),
        ({}, written("Z RI R 1", Z * [[1, 0.1], [1, 1]]), "not reciprocal"),
        ({}, written("Z RI R 1", Z, (1, 2, 1.5)), "do not rise"),
        ({}, "# MHz S RI R 50\n1 0.5 0.1 0.2\n", "cannot be read"),
        ({}, pickle.dumps({"s": 1}), "cannot be read"),
        ({}, "", "no data"),
    ],
)
def test_what_is_no_coupler_is_refused_with_its_reason(write, keys, content, complaint):
    assert complaint in one_error(wptreport.compute, write(study("p.s2p", **keys), {"p.s2p": content})).message


def test_noise_beside_points_that_are_not_passive_is_not_the_best_frequency():
    results = wptreport.compute(ROOT / "studies" / "coupler-touchstone")
    assert results["pair.forward.best_frequency"].value > 14e6  # without its errors, the data rises all the way
    assert "are not passive" in results.warnings[0]


@pytest.fixture
def public(write):
    if not PUBLIC.is_dir():
        pytest.skip("needs the instrument files")
    return lambda name, *rest, **keys: write(study(name, *rest, **keys), {name: (PUBLIC / name).read_bytes()})


@pytest.mark.parametrize("name", ["wpt_coil_pair_6m78.s2p", "derived_coil_z_v2_12_21.ts", "derived_coil_y_v1.s2p"])
def test_the_measured_coil_pair(public, name):
    for ports, load in (([1, 2], 4.423 - 36.47j), ([2, 1], 6.394 - 170.1j)):
        results = {id: result.value for id, result in wptreport.compute(public(name, "7.272 MHz", ports=ports)).items()}
        assert results["a.kq"] == pytest.approx(2.463, abs=0.001)
        assert results["a.max_efficiency"] == pytest.approx(45.33, abs=0.02)
        assert (results["a.load_resistance"], results["a.load_reactance"]) == pytest.approx(
            (load.real, load.imag), rel=5e-4
        )


def test_the_measured_pairs_best_frequency_is_not_its_noise(public, text):
    path = public("wpt_coil_pair_6m78.s2p", "6.782 MHz")
    results = wptreport.compute(path)
    assert results["a.best_frequency"].value == pytest.approx(9.68e6, rel=1e-3)
    assert results["a.best_efficiency"].value == pytest.approx(52.0, abs=0.05)
    assert results["a.nonpassive_points"].value == 76
    assert "nan" not in text(path).lower().replace("resonan", "")
