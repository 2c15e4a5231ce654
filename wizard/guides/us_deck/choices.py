"""The questions about lumber, the user's own sizes and the deck boards."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from wizard.guides.us_deck.frame import OLD_GUIDE, Picks
from wizard.guides.us_deck.house import LEDGER_KEYS, House
from wizard.guides.us_deck.layouts import CLOSEST_ROWS, most_rows
from wizard.guides.us_deck.site import SIZE_KEYS, Deck, Site, inches_of
from wizard.interview.interview import Interview
from wizard.rules.irc.lumber import GROUPS, WEAKEST_GROUP, section
from wizard.rules.irc.spans import board_span
from wizard.units import feet_inches

FRAME_KEYS = (
    "site.code",
    "site.snow_load",
    *SIZE_KEYS,
    *LEDGER_KEYS,
    *(f"chimney.{name}" for name in ("present", "width", "depth", "offset")),
    *(f"framing.{name}" for name in ("species", "own_sizes", "joist_spacing", "decking", *Picks._fields)),
)


@dataclass(frozen=True)
class Choices:
    species: str
    spacing: int
    picks: Picks
    decking: str
    diagonal: bool

    @property
    def group(self) -> str:
        return GROUPS.get(self.species, WEAKEST_GROUP)

    @property
    def any_species(self) -> bool:
        return self.species not in GROUPS

    @property
    def decking_thickness(self) -> float:
        return 1.5 if self.decking == "2x6" else 1


def ask_choices(interview: Interview, site: Site, deck: Deck, house: House) -> Choices:
    species = interview.ask("framing.species")
    quiet = not interview.ask("framing.own_sizes")

    def pick(name: str, **options: Any) -> Any:
        answer = interview.ask(f"framing.{name}", quiet=quiet, **options)
        return None if answer == "auto" else answer

    def too_many_rows(count: int | str) -> str | None:
        most = most_rows(deck.projection, house.takes_ledger) if deck.projection else None
        fits = most is None or isinstance(count, str) or count <= most
        return None if fits else interview.text("beam_count.too_many", most=most)

    def too_long(feet: Fraction | str) -> str | None:
        if deck.projection is None or isinstance(feet, str) or feet * 12 <= deck.projection - CLOSEST_ROWS:
            return None
        return interview.text("overhang.too_long", projection=feet_inches(deck.projection))

    old = site.code == OLD_GUIDE
    joist = pick("joist", disabled=_ruled_out_joists(interview, old, house.band))
    spacing = int(pick("joist_spacing"))
    small_posts = dict.fromkeys(("4x4", "4x6"), interview.text("post.too_small")) if old else None
    picks = Picks(
        joist,
        pick("beam"),
        pick("beam_style"),
        pick("beam_count", check=too_many_rows),
        inches_of(pick("overhang", check=too_long)),
        inches_of(pick("post_spacing")),
        pick("post", disabled=small_posts),
    )
    diagonal = interview.ask("framing.decking_direction") == "diagonal"
    limit = board_span(False, diagonal)
    if spacing > limit:
        thin = {"5/4": interview.text("decking.too_thin", limit=limit)}
        decking = interview.ask("framing.decking", usual="2x6", disabled=thin)
    else:
        decking = interview.ask("framing.decking")
    return Choices(species, spacing, picks, decking, diagonal)


def _ruled_out_joists(interview: Interview, old: bool, band: str | None) -> dict[str, str]:
    reasons = {"2x6": interview.text("joist.not_in_2009")} if old else {}
    for size in ("2x10", "2x12"):
        if band and section(size).depth > section(band).depth:
            reasons[size] = interview.text("joist.too_deep", band=band)
    return reasons
