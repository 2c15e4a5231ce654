"""The order of the conversation. Each later stage is imported when it is reached, for a quick start."""

from wizard.guides.us_deck.site import ask_deck, ask_scope, ask_site
from wizard.interview.interview import Interview


def run(interview: Interview) -> None:
    site = ask_site(interview)
    deck = ask_deck(interview)
    from wizard.guides.us_deck import documents, elements, stairs

    documents.offer_outline(interview.outcome, deck)
    guarded = stairs.record_guard(interview, deck)
    ask_scope(interview)
    if site.load is not None:
        elements.ask_elements(interview, site, deck, site.load, guarded)
