"""Gives the outcome its drawings, sheets and paperwork. None is imported or made until it is shown."""

from wizard.design.documents import Paperwork, Table
from wizard.design.shapes import Drawing
from wizard.guides.us_deck.briefing import framed
from wizard.guides.us_deck.choices import Choices, Job
from wizard.guides.us_deck.design import Design, Ledger
from wizard.guides.us_deck.posts import place_posts
from wizard.interview.interview import Interview


def offer_frame_so_far(interview: Interview, job: Job, choices: Choices) -> None:
    """A plan to watch while sizes are still being chosen. No result rests on it."""

    def draw() -> Drawing | None:
        from wizard.guides.us_deck.plan import framing_plan

        design, chimney = framed(job, choices), job.chimney
        if design is None:
            return None
        if design.brief.ledger:
            design.ledger = Ledger(design.frame.ledger_size, None)
            design.opening = chimney if chimney and chimney.reach < design.frame.layout.spans[0] else None
        if design.site.soil:
            design.posts = tuple(place_posts(design, design.site.soil))
        return framing_plan(design, "Framing plan so far")

    interview.outcome.draw_plan = draw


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
