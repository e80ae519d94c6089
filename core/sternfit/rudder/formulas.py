"""The arithmetic of a sleeve, as pure functions. Lengths in mm, all diametral; forces in N; pressures in MPa."""

import math
from typing import NamedTuple

REFERENCE_TEMPERATURE = 20.0
"""Sizes are worked out at this temperature, in °C."""
DRY_ICE_SHARE = 97 / 217
"""From 20 °C, dry ice (−77 °C) cools by this share of what liquid nitrogen (−197 °C) does."""


class Span(NamedTuple):
    """The smallest and the largest of something."""

    low: float
    high: float

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def scaled(self, factor: float) -> "Span":
        return Span(self.low * factor, self.high * factor)


class Linear(NamedTuple):
    """A rule of the form rate × diameter + adder."""

    rate: float
    adder: float = 0.0

    def at(self, diameter: float) -> float:
        return self.rate * diameter + self.adder


CLASS_LINE = Linear(0.002, 1.0)
CLASS_FLOOR = 1.5


def class_clearance(shaft: float) -> float:
    """0.002 d + 1.0 mm, and at least 1.5 mm. Lloyd's Register, as the DuraBlue manual quotes it.

    >>> class_clearance(150), class_clearance(400)
    (1.5, 1.8)
    """
    return max(CLASS_LINE.at(shaft), CLASS_FLOOR)


def mean_line(maker: Linear) -> Linear:
    """Halfway between a maker's line and the class line without its floor.

    >>> mean_line(Linear(0.002, 0.1))
    Linear(rate=0.002, adder=0.55)
    """
    return Linear((maker.rate + CLASS_LINE.rate) / 2, (maker.adder + CLASS_LINE.adder) / 2)


def centred(middle: float, tolerance: float) -> Span:
    return Span(middle - tolerance / 2, middle + tolerance / 2)


def bonded_outside(housing: Span, gap: Span, tolerance: float) -> float:
    """The outside diameter that centres the glue gap, but never lets it close under its least.

    >>> round(bonded_outside(Span(230, 230.1), Span(0.381, 0.635), 0.0762), 3)
    229.542
    """
    return min(housing.middle - gap.middle, housing.low - gap.low - tolerance / 2)


def interference_range(od: Span, housing: Span) -> Span:
    """From the least grip, OD min − H max, to the greatest, OD max − H min."""
    return Span(od.low - housing.high, od.high - housing.low)


def closure_range(od: Span, housing: Span, ratio: float) -> Span:
    """How far the bore closes on fitting: ratio × the interference, where there is any."""
    least, most = interference_range(od, housing)
    return Span(ratio * max(least, 0), ratio * max(most, 0))


def fitted_clearance(bore: Span, closure: Span, shaft: Span) -> Span:
    """From ID min − largest closure − d max, to ID max − least closure − d min."""
    return Span(bore.low - closure.high - shaft.high, bore.high - closure.low - shaft.low)


def growth(expansion: float, temperature: float) -> float:
    """A size at `temperature` over that size at 20 °C, 1 + α ΔT, with α in 1e-6/K.

    >>> growth(43, 30)
    1.00043
    """
    return 1 + expansion * 1e-6 * (temperature - REFERENCE_TEMPERATURE)


def press_force(
    interference: float, od: float, bore: float, length: float, modulus: float, poisson: float, friction: float
) -> float:
    """F = µ p π OD L, where p = E (i/OD) / [(OD² + ID²)/(OD² − ID²) − ν]: Lamé's ring in a rigid housing."""
    pressure = modulus * (interference / od) / ((od**2 + bore**2) / (od**2 - bore**2) - poisson)
    return friction * pressure * math.pi * od * length


def ring_area(outer: float, inner: float) -> float:
    """π/4 (D² − d²), in mm²."""
    return math.pi / 4 * (outer - inner) * (outer + inner)


def friction_torque(friction: float, load: float, outer: float, inner: float) -> float:
    """(2/3) µ F (Ro³ − Ri³)/(Ro² − Ri²) in N·m, for a washer under even pressure; `outer` and `inner` are diameters.

    >>> round(friction_torque(0.1, 30_000, 200, 0), 6)
    200.0
    """
    big, small = outer / 2, inner / 2
    return 2 / 3 * friction * load * (big**2 + big * small + small**2) / (big + small) / 1000
