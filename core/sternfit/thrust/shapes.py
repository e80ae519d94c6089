"""The film solution as one smooth function of the pad's shape, for every shape that a workshop is likely to meet.

The pad functions depend on no size, load or oil. So the Reynolds equation is solved once, at first use, on a Chebyshev
net of wedge shares and widths, and any shape between them is read to about 0.005 %.
"""

from collections.abc import Callable
from math import acos, log

import numpy as np
from numpy.polynomial.chebyshev import chebpts1, chebvander

from sternfit.thrust.special import Array

LEAST_SHARE, WIDEST = 0.4, 5.0
"""The net covers l_wed/L from `LEAST_SHARE` to 1, and B/L from 1/`WIDEST` to `WIDEST`."""
_COUNT = 12
_PAST_ONE = 1.03
"""The functions change fastest as the land vanishes, so shares are spaced by ln(share/(1.03 − share))."""
_LOW, _HIGH = (log(share / (_PAST_ONE - share)) for share in (LEAST_SHARE, 1))
_DEGREES = np.arange(_COUNT, dtype=np.float64)


def covers(share: float, aspect: float) -> bool:
    return share >= LEAST_SHARE and 1 / WIDEST < aspect < WIDEST


class ShapeFit:
    """A Chebyshev series through the values that `solve(share, aspect)` gives on the net."""

    def __init__(self, solve: Callable[[float, float], Array]) -> None:
        nodes = chebpts1(_COUNT)
        shares = _PAST_ONE / (1 + np.exp(-_LOW - (_HIGH - _LOW) * (nodes + 1) / 2))
        solved = np.array([[solve(share, aspect) for aspect in WIDEST**nodes] for share in shares])
        inverse = np.linalg.inv(chebvander(nodes, _COUNT - 1))
        self._shape = solved.shape[2:]
        self._terms: Array = np.einsum("ai,bj,ij...->ab...", inverse, inverse, solved).reshape(_COUNT, -1)

    def at(self, share: float, aspect: float) -> Array:
        """What `solve` would give for a shape that the net `covers`."""
        place = min(max(2 * (log(share / (_PAST_ONE - share)) - _LOW) / (_HIGH - _LOW) - 1, -1), 1)
        by_aspect = np.cos(_DEGREES * acos(place)).dot(self._terms).reshape(_COUNT, -1)
        found: Array = np.cos(_DEGREES * acos(log(aspect, WIDEST))).dot(by_aspect)
        return found.reshape(self._shape)
