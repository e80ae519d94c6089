"""The inputs of a thrust bearing."""

import re
from collections.abc import Callable
from dataclasses import replace

from sternfit.inputs.fields import Group, Inputs, Peek, Role, Rows, defaulted, optional, required
from sternfit.inputs.readers import Choice, ChoiceOrNumber, Flag, Limits, Number, Whole, Words
from sternfit.quantities import kinds
from sternfit.quantities.reader import Context
from sternfit.quantities.units import Kind, Shown, Unit
from sternfit.text import _, formula
from sternfit.thrust.oils import GRADES

_PER_VOLUME = Unit("MJ/(m³·K)", 0, "J/(cm³·K)|kJ/(l·K)")
HEAT_CAPACITY = Kind(
    _("a heat capacity by volume"),
    "",
    (_PER_VOLUME, Unit("J/(m³·K)", -6), Unit("kJ/(m³·K)", -3)),
    Shown(_PER_VOLUME),
    Shown(_PER_VOLUME),
)
_VOLUME_UNITS = {unit.symbol: unit for unit in kinds.VOLUME.units}
TANK = replace(kinds.VOLUME, metric=Shown(_VOLUME_UNITS["l"]), inch=Shown(_VOLUME_UNITS["US gal"]))

MATERIALS = {
    "white-metal": _("White metal (Pb, Sn)"),
    "lead-bronze": _("Lead bronze (CuPb)"),
    "tin-bronze": _("Tin bronze (CuSn)"),
    "aluminium-tin": _("Aluminium-tin (AlSn)"),
    "aluminium-zinc": _("Aluminium-zinc (AlZn)"),
}
_ALLOYS = {
    "babbitt": "white-metal",
    "régule": "white-metal",
    "CuPb": "lead-bronze",
    "copper-lead": "lead-bronze",
    "CuSn": "tin-bronze",
    "copper-tin": "tin-bronze",
    "AlSn": "aluminium-tin",
    "aluminum-tin": "aluminium-tin",
    "AlZn": "aluminium-zinc",
    "aluminum-zinc": "aluminium-zinc",
}
COOLINGS = {
    "convection": _("Air round the housing"),
    "circulation": _("Circulating oil"),
    "known": _("Known oil temperature"),
}
ROTATIONS = {"clockwise": _("Clockwise"), "anticlockwise": _("Anticlockwise")}
_OILS = {f"VG {grade}": formula("ISO VG {grade}", grade=grade) for grade in GRADES}


class _OilReader(ChoiceOrNumber):
    """A grade off the list is read as its viscosity at 40 °C."""

    def parse(self, text: str, context: Context) -> tuple[str | float, str]:
        if self.choice.match(text) is None or re.search(r"\d[.,]\d", text):
            bare = re.sub(r"^\s*(?:ISO\W?)?(?:VG\W?)?\s*(?=\d)", "", text, flags=re.IGNORECASE)
            if bare[:1].isdigit():
                return self.number.parse(bare, context)
        return super().parse(text, context)


_OIL = _OilReader(
    Choice({**_OILS, "data-sheet": _("From its data sheet")}, {f"ISO {key}": key for key in _OILS}),
    Number(kinds.VISCOSITY, 5, 1500),
)
_LOAD, _SPEED = Number(kinds.FORCE, 1, 5e7), Number(kinds.ROTATION, 0.1, 50_000)
_WARMTH, _OIL_WARMTH = Number(kinds.TEMPERATURE, -30, 150), Number(kinds.TEMPERATURE, -30, 200)

DUTY = Group(_("Duty"))
PADS = Group(_("Pads"))
OIL = Group(_("Oil and cooling"))
DUTIES = Group(_("Other duties"), folded=True)
MAKING = Group(_("Material and finish"), folded=True)
HEAT = Group(_("Cooling in detail"), folded=True)
LIMITS = Group(_("Limits and margin"), folded=True)


def _cooled(way: str, unless: str = "") -> Callable[[Peek], bool]:
    return lambda peek: peek("cooling") == way and not (unless and peek(unless))


def _data_sheet(peek: Peek) -> bool:
    return peek("oil") == "data-sheet"


class DutyInputs(Inputs):
    """Another way in which the same bearing runs. What is left out is as in the main duty."""

    name = optional(Words(60), _("Duty name"), _("Such as slow ahead or cold start."), DUTIES, Role.RECORD)
    speed = optional(_SPEED, _("Shaft speed"), _("The speed in this duty."), DUTIES, Role.LOAD, blank=_("as main duty"))
    load = optional(
        _LOAD,
        _("Thrust"),
        _("Left empty, it follows from the main duty by the thrust law."),
        DUTIES,
        Role.LOAD,
        blank=_("by thrust law"),
    )
    temperature = optional(
        _WARMTH,
        _("Air or inlet oil"),
        _("Takes the place of the main duty's air, inlet or known oil temperature."),
        DUTIES,
        Role.LOAD,
        blank=_("as main duty"),
        when=lambda peek: not peek("oil_temperature"),
    )
    oil_temperature = optional(
        _OIL_WARMTH,
        _("Oil in the film"),
        _("Sets the film's temperature, with no heat balance: for a cold start, or for oil known to be hot."),
        DUTIES,
        Role.LOAD,
        blank=_("by heat balance"),
    )


