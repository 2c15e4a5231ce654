"""Where the rows and columns of piles can go, for one set of timbers."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from wizard.rules.nzs3604.deck.brief import Sizes
from wizard.rules.nzs3604.deck.demand import LINE_SPACING
from wizard.rules.nzs3604.deck.members import STRINGER_FACE
from wizard.rules.nzs3604.deck.shape import INSET, Outline

LEAST_BAY = 350  # any closer, and bracing piles' footings overlap

Run = tuple[int, ...]
Spot = tuple[int, int]  # a pile's x and y


class Grid(NamedTuple):
    """Each part's columns and rows. Two parts share a column, and the shallower one's rows."""

    columns: tuple[Run, ...]
    rows: tuple[Run, ...]

    @property
    def spots(self) -> list[Spot]:
        """Row by row from the house, left to right."""
        found = {(y, x) for xs, ys in zip(self.columns, self.rows, strict=True) for y in ys for x in xs}
        return [(x, y) for y, x in sorted(found)]


def ceil_div(top: int, bottom: int) -> int:
    return -(-top // bottom)


def gaps(run: Sequence[int]) -> list[int]:
    return [far - near for near, far in pairwise(run)]


def even(start: int, end: int, bays: int) -> Run:
    return tuple(start + (end - start) * step // bays for step in range(bays + 1))


def uneven(start: int, end: int, bays: int, long: int, skip: int = 0) -> Iterator[Run]:
    """Runs with a few, then many, bays of `long` toward the ends. The first `skip` bays are never long."""
    if long * bays <= end - start:
        return
    most = min(bays - 1, (end - start - bays * LEAST_BAY) // max(1, long - LEAST_BAY))
    for count in sorted({count for count in (1, 2, most) if 0 < count <= most}):
        chosen = even(skip, bays - 1, count - 1) if count > 1 else (bays - 1,)
        shorts = iter(gaps(even(0, end - start - count * long, bays - count)))
        yield tuple(
            accumulate((long if bay in chosen else next(shorts) for bay in range(bays)), initial=start)
        )


def row_loads(rows: Run, projection: int, attached: bool) -> list[tuple[int, int]]:
    """For each row: its bearer's loaded dimension, and the joist span that sizes its footings."""
    spans = [rows[0] if attached else 0, *gaps(rows), 0]
    overhangs = [0] * len(rows)
    overhangs[0] += 0 if attached else rows[0]
    overhangs[-1] += projection - rows[-1]
    return [
        ((before + after + 1) // 2 + overhang, max(before, after) + 2 * overhang)
        for (before, after), overhang in zip(pairwise(spans), overhangs, strict=True)
    ]


def joist_spans(rows: Run, attached: bool) -> list[int]:
    """The first is taken from the wall itself, which is a little more than from the stringer."""
    return gaps((0, *rows) if attached else rows)


def back_span(rows: Run, attached: bool) -> int:
    """Behind the outer cantilever. Here shorter is worse, so a single span is taken from the stringer."""
    return joist_spans(rows, attached)[-1] - STRINGER_FACE * (len(rows) == 1)


def rows_work(rows: Run, projection: int, attached: bool, sizes: Sizes) -> bool:
    spans, overhang = joist_spans(rows, attached), projection - rows[-1]
    return (
        min(spans) >= LEAST_BAY
        and max(spans) <= sizes.span
        and sizes.least_cantilever <= overhang <= sizes.most_cantilever
        and 2 * back_span(rows, attached) >= 3 * overhang
        and (attached or (rows[0] <= sizes.most_cantilever and 2 * spans[0] >= 3 * rows[0]))
        and all(
            loaded <= sizes.loaded and span <= sizes.footing_span
            for loaded, span in row_loads(rows, projection, attached)
        )
    )


def fewest_rows(projection: int, attached: bool, sizes: Sizes) -> int:
    """A floor for the search to count up from."""
    reach = projection - sizes.most_cantilever * (1 if attached else 2)
    spans = 1 if reach <= sizes.span else ceil_div(reach, min(sizes.span, sizes.loaded))
    return max(spans + (not attached), ceil_div(projection - attached * sizes.span // 2, sizes.loaded))


def _stretches(
    before: Run, projection: int, attached: bool, sizes: Sizes, count: int, long: int
) -> list[Run]:
    """Ways to carry the rows `before` on to `projection` with `count` more, with the least cantilever."""
    if not count:
        return [before] if rows_work(before, projection, attached, sizes) else []
    free_start = not before and not attached
    start, bays = before[-1] if before else 0, count - free_start
    if bays < 1:
        return []
    longest = sizes.span if bays == 1 and not before else min(sizes.span, sizes.loaded)
    needed = ceil_div(projection - start - bays * longest, 1 + free_start)
    for step in (50, 1):  # a round figure, unless only an odd one works
        overhang = max(sizes.least_cantilever, ceil_div(needed, step) * step)
        ends = overhang if free_start else start, projection - overhang
        runs = [even(*ends, bays), *uneven(*ends, bays, long, skip=attached and not before)]
        options = [before + (run if free_start else run[1:]) for run in runs]
        if found := [rows for rows in options if rows_work(rows, projection, attached, sizes)]:
            return found
        if needed <= sizes.least_cantilever:
            break
    return []


def row_options(outline: Outline, sizes: Sizes, count: int, long: int) -> list[tuple[Run, ...]]:
    """Each part's rows, with `count` under the deepest. Even spans come first, then some that are `long`."""
    attached, far = outline.attached, outline.projection
    if len(outline.parts) == 1:
        return [(rows,) for rows in _stretches((), far, attached, sizes, count, long)]
    near = min(part.projection for part in outline.parts)
    found = []
    least = fewest_rows(near, attached, sizes)
    trials = [(sizes, shared) for shared in range(least, min(count, least + 4) + 1)]
    # The shared edge needs a brace for each part, and a longer cantilever can leave room for the second.
    overhang = ceil_div(near - (far - sizes.least_cantilever - long), 50) * 50
    if near < far and count > 2 and sizes.least_cantilever < overhang <= sizes.most_cantilever:
        trials.append((sizes._replace(least_cantilever=overhang), count - 1))
    for inner_sizes, shared in trials:
        for inner in _stretches((), near, attached, inner_sizes, shared, long):
            for rows in _stretches(inner, far, attached, sizes, count - shared, long):
                found.append(tuple(inner if part.projection == near else rows for part in outline.parts))
    return found


def share_bays(outline: Outline, sizes: Sizes, spare: int) -> list[int]:
    """Each part's fewest bays, and `spare` more where they are widest. A bearer spans two or more."""
    lengths = gaps(outline.stations)
    bays = [
        max(2 if part.projection == outline.projection else 1, ceil_div(length, sizes.bay))
        for part, length in zip(outline.parts, lengths, strict=True)
    ]
    for _ in range(spare):
        bays[max(range(len(bays)), key=lambda at: lengths[at] / bays[at])] += 1
    return bays


def _by_panels(start: int, end: int, bays: int, widest: int) -> Iterator[Run]:
    """Bays made a little unequal, so that columns fall where the fewest bracing lines need them."""
    panels = ceil_div(end - start + 2 * INSET, LINE_SPACING)
    if panels < 2 or panels > bays:
        return
    counts = gaps(even(0, bays, panels))
    room = [
        min(count * widest, LINE_SPACING - INSET * (at in (0, panels - 1))) for at, count in enumerate(counts)
    ]
    if sum(room) >= end - start:
        stops = [start + (end - start) * reach // sum(room) for reach in accumulate(room, initial=0)]
        panel_runs = (even(*ends, count) for ends, count in zip(pairwise(stops), counts, strict=True))
        yield (start, *(x for run in panel_runs for x in run[1:]))


def column_options(outline: Outline, sizes: Sizes, bays: Sequence[int], long: int) -> list[tuple[Run, ...]]:
    """Each part's columns. Even bays come first."""
    each = []
    for (start, end), count in zip(pairwise(outline.stations), bays, strict=True):
        runs = [even(start, end, count), *_by_panels(start, end, count, sizes.bay)]
        runs += uneven(start, end, count, min(long, sizes.bay))
        each.append([run for run in dict.fromkeys(runs) if max(gaps(run)) <= sizes.bay])
    return [tuple(runs[min(at, len(runs) - 1)] for runs in each) for at in range(max(map(len, each)))]
