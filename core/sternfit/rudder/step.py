"""What one step of the job adds to the sheet, and the small helpers that the steps share."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from sternfit.lookup import exceeds
from sternfit.quantities.display import Quantity
from sternfit.quantities.kinds import INCH, MM, SIZE
from sternfit.quantities.units import Kind, Shown
from sternfit.sheet import Answer, Check, Figure, Section, Source, Value
from sternfit.text import Text, formula

_PLAIN = replace(SIZE, metric=Shown(MM, 3), inch=Shown(INCH, 4))


@dataclass
class Step:
    answers: list[Answer] = field(default_factory=list)
    values: list[Value] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)


def merged(steps: Iterable[Step]) -> Step:
    whole = Step()
    for step in steps:
        for name, parts in vars(step).items():
            getattr(whole, name).extend(parts)
    return whole


def size(value: float) -> Quantity:
    return Quantity(value, SIZE)


def plain(value: float) -> Quantity:
    """A size to make that has no limits: as fine as a shop measures, without trailing zeros."""
    return Quantity(value, _PLAIN)


def exact(value: float, kind: Kind = SIZE) -> Quantity:
    """A number as it is put into a formula."""
    return Quantity(value, kind, precise=True)


def worked(
    key: str, label: Text, value: float, source: Source, symbols: str, numbers: str, *lengths: float, **factors: float
) -> Value:
    """A length with its working. `numbers` has a `{}` for each of `lengths` and a name for each of `factors`."""
    places = {f"length{index}": exact(length) for index, length in enumerate(lengths)}
    template = numbers
    for name in places:
        template = template.replace("{}", f"{{{name}}}", 1)
    return Value(key, label, size(value), source, formula(symbols), formula(template, **places, **factors))


def at_most(value: float, limit: float, kind: Kind = SIZE) -> tuple[bool, Quantity, Quantity]:
    """Whether `value` keeps under `limit`, and both for print: a near miss is rounded apart, to look unequal."""
    if exceeds(value, limit):
        if not _near(value, limit):
            return False, Quantity(value, kind), Quantity(limit, kind)
        return False, Quantity(value, kind, "up"), Quantity(limit, kind, "down")
    return True, Quantity(min(value, limit), kind), Quantity(limit, kind)


def at_least(value: float, limit: float, kind: Kind = SIZE) -> tuple[bool, Quantity, Quantity]:
    """As `at_most`, for a lower limit."""
    if exceeds(limit, value):
        if not _near(value, limit):
            return False, Quantity(value, kind), Quantity(limit, kind)
        return False, Quantity(value, kind, "down"), Quantity(limit, kind, "up")
    return True, Quantity(max(value, limit), kind), Quantity(limit, kind)


def _near(value: float, limit: float) -> bool:
    """Whether the two might print alike, in any kind and unit that a check uses."""
    return math.isclose(value, limit, rel_tol=0.02, abs_tol=0.2)


def above_zero(value: float) -> tuple[bool, Quantity]:
    """Whether a length is more than nothing, and it for print: a trace is rounded up so as not to read as zero."""
    positive = exceeds(value, 0)
    return positive, Quantity(value, SIZE, "up" if positive and value < 0.002 else "nearest")


def no_less(limit: Quantity) -> Text:
    return formula("≥ {limit}", limit=limit)


def no_more(limit: Quantity) -> Text:
    return formula("≤ {limit}", limit=limit)
