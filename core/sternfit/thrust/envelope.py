"""Where a bearing is safe to run: the loads and speeds at which film, specific load and temperature all hold.

The load at standstill, the oil and the cooling stay those of the main duty, so any point can be typed in and checked.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sternfit.progress import steps
from sternfit.thrust.case import Case
from sternfit.thrust.heat import Known
from sternfit.thrust.limits import SLOWEST, SPEED_EDGES
from sternfit.thrust.pads import Pads
from sternfit.thrust.roots import spans
from sternfit.thrust.running import Balance, Duty

Span = tuple[float, float]
_BESIDE = (1 - 1e-6, 1 + 1e-6)
_LIGHTEST = 1e-4
"""The scan of loads starts at this share of the load that the material allows."""


class Column(NamedTuple):
    """The envelope at one speed."""

    film: Span | None
    """The loads that leave film enough. Equation 2 asks more of a light load, so there may be a least one."""
    cool: Span | None
    """The loads that keep the temperature."""
    safe: Span | None


class Envelope:
    def __init__(self, case: Case, pads: Pads) -> None:
        self._case, self._pads, self._duty = case, pads, case.duties[0]
        self.heaviest = case.rules.specific_load.exceptional * pads.area
        """The load at the limit of specific load."""

    def columns(self, speeds: Sequence[float]) -> list[Column]:
        """The map, to a tenth of a per cent. Its borders are followed a little past `heaviest`."""
        return [self._column(speed, 1.25 * self.heaviest, 1e-3) for speed in steps(speeds)]

    def highest_load(self) -> float | None:
        """At the main duty's speed."""
        safe = self._column(self._duty.speed, self.heaviest, 1e-7).safe
        return safe[1] if safe else None

    def lowest_speed(self) -> float | None:
        """At the main duty's load. Of several safe stretches of speed, the one nearest the duty counts."""
        load, speed = self._duty.load, self._duty.speed
        if load > self.heaviest * (1 + 1e-9):
            return None
        speeds = [speed * 2.0**step for step in range(-14, 6)]
        if self._case.rules.film_rule == "table":
            speeds += [
                edge * side / self._pads.sliding_speed(1) for edge in (SLOWEST, *SPEED_EDGES) for side in _BESIDE
            ]
        speeds.sort()
        filmed = spans(lambda each: self._film(load, each), speeds, 1e-7)
        cool = [span for span in filmed if span[0] > speeds[0] and self._coolness(load, span[0], 1e-9) >= 0]
        return min(cool, key=lambda span: _distance(span, speed))[0] if cool else None

    def _column(self, speed: float, top: float, precision: float) -> Column:
        rules, duty = self._case.rules, self._duty
        lightest = min(_LIGHTEST * self.heaviest, duty.load)
        loads = [top / 3**step for step in range(8)] + [lightest, duty.load]
        if rules.film_rule == "table":
            loads += [rules.standstill_load * times * side for times in (1, 4) for side in _BESIDE]
        loads = sorted({load for load in loads if lightest <= load <= top})
        filmed = spans(lambda load: self._film(load, speed), loads, precision)
        ends = (lightest, min(duty.load, top), top)
        cool = spans(lambda load: self._coolness(load, speed, precision / 10), ends, precision)
        both = ((max(a[0], b[0]), min(a[1], b[1], self.heaviest)) for a in filmed for b in cool)
        safe = [(low, high) for low, high in both if low <= high]
        film, kept, held = (
            min(each, key=lambda span: _distance(span, duty.load), default=None) for each in (filmed, cool, safe)
        )
        return Column(film, kept, held)

    def _film(self, load: float, speed: float) -> float:
        """Positive where the film meets its limit."""
        pads, rules = self._pads, self._case.rules
        limit = rules.least_film(pads.mean, rules.films(pads.mean, pads.sliding_speed(speed), load)[0])
        return Balance(pads, self._case.oil, Duty(load, speed, self._duty.cooling)).reserve(limit)

    def _coolness(self, load: float, speed: float, tolerance: float) -> float:
        """Positive where the temperature meets its limit."""
        cooling, rules = self._duty.cooling, self._case.rules
        if isinstance(cooling, Known):
            return rules.temperature(0).exceptional - cooling.temperature + 1e-8
        state, _trouble = Balance(self._pads, self._case.oil, Duty(load, speed, cooling)).nearest(tolerance)
        allowed = rules.temperature(state.supply).exceptional - cooling.temperature
        return math.log(allowed / max(state.temperature - cooling.temperature, 1e-9)) if allowed > 0 else -1.0


def _distance(span: Span, value: float) -> float:
    return max(span[0] / value, value / span[1])
