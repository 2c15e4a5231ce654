"""Framing around a chimney or bay window."""

import math
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from wizard.guides.us_deck.design import Design, Opening
from wizard.guides.us_deck.frame import Brief
from wizard.guides.us_deck.house import House
from wizard.guides.us_deck.layouts import CLOSEST_ROWS
from wizard.guides.us_deck.search import best_frame
from wizard.guides.us_deck.site import Deck, inches_of
from wizard.guides.us_deck.wording import length, limit
from wizard.interview.interview import Interview
from wizard.rules.dca6 import HEAVIEST_SNOW
from wizard.rules.dca6 import openings as rules
from wizard.rules.dca6.details import detail_group
from wizard.rules.irc.lumber import floor_to

_LEDGER_BESIDE = 12  # room for a trimmer and the ledger's end fasteners
_NOTCH_GAP = 1  # between a free-standing frame and the chimney
_POST_CLEAR = 5  # from the notch to the center of the beam and its posts


def ask_chimney(interview: Interview, deck: Deck, house: House) -> tuple[House, Opening | None]:
    usual = interview.given("chimney.width") or interview.given("chimney.depth")
    if not deck.beside_house or not interview.ask("chimney.present", usual=usual):
        return house, None
    if house.takes_ledger:
        return house, _ask_opening(interview, deck)
    return replace(house, chimney=True), _ask_notch(interview, deck)


def _ask_notch(interview: Interview, deck: Deck) -> Opening | None:
    """None where too little of the deck lies on one side of it to frame."""
    width, depth = (inches_of(interview.maybe(f"chimney.{name}")) for name in ("width", "depth"))
    if not (width and depth and deck.width) or width > deck.width:
        return None
    left = floor_to(_ask_left(interview, deck.width, width) * 12)
    notch = Opening(left - _NOTCH_GAP, left + width + _NOTCH_GAP, depth + _NOTCH_GAP, plies=1)
    return notch if min(notch.left, deck.width - notch.right) >= _LEDGER_BESIDE else None


def around_notch(brief: Brief, notch: Opening) -> Brief | None:
    """With the nearest beam in front of the chimney. None where no joist may overhang that far."""
    near = math.ceil(notch.reach + _POST_CLEAR)
    if near * 5 > brief.projection or near + (brief.picks.overhang or 0) > brief.projection - CLOSEST_ROWS:
        return None
    notched = brief._replace(header=near)
    return None if best_frame(notched).faults else notched


def record_notch(interview: Interview, design: Design) -> None:
    notch = design.notch
    if notch is None:
        interview.say("chimney.free")
        interview.item("chimney.free", "confirm", needs=(), key=True)
        return
    interview.result("notch", {"left_in": notch.left, "right_in": notch.right, "depth_in": notch.reach}, ())
    wide, overhang = length(notch.right - notch.left), length(design.frame.rows[0].overhang)
    interview.item("chimney.notch", needs=(), wide=wide, deep=length(notch.reach), overhang=overhang)
    interview.item("chimney.footings", "confirm", needs=())


def _ask_opening(interview: Interview, deck: Deck) -> Opening | None:
    def too_wide(feet: Fraction) -> str | None:
        fits = deck.width is None or rules.header_length(float(feet * 12)) <= deck.width - 2 * _LEDGER_BESIDE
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
    least = _LEDGER_BESIDE + clearance
    most = deck_width - width - least

    def off_the_end(feet: Fraction) -> str | None:
        fits = least <= round(feet * 12, 6) <= most
        return None if fits else interview.text("chimney.off_end", least=length(least), most=limit(most))

    return floor_to(_ask_left(interview, deck_width, width, off_the_end) * 12)


def _ask_left(
    interview: Interview,
    deck_width: float,
    width: float,
    check: Callable[[Fraction], str | None] | None = None,
) -> Fraction:
    centered = interview.guide.questions["chimney.offset"].store(Fraction(deck_width - width) / 24)
    feet: Fraction = interview.ask("chimney.offset", usual=centered, check=check)
    return feet


def record_chimney(interview: Interview, design: Design, opening: Opening) -> None:
    brief, joist, span = design.brief, design.frame.joist, design.frame.layout.spans[0]
    if opening.reach >= span:
        return  # The frame's own checks have said that there is no room.
    design.opening = opening
    if brief.load > HEAVIEST_SNOW:
        interview.refer("chimney.snow", needs=(), load=brief.load)
        return
    if joist == "2x6":
        interview.item("chimney.small", "fail", needs=())
        return
    today = detail_group(brief.group, as_in_2009=False)
    group = detail_group(brief.group, as_in_2009=design.old_guide and brief.picks.joist is not None)
    plies = rules.trimmer_plies(group, joist, brief.spacing, span, opening.reach)
    if rules.trimmer_plies(today, joist, brief.spacing, span, opening.reach).value > plies.value:
        interview.outcome.warnings.append(interview.text("today.trimmers", joist=joist))
    design.opening = opening._replace(plies=plies.value)
    header = opening.right - opening.left
    nailed, hanger = rules.nailed_trimmer_span(group, joist, opening.reach), rules.trimmer_hanger(joist, span)
    posts = rules.header_posts(header)
    trimmers = {
        "plies": plies.value,
        "header_in": header,
        "header_out_in": opening.reach,
        "header_posts": posts,
        "hanger_lb": hanger.value,
        "max_span_if_nailed_in": nailed.value or None,
    }
    interview.result("trimmers", trimmers, ())
    interview.item(
        "chimney.header", needs=(), joist=joist, header=length(header), reach=length(opening.reach)
    )
    if posts:
        interview.item("chimney.posts", needs=(), count=posts)
    interview.item("chimney.trimmers", cited=plies, needs=(), plies=plies.value, joist=joist)
    if design.house.fastener == "anchor":
        interview.item("chimney.anchored", "confirm", cited=hanger, needs=(), pounds=hanger.value)
        return
    interview.item("chimney.hangers", cited=hanger, needs=(), pounds=hanger.value)
    if span > nailed.value > 0:
        interview.item(
            "chimney.unbolted", cited=nailed.cite(), needs=(), limit=limit(nailed.value), span=length(span)
        )
