"""Turning what was found into one check."""

from collections.abc import Iterable

from sternfit.lookup import exceeds
from sternfit.quantities.display import Interval, Quantity
from sternfit.quantities.kinds import PERCENT
from sternfit.sheet import Status, worst
from sternfit.text import Text, join

Finding = tuple[Status, Text]


def judged(findings: Iterable[Finding], sound: Text) -> tuple[Status, Text]:
    """The gravest status with all that was found at it; or a pass, with `sound`."""
    found = list(findings)
    status = worst(each for each, _message in found)
    return status, join(message for each, message in found if each is status) if found else sound


def percent(value: float, limit: float | None = None) -> Quantity:
    """A value that breaks `limit` is rounded away from it, where it would otherwise print as the limit itself.

    >>> from sternfit.text import Style
    >>> [percent(value, 5).number(Style()) for value in (5.01, 5.23, 4.99, 5)]
    ['5.1', '5.2', '4.9', '5']
    """
    nearest = Quantity(value, PERCENT)
    if limit is None or nearest.rounded("metric") != Quantity(limit, PERCENT).rounded("metric"):
        return nearest
    shown = nearest.printed("metric")
    if exceeds(value, limit):
        return Quantity(shown + 0.1, PERCENT)
    return Quantity(shown - 0.1, PERCENT) if exceeds(limit, value) else nearest


def percents(low: float, high: float) -> Interval:
    return Interval(low, high, PERCENT)
