from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wizard.errors import BadAnswer
from wizard.interview.kinds import Length, Number
from wizard.units import down, feet_inches, inches, up

METRES = Length("m", Fraction(1, 10), Fraction(50))
FEET = Length("ft", Fraction(1, 2), Fraction(160), bare_most=Fraction(20))
LENGTH_LIKE = st.text("0123456789 .,/-'\"’”½mcftinre", max_size=14)


@pytest.mark.parametrize(
    ("typed", "mm"),
    [
        ("4", "4000"), (4, "4000"), (4.8, "4800"), ("4m", "4000"), ("4.8 metres", "4800"), ("4,8", "4800"),
        ("4800mm", "4800"), ("4 800 mm", "4800"), ("4,800 mm", "4800"), ("90 cm", "900"), (" 4,8 M ", "4800"),
        ("1 m 200 mm", "1200"), (".9", "900"), ("4\xa0m", "4000"), ("16'", "4876.8"), ("12' 6\"", "3810"),
        ("12’ 6”", "3810"), ("12'-6\"", "3810"), ("12'6", "3810"), ("12′ 6″", "3810"), ("12' 6''", "3810"),
        ("12 ft 6 1/2 in", "3822.7"), ("12 feet, 6½ inches", "3822.7"), ("12 ft. 6-1/2 in.", "3822.7"),
    ],
)  # fmt: skip
def test_lengths_as_people_type_them(typed, mm):
    assert METRES.parse(typed) * 1000 == Fraction(mm)


@pytest.mark.parametrize(
    ("raw", "cause"),
    [
        (0, "zero"), ("0 m", "zero"), (-4, "negative"), ("−4 m", "negative"), (float("inf"), "infinite"),
        (float("nan"), "not a number"), ("NaN", "not a number"), ("4,800", "4.800 or 4800"),
        ("4,800 m", "4.800 or 4800"), ("4.8.1", "not a number"), ("1/0", "fraction"), ("5 km", "cannot read"),
        ("1m20", "cannot read"), ("4-5 m", "cannot read"), ("12 ft 14 in", "cannot read"),
        ("4m-5m", "cannot read"), (True, "not a length"), ([4], "not a length"), ("51 m", "too large"),
        ("4 5", "cannot read"), ("5 mm", "too small"), ("9" * 5000, "too long"),
    ],
)  # fmt: skip
def test_bad_lengths_are_refused_by_cause(raw, cause):
    with pytest.raises(BadAnswer, match=cause):
        METRES.parse(raw)


@pytest.mark.parametrize(
    ("kind", "typed", "meant"), [(METRES, "4800", "4800 mm"), (METRES, 900, "900 mm"), (FEET, "30", "30 in")]
)
def test_a_large_bare_number_is_queried(kind, typed, meant):
    with pytest.raises(BadAnswer, match="Did you mean") as caught:
        kind.parse(typed)
    assert caught.value.suggestion == meant


@settings(max_examples=600)
@given(
    st.sampled_from([METRES, FEET]), st.one_of(st.text(max_size=30), LENGTH_LIKE, st.floats(), st.integers())
)
def test_any_input_gives_a_length_that_saves_exactly_or_a_message(kind, raw):
    try:
        value = kind.parse(raw)
    except BadAnswer as error:
        assert str(error).endswith((".", "?"))
    else:
        assert kind.least <= value <= kind.most
        assert kind.parse(kind.store(value)) == value


def test_numbers_take_their_unit_and_thousands_only_where_no_decimal_could_be_meant():
    assert Number(Fraction(500), Fraction(9000), ("psf",)).parse("1,500 PSF") == 1500
    assert Number(Fraction(0), Fraction(60), ("°", "degrees")).parse("22,5°") == Fraction(45, 2)
    with pytest.raises(BadAnswer, match="whole number"):
        Number(Fraction(1), Fraction(9), whole=True).parse(2.5)


def test_demand_rounds_up_and_capacity_down():
    assert (up(Fraction(6024, 10)), down(Fraction(1199, 10)), up(Fraction(120))) == ("603", "119", "120")
    assert (feet_inches(137), feet_inches(144.5), inches(7.75)) == ("11'-5\"", "12'-0 1/2\"", "7 3/4 in")
