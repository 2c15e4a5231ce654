"""A check in words: its figures, and the table that it comes from."""

from collections.abc import Iterable
from typing import Any

from wizard.design.cited import Cited
from wizard.guides.us_deck.checks import Check, span_percent
from wizard.guides.us_deck.design import Design
from wizard.guides.us_deck.wording import length, limit
from wizard.rules.irc.lumber import exact, floor_to
from wizard.units import decimal, feet_inches, up

FROM_TABLES = ("joist_span", "overhang", "beam_span", "post_height")


def tightest(checks: Iterable[Check]) -> dict[str, Check]:
    """For each rule, the check with the least to spare."""
    worst: dict[str, Check] = {}
    for check in checks:
        held = worst.get(check.rule)
        if held is None or check.limit - check.actual < held.limit - held.actual:
            worst[check.rule] = check
    return worst


def rounded(check: Check) -> Check:
    """Takes a table's limit down to the inch or half inch, unless a pass would then read as a failure."""
    for step in (1, 1 / 2) if check.rule in FROM_TABLES else ():
        shown = check._replace(limit=floor_to(check.limit, step))
        if shown.passes == check.passes:
            return shown
    return check


def cite(design: Design, check: Check) -> Cited[float] | None:
    if check.reading is None:
        return None
    cited, row = check.reading.cite(), check.row
    working = cited.sum
    if design.brief.any_species:
        working = f"Weakest species, {working.partition(' group ')[2]}"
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


def figures(design: Design, check: Check) -> dict[str, Any]:
    frame, check = design.frame, rounded(check)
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
