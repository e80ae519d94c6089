"""The pad functions of one pad shape against film thickness, solved once and then read at next to no cost."""

from functools import lru_cache
from math import ceil, exp

import numpy as np

from sternfit.thrust.reynolds import pad_functions

THINNEST, THICKEST = -8.0, 7.0
"""The curves cover this range of ln(h_min/C_wed): from a film 1/3000 of the wedge depth to one 1100 times it."""
STRETCH = 3.0
USUAL = -2.0
"""The range is solved a stretch at a time, as it is needed. Nearly every bearing runs in the one that starts here."""

_COUNT = round((THICKEST - THINNEST) / STRETCH)
_NODES = (1 + np.cos(np.pi * np.arange(7) / 6)) / 2
_FILMS = [np.exp(THINNEST + STRETCH * (which + _NODES)) for which in range(_COUNT)]
_TO_POWERS = np.linalg.inv(np.vander(_NODES)).T


class Curves:
    """The logarithms of the four functions are so smooth that seven solutions, at Chebyshev nodes, fix a stretch."""

    def __init__(self, share: float, aspect: float) -> None:
        self._shape = share, aspect
        self._stretches: list[list[list[float]]] = [[]] * _COUNT

    def at(self, log_film: float) -> list[float]:
        """F_B*, f_B*, Q1* and Q3* at ln(h_min/C_wed), from `THINNEST` to `THICKEST`."""
        place = (log_film - THINNEST) / STRETCH
        # Neighbours share their end. It goes to the one nearer the usual stretch, which is solved already.
        which = min(ceil(place), _COUNT) - 1 if log_film > USUAL else int(place)
        x = place - which
        return [
            exp((((((a * x + b) * x + c) * x + d) * x + e) * x + f) * x + g)
            for a, b, c, d, e, f, g in self._stretches[which] or self._solve(which)
        ]

    def _solve(self, which: int) -> list[list[float]]:
        self._stretches[which] = (np.log(pad_functions(*self._shape, _FILMS[which])).dot(_TO_POWERS)).tolist()
        return self._stretches[which]


curves = lru_cache(maxsize=256)(Curves)
