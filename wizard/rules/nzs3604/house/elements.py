"""Sheet B, steps 2 and 3: what each pile, foundation wall and bracing wall achieves."""

import math
from fractions import Fraction
from functools import cache, lru_cache
from typing import NamedTuple

from wizard.rules.nzs3604.house.bracing_units import BU
from wizard.rules.nzs3604.house.lookup import Cell
from wizard.rules.nzs3604.piles import pile_kind
from wizard.rules.tables import table
from wizard.units import decimal

STANDARD_HEIGHT = Fraction("2.4")
RATING_CAPS = {"timber": 120, "slab": 150}
_ANGLE_FACTORS = {30: Fraction("0.87"), 45: Fraction("0.7"), 60: Fraction("0.5")}


class Piles(NamedTuple):
    type: str  # anchor, braced or cantilever
    number: int  # of piles, or of braced pairs


class Wall(NamedTuple):
    length: Fraction
    system: str = ""
    ratings: BU | None = None  # the user's own, in place of the system's
    height: Fraction | None = None  # None takes the storey's
    angle: Fraction = Fraction(0)


class FoundationWall(NamedTuple):
    length: Fraction
    height: Fraction
    angle: Fraction = Fraction(0)


Element = Piles | Wall | FoundationWall


class Rated(NamedTuple):
    """One row of Sheet B."""

    element: Element
    rating: BU  # columns 5 and 9: for each pile or each metre, after any cap
    achieved: BU  # columns 6 and 10
    adjustments: tuple[str, ...] = ()


@cache
def wall_systems() -> dict[str, tuple[tuple[Fraction, BU], ...]]:
    """Each system's ratings, with the length from which they hold. Shortest first."""
    systems: dict[str, tuple[tuple[Fraction, BU], ...]] = {}
    for row in table("nz/wall-systems").rows:
        band = (row["from_m"], BU(row["wind"], row["earthquake"]))
        systems[row["system"]] = (*systems.get(row["system"], ()), band)
    return systems


def wall_ratings(wall: Wall) -> BU:
    if wall.ratings:
        return wall.ratings
    return next(ratings for least, ratings in reversed(wall_systems()[wall.system]) if wall.length >= least)


def rating_cap(level: str, floor: str) -> int:
    """Only the ground storey can stand on the slab."""
    return RATING_CAPS[floor if level in ("single", "lower") else "timber"]


def angle_factor(angle: Fraction) -> Fraction:
    if angle.denominator == 1 and int(angle) in _ANGLE_FACTORS:
        return _ANGLE_FACTORS[int(angle)]
    return Fraction(math.floor(math.cos(math.radians(angle)) * 10**9), 10**9)


def _at_angle(angle: Fraction) -> tuple[str, ...]:
    return (f"× {decimal(angle_factor(angle), 3, math.floor)} at {decimal(angle)}°",) if angle else ()


@lru_cache(maxsize=1024)
def rate_piles(piles: Piles) -> Rated:
    kind = pile_kind(piles.type)
    rating = BU(kind.wind_bu, kind.earthquake_bu)
    return Rated(piles, rating, rating.times(piles.number))


@lru_cache(maxsize=4096)
def rate_wall(wall: Wall, storey_height: Fraction, cap: int) -> Rated:
    """Rating × length × angle factor × 2.4 / height, with no increase for a low wall (8.3.1.4)."""
    ratings, height = wall_ratings(wall), max(wall.height or storey_height, STANDARD_HEIGHT)
    rating = BU(min(ratings.wind, cap), min(ratings.earthquake, cap))
    adjustments = (f"capped at {cap} BU/m",) if rating != ratings else ()
    tall = (f"× 2.4 ÷ {decimal(height)} m high",) if height > STANDARD_HEIGHT else ()
    achieved = rating.times(wall.length * angle_factor(wall.angle) * STANDARD_HEIGHT / height)
    return Rated(wall, rating, achieved, adjustments + tall + _at_angle(wall.angle))


def foundation_band(wall: FoundationWall) -> tuple[int, Cell]:
    """Its band of Table 5.11, counted from 0, and that band's rating."""
    data, ratio = table("nz/foundation-walls"), wall.length / wall.height
    band, row = [(band, row) for band, row in enumerate(data.rows) if ratio > row["ratio_over"]][-1]
    where = f"foundation wall, length ÷ height over {decimal(row['ratio_over'])}"
    return band, Cell(data.source, where, row["rating"], "BU/m", row["grade"])


def rate_foundation_wall(wall: FoundationWall, rating: Fraction | int) -> Rated:
    each = BU(rating, rating)
    shape = f"length ÷ height is {decimal(wall.length / wall.height, 2)}"
    return Rated(
        wall, each, each.times(wall.length * angle_factor(wall.angle)), (shape, *_at_angle(wall.angle))
    )
