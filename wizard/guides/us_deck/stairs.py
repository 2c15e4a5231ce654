"""Guards and stairs."""

from fractions import Fraction
from typing import Any

from wizard.guides.us_deck.design import Stair
from wizard.guides.us_deck.frame import OLD_GUIDE
from wizard.guides.us_deck.site import GROUND_KEYS, SIZE_KEYS, Deck, Site, ask_height, inches_of
from wizard.guides.us_deck.wording import length
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN
from wizard.rules.dca6 import HEAVIEST_SNOW
from wizard.rules.dca6 import details as dca6
from wizard.rules.irc import stairs as irc
from wizard.units import inches, plural

_FALL_KEYS = ("deck.fall", *GROUND_KEYS)
_STEP_KEYS = ("site.code", "stairs.wanted", "stairs.rise")
_STAIR_KEYS = (
    *_STEP_KEYS,
    "site.snow_load",
    "framing.species",
    "stairs.side",
    "stairs.width",
    "stairs.stringers",
)


def record_guard(interview: Interview, deck: Deck) -> bool:
    """Gives whether one is needed. A deck that is itself over the limit needs one whatever the fall."""
    measured = deck.fall is not None and interview.known(_FALL_KEYS)
    drop = deck.fall if measured else deck.height
    if drop is None:
        return False
    required = irc.guard_required(drop)
    if measured or required:
        interview.result("guard_required", required, ())
        interview.outcome.facts["Guard"] = "needed" if required else "not needed"
        interview.say("guard.needed" if required else "guard.none")
        if required:
            interview.item("guard.needed", needs=(), key=True, drop=length(drop))
            for name in ("guard.infill", "guard.posts"):
                interview.item(name, needs=())
        else:
            interview.item("guard.none", "pass", needs=(), drop=length(drop))
    return required


def ask_bench(interview: Interview) -> None:
    if interview.ask("guard.bench"):
        interview.item("guard.bench", needs=("guard.bench",))
        interview.item("guard.tall", "confirm", needs=("guard.bench",))


def ask_stairs(interview: Interview, site: Site, deck: Deck, group: str) -> Stair | None:
    if not interview.ask("stairs.wanted"):
        interview.result("stairs", None, ("stairs.wanted",))
        return None
    rise = ask_height(interview, "stairs.rise", deck.height)
    if rise is None:
        return None
    tallest = dca6.TALLEST_FLIGHT if site.code == OLD_GUIDE else irc.TALLEST_FLIGHT
    cited = irc.steps(rise, tallest)
    steps = cited.value
    risers, riser = plural(steps.risers, "riser"), inches(steps.riser)
    result = {
        "risers": steps.risers,
        "riser_in": steps.riser,
        "tread_in": irc.TREAD,
        "handrail_required": steps.handrail_required,
        "landings": len(steps.flights) - 1,
    }
    interview.result("stairs", result, _STEP_KEYS)
    if interview.known(_STEP_KEYS):
        interview.outcome.facts["Stairs"] = risers
    if steps.risers == 1:
        interview.say("stairs.one_step")
        interview.item("stairs.one_step", needs=_STEP_KEYS, riser=riser)
        return None
    interview.say("stairs.steps", risers=risers, riser=riser)
    interview.item("stairs.steps", cited=cited, needs=_STEP_KEYS, risers=risers, riser=riser)
    stair = _ask_shape(interview, deck, steps, irc.guard_required(rise))
    if interview.known(_STAIR_KEYS):
        result |= {"width_in": stair.width, "stringers": stair.stringers.total}
        _record_stair(interview, site, stair, group, tallest)
    near_glass = interview.ask("stairs.near_glass") if deck.beside_house else False
    if near_glass:
        name = "stairs.glass_unknown" if near_glass == UNKNOWN else "stairs.glass"
        interview.item(name, needs=("stairs.wanted", "stairs.near_glass"))
    return stair


def _ask_shape(interview: Interview, deck: Deck, steps: irc.Steps, guarded: bool) -> Stair:
    side = interview.ask("stairs.side")
    edge = deck.width if side == "front" else deck.projection

    def too_wide(feet: Fraction) -> str | None:
        return interview.text("stairs.too_wide", edge=length(edge)) if edge and feet * 12 > edge else None

    width = inches_of(interview.ask("stairs.width", check=too_wide)) or irc.NARROWEST_STAIR
    if width < irc.NARROWEST_STAIR:
        interview.say("stairs.narrow")
        interview.item("stairs.narrow", "fail", needs=("stairs.width", *SIZE_KEYS), width=length(width))
    kind = interview.ask("stairs.stringers", quiet=True)
    run = (steps.flights[0] - 1) * irc.TREAD
    options = [
        dca6.stringers(name, width, run) for name in (dca6.STRINGER_SPANS if kind == "auto" else (kind,))
    ]
    return Stair(steps, side, width, min(options, key=lambda option: option.supports), guarded)


def _record_stair(interview: Interview, site: Site, stair: Stair, group: str, tallest: int) -> None:
    def item(name: str, **fields: Any) -> None:
        interview.item(f"stairs.{name}", needs=(), **fields)

    stringers, flights = stair.stringers, len(stair.steps.flights)
    kind = "mixed" if stringers.solid and stringers.cut else "cut" if stringers.cut else "solid"
    item(kind, count=stringers.total, cut=stringers.cut, width=length(stair.width), run=length(stair.runs[0]))
    if stringers.supports:
        item("supports", rows=plural(stringers.supports, "row"), longest=length(stringers.longest_span))
    if site.load and site.load > HEAVIEST_SNOW:
        interview.item("stairs.snow", "confirm", needs=(), load=site.load)
    tread = dca6.tread_size(dca6.detail_group(group, as_in_2009=False), bool(stringers.cut))
    item("treads", size=tread)
    if flights > 1:
        landings = plural(flights - 1, "landing")
        fields: dict[str, Any] = {
            "landings": landings,
            "tallest": length(tallest),
            "size": length(stair.landing),
        }
        interview.item("stairs.landings", "confirm", needs=(), **fields)
    item("footings", landing=length(stair.landing), width=length(stair.width))
    if stair.steps.handrail_required:
        item("handrail")
    if stair.guarded:
        item("guard")
    item("light")
