"""Gives the outcome its drawings, sheets and paperwork. None is imported or made until it is shown."""

from wizard.design.documents import Paperwork, Table
from wizard.design.shapes import Drawing
from wizard.guides.us_deck.design import Design
from wizard.interview.interview import Interview


def offer_design(interview: Interview, design: Design) -> None:
    def draw() -> Drawing:
        from wizard.guides.us_deck.plan import framing_plan

        return framing_plan(design)

    def fill() -> tuple[Table, ...]:
        from wizard.guides.us_deck.sheets import sheets

        return sheets(design)

    def prepare() -> Paperwork:
        from wizard.guides.us_deck.paperwork import paperwork

        return paperwork(interview, design) if design.posts and interview.settled else Paperwork()

    outcome = interview.outcome
    outcome.draw_plan, outcome.fill_sheets, outcome.prepare_paperwork = draw, fill, prepare
