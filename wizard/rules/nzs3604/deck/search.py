"""Finds the frame with the fewest holes that fits under the deck and can be braced.

Candidates wait in a heap, cheapest first. One that cannot be framed or braced goes back in with another row
or column of piles, so the first that works is the best.
"""

import heapq
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from wizard.rules.nzs3604.deck.braces import shortest_run
from wizard.rules.nzs3604.deck.brief import LAST_RESORT_JOIST, Brief, Sizes, candidate_sizes
from wizard.rules.nzs3604.deck.demand import least_whole_bu
from wizard.rules.nzs3604.deck.grid import (
    LEAST_BAY,
    Grid,
    ceil_div,
    column_options,
    fewest_rows,
    gaps,
    row_options,
    share_bays,
)
from wizard.rules.nzs3604.deck.members import joist_cantilever, section, stringer_size
from wizard.rules.nzs3604.deck.placing import Bracing, place_bracing
from wizard.rules.nzs3604.deck.sieve import might_be_braced, needs_braces, uphill_pile_depth
from wizard.rules.nzs3604.piles import (
    CANTILEVER_HEIGHT_RATIO,
    LEAST_HEIGHT_WITH_DPC,
)

_MOST_ADDED = 4  # rows and columns beyond the fewest that a set of timbers needs
# A hopeless search stops after looking at this many piles. It is counted, so every machine agrees.
_EFFORT, _EFFORT_PER_PILE = 12_000, 40
_RIVALS = 6  # frames with as few holes that are tried for one with less bracing or cantilever


class Frame(NamedTuple):
    sizes: Sizes
    grid: Grid
    bracing: Bracing
    lower_ground: int  # at most, where the ground is highest

    @property
    def holes(self) -> int:
        return len(self.grid.spots)


class _Candidate(NamedTuple):
    """The fields are in order of what matters."""

    digging: int
    last_resort: bool
    holes: int
    timber: int
    sizes: Sizes
    rows: int
    spare_bays: int
    added: int


def uphill_depth(brief: Brief, sizes: Sizes) -> int:
    """Of the timber over the highest ground, below the top of the decking. A stringer may be the deepest."""
    at_house = brief.outline.attached and brief.ground.slope != "toward"
    return brief.decking + (section(stringer_size(sizes.joist))[0] if at_house else sizes.joist_depth)


def _lower_ground(brief: Brief, sizes: Sizes, least_pile_depth: int) -> int:
    under_joists = uphill_depth(brief, sizes) - brief.ground.least_height
    return max(0, under_joists, sizes.depth + LEAST_HEIGHT_WITH_DPC - least_pile_depth)


def _digging(brief: Brief, lower_ground: int) -> int:
    """Level ground is lowered all over, so every millimetre counts. On a slope it is one strip."""
    return lower_ground if brief.ground.slope == "level" else min(1, lower_ground)


def _candidate(brief: Brief, sizes: Sizes, rows: int, spare_bays: int, added: int) -> _Candidate:
    outline = brief.outline
    bays = share_bays(outline, sizes, spare_bays)
    projection = outline.projection
    holes = rows + sum(
        n * ceil_div(rows * p.projection, projection) for p, n in zip(outline.parts, bays, strict=True)
    )
    # In a millimetre of the deck's width.
    timber = (
        sizes.joist_depth * 45 * projection // sizes.spacing
        + rows * sizes.bearer_depth * section(sizes.bearer)[1]
    )
    digging = _digging(brief, _lower_ground(brief, sizes, uphill_pile_depth(brief, sizes)))
    return _Candidate(
        digging, sizes.joist == LAST_RESORT_JOIST, holes, timber, sizes, rows, spare_bays, added
    )


def _first_candidates(brief: Brief) -> Iterator[_Candidate]:
    outline, choices = brief.outline, brief.choices
    element = choices.element if brief.demands else None
    for sizes in candidate_sizes(
        brief.decking, brief.barrier_on_joists, choices._replace(element=None, rows=None)
    ):
        rows, spare = fewest_rows(outline.projection, outline.attached, sizes), 0
        if rows == 1 and brief.demands and needs_braces(brief, sizes):
            rows = 2
        if rows > (choices.rows or rows):
            continue
        if element == "cantilever":  # These are weak, so the bracing sets the number of piles.
            rating, columns = brief.rating, sum(share_bays(outline, sizes, 0)) + 1
            rows = max(rows, ceil_div(least_whole_bu(0, 1, outline.projection), rating))
            each = [ceil_div(least_whole_bu(0, 1, part.width), rating) for part in outline.parts]
            spare = max(0, sum(each) - columns)
            rows = max(rows, ceil_div(sum(brief.demands), rating * (columns + spare)))
        yield _candidate(brief, sizes, choices.rows or rows, spare, 0)


@lru_cache(maxsize=16)
def _first_heap(brief: Brief) -> tuple[_Candidate, ...]:
    return tuple(sorted(_first_candidates(brief)))


