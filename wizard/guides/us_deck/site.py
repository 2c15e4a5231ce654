"""The questions about the site and the deck's shape, and the limits of the guide's scope."""

from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from wizard.design.shapes import Drawing
from wizard.guides.us_deck.frame import OLD_GUIDE, Ground
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN
from wizard.rules.dca6 import HEAVIEST_SNOW
from wizard.rules.irc.footings import design_soil
from wizard.rules.irc.lumber import ceil_to
from wizard.rules.irc.spans import LOADS, design_load
from wizard.rules.irc.stairs import GUARD_REACH
from wizard.units import decimal, feet_inches

SIZE_KEYS = ("deck.width", "deck.projection")
GROUND_KEYS = ("deck.height", "deck.slope", "deck.least_height")


@dataclass(frozen=True)
class Site:
    code: str
    load: int | None  # psf; None where the snow is past the tables
    soil: int | None  # psf; None where it is too weak for them
    frost: float | None
    salt_water: bool | None


@dataclass(frozen=True)
class Deck:
    """Inches. A needed answer that is missing is None."""

    attached: bool
    beside_house: bool
    width: float | None
    projection: float | None
    height: Fraction | None
    ground: Ground | None
    fall: Fraction | None


def ask_site(interview: Interview) -> Site:
    code = interview.ask("site.code")
    if code == OLD_GUIDE:
        interview.say("code.old")
    load = _ask_snow(interview, code)
    frost = interview.ask("site.frost_depth")
    bearing = interview.ask("site.soil_bearing")
    soil = design_soil(1500 if bearing == UNKNOWN else bearing)
    if soil is None:
        interview.refer("scope.soil", needs=("site.soil_bearing",), soil=decimal(bearing))
    elif code == OLD_GUIDE and soil > 1500:
        interview.say("soil.old")
    elif bearing not in (soil, UNKNOWN):
        interview.say("soil.rounded", soil=soil)
    salt = interview.ask("site.salt_water")
    return Site(
        code, load, soil, None if frost == UNKNOWN else ceil_to(frost), None if salt == UNKNOWN else salt
    )


def _ask_snow(interview: Interview, code: str) -> int | None:
    snow = interview.ask("site.snow_load")
    load = LOADS[0] if snow == UNKNOWN else design_load(snow)
    if load is None:
        interview.refer("scope.snow", needs=("site.snow_load",), snow=decimal(snow))
    elif load > HEAVIEST_SNOW and code == OLD_GUIDE:
        interview.refer("scope.snow_2009", needs=("site.code", "site.snow_load"), snow=decimal(snow))
        return None
    elif load > HEAVIEST_SNOW:
        interview.say("snow.heavy", load=load)
    return load


def ask_deck(interview: Interview) -> Deck:
    attached = interview.ask("deck.attached")
    beside_house = attached or interview.ask("deck.near_house")
    width, projection = (inches_of(interview.maybe(key)) for key in SIZE_KEYS)
    if width and projection:
        size = " × ".join(decimal(side / 12, 1) for side in (width, projection))
        interview.outcome.size = interview.outcome.facts["Size"] = f"{size} ft"
        interview.outcome.facts["Area"] = f"{decimal(width * projection / 144, 0)} sq ft"
        interview.outcome.draw_plan = partial(_draw_outline, width, projection, beside_house)
    feet = interview.maybe("deck.height")
    height = None if feet is None else feet * 12
    if height:
        interview.outcome.facts["Height"] = feet_inches(height)
    slope = interview.ask("deck.slope")
    least, places = height, {}
    if slope != "level":
        places = _ends_of_slope(interview, slope, beside_house)
        least = _ask_least_height(interview, height, places)
    ground = None if height is None or least is None else Ground(float(height), float(least), slope)
    run = projection if slope in ("away", "toward") else width
    usual = height if slope == "level" else None
    if height and least is not None and run:
        usual = height + (height - least) * GUARD_REACH / Fraction(run)
        if usual > height:
            interview.say("fall.slope", fall=feet_inches(usual), **places)
    fall = ask_height(interview, "deck.fall", usual)
    if fall is not None and height and fall < height:
        interview.say("fall.raised", height=feet_inches(height))
        fall = height
    return Deck(attached, beside_house, width, projection, height, ground, fall)


def ask_scope(interview: Interview) -> None:
    if (load := interview.ask("deck.extra_load")) != "none":
        interview.refer(f"scope.{load}", needs=("deck.extra_load",))
    if not interview.ask("deck.single_level"):
        interview.refer("scope.levels", needs=("deck.single_level",))


def _draw_outline(width: float, projection: float, beside_house: bool) -> Drawing:
    from wizard.guides.us_deck.outline import outline

    return outline(width, projection, beside_house).drawing("Plan")


def _ends_of_slope(interview: Interview, slope: str, beside_house: bool) -> dict[str, str]:
    """Where the ground is lowest, and where highest."""
    back = "house" if beside_house else "back"
    ends = {"away": ("outer", back), "toward": (back, "outer"), "left": ("left", "right")}
    low, high = ends.get(slope, ("right", "left"))
    return {"low": interview.text(f"place.{low}"), "high": interview.text(f"place.{high}")}


def _ask_least_height(
    interview: Interview, height: Fraction | None, places: dict[str, str]
) -> Fraction | None:
    def too_high(feet: Fraction) -> str | None:
        if height is None or feet * 12 <= height:
            return None
        return interview.text("least_height.too_high", height=feet_inches(height), **places)

    if height:
        interview.say("slope.ends", height=feet_inches(height), **places)
    feet = interview.maybe("deck.least_height", check=too_high, **places)
    return None if feet is None else feet * 12


def ask_height(interview: Interview, key: str, usual: Fraction | None) -> Fraction | None:
    """A height whose usual answer comes from earlier ones. It waits until they are there."""
    question = interview.guide.questions[key]
    if usual is None and (not interview.given(key) or question.is_auto(interview.answers.get(key))):
        return None
    suggested = None if usual is None else question.store(usual / 12)
    feet = interview.maybe(key, usual=suggested)
    return None if feet is None else feet * 12


def inches_of(feet: Fraction | None) -> float | None:
    """Up to the next sixteenth, which is the safe way for a span."""
    return None if feet is None else ceil_to(feet * 12)
