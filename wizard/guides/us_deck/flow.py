"""The order of the conversation. Each stage is imported when it is reached, so no answer waits long."""

from wizard.guides.referral import hand_over
from wizard.guides.us_deck.site import ask_deck, ask_scope, ask_site
from wizard.interview.interview import Interview


def run(interview: Interview) -> None:
    try:
        _ask(interview)
    finally:  # An open question ends the replay early.
        hand_over(interview, standing=("Guards", "Finish"))
        if interview.outcome.referrals:
            interview.item("site.permit_engineered", needs=())


def _ask(interview: Interview) -> None:
    site = ask_site(interview)
    deck = ask_deck(interview)
    from wizard.guides.us_deck.guards import record_guard

    guarded = record_guard(interview, deck)
    ask_scope(interview)
    if site.load is None:
        return
    from wizard.guides.us_deck.house import ask_house

    house = ask_house(interview, deck)
    from wizard.guides.us_deck.chimney_questions import ask_chimney

    house, opening = ask_chimney(interview, deck, house)
    from wizard.guides.us_deck.choices import Job, ask_choices

    job = Job(site, site.load, deck, house, opening, guarded)
    choices = ask_choices(interview, job)
    from wizard.guides.us_deck.elements import ask_elements

    ask_elements(interview, job, choices)
