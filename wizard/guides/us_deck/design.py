"""The one design that the checklist, the drawings and the order all read. Lengths are in inches."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from wizard.design.cited import Cited
from wizard.guides.us_deck.choices import Choices
from wizard.guides.us_deck.frame import OLD_GUIDE, Brief, Frame, Opening
from wizard.guides.us_deck.house import House
from wizard.guides.us_deck.site import Deck, Site
from wizard.rules.dca6 import HEAVIEST_SNOW
from wizard.rules.dca6.details import Stringers, post_rows
from wizard.rules.irc.footings import Footing
from wizard.rules.irc.lumber import section
from wizard.rules.irc.stairs import NARROWEST_STAIR, TREAD, Steps

SHORTEST_POST = 6  # under this, the concrete is carried up to the beam instead


class Post(NamedTuple):
    id: str
    x: float
    y: float
    size: str
    height: float
    area: float  # sq ft
    footing: Cited[Footing]
    depth: float
    under: str  # "B1", or "header"


class Brace(NamedTuple):
    """A knee brace at 45 degrees, from a post up to the beam or a joist."""

    post: Post
    along: int  # which way it leans in x: -1, 0 or 1
    out: int  # and in y
    drop: float  # of its lower bolt, below the top of the post
    reach: float  # level and plumb alike, from bolt to bolt


class Ledger(NamedTuple):
    size: str
    spacing: Cited[int] | None  # None for anchors, which their maker spaces


class Flight(NamedTuple):
    risers: int
    run: int
    start: float  # level, from the deck's edge
    drop: float  # from the deck down to its top
    post_rows: int  # under its stringers

    @property
    def span(self) -> float:
        return self.run / (self.post_rows + 1)


class Stair(NamedTuple):
    steps: Steps
    side: str
    width: float
    stringers: Stringers
    guarded: bool
    ground: float  # the most that the ground under the stairs may lie below the deck
    landings: tuple["Design", ...] = ()  # from the top; x runs across the stairs and y down them

    @property
    def least_landing(self) -> float:
        return max(NARROWEST_STAIR, self.width)

    @property
    def landing(self) -> float:
        """Its length over the beams, which are centered on the ends of its frame."""
        return self.least_landing + (section(self.landings[0].frame.beam).thickness if self.landings else 0)

    @property
    def flights(self) -> list[Flight]:
        flights, start, above = [], 0.0, 0
        for risers, run in zip(self.steps.flights, self.runs, strict=True):
            rows = post_rows(run, self.stringers.longest_span)
            flights.append(Flight(risers, run, start, float(above * self.steps.riser), rows))
            start, above = start + run + self.landing, above + risers
        return flights

    def stringer_posts(self) -> Iterator[tuple[float, float]]:
        """For each row: how far it is from the deck, and the height from the ground to the nosings."""
        for flight in self.flights:
            for along in (flight.span * row for row in range(1, flight.post_rows + 1)):
                yield flight.start + along, self.ground - flight.drop - (1 + along / TREAD) * self.steps.riser

    def landing_origins(self) -> Iterator[tuple["Design", float]]:
        """Each landing, and how far its first beam is from the deck."""
        for landing, flight in zip(self.landings, self.flights, strict=False):
            yield landing, flight.start + flight.run + (self.landing - self.least_landing) / 2

    def on_plan(self, deck: Brief, across: float, along: float) -> tuple[float, float]:
        """The stairs leave from the outer end of a side, or the right end of the outer edge."""
        if self.side == "front":
            return deck.width - self.width + across, deck.projection + along
        return -along if self.side == "left" else deck.width + along, deck.projection - self.width + across

    @property
    def runs(self) -> list[int]:
        """Each flight's level length. Its top riser is the edge of the deck or landing."""
        return [(risers - 1) * TREAD for risers in self.steps.flights]

    @property
    def length(self) -> float:
        return sum(self.runs) + self.landing * (len(self.runs) - 1)


@dataclass
class Design:
    """The parts after the frame are filled in as their questions are answered."""

    site: Site
    deck: Deck
    house: House
    choices: Choices
    brief: Brief
    frame: Frame
    ledger: Ledger | None = None
    opening: Opening | None = None
    notch: Opening | None = None  # in a free-standing deck, whose joists overhang on each side of it
    standoff: Opening | None = None  # a chimney that a free-standing deck stands in front of
    posts: tuple[Post, ...] = ()
    braces: tuple[Brace, ...] = ()
    tied: bool = False  # a free-standing deck that is screwed to the house against sway
    guarded: bool = False
    stair: Stair | None = None
    hopeless: bool = False  # no choice of lumber would make it work

    @property
    def old_guide(self) -> bool:
        return self.site.code == OLD_GUIDE

    @property
    def landings(self) -> tuple["Design", ...]:
        return self.stair.landings if self.stair else ()

    @property
    def stringers_checked(self) -> bool:
        return self.brief.load <= HEAVIEST_SNOW

    @property
    def open_behind(self) -> bool:
        """Whether someone could fall from the edge nearest the house."""
        return not self.deck.beside_house or (self.house.chimney and self.notch is None)

    @property
    def setback(self) -> float:
        """From the house wall to the deck's back edge, where a chimney comes between."""
        return self.standoff.reach if self.standoff else 0

    @property
    def held_by_house(self) -> bool:
        return self.brief.ledger or self.tied
