"""The Reynolds equation on a rectangular pad with a plane wedge and a flat land, at constant viscosity.

Lengths are in pad lengths L, the film H in wedge depths C, and the pressure in η U L / C²:

    ∂/∂x (H³ ∂p/∂x) + H³ ∂²p/∂z² = 6 dH/dx,   p = 0 on the four edges.

Across the width p is a series of waves 4/(nπ) sin(kz) u(x), with n odd and k = nπ L/B. Each u is exact: a hyperbolic
sine on the land and, on a wedge of length l, 6 k l² v(t) with t = k l H and v from `special`. There is no grid.
Throughout, `share` is l_wed/L, `aspect` is B/L and `film` is h_min/C_wed.
"""

from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import leggauss

from sternfit.thrust.special import Array, Solutions, solutions


def _series(whole: int, tail: int) -> tuple[Array, Array]:
    """Orders n and weights that sum 8/(nπ)² f(n) over every odd n.

    The flow's terms fall off slowly, so the series is not cut short. Past the first waves its sum is an integral over
    n, which a Gauss rule in 1/√n takes to infinity; those weights are scaled to what remains of the exact total, 1.
    """
    first = 2.0 * np.arange(whole) + 1
    weights = 8 / (np.pi * first) ** 2
    nodes, gauss = leggauss(tail)
    y = (nodes + 1) / 2
    rest = gauss * y * (1 - weights.sum()) / (gauss * y).sum()
    return np.concatenate([first, 2 * whole / y**2]), np.concatenate([weights, rest])


_SHORT, _LONG = _series(5, 6), _series(8, 14)
"""The long one is for a wedge over three times as wide as it is long, whose pressure falls steeply at the sides."""
_FIELD_ORDERS = 2.0 * np.arange(24) + 1
_FIELD_WEIGHTS = 4 / (np.pi * _FIELD_ORDERS) * np.exp(-16 * (_FIELD_ORDERS / 48) ** 6)
"""The last waves are faded out, which takes the ripple out of a series that is cut short."""


class _Waves(NamedTuple):
    """v = P + a G(t)/G(inlet) + b D(t)/D(kink) on the wedge, for each film (rows) and wave (columns)."""

    t: Array
    at: Solutions
    """Like `t`, for the kink at the wedge's end and then for the inlet."""
    a: Array
    b: Array
    grown: Array
    """G(kink)/G(inlet)."""
    decayed: Array
    """D(inlet)/D(kink)."""


def _waves(share: float, k: Array, film: Array) -> _Waves:
    """Fit each wave to zero pressure at the inlet, and to the land's pressure and slope at the kink."""
    t = np.array([film, film + 1])[:, :, None] * (k * share)
    at = solutions(t)
    fade, land = np.exp(-k * share), np.tanh(k * (1 - share))
    grown, decayed = fade * at.growing[0] / at.growing[1], fade * at.decaying[1] / at.decaying[0]
    of_a, of_b = grown * (1 - land * at.growth[0]), 1 + land * at.decay[0]
    b = (of_a * at.particular[1] - at.particular[0] - land * at.fall[0]) / (of_b - of_a * decayed)
    return _Waves(t, at, -at.particular[1] - b * decayed, b, grown, decayed)


def pad_functions(share: float, aspect: float, film: Array) -> Array:
    """F_B*, f_B*, Q1* and Q3*, as four rows with a column for each `film`.

    >>> pad_functions(0.75, 1.0, np.array([0.5])).round(3).ravel().tolist()
    [0.357, 1.512, 1.038, 0.491]
    """
    orders, weights = _LONG if aspect > 3 * share else _SHORT
    k = orders * (np.pi / aspect)
    t, at, a, b, grown, decayed = _waves(share, k, film)
    rising, falling = np.array([a * grown, a]), np.array([b, b * decayed])
    free, free_slope, cube = rising + falling, rising * at.growth - falling * at.decay, t * t * t

    # The equation is self-adjoint, so the free part of v integrates to t³ (P v′ − v P′).
    integral = cube * (at.particular * free_slope + free * at.fall) - at.remainder
    on_wedge = (integral[1] - integral[0]) @ weights * (6 * share**2)
    on_land = (at.particular[0] + free[0]) @ (weights * np.tanh(k * ((1 - share) / 2))) * (6 * share**2)
    friction = share * np.log1p(1 / film) + (1 - share) / film + on_wedge / (2 * share)

    flux, per_flux, fade = cube * (free_slope - at.fall), weights / (2 * share * k), np.exp(k * (share - 1))
    inlet = 0.5 + flux[1] @ per_flux
    side = inlet - flux[0] @ (per_flux * 2 * fade / (1 + fade * fade))
    return np.array([on_wedge + on_land, friction, 0.5 + inlet / film, side / film])


def pressure(share: float, aspect: float, film: float, along: Array, across: Array) -> Array:
    """The pressure with a row for each place `across` and a column for each `along`, both as shares from 0 to 1."""
    k = _FIELD_ORDERS * (np.pi / aspect)
    t, at, a, b, _grown, _decayed = _waves(share, k, np.array([film]))
    here = (film + 1 - np.minimum(along / share, 1))[:, None] * (k * share)
    there = solutions(here)
    v = (
        there.particular
        + a * np.exp(np.minimum(here - t[1], 0)) * there.growing / at.growing[1]
        + b * np.exp(np.minimum(t[0] - here, 0)) * there.decaying / at.decaying[0]
    )
    if share < 1:
        past = np.maximum(along - share, 0)[:, None]
        v *= np.exp(-k * past) * np.expm1(-2 * k * (1 - share - past)) / np.expm1(-2 * k * (1 - share))
    waves = np.sin(np.pi * across[:, None] * _FIELD_ORDERS) * (_FIELD_WEIGHTS * 6 * share**2 * k)
    return np.asarray(np.maximum(waves @ v.T, 0), dtype=np.float64)


def peak_pressure(share: float, aspect: float, film: float) -> float:
    """The highest pressure. It lies on the wedge's centre line, and the nearer the kink the thinner the film."""
    heights = film * (1 + 1 / film) ** np.linspace(0, 1, 33)
    line = pressure(share, aspect, film, share * (film + 1 - heights), np.array([0.5]))[0]
    top = min(max(int(line.argmax()), 1), line.size - 2)
    before, middle, after = line[top - 1 : top + 2]
    return float(middle + (after - before) ** 2 / (8 * (2 * middle - before - after)))
