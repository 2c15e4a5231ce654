"""Set-out: where each pile or post goes, its cut height, and the diagonals that prove the deck square.

Lengths are in the guide's own unit, and `show` writes one as its trade does.
"""

import math
from collections.abc import Callable, Sequence
from itertools import combinations
from typing import NamedTuple

from wizard.design.documents import Table

Show = Callable[[float], str]


class Peg(NamedTuple):
    """The centre of a pile or post, measured from the one corner that everything is measured from."""

    label: str  # "P3"
    along: float  # along the house
    out: float  # out from the house
    height: float  # cut height, above the ground at this spot


class Rectangle(NamedTuple):
    """A deck's outline, or one part of an L-shaped deck, measured from the same corner as the pegs."""

    name: str  # "Deck outline"
    along: float
    out: float
    width: float
    depth: float


def running_dimensions(
    pegs: Sequence[Peg],
    show: Show,
    *,
    corner: str,
    support: str = "Pile",
    axes: tuple[str, str] = ("Along the house", "Out from the house"),
) -> Table:
    """A row for each peg. `corner` finishes "Measure from ...", as in "the deck's top left corner"."""
    rows = tuple(
        (peg.label, show(peg.along), show(peg.out), show(math.hypot(peg.along, peg.out)), show(peg.height))
        for peg in pegs
    )
    note = (
        f"Measure from {corner} to the middle of each {support.lower()}. Cut heights are above the ground at "
        "each one, and real ground varies: set them long, mark one level line, then cut."
    )
    return Table("Set-out", (support, *axes, "Straight from the corner", "Cut height"), rows, note)


def diagonals(outlines: Sequence[Rectangle], pegs: Sequence[Peg], show: Show) -> Table:
    """The diagonals of each outline, and of the largest rectangle that has a peg at every corner."""
    sides = [(outline.name, outline.width, outline.depth) for outline in outlines]
    if corners := _largest_rectangle(pegs):
        first, second, third, last = corners
        name = f"{first.label} to {last.label}, and {second.label} to {third.label}"
        sides.append((name, last.along - first.along, last.out - first.out))
    rows = tuple(
        (name, f"{show(width)} × {show(depth)}", show(math.hypot(width, depth)))
        for name, width, depth in sides
    )
    note = "Check the sides first. The corners are square when both diagonals measure the same."
    return Table("Check for square", ("Between", "Sides", "Each diagonal"), rows, note)


def _largest_rectangle(pegs: Sequence[Peg]) -> tuple[Peg, Peg, Peg, Peg] | None:
    rows: dict[float, dict[float, Peg]] = {}
    for peg in pegs:
        rows.setdefault(peg.out, {})[peg.along] = peg
    largest, corners = 0.0, None
    for near, far in combinations(sorted(rows), 2):
        shared = sorted(rows[near].keys() & rows[far].keys())
        if shared and (area := (shared[-1] - shared[0]) * (far - near)) > largest:
            left, right = shared[0], shared[-1]
            largest, corners = area, (rows[near][left], rows[near][right], rows[far][left], rows[far][right])
    return corners
