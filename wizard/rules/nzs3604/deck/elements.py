"""The bracing elements on one grid of piles, and the rules on which can stand together."""

from collections import defaultdict
from typing import NamedTuple

from wizard.rules.nzs3604.deck.braces import Fit, fit_brace
from wizard.rules.nzs3604.deck.brief import Brief, Sizes
from wizard.rules.nzs3604.deck.grid import Spot
from wizard.rules.nzs3604.piles import pile_kind

Bay = tuple[Spot, Spot]  # neighbouring piles, in grid order


class Diagonal(NamedTuple):
    foot: Spot
    top: Spot
    fit: Fit

    @property
    def direction(self) -> str:
        return "across" if self.foot[0] == self.top[0] else "along"

    def clashes(self, other: "Diagonal") -> bool:
        """One brace to a pile's top, and two at a foot only at right angles."""
        return self.top == other.top or (self.foot == other.foot and self.direction == other.direction)


def tallest_lone_pile(element: str | None, sizes: Sizes) -> int:
    """An anchor pile's limit is to its fixing, at the middle of the bearer."""
    if element == "cantilever":
        return pile_kind(element).most_height
    return 0 if element == "braced" else pile_kind("anchor").most_height - sizes.bearer_depth // 2


class Elements:
    def __init__(self, brief: Brief, sizes: Sizes) -> None:
        self.brief, self.sizes = brief, sizes
        element = brief.choices.element
        # Anchor and cantilever piles stand alone, and work both ways.
        self.lone_kind = "cantilever" if element == "cantilever" else "anchor"
        self.rating = brief.rating
        self._tallest_lone = tallest_lone_pile(element, sizes)
        self._may_brace = element in (None, "braced")
        self.lone: set[Spot] = set()
        self.diagonals: dict[Bay, Diagonal] = {}
        self._touching: dict[Spot, list[Bay]] = defaultdict(list)

    def height(self, spot: Spot) -> int:
        return self.sizes.pile_height(self.brief.ground.depth(self.brief.outline, *spot))

    def can_stand_alone(self, spot: Spot) -> bool:
        return self.height(spot) <= self._tallest_lone

    def diagonal(self, foot: Spot, top: Spot) -> Diagonal | None:
        if not self._may_brace:
            return None
        sizes, run = self.sizes, abs(foot[0] - top[0]) + abs(foot[1] - top[1])
        middle = sizes.bearer_depth + sizes.joist_depth // 2 if foot[0] == top[0] else sizes.bearer_depth // 2
        fit = fit_brace(self.height(foot), self.height(top), run, middle)
        return Diagonal(foot, top, fit) if fit else None

    def add_lone(self, spot: Spot) -> bool:
        """False if a brace already uses the pile."""
        if self._touching.get(spot):
            return False
        self.lone.add(spot)
        return True

    def add_brace(self, foot: Spot, top: Spot) -> bool:
        """Adds a brace, this way round if it can be, turning others round to make room."""
        bay = (min(foot, top), max(foot, top))
        if bay in self.diagonals or foot in self.lone or top in self.lone:
            return False
        for spot in bay:
            self._touching[spot].append(bay)
        options = (
            self._with(bay, new) for new in (self.diagonal(foot, top), self.diagonal(top, foot)) if new
        )
        if changes := min(filter(None, options), key=len, default=None):
            self.diagonals |= changes
            return True
        for spot in bay:
            self._touching[spot].pop()
        return False

    def _with(self, bay: Bay, new: Diagonal) -> dict[Bay, Diagonal] | None:
        """`new` and every brace that it forces round, or None if one cannot turn."""
        changes, waiting = {bay: new}, [bay]
        while waiting:
            this = waiting.pop()
            for other in (other for spot in this for other in self._touching[spot] if other != this):
                old = changes.get(other) or self.diagonals[other]
                if changes[this].clashes(old):
                    turned = None if other in changes else self.diagonal(old.top, old.foot)
                    if turned is None:
                        return None
                    changes[other] = turned
                    waiting.append(other)
        return changes
