"""Where every joist, block, bearer and stringer lies, for the plan and the order alike."""

from itertools import pairwise
from typing import NamedTuple

from wizard.design.takeoff import split_over_supports
from wizard.rules.nzs3604.deck import members
from wizard.rules.nzs3604.deck.braces import MEMBER_REACH
from wizard.rules.nzs3604.deck.grid import ceil_div, even
from wizard.rules.nzs3604.deck.layout import Layout

LONGEST_STOCK = 6000


class Timber(NamedTuple):
    """One piece, by its centre line."""

    use: str
    size: str
    x1: int
    y1: int
    x2: int
    y2: int

    @property
    def length(self) -> int:
        return self.x2 - self.x1 + self.y2 - self.y1


def joist_start(layout: Layout) -> int:
    """The y of the stringer's outer face, where the joists hang."""
    return members.STRINGER_FACE if layout.brief.outline.attached else 0


def boundary_ends(layout: Layout, part: int) -> tuple[bool, bool]:
    """Whether a boundary joist crosses the joists' inner and outer ends. It must leave them a full seat."""
    sizes, outline, rows = layout.frame.sizes, layout.brief.outline, layout.frame.grid.rows[part]
    room = members.section(sizes.bearer)[1] // 2 + members.section(sizes.joist)[1]
    return not outline.attached and rows[0] >= room, outline.parts[part].projection - rows[-1] >= room


def joist_positions(layout: Layout, part: int) -> list[int]:
    """One at each edge and the rest at the spacing, with one more wherever a brace needs it."""
    sizes, (left, right, *_) = layout.frame.sizes, layout.brief.outline.parts[part]
    thickness = members.section(sizes.joist)[1]
    first, last = left + thickness // 2, right - thickness // 2
    positions = [*range(first, last, sizes.spacing), last]
    if last - positions[-2] < 2 * thickness:  # too tight to fix, so the last two gaps are evened out
        positions[-2] = (positions[-3] + last) // 2
    for brace in layout.braces:
        x = brace.top.x
        if (
            brace.fixed_to == "joist"
            and left <= x < right
            and min(abs(x - at) for at in positions) > MEMBER_REACH
        ):
            positions.append(x)
    return sorted(positions)


def _joists(layout: Layout, part: int) -> list[Timber]:
    size, outline, rows = layout.frame.sizes.joist, layout.brief.outline, layout.frame.grid.rows[part]
    start, positions, thickness = joist_start(layout), joist_positions(layout, part), members.section(size)[1]
    supports = (start, *rows) if outline.attached else rows
    (inner, outer), end = boundary_ends(layout, part), outline.parts[part].projection
    runs = split_over_supports(start + inner * thickness, end - outer * thickness, supports, LONGEST_STOCK)
    timbers = [Timber("joist", size, x, near, x, far) for x in positions for near, far in runs]
    lengths = split_over_supports(*outline.parts[part][:2], positions, LONGEST_STOCK)
    for y in [thickness // 2] * inner + [end - thickness // 2] * outer:
        timbers += [Timber("boundary", size, left, y, right, y) for left, right in lengths]
    for near, far in pairwise((0, *rows) if outline.attached else rows):
        if members.needs_blocking(size, far - near):
            y = (near + far) // 2
            for left, right in pairwise(x + thickness // 2 for x in positions):
                timbers.append(Timber("blocking", size, left, y, right - thickness, y))
    return timbers


def _bearers(layout: Layout) -> list[Timber]:
    parts, grid, timbers = layout.brief.outline.parts, layout.frame.grid, []
    for y in layout.rows:
        under = [at for at, rows in enumerate(grid.rows) if y in rows]
        piles = [x for at in under for x in grid.columns[at]]
        runs = split_over_supports(
            parts[under[0]].left, parts[under[-1]].right, piles, LONGEST_STOCK, two_spans=True
        )
        timbers += [Timber("bearer", layout.frame.sizes.bearer, left, y, right, y) for left, right in runs]
    return timbers


def timbers(layout: Layout) -> list[Timber]:
    outline, found = layout.brief.outline, _bearers(layout)
    if outline.attached:
        size = members.stringer_size(layout.frame.sizes.joist)
        y = joist_start(layout) - members.section(size)[1] // 2
        joins = even(0, outline.width, ceil_div(outline.width, LONGEST_STOCK))
        found += [Timber("stringer", size, left, y, right, y) for left, right in pairwise(joins)]
    return found + [timber for part in range(len(outline.parts)) for timber in _joists(layout, part)]
