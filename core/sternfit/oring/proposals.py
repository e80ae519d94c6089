"""Candidate remedies, and other rings to choose from. `sternfit.remedies` tries each remedy before it is shown."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from sternfit.calculator import Change, Offers
from sternfit.errors import InputError
from sternfit.lookup import exceeds
from sternfit.oring import extrusion, finder, rules
from sternfit.oring.design import complete
from sternfit.oring.duty import Duty
from sternfit.oring.fit_checks import fit_checks
from sternfit.oring.gland import Gland
from sternfit.oring.inputs import OringInputs
from sternfit.oring.materials import MATERIALS, ROOM
from sternfit.oring.picker import stock_rings
from sternfit.oring.rings import INCH, Ring, standard_rings
from sternfit.oring.seal import Seal
from sternfit.quantities.display import Band, Quantity
from sternfit.quantities.kinds import HARDNESS, SIZE
from sternfit.quantities.reader import Size
from sternfit.sheet import Status
from sternfit.text import Text, Units, _, join

_CLOSE_FIT = 0.06
"""The gap, beyond the mating part's own tolerance, of a fit that is offered to centre the parts; mm."""


def remedies(inputs: OringInputs, seal: Seal, check_id: str, units: Units) -> Iterator[Change]:
    """Candidates for one check, the least work first."""
    if check_id == "extrusion":
        changes = _against_extrusion(inputs, seal, units)
    elif check_id == "temperature":
        changes = _other_materials(inputs, seal, units)
    elif check_id in ("squeeze", "stretch", "fitting-stretch", "fill", "wall"):
        changes = _better_fit(inputs, seal, check_id, units)
    else:
        return
    for change in changes:  # a ring that was found is kept, or the change would have another one found
        yield change if inputs.ring else replace(change, edits={"ring": seal.ring.entry, **change.edits})


def other_rings(inputs: OringInputs, seal: Seal) -> list[Offers]:
    """The ranked rings for these parts; with a ring given, those other than it."""
    if not finder.can_search(seal.duty):
        return []
    if inputs.ring is None:
        title, candidates = _("Rings that suit"), finder.find(seal.duty, stock_rings(inputs.stock)).candidates
    else:
        title = _("Other rings that suit")
        pool = stock_rings(inputs.stock) or standard_rings().values()
        candidates = [each for each in finder.suitable(seal.duty, pool) if each.seal.ring.entry != seal.ring.entry]
    return [Offers(title, [Change(c.seal.ring.description, _ring_edits(c.seal.ring), c.reason) for c in candidates])]


def _ring_edits(ring: Ring) -> dict[str, str]:
    return {"ring": ring.entry, "ring_id_tolerance": "", "ring_section_tolerance": ""}


def _band(size: Size, units: Units) -> Band:
    """Limits in round figures of the job's units, within `size`."""
    thou = INCH / 1000
    low, high = math.ceil(size.low / thou - 1e-9), math.floor(size.high / thou + 1e-9)
    return Band(low * thou, high * thou, SIZE) if units == "inch" and low < high else Band(size.low, size.high, SIZE)


def _recut(seal: Seal, gland: Gland, units: Units) -> tuple[list[Text], dict[str, str]]:
    """The sentences and the edits that turn the seal's groove into `gland`."""
    texts, edits = [], {}
    if gland.diameter != seal.gland.diameter:
        band = _band(gland.diameter, units)
        texts.append(_("Make the groove diameter {size}.", size=band))
        edits["groove_diameter"] = band.typed(units)
    if gland.face and gland.across != seal.gland.across:
        band = _band(gland.across, units)
        texts.append(_("Make the groove depth {size}.", size=band))
        edits["groove_depth"] = band.typed(units)
    if gland.width != seal.gland.width:
        band = _band(gland.width, units)
        texts.append(_("Make the groove width {size}.", size=band))
        edits["groove_width"] = band.typed(units)
    return texts, edits


