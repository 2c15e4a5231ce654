"""What only the documents need: sections, schedules, set-out and the order."""

from collections.abc import Sequence

from wizard.design.documents import Paperwork
from wizard.design.setout import Peg, Rectangle, diagonals, running_dimensions
from wizard.guides.nz_deck.materials import ALLOWANCES, edging_order, order, pieces
from wizard.guides.nz_deck.section import draw_sections
from wizard.guides.nz_deck.sheets import brace_schedule, pile_schedule
from wizard.interview.interview import Interview
from wizard.rules.nzs3604.deck.layout import Layout
from wizard.rules.nzs3604.deck.lines import BracingLine
from wizard.rules.nzs3604.deck.safety import Edging
from wizard.rules.nzs3604.deck.timbers import timbers


def _show(length: float) -> str:
    return f"{length:.0f} mm"


def prepare_paperwork(
    interview: Interview, layout: Layout, lines: Sequence[BracingLine], edging: Edging
) -> Paperwork:
    outline = layout.brief.outline
    pegs = [Peg(pile.id, pile.x, pile.y, pile.height) for pile in layout.piles]
    names = ("Deck outline",) if len(outline.parts) == 1 else ("Left rectangle", "Right rectangle")
    rectangles = [
        Rectangle(n, p.left, 0, p.width, p.projection) for n, p in zip(names, outline.parts, strict=True)
    ]
    schedules = [pile_schedule(interview, layout)]
    if layout.braces:
        schedules.append(brace_schedule(interview, layout, lines))
    if outline.attached:
        schedules.append(running_dimensions(pegs, _show, corner=interview.text("corner.attached")))
    else:
        axes = ("From the left edge", "From the back edge")
        schedules.append(running_dimensions(pegs, _show, corner=interview.text("corner.free"), axes=axes))
    schedules.append(diagonals(rectangles, pegs, _show))
    framing = timbers(layout)
    cuts = pieces(layout, framing)
    allowances = interview.text("allowances", **ALLOWANCES).strip().split("\n")
    return Paperwork(
        draw_sections(layout, lines, edging.barrier),
        tuple(schedules),
        tuple(cuts),
        (*order(layout, framing, cuts), *edging_order(outline, edging)),
        tuple(allowances),
    )
