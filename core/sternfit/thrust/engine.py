"""Puts the thrust bearing's sheet together."""

from functools import partial

from sternfit.calculator import Engine
from sternfit.sheet import Sheet
from sternfit.thrust import guidance, making
from sternfit.thrust.checks import checks
from sternfit.thrust.figures import figures
from sternfit.thrust.inputs import ThrustInputs
from sternfit.thrust.proposals import offers, propose
from sternfit.thrust.study import study
from sternfit.thrust.values import values


def compute(inputs: ThrustInputs) -> Sheet:
    """Design whichever sizes are left out, and check the bearing at each duty."""
    found = study(inputs)
    return Sheet(
        summary=guidance.summary(found),
        answers=making.answers(found),
        values=values(found),
        checks=checks(found),
        drawing=partial(making.drawing, found),
        figures=figures(found),
        sections=guidance.sections(found),
        notes=guidance.notes(found),
    )


ENGINE = Engine(compute, propose, offers)
