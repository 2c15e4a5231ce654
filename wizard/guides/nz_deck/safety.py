"""The fall, and the barrier, consent and stairs that follow from it."""

from fractions import Fraction
from typing import Any

from wizard.interview.interview import Interview
from wizard.rules.nzs3604.deck import safety
from wizard.rules.nzs3604.deck.shape import Ground, Outline
from wizard.units import decimal, metres, plural

_FALL_KEYS = ("deck.height", "deck.slope", "deck.least_height", "deck.fall")


def _is_doubtful(ground: Ground, barrier: bool) -> bool:
    return not barrier and ground.height >= safety.BARRIER_FALL


def ask_fall(interview: Interview, outline: Outline | None, ground: Ground | None) -> Fraction | None:
    """In millimetres."""
    if outline is None or ground is None:
        return None
    fall: Fraction = interview.ask("deck.fall", usual=f"{safety.usual_fall(outline, ground)} mm") * 1000
    barrier, consent = safety.barrier_required(fall), safety.consent_required(fall, ground.height)
    interview.say(f"fall.{'barrier' if barrier.value else 'open'}.{'consent' if consent.value else 'exempt'}")
    if _is_doubtful(ground, barrier.value):
        interview.say("fall.below_height", height=metres(ground.height))
    return fall


def record_fall(interview: Interview, ground: Ground, fall: Fraction) -> bool:
    """Whether it needs a barrier."""
    barrier, consent = safety.barrier_required(fall), safety.consent_required(fall, ground.height)
    interview.result("barrier_required", barrier.value, _FALL_KEYS)
    interview.result("consent_required", consent.value, _FALL_KEYS)
    # A fall that is less than the deck's own height never passes a missing barrier unquestioned.
    doubted = _is_doubtful(ground, barrier.value)
    if doubted:
        interview.item(
            "fall.below_height", "confirm", needs=_FALL_KEYS, key=True, height=metres(ground.height)
        )
    for name, rule in (("barrier", barrier), ("consent", consent))[doubted:]:
        entry = f"{name}.needed" if rule.value else f"{name}.none"
        interview.item(entry, "todo" if rule.value else "pass", cited=rule, needs=_FALL_KEYS, key=rule.value)
    if interview.known(_FALL_KEYS):
        facts = interview.outcome.facts
        facts["Barrier"] = "needed" if barrier.value else "confirm the fall" if doubted else "not needed"
        facts["Consent"] = "needed" if consent.value else "not needed"
    return barrier.value


def ask_stairs(interview: Interview, ground: Ground) -> None:
    described = interview.given("stairs.rise") or interview.given("stairs.width")
    if not interview.ask("stairs.wanted", usual=described):
        interview.result("stairs", None, ())
        return
    rise = interview.ask("stairs.rise", usual=f"{ground.height} mm") * 1000
    flight = safety.stairs(rise, interview.ask("stairs.width") * 1000)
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
    if flight.handrails:
        interview.rely_on([safety.HANDRAIL_RULE])
    if rise >= safety.BARRIER_FALL:
        interview.item("stairs.barrier")
    interview.outcome.facts["Stairs"] = f"{flight.risers} risers of {decimal(flight.riser, 0)} mm"
