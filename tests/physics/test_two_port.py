import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from wptreport.physics import circuit, two_port

resistances, reactances = st.floats(0.05, 50), st.floats(-300, 300)
nonzero = st.floats(1, 300) | st.floats(-300, -1)
elements = st.builds(circuit.Element, st.booleans(), nonzero, st.floats(20, 2000))


def efficiency(z, load):
    return abs(two_port.current_ratio(z, load)) ** 2 * load.real / two_port.input_impedance(z, load).real


@st.composite
def couplers(draw):
    r1, r2 = draw(resistances), draw(resistances)
    mutual = draw(st.floats(-0.95, 0.95)) * np.sqrt(r1 * r2) + 1j * draw(nonzero)
    return two_port.matrix(r1 + 1j * draw(reactances), mutual, r2 + 1j * draw(reactances))


@given(couplers())
def test_kq_is_the_same_from_z_and_from_y(z):
    y = np.linalg.inv(z)
    assert two_port.kq(y) == pytest.approx(two_port.kq(z), rel=1e-6)
    assert 1 / two_port.best_load(y) == pytest.approx(two_port.best_load(z), rel=1e-6)


@given(couplers(), reactances, reactances, nonzero, nonzero)
def test_lossless_matching_leaves_kq_as_it_is(z, x1, x2, shunt1, shunt2):
    matched = np.linalg.inv(np.linalg.inv(z + np.diag([1j * x1, 1j * x2])) + np.diag([1j / shunt1, 1j / shunt2]))
    assert two_port.kq(matched) == pytest.approx(two_port.kq(z), rel=1e-6)


@given(couplers(), st.floats(0.01, 100), reactances)
def test_no_load_beats_the_best(z, factor, reactance):
    best, most = two_port.best_load(z), two_port.max_efficiency(two_port.kq(z))
    assert efficiency(z, best) == pytest.approx(most)
    assert efficiency(z, best.real * factor + 1j * (best.imag + reactance)) <= most * (1 + 1e-9) < 1


@given(couplers(), elements, elements, resistances, st.floats(0.5, 2))
def test_power_in_is_power_out_plus_the_losses(z, first, second, load, detuning):
    state = circuit.solve(z, first, second, load, detuning)
    currents = np.array(state.port_currents)
    assert z @ currents == pytest.approx(np.array(state.port_voltages))
    in_the_coupler = (currents.conj() @ z.real @ currents).real
    assert state.input_impedance.real == pytest.approx(state.output_power + in_the_coupler + state.element_loss)
    assert state.element_loss > 0


@given(couplers(), elements, st.floats(0.1, 10))
def test_no_resistance_beats_the_best_behind_any_element(z, second, factor):
    best = circuit.best_resistance(z, second)
    at_best, other = (circuit.solve(z, circuit.Element(), second, load).efficiency for load in (best, best * factor))
    assert other <= at_best * (1 + 1e-9)
