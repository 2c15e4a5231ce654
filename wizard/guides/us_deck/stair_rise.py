"""How far the stairs drop, which on a slope depends on where they land."""

import math
from fractions import Fraction

from wizard.guides.us_deck.frame import Ground
from wizard.guides.us_deck.site import GROUND_KEYS, Deck, ask_height
from wizard.guides.us_deck.wording import length
from wizard.interview.interview import Interview
from wizard.rules.irc.stairs import NARROWEST_STAIR, TALLEST_RISER, TREAD

_MOST_RISERS = 26  # past this the stairs are chasing the slope, and a guess is worthless
_LEAST_RISE = 3
_KEYS = ("stairs.wanted", "stairs.side", "stairs.rise", *GROUND_KEYS)


def ask_rise(interview: Interview, deck: Deck, side: str) -> Fraction | None:
    ground, guess = deck.ground, None
    sloping = ground is not None and ground.most != ground.least
    if ground and sloping and deck.width and deck.projection and interview.given("stairs.side"):
        guess = _rise_at_foot(ground, deck.width, deck.projection, side)
        if guess:
            interview.say("stairs.slope", rise=length(guess))
        else:
            interview.say("stairs.steep")
    rise = ask_height(interview, "stairs.rise", guess or deck.height)
    if rise is None or ground is None or deck.height is None:
        return rise
    # Steps cut for the wrong rise come out uneven, and may lack a handrail or a landing.
    doubt = ""
    if rise == guess:
        doubt = "estimated"
    elif rise < ground.least:
        doubt = "short"
    elif ground.slope != "level" and rise == deck.height:
        doubt = "on_slope"
    if doubt:
        name = f"stairs.rise_{doubt}"
        interview.item(name, "confirm", needs=_KEYS, rise=length(rise), height=length(deck.height))
    return rise


def _rise_at_foot(ground: Ground, width: float, projection: float, side: str) -> Fraction | None:
    """To the inch, if the slope carries on to the first step that reaches it. None where none does."""
    middle = NARROWEST_STAIR / 2
    for risers in range(1, _MOST_RISERS + 1):
        run = (risers - 1) * TREAD
        x, y = -run if side == "left" else width + run, projection - middle
        if side == "front":
            x, y = width - middle, projection + run
        drop = math.ceil(ground.below(x / width, y / projection))
        if drop <= risers * TALLEST_RISER:
            return Fraction(drop) if drop >= _LEAST_RISE else None
    return None
