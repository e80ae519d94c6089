import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oring.oring_jobs import GLANDS, STANDARD_214, designs, printed_groove, run, sheet_of
from sternfit.errors import InputError
from sternfit.oring.duty import read_duty
from sternfit.oring.finder import Candidate
from sternfit.oring.fit_checks import fit_checks
from sternfit.oring.rings import standard_rings
from sternfit.oring.seal import Seal

FIT = ("squeeze", "stretch", "fitting-stretch", "fill")


def offered(result):
    return [change.edits["ring"] for change in result.offers[0].changes]


@pytest.mark.parametrize(
    "groove", [STANDARD_214, {"bore": "1.25 in", "groove_diameter": "1.028 in", "groove_width": "0.187 in"}]
)
def test_the_standard_groove_of_a_214_finds_it_among_the_first_three(groove):
    result = run(groove, material="nbr")
    assert "AS568-214" in offered(result)[:3]
    table = result.sheet.sections[0].blocks[1]
    assert [str(row[0]).split()[1] for row in table.rows] == offered(result)
    assert offered(result)[0] in str(result.sheet.check("ring").message)
    assert all("Squeeze" in str(change.detail) for change in result.offers[0].changes)


@pytest.mark.parametrize(
    "parts",
    [
        {"bore": "100 H8"},
        {"gland": "rod", "rod": "60 f7"},
        {"gland": "face-internal", "groove_diameter": "150 mm"},
        {"gland": "face-internal", "bore": "150 mm"},
        {"gland": "face-external", "bore": "40 mm"},
        {"bore": "100 H8", "groove_width": "3.8 mm"},
    ],
)
def test_one_size_is_enough_to_find_a_ring_that_passes(parts):
    result = run(parts, temperature_max=80)
    assert result.sheet.verdict == "pass"
    taken = sheet_of(parts, temperature_max=80, ring=offered(result)[0])
    assert [each.quantity for each in taken.values] == [each.quantity for each in result.sheet.values]


def test_the_stock_comes_first_then_the_standards_then_a_ring_made_to_size():
    assert offered(run(STANDARD_214, material="nbr", stock="P50\nAS568-214\nG100")) == ["AS568-214"]
    for entries, words in ((STANDARD_214 | {"stock": "G100"}, "No ring in stock"), ({"bore": 1200}, "made to size")):
        sheet = sheet_of(entries, material="nbr")
        assert sheet.check("ring").status == "warn"
        assert words in str(sheet.check("ring").message)
        assert "fail" not in {sheet.check(id).status for id in FIT}


@pytest.mark.parametrize("gland", GLANDS)
@settings(max_examples=12)
@given(data=st.data())
def test_the_quick_sift_loses_no_ring_that_passes(gland, data):
    entries = data.draw(designs(gland))
    designed = sheet_of(entries)
    entries |= printed_groove(designed, gland)
    duty = read_duty(run(entries).inputs)

    def passes(ring):
        try:
            seal = Seal(duty, ring)
        except InputError:
            return False
        return Candidate(seal, fit_checks(seal), 0).status == "pass"

    near = [each for each in standard_rings().values() if 0.8 < each.inner_diameter / designed.value("ring_id") < 1.2]
    if any(map(passes, near)):
        assert any(passes(standard_rings()[name]) for name in offered(run(entries, ring=""))[:3])
