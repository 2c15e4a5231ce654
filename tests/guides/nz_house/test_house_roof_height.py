"""The ridge's height above the eaves, against the pitch and span. tan 25° is 0.4663."""

import pytest

from tests.guides.nz_house.houses import as_json, house, plain_part, run, texts
from tests.guides.nz_house.test_house_entry import said, until

BY_ENTER = {"parts.1.roof_height": ""}


@pytest.mark.parametrize(
    ("typed", "height"),
    [
        ({}, "1.87 m"),  # over 4 m
        ({"parts.1.soffit": "600 mm"}, "2.15 m"),  # over 4.6 m
        ({"parts.1.roof_shape": "monopitch"}, "3.74 m"),  # over 8 m
        ({"parts.1.roof_shape": "hip", "parts.1.length": "6 x 8"}, "1.4 m"),  # over 3 m
        ({"parts.1.roof_pitch": "45"}, "4 m"),
    ],
)
def test_the_height_is_suggested(typed, height):
    step = until("parts.1.roof_height", typed).step
    assert step.question.show(step.value) == height
    assert f"I make it {height}" in step.question.prompt


def test_a_low_height_is_said_at_once_and_listed_once_for_its_block():
    assert "25° roof rises 1.87 m" in said(until("parts.1.roof_height"), "0.5")
    answers = until("parts.2.menu", {"parts.1.roof_height": "0.5"}).answers
    assert texts(as_json(run(answers)), "confirm").count("0.5 m above the eaves") == 1


@pytest.mark.parametrize(
    ("changes", "listed"),
    [
        ({"roof_height": 0.5}, True),  # 2.5 m at 25° is 1.17 m
        ({"roof_height": 1}, True),  # close, but it leaves out the 2 m row
        ({"roof_height": 1.1}, False),
        ({"roof_height": 1.2, "soffit": 0.6}, False),  # measured from the wall
        ({"roof_height": 1.2, "roof_shape": "monopitch"}, True),  # 2.34 m
        ({"roof_height": 1.2, "roof_pitch": 5}, True),  # 0.22 m, so the pitch may be the slip
    ],
)
def test_a_file_is_never_refused_for_a_mismatch(changes, listed):
    report = as_json(run(house({**plain_part(), "roof_pitch": 25, **changes})))
    assert report["status"] == "ok"
    assert ("m above the eaves" in texts(report, "confirm")) == listed


def test_a_suggested_height_follows_the_pitch_on_every_level():
    result = run(until("parts.2.menu", BY_ENTER).answers, {"parts.1.roof_pitch": 20})
    assert {result.steps[f"parts.{n}.roof_height"].shown for n in (1, 2, 3)} == {"1.46 m"}
    assert texts(as_json(result), "confirm").count("taken as 1.46 m above the eaves") == 1


def test_enter_on_a_later_level_keeps_the_height_typed_for_its_block():
    conversation = until("parts.2.menu", {"parts.1.roof_height": "2.2"})
    conversation.revisit("parts.2.roof_height")
    assert conversation.answer("") == ["2.2 m"]


def test_a_file_with_no_height_is_not_given_one():
    part = plain_part()
    del part["roof_height"]
    assert as_json(run(house(part)))["missing"] == ["parts.1.roof_height"]
