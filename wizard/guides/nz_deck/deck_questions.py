"""The deck's shape, height and wall, and what each answer implies."""

import math
from fractions import Fraction

from wizard.guides.nz_deck import bracing, safety
from wizard.guides.nz_site import Site
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN
from wizard.rules.nzs3604.deck.demand import is_exempt
from wizard.rules.nzs3604.deck.shape import MOST_HEIGHT, Ground, Outline, Part
from wizard.units import decimal, metres

Size = tuple[Fraction, Fraction]
_STEEP_RUN = 3  # 1 in 3 earns a caution. No source sets a limit.


def millimetres(length: Fraction) -> int:
    """Rounded up, which is the safe side of every span and height."""
    return math.ceil(length * 1000)


def _outline(sizes: list[Size], attached: bool, side_wall: str = "none") -> Outline:
    parts: list[Part] = []
    for width, projection in sizes:
        left = parts[-1].right if parts else 0
        parts.append(Part(left, left + millimetres(width), millimetres(projection), width * projection))
    return Outline(tuple(parts), attached, side_wall)


def _ask_size(interview: Interview, name: str) -> Size | None:
    width, projection = interview.maybe(f"{name}.width"), interview.maybe(f"{name}.projection")
    return None if width is None or projection is None else (width, projection)


def _ask_shape(interview: Interview, attached: bool) -> str:
    # A file that gives a second rectangle or a side wall need not name the shape as well.
    wing = interview.given("wing.width") or interview.given("wing.projection")
    corner = attached and interview.given("deck.side_wall")
    usual = (("rectangle", "corner"), ("l-shape", "l-corner"))[wing][corner]
    disabled = {} if attached else dict.fromkeys(("corner", "l-corner"), interview.text("disabled.corner"))
    shape: str = interview.ask("deck.shape", usual=usual, disabled=disabled)
    return shape


def ask_outline(interview: Interview, site: Site) -> Outline | None:
    """The bracing verdict is said as soon as there is a rectangle, and again if the shape changes it."""
    attached = interview.ask("deck.attached")
    main = _ask_size(interview, "deck")
    if main:
        bracing.say_verdict(interview, site, _outline([main], attached))
    _ask_height(interview)  # People think of the three sizes together.
    shape = _ask_shape(interview, attached)
    sizes = [main]
    if shape.startswith("l-"):
        side = interview.ask("wing.side")
        sizes.insert(side == "right", _ask_size(interview, "wing"))
    side_wall = interview.ask("deck.side_wall") if attached and shape.endswith("corner") else "none"
    known = [size for size in sizes if size]
    if len(known) < len(sizes):
        return None
    interview.outcome.size = " + ".join(f"{decimal(wide)} × {decimal(deep)}" for wide, deep in known) + " m"
    outline = _outline(known, attached, side_wall)
    if len(known) > 1 or side_wall != "none":
        bracing.say_verdict(interview, site, outline)
    return outline


def _ask_height(interview: Interview) -> None:
    height = interview.maybe("deck.height")
    if height is not None:
        safety.record_height(interview, millimetres(height))
        if millimetres(height) > MOST_HEIGHT:
            interview.refer("height.over", needs=("deck.height",), height=metres(millimetres(height)))


def ask_ground(interview: Interview) -> Ground | None:
    height = least = interview.steps["deck.height"].value

    def is_too_high(value: Fraction) -> str | None:
        if height is not None and value > height:
            return interview.text("least_height.over", height=metres(millimetres(height)))
        return None

    # A least height with no direction must not pass as level ground.
    sloping = interview.given("deck.least_height") and not interview.given("deck.slope")
    slope = interview.ask("deck.slope")
    if slope != "level":
        least = interview.maybe(
            "deck.least_height", check=is_too_high, place=interview.text(f"uphill.{slope}")
        )
    elif sloping:
        interview.item("slope.unsaid", "confirm", needs=("deck.slope",))
    if height is None or least is None:
        return None
    return Ground(millimetres(height), millimetres(least), slope)


def note_steep_ground(interview: Interview, outline: Outline, ground: Ground) -> None:
    drop, run = ground.height - ground.least_height, ground.run(outline)
    if _STEEP_RUN * drop >= run:
        needs = (*bracing.OUTLINE_KEYS, "deck.height", "deck.slope", "deck.least_height")
        interview.item("slope.steep", "confirm", needs=needs, run=decimal(Fraction(run, drop), 1))


def beside_veneer(interview: Interview) -> bool:
    wall = interview.steps.get("stringer.wall")
    return wall is not None and wall.value == "veneer"


def ask_extra_load(interview: Interview) -> None:
    load = interview.ask("deck.extra_load")
    if load != "none":
        interview.refer(f"load.{load}", needs=("deck.extra_load",))


def ask_wall(interview: Interview, site: Site, outline: Outline | None) -> Outline | None:
    """The outline, made free-standing if the wall cannot carry it."""
    if not interview.steps["deck.attached"].value:
        return outline
    wall, needs = interview.ask("stringer.wall"), ("stringer.wall",)
    if wall == UNKNOWN:
        interview.item("wall.unknown", "confirm", needs=needs)
    if wall != "veneer" or outline is None:
        return outline
    interview.say("wall.veneer")
    interview.item("wall.veneer", needs=needs)
    interview.outcome.facts["Support"] = "free-standing"
    standing = Outline(outline.parts, attached=False)
    if is_exempt(outline):
        bracing.say_verdict(interview, site, standing)
    return standing
