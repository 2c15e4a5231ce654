"""The places worth trying for beams and posts."""

import math
from collections.abc import Iterator

from wizard.guides.us_deck.frame import Brief, Layout, layout_of
from wizard.rules.irc.lumber import PLY, ceil_to, floor_to

CLOSEST_ROWS = 18
CLOSEST_POSTS = 24
_ROUND_OVERHANGS = (0, 12, 18, 24, 30, 36)
_POST_INSET = 2.75  # keeps a 6x6 inside the deck's edge
_USUAL_BEAM_OVERHANG = 12


def fewest_rows(ledger: bool) -> int:
    return 1 if ledger else 2


def most_rows(projection: float, ledger: bool) -> int:
    return int(projection // CLOSEST_ROWS) + (not ledger)


def layouts(brief: Brief, count: int) -> Iterator[Layout]:
    """`count` rows of beams at equal spans, to the inch, with each overhang worth trying."""
    bays = count if brief.ledger else count - 1
    for near, far in _overhangs(brief, bays):
        near = near if brief.ledger else max(near, brief.header)
        span = (brief.projection - near - far) / bays
        inner = [float(round(near + span * at)) for at in range(1, bays)]
        ys = (*([] if brief.ledger else [near]), *inner, brief.projection - far)
        yield layout_of(ys, brief.projection, brief.ledger, brief.stringer_span)


def _overhangs(brief: Brief, bays: int) -> list[tuple[float, float]]:
    """Pairs: at the house, and at the outer edge."""
    named = brief.picks.overhang
    if named is not None:
        nears = {0.0} if brief.ledger else {0.0, min(named, 12), named}
        return [(near, named) for near in sorted(nears) if not near or near * 2 < brief.projection - named]
    if brief.picks.beam_style == "flush":
        return [(0, 0)]
    # A quarter of the span, even where the builder measures the projection from the wall behind the ledger.
    most = int((brief.projection - PLY) / (4 * bays + (1 if brief.ledger else 2)))
    sizes = sorted({most, *(size for size in _ROUND_OVERHANGS if size < most)})
    return [(0 if brief.ledger else size, size) for size in sizes]


def fewest_bays(width: float, longest: float) -> int:
    """Each end of a beam may overhang a quarter of a span."""
    return max(1, math.ceil(width / longest - 0.5))


def post_spacing(width: float, bays: int, longest: float) -> float | None:
    """Whole or half inches, with about a foot of beam past each end post."""
    for step in (1, 1 / 2):
        low = ceil_to(width / (bays + 0.5), step)
        high = floor_to(min(longest, (width - 2 * _POST_INSET) / bays), step)
        if low <= high:
            return min(max(ceil_to((width - 2 * _USUAL_BEAM_OVERHANG) / bays, step), low), high)
    return None


def named_post_spacing(width: float, spacing: float) -> tuple[int, float]:
    """The bays and their length: the user's own where it fits the width, and otherwise a shorter one."""
    bays = fewest_bays(width, spacing)
    if bays * spacing <= width:
        return bays, spacing
    return bays, post_spacing(width, bays, spacing) or floor_to(width / bays)
