"""Fills in the outcome: results, verdict, facts, and the ways to the sheets and plans."""

from typing import Any

from wizard.design.checklist import Item
from wizard.guides.nz_house.demand import settled
from wizard.guides.nz_house.element_text import write_text
from wizard.guides.nz_house.live_sheet import live_sheet
from wizard.guides.nz_house.model import House, Line, Part
from wizard.guides.nz_house.paperwork import paperwork
from wizard.guides.nz_house.plan import draw_plan
from wizard.guides.nz_house.sheets import all_sheets
from wizard.interview.interview import Mode
from wizard.rules.nzs3604.house.bracing_units import DIRECTIONS
from wizard.rules.nzs3604.house.elements import Piles
from wizard.units import decimal, down, listed, up

_RESULT_NAMES = {"across": "wind_across_bu", "along": "wind_along_bu", "earthquake": "earthquake_bu"}
_LONGEST_LABEL = 20


def sum_up(house: House) -> None:
    outcome, parts = house.interview.outcome, house.parts
    # A conversation that has stopped at a question shows neither, so it need not wait for them.
    if house.interview.settled or house.interview.mode is not Mode.ASK:
        outcome.results["parts"] = [_results(part) for part in parts]
        outcome.facts = _facts(house)
    if not parts:
        return
    if parts[0].has_size:
        outcome.size = f"{decimal(parts[0].facts['length'])} × {decimal(parts[0].facts['width'])} m"
    names = listed([part.label for part in parts]) if len(parts) <= 4 else f"all {len(parts)} parts"
    outcome.verdict = house.interview.text("verdict", parts=names)
    if len(parts) > 1 and house.interview.mode is not Mode.ASK:
        outcome.key_items = [_key_item(part) for part in parts if part.has_demand and not part.open]
    shown = _in_view(house)
    outcome.glance = _glance(house, shown)
    outcome.draw_plan = lambda: draw_plan(shown)
    outcome.fill_live_sheet = lambda: live_sheet(shown)
    outcome.fill_sheets = lambda: all_sheets(house)
    outcome.prepare_paperwork = lambda: paperwork(house)


def _in_view(house: House) -> Part:
    """The part being entered, or else the first that needs work."""
    revisited = (part for part in house.parts if house.interview.focus.startswith(f"{part.key}."))
    return next(revisited, house.current) or next(
        (part for part in house.parts if part.failures), house.parts[0]
    )


def _results(part: Part) -> dict[str, Any]:
    loads = {name: load.total for name, load in part.loads.items() if settled(part, name)}
    firm = len(loads) == len(_RESULT_NAMES) and not any(
        name.startswith(("diaphragms.", "common wall"))
        or (name.startswith("lines.") and "elements" not in name)
        for name in part.open
    )
    results: dict[str, Any] = {"name": part.name, "level": part.level or None}
    results |= {field: loads.get(name) for name, field in _RESULT_NAMES.items()}
    return {**results, "lines": [_line_results(part, line, firm) for line in part.lines]}


def _line_results(part: Part, line: Line, firm: bool) -> dict[str, Any]:
    minimum = line.minimum if firm else None
    rated = line.rated is not None and "wall_height" not in part.open
    return {
        "name": line.name,
        "direction": line.direction,
        "position_m": line.position,
        "required_bu": minimum.required if minimum else None,
        "required_wind_bu": minimum.bu.wind if minimum else None,
        "required_earthquake_bu": minimum.bu.earthquake if minimum else None,
        "wind_bu": line.capacity.wind if rated else None,
        "earthquake_bu": line.capacity.earthquake if rated else None,
        "elements": write_text(line.elements) if rated else None,
    }


def _site_facts(house: House) -> dict[str, str]:
    site = house.site
    return {
        "Wind": (site.wind_zone or "beyond the tables").replace("-", " ").capitalize(),
        "Quake": f"Zone {site.shaking.zone}, soil {site.shaking.soil}",
    }


def _glance(house: House, part: Part) -> dict[str, str]:
    """One part's figures, narrow enough for the side panel."""
    count = len(house.parts)
    facts = {f"Part {part.number}/{count}": part.label} if count > 1 else {}
    for name, load in part.loads.items():
        label, kind = ("Each way", name) if name == "earthquake" else (name.capitalize(), "wind")
        facts[label] = f"{up(load.total)} BU of {kind}"
    return facts | _site_facts(house)


def _demands(part: Part) -> dict[str, str]:
    return {name: up(part.loads[name].total) if name in part.loads else "?" for name in _RESULT_NAMES}


def _key_item(part: Part) -> Item:
    """A part's three demands in one sentence, so that a short answer can cover every part."""
    tables = dict.fromkeys(load.cited.source for load in part.loads.values())
    first, *rest = tables
    source = listed([first, *(each.rpartition(", ")[2] for each in rest)])
    text = part.interview.text("part.demand", part=part.label, **_demands(part))
    return Item(part.interview.guide.checklist["demand.across"]["section"], text, "todo", source)


def _only_part_facts(part: Part) -> dict[str, str]:
    facts = {}
    for name, load in part.loads.items():
        has = ""
        if part.is_braced:
            sides = [part.achieved(way) for way in DIRECTIONS if name in (way, "earthquake")]
            has = f", has {down(min(side[name == 'earthquake'] for side in sides))}"
        facts["Earthquake" if name == "earthquake" else f"Wind {name}"] = f"{up(load.total)} BU{has}"
    return facts


def _facts(house: House) -> dict[str, str]:
    """One short row for each part's demands, so that what-if shows a change in any of them."""
    facts, parts = _site_facts(house), house.parts
    elements = [element for part in parts for line in part.lines for element in line.elements]
    if piles := sum(element.number for element in elements if isinstance(element, Piles)):
        facts["Piles"] = f"{piles} on lines"
    if walls := [element.length for element in elements if not isinstance(element, Piles)]:
        facts["Walls"] = f"{decimal(sum(walls), 1)} m braced"
    if len(parts) == 1:
        return facts | _only_part_facts(parts[0])
    for part in (part for part in parts if part.loads):
        fits = len(part.label) <= _LONGEST_LABEL and part.label not in facts
        facts[part.label if fits else f"Part no. {part.number}"] = house.interview.text(
            "part.fact", **_demands(part)
        )
    return facts
