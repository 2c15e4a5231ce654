"""How far apart bracing lines may be, and where to put them."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

SUBFLOOR_SPACING = Fraction(5)
WALL_SPACING = Fraction(6)
DRAGON_TIE_SPACING = Fraction(15, 2)
DIAPHRAGM_SPACING = Fraction(12)
# Lines may fall this far short of the plan's size, both ends together, and still be on its outside walls.
EDGE_ALLOWANCE = Fraction(2, 5)
MOST_UNBRACED_EDGE = Fraction(1)


class Gap(NamedTuple):
    first: str
    second: str
    size: Fraction
    limit: Fraction

    @property
    def lines_short(self) -> int:
        return max(math.ceil(self.size / self.limit) - 1, 0)


def usual_spacing(level: str, dragon_ties: bool = False) -> Fraction:
    return SUBFLOOR_SPACING if level == "subfloor" else DRAGON_TIE_SPACING if dragon_ties else WALL_SPACING


def fewest_lines(span: Fraction, limit: Fraction, diaphragms: Sequence[Fraction] = ()) -> int:
    """With one on each outside wall. Each diaphragm, given by its size this way, bridges one gap."""
    left, gaps = span, 0
    for size in sorted(diaphragms, reverse=True):
        if left > 0 and size > limit:
            left, gaps = left - min(size, DIAPHRAGM_SPACING), gaps + 1
    return gaps + max(math.ceil(left / limit), 0) + 1


def even_positions(span: Fraction, count: int) -> tuple[Fraction, ...]:
    """To the millimetre, from one outside wall to the other."""
    if count == 1:
        return (Fraction(0),)
    return (*(round(span * index / (count - 1), 3) for index in range(count - 1)), span)


def gaps(
    placed: Sequence[tuple[Fraction, str]], limit: Fraction, bridges: Sequence[frozenset[str]]
) -> list[Gap]:
    """Between neighbours, given as position and name. Each of `bridges` names one diaphragm's lines."""
    found = []
    for (start, first), (end, second) in pairwise(sorted(placed)):
        bridged = end - start > limit and any(first in names and second in names for names in bridges)
        found.append(Gap(first, second, end - start, DIAPHRAGM_SPACING if bridged else limit))
    return found
