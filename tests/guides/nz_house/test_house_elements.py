import re

import pytest

from wizard.errors import BadAnswer
from wizard.guides.nz_house.element_kind import Elements

SUBFLOOR, WALLS = Elements("subfloor"), Elements("single")


@pytest.mark.parametrize(
    ("kind", "raw", "shown"),
    [
        (SUBFLOOR, "2 anchor", "2 anchor piles"),
        (SUBFLOOR, "2x Anchors", "2 anchor piles"),
        (
            SUBFLOOR,
            "anchor x 3; brace + 2 cantilevered piles",
            "3 anchor piles, 1 braced pile system, 2 cantilever piles",
        ),
        (SUBFLOOR, "Foundation wall 3 m x 600 mm high", "foundation 3 m h 0.6 m"),
        (SUBFLOOR, [{"Type": "ANCHOR", "Count": "3"}], "3 anchor piles"),
        (SUBFLOOR, ["2 anchor", {"type": "braced", "count": 1.0}], "2 anchor piles, 1 braced pile system"),
        (SUBFLOOR, "None", "none"),
        (SUBFLOOR, [], "none"),
        (WALLS, "GS1-N 1.2, 0.9, 2.4", "GS1-N 1.2 m, 0.9 m, 2.4 m"),
        (WALLS, "gib gs1n 1.2,0.9, 900mm", "GS1-N 1.2 m, 0.9 m, 0.9 m"),
        (
            WALLS,
            "GS2-NOM 2 × 0.6 and BL1-H: 1.2 at 45 h 2.7",
            "GS2-NOM 0.6 m, 0.6 m, BL1-H 1.2 m h 2.7 m at 45°",
        ),
        (WALLS, "2 x GSP-H 600 mm 30°", "GSP-H 0.6 m at 30°, 0.6 m at 30°"),
        (WALLS, "1.2 m of GS1-N", "GS1-N 1.2 m"),
        (WALLS, "EP1 95/110 1.2, 0.6", "EP1 95/110 1.2 m, 0.6 m"),
        (WALLS, "70/60 1.2", "wall 70/60 1.2 m"),
        (WALLS, [{"type": "gs1-n", "length": "1200 mm"}], "GS1-N 1.2 m"),
        (
            WALLS,
            [
                {
                    "type": "wall",
                    "length": 2,
                    "height": 2.4,
                    "angle": 0,
                    "wind_rating": 70,
                    "earthquake_rating": 60,
                }
            ],
            "wall 70/60 2 m h 2.4 m",
        ),
    ],
)
def test_elements_are_read_said_back_and_saved(kind, raw, shown):
    value = kind.parse(raw)
    assert kind.show(value) == shown
    assert kind.parse(shown) == kind.parse(kind.store(value)) == value


@pytest.mark.parametrize(
    ("kind", "raw", "fault"),
    [
        (SUBFLOOR, "0 anchor", "cannot be zero"),
        (SUBFLOOR, "-2 anchor", "negative"),
        (SUBFLOOR, "2.5 anchor", "whole number"),
        (SUBFLOOR, "2", "Did you mean 2 anchor"),
        (SUBFLOOR, "2 ancor", "anchor, braced and cantilever"),
        (SUBFLOOR, "foundation 3", "needs a height"),
        (SUBFLOOR, "GS1-N 1.2", "subfloor takes piles"),
        (SUBFLOOR, [{"type": "anchor", "cuont": 2}], "Did you mean count"),
        (SUBFLOOR, [{"type": "anchor"}], "needs a count"),
        (SUBFLOOR, [{"type": "anchor", "count": True}], "not a number"),
        (SUBFLOOR, [{"type": "anchor", "count": float("nan")}], "count: "),
        (SUBFLOOR, [{"type": "anchor", "count": [2]}], "number or text"),
        (SUBFLOOR, [{"tpye": "anchor", "count": 2}], "tpye"),
        (SUBFLOOR, [{"type": "screw", "count": 2}], "not a type"),
        (SUBFLOOR, [2], "not a table"),
        (SUBFLOOR, 2, "not a list"),
        (SUBFLOOR, ["1 anchor"] * 201, "at most 200"),
        (WALLS, "2 anchor", "brace a subfloor"),
        (WALLS, "GS1-N 1,2", "one number or two"),
        (WALLS, "GS1-N 1200", "millimetres"),
        (WALLS, "GS1-N 0.39", "no rating below 0.4"),
        (WALLS, "GS1-N -1.2", "negative"),
        (WALLS, "GS1-N 1.2 2.4", "comma between lengths"),
        (WALLS, "GS1-N 2.4 x 3", "first: GS1-N 3 x 2.4. If 3 is its height, type GS1-N 2.4 h 3."),
        (WALLS, "GS1-N 1.2, 2.4m×3", "first: 3 x 2.4m."),
        (WALLS, "EP1 95/110 600 x 2", "first: EP1 95/110 2 x 600 mm."),
        (WALLS, "GS1-N 1.2 x 2.7", "If 2.7 is its height, type GS1-N 1.2 h 2.7."),
        (WALLS, "GS1-N 1.2 at 91", "angle"),
        (WALLS, "GS1-N 99999999 x 1.2", "at most 200"),
        (WALLS, "GS1-M 1.2", "Did you mean GS1-N"),
        (WALLS, "1.2", "Say what it is"),
        (WALLS, "0/60 1.2", "cannot be zero"),
        (WALLS, [{"type": "wall", "length": 1.2, "wind_rating": 70}], "earthquake_rating"),
        (WALLS, [{"type": "wall", "length": 1.2, "system": "GS1-N", "hieght": 3}], "Did you mean height"),
    ],
)
def test_bad_elements_are_refused_by_name(kind, raw, fault):
    with pytest.raises(BadAnswer, match=re.escape(fault)):
        kind.parse(raw)


def test_a_plus_adds_to_the_line():
    kind = Elements("subfloor", saved=[{"type": "anchor", "count": 2}])
    assert kind.show(kind.parse("+ 1 braced")) == "2 anchor piles, 1 braced pile system"


def test_yes_never_puts_one_length_in_place_of_the_line():
    with pytest.raises(BadAnswer) as refusal:
        WALLS.parse("GS1-N 1.2, 900")
    assert not refusal.value.suggestion
