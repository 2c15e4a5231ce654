"""The geometry of one diagonal brace (NZS 3604, 6.8.3)."""

import math
from functools import lru_cache
from typing import NamedTuple

from wizard.rules.nzs3604.piles import LEAST_BRACE_CLEARANCE

BELOW_PILE_TOP = 100  # of the upper bolt
PAST_BOLT = 100  # timber left beyond each bolt
LONGEST = 5000
LONGEST_LIGHT = 3000
MEMBER_REACH = 200  # a brace's upper fixing on a bearer or joist is this close to its pile
# The tangents of 10° and 6°, in ten-thousandths, rounded up.
_FLATTEST_TO_PILE, _FLATTEST_TO_MEMBER = 1764, 1052


class Fit(NamedTuple):
    bottom: int  # the lower bolt, above the ground at its pile
    above_pile: int  # the upper bolt, above its pile's top: negative where it is on the pile
    run: int
    rise: int

    @property
    def length(self) -> float:
        """From bolt to bolt."""
        return math.hypot(self.run, self.rise)

    @property
    def cut_length(self) -> int:
        return math.ceil(self.length) + 2 * PAST_BOLT

    @property
    def angle(self) -> float:
        return math.degrees(math.atan2(self.rise, self.run))

    @property
    def size(self) -> str:
        return "90x70" if self.cut_length <= LONGEST_LIGHT else "90x90"


def shortest_run(pile_height: int) -> int:
    """The narrowest bay in which a brace from this pile is no steeper than 45°."""
    return pile_height - BELOW_PILE_TOP - pile_height // 3 + 1


@lru_cache(maxsize=8192)
def fit_brace(foot_height: int, top_height: int, run: int, member_middle: int) -> Fit | None:
    """A brace between piles of these heights, or None if none obeys the rules.

    The piles' tops are level, so the rise depends on the foot's pile alone. Where a brace to the other pile
    would be too flat, it goes to the bearer or joist, whose middle is `member_middle` above the piles.
    """
    for above, flattest in ((-BELOW_PILE_TOP, _FLATTEST_TO_PILE), (member_middle, _FLATTEST_TO_MEMBER)):
        lowest = max(LEAST_BRACE_CLEARANCE, foot_height + above - run + 1)
        bottom = max(lowest, min(-(-lowest // 10) * 10, foot_height // 3))
        fit = Fit(bottom, above, run, foot_height + above - bottom)
        if (
            3 * bottom <= foot_height
            and fit.rise * 10000 >= run * flattest
            and top_height + above >= LEAST_BRACE_CLEARANCE
            and fit.cut_length <= LONGEST
        ):
            return fit
    return None
