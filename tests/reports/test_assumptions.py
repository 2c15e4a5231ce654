"""Which assumed answers a reader is asked to check."""

import textwrap

import pytest

from tests.reports.reading import words
from tests.reports.sample_job import job
from tests.support import run
from wizard.guides import NAMES, load_guide
from wizard.reports.notices import notices
from wizard.resources import content

NZ = {"deck.width": 5, "deck.projection": 4, "deck.height": 1.2}


def test_every_key_that_is_sorted_is_a_real_question():
    keys = {key for name in NAMES for key in load_guide(name).questions}
    assert {key for group in content("reports/assumptions").values() for key in group} <= keys


def test_a_worst_case_is_named_and_not_given_to_check():
    assert notices(job(answers={"site.soil_class": "not sure"})) == [
        "This design rests on 1 assumed answer. It allows for the softest soil class."
    ]


@pytest.mark.parametrize("status", ["ok", "fails", "engineer"])
def test_a_design_is_never_called_safe(status):
    assert "safe" not in " ".join(notices(job(status, {"site.soil_class": "not sure"})))


@pytest.mark.parametrize("guide", ["nz-deck", "us-deck"])
def test_the_notice_fits_two_lines(guide):
    assert len(textwrap.wrap(notices(run(guide, NZ | {"deck.height": 2}))[-1], 76)) <= 2


def test_only_what_could_be_unsafe_is_given_to_check():
    to_check = notices(run("nz-deck", NZ))[-1].split(". ")[1]
    assert to_check.startswith("Check before you build: good ground, house wall")
    assert "soil class" not in to_check
    assert "zone" not in to_check


@pytest.mark.parametrize(
    ("guide", "key", "name"),
    [("nz-house", "site.wind_zone", "wind zone"), ("us-deck", "site.soil_bearing", "soil bearing")],
)
def test_a_figure_that_some_sites_exceed_is_not_a_worst_case(guide, key, name):
    assert name in notices(run(guide, {key: "not sure"}))[-1].split(". ")[1]


@pytest.mark.parametrize("given", [{}, {"deck.attached": True}])
def test_the_answers_say_when_the_design_stands_free_after_all(given):
    design = run("nz-deck", NZ | given | {"stringer.wall": "veneer"})
    assert "fixed to the house" not in notices(design)[-1]
    assert "built free-standing" in words(design, "markdown")
    assert "built free-standing" not in words(run("nz-deck", NZ | given), "markdown")
