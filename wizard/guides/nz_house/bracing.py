"""Sheet B's questions: each line's elements, and whether they are enough."""

from collections.abc import Sequence
from fractions import Fraction

from wizard.design.cited import Cited
from wizard.guides.nz_house import advice
from wizard.guides.nz_house.edits import option
from wizard.guides.nz_house.element_kind import Elements
from wizard.guides.nz_house.element_text import write_text
from wizard.guides.nz_house.kinds import Reading
from wizard.guides.nz_house.model import Line, Part
from wizard.interview.question import UNKNOWN
from wizard.rules.nzs3604.house import elements as rules
from wizard.rules.nzs3604.house.bracing_units import DIRECTIONS, total
from wizard.rules.nzs3604.house.elements import Element, FoundationWall, Piles, Rated, Wall
from wizard.rules.nzs3604.house.subfloor import usual_pile
from wizard.units import decimal, up


def ask_elements(part: Part) -> None:
    interview, subfloor = part.interview, part.level == "subfloor"
    fewest = advice.fewest(part) if subfloor and part.in_conversation else {}
    if fewest and (part.given("fill") or not any(interview.given(f"{x.key}.elements") for x in part.lines)):
        part.ask("fill", choices=[advice.fewest_choice(part, fewest, "fill"), option(interview, "fill.each")])
    for line in part.lines:
        if interview.given(f"{line.key}.elements") or not part.beyond:
            _ask_line(part, line, fewest.get(line))


def _ask_line(part: Part, line: Line, fewest: Piles | None) -> None:
    interview, key = part.interview, f"{line.key}.elements"
    saved = interview.answers.get(key)
    kind = Elements(part.level, usual_pile(part.tallest_pile), saved)
    usual = write_text([fewest]) if fewest else None
    talking = part.in_conversation
    if talking and saved is None:
        _introduce(part, line)
        if twin := next((twin for twin in line.twins if twin.elements), None):
            usual = write_text(twin.elements or ())
            interview.say("line.carried", line=line.name, other=twin.name, elements=usual)
    put = talking or saved is None  # A report shows only the questions that are missing.
    elements = part.ask(
        key.removeprefix(f"{part.key}."),
        kind=kind,
        usual=usual,
        line=line.name,
        where=f" ({advice.whereabouts(part, line)})" if put else "",
        need=advice.need(part, line) if put else "",
        sample=interview.text("line.add", more=kind.one_more) if talking and saved else kind.sample,
    )
    if elements is not None:
        line.rated = tuple(_rate(part, element) for element in elements)
        line.capacity = total(rated.achieved for rated in line.rated)
        for remark in advice.line_remarks(part, line) if talking else ():
            interview.say("failed", text=remark)


def _introduce(part: Part, line: Line) -> None:
    """Lines that only meet their minimums give half of the demand, so say what it is before the first."""
    lines = part.running(line.direction)
    if line is lines[0] and line.minimum and part.has_demand:
        demand = max(part.demand(line.direction))
        each = Fraction(demand, len(lines))
        if len(lines) > 1 and each > line.minimum.required:
            part.interview.say(
                "lines.share", count=len(lines), way=line.direction, bu=up(demand), each=up(each)
            )


def _rate(part: Part, element: Element) -> Rated:
    if isinstance(element, Piles):
        return rules.rate_piles(element)
    if isinstance(element, Wall):
        return rules.rate_wall(element, part.wall_height, rules.rating_cap(part.level, part.facts["floor"]))
    return rules.rate_foundation_wall(element, _foundation_rating(part, element))


def _foundation_rating(part: Part, wall: FoundationWall) -> Fraction | int:
    """Each band is asked for once in the whole house. The lowest counts for nothing, which is safe."""
    interview = part.interview
    band, cell = rules.foundation_band(wall)
    if not band:
        return 0
    key = f"foundation_walls.band_{band}"
    if key not in interview.steps:
        interview.maybe(key, kind=Reading(f"{cell.table}, {cell.row}", int(cell.value)))
    step = interview.steps[key]
    if step.is_open:
        part.open.add(key)
    if step.value not in (UNKNOWN, None):
        cell = cell.as_read(step.value)
    interview.rely_on([cell.used])
    return cell.value


def check_sheet_b(part: Part) -> None:
    source = part.interview.text(f"source.{'subfloor' if part.level == 'subfloor' else 'walls'}")
    for line in part.lines:
        if line.minimum:
            short, figures = line.shortfall, advice.against(line.capacity, line.minimum.bu)
            if any(short) and line.capacity.meets(line.minimum.bu):  # between two diaphragms
                figures["needs_bu"] = f"more than {up(line.minimum.exceed, 1)}"
            part.item(
                "line.fail" if any(short) else "line",
                "fail" if any(short) else "pass",
                cited=Cited(line.minimum.required, source, line.minimum.sum),
                line=line.name,
                elements=write_text(line.elements),
                has=figures["has"],
                needs_bu=figures["needs_bu"],
                fix=advice.to_close(part, short, [line]) if any(short) else "",
            )
        _check_fit(part, line)
    for direction in DIRECTIONS:
        _check_total(part, direction, source)
    _list_walls(part, [each for line in part.lines for each in line.elements if not isinstance(each, Piles)])


def _check_total(part: Part, direction: str, source: str) -> None:
    achieved, demand = part.achieved(direction), part.demand(direction)
    short = achieved.short_of(demand)
    figures = {"direction": direction, **advice.against(achieved, demand)}
    fix = advice.to_close(part, short, part.running(direction)) if any(short) else ""
    part.check("total", not any(short), source=source, fix=fix, **figures)
    if not any(short):
        part.interview.say("total", **figures)


def _check_fit(part: Part, line: Line) -> None:
    """Walls that could not be built on their line are more likely a slip of the finger."""
    lengths = advice.wall_lengths(line)
    fields = {"line": line.name, "length": decimal(line.length)}
    if advice.cannot_fit(part, line):
        part.check("line.fit", False, longest=decimal(max(lengths)), **fields)
    elif advice.is_crowded(line):
        part.item("line.crowded", "confirm", walls=decimal(sum(lengths)), **fields)


def _list_walls(part: Part, walls: Sequence[Wall | FoundationWall]) -> None:
    framed = [wall for wall in walls if isinstance(wall, Wall)]
    if part.open:
        return
    if any(not wall.ratings for wall in framed):
        part.interview.item("walls.maker", "confirm", needs=())
    if any(wall.ratings for wall in framed):
        part.interview.item("walls.own", "confirm", needs=())
    if framed:
        part.item("walls.build")
    if any(wall.height is None for wall in framed) and not part.given("wall_height"):
        part.item("walls.height", "confirm")
    if len(framed) < len(walls):
        part.item("foundation.build")
