"""The stairs: their steps, stringers and supports."""

from fractions import Fraction
from typing import Any

from wizard.guides.us_deck.design import Design, Stair
from wizard.guides.us_deck.frame import OLD_GUIDE
from wizard.guides.us_deck.guards import FALL_KEYS
from wizard.guides.us_deck.site import SIZE_KEYS, Deck, Site, inches_of
from wizard.guides.us_deck.stair_rise import ask_rise
from wizard.guides.us_deck.wording import length, limit
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN
from wizard.rules.dca6 import HEAVIEST_SNOW
from wizard.rules.dca6 import details as dca6
from wizard.rules.irc import stairs as irc
from wizard.rules.irc.spans import post_height
from wizard.units import inches, listed, plural

STRINGER_POST = "4x4"
_STEP_KEYS = ("site.code", "stairs.wanted", "stairs.rise")
_STAIR_KEYS = (
    *_STEP_KEYS,
    "site.snow_load",
    "framing.species",
    "stairs.side",
    "stairs.width",
    "stairs.stringers",
)


def ask_stairs(
    interview: Interview, site: Site, deck: Deck, group: str, design: Design | None
) -> Stair | None:
    side = interview.ask("stairs.side")
    rise = ask_rise(interview, deck, side)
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
    if steps.risers == 1:
        interview.say("stairs.one_step")
        interview.item("stairs.one_step", needs=_STEP_KEYS, riser=riser)
        return None
    interview.say("stairs.steps", risers=risers, riser=riser)
    interview.item("stairs.steps", cited=cited, needs=_STEP_KEYS, risers=risers, riser=riser)
    stair = _ask_shape(interview, deck, steps, rise, side)
    if interview.known(_STAIR_KEYS):
        checked = (site.load or 0) <= HEAVIEST_SNOW
        result |= _as_result(stair) | {"stringers_checked": checked}
        if len(steps.flights) > 1:
            stair = _add_landings(interview, design, stair, tallest, result)
        if not checked:
            interview.say("stairs.snow")
            interview.item("stairs.snow", "confirm", needs=(), key=True, load=site.load)
        _record_stringers(interview, stair, checked)
        _record_supports(interview, site, stair, group, checked)
        _record_fittings(interview, deck, stair, group)
    near_glass = interview.ask("stairs.near_glass") if deck.beside_house else False
    if near_glass:
        name = "stairs.glass_unknown" if near_glass == UNKNOWN else "stairs.glass"
        interview.item(name, needs=("stairs.wanted", "stairs.near_glass"))
    return stair


def _ask_shape(interview: Interview, deck: Deck, steps: irc.Steps, rise: Fraction, side: str) -> Stair:
    edge = deck.width if side == "front" else deck.projection

    def too_wide(feet: Fraction) -> str | None:
        return interview.text("stairs.too_wide", edge=length(edge)) if edge and feet * 12 > edge else None

    width = inches_of(interview.ask("stairs.width", check=too_wide)) or irc.NARROWEST_STAIR
    if width < irc.NARROWEST_STAIR:
        interview.say("stairs.narrow")
        interview.item("stairs.narrow", "fail", needs=("stairs.width", *SIZE_KEYS), width=length(width))
        interview.outcome.remedy["stairs.width"] = inches(irc.NARROWEST_STAIR)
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
    else:
        interview.refer("stairs.landing_tall", needs=(), height=length(stair.ground - stair.flights[1].drop))
    return stair


def _stringer_item(interview: Interview, name: str, checked: bool, **fields: Any) -> None:
    """In heavy snow the guide's stringer spans do not hold, so what rests on them is only an allowance."""
    caveat = "" if checked else interview.text("stairs.allowance")
    interview.item(f"stairs.{name}", "todo" if checked else "confirm", needs=(), caveat=caveat, **fields)


def _record_stringers(interview: Interview, stair: Stair, checked: bool) -> None:
    kind, total, cut = stair.stringers.kind, stair.stringers.total, stair.stringers.cut
    runs = listed([length(run) for run in stair.runs]) + ", from the top flight down" * (len(stair.runs) > 1)
    _stringer_item(interview, kind, checked, count=total, cut=cut, width=length(stair.width), run=runs)


def _record_supports(interview: Interview, site: Site, stair: Stair, group: str, checked: bool) -> None:
    rows = list(stair.stringer_posts())
    if not rows or site.load is None:
        return
    fields: dict[str, Any] = {
        "rows": plural(len(rows), "row"),
        "longest": length(stair.stringers.longest_span),
        "places": listed([length(along) for along, _ in rows]),
    }
    if checked:
        interview.say("stairs.supports", **fields)
    _stringer_item(interview, "supports", checked, **fields)
    area = (
        stair.width / max(2, stair.stringers.total - 1) * max(flight.span for flight in stair.flights) / 144
    )
    allowed, tallest = post_height(site.load, group, STRINGER_POST, area), rows[0][1]
    interview.rely_on(allowed.cite().values)
    if tallest > allowed.value:
        interview.refer("stairs.post_tall", needs=(), height=length(tallest), limit=limit(allowed.value))


def _record_fittings(interview: Interview, deck: Deck, stair: Stair, group: str) -> None:
    def item(name: str, **fields: Any) -> None:
        interview.item(f"stairs.{name}", needs=(), **fields)

    tread = dca6.tread_size(dca6.detail_group(group, as_in_2009=False), bool(stair.stringers.cut))
    item("treads", size=tread)
    item("footings", landing=length(stair.least_landing), width=length(stair.width))
    if stair.steps.handrail_required:
        item("handrail")
    if stair.guarded:
        item("guard")
    elif deck.fall and irc.guard_required(deck.fall):
        interview.item("stairs.guard_beside", "confirm", needs=FALL_KEYS)
    item("light")
