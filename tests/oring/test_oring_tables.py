"""Every cell of the tables, restated row by row as the sources print them."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from oring.oring_jobs import sheet_of
from sternfit.oring import extrusion, rules
from sternfit.oring.materials import MATERIALS
from sternfit.oring.rings import sized_ring, standard_rings

# Section; static and dynamic of tables 1, 2 and 3; ordinary rubber static, reciprocating and face.
SQUEEZE = [
    (1.78, (18, 12, 16, 12, 27, 20), ((22, 32), (15, 25), (19, 32))),
    (2.62, (17.5, 11.5, 15.5, 11.5, 25, 18), ((17, 24), (10, 17), (20, 30))),
    (3.53, (17, 11, 15, 11, 23, 16), ((16, 23), (9, 16), (20, 30))),
    (5.33, (16.5, 10.5, 14.5, 10.5, 21, 14), ((15, 21), (8, 14), (21, 30))),
    (6.99, (16, 10, 14, 10, 19, 12), ((15, 20), (11, 16), (21, 29))),
]
TABLE_5 = """7 .7 .79 .84 .86; 15 .56 .66 .73 .79; 20 .43 .56 .66 .73; 30 .36 .48 .58 .68; 35 .28 .40 .51 .64;
40 .20 .36 .48 .61; 50 .15 .31 .43 .56; 55 .13 .25 .38 .53; 60 .10 .23 .36 .51; 70 .08 .20 .33 .48; 140 0 .05 .15 .28;
200 0 0 .08 .15; 275 0 0 .02 .10; 345 0 0 .01 .05; 410 0 0 0 .04; 480 0 0 0 .025; 550 0 0 0 .02; 620 0 0 0 .01;
700 0 0 0 0"""


@pytest.mark.parametrize(("section", "kalrez", "rubber"), SQUEEZE)
def test_squeeze_tables(section, kalrez, rubber):
    seal = {"ring": f"100 x {section} mm", "gland": "rod", "rod": "102 mm"}
    services = ({"temperature_max": "200 °C"}, {"temperature_max": "201 °C"}, {"vacuum": "true"})
    found = [sheet_of(seal | each, motion=motion) for each in services for motion in ("static", "dynamic")]
    assert [each.value("target_squeeze") for each in found] == approx(kalrez)
    for change, (low, high) in zip(({}, {"motion": "dynamic"}, {"gland": "face-external"}), rubber, strict=True):
        sheet = sheet_of(seal | change, material="nbr")
        assert sheet.value("target_squeeze") == approx((low + high) / 2)
        assert (sheet.check("squeeze").limit.low, sheet.check("squeeze").limit.high) == approx((low, high))


@pytest.mark.parametrize("row", TABLE_5.split(";"))
def test_table_5(row):
    bar, *gaps = map(float, row.split())
    assert [extrusion.allowed_gap(bar / 10, hardness) for hardness in (60, 70, 80, 90)] == approx(gaps)


def test_table_5_between_and_beyond_its_cells():
    assert extrusion.allowed_gap(math.sqrt(7.0 * 14.0), 70) == approx(math.sqrt(0.20 * 0.05))
    assert extrusion.allowed_gap(14.0, 65) == approx(0.025)
    assert extrusion.allowed_gap(0, 95) == approx(0.86)
    assert extrusion.allowed_gap(7.01, 60) == extrusion.allowed_gap(0.1, 59.9) == 0


@given(st.floats(0, 1), st.floats(55, 100))
def test_the_highest_pressure_is_the_last_that_holds_the_gap(gap, hardness):
    pressure = extrusion.highest_pressure(gap, hardness)
    above = extrusion.allowed_gap(0.7 if pressure is None else pressure * 1.001, hardness)
    assert above < gap or above == 0
    assert pressure is None or extrusion.allowed_gap(pressure, hardness) >= gap - 1e-8


def test_table_4_and_its_continuation():
    rows = {21: (0, 0), 38: (0.41, 1.24), 93: (1.68, 5.04), 149: (2.96, 8.9), 204: (4.23, 12.79), 260: (5.5, 16.56)}
    rows |= {316: (6.81, 20.42), 326: (7.041, 21.113), -79: (-2.31, -6.93), 232: (4.865, 14.675)}
    for temperature, growth in rows.items():
        assert MATERIALS["kalrez"].growth(temperature) == approx(growth)


def test_materials():
    compounds = {"4079": (75, 316), "6375": (75, 275), "7075": (75, 327), "1050lf": (82, 288), "7090": (90, 325)}
    for name, figures in (compounds | {"0090": (95, 250)}).items():
        assert (MATERIALS[f"kalrez-{name}"].hardness, MATERIALS[f"kalrez-{name}"].hottest) == figures
    rubbers = {"nbr": (-35, 100, 112), "hnbr": (-35, 150, 115), "fkm": (-25, 200, 162), "epdm": (-50, 150, 160)}
    for name, figures in (rubbers | {"silicone": (-55, 200, 200)}).items():
        assert (MATERIALS[name].coldest, MATERIALS[name].hottest, MATERIALS[name].expansion) == figures
    assert MATERIALS["nbr"].growth(120) == approx((1.12, 3.36))


@pytest.mark.parametrize(
    ("section", "lead_in", "radius", "backup", "width"),
    [
        (1.78, 2.1, (0.005, 0.015), 1.4, 0.093),
        (2.62, 3.1, (0.005, 0.015), 1.4, 0.140),
        (3.53, 4.0, (0.010, 0.025), 1.4, 0.187),
        (5.33, 6.0, (0.020, 0.035), 1.8, 0.281),
        (6.99, 7.2, (0.020, 0.035), 2.6, 0.375),
    ],
)
def test_groove_details(section, lead_in, radius, backup, width):
    found = rules.details(section)
    assert (found.lead_in, found.backup_thickness, found.standard_width / 25.4) == approx((lead_in, backup, width))
    assert [each / 25.4 for each in found.radius] == approx(radius)


def test_finishes_in_microns():
    cases = {(False, False, True): (1.6, 3.2), (True, False, False): (0.8, 3.2), (True, False, True): (0.4, 3.2)}
    for case, microns in (cases | {(False, True, False): (0.4, 1.6)}).items():
        assert [1000 * each for each in rules.finishes(*case)] == approx(microns)


def test_tolerances_of_a_ring_outside_the_tables():
    bands = {2.25: 0.08, 2.26: 0.09, 3.15: 0.09, 4.5: 0.10, 6.3: 0.13, 8.4: 0.15, 12: 0.15}
    assert {section: sized_ring(100, section).section_tolerance for section in bands} == bands
    assert sized_ring(100, 3).id_tolerance == approx(0.009 * 79.4328 + 0.11, abs=1e-5)


def test_the_size_tables_are_whole_and_in_order():
    rings = standard_rings()
    runs = ((1, 50), (102, 178), (201, 284), (309, 395), (425, 475))
    for first, last in runs:
        sizes = [rings[f"AS568-{number:03}"].inner_diameter for number in range(first, last + 1)]
        assert sizes == sorted(set(sizes))
    assert sum(name.startswith("AS568-9") for name in rings) == 20
    ring = rings["AS568-214"]
    assert (ring.inner_diameter, ring.section, ring.id_tolerance) == approx((0.984 * 25.4, 0.139 * 25.4, 0.254))
    for name, ring in rings.items():
        if ring.standard.startswith("JIS"):  # the number is the rod that the ring is made for
            assert 0.19 < float(name[1:].removesuffix("A")) - ring.inner_diameter < 0.71
