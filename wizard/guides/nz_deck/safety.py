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
    usual = safety.usual_fall(outline, ground)
    if usual > ground.height:
        interview.say("fall.slope", fall=metres(usual))
    fall: Fraction = interview.ask("deck.fall", usual=f"{usual} mm") * 1000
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


def verdict(interview: Interview, outline: Outline, ground: Ground) -> str:
    """The barrier and the consent, in a sentence."""
    fall = max(interview.steps["deck.fall"].value * 1000, Fraction(ground.height))
    said = "open"
    for name, rule in _RULES.items():
        if rule(fall).value:
            said = name
        elif rule(Fraction(safety.usual_fall(outline, ground))).value:
            return interview.text(f"verdict.{name}.slope")
    return interview.text(f"verdict.{said}")


def _ask_flight(interview: Interview, outline: Outline, ground: Ground) -> safety.Stairs:
    from wizard.rules.nzs3604.deck.edges import usual_rise

    walls = {outline.side_wall: interview.text("stairs.wall")}
    # Stairs that run down a slope chase the ground, so the usual ones run across it.
    usual = "front" if ground.slope != "away" else "right" if outline.side_wall == "left" else "left"
    side = interview.ask("stairs.side", usual=usual, disabled=walls, check=walls.get)
    expected, level = usual_rise(outline, ground, side), ground.least_height == ground.height
    if not level:
        interview.say("stairs.slope" if expected else "stairs.chase", rise=metres(expected or 0))
    rise = interview.ask("stairs.rise", usual=expected and f"{expected} mm") * 1000
    # On a slope the usual rise is a guess. On level ground, any other may date from an earlier height.
    if (math.ceil(rise) == expected) != level:
        interview.item(
            "stairs.landing", "confirm", rise=metres(math.ceil(rise)), height=metres(ground.height)
        )
    return safety.stairs(rise, interview.ask("stairs.width") * 1000, side)


def ask_stairs(interview: Interview, outline: Outline, ground: Ground) -> safety.Stairs | None:
    described = any(interview.given(f"stairs.{name}") for name in ("rise", "width", "side"))
    if not interview.ask("stairs.wanted", usual=described):
        interview.result("stairs", None, ())
        return None
    flight = _ask_flight(interview, outline, ground)
    rise = flight.risers * flight.riser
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
    if rise <= safety.MOST_RISER:
        interview.item("stairs.single")
    interview.item(f"stairs.handrails.{flight.handrails}", "todo" if flight.handrails else "pass")
    if flight.handrails > 1:
        interview.rely_on([safety.HANDRAIL_RULE])
    if rise >= safety.BARRIER_FALL:
        interview.item("stairs.barrier")
    interview.outcome.facts["Stairs"] = f"{flight.risers} risers of {decimal(flight.riser, 0)} mm"
    return flight
