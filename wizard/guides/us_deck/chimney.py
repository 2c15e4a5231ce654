"""Framing around a chimney or bay window."""

import math

from wizard.guides.us_deck.chimney_questions import LEAST_BESIDE
from wizard.guides.us_deck.design import Design
from wizard.guides.us_deck.frame import Brief, Opening
from wizard.guides.us_deck.layouts import CLOSEST_ROWS
from wizard.guides.us_deck.search import best_frame
from wizard.guides.us_deck.wording import length, limit
from wizard.interview.interview import Interview
from wizard.rules.dca6 import HEAVIEST_SNOW
from wizard.rules.dca6 import openings as rules
from wizard.rules.dca6.details import detail_group
from wizard.rules.irc.lumber import ceil_to

_POST_CLEAR = 5  # from the notch to the center of the beam and its posts
_MOST_ADDED = 48  # to the projection, before a notch is no longer worth suggesting


def _nearest_beam(notch: Opening) -> int:
    return math.ceil(notch.reach + _POST_CLEAR)


def around_notch(brief: Brief, notch: Opening) -> Brief | None:
    """With the nearest beam in front of the chimney. None where the joists cannot overhang on each side."""
    near = _nearest_beam(notch)
    if min(notch.left, brief.width - notch.right) < LEAST_BESIDE:
        return None
    if near * 5 > brief.projection or near + (brief.picks.overhang or 0) > brief.projection - CLOSEST_ROWS:
        return None
    notched = brief._replace(header=near)
    return None if best_frame(notched).faults else notched


def record_notch(interview: Interview, design: Design, notch: Opening) -> None:
    interview.result("notch", {"left_in": notch.left, "right_in": notch.right, "depth_in": notch.reach}, ())
    wide, overhang = length(notch.right - notch.left), length(design.frame.rows[0].overhang)
    interview.item("chimney.notch", needs=(), wide=wide, deep=length(notch.reach), overhang=overhang)
    interview.item("chimney.footings", "confirm", needs=())


def record_standoff(interview: Interview, design: Design, chimney: Opening) -> None:
    brief = design.brief
    # An overhang is at most a fifth of the joist, so a longer one may reach the wall.
    least = ceil_to(max(_nearest_beam(chimney) * 5, brief.projection + 1), 1)
    sizes = (size for size in range(12, int(brief.projection) + _MOST_ADDED + 1, 12) if size >= least)
    enough = next((size for size in sizes if around_notch(brief._replace(projection=size), chimney)), 0)
    fields = {
        "gap": length(chimney.reach),
        "outer": length(chimney.reach + brief.projection),
        "instead": interview.text("chimney.farther", projection=length(enough)) if enough else "",
    }
    interview.result("setback_in", chimney.reach, ())
    interview.say("chimney.free", **fields)
    interview.item("chimney.free", "confirm", needs=(), key=True, cited=None, **fields)
    interview.item("chimney.footings", "confirm", needs=())


def record_chimney(interview: Interview, design: Design, opening: Opening) -> None:
    brief, joist, span = design.brief, design.frame.joist, design.frame.layout.spans[0]
    design.opening = opening if opening.reach < span else None
    if brief.load > HEAVIEST_SNOW:
        interview.refer("chimney.snow", needs=(), load=brief.load)
        return
    if design.opening is None or joist == "2x6":
        return  # The frame's own failures say why.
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