def _needs_metal(seal: Seal, gland: Gland) -> Text | str:
    """A caution where a groove that may exist would have to shrink."""
    duty, old = seal.duty, seal.gland
    shallower = (
        gland.diameter.low > old.diameter.high if duty.kind == "piston" else gland.diameter.high < old.diameter.low
    )
    if duty.face:
        shallower = gland.diameter != old.diameter or gland.across.high < old.across.low
    if (duty.diameter and shallower) or (duty.width and gland.width.high < old.width.low):
        return _("If the groove is already cut, this needs a new part or metal built up.")
    return ""


def _groove_change(seal: Seal, duty: Duty, units: Units, target: float | None = None) -> Iterator[Change]:
    with suppress(InputError):
        gland = _no_narrower(seal, complete(duty, seal.ring, target))
        texts, edits = _recut(seal, gland, units)
        if edits:
            yield Change(join(texts), edits, _needs_metal(seal, gland))


def _no_narrower(seal: Seal, gland: Gland) -> Gland:
    """A groove that is already wide enough keeps its width."""
    given = seal.duty.width
    moved = gland.face and gland.diameter != seal.gland.diameter
    return replace(gland, width=given) if given and not moved and given.low >= gland.width.low else gland


def _uncut(duty: Duty) -> Duty:
    return replace(duty, diameter=None, width=None, across=None if duty.face else duty.across)


def _better_fit(inputs: OringInputs, seal: Seal, check_id: str, units: Units) -> Iterator[Change]:
    duty, uncut = seal.duty, _uncut(seal.duty)
    wider = list(_groove_change(seal, replace(duty, width=None), units)) if check_id == "fill" else []
    yield from wider
    yield from _ring_changes(inputs, seal, duty, check_id, units)
    if wider and not duty.face and seal.fitted.squeeze.nominal < 2 * seal.target:
        return  # widening is enough, and nothing dearer is worth reading
    if check_id == "squeeze":
        if seal.off_centre and seal.off_centre.low <= 0:
            yield from _tighter_fit(seal, seal.gland.across.high - seal.gland.across.low + _CLOSE_FIT, units)
        redone = replace(uncut, diameter=duty.diameter) if duty.face else uncut
        for target in _other_targets(seal, redone):
            yield from _groove_change(seal, redone, units, target)
    else:
        yield from _groove_change(seal, uncut, units)
    if uncut != duty:
        yield from _ring_changes(inputs, seal, uncut, check_id, units)


def _other_targets(seal: Seal, duty: Duty) -> list[float]:
    """The squeeze nearest to the table's at which a groove for this ring passes."""
    least, most = duty.squeeze_range(seal.ring.section)
    targets = [seal.target, *(step / 2 for step in range(math.ceil(2 * least) + 1, math.floor(2 * most)))]
    for target in sorted(targets, key=lambda each: abs(each - seal.target)):
        with suppress(InputError):
            gland = complete(duty, seal.ring, target)
            trial = Seal(replace(duty, diameter=gland.diameter, width=gland.width, across=gland.across), seal.ring)
            if _passes(finder.Candidate(trial, fit_checks(trial), 0), "squeeze"):
                return [target]
    return []


def _passes(candidate: finder.Candidate, check_id: str) -> bool:
    return any(check.id == check_id and check.status is Status.PASS for check in candidate.checks)


def _ring_changes(inputs: OringInputs, seal: Seal, duty: Duty, check_id: str, units: Units) -> Iterator[Change]:
    """Up to two rings that pass: from stock, else standard ones of any section, else one made to size."""
    if not finder.can_search(duty):
        duty = replace(duty, diameter=seal.gland.diameter)
    standard = standard_rings().values()
    pools = [stock_rings(inputs.stock), standard]
    pools += [[ring for ring in standard if abs(ring.section - each) < 0.45] for each in rules.SECTIONS]
    for pool in (*pools, [finder.made_to_size(duty)]):
        passing = [each for each in finder.suitable(duty, pool) if _passes(each, check_id)][:2]
        for each in passing:
            ring, gland = each.seal.ring, each.seal.gland
            texts, edits = _recut(seal, gland, units) if duty != seal.duty else ([], {})
            text = join([_("Use the ring {ring}.", ring=ring.description), *texts])
            yield Change(text, _ring_edits(ring) | edits, (edits and _needs_metal(seal, gland)) or each.figures)
        if passing:
            return


