"""A plan of each part, and a count of the bracing on its lines."""

from collections import Counter

from wizard.design.documents import Material, Paperwork
from wizard.guides.nz_house.element_text import pile_name, type_name
from wizard.guides.nz_house.model import House
from wizard.guides.nz_house.plan import draw_plan
from wizard.rules.nzs3604.house.elements import FoundationWall, Piles
from wizard.units import decimal


def paperwork(house: House) -> Paperwork:
    counts: Counter[tuple[str, str]] = Counter()
    repeats = {line for wall in house.common_walls for _, line in wall[1:]}
    for part in house.parts:
        for element in (each for line in part.lines if line not in repeats for each in line.elements):
            if isinstance(element, Piles):
                counts["Piles", pile_name(element.type).capitalize()] += element.number
            elif isinstance(element, FoundationWall):
                size = f"{decimal(element.length)} m long, {decimal(element.height)} m high"
                counts["Foundation walls", f"Foundation wall, {size}"] += 1
            else:
                size = (
                    f"{decimal(element.length)} m long, {decimal(element.height or part.wall_height)} m high"
                )
                counts["Bracing walls", f"{type_name(element)} element, {size}"] += 1
    return Paperwork(
        drawings=tuple(plan for part in house.parts if (plan := draw_plan(part))),
        materials=tuple(
            Material(group, item, count, "each") for (group, item), count in sorted(counts.items())
        ),
        allowances=(house.interview.text("materials.note"),) if counts else (),
    )
