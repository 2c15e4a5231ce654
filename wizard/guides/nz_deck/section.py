"""Sections along a line of piles, with heights, footings and braces. The top of the decking is at y = 0."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from wizard.design.shapes import Box, Callout, Dimension, Drawing, Line, Role, Shape
from wizard.guides.nz_deck.plan import PILE_ROLES, chain, legend
from wizard.rules.nzs3604.deck import members
from wizard.rules.nzs3604.deck.layout import Brace, Layout, Pile
from wizard.rules.nzs3604.deck.lines import BracingLine
from wizard.rules.nzs3604.deck.safety import BARRIER_HEIGHT
from wizard.rules.nzs3604.deck.timbers import joist_positions, joist_start
from wizard.units import metres

CONCRETE_UNDER_PILE = 100
_HOUSE = 250  # how much of it is drawn


def buried(pile: Pile) -> int:
    """How much of a pile is below the ground."""
    return pile.depth - CONCRETE_UNDER_PILE * bool(pile.square)


class _Cut:
    """A view of one column of piles (`across`) or one row (`along`)."""

    def __init__(self, layout: Layout, direction: str, position: int) -> None:
        self.layout, self.position, self.across = layout, position, direction == "across"
        self.piles = [pile for pile in layout.piles if (pile.x if self.across else pile.y) == position]
        self.braces = [b for b in layout.braces if (b.direction, b.position) == (direction, position)]
        self.sizes, self.outline = layout.frame.sizes, layout.brief.outline
        runs = layout.frame.grid.columns if self.across else layout.frame.grid.rows
        self.parts = [at for at, run in enumerate(runs) if position in run]
        parts = [self.outline.parts[at] for at in self.parts]
        self.start = 0 if self.across else parts[0].left
        self.end = max(part.projection for part in parts) if self.across else parts[-1].right

    def at(self, pile: Pile) -> int:
        return pile.y if self.across else pile.x

    def ground(self, at: int) -> int:
        """Its depth below the decking, after any lowering."""
        spot = (self.position, at) if self.across else (at, self.position)
        ground, lowered = self.layout.brief.ground, self.layout.frame.lower_ground
        return max(ground.depth(self.outline, *spot), ground.least_height + lowered)

    def framing(self) -> Iterator[Shape]:
        sizes, top = self.sizes, self.layout.brief.decking
        under = top + sizes.joist_depth
        yield Box(Role.DECK, self.start, 0, self.end, top)
        if self.across:
            half = members.section(sizes.bearer)[1] / 2
            yield Box(Role.JOIST, joist_start(self.layout), top, self.end, under)
            yield from (Box(Role.BEAM, p.y - half, under, p.y + half, sizes.depth) for p in self.piles)
        else:
            half = members.section(sizes.joist)[1] / 2
            joists = (x for part in self.parts for x in joist_positions(self.layout, part))
            yield from (Box(Role.JOIST, x - half, top, x + half, under) for x in joists)
            yield Box(Role.BEAM, self.start, under, self.end, sizes.depth)
        if self.across and self.outline.attached:
            depth = members.section(members.stringer_size(sizes.joist))[0]
            yield Box(Role.HOUSE, -_HOUSE, -_HOUSE, 0, self.ground(0), "house")
            yield Box(Role.LEDGER, members.STRINGER_PACKING, top, joist_start(self.layout), top + depth)

    def foundations(self) -> Iterator[Shape]:
        levels = [(self.at(pile), self.sizes.depth + pile.height) for pile in self.piles]
        # The ground is drawn through each pile's own level, which shows where it is lowered.
        first, last = (self.start, self.ground(self.start)), (self.end, self.ground(self.end))
        yield from (Line(Role.GROUND, *near, *far) for near, far in pairwise((first, *levels, last)))
        for pile, (at, level) in zip(self.piles, levels, strict=True):
            if pile.square:
                yield Box(Role.FOOTING, at - pile.square / 2, level, at + pile.square / 2, level + pile.depth)
            half = members.PILE_SIDE / 2
            yield Box(
                PILE_ROLES[pile.kind], at - half, self.sizes.depth, at + half, level + buried(pile), pile.id
            )
        yield from (Line(Role.BRACE, *self._ends(brace)) for brace in self.braces)

    def _ends(self, brace: Brace) -> tuple[int, int, int, int]:
        top = self.sizes.depth - brace.fit.above_pile
        return self.at(brace.foot), top + brace.fit.rise, self.at(brace.top), top

    def notes(self) -> Iterator[Shape]:
        sizes = self.sizes
        pile = max(reversed(self.piles), key=lambda pile: (pile.depth, pile.height))
        level, deepest = sizes.depth + pile.height, max(self.ground(self.start), self.ground(self.end))
        yield Dimension("right", 0, deepest, str(deepest))
        yield from chain("left", [0, sizes.depth, level, level + pile.depth])
        yield Dimension("bottom", self.start, self.end, metres(self.end - self.start))
        yield from chain("bottom", [self.start, *map(self.at, self.piles), self.end])
        footing = (
            f"footing {pile.square} square, {pile.depth} deep" if pile.square else f"driven {pile.depth}"
        )
        yield Callout(self.at(pile), level + pile.depth - CONCRETE_UNDER_PILE / 2, f"{pile.id}: {footing}")
        yield Callout(
            (3 * self.start + self.end) / 4,
            self.layout.brief.decking / 2,
            f"{self.layout.brief.decking} mm decking",
        )
        for brace in self.braces[:1]:
            x1, y1, x2, y2 = self._ends(brace)
            words = f"{brace.fit.size} brace at {brace.fit.angle:.0f}°, lower bolt {brace.fit.bottom} up"
            yield Callout((x1 + x2) / 2, (y1 + y2) / 2, words)

    def barriers(self) -> Iterator[Shape]:
        outline = self.outline
        walls = {"left": [0], "right": [outline.width]}.get(outline.side_wall, [])
        for at in (self.start, self.end):
            if at not in ([0] * outline.attached if self.across else walls):
                yield Line(Role.GUARD, at, 0, at, -BARRIER_HEIGHT)
        yield Dimension("right", -BARRIER_HEIGHT, 0, str(BARRIER_HEIGHT))

    def drawing(self, lines: Sequence[BracingLine], barrier: bool) -> Drawing:
        direction = "across" if self.across else "along"
        names = [f"line {n.name}" for n in lines if (n.direction, n.position) == (direction, self.position)]
        where = names[0] if names else f"pile {self.piles[-1].id}"
        shapes = (*self.framing(), *self.foundations(), *self.notes(), *(self.barriers() if barrier else ()))
        title = f"Section {'out from' if self.across else 'along'} the house, at {where}"
        note = "Millimetres. The heights on the left are at the pile whose footing is named."
        return Drawing(title, shapes, legend(shapes, self.layout), note=note)


def draw_sections(layout: Layout, lines: Sequence[BracingLine], barrier: bool) -> tuple[Drawing, ...]:
    """One each way, through the tallest brace where there is one."""
    drawings = []
    for direction in ("across", "along"):
        braced = [brace.foot for brace in layout.braces if brace.direction == direction]
        pile = max(braced or layout.piles, key=lambda pile: (pile.depth, pile.height, pile.y))
        drawings.append(
            _Cut(layout, direction, pile.x if direction == "across" else pile.y).drawing(lines, barrier)
        )
    return tuple(drawings)
