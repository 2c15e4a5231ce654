"""Words for a shortfall and what would close it, and the offer of the fewest piles."""

import math
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction

from wizard.guides.nz_house.edits import edit, option
from wizard.guides.nz_house.element_tables import to_saved
from wizard.guides.nz_house.element_text import pile_name, type_name, write_text
from wizard.guides.nz_house.model import EDGES, Line, Part
from wizard.interview.question import Choice
from wizard.rules.nzs3604.house import closing
from wizard.rules.nzs3604.house.bracing_units import BU, total
from wizard.rules.nzs3604.house.elements import Piles, Wall, angle_factor, rating_cap
from wizard.rules.nzs3604.house.subfloor import usual_pile
from wizard.units import decimal, down, listed, plural, up

_USUAL_WALL = Wall(Fraction(1), "GS1-N")


def pair(amount: BU, rounded: Callable[[Fraction | int, int], str], places: int = 0) -> str:
    """`320 / 240`: wind, then earthquake."""
    return f"{rounded(amount.wind, places)} / {rounded(amount.earthquake, places)}"


def places_to_show(has: BU, needs: BU) -> int:
    """Capacity rounds down and demand up, so a narrow pass takes decimals not to read as a failure."""
    places = 0
    for have, need in zip(has, needs, strict=True):
        while places < 3 and math.floor(have * 10**places) < math.ceil(need * 10**places) and have >= need:
            places += 1
    return places


def against(has: BU, needs: BU) -> dict[str, str]:
    """A checklist item's figures."""
    places = places_to_show(has, needs)
    return {"has": pair(has, down, places), "needs_bu": pair(needs, up, places)}


def to_close(part: Part, short: BU, lines: Sequence[Line]) -> str:
    """More of what the lines have already, such as `1 anchor pile` or `0.8 m of GS1-N`."""
    elements = [element for line in lines for element in line.elements]
    if part.level == "subfloor":
        kinds = [element.type for element in elements if isinstance(element, Piles)]
        kind = kinds[-1] if kinds else usual_pile(part.tallest_pile)
        return plural(closing.piles_to_close(short, kind), pile_name(kind))
    like = next((element for element in reversed(elements) if isinstance(element, Wall)), _USUAL_WALL)
    wall = closing.wall_to_close(short, like, part.wall_height, rating_cap(part.level, part.facts["floor"]))
    rated = f" rated {pair(wall.ratings, decimal, 3)} BU/m" if wall.ratings and not wall.system else ""
    return f"{decimal(wall.length)} m of {type_name(wall)}{rated}"


def place(part: Part, line: Line) -> str:
    """Where to find a line on the plan: `at the left end`, or `5 m from the top edge`."""
    near, far = EDGES[line.direction]
    if line.position is None:
        return f"{line.direction} the ridge"
    if line.position and not (part.has_size and line.position == part.span(line.direction)):
        return f"{decimal(line.position)} m from the {near}"
    return f"at the {far if line.position else near}"


def whereabouts(part: Part, line: Line) -> str:
    """`outside wall, 8 m long, across the ridge, at the left end`."""
    side = "common" if line.twins else "outside" if line.external else "inside"
    words = [f"{side} {'line' if part.level == 'subfloor' else 'wall'}", f"{decimal(line.length)} m long"]
    return ", ".join(dict.fromkeys([*words, f"{line.direction} the ridge", place(part, line)]))


def need(part: Part, line: Line) -> str:
    """A line's minimum. The last each way is also told what the total still lacks, which is often more."""
    if not line.minimum:
        return ""
    bu, lines = up(line.minimum.required), part.running(line.direction)
    if line is lines[-1] and part.has_demand and all(other.rated is not None for other in lines[:-1]):
        rest = max(total(other.capacity for other in lines[:-1]).short_of(part.demand(line.direction)))
        if rest > line.minimum.required:
            return part.interview.text("line.needs_rest", bu=bu, rest=up(rest))
    return part.interview.text("line.needs", bu=bu)


def wall_lengths(line: Line) -> list[Fraction]:
    """How much of the line each wall takes up."""
    walls = [each for each in line.elements if not isinstance(each, Piles)]
    return [wall.length * angle_factor(wall.angle) if wall.angle else wall.length for wall in walls]


def is_crowded(line: Line) -> bool:
    return sum(wall_lengths(line)) > line.length


def cannot_fit(part: Part, line: Line) -> bool:
    longest = max(wall_lengths(line), default=0)
    return longest > line.length and part.has_size and longest > part.run(line.direction)


def line_remarks(part: Part, line: Line) -> Iterator[str]:
    text, short, lengths = part.interview.text, line.shortfall, wall_lengths(line)
    fields = {"line": line.name, "has": pair(line.capacity, down), "length": decimal(line.length)}
    crowded = is_crowded(line)
    if cannot_fit(part, line):
        yield text("line.too_long", longest=decimal(max(lengths)), **fields)
    elif crowded:
        yield text("line.crowded", walls=decimal(sum(lengths)), **fields)
    if any(short):
        gaps = listed([f"{up(gap)} BU for {load}" for load, gap in short._asdict().items() if gap])
        yield text("line.short", gaps=gaps, fix=to_close(part, short, [line]), **fields)
    elif line.minimum and not crowded:
        yield text("line.enough", **fields)
    for twin in line.unlike:
        yield text("line.unlike", other=twin.name, elements=write_text(twin.elements or ()), **fields)


def fewest(part: Part) -> dict[Line, Piles]:
    """The fewest piles that pass, line by line. Empty while a minimum is not known."""
    kind = usual_pile(part.tallest_pile)
    piles: dict[Line, Piles] = {}
    for direction in part.directions:
        lines = part.running(direction)
        wanted = [
            closing.PileLine(line.minimum, line.external, line.own.bu if line.shared_with else None)
            for line in lines
            if line.minimum and line.own
        ]
        if len(wanted) < len(lines):
            return {}
        counts = closing.fewest_piles(wanted, part.demand(direction), kind)
        piles |= {line: Piles(kind, count) for line, count in zip(lines, counts, strict=True)}
    return piles


def fewest_choice(part: Part, piles: dict[Line, Piles], menu: str) -> Choice:
    saved = {f"{line.key}.elements": [to_saved(each)] for line, each in piles.items()}
    kind = usual_pile(part.tallest_pile)
    return option(
        part.interview,
        f"{menu}.fewest",
        edit(put=saved, drop=[f"{part.key}.{menu}"]),
        piles=plural(sum(each.number for each in piles.values()), pile_name(kind)),
    )
