"""What a design aims at, as numbers that a search can follow. Each stands for a check of the sheet."""

from math import inf, log
from typing import NamedTuple

from sternfit.thrust.case import Case
from sternfit.thrust.heat import Known
from sternfit.thrust.limits import LIFT_POSSIBLE, SCOPE
from sternfit.thrust.pads import Pads
from sternfit.thrust.running import Balance, depth_limits, reynolds_number

ADVISORY = frozenset(
    {"film-table", "worst-film", "usual-load", "usual-temperature", "start-up", "oil-supply", "laminar", "scope"}
)
"""Missing one of these only warns. The others fail, and are the ones that get the design's margin."""
_AIMS = ("film", "specific-load", "temperature", *sorted(ADVISORY))
_TOLERANCE = 1e-4
_SAFE = 1e-3
"""Kept in hand on whatever is solved for, so that the search's looser tolerance never tips a check."""


class Merit(NamedTuple):
    spare: dict[str, float]
    """For each aim, the logarithm of the ratio by which the worst duty meets it: negative where it is missed."""
    film: float
    power: float
    """The film and the friction of the main duty."""


def assess(case: Case, pads: Pads) -> Merit:
    """How well `pads` would do. A temperature that no size can mend is left to the sheet."""
    rules, oil, area, aspect = case.rules, case.oil, pads.area, pads.aspect
    spare = dict.fromkeys(_AIMS, inf)

    def note(aim: str, value: float) -> None:
        if value < spare[aim]:
            spare[aim] = value

    note("scope", min(log(aspect / SCOPE[0]), log(SCOPE[1] / aspect)) + 1e-10)
    if rules.standstill_load:
        note("start-up", log(LIFT_POSSIBLE * area / rules.standstill_load))
    states = []
    for duty in case.duties:
        state, trouble = Balance(pads, oil, duty).nearest(_TOLERANCE)
        states.append(state)
        limit, table = rules.films(pads.mean, pads.sliding_speed(duty.speed), duty.load)
        note("film", min(log(state.film / rules.least_film(pads.mean, limit)) - _SAFE, -_SAFE if trouble else inf))
        if table:
            note("film-table", log(state.film / table) - _SAFE)
        for made in depth_limits(pads):
            note("worst-film", Balance(made, oil.thinnest, duty).reserve(limit) / 2 - _SAFE)
        note("specific-load", log(rules.specific_load.exceptional * area / duty.load))
        note("usual-load", log(rules.specific_load.usual * area / duty.load))
        note("laminar", log(rules.reynolds / reynolds_number(pads, oil, duty, state)) - _SAFE)
        if not isinstance(duty.cooling, Known):
            start = duty.cooling.temperature
            rise = max(state.temperature - start, 1e-9)
            usual, exceptional = rules.temperature(state.supply * (1 + _SAFE))
            if exceptional > start:
                note("temperature", log((exceptional - start) / rise) - _SAFE)
            if usual > start:
                note("usual-temperature", log((usual - start) / rise) - _SAFE)
    if fed := [state for state in states if state.supply]:
        note("oil-supply", log(max(each.supply for each in fed) / max(each.side_flow for each in fed)) - _SAFE)
    return Merit(spare, states[0].film, states[0].power)
