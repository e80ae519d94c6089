"""The pad functions of one pad shape against film thickness, solved once and then read at next to no cost."""

from functools import lru_cache
from math import exp

import numpy as np

from sternfit.thrust.reynolds import pad_functions

THINNEST, THICKEST = -8.0, 7.0
"""The curves cover this range of ln(h_min/C_wed): from a film 1/3000 of the wedge depth to one 1100 times it."""
USUAL = (-3.0, 2.0)
"""The middle one of three equal stretches. Nearly every bearing runs in it, so the others are seldom solved."""

_HALF = (USUAL[1] - USUAL[0]) / 2
_MIDDLES = (USUAL[0] - _HALF, USUAL[0] + _HALF, USUAL[1] + _HALF)
_NODES = np.cos(np.pi * np.arange(10) / 9)
_FILMS = [np.exp(middle + _HALF * _NODES) for middle in _MIDDLES]
_TO_POWERS = np.linalg.inv(np.vander(_NODES)).T


class Curves:
    """The logarithms of the four functions are so smooth that ten solutions, at Chebyshev nodes, fix a stretch."""

    def __init__(self, share: float, aspect: float) -> None:
        self._shape = share, aspect
        self._stretches: list[list[list[float]]] = [[], [], []]

    def at(self, log_film: float) -> list[float]:
        """F_B*, f_B*, Q1* and Q3* at ln(h_min/C_wed), from `THINNEST` to `THICKEST`."""
        which = 0 if log_film < USUAL[0] else 2 if log_film > USUAL[1] else 1
        x = (log_film - _MIDDLES[which]) / _HALF
        return [
            exp(((((((((a * x + b) * x + c) * x + d) * x + e) * x + f) * x + g) * x + h) * x + i) * x + j)
            for a, b, c, d, e, f, g, h, i, j in self._stretches[which] or self._solve(which)
        ]

    def _solve(self, which: int) -> list[list[float]]:
        self._stretches[which] = (np.log(pad_functions(*self._shape, _FILMS[which])) @ _TO_POWERS).tolist()
        return self._stretches[which]


curves = lru_cache(maxsize=256)(Curves)
