"""Guards, and the steps of a stair."""

import math
from fractions import Fraction
from typing import NamedTuple

from wizard.design.cited import Cited
from wizard.units import inches

GUARD_DROP = 30
GUARD_REACH = 36  # the drop is measured this far past the edge
GUARD_HEIGHT = 36
GUARD_POST_SPACING = 72
TALLEST_RISER = Fraction(31, 4)
TREAD = 10
NARROWEST_STAIR = 36
TALLEST_FLIGHT = 151
HANDRAIL_RISERS = 4


class Steps(NamedTuple):
    riser: Fraction
    flights: tuple[int, ...]  # the risers in each, from the top

    @property
    def risers(self) -> int:
        return sum(self.flights)

    @property
    def handrail_required(self) -> bool:
        return max(self.flights) >= HANDRAIL_RISERS


def guard_required(drop: Fraction) -> bool:
    return drop > GUARD_DROP


def steps(rise: Fraction, tallest_flight: int) -> Cited[Steps]:
    """The fewest equal risers, in the fewest flights."""
    risers = math.ceil(rise / TALLEST_RISER)
    riser = rise / risers
    count = math.ceil(risers / (tallest_flight // riser))
    flights = tuple(risers // count + (at < risers % count) for at in range(count))
    working = f"{inches(rise)} ÷ {risers} = {inches(riser)}; the limit is {inches(TALLEST_RISER)}"
    return Cited(Steps(riser, flights), "IRC 2021, R311.7", working)
