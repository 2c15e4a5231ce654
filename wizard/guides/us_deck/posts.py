"""Each post's place, height and footing."""

from collections.abc import Iterator
from functools import lru_cache

from wizard.design.cited import Cited
from wizard.guides.us_deck.design import SHORTEST_POST, Design, Post
from wizard.guides.us_deck.search import POST
from wizard.guides.us_deck.wording import length
from wizard.interview.interview import Interview
from wizard.rules.dca6 import spans as dca6
from wizard.rules.dca6.openings import header_posts
from wizard.rules.irc import footings as irc
from wizard.rules.irc.footings import Footing
from wizard.rules.irc.lumber import section
from wizard.rules.irc.spans import post_height
from wizard.units import inches, listed

FOOTING_KEYS = ("site.soil_bearing", "site.frost_depth")
_MOST_NAMED = 8  # posts; more are counted instead


@lru_cache(maxsize=1024)
def _footing(load: int, soil: int, area: float, old_spans: tuple[float, float] | None) -> Cited[Footing]:
    if old_spans is None:
        return irc.footing(load, soil, area)
    formula, today = dca6.footing(*old_spans), irc.footing(load, dca6.SOIL, area)
    size = dca6.thickened(formula.value.covering(today.value))
    working = f"{formula.sum}. By its real area: {today.sum}"
    return Cited(size, f"{formula.source}; {today.source}", working, today.values)


def place_posts(design: Design, soil: int, letter: str = "P", first: int = 1) -> Iterator[Post]:
    brief, frame = design.brief, design.frame
    # Each has its place and size, its height and area, the spans that it carries, and what it is under.
    spots = [
        (
            (frame.post_x(at), row.y, frame.post),
            (frame.post_height(brief, row, at), frame.post_area(row, at)),
            (row.joist_span, frame.post_spacing),
            f"B{number}",
        )
        for number, row in enumerate(frame.rows, 1)
        for at in range(frame.bays + 1)
    ]
    if opening := design.opening:
        count, span = header_posts(opening.right - opening.left), frame.layout.spans[0]
        bay, y = (opening.right - opening.left) / (count + 1), opening.reach
        for at in range(1, count + 1):
            x = opening.left + at * bay
            height = brief.height_at(x, y) - brief.decking - section(frame.joist).depth
            spots.append(((x, y, POST), (height, bay * span / 288), (span, bay), "header"))
    for number, ((x, y, size), (height, area), spans, under) in enumerate(spots, first):
        footing = _footing(brief.load, soil, area, spans if design.old_guide else None)
        depth = irc.footing_depth(design.site.frost or 0, footing.value.thickness)
        yield Post(f"{letter}{number}", x, y, size, max(0, height), area, footing, depth, under)


def names(posts: list[Post]) -> str:
    return listed([post.id for post in posts]) if len(posts) <= _MOST_NAMED else f"{len(posts)} posts"


def record_posts(interview: Interview, design: Design) -> None:
    posts, frame = design.posts, design.frame
    interview.result("posts", [as_result(post) for post in posts], FOOTING_KEYS)
    interview.outcome.facts["Posts"] = f"{len(posts)} ({frame.post})"
    if interview.known(FOOTING_KEYS):
        _record_footings(interview, design)
    beam, roomy = section(frame.beam), section(frame.post).thickness >= dca6.SMALLEST_POST
    notchable = roomy and beam.plies < 3 and not frame.flush
    interview.item("posts.set", needs=(), count=len(posts), post=frame.post, apart=length(frame.post_spacing))
    interview.item("posts.notch" if notchable else "posts.cap", needs=(), beam=frame.beam)
    if beam.thickness > section(frame.post).thickness:
        interview.item("posts.special_cap", "confirm", needs=(), beam=frame.beam, post=frame.post)
    if stubs := [post for post in posts if post.height < SHORTEST_POST]:
        interview.item("posts.stub", needs=(), posts=names(stubs), least=SHORTEST_POST)
    for post in posts:
        if post.under == "header":
            allowed = post_height(design.brief.load, design.brief.group, post.size, post.area)
            interview.rely_on(allowed.cite().values)
            if post.height > allowed.value:
                interview.refer("chimney.tall", needs=(), height=length(post.height))
                break


def _record_footings(interview: Interview, design: Design) -> None:
    alike: dict[tuple[Footing, float], list[Post]] = {}
    for post in design.posts:
        alike.setdefault((post.footing.value, post.depth), []).append(post)
    interview.rely_on(value for post in design.posts for value in post.footing.values)
    widest = max(footing.round for footing, _ in alike)
    interview.outcome.facts["Footings"] = f"{'up to ' * (len(alike) > 1)}{widest} in round"
    for (footing, depth), group in sorted(alike.items(), reverse=True):
        heaviest = max(group, key=lambda post: post.area)
        interview.item(
            "footings.size",
            cited=heaviest.footing,
            needs=(),
            posts=names(group),
            size=str(footing),
            depth=inches(depth),
        )
    interview.item("footings.pour", needs=())
    if design.site.frost is None:
        interview.item("footings.frost", "confirm", needs=())
    near = [post for post in design.posts if post.y < irc.NEAR_HOUSE]
    if near and design.deck.beside_house:
        interview.item("footings.near_house", "confirm", needs=(), posts=names(near))
        reach = max(post.footing.value.round / 2 - post.y for post in near)
        if reach > 0 and not design.brief.ledger:
            interview.item("footings.against_house", needs=(), reach=length(reach))


def as_result(post: Post) -> dict[str, object]:
    return {
        "id": post.id,
        "x_in": post.x,
        "y_in": post.y,
        "size": post.size,
        "height_in": post.height,
        "footing_round_in": post.footing.value.round,
        "footing_square_in": post.footing.value.square,
        "footing_thickness_in": post.footing.value.thickness,
        "footing_depth_in": post.depth,
        "tributary_sqft": post.area,
        "under": post.under,
    }
