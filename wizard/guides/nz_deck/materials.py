"""Every piece of timber in a frame, and the order for the merchant."""

import math
from collections.abc import Sequence

from wizard.design.documents import Material, Piece
from wizard.design.takeoff import Stock, board_rows, concrete_order, decking_order, timber_order
from wizard.guides.nz_deck.section import CONCRETE_UNDER_PILE, buried
from wizard.rules.nzs3604.deck import members
from wizard.rules.nzs3604.deck.braces import PAST_BOLT
from wizard.rules.nzs3604.deck.edges import open_edges
from wizard.rules.nzs3604.deck.grid import ceil_div
from wizard.rules.nzs3604.deck.layout import Layout
from wizard.rules.nzs3604.deck.safety import BARRIER_FALL, BARRIER_HEIGHT, TREAD, Edging
from wizard.rules.nzs3604.deck.shape import Outline
from wizard.rules.nzs3604.deck.timbers import LONGEST_STOCK, Timber, boundary_ends, joist_positions
from wizard.rules.nzs3604.piles import LEAST_HEIGHT
from wizard.units import metres

_BOARD, _GAP, _WASTE, _KERF, _PILE_TRIM = 90, 5, 10, 5, 50
_BOLT_FROM_END = 100
_NAIL_SPACING = 6 * 45  # in a built-up bearer
_BAG_YIELD = 0.01  # m³ from 20 kg
ALLOWANCES = {
    "board": _BOARD,
    "gap": _GAP,
    "waste": _WASTE,
    "kerf": _KERF,
    "trim": _PILE_TRIM,
    "under": CONCRETE_UNDER_PILE,
    "past_bolt": PAST_BOLT,
}

_FRAMING = Stock(range(2400, LONGEST_STOCK + 1, 600), _KERF, metres, lambda cut: f"{cut:.0f} mm")
# A kerf as long as the stock leaves one pile to each length.
_PILES = _FRAMING._replace(lengths=(600, 900, 1200, 1500, 1800, 2100, 2400, 2700, 3000, 3600), kerf=3600)
_FRAMING_GRADE = "H3.2 SG8"
_PILE_GRADES = {"anchor": "H5 anchor pile (branded A)", "cantilever": "H5 pile for driving"}


def pieces(layout: Layout, framing: Sequence[Timber]) -> list[Piece]:
    side = f"{members.PILE_SIDE}x{members.PILE_SIDE}"
    found = [
        Piece(
            "pile",
            side,
            _PILE_GRADES.get(pile.kind, "H5 pile"),
            pile.height + buried(pile) + _PILE_TRIM,
            pile.id,
        )
        for pile in layout.piles
    ]
    for timber in framing:
        plies, _, size = timber.size.rpartition("/")
        found += [Piece(timber.use, size, _FRAMING_GRADE, timber.length)] * int(plies or 1)
    return found + [Piece("brace", b.fit.size, _FRAMING_GRADE, b.fit.cut_length, b.id) for b in layout.braces]


def order(layout: Layout, framing: Sequence[Timber], cuts: Sequence[Piece]) -> list[Material]:
    boards = f"{_BOARD}x{layout.brief.decking} H3.2 decking"
    areas = [(part.width, part.projection) for part in layout.brief.outline.parts]
    volume = sum(pile.square**2 * pile.depth for pile in layout.piles) / 1000**3
    materials = timber_order((cut for cut in cuts if cut.use == "pile"), _PILES)
    materials += timber_order((cut for cut in cuts if cut.use != "pile"), _FRAMING)
    materials.append(
        decking_order(boards, areas, board=_BOARD, gap=_GAP, waste_percent=_WASTE, unit="m", unit_length=1000)
    )
    if volume:
        materials += concrete_order(
            "Concrete for footings",
            volume,
            unit="m³",
            waste_percent=_WASTE,
            bag="20 kg",
            bag_yield=_BAG_YIELD,
        )
    return materials + [
        Material("Fixings", item, n, "each", note) for item, n, note in _fixings(layout, framing) if n
    ]


