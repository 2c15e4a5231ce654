"""What would close a shortfall, and the fewest piles that leave none."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from wizard.rules.nzs3604.house.bracing_units import BU, total
from wizard.rules.nzs3604.house.elements import Piles, Wall, rate_piles, rate_wall, wall_systems
from wizard.rules.nzs3604.house.minimums import Minimum
from wizard.rules.nzs3604.house.subfloor import FEWEST_EACH_WAY

_STEP = Fraction(1, 10)


class PileLine(NamedTuple):
    minimum: Minimum
    external: bool
    own: BU | None = None  # on a common wall, the share that is this part's to count


def _times_over(short: BU, each: BU) -> Fraction:
    return max(Fraction(short.wind) / each.wind, Fraction(short.earthquake) / each.earthquake)


def piles_to_close(short: BU, kind: str) -> int:
    return math.ceil(_times_over(short, rate_piles(Piles(kind, 1)).rating))


def wall_to_close(short: BU, like: Wall, storey_height: Fraction, cap: int) -> Wall:
    """The shortest further wall of the same system, in steps of 100 mm."""
    starts = [Fraction("0.4")] if like.ratings else [least for least, _ in wall_systems()[like.system]]
    options = []
    for least in starts:
        wall = like._replace(length=least, angle=Fraction(0))
        length = least * _times_over(short, rate_wall(wall, storey_height, cap).achieved)
        options.append(wall._replace(length=max(least, math.ceil(length / _STEP) * _STEP)))
    return min(options, key=lambda wall: wall.length)


def fewest_piles(lines: Sequence[PileLine], demand: BU, kind: str) -> list[int]:
    """For one direction: each line's minimum, then the total and four each way, spread on outside lines."""
    each = rate_piles(Piles(kind, 1)).rating
    counts = [piles_to_close(line.minimum.bu, kind) for line in lines]
    for index, line in enumerate(lines):
        counts[index] += any(line.minimum.shortfall(each.times(counts[index])))
    counted = total(line.own or each.times(count) for line, count in zip(lines, counts, strict=True))
    more = max(piles_to_close(counted.short_of(demand), kind), FEWEST_EACH_WAY - sum(counts))
    free = [index for index, line in enumerate(lines) if not line.own] or list(range(len(lines)))
    takers = sorted([index for index in free if lines[index].external] or free, key=counts.__getitem__)
    for place, index in enumerate(takers):
        counts[index] += more // len(takers) + (place < more % len(takers))
    return counts
