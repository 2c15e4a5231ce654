"""Tables: the bracing lines and alternatives of every report, and the pile and brace schedules."""

from collections.abc import Sequence

from wizard.design.documents import Table
from wizard.guides.nz_deck.wording import bracing_words, elements_on
from wizard.interview.interview import Interview
from wizard.rules.nzs3604.deck.layout import Layout
from wizard.rules.nzs3604.deck.lines import BracingLine
from wizard.rules.nzs3604.deck.options import alternatives
from wizard.rules.nzs3604.deck.search import Frame
from wizard.rules.nzs3604.deck.shape import INSET
from wizard.units import listed, metres, up


def fill_sheets(interview: Interview, layout: Layout, lines: Sequence[BracingLine]) -> tuple[Table, ...]:
    tables = []
    rows: tuple[tuple[str, ...], ...]
    columns: tuple[str, ...]
    if lines:
        rows = tuple(
            (
                n.name,
                n.direction,
                metres(n.position),
                up(n.required.value),
                str(n.provided),
                elements_on(layout, n),
            )
            for n in lines
        )
        columns = ("Line", "Runs", "At", "Needs (BU)", "Gets (BU)", "From")
        tables.append(Table("Bracing lines", columns, rows, interview.text("note.lines")))
    if others := alternatives(layout.brief):
        frames = [("This design", layout.frame), *((_trade(layout.frame, other), other) for other in others)]
        rows = tuple(
            (
                name,
                f"{f.sizes.joist} at {f.sizes.spacing}",
                f.sizes.bearer,
                str(f.holes),
                bracing_words(f, short=True),
            )
            for name, f in frames
        )
        columns = ("Option", "Joists", "Bearers", "Piles", "Bracing")
        tables.append(Table("Alternatives", columns, rows, interview.text("note.alternatives")))
    return tuple(tables)


def _trade(best: Frame, other: Frame) -> str:
    """`2 fewer piles with 240x45 joists`."""
    change = other.holes - best.holes
    piles = f"{abs(change)} {'more' if change > 0 else 'fewer'} pile{'s' * (abs(change) > 1)}"
    timbers = [f"{other.sizes.joist} joists"] * (other.sizes.joist != best.sizes.joist)
    timbers += [f"{other.sizes.bearer} bearers"] * (other.sizes.bearer != best.sizes.bearer)
    if other.sizes.least_cantilever == other.sizes.most_cantilever > INSET:
        timbers.append(f"a {other.sizes.most_cantilever} mm cantilever")
    words = f"{piles if change else 'As many piles'} with {listed(timbers) or 'other spacings'}"
    return words + f", if the ground is lowered {other.lower_ground} mm" * (
        other.lower_ground > best.lower_ground
    )


def pile_schedule(interview: Interview, layout: Layout) -> Table:
    rows = tuple(
        (
            pile.id,
            pile.kind,
            *map(str, (pile.x, pile.y, pile.height)),
            f"{pile.square} × {pile.square}" if pile.square else "driven",
            str(pile.depth),
        )
        for pile in layout.piles
    )
    columns = ("Pile", "Kind", "From left", "Out", "Height", "Footing", "Depth")
    return Table("Pile schedule", columns, rows, interview.text("note.piles"))


def brace_schedule(interview: Interview, layout: Layout, lines: Sequence[BracingLine]) -> Table:
    names = {(line.direction, line.position): line.name for line in lines}
    rows = tuple(
        (
            names[brace.direction, brace.position],
            f"{brace.fit.bottom} up {brace.foot.id}",
            f"{brace.top_height} up {brace.top.id}"
            + f", on the {brace.fixed_to}" * (brace.fixed_to != "pile"),
            f"{brace.fit.angle:.1f}°",
            f"{brace.fit.length:.0f}",
            str(brace.fit.cut_length),
            brace.fit.size,
        )
        for brace in layout.braces
    )
    columns = ("Line", "Lower bolt", "Upper bolt", "Angle", "Bolt to bolt", "Cut", "Size")
    return Table("Brace schedule", columns, rows, interview.text("note.braces"))
