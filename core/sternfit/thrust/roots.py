"""Roots in a bracket, with a bound on the steps."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import exp, log

_MOST_STEPS = 80


def root(
    function: Callable[[float], float], first: tuple[float, float], second: tuple[float, float], tolerance: float
) -> float:
    """Where `function` changes sign between two points (x, value), on the side where it is not negative.

    Chandrupatla's method: inverse quadratic steps where they are safe, else bisection, so a jump is found too.

    >>> round(root(lambda x: 2 - x * x, (0, 2), (2, -2), 1e-9), 6)
    1.414214
    """
    (a, at_a), (b, at_b) = first, second
    share = min(max(at_a / (at_a - at_b), 0.1), 0.9)
    for _step in range(_MOST_STEPS):
        x = a + share * (b - a)
        at_x = function(x)
        if (at_x < 0) == (at_a < 0):
            c, at_c = a, at_a
        else:
            c, at_c, b, at_b = b, at_b, a, at_a
        a, at_a = x, at_x
        least = tolerance / abs(b - a)
        if least > 0.5 or at_a == 0:
            break
        place, rise = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
        share = 0.5
        if rise * rise < place and (1 - rise) ** 2 < 1 - place:
            share = at_a / (at_b - at_c) * (at_c / (at_b - at_a) - (c - a) / (b - a) * at_b / (at_c - at_a))
            share = least if share < least else 1 - least if share > 1 - least else share
    return b if at_a < 0 else a


def spans(margin: Callable[[float], float], points: Sequence[float], precision: float) -> list[tuple[float, float]]:
    """The stretches over which `margin` is not negative, as far as the rising, positive `points` can tell.

    >>> [(round(low, 3), high) for low, high in spans(lambda x: x - 1.5, [1, 2, 3], 1e-6)]
    [(1.5, 3)]
    """

    def by_log(log_x: float) -> float:
        return margin(exp(log_x))

    samples = [(log(x), margin(x)) for x in points]
    edges = [points[0]] if samples[0][1] >= 0 else []
    edges += [exp(root(by_log, a, b, precision)) for a, b in pairwise(samples) if (a[1] < 0) != (b[1] < 0)]
    edges += [points[-1]] if samples[-1][1] >= 0 else []
    return list(zip(edges[::2], edges[1::2], strict=True))
