"""The questions about a chimney or bay window, and the space that it takes."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from wizard.guides.us_deck.frame import Opening
from wizard.guides.us_deck.house import House
from wizard.guides.us_deck.site import Deck, inches_of
from wizard.guides.us_deck.wording import length, limit
from wizard.interview.interview import Interview
from wizard.rules.dca6 import openings as rules
from wizard.rules.irc.lumber import floor_to

LEAST_BESIDE = 12  # room for a trimmer and the ledger's end fasteners
_NOTCH_GAP = 1  # between a free-standing frame and the chimney


def ask_chimney(interview: Interview, deck: Deck, house: House) -> tuple[House, Opening | None]:
    usual = interview.given("chimney.width") or interview.given("chimney.depth")
    if not deck.beside_house or not interview.ask("chimney.present", usual=usual):
        return house, None
    if house.takes_ledger:
        return house, _ask_opening(interview, deck)
    return replace(house, chimney=True), _ask_notch(interview, deck)


def _ask_notch(interview: Interview, deck: Deck) -> Opening | None:
    width, depth = (inches_of(interview.maybe(f"chimney.{name}")) for name in ("width", "depth"))
    edge = deck.width
    if not (width and depth and edge):
        return None

    def past_the_deck(feet: Fraction) -> str | None:
        return None if feet * 12 < edge else interview.text("chimney.past_deck", width=length(edge))

    left = floor_to(_ask_left(interview, edge, width, past_the_deck) * 12) if width <= edge else 0
    right = min(edge, left + width + _NOTCH_GAP)
    return Opening(max(0, left - _NOTCH_GAP), right, depth + _NOTCH_GAP, plies=1)


def _ask_opening(interview: Interview, deck: Deck) -> Opening | None:
    def too_wide(feet: Fraction) -> str | None:
        fits = deck.width is None or rules.header_length(float(feet * 12)) <= deck.width - 2 * LEAST_BESIDE
        return None if fits else interview.text("chimney.too_wide")

    width = inches_of(interview.maybe("chimney.width", check=too_wide))
    depth = inches_of(interview.maybe("chimney.depth"))
    if depth and depth > rules.FARTHEST_HEADER:
        interview.refer("chimney.deep", needs=("chimney.depth",), depth=length(depth))
        return None
    if not (width and depth and deck.width):
        return None
    header = rules.header_length(width)
    left = _ask_offset(interview, deck.width, width, (header - width) / 2) - (header - width) / 2
    return Opening(left, left + header, rules.header_reach(depth))


def _ask_offset(interview: Interview, deck_width: float, width: float, clearance: float) -> float:
    least = LEAST_BESIDE + clearance
    most = deck_width - width - least

    def off_the_end(feet: Fraction) -> str | None:
        fits = least <= round(feet * 12, 6) <= most
        return None if fits else interview.text("chimney.off_end", least=length(least), most=limit(most))

    return floor_to(_ask_left(interview, deck_width, width, off_the_end) * 12)


def _ask_left(
    interview: Interview, deck_width: float, width: float, check: Callable[[Fraction], str | None]
) -> Fraction:
    centered = interview.guide.questions["chimney.offset"].store(Fraction(deck_width - width) / 24)
    feet: Fraction = interview.ask("chimney.offset", usual=centered, check=check)
    return feet
