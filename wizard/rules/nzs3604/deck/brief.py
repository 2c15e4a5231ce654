"""What the layout search is asked for, and the timber sizes that it may try."""

from functools import lru_cache
from itertools import product
from typing import NamedTuple

from wizard.rules.nzs3604.deck import members
from wizard.rules.nzs3604.deck.shape import INSET, Ground, Outline
from wizard.rules.nzs3604.piles import LEAST_HEIGHT_WITH_DPC, pile_kind

# 140 × 35 has no cantilever row and is seldom stocked treated, so only a builder's choice brings it in.
USUAL_JOISTS = ("90x45", "140x45", "190x45", "240x45", "290x45")
LAST_RESORT_JOIST = "290x45"
USUAL_MOST_CANTILEVER = 1200  # the table allows more, but such a deck is bouncy


class Choices(NamedTuple):
    """What a builder has named. None leaves it to the search."""

    element: str | None = None
    joist: str | None = None
    spacing: int | None = None
    bearer: str | None = None
    pile_spacing: int | None = None
    rows: int | None = None
    cantilever: int | None = None


class Brief(NamedTuple):
    outline: Outline
    ground: Ground
    demands: tuple[int, ...]  # each part's, rounded up; none for a deck that the house braces
    decking: int = 32
    barrier_on_joists: bool = False
    choices: Choices = Choices()

    @property
    def rating(self) -> int:
        """The bracing units of one element. Anchor and braced piles, which may be mixed, rate alike."""
        return pile_kind(self.choices.element or "braced").earthquake_bu

    def choosing(self, **changes: object) -> "Brief":
        return self._replace(choices=self.choices._replace(**changes))  # type: ignore[arg-type]


class Sizes(NamedTuple):
    """One set of timbers, and the limits that the tables put on it."""

    joist: str
    spacing: int
    bearer: str
    bay: int  # the longest bearer span
    span: int  # the longest joist span
    loaded: int  # the bearer's greatest loaded dimension
    footing_span: int
    least_cantilever: int
    most_cantilever: int
    joist_depth: int
    bearer_depth: int
    depth: int  # from the top of the decking to the top of a pile

    def pile_height(self, ground_depth: int) -> int:
        """Where the ground is too high for the shortest pile, it is lowered."""
        return max(LEAST_HEIGHT_WITH_DPC, ground_depth - self.depth)


@lru_cache(maxsize=256)
def candidate_sizes(decking: int, barrier_on_joists: bool, choices: Choices) -> tuple[Sizes, ...]:
    widest = members.BARRIER_JOIST_SPACING if barrier_on_joists else members.DECKING_SPACING[decking]
    shallowest = members.BARRIER_JOIST_DEPTH if barrier_on_joists else 0
    found = []
    for joist, spacing, bearer, bay in product(
        (choices.joist,) if choices.joist else USUAL_JOISTS,
        (choices.spacing,) if choices.spacing else members.SPACINGS,
        (choices.bearer,) if choices.bearer else members.BEARERS,
        (choices.pile_spacing,) if choices.pile_spacing else members.BEARER_SPANS,
    ):
        joist_depth, (bearer_depth, thickness) = members.section(joist)[0], members.section(bearer)
        loaded = members.bearer_load(bearer, bay).value
        if spacing > widest or joist_depth < shallowest or not loaded:
            continue
        flush = thickness // 2  # a joist that ends on its bearer has no cantilever to look up
        most = max(flush, members.joist_cantilever(joist, spacing).value)
        if choices.cantilever is None:
            least, most = min(INSET, most), min(USUAL_MOST_CANTILEVER, most)
        elif choices.cantilever <= most:
            least = most = max(flush, choices.cantilever)
        else:
            continue
        limits = (
            members.joist_span(joist, spacing).value,
            loaded,
            members.longest_footing_span(bay),
            least,
            most,
        )
        depths = joist_depth, bearer_depth, decking + joist_depth + bearer_depth
        found.append(Sizes(joist, spacing, bearer, bay, *limits, *depths))
    return tuple(found)
