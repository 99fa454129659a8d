"""The results of `separation`, in the order in which the method explains them."""

from wptreport.analyses.levels import level_outputs
from wptreport.analyses.sheet import Output
from wptreport.basics.units import NUMBER, VERDICT, unit

OUTPUTS = {
    "frequency": Output(unit("Hz"), "f"),
    "harmonic": Output(NUMBER, "p"),
    **level_outputs("emission", "m"),
    "reference_distance": Output(unit("m"), "r_0"),
    **level_outputs("level", "0"),
    "aggregation": Output(unit("dB"), "G"),
    "loss": Output(unit("dB"), "L"),
    "mitigation": Output(unit("dB"), "A"),
    **level_outputs("net", "n"),
    "wavenumber": Output(unit("1/m"), "k"),
    "incidence": Output(unit("deg"), "beta"),
    "moment": Output(unit("A·m²"), "m", noted=True),
    "coil_current": Output(unit("A"), "I_c", noted=True),
    "radiated_power": Output(unit("dBkW"), "P_k"),
    "ground_asymptote": Output(unit("dBµV/m"), "E_40"),
    "field_per_current": Output(NUMBER, "K"),
    "test_field": Output(unit("mA/m"), "H_t"),
    "current_limit": Output(unit("A"), "I_lim"),
    "thermal_noise": Output(unit("dBm"), "P_t", noted=True),
    "receiver_noise": Output(unit("dBm"), "P_n", noted=True),
    "background_figure": Output(unit("dB"), "F_am"),
    **level_outputs("limit", "lim"),
    "loop_current": Output(unit("dBµA"), "I_eq", noted=True),
    **level_outputs("field", "p", headline=True),
    "distance_correction": Output(unit("dB"), "C"),
    "reduction": Output(unit("dB"), "R", headline=True),
    "distance": Output(unit("m"), "d_int", headline=True, against="available"),
    "horizontal_distance": Output(unit("m"), "d_h", headline=True),
    "vertical_distance": Output(unit("m"), "d_v", headline=True),
    **level_outputs("received", "acc"),
    "margin_frequency": Output(unit("Hz"), "f_M"),
    "shortfall": Output(unit("dB"), "D"),
    "margin": Output(unit("dB"), "M", headline=True),
    "improvement": Output(unit("dB"), "A_req"),
    "coexists": Output(VERDICT, headline=True),
}
