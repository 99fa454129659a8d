"""The keys and the computation of `kind: link`."""

import numpy as np
from pydantic import Field

from wptreport.analyses.sheet import Output, Sheet
from wptreport.analyses.wave_steps import add_wavelength
from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.physics import friis
from wptreport.physics.waves import ETA_0
from wptreport.study.measures import AntennaGain, Frequency, Length, Loss, Power
from wptreport.study.validation import Model

OUTPUTS = {
    "wavelength": Output(unit("m"), "lambda_0"),
    "path_loss": Output(unit("dB"), "L_f", headline=True),
    "loss": Output(unit("dB"), "L"),
    "gain": Output(unit("dB"), "G"),
    "efficiency": Output(unit("%"), "eta", headline=True),
    "received_power": Output(unit("dBm"), "P_R", headline=True),
    "field": Output(unit("dBµV/m"), "E"),
    "size": Output(unit("m"), "D"),
    "far_field_distance": Output(unit("m"), "d_F", headline=True),
}


class Antenna(Model):
    gain: AntennaGain
    """Its gain towards the other."""
    size: Length | None = None
    """Its largest dimension. It is at least the aperture that this gain needs."""


class Transmitter(Antenna):
    power: Power | None = None
    """The power into the antenna."""


class RadioLink(Model):
    frequency: Frequency
    """The frequency of the transfer."""
    distance: Length
    """Between the two antennas."""
    transmitter: Transmitter
    """The transmitting antenna."""
    receiver: Antenna
    """The receiving antenna."""
    losses: dict[str, Loss] = Field(default_factory=dict)
    """Other losses, under names of your choice."""


def compute(study: RadioLink, sheet: Sheet) -> None:
    sheet.take("f", study.frequency, "Hz")
    wavelength = add_wavelength(sheet)
    distance = sheet.take("d", study.distance, "m")
    spread = sheet.step("path_loss", "friis", "L_f = 20*log10(4*pi*d/lambda_0)", friis.path_loss(distance, wavelength))
    antennas = {"G_T": study.transmitter, "G_R": study.receiver}
    gain = sum(sheet.take(symbol, antenna.gain, "dBi") for symbol, antenna in antennas.items()) - spread
    if np.any(gain > 0):
        raise InvalidError("has antennas so close that Friis's formula gives over 100 %; study them as a coupler")
    if study.losses:
        gain = gain - sheet.find(
            "loss", "loss", sum(sheet.written(line).value for line in study.losses.values()), study.losses.values()
        )
    sheet.step("gain", "friis", "G = G_T + G_R - L_f" + " - L" * bool(study.losses), gain)
    sheet.step("efficiency", "friis", "eta = 100*10**(G/10)", 100 * 10 ** (gain / 10))
    if study.transmitter.power:
        sheet.step("received_power", "friis", "P_R = P_T + G", sheet.take("P_T", study.transmitter.power, "dBm") + gain)
        field = sheet.number("P_T") + sheet.number("G_T") + 90 + 10 * np.log10(ETA_0 / (4 * np.pi * distance**2))
        sheet.step("field", "field", "E = P_T + G_T + 90 + 10*log10(eta_0/(4*pi*d**2))", field)
    sizes = [
        np.maximum(
            sheet.written(antenna.size).to("m").value if antenna.size else 0,
            friis.least_size(sheet.number(symbol), wavelength),
        )
        for symbol, antenna in antennas.items()
    ]
    size = sheet.find(
        "size",
        "size",
        np.maximum(sizes[0], sizes[1]),
        [g for a in antennas.values() for g in (a.size, a.gain) if g],
        ["lambda_0"],
    )
    far = friis.far_field_distance(size, wavelength)
    sheet.step("far_field_distance", "far_field", "d_F = max(2*D**2/lambda_0, 5*lambda_0/pi)", far)
    sheet.caution("near_field", distance < far, distance=Quantity(far, unit("m")))
