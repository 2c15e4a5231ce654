"""Sheet B, step 1: the least that each bracing line must have."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from wizard.rules.nzs3604.house.bracing_units import BU, total
from wizard.units import decimal, plural, up

LEAST_BU = 100
BU_PER_METRE = 15


class Minimum(NamedTuple):
    bu: BU
    sum: str
    exceed: Fraction | int = 0  # two diaphragms on a line need more than their sum, not just as much

    @property
    def required(self) -> Fraction | int:
        """Column 8."""
        return max(self.bu)

    def shortfall(self, capacity: BU) -> BU:
        """At least 1 BU where the capacity only equals what it must exceed."""
        short = capacity.short_of(self.bu)
        if not self.exceed:
            return short
        return BU(*(gap or int(has <= self.exceed) for gap, has in zip(short, capacity, strict=True)))


def diaphragm_minimum(depth: Fraction) -> Fraction:
    """`depth` is the diaphragm's size at right angles to the line (5.6.2)."""
    return max(Fraction(LEAST_BU), BU_PER_METRE * depth)


@lru_cache(maxsize=1024)
def line_minimum(
    demand: BU, lines: int, external_length: Fraction | None, diaphragm_depths: tuple[Fraction, ...] = ()
) -> Minimum:
    """Wind and earthquake each take half of their own demand, shared among the direction's `lines`."""
    share = demand.times(Fraction(1, 2 * lines))
    terms = [str(LEAST_BU), f"{up(max(demand), 1)} ÷ 2 ÷ {plural(lines, 'line')}"]
    least: Fraction | int = LEAST_BU
    if external_length is not None:
        least = max(least, BU_PER_METRE * external_length)
        terms.append(f"{BU_PER_METRE} × {decimal(external_length)} m")
    carried = [diaphragm_minimum(depth) for depth in diaphragm_depths]
    if carried:
        least = max(least, sum(carried))
        terms.append(f"{' + '.join(up(each, 1) for each in carried)} for diaphragms")
    needed = BU(max(least, share.wind), max(least, share.earthquake))
    working = f"greatest of {'; '.join(terms)} = {up(max(needed), 1)} BU"
    return Minimum(needed, working, sum(carried) if len(carried) > 1 else 0)


def common_minimum(minimums: Sequence[Minimum]) -> Minimum:
    """A wall shared with a wing or part-storey basement takes the sum of each part's minimum."""
    needed = total(minimum.bu for minimum in minimums)
    wind, earthquake = (" + ".join(up(minimum.bu[side], 1) for minimum in minimums) for side in (0, 1))
    return Minimum(needed, f"common wall: wind {wind}, earthquake {earthquake}; {up(max(needed), 1)} BU")
