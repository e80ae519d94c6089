"""The small picture beside the form, which shows what each size means."""

from sternfit.figures.drawing import XY, Arc, Dimension, Drawing, Leader, Polygon, Polyline, Shape, View
from sternfit.inputs.fields import Peek
from sternfit.oring.inputs import is_face
from sternfit.text import _


def sketch(peek: Peek, focused: str) -> Drawing:
    if focused in ("ring", "ring_id_tolerance", "ring_section_tolerance", "stock"):
        shapes = _ring(focused)
    elif is_face(peek):
        shapes = _face(peek("gland") == "face-internal")
    else:
        shapes = _rod() if peek("gland") == "rod" else _piston()
    return Drawing([View(shapes)])


def _box(left: float, bottom: float, right: float, top: float) -> list[XY]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _mirrored(points: list[XY]) -> list[XY]:
    return [(x, -y) for x, y in points]


def _ring(focused: str) -> list[Shape]:
    def key(own: str) -> str:
        return "ring" if focused == "ring" else own

    return [
        Polygon(_box(-20, -4, 20, 4), stroke="thin"),
        Arc((-20, 0), 4, fill="rubber"),
        Arc((20, 0), 4, fill="rubber"),
        Polyline([(0, -7), (0, 7)], "centre"),
        Dimension((-16, 0), (16, 0), "below", name=_("Inner diameter"), key=key("ring_id_tolerance")),
        Dimension((20, -4), (20, 4), "right", name=_("Ring section"), key=key("ring_section_tolerance")),
    ]


def _piston() -> list[Shape]:
    half: list[XY] = [(4, 11), (18, 11), (18, 7), (26, 7), (26, 11), (40, 11)]
    return [
        *(Polygon(points, "metal") for points in (_box(0, 12, 44, 15), _mirrored(_box(0, 12, 44, 15)))),
        Polygon(half + _mirrored(half)[::-1], "part"),
        *(Arc((22, y), 2.5, fill="rubber") for y in (9.5, -9.5)),
        Dimension((0, -12), (0, 12), "left", name=_("Bore"), key="bore"),
        Dimension((40, -11), (40, 11), "right", name=_("Piston"), tier=2, key="piston"),
        Dimension((26, -7), (26, 7), "right", name=_("Groove"), key="groove_diameter"),
        Dimension((18, 11), (26, 11), "above", name=_("Width"), key="groove_width"),
    ]


def _rod() -> list[Shape]:
    half: list[XY] = [(4, 8), (18, 8), (18, 12), (26, 12), (26, 8), (40, 8), (40, 15), (4, 15)]
    return [
        *(Polygon(points, "part") for points in (half, _mirrored(half))),
        Polygon(_box(0, -7, 44, 7), "metal"),
        *(Arc((22, y), 2.5, fill="rubber") for y in (9.5, -9.5)),
        Dimension((0, -7), (0, 7), "left", name=_("Rod"), key="rod"),
        Dimension((40, -8), (40, 8), "right", name=_("Bore"), key="bore"),
        Dimension((26, -12), (26, 12), "right", name=_("Groove"), tier=2, key="groove_diameter"),
        Dimension((18, 12), (26, 12), "above", name=_("Width"), key="groove_width"),
    ]


def _face(inside: bool) -> list[Shape]:
    half: list[XY] = [(9, 0), (16, 0), (16, -4), (24, -4), (24, 0), (31, 0), (31, -9), (9, -9)]
    seat, centre = (24, 22) if inside else (16, 18)
    return [
        *(Polygon([(way * x, y) for x, y in half], "part") for way in (1, -1)),
        Polygon(_box(-31, 0, 31, 4), "metal"),
        *(Arc((way * centre, -2), 2, fill="rubber") for way in (1, -1)),
        Dimension((-seat, 0), (seat, 0), "above", name=_("Groove"), key="groove_diameter"),
        Dimension((-9, -9), (9, -9), "below", name=_("Bore"), key="bore"),
        Dimension((16, -4), (24, -4), "below", name=_("Width"), key="groove_width"),
        Dimension((24, -4), (24, 0), "right", name=_("Depth"), key="groove_depth"),
        Leader((0, -4) if inside else (-31, 0), _("Pressure"), "left", key="pressure"),
    ]
