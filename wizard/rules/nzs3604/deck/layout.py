"""A frame, worked out pile by pile."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from wizard.design.cited import Cited
from wizard.rules.nzs3604.deck.braces import Fit
from wizard.rules.nzs3604.deck.brief import Brief
from wizard.rules.nzs3604.deck.grid import Spot, back_span, gaps, joist_spans, row_loads
from wizard.rules.nzs3604.deck.members import footing
from wizard.rules.nzs3604.deck.search import Frame, best_frame, uphill_depth
from wizard.rules.nzs3604.piles import pile_kind


class Pile(NamedTuple):
    id: str
    x: int
    y: int
    height: int  # above the cleared ground
    kind: str
    square: int  # its footing; a driven pile has none
    depth: int
    table_footing: Cited[int]


class Brace(NamedTuple):
    id: str
    direction: str
    foot: Pile
    top: Pile
    fit: Fit

    @property
    def position(self) -> int:
        """Of its line."""
        return self.foot.x if self.direction == "across" else self.foot.y

    @property
    def top_height(self) -> int:
        return self.top.height + self.fit.above_pile

    @property
    def fixed_to(self) -> str:
        return "pile" if self.fit.above_pile < 0 else "joist" if self.direction == "across" else "bearer"


@dataclass(frozen=True)
class Layout:
    brief: Brief
    frame: Frame

    @cached_property
    def _spans_beside(self) -> dict[Spot, tuple[int, int]]:
        """The longer bearer span and joist span at each pile."""
        outline, found = self.brief.outline, dict[Spot, tuple[int, int]]()
        for part, xs, ys in zip(outline.parts, *self.frame.grid, strict=True):
            bays = [0, *gaps(xs), 0]
            for y, (_, span) in zip(ys, row_loads(ys, part.projection, outline.attached), strict=True):
                for at, x in enumerate(xs):
                    other_bay, other_span = found.get((x, y), (0, 0))
                    found[x, y] = max(bays[at], bays[at + 1], other_bay), max(span, other_span)
        return found

    @cached_property
    def piles(self) -> tuple[Pile, ...]:
        brief, sizes, bracing = self.brief, self.frame.sizes, self.frame.bracing
        kinds = dict.fromkeys(bracing.lone, bracing.lone_kind)
        kinds |= {spot: "braced" for each in bracing.diagonals for spot in (each.foot, each.top)}
        piles = []
        for number, spot in enumerate(self.frame.grid.spots, 1):
            kind, size = pile_kind(kinds.get(spot, "ordinary")), footing(*self._spans_beside[spot])
            square = 0 if kind.kind == "cantilever" else max(kind.least_square, size.value)
            height = sizes.pile_height(brief.ground.depth(brief.outline, *spot))
            piles.append(Pile(f"P{number}", *spot, height, kind.kind, square, kind.depth, size))
        return tuple(piles)

    @cached_property
    def braces(self) -> tuple[Brace, ...]:
        """Line by line."""
        piles = {(pile.x, pile.y): pile for pile in self.piles}
        ordered = sorted(
            self.frame.bracing.diagonals,
            key=lambda each: (each.direction, each.foot if each.direction == "across" else each.foot[::-1]),
        )
        return tuple(
            Brace(f"D{number}", each.direction, piles[each.foot], piles[each.top], each.fit)
            for number, each in enumerate(ordered, 1)
        )

    @cached_property
    def joist_span(self) -> int:
        return max(max(joist_spans(rows, self.brief.outline.attached)) for rows in self.frame.grid.rows)

    @cached_property
    def bearer_span(self) -> int:
        return max(max(gaps(columns)) for columns in self.frame.grid.columns)

    @cached_property
    def loaded_dimension(self) -> int:
        outline = self.brief.outline
        return max(
            loaded
            for part, rows in zip(outline.parts, self.frame.grid.rows, strict=True)
            for loaded, _ in row_loads(rows, part.projection, outline.attached)
        )

    @cached_property
    def cantilever(self) -> tuple[int, int]:
        """The longest, and the span behind it."""
        outline = self.brief.outline
        return max(
            (part.projection - rows[-1], back_span(rows, outline.attached))
            for part, rows in zip(outline.parts, self.frame.grid.rows, strict=True)
        )

    @cached_property
    def rows(self) -> tuple[int, ...]:
        return max(self.frame.grid.rows, key=len)

    @cached_property
    def ground_clearance(self) -> int:
        """Under the joists and stringer where the ground is highest, after any lowering."""
        return (
            self.brief.ground.least_height
            + self.frame.lower_ground
            - uphill_depth(self.brief, self.frame.sizes)
        )

    def of_kind(self, kind: str) -> list[Pile]:
        return [pile for pile in self.piles if pile.kind == kind]


@lru_cache(maxsize=128)
def lay_out(brief: Brief) -> Layout | None:
    frame = best_frame(brief)
    return Layout(brief, frame) if frame else None
