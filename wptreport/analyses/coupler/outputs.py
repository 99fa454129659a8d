"""The results of `coupler`, in the order in which the method explains them."""

from wptreport.analyses.sheet import Output
from wptreport.basics.units import NUMBER, unit

SIDES = {"primary": "1", "secondary": "2"}


def _both(name: str, symbol: str, own: str, *, noted: bool = False) -> dict[str, Output]:
    return {f"{side}_{name}": Output(unit(own), symbol.format(n), noted=noted) for side, n in SIDES.items()}


def _matrix(letters: str, own: str) -> dict[str, Output]:
    return {f"{x.lower()}{n}": Output(unit(own), f"{x}_{n}") for n in ("11", "12", "22") for x in letters}


CONSTANTS = {
    **_both("inductance", "L_{}", "H"),
    "mutual_inductance": Output(unit("H"), "M"),
    **_both("ohmic_resistance", "R_w{}", "Ω"),
    **_both("radiation_resistance", "R_r{}", "Ω"),
    **_both("resistance", "R_{}", "Ω"),
    "plate_capacitance": Output(unit("F"), "C_M"),
    "plate_conductance": Output(unit("S"), "G_M"),
    **_matrix("RX", "Ω"),
    **_matrix("GB", "S"),
    "k": Output(NUMBER, "k", noted=True),
    "q1": Output(NUMBER, "Q_1", noted=True),
    "q2": Output(NUMBER, "Q_2", noted=True),
}
OPERATION = {
    **_both("capacitance", "C_c{}", "F", noted=True),
    **_both("compensating_inductance", "L_c{}", "H", noted=True),
    "load": Output(unit("Ω"), "R_L"),
    "input_resistance": Output(unit("Ω"), "R_in"),
    "input_reactance": Output(unit("Ω"), "X_in"),
    "source_voltage": Output(unit("V"), "V_s"),
    "source_current": Output(unit("A"), "I_s"),
    **_both("current", "I_{}", "A", noted=True),
    **_both("phase", "phi_{}", "deg"),
    **_both("voltage", "V_{}", "V"),
    **_both("element_voltage", "V_c{}", "V"),
    "load_voltage": Output(unit("V"), "V_L"),
    "load_current": Output(unit("A"), "I_L"),
    "input_power": Output(unit("W"), "P_in"),
    "output_power": Output(unit("W"), "P_out"),
    "coupler_loss": Output(unit("W")),
    **_both("loss", "", "W"),
    "compensation_loss": Output(unit("W")),
    "source_loss": Output(unit("W")),
}
OUTPUTS = {
    "angular_frequency": Output(unit("rad/s"), "omega"),
    **CONSTANTS,
    "kq": Output(NUMBER, "kQ", headline=True),
    "rho": Output(NUMBER, "rho"),
    "max_efficiency": Output(unit("%"), "eta_max", headline=True),
    "load_conductance": Output(unit("S"), "G_opt"),
    "load_susceptance": Output(unit("S"), "B_opt"),
    "load_resistance": Output(unit("Ω"), "R_opt", headline=True),
    "load_reactance": Output(unit("Ω"), "X_opt", headline=True),
    "nonpassive_points": Output(NUMBER),
    "best_frequency": Output(unit("Hz")),
    "best_efficiency": Output(unit("%")),
    **OPERATION,
    "efficiency": Output(unit("%"), "eta", headline=True),
}
