"""Which rows and columns of piles are bracing lines (NZS 3604, 5.5.2)."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from wizard.design.cited import Cited
from wizard.rules.nzs3604.deck.demand import LINE_SPACING, line_minimum
from wizard.rules.nzs3604.deck.grid import Grid, Run, Spot, ceil_div, even, gaps
from wizard.rules.nzs3604.deck.shape import INSET, Outline

DIRECTIONS = ("across", "along")


class Way(NamedTuple):
    """One part of the deck, in one direction. Its lines stand between `start` and `end`."""

    part: int
    direction: str
    start: int
    end: int
    wall_at_start: bool  # the house is a line for spacing, but has no capacity and shares no demand
    wall_at_end: bool
    edge: int  # the length of an external line

    @property
    def fewest_lines(self) -> int:
        return ceil_div(self.end - self.start, LINE_SPACING) + 1 - self.wall_at_start - self.wall_at_end

    def positions(self, grid: Grid) -> Run:
        return (grid.columns if self.direction == "across" else grid.rows)[self.part]

    def spots(self, grid: Grid, position: int) -> list[Spot]:
        if self.direction == "across":
            return [(position, y) for y in grid.rows[self.part]]
        return [(x, position) for x in grid.columns[self.part]]

    def external(self, positions: Sequence[int]) -> list[int]:
        return [positions[0]] * (not self.wall_at_start) + [positions[-1]] * (not self.wall_at_end)


class Share(NamedTuple):
    """What one line does for one part of the deck."""

    way: Way
    position: int
    external: bool
    provided: int = 0


class BracingLine(NamedTuple):
    name: str
    direction: str
    position: int
    external: bool
    required: Cited[Fraction]
    provided: int
    parts: tuple[int, ...]


def ways(outline: Outline) -> Iterator[Way]:
    last, stations = len(outline.parts) - 1, outline.stations
    for at, part in enumerate(outline.parts):
        walls = outline.side_wall == "left" and at == 0, outline.side_wall == "right" and at == last
        ends = min(part.left, stations[at]), max(part.right, stations[at + 1])
        yield Way(at, "across", *ends, *walls, part.projection)
        yield Way(at, "along", 0, part.projection, outline.attached, False, part.width)


def fewest_lines(way: Way, positions: Run) -> list[int] | None:
    """The fewest of `positions` that keep lines within 5 m, evenly spread; None if they are too far apart.

    An external line is counted as if it were at the deck's very edge, so a cantilever never saves a line.
    """
    outer = way.external(positions)
    inner = [position for position in positions if position not in outer]
    reached, chosen = way.start, []
    while way.end - reached > LINE_SPACING:
        at = bisect_right(inner, reached + LINE_SPACING) - 1
        if at < 0 or inner[at] <= reached:
            return None
        reached = inner[at]
        chosen.append(reached)
    return even_lines(way, positions, len(outer) + len(chosen)) or sorted({*outer, *chosen})


def even_lines(way: Way, positions: Run, count: int) -> list[int] | None:
    """That many lines, as evenly spread as the piles allow; None if that leaves more than 5 m between two."""
    outer = way.external(positions)
    inner = [position for position in positions if position not in outer]
    targets = even(way.start, way.end, count - len(outer) + 1)[1:-1]
    chosen = sorted({min(inner, key=lambda position: abs(position - target)) for target in targets})
    if len(chosen) < len(targets) or max(gaps([way.start, *chosen, way.end])) > LINE_SPACING:
        return None
    return sorted((*outer, *chosen))


def nominal_shares(outline: Outline) -> list[Share]:
    """The lines before there is a frame to put them on: at the edges, and evenly between."""
    shares = []
    for way in ways(outline):
        inner = even(way.start, way.end, ceil_div(way.end - way.start, LINE_SPACING))[1:-1]
        across = way.direction == "across"
        outer = way.external(
            outline.stations[way.part : way.part + 2] if across else (INSET, way.end - INSET)
        )
        shares += [Share(way, position, position in outer) for position in sorted((*outer, *inner))]
    return shares


def _name(letters: str, number: int) -> str:
    lap, at = divmod(number, len(letters))
    return f"{letters[at]}{lap + 1 if lap else ''}"


def bracing_lines(shares: Sequence[Share], demands: Sequence[Fraction]) -> list[BracingLine]:
    """The lettered lines. One that serves two parts carries both minimums."""
    lines = []
    for direction, letters in zip(DIRECTIONS, ("ABCDEFGHIJKL", "MNOPQRSTUVWXYZ"), strict=True):
        these = [share for share in shares if share.way.direction == direction]
        for number, position in enumerate(sorted({share.position for share in these})):
            here = [share for share in these if share.position == position]
            least = [
                line_minimum(
                    demands[share.way.part],
                    sum(other.way.part == share.way.part for other in these),
                    share.way.edge * share.external,
                )
                for share in here
            ]
            required = least[0]
            if len(least) > 1:
                working = ", plus the ".join(each.sum for each in least)
                required = Cited(least[0].value + least[1].value, required.source, working)
            external, provided = any(s.external for s in here), sum(s.provided for s in here)
            parts = tuple(share.way.part for share in here)
            lines.append(
                BracingLine(_name(letters, number), direction, position, external, required, provided, parts)
            )
    return lines
