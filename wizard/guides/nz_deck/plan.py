"""The plan: the outline and its lines as soon as they are known, then the frame."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from wizard.design.shapes import Box, Dimension, Drawing, Line, Mark, Role, Shape, Side, Tag
from wizard.rules.nzs3604.deck.edges import open_edges, step_edges
from wizard.rules.nzs3604.deck.lines import BracingLine
from wizard.rules.nzs3604.deck.safety import Edging
from wizard.rules.nzs3604.deck.shape import Outline
from wizard.units import metres

if TYPE_CHECKING:
    from wizard.rules.nzs3604.deck.layout import Layout

PILE_ROLES = {
    "ordinary": Role.PILE,
    "anchor": Role.ANCHOR_PILE,
    "braced": Role.BRACED_PILE,
    "cantilever": Role.CANTILEVER_PILE,
}
TIMBER_ROLES = {
    "joist": Role.JOIST,
    "blocking": Role.BLOCKING,
    "bearer": Role.BEAM,
    "stringer": Role.LEDGER,
    "boundary": Role.JOIST,
}


def _house(outline: Outline) -> Iterator[Shape]:
    if not outline.attached:
        return
    thick = max(200, max(outline.width, outline.projection) // 14)
    yield Box(Role.HOUSE, 0, -thick, outline.width, 0, "house")
    if outline.side_wall != "none":
        left = -thick if outline.side_wall == "left" else outline.width
        yield Box(Role.HOUSE, left, -thick, left + thick, outline.side_wall_length)


def _edging(outline: Outline, edging: Edging) -> Iterator[Shape]:
    if edging.stairs:
        steps = step_edges(outline, edging.stairs)
        yield Box(Role.STAIRS, *min(steps)[:2], *max(steps)[2:])
        yield from (Line(Role.STAIRS, *step) for step in steps[1:-1])
    if edging.barrier:
        yield from (Line(Role.GUARD, *edge) for edge in open_edges(outline, edging.stairs))


def _lines(outline: Outline, lines: Sequence[BracingLine]) -> Iterator[Shape]:
    for line in lines:
        parts, at = [outline.parts[part] for part in line.parts], line.position
        if line.direction == "across":
            yield Line(Role.BRACING_LINE, at, 0, at, max(part.projection for part in parts))
            yield Tag("bottom", at, line.name)
        else:
            yield Line(Role.BRACING_LINE, parts[0].left, at, parts[-1].right, at)
            yield Tag("left", at, line.name)


def chain(side: Side, stops: Sequence[int], tier: int = 1) -> Iterator[Shape]:
    """Dimensions from each stop to the next, in millimetres."""
    for start, end in pairwise(sorted(set(stops))):
        yield Dimension(side, start, end, str(end - start), tier)


def _frame(layout: "Layout") -> Iterator[Shape]:
    from wizard.rules.nzs3604.deck.timbers import timbers

    outline = layout.brief.outline
    yield from (Line(TIMBER_ROLES[timber.use], *timber[2:]) for timber in timbers(layout))
    yield from (Line(Role.BRACE, b.foot.x, b.foot.y, b.top.x, b.top.y) for b in layout.braces)
    yield from (Mark(PILE_ROLES[pile.kind], pile.x, pile.y, pile.id) for pile in layout.piles)
    yield from chain("bottom", [0, *(pile.x for pile in layout.piles), outline.width], 2)
    yield from chain("right", [0, *layout.rows, outline.projection], 2)


def legend(shapes: Sequence[Shape], layout: "Layout | None") -> tuple[tuple[Role, str], ...]:
    """Only what is drawn."""
    names = {role: f"{kind} pile" for kind, role in PILE_ROLES.items()}
    if layout:
        sizes = layout.frame.sizes
        names |= {Role.BRACE: "brace", Role.BEAM: f"{sizes.bearer} bearer"}
        names |= {Role.JOIST: f"{sizes.joist} joist at {sizes.spacing}", Role.BLOCKING: "blocking"}
    names |= {Role.LEDGER: "stringer", Role.BRACING_LINE: "bracing line", Role.FOOTING: "footing"}
    names |= {Role.GUARD: "barrier, where the fall is 1 m or more", Role.STAIRS: "stairs"}
    drawn = {shape.role for shape in shapes if isinstance(shape, Line | Box | Mark)}
    return tuple((role, name) for role, name in names.items() if role in drawn)


def draw_plan(
    outline: Outline,
    lines: Sequence[BracingLine],
    layout: "Layout | None" = None,
    edging: Edging | None = None,
) -> Drawing:
    shapes = [*_house(outline), *(Box(Role.DECK, p.left, 0, p.right, p.projection) for p in outline.parts)]
    shapes += _lines(outline, lines)
    shapes.append(Dimension("bottom", 0, outline.width, metres(outline.width)))
    shapes.append(Dimension("right", 0, outline.projection, metres(outline.projection)))
    if len(outline.parts) > 1:
        near = min(part.projection for part in outline.parts)
        shapes += [Dimension("top", p.left, p.right, metres(p.width), 1) for p in outline.parts]
        shapes.append(Dimension("right", 0, near, metres(near), 1))
    if layout:
        shapes += _frame(layout)
    if edging:
        shapes += _edging(outline, edging)
    note = "Small figures are millimetres, to the centres of piles." if layout else ""
    return Drawing("Plan", tuple(shapes), legend(shapes, layout), note=note)
