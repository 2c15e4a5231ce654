"""The deck's open edges, and where its stairs leave them."""

from fractions import Fraction
from itertools import pairwise

from wizard.rules.nzs3604.deck.safety import MOST_RISER, TREAD, Stairs
from wizard.rules.nzs3604.deck.shape import Ground, Outline

Edge = tuple[int, int, int, int]  # x1, y1, x2, y2, with the lesser end first
_LEAST_RISE = 50  # for rising ground that all but meets the deck


def step_edges(outline: Outline, stairs: Stairs) -> list[Edge]:
    """Each riser's line, from the deck down. The stairs are in the middle of their edge."""
    outs = range(0, stairs.run + 1, TREAD)
    if stairs.side == "front":
        part = max(outline.parts, key=lambda part: (part.projection, part.width))
        x = part.left + (part.width - stairs.width) // 2
        return [(x, part.projection + out, x + stairs.width, part.projection + out) for out in outs]
    left = stairs.side == "left"
    y = max(0, (outline.parts[0 if left else -1].projection - stairs.width) // 2)
    return [(x, y, x, y + stairs.width) for x in (-out if left else outline.width + out for out in outs)]


def usual_rise(outline: Outline, ground: Ground, side: str) -> int | None:
    """Where stairs meet the ground if its slope carries on. None beyond about twice the deck's height."""
    for risers in range(2, 2 * ground.height // MOST_RISER + 3):
        x, y, *_ = step_edges(outline, Stairs(risers, Fraction(0), 0, 0, side))[-1]
        if (rise := ground.depth(outline, x, y)) <= risers * MOST_RISER:
            return max(_LEAST_RISE, rise)
    return None


def open_edges(outline: Outline, stairs: Stairs | None) -> list[Edge]:
    """Those with no wall beside them, less the opening for the stairs."""
    corners = [
        (0, 0),
        *((x, p.projection) for p in outline.parts for x in (p.left, p.right)),
        (outline.width, 0),
    ]
    sides = [*pairwise(corners), *[(corners[-1], corners[0])] * (not outline.attached)]
    if outline.side_wall != "none":
        del sides[0 if outline.side_wall == "left" else -1]
    if stairs:
        opening = step_edges(outline, stairs)[0]
        near, far, axis = opening[:2], opening[2:], stairs.side == "front"
        for side in [side for side in sides if side[0][axis] == side[1][axis] == near[axis]]:
            start, end = sorted(side)
            sides.remove(side)
            sides += [(start, min(end, near))] * (start < near) + [(max(start, far), end)] * (far < end)
    return [(*min(side), *max(side)) for side in sides if side[0] != side[1]]
