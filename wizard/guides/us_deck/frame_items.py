"""The frame's checks as results, checklist items and warnings."""

from collections.abc import Iterable, Sequence
from typing import Any

from wizard.design.cited import Cited
from wizard.guides.us_deck.advice import what_works
from wizard.guides.us_deck.checks import POST_BASE, Check, all_checks, span_percent
from wizard.guides.us_deck.design import Design
from wizard.guides.us_deck.frame import Picks, Row
from wizard.guides.us_deck.layouts import fewest_rows
from wizard.guides.us_deck.search import JOISTS, best_frame
from wizard.guides.us_deck.wording import length, limit
from wizard.interview.interview import Interview
from wizard.rules.dca6.details import hanger_capacity
from wizard.rules.irc.lumber import exact, section
from wizard.units import decimal, feet_inches, up

_SHOWN_WHEN_PASSING = ("joist_span", "overhang", "beam_span", "post_height")
_NEEDS_HEIGHT = ("joist_fit", "beam_fit", "post_height", "post_cap")


def tightest(checks: Iterable[Check]) -> dict[str, Check]:
    """For each rule, the check with the least to spare."""
    worst: dict[str, Check] = {}
    for check in checks:
        held = worst.get(check.rule)
        if held is None or check.limit - check.actual < held.limit - held.actual:
            worst[check.rule] = check
    return worst


def record_frame(interview: Interview, design: Design) -> None:
    checks = list(all_checks(design.brief, design.frame))
    if design.deck.ground is None:
        checks = [check for check in checks if check.rule not in _NEEDS_HEIGHT]
        interview.item("frame.no_height", "confirm", needs=())
    binding = [check for check in checks if not check.advisory]
    _record_results(interview, design, binding)
    for reading in dict.fromkeys(check.reading for check in checks if check.reading):
        interview.rely_on(reading.cite().values)
    worst = tightest(binding)
    for check in tightest(check for check in checks if check.advisory and not check.passes).values():
        _warn(interview, design, check, binding)
    failed = sorted((check for check in worst.values() if not check.passes), key=_telling_order)
    _record_failures(interview, design, failed)
    for rule in _SHOWN_WHEN_PASSING:
        if rule in worst and worst[rule].passes:
            key = rule in ("joist_span", "beam_span")
            fields = _fields(design, worst[rule])
            interview.item(rule, "pass", cited=cite(design, worst[rule]), needs=(), key=key, **fields)
    if not failed:
        _record_added_row(interview, design)
    _record_connections(interview, design)


def _record_added_row(interview: Interview, design: Design) -> None:
    """The user's joist may pass only on a row of beams that they never meant to build."""
    brief, rows = design.brief, len(design.frame.rows)
    if not brief.picks.joist or brief.picks.beam_count or rows == fewest_rows(brief.ledger):
        return
    faults = best_frame(brief.picking(beam_count=rows - 1)).faults
    if check := tightest(check for check in faults if not check.advisory).get("joist_span"):
        fields = _fields(design, check) | {"rows": rows}
        cited = cite(design, check)
        interview.item("beams.added_row", "confirm", cited=cited, needs=(), key=True, **fields)


def _telling_order(check: Check) -> bool:
    # A joist span that is too long takes the overhang and the beam with it, so it is told first.
    return check.rule not in ("joist_span", "both_sides")


def _record_results(interview: Interview, design: Design, checks: Sequence[Check]) -> None:
    def least(rule: str, row: Row | None = None) -> float:
        return min(check.limit for check in checks if check.rule == rule and check.row == row)

    frame = design.frame
    joists = {
        "size": frame.joist,
        "spacing_in": design.brief.spacing,
        "max_span_in": least("joist_span"),
        "span_in": max(frame.layout.spans),
        "overhang_in": frame.rows[-1].overhang,
    }
    beams = [
        {
            "id": f"B{number}",
            "y_in": row.y,
            "size": frame.beam,
            "max_span_in": least("beam_span", row),
            "span_in": frame.post_spacing,
            "overhang_in": frame.beam_overhang,
            "style": frame.style,
        }
        for number, row in enumerate(frame.rows, 1)
    ]
    interview.result("joists", joists, ())
    interview.result("beams", beams, ())


def cite(design: Design, check: Check) -> Cited[float] | None:
    if check.reading is None:
        return None
    cited, row = check.reading.cite(), check.row
    working = cited.sum
    if row and check.rule == "beam_span":
        percent = span_percent(row) if cited.source.startswith("IRC") else 100
        spans = (
            f"{'Both joist spans together' if row.both_sides else 'Joist span'} {feet_inches(row.joist_span)}"
        )
        factored = f" × {percent / 100:.2f} = {up(exact(row.joist_span * percent / 1200), 2)} ft" * (
            percent < 100
        )
        working = f"{spans}{factored}. {working}"
    elif row and check.rule == "overhang":
        working = f"{feet_inches(row.joist_span)} ÷ 4 = {limit(row.joist_span / 4)} at most. {working}"
    return Cited(cited.value, cited.source, working, cited.values)


