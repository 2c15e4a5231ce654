"""From the answers to a design with its frame chosen."""

from wizard.guides.us_deck.chimney import around_notch
from wizard.guides.us_deck.choices import Choices, Job
from wizard.guides.us_deck.design import Design
from wizard.guides.us_deck.frame import Brief, Ground
from wizard.guides.us_deck.ledger import ledger_reach
from wizard.guides.us_deck.search import best_frame

_ROOMY = Ground(48, 48)  # stands in for a missing height, so that spans can still be given


def framed(job: Job, choices: Choices) -> Design | None:
    """None until the deck has a size."""
    site, load, deck, house, chimney, guarded = job
    if not (deck.width and deck.projection):
        return None
    brief = Brief(
        site.code,
        load,
        choices.group,
        deck.width,
        deck.projection,
        deck.ground or _ROOMY,
        house.takes_ledger,
        choices.spacing,
        choices.decking_thickness,
        house.band or "2x12",
        ledger_reach(house),
        chimney.reach if chimney and house.takes_ledger else 0,
        choices.picks,
        choices.any_species,
    )
    notch = standoff = None
    if chimney and not house.takes_ledger:
        if notched := around_notch(brief, chimney):
            brief, notch = notched, chimney
        else:
            standoff = chimney
    frame = best_frame(brief).frame
    return Design(site, deck, house, choices, brief, frame, notch=notch, standoff=standoff, guarded=guarded)
