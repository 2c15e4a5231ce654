"""The bracing demand and its lines: said, listed and reported, with or without a frame."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from wizard.design.shapes import Drawing
from wizard.guides.nz_site import SITE_KEYS, Site, confirm_town
from wizard.interview.interview import Interview
from wizard.rules.nzs3604.deck.demand import demand, is_exempt
from wizard.rules.nzs3604.deck.shape import Outline
from wizard.units import decimal, metres, up

if TYPE_CHECKING:
    from wizard.rules.nzs3604.deck.lines import BracingLine, Share

OUTLINE_KEYS = ("deck.attached", "deck.width", "deck.projection", "wing.width", "wing.projection")


def _needs(outline: Outline) -> tuple[str, ...]:
    return OUTLINE_KEYS if is_exempt(outline) else (*SITE_KEYS, *OUTLINE_KEYS)


def say_verdict(interview: Interview, site: Site, outline: Outline) -> None:
    if is_exempt(outline):
        interview.say("bracing.exempt")
    else:
        plain = len(outline.parts) == 1 and outline.side_wall == "none"
        name = "bracing.free" if not outline.attached else "bracing.attached" if plain else "bracing.part"
        interview.say(name, sum=demand(outline.area, site.zone, site.soil).sum)


def record_demand(interview: Interview, site: Site, outline: Outline) -> None:
    facts, needs = interview.outcome.facts, _needs(outline)
    facts["Area"] = f"{decimal(outline.area, 2)} m²"
    if is_exempt(outline):
        facts["Bracing"] = "none needed"
        interview.item("bracing.exempt", "pass", needs=needs, key=True)
        return
    needed = demand(outline.area, site.zone, site.soil)
    if interview.known(needs):
        facts["Demand"] = f"{up(needed.value)} BU"
    interview.item("bracing.demand", "todo", cited=needed, needs=needs, key=True, demand=up(needed.value))
    confirm_town(interview, site)


def record_lines(
    interview: Interview, site: Site, outline: Outline, placed: "Sequence[Share] | None" = None
) -> "list[BracingLine]":
    """The lines of a frame. With none `placed`, the fewest that the outline needs, with no capacity."""
    from wizard.rules.nzs3604.deck.lines import DIRECTIONS, bracing_lines, nominal_shares

    exempt, needs = is_exempt(outline), _needs(outline)
    demands = [demand(part.area, site.zone, site.soil).value * (not exempt) for part in outline.parts]
    shares = () if exempt else nominal_shares(outline) if placed is None else placed
    lines = bracing_lines(shares, demands)
    parts = [
        {"x_m": part.left / 1000, "width_m": part.width / 1000, "projection_m": part.projection / 1000}
        | {"demand_bu": demands[at]}
        | {f"{way}_bu": sum(s.provided for s in shares if s.way[:2] == (at, way)) for way in DIRECTIONS}
        for at, part in enumerate(outline.parts)
    ]
    reported = [
        {"name": line.name, "direction": line.direction, "position_m": line.position / 1000}
        | {"required_bu": line.required.value, "provided_bu": line.provided, "external": line.external}
        | {"parts": line.parts}
        for line in lines
    ]
    interview.result("bracing", {"required": not exempt, "demand_bu": sum(demands), "lines": reported}, needs)
    interview.result("parts", parts, needs)
    interview.result("attached", outline.attached, OUTLINE_KEYS)
    if placed is None:
        record_minimums(interview, site, outline, lines)

        def draw() -> Drawing:
            from wizard.guides.nz_deck.plan import draw_plan

            return draw_plan(outline, lines)

        interview.outcome.draw_plan = draw
    return lines


def record_minimums(
    interview: Interview, site: Site, outline: Outline, lines: "Sequence[BracingLine]"
) -> None:
    """What each line needs, with no design to meet it."""
    needs = _needs(outline)
    for line in lines:
        least = up(line.required.value)
        interview.item("line.needs", cited=line.required, needs=needs, line=describe(line), required=least)
    if lines and not (site.zone_known and site.soil_known):
        interview.item("site.unknown", "confirm", needs=needs, taken=taken_as(site), finding="")


def describe(line: "BracingLine") -> str:
    origin = "from the left" if line.direction == "across" else "out"
    return f"Line {line.name} ({metres(line.position)} {origin})"


def taken_as(site: Site) -> str:
    """`zone 4 and soil class E`, for those that are not known."""
    unknown = [f"earthquake zone {site.zone}"] * (not site.zone_known)
    return " and ".join(unknown + [f"soil class {site.soil}"] * (not site.soil_known))
