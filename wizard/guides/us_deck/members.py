"""Every run of lumber in the frame. The plan draws these and the cut list cuts them, so the two agree."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from wizard.guides.us_deck.design import Design
from wizard.rules.dca6.details import LEAST_JOISTS
from wizard.rules.irc.lumber import PLY, section
from wizard.rules.irc.stairs import GUARD_POST_SPACING

Point = tuple[float, float]
_LEAST_GAP = 2 * PLY  # between centers, so that hangers fit


class Member(NamedTuple):
    """It runs from `start` to `end`, along the house or out from it, with its center line at `at`."""

    use: str
    label: str
    board: str
    plies: int
    along: bool
    at: float
    start: float
    end: float
    supports: tuple[float, ...] = ()  # where it may be joined


def joist_positions(start: float, end: float, spacing: int, least: int = 2) -> list[float]:
    """On even centers from the left. They are spread evenly where that would leave a sliver, or too few."""
    bays = math.ceil((end - start) / spacing)
    if bays + 1 >= least and end - start - (bays - 1) * spacing >= _LEAST_GAP:
        return [*(start + at * spacing for at in range(bays)), end]
    bays = max(bays, least - 1)
    return [start + (end - start) * at / bays for at in range(bays + 1)]


def members(design: Design) -> list[Member]:
    return [*_ledgers(design), *_beams(design), *_joists(design), *_rims(design)]


def _ledgers(design: Design) -> Iterator[Member]:
    if design.ledger:
        opening, width = design.opening, design.brief.width
        runs = [(0, opening.left), (opening.right, width)] if opening else [(0, width)]
        for number, (start, end) in enumerate(runs, 1):
            # It can be joined anywhere between two joists.
            gaps = [
                PLY / 2 + design.brief.spacing * (at + 0.5)
                for at in range(int(width // design.brief.spacing))
            ]
            joins = (start, *(at for at in gaps if start < at < end), end)
            yield Member("ledger", f"L{number}", design.ledger.size, 1, True, -PLY / 2, start, end, joins)


def _beams(design: Design) -> Iterator[Member]:
    frame, beam = design.frame, section(design.frame.beam)
    xs = tuple(frame.post_x(at) for at in range(frame.bays + 1))
    for number, row in enumerate(frame.rows, 1):
        yield Member("beam", f"B{number}", beam.board, beam.plies, True, row.y, 0, design.brief.width, xs)
    if opening := design.opening:
        xs = (opening.left, *(post.x for post in design.posts if post.under == "header"), opening.right)
        yield Member("header", "H1", frame.joist, 2, True, opening.reach, opening.left, opening.right, xs)


def joist_lines(design: Design) -> list[tuple[float, str]]:
    """Each joist's x, and whether it is a whole joist, a trimmer, or a short one in front of a chimney."""
    opening, spacing = design.opening or design.notch, design.brief.spacing
    first, last = PLY / 2, design.brief.width - PLY / 2
    if opening is None:
        return [(x, "joist") for x in joist_positions(first, last, spacing, LEAST_JOISTS)]
    left, right = opening.left - opening.plies * PLY / 2, opening.right + opening.plies * PLY / 2
    beside = "trimmer" if design.opening else "joist"
    return [
        *((x, "joist") for x in _spread(first, left, spacing)[:-1]),
        (left, beside),
        *((x, "short joist") for x in _spread(left, right, spacing)[1:-1]),
        (right, beside),
        *((x, "joist") for x in _spread(right, last, spacing)[1:]),
    ]


def _spread(start: float, end: float, widest: float) -> list[float]:
    bays = math.ceil((end - start) / widest)
    return [start + (end - start) * at / bays for at in range(bays + 1)]


def joist_ends(design: Design) -> tuple[float, float]:
    """Inside the rims, but far enough onto a beam at the very edge to bear on a whole ply of it."""
    frame = design.frame
    past_center = abs(section(frame.beam).thickness / 2 - PLY)
    rear = 0 if design.brief.ledger else min(PLY, frame.rows[0].y - past_center)
    return rear, max(design.brief.projection - PLY, frame.rows[-1].y + past_center)


def _joists(design: Design) -> Iterator[Member]:
    brief, frame, opening = design.brief, design.frame, design.opening or design.notch
    ys, half = [row.y for row in frame.rows], section(frame.beam).thickness / 2
    rear, front = joist_ends(design)
    for number, (x, use) in enumerate(joist_lines(design), 1):
        back = opening.reach + PLY if opening and use == "short joist" else rear
        plies = opening.plies if opening and use == "trimmer" else 1
        if frame.flush:
            runs = [(back, ys[0] - half)] * brief.ledger + [(a + half, b - half) for a, b in pairwise(ys)]
            supports: tuple[float, ...] = ()
        else:
            runs = [(back, front)]
            supports = (*[back] * brief.ledger, *(min(max(y, back), front) for y in ys))
        for start, end in runs:
            yield Member(use, f"J{number}", frame.joist, plies, False, x, start, end, supports)


def _rims(design: Design) -> Iterator[Member]:
    brief = design.brief
    if not design.frame.flush:
        xs = tuple(x for x, _ in joist_lines(design))
        rear, front = joist_ends(design)
        runs = [(front + PLY / 2, 0.0, brief.width)]
        if notch := design.notch:
            runs += [(rear - PLY / 2, 0, notch.left), (rear - PLY / 2, notch.right, brief.width)]
            runs.append((notch.reach + PLY / 2, notch.left, notch.right))
        elif not brief.ledger:
            runs.append((rear - PLY / 2, 0, brief.width))
        for number, (y, start, end) in enumerate(runs, 1):
            yield Member("rim joist", f"R{number}", design.frame.joist, 1, True, y, start, end, xs)


def guard_runs(design: Design) -> list[tuple[Point, Point]]:
    """The open edges, less the head of the stairs."""
    if not design.guarded:
        return []
    width, depth, stair = design.brief.width, design.brief.projection, design.stair
    if design.brief.stringer_span:  # A landing has a flight at each end.
        return [((x, 0), (x, depth)) for x in (0, width)]
    gap = {stair.side: stair.width} if stair else {}
    runs: list[tuple[Point, Point]] = [
        ((0, 0), (0, depth - gap.get("left", 0))),
        ((0, depth), (width - gap.get("front", 0), depth)),
        ((width, 0), (width, depth - gap.get("right", 0))),
    ]
    if design.open_behind:
        runs.append(((0, 0), (width, 0)))
    return [(start, end) for start, end in runs if start != end]


def guard_posts(design: Design) -> set[Point]:
    posts: set[Point] = set()
    for (x1, y1), (x2, y2) in guard_runs(design):
        if x1 == x2:
            posts |= {(x1, y) for y in _spread(y1, y2, GUARD_POST_SPACING)}
        else:
            posts |= {(x, y1) for x in _spread(x1, x2, GUARD_POST_SPACING)}
    return {(round(x, 3), round(y, 3)) for x, y in posts}
