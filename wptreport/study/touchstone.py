"""A Touchstone file, read by scikit-rf."""

import io
import re
import warnings
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wptreport.basics.errors import InvalidError
from wptreport.study.tree import Scalar, path_of
from wptreport.study.validation import Checker

Complexes = NDArray[np.complex128]

# Version 1 divides each impedance by R and multiplies each admittance by it. This is the power of R that undoes it.
_NORMALISED = {"y": -1, "h": [[1, 0], [0, -1]], "g": [[-1, 0], [0, 1]]}


@dataclass(frozen=True, eq=False)
class Touchstone:
    file: str
    frequency: NDArray[np.float64]  # in hertz, rising, without direct current
    s: Complexes  # by frequency, row and column
    reference: Complexes  # by frequency and port
    definition: str  # of the waves, which matters where a reference is complex

    def impedance(self, ports: tuple[int, int], *, symmetric: bool) -> Complexes:
        """Between two ports, counted from 0, with each other port ended in its reference impedance."""
        from skrf.network import s2z

        s = self.s[:, ports][:, :, ports]
        measured = [column for column in (0, 1) if s[:, :, column].any()]
        if symmetric and len(measured) != 1:
            raise InvalidError(
                f'has "assume_symmetric", but {self.file} is no one-path measurement; leave that key out'
            )
        if len(measured) == 1:
            a, b = (ports[at] + 1 for at in (measured[0], 1 - measured[0]))
            if not symmetric:
                raise InvalidError(
                    f"has S{a}{b} = S{b}{b} = 0 throughout {self.file}, as a one-path analyzer writes what it did not "
                    'measure; measure in reverse too, or set "assume_symmetric: true" if the two sides are alike'
                )
            s = s + s[:, ::-1, ::-1]
        with np.errstate(all="ignore"):
            return np.asarray(s2z(s, self.reference[:, ports], self.definition))


def read_touchstone(name: Scalar, checker: Checker) -> Touchstone:
    assert checker.project
    return _parse(path_of(name).name, checker.project.read_bytes(path_of(name), name.where))


@lru_cache(maxsize=8)
def _parse(name: str, content: bytes) -> Touchstone:
    # Not `skrf.Network`, which would first try to unpickle the file.
    from skrf import network
    from skrf.io.touchstone import Touchstone as Parser

    # All but the comments is ASCII, so the comments' encoding does not matter.
    utf16 = content.startswith((b"\xff\xfe", b"\xfe\xff"))
    text = (
        content.decode("utf-16", "replace")
        if utf16
        else content.removeprefix(b"\xef\xbb\xbf").decode("ascii", "replace")
    )
    stream = io.StringIO(_with_plain_order(text.rstrip("\x1a\0")), newline=None)
    stream.name = name
    try:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("error", UserWarning)
            data = Parser(stream)
    except Exception as error:  # the parser has no error of its own
        cause = re.sub(r"[^ -~]", "?", str(error))[:100]
        raise InvalidError(f'names "{name}", which cannot be read as a Touchstone file: {cause}') from error
    frequency, s, reference = data.f, data.s, np.asarray(data.z0, dtype=complex)
    fault = _fault(data)
    if fault:
        raise InvalidError(f'names "{name}", which {fault}')
    if data.version == "1.0" and data.parameter in _NORMALISED:
        # scikit-rf scales all of these as impedances, so they are converted anew from the file's own numbers.
        written = data.s_flat.reshape(s.shape).transpose((0, 2, 1) if data.rank == 2 else (0, 1, 2))
        s = getattr(network, f"{data.parameter}2s")(
            written * reference[:, :, None] ** np.array(_NORMALISED[data.parameter]), reference
        )
    kept = frequency > 0
    return Touchstone(name, frequency[kept], s[kept], reference[kept], data.s_def or "power")


def _with_plain_order(text: str) -> str:
    """Half a matrix has no order to speak of, and scikit-rf loses it under the order 21_12."""
    if not re.search(r"(?im)^\s*\[matrix format\]\s*(upper|lower)", text):
        return text
    return re.sub(r"(?i)(\[two-port data order\]\s*)21_12", r"\g<1>12_21", text)


def _fault(data: Any) -> str:
    if not np.any(data.f > 0):
        return "has no data above 0 Hz"
    if data.rank < 2:
        return "has one port only, and a coupler needs two"
    if np.any(data.port_modes != "S"):
        return "has mixed-mode parameters; save it with single-ended ports"
    if np.any(np.diff(data.f) <= 0) or (data.noise is not None and data.noise.shape[1] != 5):
        return "has frequencies that do not rise from row to row"
    if not np.isfinite(data.s).all():
        return "has a value that is not a number"
    if np.shape(data.z0) != data.s.shape[:2] or not np.all(np.real(data.z0) > 0):
        return "lacks a positive reference impedance for some port or frequency"
    return ""
