"""What a frame must do, and one frame that might do it. Lengths are in inches.

`y` is measured from the ledger's face, or from the back edge of a free-standing deck.
"""

from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from wizard.rules.irc.lumber import WEAK_GROUPS, section
from wizard.rules.irc.spans import LONGEST_JOIST_SPAN

OLD_GUIDE = "dca6-2009"


class Ground(NamedTuple):
    """The top of the decking above ground that falls evenly."""

    most: float
    least: float
    slope: str = "level"

    def below(self, along: float, out: float) -> float:
        """The height at these parts of the deck's width and projection."""
        most, least, slope = self
        if slope == "level":
            return most
        part = out if slope in ("away", "toward") else along
        return round(least + (most - least) * (part if slope in ("away", "right") else 1 - part), 9)


class Opening(NamedTuple):
    """The clear space around a chimney or bay window."""

    left: float
    right: float
    reach: float  # to the center of the header, or to the back of a notch's rim
    plies: int = 3  # in each trimmer


class Picks(NamedTuple):
    """The user's own choices, named as their questions are. None is left to the search."""

    joist: str | None = None
    beam: str | None = None
    beam_style: str | None = None
    beam_count: int | None = None
    overhang: float | None = None
    post_spacing: float | None = None
    post: str | None = None

    @property
    def names_span(self) -> bool:
        """A joist and its overhang are a span to check, so no row of beams is added unless it fails."""
        return self.joist is not None and self.overhang is not None


class Brief(NamedTuple):
    code: str
    load: int
    group: str
    width: float
    projection: float
    ground: Ground
    ledger: bool
    spacing: int = 16
    decking: float = 1  # its thickness
    band: str = "2x12"  # the deepest ledger that the house takes
    ledger_reach: float = LONGEST_JOIST_SPAN  # the longest joist span that its fasteners are listed for
    header: float = 0  # how far out a chimney's header stands; with no ledger, the nearest beam
    picks: Picks = Picks()
    any_species: bool = False  # none is named, so each span must suit them all
    stringer_span: float = 0  # on a stair landing: of the flights that rest on its two ends

    @property
    def groups(self) -> tuple[str, ...]:
        return WEAK_GROUPS if self.any_species else (self.group,)

    def height_at(self, x: float, y: float) -> float:
        return self.ground.below(x / self.width, y / self.projection)

    def picking(self, **changes: str | float | None) -> "Brief":
        return self._replace(picks=self.picks._replace(**changes))  # type: ignore[arg-type]


class Row(NamedTuple):
    """One line of beam, and the joists that it carries."""

    y: float
    joist_span: float  # both spans together, where joists come from both sides
    overhang: float
    both_sides: bool

    @property
    def carried(self) -> float:
        return self.joist_span / 2 + self.overhang


class Layout(NamedTuple):
    """Where the beams lie under the joists."""

    rows: tuple[Row, ...]
    spans: tuple[float, ...]  # of the joists, from the house outward


@lru_cache(maxsize=1024)
def layout_of(ys: tuple[float, ...], projection: float, ledger: bool, stringer_span: float = 0) -> Layout:
    """On a landing, each flight loads the beam at its end as a bay of joists would."""
    spans = tuple(far - near for near, far in pairwise((0, *ys) if ledger else ys))
    sides = (*spans, 0) if ledger else (stringer_span, *spans, stringer_span)
    rows = []
    for y, (behind, ahead) in zip(ys, pairwise(sides), strict=True):
        overhang = 0 if behind and ahead else projection - y if behind else y
        rows.append(Row(y, behind + ahead, overhang, bool(behind and ahead)))
    return Layout(tuple(rows), spans)


class Frame(NamedTuple):
    """Every row has the same beam and the same post positions, so that the posts line up."""

    layout: Layout
    joist: str
    beam: str
    flush: bool
    post: str
    bays: int  # beam spans in a row
    post_spacing: float
    beam_overhang: float

    @property
    def rows(self) -> tuple[Row, ...]:
        return self.layout.rows

    @property
    def post_count(self) -> int:
        return (self.bays + 1) * len(self.rows)

    @property
    def ledger_size(self) -> str:
        return "2x8" if self.joist == "2x6" else self.joist

    @property
    def style(self) -> str:
        return "flush" if self.flush else "dropped"

    @property
    def depth(self) -> float:
        """From the top of the joists to the underside of the beams."""
        return section(self.beam).depth + (0 if self.flush else section(self.joist).depth)

    def post_x(self, index: int) -> float:
        return self.beam_overhang + index * self.post_spacing

    def post_area(self, row: Row, index: int) -> float:
        """The square feet of deck that one post carries."""
        along = self.post_spacing if 0 < index < self.bays else self.post_spacing / 2 + self.beam_overhang
        return along * row.carried / 144

    def post_height(self, brief: Brief, row: Row, index: int) -> float:
        """From the top of the footing, at ground level, to the underside of the beam."""
        return brief.height_at(self.post_x(index), row.y) - brief.decking - self.depth
