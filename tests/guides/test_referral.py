"""A deck that is sent to an engineer gets figures for the engineer, and nothing to build from."""

import pytest

from tests.reports.reading import words
from tests.support import run

NZ = {"site.earthquake_zone": 3, "deck.width": 5, "deck.projection": 4, "deck.height": 2.6}
US = {"deck.width": 16, "deck.projection": 12, "deck.height": 4, "ledger.wall": "lumber-band"}
SPA = {"deck.extra_load": "spa"}
NOT_STRUCTURE = {"What does not work", "Confirm before building", "Before you start", "Finish"}
NOT_STRUCTURE |= {"Barrier and stairs", "Guards"}


@pytest.mark.parametrize(
    ("guide", "answers", "label"),
    [
        ("nz-deck", NZ | SPA, "For the engineer, without the extra load: "),
        ("nz-deck", NZ | SPA | {"deck.projection": 1.8}, "For the engineer, without the extra load: "),
        ("nz-deck", NZ | {"deck.height": 3.2}, "For the engineer only: "),
        ("nz-deck", NZ | {"site.geothermal": True}, "For the engineer only: "),
        ("us-deck", US | SPA, "For the engineer, without the extra load: "),
        ("us-deck", US | {"site.soil_bearing": 1000}, "For the engineer only: "),
    ],
)
def test_every_structural_figure_is_labelled_and_nothing_is_ordered(guide, answers, label):
    design = run(guide, answers)
    figures = [item for item in design.checklist if item.section not in NOT_STRUCTURE]
    assert design.status == "engineer"
    assert figures
    assert all(item.text.startswith(label) and item.state != "pass" for item in figures)
    assert label in words(design, "reply")
    assert design.outcome.plan.note.startswith(label[:-2])
    assert not design.outcome.paperwork.materials
    assert not design.outcome.paperwork.schedules


def test_the_results_keep_the_demand():
    assert run("nz-deck", NZ | SPA).outcome.results["bracing"]["demand_bu"] == 7.5 * 20


def test_a_quick_answer_never_shortens_the_label_away(cli):
    out = " ".join(cli("ask", "5x4m deck 2.6 high with a spa in Napier")[1].split())
    assert "For the engineer, without the extra load: the deck needs 150 bracing units" in out
