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


class Bridge(NamedTuple):
    """A diaphragm, as the lines of one direction see it."""

    start: Fraction
    end: Fraction
    breadth: Fraction  # along those lines
    sides: frozenset[str]  # the lines that it joins the other way


class Placed(NamedTuple):
    position: Fraction
    name: str
    length: Fraction


def gaps(placed: Sequence[Placed], limit: Fraction, bridges: Sequence[Bridge]) -> list[Gap]:
    """Between neighbours. Diaphragms widen a gap only if they cover it from one end to the other."""
    found = []
    for first, second in pairwise(sorted(placed)):
        size = second.position - first.position
        over = [x for x in bridges if x.start <= first.position and second.position <= x.end]
        covered = sum({x.sides: x.breadth for x in over}.values())  # A floor and its ceiling count once.
        bridged = covered and size > limit and covered >= min(first.length, second.length) - EDGE_ALLOWANCE
        found.append(Gap(first.name, second.name, size, DIAPHRAGM_SPACING if bridged else limit))
    return found
