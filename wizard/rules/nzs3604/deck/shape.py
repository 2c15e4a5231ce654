"""A deck's outline, and the ground under it."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

INSET = 100  # end piles stand this far in from the bearer's ends
MOST_HEIGHT = 3000


class Part(NamedTuple):
    """One rectangle. Each starts at the house, so an L is two of them side by side."""

    left: int
    right: int
    projection: int
    area: Fraction  # m², from the sizes as they were given

    @property
    def width(self) -> int:
        return self.right - self.left


@dataclass(frozen=True)
class Outline:
    parts: tuple[Part, ...]  # from left to right
    attached: bool
    side_wall: str = "none"  # or `left` or `right`: in an inside corner, the other wall that it is fixed to

    @cached_property
    def width(self) -> int:
        return self.parts[-1].right

    @cached_property
    def projection(self) -> int:
        return max(part.projection for part in self.parts)

    @cached_property
    def area(self) -> Fraction:
        return sum((part.area for part in self.parts), Fraction(0))

    @cached_property
    def side_wall_length(self) -> int:
        if self.side_wall == "none":
            return 0
        return self.parts[0 if self.side_wall == "left" else -1].projection

    @cached_property
    def stations(self) -> tuple[int, ...]:
        """The x of the piles at each part's ends. Two parts share one column, under the deeper of them."""
        if len(self.parts) == 1:
            return INSET, self.width - INSET
        first, second = self.parts
        joint = first.right + (-INSET if first.projection >= second.projection else INSET)
        return INSET, joint, self.width - INSET


class Ground(NamedTuple):
    """An even slope from one edge of the deck to the opposite one."""

    height: int  # of the decking above the lowest ground
    least_height: int  # and above the highest
    slope: str = "level"  # where it falls: `away`, `toward`, `left` or `right`

    def run(self, outline: Outline) -> int:
        return outline.width if self.slope in ("left", "right") else outline.projection

    def depth(self, outline: Outline, x: int, y: int) -> int:
        """How far the ground is below the top of the decking."""
        if self.slope == "level":
            return self.height
        run = self.run(outline)
        downhill = {"away": y, "toward": run - y, "right": x, "left": run - x}[self.slope]
        return self.least_height + round((self.height - self.least_height) * downhill / run)