def _fields(design: Design, check: Check) -> dict[str, Any]:
    frame = design.frame
    area, spare = check.rule == "post_area", check.limit - check.actual
    return {
        "joist": frame.joist,
        "spacing": design.brief.spacing,
        "beam": frame.beam,
        "post": frame.post,
        "band": design.brief.band,
        "actual": up(check.actual) if area else length(max(0, check.actual)),
        "limit": decimal(check.limit) if area else limit(check.limit),
        "margin": (limit(spare) if spare >= 1 / 16 else "nothing") if check.passes else length(-spare),
    }


def _record_failures(interview: Interview, design: Design, failed: list[Check]) -> None:
    brief, rows = design.brief, len(design.frame.rows)
    if brief.picks.beam_count and brief.picks.beam_count < rows:
        interview.item("fail.one_beam", "fail", needs=())
    if not failed:
        return
    advice = what_works(interview, brief, failed[0].rule)
    if not advice:
        failed = _record_beyond_any_frame(interview, design, failed)
    for check in failed:
        name = f"fail.{check.rule}"
        if not check.limit and f"{name}.unlisted" in interview.guide.checklist:
            name += ".unlisted"
        interview.item(
            name, "fail", cited=cite(design, check), needs=(), advice=advice, **_fields(design, check)
        )
        advice = ""


def _record_beyond_any_frame(interview: Interview, design: Design, failed: list[Check]) -> list[Check]:
    """Says why no choice of lumber would do. Gives the failures that this leaves unexplained."""
    brief = design.brief
    rules = tightest(best_frame(brief._replace(picks=Picks())).faults)
    rules |= {check.rule: check for check in failed if check.rule in rules}
    if "post_cap" in rules:
        interview.refer("scope.tall", needs=(), height=length(rules["post_cap"].actual))
    elif "header_gap" in rules:
        interview.refer("chimney.no_room", needs=())
    elif "beam_fit" in rules or "joist_fit" in rules:
        needed = brief.decking + section(JOISTS[0]).depth + POST_BASE
        dig = length(max(needed - brief.ground.least, 1))
        interview.item(
            "fail.low", "fail", needs=(), needed=length(needed), has=limit(brief.ground.least), dig=dig
        )
    return [
        check for check in failed if check.rule not in ("post_cap", "header_gap", "beam_fit", "joist_fit")
    ]


def _warn(interview: Interview, design: Design, today: Check, binding: Sequence[Check]) -> None:
    then = [check.limit for check in binding if check.rule == today.rule and check.row == today.row]
    if today.rule == "post_height" or any(then):
        fields = _fields(design, today)
        warning = interview.text(f"today.{today.rule}", then=limit(min(then, default=0)), **fields)
        interview.outcome.warnings.append(warning)
        interview.item("frame.stale", "confirm", needs=())


def _record_connections(interview: Interview, design: Design) -> None:
    brief, frame = design.brief, design.frame
    beam = section(frame.beam)

    def item(name: str, cited: Cited[object] | None = None, **fields: Any) -> None:
        interview.item(name, cited=cited, needs=(), beam=frame.beam, joist=frame.joist, **fields)

    ys = ", ".join(feet_inches(row.y) for row in frame.rows)
    start = interview.text("from.ledger" if brief.ledger else "from.edge")
    item(f"beams.{frame.style}", ys=ys, start=start, overhang=length(frame.beam_overhang))
    if brief.picks.post_spacing and brief.picks.post_spacing != frame.post_spacing:
        item("beams.evened", named=length(brief.picks.post_spacing), apart=length(frame.post_spacing))
    if any(not row.overhang and not row.both_sides for row in frame.rows):
        item("beams.on_edge", half=length(beam.thickness / 2))
    if beam.plies > 1:
        item("beams.plies")
    elif not frame.beam.startswith("1-") and not design.old_guide:
        interview.item("beams.solid", "confirm", needs=(), beam=frame.beam)
    if any(row.both_sides for row in frame.rows):
        interview.item("beams.both_sides", "confirm", needs=())
    if brief.ledger or frame.flush:
        span = max(frame.layout.spans) if frame.flush else frame.layout.spans[0]
        hanger = hanger_capacity(brief.load, frame.joist, brief.spacing, span)
        places = "both" if brief.ledger and frame.flush else "ledger" if brief.ledger else "beams"
        item("joists.hangers", hanger, pounds=hanger.value, where=interview.text(f"hangers.{places}"))
        interview.result("hanger_lb", hanger.value, ())
    if not frame.flush:
        item("joists.rim" if brief.ledger else "joists.rims")
    if frame.joist == "2x6":
        interview.item("joists.small", "confirm", needs=())
