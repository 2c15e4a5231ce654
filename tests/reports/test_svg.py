from xml.etree import ElementTree

import pytest
from reportlab.pdfbase.pdfmetrics import stringWidth

from tests.reports.sample_drawings import deck
from tests.support import run
from wizard.errors import InputError
from wizard.reports import svg

DECK = {"deck.width": "5 m", "deck.projection": "4 m", "deck.height": "1.5 m"}
TITLE = 'Ōtaki <rear> deck [/] & "spa"'


def texts(document):
    return [
        each.text for each in ElementTree.fromstring(document.encode()).iter() if each.tag.endswith("text")
    ]


def test_the_title_comes_first_exactly_as_typed():
    assert texts(svg.write(run("nz-deck", {**DECK, "title": TITLE})))[0] == TITLE


def test_characters_that_xml_forbids_are_left_out():
    assert texts(svg.write(run("nz-deck", {**DECK, "title": "Back\uffff deck"})))[0] == "Back deck"


def test_it_is_the_plan_alone():
    found = texts(svg.write(run("nz-deck", DECK)))
    assert {"Plan", "P1", "5 m", "4 m", "A", "M"} <= set(found)
    assert not any("Section" in text for text in found)


@pytest.mark.parametrize(
    ("answers", "assume", "notice"),
    [
        ({}, True, "assumed answers"),
        ({}, False, "not finished"),
        ({"deck.extra_load": "spa"}, True, "needs an engineer"),
        ({"framing.joist": "90x45", "framing.bearer_rows": 1}, True, "fails as chosen"),
    ],
)
def test_a_notice_stands_above_the_plan(answers, assume, notice):
    found = texts(svg.write(run("nz-deck", {**DECK, **answers}, assume)))
    assert notice in " ".join(found[: found.index("Plan")])


def test_no_plan_is_a_clear_refusal():
    with pytest.raises(InputError, match="no plan to draw"):
        svg.write(run("nz-deck", {}))


def test_an_inline_drawing_shrinks_to_a_phone_and_names_no_address():
    element = svg.drawing_svg(deck(5000, 4000))
    root = ElementTree.fromstring(element)
    assert root.get("viewBox").split()[2] + "pt" == root.get("width")
    assert "max-width:100%" in root.get("style")
    assert "http" not in element


def test_estimated_widths_are_never_short_of_helveticas():
    for letter in map(chr, range(32, 127)):
        assert svg.text_width(letter, 10, False) >= stringWidth(letter, "Helvetica", 10) - 0.01, letter
