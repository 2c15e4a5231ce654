"""The fall, and the barrier, consent and stairs that follow from it."""

import math
from fractions import Fraction
from typing import Any

from wizard.interview.interview import Interview
from wizard.rules.nzs3604.deck import safety
from wizard.rules.nzs3604.deck.shape import Ground, Outline
from wizard.units import decimal, metres, plural

_FALL_KEYS = ("deck.height", "deck.slope", "deck.least_height", "deck.fall")
_RULES = {"barrier": safety.barrier_required, "consent": safety.consent_required}


def record_height(interview: Interview, height: int) -> None:
    """What the height settles alone, since the fall is never less."""
    for name, rule in _RULES.items():
        if rule(Fraction(height)).value:
            interview.result(f"{name}_required", True, ("deck.height",))


def ask_fall(interview: Interview, outline: Outline | None, ground: Ground | None) -> Fraction | None:
    """In millimetres. One typed before the height was raised must not take away the barrier."""
    if outline is None or ground is None:
        return None
    fall: Fraction = interview.ask("deck.fall", usual=f"{safety.usual_fall(outline, ground)} mm") * 1000
    if math.ceil(fall) < ground.height:
        given, fall = metres(math.ceil(fall)), Fraction(ground.height)
        interview.say("fall.raised", height=metres(ground.height))
        interview.item("fall.raised", "confirm", needs=_FALL_KEYS, given=given, height=metres(ground.height))
    needed = [name for name, rule in _RULES.items() if rule(fall).value]
    interview.say(f"fall.{needed[-1] if needed else 'open'}")
    return fall


def record_fall(interview: Interview, outline: Outline, ground: Ground, fall: Fraction) -> bool:
    """Whether it needs a barrier."""
    sloping_on = safety.usual_fall(outline, ground)
    for name, rule in _RULES.items():
        found = rule(fall)
        interview.result(f"{name}_required", found.value, _FALL_KEYS)
        if found.value:
            fact = "needed"
            interview.item(f"{name}.needed", cited=found, needs=_FALL_KEYS, key=True)
        elif rule(Fraction(sloping_on)).value:  # The fall given holds only if the ground levels out.
            fact = "confirm the fall"
            interview.item(
                f"{name}.slope", "confirm", cited=found, needs=_FALL_KEYS, key=True, fall=metres(sloping_on)
            )
        else:
            fact = "not needed"
            interview.item(f"{name}.none", "pass", cited=found, needs=_FALL_KEYS)
        if interview.known(_FALL_KEYS):
            interview.outcome.facts[name.title()] = fact
    return safety.barrier_required(fall).value


def ask_stairs(interview: Interview, outline: Outline, ground: Ground) -> safety.Stairs | None:
    def is_wall(side: str) -> str | None:
        return interview.text("stairs.wall") if side == outline.side_wall else None

    described = any(interview.given(f"stairs.{name}") for name in ("rise", "width", "side"))
    if not interview.ask("stairs.wanted", usual=described):
        interview.result("stairs", None, ())
        return None
    rise = interview.ask("stairs.rise", usual=f"{ground.height} mm") * 1000
    width = interview.ask("stairs.width") * 1000
    flight = safety.stairs(rise, width, interview.ask("stairs.side", check=is_wall, quiet=True))
    fields: dict[str, Any] = {
        "risers": flight.risers,
        "riser": decimal(flight.riser, 1),
        "tread": safety.TREAD,
    }
    interview.say("stairs", **fields)
    interview.result(
        "stairs",
        {
            "risers": flight.risers,
            "riser_mm": flight.riser,
            "tread_mm": safety.TREAD,
            "pitch_deg": flight.pitch,
        }
        | {"handrail_required": bool(flight.handrails), "handrails": flight.handrails},
    )
    interview.item(
        "stairs.steps",
        **fields,
        treads=plural(flight.risers - 1, "tread"),
        rise=decimal(rise, 0),
        pitch=decimal(flight.pitch, 1),
        run=metres(flight.run),
    )
    # On a slope the usual rise is a guess, and one that misses the ground may date from an earlier height.
    whole, level = math.ceil(rise), ground.least_height == ground.height
    if whole < ground.least_height or (whole > ground.height if level else whole == ground.height):
        interview.item("stairs.landing", "confirm", rise=metres(whole), height=metres(ground.height))
    if rise <= safety.MOST_RISER:
        interview.item("stairs.single")
    interview.item(f"stairs.handrails.{flight.handrails}", "todo" if flight.handrails else "pass")
    if flight.handrails:
        interview.rely_on([safety.HANDRAIL_RULE])
    if rise >= safety.BARRIER_FALL:
        interview.item("stairs.barrier")
    interview.outcome.facts["Stairs"] = f"{flight.risers} risers of {decimal(flight.riser, 0)} mm"
    return flight