def edging_order(outline: Outline, edging: Edging) -> list[Material]:
    """The rules give these their dimensions but no timber sizes, so they are only measured."""
    group, stairs, found = "Barrier and stairs", edging.stairs, []

    def running(item: str, length: float, note: str) -> None:
        found.append(Material(group, item, math.ceil(length / 100) / 10, "m", note))

    if edging.barrier:
        length = sum(x2 - x1 + y2 - y1 for x1, y1, x2, y2 in open_edges(outline, stairs))
        running(
            f"Barrier, {BARRIER_HEIGHT} mm high", length, "Every open edge. Posts and infill from the maker"
        )
    if stairs:
        tread = f"Stair tread, {TREAD} x {stairs.width} mm"
        found.append(
            Material(group, tread, stairs.risers - 1, "each", "Stringers and thickness from the maker")
        )
        if stairs.riser * stairs.risers >= BARRIER_FALL:
            running("Stair barrier, 900 mm high", 2 * stairs.slope_length, "Both sides, along the slope")
        if stairs.handrails:
            running("Handrail", stairs.handrails * stairs.slope_length, "Along the slope")
    return found


def _wall_bolts(length: int) -> int:
    return ceil_div(length - 2 * _BOLT_FROM_END, members.stringer_bolt_spacing().value) + 1


def _fixings(layout: Layout, framing: Sequence[Timber]) -> list[tuple[str, int, str]]:
    outline, rows = layout.brief.outline, layout.frame.grid.rows
    joists = [len(joist_positions(layout, part)) for part in range(len(outline.parts))]
    wall_bolts = sum(_wall_bolts(timber.length) for timber in framing if timber.use == "stringer")
    wall_bolts += _wall_bolts(outline.side_wall_length) if outline.side_wall_length else 0
    brace_bolts = 2 * len(layout.braces)
    joist_pieces = sum(timber.use == "joist" for timber in framing)
    # A joist that is joined over a bearer has two ends to fix there.
    seats = sum(count * len(ys) for count, ys in zip(joists, rows, strict=True)) + joist_pieces - sum(joists)
    crossings = sum(
        n * board_rows(p.projection, _BOARD, _GAP) for n, p in zip(joists, outline.parts, strict=True)
    )
    ends = sum(count * sum(boundary_ends(layout, part)) for part, count in enumerate(joists))
    nails = sum(ceil_div(timber.length, _NAIL_SPACING) + 1 for timber in framing if "/" in timber.size)
    by_maker = "Type from NZS 3604 or the maker"
    return [
        ("M12 stainless bolt, to the house", wall_bolts, "Length and type to suit the wall"),
        ("12 mm packer", wall_bolts, "One behind each bolt to the house"),
        ("M12 stainless bolt, for braces", brace_bolts, "One at each end of a brace"),
        ("50x50x3 stainless washer", 2 * (wall_bolts + brace_bolts), "Two to a bolt"),
        ("12 kN stainless anchor pile kit", len(layout.of_kind("anchor")), "Or M12 bolts, to NZS 3604, 6.9"),
        ("Stainless fixing, braced pile to bearer", len(layout.of_kind("braced")), "Type from NZS 3604, 6.8"),
        (
            "6 kN stainless cantilever pile kit",
            len(layout.of_kind("cantilever")),
            "Pile, bearer and nearest joist",
        ),
        ("Stainless fixing, ordinary pile to bearer", len(layout.of_kind("ordinary")), by_maker),
        (
            "Damp-proof course square",
            sum(pile.height < LEAST_HEIGHT for pile in layout.piles),
            "On each short pile",
        ),
        (f"Stainless joist hanger for {layout.frame.sizes.joist}", sum(joists) * outline.attached, by_maker),
        ("Stainless fixing, joist to bearer", seats, by_maker),
        ("Stainless fixing, boundary joist to joist", ends, by_maker),
        (
            "Stainless fixing, blocking to joist",
            2 * sum(timber.use == "blocking" for timber in framing),
            by_maker,
        ),
        ("Stainless nail, for built-up bearers", nails, f"Every {_NAIL_SPACING} mm, from alternate sides"),
        ("Stainless decking screw", 2 * crossings, "Two wherever a board crosses a joist"),
    ]
