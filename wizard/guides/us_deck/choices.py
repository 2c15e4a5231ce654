"""The questions about lumber, the user's own sizes and the deck boards."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

from wizard.guides.us_deck.frame import OLD_GUIDE, Opening, Picks
from wizard.guides.us_deck.house import LEDGER_KEYS, House, holds
from wizard.guides.us_deck.layouts import CLOSEST_ROWS, most_rows
from wizard.guides.us_deck.site import SIZE_KEYS, Deck, Site, inches_of
from wizard.interview.answers import Answers
from wizard.interview.interview import Interview, Mode
from wizard.interview.question import AUTO
from wizard.rules.irc.lumber import GROUPS, WEAKEST_GROUP, section
from wizard.rules.irc.spans import board_span
from wizard.units import feet_inches

_GATE = "framing.own_sizes"
OWN_KEYS = tuple(f"framing.{name}" for name in ("joist_spacing", *Picks._fields))
FRAME_KEYS = (
    "site.code",
    "site.snow_load",
    *SIZE_KEYS,
    *LEDGER_KEYS,
    *(f"chimney.{name}" for name in ("present", "width", "depth", "offset")),
    *(f"framing.{name}" for name in ("species", "own_sizes", "decking")),
    *OWN_KEYS,
)


class Job(NamedTuple):
    """All that is settled before any lumber is chosen."""

    site: Site
    load: int
    deck: Deck
    house: House
    chimney: Opening | None
    guarded: bool


@dataclass(frozen=True)
class Choices:
    species: str
    spacing: int = 12  # until it is asked, the spacing that rules out least
    picks: Picks = Picks()  # noqa: RUF009
    decking: str = "5/4"
    diagonal: bool = False

    @property
    def group(self) -> str:
        return GROUPS.get(self.species, WEAKEST_GROUP)

    @property
    def any_species(self) -> bool:
        return self.species not in GROUPS

    @property
    def decking_thickness(self) -> float:
        return 1.5 if self.decking == "2x6" else 1


def ask_choices(interview: Interview, job: Job) -> Choices:
    choices = _ask_sizes(interview, job, Choices(interview.ask("framing.species")))
    diagonal = interview.ask("framing.decking_direction") == "diagonal"
    limit = board_span(False, diagonal)
    if choices.spacing > limit:
        thin = {"5/4": interview.text("decking.too_thin", limit=limit)}
        decking = interview.ask("framing.decking", usual="2x6", disabled=thin)
    else:
        decking = interview.ask("framing.decking")
    return replace(choices, decking=decking, diagonal=diagonal)


def _wants_own_sizes(interview: Interview) -> bool:
    """Sizes that came with the session already answer the question, so it is not put."""
    if not any(_names_size(interview, key) for key in OWN_KEYS):
        return bool(interview.ask(_GATE))
    if not holds(interview, _GATE, True):
        return False
    offered = interview.guide.questions[_GATE].choices
    choices = [choice if choice.value else choice._replace(action=_forget_sizes) for choice in offered]
    return bool(interview.ask(_GATE, choices=choices))


def _names_size(interview: Interview, key: str) -> bool:
    return interview.given(key) and not holds(interview, key, AUTO)


def _forget_sizes(answers: Answers) -> None:
    for key in OWN_KEYS:
        answers.remove(key)
    answers.set(_GATE, False)


def _ask_sizes(interview: Interview, job: Job, choices: Choices) -> Choices:
    deck, house = job.deck, job.house
    quiet = not _wants_own_sizes(interview)

    def too_many_rows(count: int | str) -> str | None:
        most = most_rows(deck.projection, house.takes_ledger) if deck.projection else None
        fits = most is None or isinstance(count, str) or count <= most
        return None if fits else interview.text("beam_count.too_many", most=most)

    def too_long(feet: Fraction | str) -> str | None:
        if deck.projection is None or isinstance(feet, str) or feet * 12 <= deck.projection - CLOSEST_ROWS:
            return None
        return interview.text("overhang.too_long", projection=feet_inches(deck.projection))

    old = job.site.code == OLD_GUIDE
    small_posts = dict.fromkeys(("4x4", "4x6"), interview.text("post.too_small")) if old else None
    questions: dict[str, dict[str, Any]] = {
        "joist": {"disabled": _ruled_out_joists(interview, old, house.band)},
        "joist_spacing": {},
        "beam": {},
        "beam_style": {},
        "beam_count": {"check": too_many_rows},
        "overhang": {"check": too_long},
        "post_spacing": {},
        "post": {"disabled": small_posts},
    }
    trial = None
    if interview.mode is Mode.ASK and not quiet:
        from wizard.guides.us_deck.trial import Trial

        trial = Trial(interview, job, choices)
    for name, options in questions.items():
        answer = interview.ask(f"framing.{name}", quiet=quiet, **options)
        if name == "joist_spacing":
            choices = replace(choices, spacing=int(answer))
        elif answer != AUTO:
            size: Any = inches_of(answer) if name in ("overhang", "post_spacing") else answer
            choices = replace(choices, picks=choices.picks._replace(**{name: size}))
        if trial:
            trial.take(choices)
    return choices


def _ruled_out_joists(interview: Interview, old: bool, band: str | None) -> dict[str, str]:
    reasons = {"2x6": interview.text("joist.not_in_2009")} if old else {}
    for size in ("2x10", "2x12"):
        if band and section(size).depth > section(band).depth:
            reasons[size] = interview.text("joist.too_deep", band=band)
    return reasons
