"""The landings between flights. Each is a small free-standing deck that also carries the stringers' ends."""

import math
from dataclasses import replace

from wizard.guides.us_deck.bracing import BRACE_SIZE, knee_braces
from wizard.guides.us_deck.checks import all_checks
from wizard.guides.us_deck.design import Design, Stair
from wizard.guides.us_deck.frame import Ground, Picks
from wizard.guides.us_deck.house import House
from wizard.guides.us_deck.posts import as_result, names, place_posts
from wizard.guides.us_deck.search import best_frame
from wizard.guides.us_deck.wording import length
from wizard.interview.interview import Interview
from wizard.rules.dca6.details import hanger_capacity
from wizard.rules.irc.footings import NEAR_HOUSE
from wizard.units import inches

_ONE_BAY = 48  # a landing up to this wide has a post at each corner
_POST_INSET = 3


def design_landings(deck: Design, stair: Stair, soil: int) -> tuple[Design, ...]:
    """All have the frame of the tallest. There are none where no frame in the tables would do."""
    heights = [stair.ground - flight.drop for flight in stair.flights[1:]]
    apart = stair.width - 2 * _POST_INSET if stair.width <= _ONE_BAY else None
    tallest = deck.brief._replace(
        width=stair.width,
        projection=stair.least_landing,
        ground=Ground(heights[0], heights[0]),
        ledger=False,
        ledger_reach=float("inf"),
        header=0,
        picks=Picks(beam_style="flush", post_spacing=apart),  # so that the stringers hang from a beam
        stringer_span=max(flight.span for flight in stair.flights),
    )
    found = best_frame(tallest)
    if found.faults:
        return ()
    landings: list[Design] = []
    for height in heights:
        brief = tallest._replace(ground=Ground(height, height))
        apart_from_house = replace(deck.deck, beside_house=False)
        landing = Design(
            deck.site, apart_from_house, House("apart"), deck.choices, brief, found.frame, guarded=True
        )
        landing.posts = tuple(place_posts(landing, soil, "S", 1 + len(landings) * found.frame.post_count))
        landing.braces = tuple(knee_braces(landing))
        landings.append(landing)
    return tuple(landings)


def record_landings(interview: Interview, deck: Design, stair: Stair) -> list[dict[str, object]]:
    """Gives each landing's entry in the results."""
    results, near = [], []
    for number, ((landing, origin), below) in enumerate(
        zip(stair.landing_origins(), stair.flights[1:], strict=True), 1
    ):
        start = below.start - stair.landing
        _record_landing(interview, landing, number, length(start), length(below.drop), length(stair.landing))
        posts = []
        for post in landing.posts:
            x, y = stair.on_plan(deck.brief, post.x, origin + post.y)
            posts.append(as_result(post._replace(x=x, y=y)))
            near += [post] * (deck.deck.beside_house and y < NEAR_HOUSE)
        result: dict[str, object] = {
            "from_deck_in": start,
            "below_deck_in": below.drop,
            "width_in": stair.width,
            "length_in": stair.landing,
            "joists": landing.frame.joist,
            "beams": landing.frame.beam,
            "posts": posts,
        }
        results.append(result)
    interview.item("stairs.landing_frame", "confirm", needs=(), size=BRACE_SIZE)
    if near:
        interview.item("footings.near_house", "confirm", needs=(), posts=names(near))
    return results


def _record_landing(
    interview: Interview, landing: Design, number: int, start: str, drop: str, long: str
) -> None:
    brief, frame, posts = landing.brief, landing.frame, list(landing.posts)
    for check in all_checks(brief, frame):
        interview.rely_on(check.reading.cite().values if check.reading else ())
    interview.item(
        "stairs.landing",
        needs=(),
        number=number,
        start=start,
        drop=drop,
        width=length(brief.width),
        long=long,
        joist=frame.joist,
        spacing=brief.spacing,
        pounds=hanger_capacity(brief.load, frame.joist, brief.spacing, max(frame.layout.spans)).value,
        rows=len(frame.rows),
        beam=frame.beam,
    )
    heaviest = max(posts, key=lambda post: post.area)
    interview.rely_on(value for post in posts for value in post.footing.values)
    interview.item(
        "stairs.landing_posts",
        cited=heaviest.footing,
        needs=(),
        number=number,
        posts=names(posts),
        post=frame.post,
        height=length(math.ceil(heaviest.height)),
        size=str(heaviest.footing.value),
        depth=inches(heaviest.depth),
    )