def _grids(brief: Brief, candidate: _Candidate) -> list[Grid]:
    outline, sizes = brief.outline, candidate.sizes
    long = ceil_div(shortest_run(sizes.pile_height(brief.ground.height)), 10) * 10 if brief.demands else 0
    rows = row_options(outline, sizes, candidate.rows, long)
    if not rows:
        return []
    columns = column_options(outline, sizes, share_bays(outline, sizes, candidate.spare_bays), long)
    if candidate.spare_bays:
        columns = [each for each in columns if all(min(gaps(run)) >= LEAST_BAY for run in each)]
    return [Grid(xs, ys) for ys in rows for xs in columns]


def _heights_alike(brief: Brief, sizes: Sizes, grid: Grid) -> bool:
    """Beside cantilever piles, no pile in a 6 m strip is more than twice as high as another."""
    heights = [sizes.pile_height(brief.ground.depth(brief.outline, *spot)) for spot in grid.spots]
    # The strip may lie either way, and one that runs down the slope holds every height.
    return max(heights) <= CANTILEVER_HEIGHT_RATIO * min(heights)


def _frame(brief: Brief, sizes: Sizes, grid: Grid) -> Frame | None:
    bracing: Bracing | None = Bracing()
    if brief.demands:
        if brief.choices.element == "cantilever" and not _heights_alike(brief, sizes, grid):
            return None
        bracing = place_bracing(brief, sizes, grid)
    if bracing is None:
        return None
    corners = [(xs[end], ys[end]) for xs, ys in zip(*grid, strict=True) for end in (0, -1)]
    least = min(brief.ground.depth(brief.outline, *corner) for corner in corners)
    return Frame(sizes, grid, bracing, _lower_ground(brief, sizes, least))


def _frames(brief: Brief) -> Iterator[tuple[tuple[int, bool, int], Frame]]:
    """Frames that work, the cheapest first, each with its rank."""
    # Cantilever piles apart, the first candidates are the same for any demand.
    alike = (
        brief if brief.choices.element == "cantilever" else brief._replace(demands=(1,) * len(brief.demands))
    )
    waiting = list(_first_heap(alike))
    seen, unbraced, effort = set(), set(), 0
    dug: dict[_Candidate, Frame] = {}
    most_effort = _EFFORT + _EFFORT_PER_PILE * waiting[0].holes if waiting else 0
    while waiting and effort < most_effort:
        this = heapq.heappop(waiting)
        if this in dug:
            yield this[:3], dug[this]
            continue
        if brief.demands and not this.added and not might_be_braced(brief, this.sizes):
            continue
        sizes, grids, works = this.sizes, _grids(brief, this), False
        effort += 10 + this.rows
        for grid in grids:
            if (key := (grid, sizes.joist_depth, sizes.bearer_depth)) in unbraced:
                continue
            effort += 20 + this.holes
            if (frame := _frame(brief, sizes, grid)) is None:
                unbraced.add(key)
                continue
            works = True
            if (digging := _digging(brief, frame.lower_ground)) == this.digging:
                yield this[:3], frame
            elif (later := this._replace(digging=digging)) not in dug:
                dug[later] = frame
                heapq.heappush(waiting, later)
        if works or this.added == _MOST_ADDED:
            continue
        steps = [(1, 0)] * (not brief.choices.rows) + [(0, 1)] * bool(grids)
        for rows, bays in steps:
            larger = _candidate(brief, sizes, this.rows + rows, this.spare_bays + bays, this.added + 1)
            if larger not in seen:
                seen.add(larger)
                heapq.heappush(waiting, larger)
    if dug:  # Out of effort, with only frames that need digging.
        first = min(dug)
        yield first[:3], dug[first]


def best_frame(brief: Brief) -> Frame | None:
    """None if nothing in the tables works."""
    # Only the number of elements matters, so demands that need as many share one search.
    rating = brief.rating
    return _search(brief._replace(demands=tuple(ceil_div(each, rating) * rating for each in brief.demands)))


def _is_lean(brief: Brief, bracing: Bracing) -> bool:
    """Whether it has the fewest lines, or no more bracing than the demand itself calls for."""
    capacity = (2 * len(bracing.lone) + len(bracing.diagonals)) * brief.rating
    return not bracing.spare_lines or capacity <= 2 * sum(brief.demands)


def overhang(brief: Brief, frame: Frame) -> int:
    """The longest joist cantilever."""
    return max(
        part.projection - ys[-1] for part, ys in zip(brief.outline.parts, frame.grid.rows, strict=True)
    )


def _is_daring(brief: Brief, frame: Frame) -> bool:
    """Whether the search took over three quarters of a cantilever, most of which have only one source."""
    most = joist_cantilever(frame.sizes.joist, frame.sizes.spacing).value
    return brief.choices.cantilever is None and 0 < 3 * most < 4 * overhang(brief, frame)


@lru_cache(maxsize=512)
def _search(brief: Brief) -> Frame | None:
    frames = _frames(brief)
    first = next(frames, None)
    if first is None:
        return None
    rank, best = first

    def cost(frame: Frame) -> tuple[int, ...]:
        return frame.holes, frame.bracing.elements, _is_daring(brief, frame), frame.bracing.spare_lines

    for _ in range(_RIVALS):
        if _is_lean(brief, best.bracing) and not _is_daring(brief, best):
            break
        if (rival := next(frames, None)) is None or rival[0] != rank:
            break
        best = min(best, rival[1], key=cost)
    return best
