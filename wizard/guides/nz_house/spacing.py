"""Checks that a part's lines are close enough together, and reach its outside walls."""

from fractions import Fraction
from typing import NamedTuple

from wizard.guides.nz_house.model import Diaphragm, Part
from wizard.rules.nzs3604.house import spacing
from wizard.rules.nzs3604.house.bracing_units import DIRECTIONS
from wizard.units import decimal, plural


class Finding(NamedTuple):
    name: str  # its checklist entry, after `spacing.`
    fields: dict[str, object]


_STATES = {"ok": True, "wide": False, "few": False, "edge": False}  # the rest are to confirm


def check_spacing(part: Part) -> None:
    findings = _findings(part, spacing.usual_spacing(part.level))
    too_far = any(finding.name in ("wide", "few") for finding in findings)
    if part.level != "subfloor" and (too_far or part.given("dragon_ties")) and part.ask("dragon_ties"):
        findings = _findings(part, spacing.usual_spacing(part.level, dragon_ties=True))
        part.item("spacing.dragon_ties")
    kind = "subfloor" if part.level == "subfloor" else "walls"
    source, remedy = (part.interview.text(f"spacing.{word}.{kind}") for word in ("source", "remedy"))
    for name, fields in findings:
        if name in _STATES:
            entry = "spacing" if _STATES[name] else f"spacing.{name}"
            part.check(entry, _STATES[name], source=source, remedy=remedy, **fields)
        else:
            part.item(f"spacing.{name}", "confirm", source=source, **fields)


def _findings(part: Part, limit: Fraction) -> list[Finding]:
    return [each for way in DIRECTIONS for each in _one_way(part, way, limit) + _outside_walls(part, way)]


def _one_way(part: Part, direction: str, limit: Fraction) -> list[Finding]:
    lines, span = part.running(direction), part.span(direction)
    placed = [spacing.Placed(x.position, x.name, x.length) for x in lines if x.position is not None]
    diaphragms = [] if part.level == "subfloor" else part.diaphragms  # Its 5 m has no exception.
    gaps = spacing.gaps(placed, limit, _bridges(diaphragms, placed, direction))
    common: dict[str, object] = {"direction": direction, "span": decimal(span), "limit": decimal(limit)}

    def found(name: str, **fields: object) -> Finding:
        return Finding(name, common | fields)

    if sum(gap.lines_short for gap in gaps) > len(lines) - len(placed):
        return [
            found(
                "wide", first=gap.first, second=gap.second, size=decimal(gap.size), limit=decimal(gap.limit)
            )
            for gap in gaps
            if gap.lines_short
        ]
    if len(placed) < max(len(lines), 2):
        fewest = spacing.fewest_lines(span, limit, [each.depth(direction) for each in diaphragms])
        return [
            found(
                "few" if len(lines) < fewest else "unknown", count=plural(len(lines), "line"), fewest=fewest
            )
        ]
    extent = max(placed).position - min(placed).position
    if span - extent > spacing.MOST_UNBRACED_EDGE:
        return [found("edge", extent=decimal(extent))]
    widest = max(gaps, key=lambda gap: gap.size)
    findings = [found("ok", size=decimal(widest.size), limit=decimal(widest.limit))]
    # If the plan grew after its lines were laid, an end gap is wider than it looks.
    stretched = any(gap.size + span - extent > gap.limit for gap in (gaps[0], gaps[-1]))
    if stretched or abs(span - extent) > spacing.EDGE_ALLOWANCE:
        findings.append(found("extent", extent=decimal(extent)))
    return findings


def _bridges(
    diaphragms: list[Diaphragm], placed: list[spacing.Placed], direction: str
) -> list[spacing.Bridge]:
    bridges, names = [], {line.name for line in placed}
    for each in diaphragms:
        if edges := [line.position for line in placed if line.name in each.lines]:
            breadth = each.width if direction == "across" else each.length
            bridges.append(spacing.Bridge(min(edges), max(edges), breadth, each.lines - names))
    return bridges


def _outside_walls(part: Part, direction: str) -> list[Finding]:
    """Any plan has twice its size in outside walls each way, unless it shares one with another part."""
    walls = sum(line.length for line in part.running(direction) if line.external)
    whole = 2 * part.run(direction)
    if walls >= whole - spacing.MOST_UNBRACED_EDGE:
        return []
    return [Finding("outside", {"direction": direction, "walls": decimal(walls), "whole": decimal(whole)})]
