"""Closed forms beside our figures, for the validation page. The standard's worked examples were not available."""

import math

import numpy as np

from sternfit.thrust import reynolds


def rows() -> list[tuple[str, str, str, str]]:
    load, friction, inlet, _side = reynolds.pad_functions(1.0, 1e4, np.array([1.0])).ravel()
    slider = "Infinitely wide plane slider at film ratio 2 (closed form)"
    figures = [
        ("Load number F_B*", 6 * (math.log(2) - 2 / 3), load),
        ("Friction number f_B*", 4 * math.log(2) - 2, friction),
        ("Flow number Q1*", 2 / 3, inlet),
        ("Peak pressure, in η U L/C²", 0.25, reynolds.peak_pressure(1.0, 50, 1.0)),
    ]
    return [(slider, name, f"{exact:.4f}", f"{ours:.4f}") for name, exact, ours in figures]
