"""The order of the questions. The frame's modules load only once there is a deck to frame."""

from wizard.guides.nz_deck import bracing, deck_questions, safety
from wizard.guides.nz_site import ask_site
from wizard.guides.referral import hand_over
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN


def run(interview: Interview) -> None:
    try:
        _ask(interview)
    finally:  # An open question ends the replay early.
        hand_over(interview, standing=("Before you start", "Barrier and stairs"), figures=("Bracing",))


def _ask(interview: Interview) -> None:
    site = ask_site(interview)
    _ask_good_ground(interview)
    outline = deck_questions.ask_outline(interview, site)
    ground = deck_questions.ask_ground(interview)
    fall = safety.ask_fall(interview, outline, ground)
    deck_questions.ask_extra_load(interview)
    outline = deck_questions.ask_wall(interview, site, outline)
    if outline is None:
        return
    bracing.record_demand(interview, site, outline)
    if ground is None or fall is None:
        bracing.record_lines(interview, site, outline)
        return
    deck_questions.note_steep_ground(interview, outline, ground)
    barrier = safety.record_fall(interview, outline, ground, fall)
    if interview.outcome.referrals:
        interview.say("skip.elements")
        bracing.record_lines(interview, site, outline)
        return

    from wizard.guides.nz_deck.elements import design

    design(interview, site, outline, ground, barrier)


def _ask_good_ground(interview: Interview) -> None:
    answer, needs = interview.ask("site.good_ground"), ("site.good_ground",)
    if answer == UNKNOWN:
        interview.item("ground.unknown", "confirm", needs=needs)
    elif not answer:
        interview.refer("ground.bad", needs=needs)
