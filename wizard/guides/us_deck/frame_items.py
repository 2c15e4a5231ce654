"""The frame's checks as results, checklist items and warnings."""

from collections.abc import Sequence
from typing import Any

from wizard.design.cited import Cited
from wizard.guides.us_deck.check_words import FROM_TABLES, cite, figures, tightest
from wizard.guides.us_deck.checks import Check, all_checks
from wizard.guides.us_deck.design import Design
from wizard.guides.us_deck.failures import applies, record_failures
from wizard.guides.us_deck.frame import Row
from wizard.guides.us_deck.layouts import fewest_rows
from wizard.guides.us_deck.search import best_frame
from wizard.guides.us_deck.wording import length, limit
from wizard.interview.interview import Interview
from wizard.rules.dca6.details import hanger_capacity
from wizard.rules.irc.lumber import section
from wizard.units import feet_inches, listed


def record_frame(interview: Interview, design: Design) -> None:
    checks = [check for check in all_checks(design.brief, design.frame) if applies(design, check)]
    if design.deck.ground is None:
        interview.item("frame.no_height", "confirm", needs=())
    binding = [check for check in checks if not check.advisory]
    _record_results(interview, design, binding)
    for reading in dict.fromkeys(check.reading for check in checks if check.reading):
        interview.rely_on(reading.cite().values)
    worst = tightest(binding)
    for check in tightest(check for check in checks if check.advisory and not check.passes).values():
        _warn(interview, design, check, binding)
    failed = record_failures(interview, design)
    for rule in FROM_TABLES:
        if rule in worst and worst[rule].passes:
            key = rule in ("joist_span", "beam_span")
            fields = figures(design, worst[rule])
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
        fields = figures(design, check) | {"rows": rows}
        cited = cite(design, check)
        interview.item("beams.added_row", "confirm", cited=cited, needs=(), key=True, **fields)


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


def _warn(interview: Interview, design: Design, today: Check, binding: Sequence[Check]) -> None:
    then = [check.limit for check in binding if check.rule == today.rule and check.row == today.row]
    if today.rule == "post_height" or any(then):
        fields = figures(design, today)
        warning = interview.text(f"today.{today.rule}", then=limit(min(then, default=0)), **fields)
        interview.outcome.warnings.append(warning)
        interview.item("frame.stale", "confirm", needs=())


def _record_connections(interview: Interview, design: Design) -> None:
    brief, frame = design.brief, design.frame
    beam = section(frame.beam)

    def item(name: str, cited: Cited[object] | None = None, **fields: Any) -> None:
        interview.item(name, cited=cited, needs=(), beam=frame.beam, joist=frame.joist, **fields)

    ys = listed([feet_inches(row.y) for row in frame.rows])
    start = interview.text("from.ledger" if brief.ledger else "from.edge")
    level, overhang = interview.text(f"level.{frame.style}"), length(frame.beam_overhang)
    item(
        "beams.several" if frame.rows[1:] else "beams.one", level=level, ys=ys, start=start, overhang=overhang
    )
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
