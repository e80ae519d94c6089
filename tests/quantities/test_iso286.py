import pressfit
import pytest

from sternfit.quantities.iso286 import deviations, standard_tolerance

EDGES = [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500]
LARGE = [630, 800, 1000, 1250, 1600, 2000, 2500, 3150]


@pytest.mark.parametrize("letter", "defgh")
def test_up_to_500_mm_against_pressfit(letter):
    for size in [*EDGES, *(edge + 0.01 for edge in EDGES[:-1])]:
        for grade in range(5, 12):
            fit = pressfit.fit(f"{size} H{grade}/{letter}{grade}")
            assert deviations(size, "H", grade) == pytest.approx((fit.hole_ei_um / 1e3, fit.hole_es_um / 1e3))
            assert deviations(size, letter, grade) == pytest.approx((fit.shaft_ei_um / 1e3, fit.shaft_es_um / 1e3))


@pytest.mark.parametrize(
    ("grade", "microns"),
    {
        6: [44, 50, 56, 66, 78, 92, 110, 135],
        7: [70, 80, 90, 105, 125, 150, 175, 210],
        8: [110, 125, 140, 165, 195, 230, 280, 330],
        9: [175, 200, 230, 260, 310, 370, 440, 540],
        10: [280, 320, 360, 420, 500, 600, 700, 860],
        11: [440, 500, 560, 660, 780, 920, 1100, 1350],
    }.items(),
)
def test_grades_above_500_mm(grade, microns):
    assert [standard_tolerance(size, grade) * 1000 for size in LARGE] == pytest.approx(microns)


@pytest.mark.parametrize(
    ("letter", "microns"),
    {
        "d": [260, 290, 320, 350, 390, 430, 480, 520],
        "e": [145, 160, 170, 195, 220, 240, 260, 290],
        "f": [76, 80, 86, 98, 110, 120, 130, 145],
        "g": [22, 24, 26, 28, 30, 32, 34, 38],
    }.items(),
)
def test_shaft_deviations_above_500_mm(letter, microns):
    assert [-deviations(size, letter, 7)[1] * 1000 for size in LARGE] == pytest.approx(microns)
