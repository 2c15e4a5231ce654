"""Lumber's real sizes, its species groups, and the grid that lengths lie on."""

import math
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from wizard.units import Number

PLY = 1.5  # the thickness of a 2x
WEAKEST_GROUP = "redwood"
WEAK_GROUPS = (WEAKEST_GROUP, "fir")  # in some cells of the joist and beam tables, fir spans less
GROUPS = {
    "southern-pine": "southern-pine",
    **dict.fromkeys(("douglas-fir-larch", "hem-fir", "spruce-pine-fir"), "fir"),
    **dict.fromkeys(("redwood", "western-cedar", "ponderosa-pine", "red-pine"), "redwood"),
}


class Section(NamedTuple):
    plies: int
    board: str  # one ply: "2x10"
    thickness: float  # of all plies together
    depth: float
    board_feet: float  # in one inch of length


@cache
def section(size: str) -> Section:
    """The real size of a `2x10`, `3-2x12`, `4x8` or `6x6`."""
    count, _, board = size.rpartition("-")
    plies = int(count or 1)
    thick, deep = map(int, board.split("x"))
    depth = deep - (0.5 if deep <= 6 or thick > 4 else 0.75)
    return Section(plies, board, plies * (thick - 0.5), depth, plies * thick * deep / 144)


def exact(quotient: float) -> Fraction:
    """Sheds a division's last binary digit, so that 9.9 is never shown rounded up to 9.91."""
    return Fraction(round(quotient * 10**9), 10**9)


def ceil_to(length: Number, step: float = 1 / 16) -> float:
    # Through 1 / step, so that a Fraction stays exact until it has been rounded.
    return math.ceil(length * round(1 / step)) * step


def floor_to(length: Number, step: float = 1 / 16) -> float:
    return math.floor(length * round(1 / step)) * step
