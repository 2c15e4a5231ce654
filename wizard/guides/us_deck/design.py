"""The one design that the checklist, the drawings and the order all read. Lengths are in inches."""

from dataclasses import dataclass
from typing import NamedTuple

from wizard.design.cited import Cited
from wizard.guides.us_deck.choices import Choices
from wizard.guides.us_deck.frame import OLD_GUIDE, Brief, Frame
from wizard.guides.us_deck.house import House
from wizard.guides.us_deck.site import Deck, Site
from wizard.rules.dca6.details import Stringers
from wizard.rules.irc.footings import Footing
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


class Opening(NamedTuple):
    """The clear space around a chimney or bay window."""

    left: float
    right: float
    reach: float
    plies: int = 3  # in each trimmer


class Stair(NamedTuple):
    steps: Steps
    side: str
    width: float
    stringers: Stringers
    guarded: bool

    @property
    def landing(self) -> float:
        return max(NARROWEST_STAIR, self.width)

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
    posts: tuple[Post, ...] = ()
    braces: tuple[Brace, ...] = ()
    tied: bool = False  # a free-standing deck that is screwed to the house against sway
    guarded: bool = False
    stair: Stair | None = None

    @property
    def old_guide(self) -> bool:
        return self.site.code == OLD_GUIDE

    @property
    def held_by_house(self) -> bool:
        return self.brief.ledger or self.tied