class ThrustInputs(Inputs):
    load = required(_LOAD, _("Thrust"), _("The axial load on the whole bearing while it runs."), DUTY, Role.LOAD)
    standstill_load = defaulted(
        Number(kinds.FORCE, 0, 5e7),
        "0 N",
        _("Thrust at standstill"),
        _("The axial load as the shaft starts: a vertical rotor's weight, or 0 for a level propeller shaft."),
        DUTY,
        Role.LOAD,
        asked=True,
    )
    speed = required(_SPEED, _("Shaft speed"), _("The steady speed at this thrust."), DUTY, Role.LOAD)

    inner_diameter = required(
        Limits(5, 4000), _("Inner diameter"), _("Across the inner edges of the pads."), PADS, Role.MEASUREMENT
    )
    outer_diameter = optional(
        Limits(10, 5000),
        _("Outer diameter"),
        _("Across the outer edges of the pads. Leave it empty to get the smallest that passes."),
        PADS,
        Role.DESIGN,
        blank=_("designed"),
    )
    pads = optional(
        Whole(2, 200), _("Number of pads"), _("Equally spaced round the ring."), PADS, Role.DESIGN, blank=_("designed")
    )
    pad_length = optional(
        Limits(2, 2000),
        _("Length of a pad"),
        _("Wedge and land together, along the arc at the mean diameter, without the oil groove."),
        PADS,
        Role.DESIGN,
        blank=_("designed"),
    )
    wedge_depth = optional(
        Limits(0.002, 2),
        _("Wedge depth"),
        _("How far the leading edge lies below the land. It may carry a tolerance: 0.05 ±0.005 mm."),
        PADS,
        Role.DESIGN,
        blank=_("designed"),
    )
    rotation = defaulted(
        Choice(ROTATIONS, {"counterclockwise": "anticlockwise", "cw": "clockwise", "ccw": "anticlockwise"}),
        "clockwise",
        _("Collar turns"),
        _("As seen when you look at the working face of the pads. The wedges only work in this direction."),
        PADS,
        Role.LOAD,
    )

    oil = required(
        _OIL, _("Oil"), _("An ISO VG grade, a viscosity at 40 °C, or an oil from its data sheet."), OIL, Role.DESIGN
    )
    viscosity_40 = required(
        Number(kinds.VISCOSITY, 5, 1500),
        _("Viscosity at 40 °C"),
        _("Kinematic, from the oil's data sheet."),
        OIL,
        Role.RECORD,
        when=_data_sheet,
    )
    viscosity_100 = required(
        Number(kinds.VISCOSITY, 2, 200),
        _("Viscosity at 100 °C"),
        _("Kinematic, from the oil's data sheet."),
        OIL,
        Role.RECORD,
        when=_data_sheet,
    )
    density = defaulted(
        Number(kinds.DENSITY, 700, 1300),
        "900 kg/m³",
        _("Oil density"),
        _("From the oil's data sheet."),
        OIL,
        Role.RECORD,
        when=_data_sheet,
    )
    cooling = defaulted(
        Choice(COOLINGS), "convection", _("Cooling"), _("What takes the friction heat away."), OIL, Role.DESIGN
    )
    oil_temperature = required(
        _OIL_WARMTH,
        _("Oil in the film"),
        _("The mean temperature of the film. It is hotter than the oil in the sump."),
        OIL,
        Role.LOAD,
        when=_cooled("known"),
    )
    ambient_temperature = required(
        _WARMTH,
        _("Air temperature"),
        _("Round the housing, on the hottest day."),
        OIL,
        Role.LOAD,
        when=_cooled("convection"),
    )
    housing_area = optional(
        Number(kinds.AREA, 0.001, 500),
        _("Housing area"),
        _("The outside of the housing that the air can reach, fins included."),
        OIL,
        Role.DESIGN,
        blank=_("15 × pad area"),
        when=_cooled("convection"),
    )
    inlet_temperature = required(
        _WARMTH,
        _("Inlet temperature"),
        _("Of the oil as it comes from the cooler."),
        OIL,
        Role.LOAD,
        when=_cooled("circulation"),
    )
    temperature_rise = defaulted(
        Number(kinds.TEMPERATURE_RISE, 1, 80),
        "10 K",
        _("Temperature rise"),
        _("From inlet to drain; 10 to 30 K is usual. It sets the oil flow."),
        OIL,
        Role.DESIGN,
        when=_cooled("circulation", unless="oil_flow"),
    )

    thrust_law = defaulted(
        Choice({"constant": _("Same at any speed"), "propeller": _("Propeller: speed squared")}),
        "constant",
        _("Thrust law"),
        _("How thrust changes with speed, in the plots and in any duty that gives no thrust of its own."),
        DUTIES,
        Role.LOAD,
    )
    duties = optional(
        Rows(DutyInputs, most=12),
        _("Other duties"),
        _("Slow ahead, cold start, hot oil. Each check names the duty that governs it."),
        DUTIES,
        Role.LOAD,
        blank=_("none"),
    )

    material = defaulted(
        Choice(MATERIALS, _ALLOYS),
        "white-metal",
        _("Pad material"),
        _("The alloy of the working face. It sets the limit on specific load."),
        MAKING,
        Role.DESIGN,
    )
    roughness = defaulted(
        Number(kinds.ROUGHNESS, 0.0001, 0.05),
        "3.2 µm",
        _("Roughness Rz"),
        _("The peak-to-valley height on the collar. It is Rz, not the much smaller Ra."),
        MAKING,
        Role.DESIGN,
    )
    wedge_ratio = defaulted(
        Number(kinds.NUMBER, 0.1, 1),
        "0.75",
        _("Wedge share of pad"),
        _("The wedge's length over the pad's. The rest is flat land."),
        MAKING,
        Role.DESIGN,
    )

    heat_transfer = optional(
        Number(kinds.HEAT_TRANSFER, 1, 2000),
        _("Heat transfer"),
        _("From the housing to the air. Left empty, it is 20 W/(m²·K) in still air, and more in moving air."),
        HEAT,
        Role.RECORD,
        blank=_("from air speed"),
        when=_cooled("convection"),
    )
    air_speed = optional(
        Number(kinds.VELOCITY, 0, 50),
        _("Air speed"),
        _("Over the housing, from a fan. Up to 1.2 m/s counts as still air."),
        HEAT,
        Role.DESIGN,
        blank=_("still air"),
        when=_cooled("convection", unless="heat_transfer"),
    )
    oil_flow = optional(
        Number(kinds.FLOW, 0.001, 50_000),
        _("Oil flow"),
        _("What the pump gives to this bearing. It takes the place of the temperature rise."),
        HEAT,
        Role.DESIGN,
        blank=_("from the rise"),
        when=_cooled("circulation"),
    )
    tank_volume = optional(
        Number(TANK, 100, 1e8),
        _("Oil in the tank"),
        _("More than five minutes of flow allows a higher temperature."),
        HEAT,
        Role.DESIGN,
        blank=_("not counted"),
        when=_cooled("circulation"),
    )
    mixing = defaulted(
        Number(kinds.NUMBER, 0, 1),
        "0.5",
        _("Mixing factor"),
        _("How well fresh oil mixes with the hot oil between the pads: 0 for not at all, 1 for fully."),
        HEAT,
        Role.RECORD,
        when=_cooled("circulation"),
    )
    heat_capacity = defaulted(
        Number(HEAT_CAPACITY, 1, 4.5),
        "1.8 MJ/(m³·K)",
        _("Oil heat capacity"),
        _("Density times specific heat. The default suits mineral oil."),
        HEAT,
        Role.RECORD,
        when=_cooled("circulation"),
    )

    film_limit = defaulted(
        ChoiceOrNumber(
            Choice({"equation": _("By the standard's equation"), "table": _("By the standard's tables")}),
            Number(kinds.FILM, 0.001, 1),
        ),
        "equation",
        _("Film limit"),
        _("Which guide value of ISO 12131-3 governs, or a thickness of your own."),
        LIMITS,
        Role.LIMIT,
    )
    film_factor = defaulted(
        Number(kinds.NUMBER, 1.6e-5, 6.3e-5),
        "0.00002",
        _("Film factor C"),
        _("The factor of the standard's equation 2. A larger one asks for a thicker film."),
        LIMITS,
        Role.LIMIT,
    )
    exceptional_load = defaulted(
        Flag(),
        "false",
        _("Exceptional load"),
        _("Allows the standard's higher specific load for special cases, such as very slow sliding, with a warning."),
        LIMITS,
        Role.LIMIT,
    )
    temperature_limit = optional(
        Number(kinds.TEMPERATURE, 30, 200),
        _("Temperature limit"),
        _("Your own limit, from the maker of the oil or the bearing."),
        LIMITS,
        Role.LIMIT,
        blank=_("by cooling"),
    )
    exceptional_temperature = defaulted(
        Flag(),
        "false",
        _("Exceptional heat"),
        _("Allows the higher temperature for special cases, with a warning."),
        LIMITS,
        Role.LIMIT,
        when=lambda peek: not peek("temperature_limit"),
    )
    reynolds_limit = defaulted(
        Number(kinds.NUMBER, 100, 2000),
        "600",
        _("Reynolds limit"),
        _("Above it the film is no longer taken to be laminar."),
        LIMITS,
        Role.LIMIT,
    )
    margin = defaulted(
        Number(kinds.PERCENT, 0, 100),
        "10 %",
        _("Design margin"),
        _("What a designed bearing keeps in hand on film, specific load and temperature rise."),
        LIMITS,
        Role.LIMIT,
    )
