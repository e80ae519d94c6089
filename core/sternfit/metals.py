"""The metals that housings, shafts and glands are made of."""

from sternfit.inputs.readers import Choice
from sternfit.sheet import Source, Standing
from sternfit.text import _

METAL = Choice(
    {
        "steel": _("Steel"),
        "cast-iron": _("Cast iron"),
        "stainless": _("Stainless steel 316"),
        "bronze": _("Bronze"),
        "aluminium": _("Aluminium"),
    },
    aliases={"aluminum": "aluminium", "stainless-316": "stainless", "stainless-steel": "stainless"},
)
METAL_EXPANSION = {"steel": 12.0, "cast-iron": 10.5, "stainless": 16.0, "bronze": 18.0, "aluminium": 23.0}
"""Linear expansion, in 1e-6/K."""
METAL_SOURCE = Source(_("Common figures for the expansion of metals"), Standing.UNVERIFIED)
