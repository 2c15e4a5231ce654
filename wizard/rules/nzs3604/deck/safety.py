"""Barriers, building consent and stairs."""

import math
from fractions import Fraction
from typing import NamedTuple

from wizard.design.cited import Cited, TableValue
from wizard.rules.nzs3604.deck.shape import Ground, Outline
from wizard.units import metres

BARRIER_FALL = 1000
BARRIER_HEIGHT = 1000
CONSENT_FALL = 1500
PAST_THE_EDGE = 1200
MOST_RISER = 190
TREAD = 280  # the least; with the highest riser its pitch is 34°, inside the limit of 37°
HANDRAIL_RISERS = 4
ONE_HANDRAIL_WIDTH = 2000
HANDRAIL_RULE = TableValue("Building Code D1", "stairs over 2 m wide", "a handrail on both sides", "single")


class Stairs(NamedTuple):
    risers: int
    riser: Fraction
    handrails: int
    width: int
    side: str  # the edge that they leave from: `front`, `left` or `right`

    @property
    def pitch(self) -> float:
        return math.degrees(math.atan2(self.riser, TREAD))

    @property
    def run(self) -> int:
        """The deck itself is the top step."""
        return (self.risers - 1) * TREAD

    @property
    def slope_length(self) -> float:
        """From the ground to the deck, along the steps' front edges."""
        return self.risers * math.hypot(self.riser, TREAD)


class Edging(NamedTuple):
    """What stands at the deck's edges."""

    barrier: bool = False
    stairs: Stairs | None = None


def usual_fall(outline: Outline, ground: Ground) -> int:
    """The deck's height, with the slope carried on past its edge."""
    return ground.height + math.ceil(
        Fraction((ground.height - ground.least_height) * PAST_THE_EDGE, ground.run(outline))
    )


def barrier_required(fall: Fraction) -> Cited[bool]:
    needed = fall >= BARRIER_FALL
    working = f"fall {metres(math.floor(fall))} {'≥' if needed else '<'} {metres(BARRIER_FALL)}"
    return Cited(needed, "Building Code F4", working)


def consent_required(fall: Fraction) -> Cited[bool]:
    needed = fall > CONSENT_FALL
    working = f"fall {metres(math.ceil(fall))} {'>' if needed else '≤'} {metres(CONSENT_FALL)}"
    return Cited(needed, "Building Act 2004, Schedule 1, clause 24", working)


def stairs(rise: Fraction, width: Fraction, side: str) -> Stairs:
    risers = max(2, math.ceil(rise / MOST_RISER))  # a single riser trips people
    handrails = 0 if risers < HANDRAIL_RISERS else 2 if width > ONE_HANDRAIL_WIDTH else 1
    return Stairs(risers, rise / risers, handrails, math.ceil(width), side)
