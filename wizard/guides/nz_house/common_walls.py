"""Each line's minimum, and walls that a wing or part-storey basement shares with another part."""

from collections.abc import Hashable, Iterable
from typing import TypeVar

from wizard.errors import InputError
from wizard.guides.nz_house import advice
from wizard.guides.nz_house.edits import Action, edit, option
from wizard.guides.nz_house.model import House, Line, Part
from wizard.interview.question import Choice
from wizard.rules.nzs3604.house.bracing_units import BU, total
from wizard.rules.nzs3604.house.minimums import common_minimum, line_minimum
from wizard.rules.nzs3604.house.parts import has_common_wall
from wizard.units import listed

MOST_COMMON_WALLS = 100
T = TypeVar("T", bound=Hashable)


def set_minimums(part: Part) -> None:
    for direction in part.directions:
        lines, demand = part.running(direction), part.demand(direction)
        for line in lines:
            depths = tuple(each.depth(direction) for each in part.diaphragms if line.name in each.lines)
            external = line.length if line.external else None
            line.own = line.minimum = line_minimum(demand, len(lines), external, depths)


def _groups(links: Iterable[Iterable[T]]) -> list[list[T]]:
    """Things that are linked, directly or through others."""
    groups: list[dict[T, None]] = []
    for link in links:
        joined = dict.fromkeys(link)
        for group in [group for group in groups if not joined.keys().isdisjoint(group)]:
            groups.remove(group)
            joined = group | joined
        groups.append(joined)
    return [list(group) for group in groups]


def ask_common_walls(house: House) -> None:
    links: list[list[tuple[Part, Line]]] = []
    for part in house.parts:
        others: dict[str, tuple[Part, Line]] = {}
        for line in part.lines:
            name = line.key.removeprefix(f"{part.key}.")
            if not (
                part.given(f"{name}.shared_with")
                or (part.given(f"{name}.shared") and _is_shared(part, name, line))
            ):
                continue
            if len(links) >= MOST_COMMON_WALLS:
                raise InputError(f"The house has too many common walls. The most is {MOST_COMMON_WALLS}.")
            house.current, others = part, others or _other_lines(house, part)
            choices = [Choice(value, _label(*place)) for value, place in others.items()]
            choices.append(option(part.interview, "shared.none"))
            if (answer := part.ask(f"{name}.shared_with", choices=choices, line=line.name)) in others:
                links.append([(part, line), others[answer]])
        linked = any(member is part for link in links for member, _ in link)
        if has_common_wall(part.block) and part.lines and not linked:
            _offer_common_wall(house, part)
    house.common_walls = _groups(links)
    for wall in house.common_walls:
        _add_minimums(wall)


def _is_shared(part: Part, name: str, line: Line) -> bool:
    return bool(part.ask(f"{name}.shared", quiet=True, line=line.name))


def _label(part: Part, line: Line) -> str:
    return f"{part.label}: {line.name}, {line.place}"


def _other_lines(house: House, part: Part) -> dict[str, tuple[Part, Line]]:
    """Those at the same level come first."""
    others = [
        other for other in house.parts if other is not part and not (part.block and other.block == part.block)
    ]
    others.sort(key=lambda other: (other.level == "subfloor") != (part.level == "subfloor"))
    return {f"{other.label}: {line.name}": (other, line) for other in others for line in other.lines}


def _offer_common_wall(house: House, part: Part) -> None:
    if part.in_conversation:
        house.current = part
        choices = [
            Choice(
                f"line {line.name}",
                _label(part, line),
                (line.name,),
                action=share(line, f"{part.key}.common_wall"),
            )
            for line in part.lines
        ]
        part.ask("common_wall", choices=[*choices, option(part.interview, "shared.none")])
    part.item("common.none", "confirm")


def share(line: Line, *menus: str) -> Action:
    """Marks a line as a common wall, which leads to the question of what it is shared with."""
    return edit(put={f"{line.key}.shared": True}, drop=[f"{line.key}.shared_with", *menus])


def _add_minimums(wall: list[tuple[Part, Line]]) -> None:
    owns = [line.own for _, line in wall if line.own]
    unsettled = len(owns) < len(wall) or any(part.open for part, _ in wall)
    for part, line in wall:
        line.shared_with = [f"{other.label}: {each.name}" for other, each in wall if each is not line]
        if len(owns) == len(wall) and line.own:
            line.minimum = common_minimum(owns)._replace(exceed=line.own.exceed)
        elif any(other.beyond for other, _ in wall):
            line.minimum = None
        if unsettled and not any(other.beyond for other, _ in wall):
            part.open.add("common wall")


def check_together(house: House) -> None:
    """A common wall is on both parts' sheets, but can only be counted once against their joint demand."""
    walls = [
        wall
        for wall in house.common_walls
        if all(p.is_braced and p.has_demand and not p.open for p, _ in wall)
    ]
    for wall in walls:
        names = listed([f"{line.name} of {part.label}" for part, line in wall])
        if len({line.capacity for _, line in wall}) > 1:
            wall[0][0].item("common.differs", "confirm", lines=names)
    for group in _groups([(part, line.direction) for part, line in wall] for wall in walls):
        demand = total(part.demand(direction) for part, direction in group)
        listed_on_sheets = total(part.achieved(direction) for part, direction in group)
        twice = total(_counted_twice(wall) for wall in walls if (wall[0][0], wall[0][1].direction) in group)
        once = total([listed_on_sheets, twice.times(-1)])
        group[-1][0].check(
            "common.total",
            once.meets(demand),
            parts=listed([f"{part.label} ({direction})" for part, direction in group]),
            **advice.against(once, demand),
        )


def _counted_twice(wall: list[tuple[Part, Line]]) -> BU:
    """All that the sheets list for it, less the least that any one of them does."""
    capacities = [line.capacity for _, line in wall]
    return BU(*(sum(side) - min(side) for side in zip(*capacities, strict=True)))
