"""Quick tests that rule timbers out before any grid is tried. They never rule out a frame that works."""

from collections.abc import Iterator

from wizard.rules.nzs3604.deck.braces import shortest_run
from wizard.rules.nzs3604.deck.brief import Brief, Sizes
from wizard.rules.nzs3604.deck.elements import tallest_lone_pile
from wizard.rules.nzs3604.deck.grid import LEAST_BAY
from wizard.rules.nzs3604.piles import LEAST_BRACED_HEIGHT


def _edge_lines(brief: Brief, sizes: Sizes) -> Iterator[tuple[int, int]]:
    """For each line that must be braced: the least depth to the ground on it, and its widest possible bay."""
    outline, depth = brief.outline, brief.ground.depth
    stations, least = outline.stations, sizes.least_cantilever
    walls = {"left": stations[:1], "right": stations[-1:]}.get(outline.side_wall, ())
    for at, part in enumerate(outline.parts):
        xs, deep = stations[at : at + 2], part.projection
        between_rows = min(sizes.span, deep - least - (LEAST_BAY if outline.attached else least))
        for x in xs:
            if x not in walls:
                yield min(depth(outline, x, 0), depth(outline, x, deep)), between_rows
        room = xs[1] - xs[0]
        if deep == outline.projection:  # its bearers need a second span
            room = max(room - LEAST_BAY, (room + 1) // 2)
        overhang = min(deep, sizes.most_cantilever)
        for ys in ((deep - overhang, deep), (0, overhang))[: 1 if outline.attached else 2]:
            yield min(depth(outline, x, y) for x in xs for y in ys), min(sizes.bay, room)


def uphill_pile_depth(brief: Brief, sizes: Sizes) -> int:
    """The farthest below the decking that the ground can be at the shortest pile."""
    outline, ground = brief.outline, brief.ground
    first_row = min(outline.projection, sizes.span if outline.attached else sizes.most_cantilever)
    last_row = max(0, outline.projection - sizes.most_cantilever)
    x = outline.stations[-1 if ground.slope == "left" else 0]
    return ground.depth(outline, x, first_row if ground.slope == "away" else last_row)


def needs_braces(brief: Brief, sizes: Sizes) -> bool:
    """Whether every pile is too tall to stand alone. A brace then needs a second row."""
    return sizes.pile_height(brief.ground.least_height) > tallest_lone_pile(brief.choices.element, sizes)


def might_be_braced(brief: Brief, sizes: Sizes) -> bool:
    element = brief.choices.element
    if element == "braced" and brief.ground.height - sizes.depth < LEAST_BRACED_HEIGHT:
        return False
    tallest_lone = tallest_lone_pile(element, sizes)
    for depth, bay in _edge_lines(brief, sizes):
        height = sizes.pile_height(depth)
        if height > tallest_lone and (element not in (None, "braced") or shortest_run(height) > bay):
            return False
    return True
