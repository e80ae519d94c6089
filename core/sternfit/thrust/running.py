"""The operating point: the film at which the pads carry the load with oil as hot as their friction makes it.

SI units, with speeds in rpm and temperatures in °C. For any trial film the load fixes the viscosity, and so the
friction and the temperature. The operating point is the film at which the oil has just that viscosity.
"""

from collections.abc import Callable
from enum import Enum, auto
from math import exp, log
from typing import NamedTuple

from sternfit.text import Showable
from sternfit.thrust.curves import STRETCH, THICKEST, THINNEST, USUAL, curves
from sternfit.thrust.heat import Cooling
from sternfit.thrust.oils import Oil
from sternfit.thrust.pads import Pads
from sternfit.thrust.roots import root

HOTTEST = 250.0
"""No mineral oil lasts above this, so a balance that needs more is no steady state."""


class Duty(NamedTuple):
    load: float
    speed: float
    cooling: Cooling
    name: Showable = ""


class Trouble(Enum):
    """Why there is no steady state."""

    NO_FILM = auto()
    TOO_HOT = auto()
    UNSEATED = auto()


class Running(NamedTuple):
    film: float
    viscosity: float
    power: float
    effective: float
    """The temperature that sets the viscosity."""
    temperature: float
    """The one that is held to the limit."""
    inlet_flow: float
    side_flow: float
    supply: float


class Balance:
    """One bearing at one duty."""

    def __init__(self, pads: Pads, oil: Oil, duty: Duty) -> None:
        speed, area = pads.sliding_speed(duty.speed), pads.area
        self._depth, self._area = pads.depth, area
        self._functions: Callable[[float], list[float]] = curves(pads.share, pads.aspect).at
        self._heat, self._log_viscosity = duty.cooling.balance, oil.log_viscosity
        self._viscosity = duty.load * pads.depth**2 / (speed * pads.length * area)
        self._power = speed * speed * area / pads.depth
        self._flow = pads.width * speed * pads.number

    def reserve(self, film: float) -> float:
        """ln(the oil's viscosity / the viscosity that `film` needs): positive where the true film is thicker."""
        log_film = log(film / self._depth)
        return -1.0 if log_film > THICKEST else self._reserve(max(log_film, THINNEST))

    def nearest(self, tolerance: float = 1e-9) -> tuple[Running, Trouble | None]:
        """The operating point; or, with a `Trouble`, a state that only serves to steer a search."""
        low, high = (USUAL, self._reserve(USUAL)), (USUAL + STRETCH, self._reserve(USUAL + STRETCH))
        while low[1] < 0 and low[0] > THINNEST:
            low, high = (low[0] - STRETCH, self._reserve(low[0] - STRETCH)), low
        while high[1] >= 0 and low[1] >= 0 and high[0] < THICKEST:
            low, high = high, (high[0] + STRETCH, self._reserve(high[0] + STRETCH))
        if low[1] < 0:
            log_film, trouble = THINNEST, Trouble.NO_FILM
        elif high[1] >= 0:
            log_film, trouble = THICKEST, Trouble.UNSEATED
        else:
            log_film, trouble = root(self._reserve, low, high, tolerance), None
        state = Running(*self._state(log_film))
        return state, Trouble.TOO_HOT if trouble is None and state.temperature > HOTTEST else trouble

    def _state(self, log_film: float) -> tuple[float, float, float, float, float, float, float, float]:
        load, friction, inlet, side = self._functions(log_film)
        film, viscosity = self._depth * exp(log_film), self._viscosity / load
        power, flow = friction * viscosity * self._power, self._flow * film
        effective, temperature, supply = self._heat(self._area, power, inlet * flow, side * flow)
        return film, viscosity, power, effective, temperature, inlet * flow, side * flow, supply

    def _reserve(self, log_film: float) -> float:
        state = self._state(log_film)
        return self._log_viscosity(state[3]) - log(state[1])


def operating_point(pads: Pads, oil: Oil, duty: Duty) -> Running | Trouble:
    """The steady state, or why there is none."""
    state, trouble = Balance(pads, oil, duty).nearest()
    return trouble or state


def depth_limits(pads: Pads) -> tuple[Pads, Pads]:
    """The pads with their shallowest and their deepest wedge."""
    inner, outer, number, length, depth, tolerance, share = pads
    return (
        Pads(inner, outer, number, length, depth - tolerance, 0, share),
        Pads(inner, outer, number, length, depth + tolerance, 0, share),
    )


def worst_film(pads: Pads, oil: Oil, duty: Duty) -> float | None:
    """The thinnest film over the wedge's tolerance and the oil's grade; None if one of them has no steady state.

    The film has one maximum against depth and grows with viscosity, so the worst case is at a corner.
    """
    films = []
    for made in depth_limits(pads):
        for filled in (oil.thinnest, oil.thickest):
            state = operating_point(made, filled, duty)
            if isinstance(state, Trouble):
                return None
            films.append(state.film)
    return min(films)


def reynolds_number(pads: Pads, oil: Oil, duty: Duty, state: Running) -> float:
    """ρ U h_min/η."""
    return oil.density * pads.sliding_speed(duty.speed) * state.film / state.viscosity


def speed_for_film(pads: Pads, duty: Duty, state: Running, film: float) -> float | None:
    """The speed that gives `film` at the running load and viscosity, where F_B* × speed is constant."""
    log_film = log(film / pads.depth)
    if not THINNEST <= log_film <= THICKEST:
        return None
    at = curves(pads.share, pads.aspect).at
    return duty.speed * at(log(state.film / pads.depth))[0] / at(log_film)[0]


def stiffness(pads: Pads, duty: Duty, state: Running) -> float:
    """−dF/dh_min of the film alone, at the running speed and viscosity, in N/m."""
    at, here = curves(pads.share, pads.aspect).at, log(state.film / pads.depth)
    low, high = max(here - 0.02, THINNEST), min(here + 0.02, THICKEST)
    return duty.load / state.film * log(at(low)[0] / at(high)[0]) / (high - low)
