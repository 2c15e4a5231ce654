"""What would save piles or braces: finding out the zone or soil class, or leaving the sizes on auto."""

import math

from wizard.guides.nz_deck.bracing import taken_as
from wizard.guides.nz_site import Site
from wizard.interview.interview import Interview
from wizard.rules.nzs3604.deck.brief import Choices
from wizard.rules.nzs3604.deck.demand import demand, is_exempt
from wizard.rules.nzs3604.deck.layout import Layout
from wizard.rules.nzs3604.deck.search import best_frame
from wizard.rules.nzs3604.deck.shape import Outline
from wizard.units import listed, plural

_PILES_WORTH_SAYING = 3
_MILDER_ZONES = {3: "zone 3 or lower", 2: "zone 2 or lower", 1: "zone 1"}
_FIRMER_SOILS = {"C": "soil class A, B or C", "B": "soil class A or B"}


def whole_demands(outline: Outline, zone: int, soil: str) -> tuple[int, ...]:
    """Capacity comes in whole bracing units, so a demand rounded up compares exactly."""
    if is_exempt(outline):
        return ()
    return tuple(math.ceil(demand(part.area, zone, soil).value) for part in outline.parts)


def _saving(layout: Layout, zone: int, soil: str) -> str:
    """`2 braces`, or nothing."""
    brief, now = layout.brief, layout.frame
    then = best_frame(brief._replace(demands=whole_demands(brief.outline, zone, soil)))
    if then is None or (then.holes, then.bracing.elements) >= (now.holes, now.bracing.elements):
        return ""
    fewer = {
        "hole": now.holes - then.holes,
        "brace": len(now.bracing.diagonals) - len(then.bracing.diagonals),
        f"{now.bracing.lone_kind} pile": len(now.bracing.lone) - len(then.bracing.lone),
    }
    saved, added = (
        listed([plural(sign * count, name) for name, count in fewer.items() if sign * count > 0])
        for sign in (1, -1)
    )
    return f"{saved}, but adds {added}" if added else saved


def record_cost_of_sizes(interview: Interview, layout: Layout) -> None:
    brief, now = layout.brief, layout.frame
    on_auto = Choices(brief.choices.element)
    best = None if brief.choices == on_auto else best_frame(brief._replace(choices=on_auto))
    if best is None or now.holes - best.holes < _PILES_WORTH_SAYING:
        return
    interview.item(
        "sizes.costly",
        piles=now.holes,
        fewer=best.holes,
        saved=now.holes - best.holes,
        joist=best.sizes.joist,
        spacing=best.sizes.spacing,
        bearer=best.sizes.bearer,
    )
    interview.say("item", text=interview.outcome.items[-1].text)


def record_savings(interview: Interview, site: Site, layout: Layout) -> None:
    if site.zone_known and site.soil_known:
        return
    # The first that saves anything is the most likely to be true of the site.
    zones = [] if site.zone_known else [(zone, site.soil, name) for zone, name in _MILDER_ZONES.items()]
    soils = [] if site.soil_known else [(site.zone, soil, name) for soil, name in _FIRMER_SOILS.items()]
    findings = []
    for trials in (zones, soils):
        for zone, soil, name in trials:
            if saved := _saving(layout, zone, soil):
                findings.append(interview.text("saves", site=name, saved=saved))
                break
    if not findings and zones and soils and (saved := _saving(layout, 1, "A")):
        findings.append(interview.text("saves", site="zone 1 on rock", saved=saved))
    if findings:
        finding = interview.text("saves.some", findings="; ".join(findings))
    else:
        every = " and ".join(["in every zone"] * bool(zones) + ["on every soil"] * bool(soils))
        finding = interview.text("saves.nothing", every=every)
    interview.item("site.unknown", "confirm", taken=taken_as(site), finding=f" {finding}")
    interview.say("site.unknown", taken=taken_as(site), finding=finding)
