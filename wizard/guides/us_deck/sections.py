"""Two cuts through the deck: one out from the house, and one along the outer beam.

Down the page is depth below the top of the deck boards.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

from wizard.design.shapes import Drawing, Role
from wizard.guides.us_deck.bracing import BRACE_SIZE
from wizard.guides.us_deck.design import Brace, Design, Post
from wizard.guides.us_deck.drawing import Sketch
from wizard.guides.us_deck.members import joist_lines
from wizard.rules.irc.lumber import PLY, section
from wizard.rules.irc.stairs import GUARD_HEIGHT
from wizard.units import inches

_MARGIN = 18  # of ground drawn past the deck
_WALL = 10


def cross_section(design: Design) -> Drawing:
    """Through the corner posts on the side where the ground is lower."""
    brief, frame = design.brief, design.frame
    index = frame.bays if brief.ground.slope == "right" else 0
    posts = [design.posts[row * (frame.bays + 1) + index] for row in range(len(frame.rows))]
    x, joist, beam = posts[0].x, section(frame.joist), section(frame.beam)
    sketch = _ground_and_boards(
        design, brief.projection, lambda y: brief.height_at(x, y), design.deck.beside_house
    )
    under_joists, under_beam = brief.decking + joist.depth, brief.decking + frame.depth
    mid_joist = under_joists - joist.depth / 2
    sketch.box(Role.JOIST, 0, brief.decking, brief.projection, under_joists)
    sketch.callout(
        frame.rows[-1].y - frame.layout.spans[-1] / 2,
        mid_joist,
        f"{frame.joist} joists at {brief.spacing} in",
    )
    if design.ledger:
        sketch.box(Role.LEDGER, -PLY, brief.decking, 0, brief.decking + section(design.ledger.size).depth)
        sketch.callout(-PLY / 2, mid_joist, f"{design.ledger.size} ledger")
    for row in frame.rows:
        half = beam.thickness / 2
        sketch.box(Role.BEAM, row.y - half, under_beam - beam.depth, row.y + half, under_beam)
    sketch.callout(frame.rows[-1].y, under_beam - beam.depth / 2, f"{frame.beam} beam")
    if design.guarded:
        for y in (brief.projection, *[0] * design.open_behind):
            sketch.line(Role.GUARD, y, 0, y, -GUARD_HEIGHT)
        sketch.callout(brief.projection, -GUARD_HEIGHT / 2, "guard")
        sketch.dimension("right", -GUARD_HEIGHT, 0, 1)
    braces = [brace for brace in design.braces if brace.out and brace.post in posts]
    _supports(sketch, design, posts, braces, lambda post: post.y)
    return sketch.drawing(f"Section through {posts[-1].id}, out from the house")


def beam_section(design: Design) -> Drawing:
    brief, frame = design.brief, design.frame
    y, label = frame.rows[-1].y, f"B{len(frame.rows)}"
    posts = [post for post in design.posts if post.under == label]
    sketch = _ground_and_boards(design, brief.width, lambda x: brief.height_at(x, y), False)
    under_beam, depth = brief.decking + frame.depth, section(frame.beam).depth
    if not frame.flush:
        for x, _ in joist_lines(design):
            sketch.box(Role.JOIST, x - PLY / 2, brief.decking, x + PLY / 2, under_beam - depth)
    sketch.box(Role.BEAM, 0, under_beam - depth, brief.width, under_beam)
    sketch.callout(posts[0].x + frame.post_spacing / 2, under_beam - depth / 2, f"{frame.beam} beam")
    braces = [brace for brace in design.braces if brace.along and brace.post in posts]
    _supports(sketch, design, posts, braces, lambda post: post.x)
    return sketch.drawing("Section along the outer beam")


def _ground_and_boards(
    design: Design, length: float, height: Callable[[float], float], house: bool
) -> Sketch:
    sketch = Sketch()
    start, end = -max(PLY, design.setback) if house else -_MARGIN, length + _MARGIN
    if house:
        sketch.box(Role.HOUSE, start - _WALL, -GUARD_HEIGHT, start, height(0), "house")
        sketch.dimension("bottom", -design.setback, 0)
    sketch.line(Role.GROUND, start, height(start), end, height(end))
    sketch.box(Role.DECK, 0, 0, length, design.brief.decking)
    sketch.dimension("bottom", 0, length)
    return sketch


def _downhill(design: Design, post: Post) -> float:
    """The ground at a footing's lower edge, from which its depth is measured."""
    radius = post.footing.value.round / 2
    return max(design.brief.height_at(post.x + step, post.y + step) for step in (-radius, radius))


def _supports(
    sketch: Sketch,
    design: Design,
    posts: Sequence[Post],
    braces: Sequence[Brace],
    at: Callable[[Post], float],
) -> None:
    top = design.brief.decking + design.frame.depth
    half = section(design.frame.post).thickness / 2
    for post in posts:
        ground, radius = design.brief.height_at(post.x, post.y), post.footing.value.round / 2
        sketch.box(
            Role.FOOTING, at(post) - radius, ground, at(post) + radius, _downhill(design, post) + post.depth
        )
        if post.height:
            sketch.box(Role.PILE, at(post) - half, top, at(post) + half, ground)
    for brace in braces:
        low, lean = top + brace.drop, brace.along + brace.out
        sketch.line(Role.BRACE, at(brace.post), low, at(brace.post) + lean * brace.reach, low - brace.reach)
    if braces:
        brace = braces[-1]
        middle = at(brace.post) + (brace.along + brace.out) * brace.drop / 2
        sketch.callout(middle, top + brace.drop / 2, f"{BRACE_SIZE} knee brace (confirm)")
    last = posts[-1]
    ground = design.brief.height_at(last.x, last.y)
    sketch.dimension("right", 0, ground)
    sketch.dimension("right", top, ground, 1)
    sketch.dimension("right", _downhill(design, last), _downhill(design, last) + last.depth, 1)
    sketch.callout(at(last), (top + 3 * ground) / 4, f"{last.id}: {last.size} post")
    footing = f"{last.footing.value.round} in round footing, {inches(last.depth)} deep"
    sketch.callout(at(last), ground + last.depth / 2, footing)
    if posts[0].height != last.height:
        sketch.dimension("left", 0, design.brief.height_at(posts[0].x, posts[0].y))
    for near, far in pairwise(posts):
        sketch.dimension("bottom", at(near), at(far), 1)
