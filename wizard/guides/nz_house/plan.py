"""A plan of one part's bracing lines, with the ridge running left to right."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from wizard.design import shapes
from wizard.design.shapes import Box, Dimension, Drawing, Mark, Role, Shape, Side, Tag
from wizard.guides.nz_house.model import Line, Part
from wizard.rules.nzs3604.house.elements import Piles
from wizard.rules.nzs3604.house.spacing import even_positions
from wizard.units import metres

Stretch = tuple[Fraction, Fraction]

_PILE_ROLES = {"anchor": Role.ANCHOR_PILE, "braced": Role.BRACED_PILE, "cantilever": Role.CANTILEVER_PILE}
_LEGEND = {
    Role.BRACING_LINE: "bracing line",
    Role.BEAM: "wall element",
    Role.ANCHOR_PILE: "anchor pile",
    Role.BRACED_PILE: "braced pile system",
    Role.CANTILEVER_PILE: "cantilever pile",
}
_SIDES: dict[str, tuple[Side, Side]] = {"across": ("top", "bottom"), "along": ("left", "right")}
_MARK_ROOM = Fraction(1, 12)  # of a line's length, either side of a crossing
_MOST_MARKS = 40  # on one line; more would only blot it


def draw_plan(part: Part) -> Drawing | None:
    if not part.has_size:
        return None
    length, width = (float(part.span(direction) * 1000) for direction in _SIDES)
    drawn: list[Shape] = [
        Box(Role.WALL, 0, 0, length, width),
        Dimension("bottom", 0, length, metres(part.span("across") * 1000)),
        Dimension("right", 0, width, metres(part.span("along") * 1000)),
    ]
    notes = ["plan.note"] if part.lines else []
    placed = {direction: _places(part, direction) for direction in part.directions}
    for direction, places in placed.items():
        lines, (tag_side, size_side) = part.running(direction), _SIDES[direction]
        if any(line.position is None for line in lines):
            notes.append("plan.even")
        elif len(places) > 2:
            drawn += [
                Dimension(size_side, float(a * 1000), float(b * 1000), metres((b - a) * 1000), 1)
                for a, b in pairwise(sorted(places))
            ]
        run = part.run(direction)
        clear = _clear_of([at for way in placed if way != direction for at in placed[way]], run)
        for line, place in zip(lines, places, strict=True):
            short = line.rated is not None and any(line.shortfall)
            notes += ["plan.short"] * short
            drawn.append(Tag(tag_side, float(place * 1000), line.name + "!" * short))
            drawn += _line(line, place, run, clear)
    roles = {shape.role for shape in drawn if isinstance(shape, shapes.Line | Mark)}
    legend = tuple((role, words) for role, words in _LEGEND.items() if role in roles)
    note = " ".join(part.interview.text(name) for name in dict.fromkeys(notes))
    return Drawing(f"Bracing lines: {part.label}", tuple(drawn), legend, note=note)


def _places(part: Part, direction: str) -> list[Fraction]:
    lines, span = part.running(direction), part.span(direction)
    places = [line.position for line in lines if line.position is not None]
    if len(places) < len(lines):
        return list(even_positions(span, len(lines)))
    shift = min(places) if max(places) > span else 0
    return [place - shift for place in places]


def _line(line: Line, place: Fraction, run: Fraction, clear: list[Stretch]) -> Iterator[Shape]:
    """Its elements are spread along it in order: the sheets do not say where each one stands."""

    def at(along: Fraction) -> tuple[float, float]:
        x, y = float(place * 1000), float(along * 1000)
        return (x, y) if line.direction == "across" else (y, x)

    yield shapes.Line(Role.BRACING_LINE, *at(Fraction(0)), *at(run))
    pieces: list[Role | Fraction] = []
    for element in line.elements:
        if isinstance(element, Piles):
            pieces += [_PILE_ROLES[element.type]] * min(element.number, _MOST_MARKS)
        else:
            pieces.append(element.length)
    pieces = pieces[:_MOST_MARKS]
    solid = sum(piece for piece in pieces if isinstance(piece, Fraction))
    scale = min(Fraction(1), run / solid) if solid else Fraction(1)
    gap = (run - solid * scale) / max(len(pieces), 1)
    start = gap / 2
    for piece in pieces:
        if isinstance(piece, Role):
            yield Mark(piece, *at(_within(clear, start / run)))
        else:
            yield shapes.Line(Role.BEAM, *at(start), *at(start + piece * scale))
            start += piece * scale
        start += gap


def _clear_of(crossings: list[Fraction], run: Fraction) -> list[Stretch]:
    """The stretches of a line where a pile cannot hide one on a line that crosses it."""
    ends = sorted({Fraction(0), run, *(cross for cross in crossings if cross < run)})
    bays = [(a, b, min(run * _MARK_ROOM, (b - a) / 3)) for a, b in pairwise(ends)]
    return [(a + room, b - room) for a, b, room in bays] if crossings else [(Fraction(0), run)]


def _within(stretches: list[Stretch], share: Fraction) -> Fraction:
    """The spot that is this share of the way along them."""
    left = share * sum(end - start for start, end in stretches)
    for start, end in stretches:
        if left <= end - start:
            break
        left -= end - start
    return start + left
