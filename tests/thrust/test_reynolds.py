"""The film solution, against closed forms, scipy's special functions and independent grids."""

import math
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import special as scipy_special
from scipy.integrate import quad

from sternfit.thrust import reynolds
from sternfit.thrust.curves import THICKEST, THINNEST, Curves
from sternfit.thrust.roots import falling_root, root, spans
from sternfit.thrust.special import solutions
from thrust.bearings import grid

REFERENCE = np.loadtxt(Path(__file__).with_name("pad-functions.csv"), delimiter=",", skiprows=2)


@pytest.mark.parametrize("row", REFERENCE.tolist(), ids=lambda row: str(row[:3]))
def test_the_reference_pad_functions_are_met(row):
    share, aspect, film, *expected = row
    assert Curves(share, aspect).at(math.log(film)) == approx(expected, rel=1e-3)


def test_the_bessel_functions_are_scipys():
    t = np.geomspace(5e-6, 1e9, 500)
    found = solutions(t)
    assert found.growing == approx(scipy_special.ive(1, t) / t, rel=1e-9, abs=0)
    assert found.growth == approx(scipy_special.ive(2, t) / scipy_special.ive(1, t), rel=1e-9, abs=0)
    assert found.decaying == approx(scipy_special.kve(1, t) / t, rel=1e-9, abs=0)
    assert found.decay == approx(scipy_special.kve(2, t) / scipy_special.kve(1, t), rel=1e-9, abs=0)


@pytest.mark.parametrize("t", [1e-3, 0.3, 1.0, 6.0])
def test_the_particular_solution_is_a_struve_function(t):
    def particular(x):
        return math.pi / 2 * (scipy_special.modstruve(-1, x) - scipy_special.iv(1, x)) / x

    found = solutions(np.array([t, 8.0]))
    assert found.particular[0] == approx(particular(t), rel=1e-8)
    assert found.fall[0] == approx((particular(t * 0.9999) - particular(t * 1.0001)) / (2e-4 * t), rel=1e-5)
    assert found.remainder[0] - found.remainder[1] == approx(quad(particular, t, 8)[0], rel=1e-7)


def test_a_very_wide_plane_slider_meets_the_closed_form():
    load, friction, inlet, _side = reynolds.pad_functions(1.0, 1e4, np.array([1.0])).ravel()
    assert load == approx(6 * (math.log(2) - 2 / 3), rel=5e-4)
    assert friction == approx(4 * math.log(2) - 2, rel=1e-4)
    assert inlet == approx(2 / 3, rel=1e-3)
    assert reynolds.peak_pressure(1.0, 50, 1.0) == approx(0.25, rel=1e-3)


@pytest.mark.parametrize(
    ("share", "aspect", "film"),
    [(0.1, 0.1, 0.3), (0.25, 4, 0.5), (0.5, 10, 2), (0.9, 0.2, 0.05), (1, 3, 0.1), (0.75, 1, 900), (0.1, 1, 1000)],
)
def test_far_shapes_agree_with_an_extrapolated_grid(share, aspect, film):
    along, across = (40, 120) if aspect > 2 else (120, 30)
    coarse = grid.solve(share, aspect, film, (along, across))[0]
    fine, field = grid.solve(share, aspect, film, (2 * along, 2 * across))
    assert Curves(share, aspect).at(math.log(film)) == approx(fine + (fine - coarse) / 3, rel=3e-3, abs=0)
    assert reynolds.peak_pressure(share, aspect, film) == approx(field.max(), rel=0.01, abs=0)


def test_the_pressure_field_is_the_grids():
    field = grid.solve(0.75, 1.5, 0.4, (80, 80))[1]
    centres = (np.arange(80) + 0.5) / 80
    assert abs(reynolds.pressure(0.75, 1.5, 0.4, centres, centres).T - field).max() < 0.01 * field.max()


@settings(max_examples=40)
@given(st.floats(0.1, 1), st.floats(-1, 1), st.floats(THINNEST, THICKEST))
def test_the_short_series_is_converged_over_the_whole_range(share, log_aspect, log_film):
    found = Curves(share, 10**log_aspect).at(log_film)
    orders = 2.0 * np.arange(6000) + 1
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reynolds, "_ORDERS", orders)
        patch.setattr(reynolds, "_WEIGHTS", 8 / (np.pi * orders) ** 2)
        summed = reynolds.pad_functions(share, 10**log_aspect, np.exp([log_film])).ravel()
    assert found == approx(summed, rel=2e-3, abs=0)


@given(st.floats(0.4, 1), st.floats(-1, 1), st.floats(-2, 1))
def test_the_fit_over_shapes_is_the_solution(share, power, log_film):
    solved = reynolds.pad_functions(share, 5**power, np.exp([log_film])).ravel()
    assert Curves(share, 5**power).at(log_film) == approx(solved, rel=3e-4, abs=0)


@pytest.mark.parametrize(("zero", "found"), [(0.3, 0.3), (-6.5, -6.5), (-9, -8), (20, 7)])
def test_a_falling_root_is_found_where_secant_steps_overshoot(zero, found):
    assert falling_root(lambda x: math.atan(20 * (zero - x)), 2, -3, (-8, 7), 1e-9) == approx(found)


def test_a_root_at_a_jump_is_found_on_its_safe_side_in_bounded_steps():
    calls = []

    def step(x):
        calls.append(x)
        return 1.0 if x <= 0.3 else -5.0

    assert 0.3 - 1e-8 < root(step, (0, 1), (1, -5), 1e-9) <= 0.3
    assert len(calls) <= 80


def test_every_safe_stretch_is_found():
    found = spans(math.sin, [1, 4, 7, 10], 1e-9)
    assert np.ravel(found) == approx([1, math.pi, 2 * math.pi, 3 * math.pi])