def _against_extrusion(inputs: OringInputs, seal: Seal, units: Units) -> Iterator[Change]:
    duty, gap, pressure = seal.duty, seal.gap, seal.duty.pressure
    if gap is None or pressure is None:
        return

    def allowed(hardness: float) -> float:
        """By the stricter count of softening, which a pass must meet."""
        start = ROOM if exceeds(duty.hottest, 100) else 100.0
        return seal.gap_allowed(pressure, extrusion.hot_hardness(hardness, duty.hottest, start))

    if duty.material.compound:
        for key, each in MATERIALS.items():
            if each.compound and not exceeds(gap.high, allowed(each.hardness)):
                yield _material_change(key)
    elif harder := [each for each in range(60, 95, 5) if each > duty.hardness and not exceeds(gap.high, allowed(each))]:
        hardness = Quantity(harder[0], HARDNESS)
        yield Change(_("Use a compound of {hardness}.", hardness=hardness), {"hardness": hardness.typed(units)})
    with suppress(InputError):
        cut = replace(duty, backup_rings=1, width=None)
        gland = _no_narrower(seal, complete(cut, seal.ring))
        texts, edits = _recut(seal, gland, units)
        edits = (edits if duty.width else {}) | {"backup_rings": "1", "backup_thickness": ""}
        yield Change(
            join([_("Add a back-up ring."), *texts]), edits, _("Use two if the pressure comes from either side.")
        )
    yield from _tighter_fit(seal, allowed(duty.hardness), units)


def _tighter_fit(seal: Seal, allowed: float, units: Units) -> Iterator[Change]:
    """New limits for the grooved part that keep the gap allowed, and still leave some clearance."""
    across = seal.gland.across
    spare = allowed - (across.high - across.low)
    step = 0.0005 * INCH if units == "inch" else 0.01 if spare >= 0.06 else 0.005
    least = max(spare / 3, 0.01)
    piston = seal.duty.kind == "piston"
    low, high = (across.low - spare, across.low - least) if piston else (across.high + least, across.high + spare)
    band = Band(math.ceil(low / step - 1e-9) * step, math.floor(high / step + 1e-9) * step, SIZE)
    if exceeds(band.high, band.low):
        text = _("Make the piston {size}.", size=band) if piston else _("Make the bore {size}.", size=band)
        detail = _("This needs a new part or a sleeve. See that the parts still run freely.")
        yield Change(text, {"piston" if piston else "bore": band.typed(units)}, detail)


def _material_change(key: str, **more: str) -> Change:
    detail = _("Check with the supplier that the compound suits the fluid.")
    return Change(_("Use {material}.", material=MATERIALS[key].name), {"material": key, "hardness": "", **more}, detail)


def _other_materials(inputs: OringInputs, seal: Seal, units: Units) -> Iterator[Change]:
    """Of the same family first. A limit that the user typed belongs to the user's compound, and is never changed."""
    if inputs.compound_temperature_min is not None or inputs.compound_temperature_max is not None:
        return
    for key, each in sorted(MATERIALS.items(), key=lambda item: item[1].kalrez != seal.duty.material.kalrez):
        if key not in ("kalrez", inputs.material):
            keep = {} if each.compound else {"hardness": str(inputs.entries.get("hardness", ""))}
            change = _material_change(key, **keep)
            cut = replace(seal.duty, material=each, width=None)  # a rubber that grows more may need a wider groove
            wider = next(_groove_change(seal, cut, units), None) if seal.duty.width else None
            if wider and "groove_width" in wider.edits:
                change = replace(change, text=join([change.text, wider.text]), edits={**change.edits, **wider.edits})
            yield change
