"""The outlines that the sketch and the drawing share. Millimetres and degrees."""

import math

from sternfit.figures.drawing import XY, Arc, Polygon, Polyline, Shape, arc


def polar(radius: float, angle: float) -> XY:
    return radius * math.cos(math.radians(angle)), radius * math.sin(math.radians(angle))


def ring(inner: float, outer: float, number: int, angle: float, share: float, way: int) -> list[Shape]:
    """The face of the pads, lands shaded, with one centred at the top. `way` is 1 if the collar turns anticlockwise."""

    def sector(start: float, end: float) -> list[XY]:
        return arc(0, 0, outer / 2, start, end) + arc(0, 0, inner / 2, end, start)

    shapes: list[Shape] = [Arc((0, 0), outer / 2, stroke="thin"), Arc((0, 0), inner / 2, stroke="thin")]
    for index in range(number):
        leading = 90 + 360 * index / number - way * angle / 2
        if share < 1:
            shapes.append(Polygon(sector(leading + way * share * angle, leading + way * angle), "face", "thin"))
        shapes.append(Polygon(sector(leading, leading + way * angle)))
    return shapes


def turning(radius: float, way: int) -> Polyline:
    """An arrow over the top of a circle."""
    return Polyline(arc(0, 0, radius, 90 - way * 50, 90 + way * 50), arrow=True)


def profile(length: float, share: float, depth: float, groove: float) -> Polygon:
    """A pad in section between halves of its grooves. The land is at height 0, and the leading edge at the left."""
    floor, base, half = -2.2 * depth, -3.5 * depth, groove / 2
    top = [(-half, floor), (0, floor), (0, -depth), (share * length, 0), (length, 0), (length, floor)]
    return Polygon([*top, (length + half, floor), (length + half, base), (-half, base)], "part")
