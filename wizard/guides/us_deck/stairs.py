"""Guards and stairs."""

from fractions import Fraction
from typing import Any

from wizard.guides.us_deck.design import Design, Stair
from wizard.guides.us_deck.frame import OLD_GUIDE
from wizard.guides.us_deck.site import GROUND_KEYS, SIZE_KEYS, Deck, Site, ask_height, inches_of
from wizard.guides.us_deck.wording import length, limit
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN
from wizard.rules.dca6 import HEAVIEST_SNOW
from wizard.rules.dca6 import details as dca6
from wizard.rules.irc import stairs as irc
from wizard.rules.irc.spans import post_height
from wizard.units import inches, listed, plural

STRINGER_POST = "4x4"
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


def ask_stairs(
    interview: Interview, site: Site, deck: Deck, group: str, design: Design | None
) -> Stair | None:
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
    result: dict[str, object] = {
        "risers": steps.risers,
        "riser_in": steps.riser,
        "tread_in": irc.TREAD,
        "handrail_required": steps.handrail_required,
        "landings": len(steps.flights) - 1,
    }
    interview.result("stairs", result, _STEP_KEYS)
    if interview.known(_STEP_KEYS):
        interview.outcome.facts["Stairs"] = risers
    _record_doubtful_rise(interview, deck, rise)
    if steps.risers == 1:
        interview.say("stairs.one_step")
        interview.item("stairs.one_step", needs=_STEP_KEYS, riser=riser)
        return None
    interview.say("stairs.steps", risers=risers, riser=riser)
    interview.item("stairs.steps", cited=cited, needs=_STEP_KEYS, risers=risers, riser=riser)
    stair = _ask_shape(interview, deck, steps, rise)
    if interview.known(_STAIR_KEYS):
        result |= _as_result(stair)
        _record_stair(interview, site, deck, stair, group)
        if len(steps.flights) > 1:
            stair = _add_landings(interview, design, stair, tallest, result)
        _record_supports(interview, site, stair, group)
    near_glass = interview.ask("stairs.near_glass") if deck.beside_house else False
    if near_glass:
        name = "stairs.glass_unknown" if near_glass == UNKNOWN else "stairs.glass"
        interview.item(name, needs=("stairs.wanted", "stairs.near_glass"))
    return stair


def _record_doubtful_rise(interview: Interview, deck: Deck, rise: Fraction) -> None:
    """Steps cut for the wrong rise come out uneven, and may lack a handrail or a landing."""
    if deck.ground is None or deck.height is None:
        return
    if rise < deck.ground.least or (deck.ground.slope != "level" and rise == deck.height):
        fields: dict[str, Any] = {"rise": length(rise), "height": length(deck.height)}
        name = "stairs.rise_short" if rise < deck.height else "stairs.rise_on_slope"
        interview.item(name, "confirm", needs=(*_STEP_KEYS, *GROUND_KEYS), **fields)


def _ask_shape(interview: Interview, deck: Deck, steps: irc.Steps, rise: Fraction) -> Stair:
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
    stringers = min(options, key=lambda option: option.supports)
    return Stair(steps, side, width, stringers, irc.guard_required(rise), float(max(rise, deck.height or 0)))


def _as_result(stair: Stair) -> dict[str, object]:
    flights = [
        {"risers": flight.risers, "run_in": flight.run, "span_in": flight.span, "post_rows": flight.post_rows}
        for flight in stair.flights
    ]
    return {
        "width_in": stair.width,
        "stringers": stair.stringers.total,
        "stringer_kind": stair.stringers.kind,
        "flights": flights,
    }


def _add_landings(
    interview: Interview, design: Design | None, stair: Stair, tallest: int, result: dict[str, object]
) -> Stair:
    from wizard.guides.us_deck.landings import design_landings, record_landings

    counts = stair.steps.flights
    fields: dict[str, Any] = {
        "landings": plural(len(counts) - 1, "landing"),
        "tallest": length(tallest),
        "flights": listed([str(risers) for risers in counts]),
    }
    interview.say("stairs.landings", **fields)
    interview.item("stairs.landings", needs=(), key=True, **fields)
    if (
        design is None
        or design.site.soil is None
        or not interview.known(("site.soil_bearing", "site.frost_depth"))
    ):
        return stair
    stair = stair._replace(landings=design_landings(design, stair, design.site.soil))
    if stair.landings:
        result["landing_frames"] = record_landings(interview, design, stair)
        interview.outcome.verdict += interview.text("verdict.landings", **fields)
    else:
        interview.refer("stairs.landing_tall", needs=(), height=length(stair.ground - stair.flights[1].drop))
    return stair


def _record_supports(interview: Interview, site: Site, stair: Stair, group: str) -> None:
    rows = list(stair.stringer_posts())
    if not rows or site.load is None:
        return
    fields: dict[str, Any] = {
        "rows": plural(len(rows), "row"),
        "longest": length(stair.stringers.longest_span),
        "places": listed([length(along) for along, _ in rows]),
    }
    interview.say("stairs.supports", **fields)
    interview.item("stairs.supports", needs=(), **fields)
    if interview.outcome.verdict:
        interview.outcome.verdict += interview.text("verdict.supports", **fields)
    area = (
        stair.width / max(2, stair.stringers.total - 1) * max(flight.span for flight in stair.flights) / 144
    )
    allowed, tallest = post_height(site.load, group, STRINGER_POST, area), rows[0][1]
    interview.rely_on(allowed.cite().values)
    if tallest > allowed.value:
        interview.refer("stairs.post_tall", needs=(), height=length(tallest), limit=limit(allowed.value))


def _record_stair(interview: Interview, site: Site, deck: Deck, stair: Stair, group: str) -> None:
    def item(name: str, **fields: Any) -> None:
        interview.item(f"stairs.{name}", needs=(), **fields)

    stringers = stair.stringers
    runs = listed([length(run) for run in dict.fromkeys(stair.runs)], "or") + " in each flight" * (
        len(stair.runs) > 1
    )
    item(stringers.kind, count=stringers.total, cut=stringers.cut, width=length(stair.width), run=runs)
    if site.load and site.load > HEAVIEST_SNOW:
        interview.item("stairs.snow", "confirm", needs=(), key=True, load=site.load)
        if interview.outcome.verdict:
            interview.outcome.verdict += interview.text("verdict.stringers")
    tread = dca6.tread_size(dca6.detail_group(group, as_in_2009=False), bool(stringers.cut))
    item("treads", size=tread)
    item("footings", landing=length(stair.least_landing), width=length(stair.width))
    if stair.steps.handrail_required:
        item("handrail")
    if stair.guarded:
        item("guard")
    elif deck.fall and irc.guard_required(deck.fall):
        interview.item("stairs.guard_beside", "confirm", needs=_FALL_KEYS)
    item("light")
