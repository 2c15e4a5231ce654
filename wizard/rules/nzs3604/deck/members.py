"""The span and footing tables. A value between rows takes the next more demanding row."""

from functools import cache

from wizard.design.cited import Cited, TableValue
from wizard.rules.tables import table
from wizard.units import metres

JOISTS = ("90x45", "140x35", "140x45", "190x45", "240x45", "290x45")
SPACINGS = (400, 450, 600)
BEARERS = ("90x90", "140x70", "140x90", "190x70")
BEARER_SPANS = (1300, 1650, 2000)
DECKING_SPACING = {19: 450, 32: 600}  # the widest joist spacing for each thickness
BARRIER_JOIST_DEPTH = 190
BARRIER_JOIST_SPACING = 400
BLOCKING_SPAN = 2500
PILE_SIDE = 125
STRINGER_PACKING = 12
STRINGER_FACE = STRINGER_PACKING + 45  # from the wall to where the joists hang


@cache
def section(size: str) -> tuple[int, int]:
    """Depth and overall thickness: `2/140x45` gives 140 and 90."""
    plies, _, each = size.rpartition("/")
    depth, thickness = each.split("x")
    return int(depth), int(thickness) * int(plies or 1)


@cache
def joist_span(size: str, spacing: int) -> Cited[int]:
    joists = table("nz/deck-joists")
    row = next(row for row in joists.rows if (row["size"], row["spacing_mm"]) == (size, spacing))
    used = TableValue(joists.source, f"{size} at {spacing} mm", metres(row["span_mm"]), row["grade"])
    return Cited(row["span_mm"], joists.source, values=(used,))


@cache
def joist_cantilever(size: str, spacing: int) -> Cited[int]:
    """Nothing for a joist that the table does not list."""
    overhangs = table("nz/deck-cantilevers")
    for row in overhangs.rows:
        if row["size"] == size and row["spacing_mm"] >= spacing:
            where, most = f"{size} at {row['spacing_mm']} mm", row["cantilever_mm"]
            used = TableValue(overhangs.source, where, f"{most} mm", row["grade"])
            return Cited(most, overhangs.source, values=(used,))
    return Cited(0, overhangs.source)


@cache
def bearer_load(size: str, span: int) -> Cited[int]:
    """The greatest loaded dimension: nothing for a span beyond the table."""
    bearers = table("nz/deck-bearers")
    solid = bearers.extra["stands_in_for"].get(size, size)
    for row in bearers.rows:
        if row["size"] == solid and row["span_mm"] >= span:
            where = f"{solid} spanning {metres(row['span_mm'])}"
            used = TableValue(
                bearers.source, where, f"loaded dimension {metres(row['loaded_mm'])}", row["grade"]
            )
            return Cited(row["loaded_mm"], bearers.source, values=(used,))
    return Cited(0, bearers.source)


def longest_bearer_span(size: str) -> int:
    return max(span for span in BEARER_SPANS if bearer_load(size, span).value)


def span_row(span: int) -> int:
    """The row of the bearer and footing tables that covers a bearer span."""
    return next(row for row in BEARER_SPANS if row >= span)


@cache
def longest_footing_span(bearer_span: int) -> int:
    """The longest joist span that the footing table covers at this bearer span."""
    rows = table("nz/deck-footings").rows
    return int(max(row["joist_span_mm"] for row in rows if row["bearer_span_mm"] == span_row(bearer_span)))


@cache
def _footings() -> tuple[tuple[int, int, Cited[int]], ...]:
    footings, found = table("nz/deck-footings"), []
    for row in footings.rows:
        bearer, joist, square = row["bearer_span_mm"], row["joist_span_mm"], row["square_mm"]
        where = f"bearer span {metres(bearer)}, joist span {metres(joist)}"
        used = TableValue(footings.source, where, f"{square} mm square", row["grade"])
        found.append((bearer, joist, Cited(square, footings.source, f"{where}: {square} mm", (used,))))
    return tuple(found)


def footing(bearer_span: int, joist_span: int) -> Cited[int]:
    """The side of a square footing."""
    return next(size for bearer, joist, size in _footings() if bearer >= bearer_span and joist >= joist_span)


def needs_blocking(size: str, span: int) -> bool:
    depth, thickness = section(size)
    return span > BLOCKING_SPAN and depth >= 4 * thickness


def stringer_size(joist: str) -> str:
    return f"{max(140, section(joist)[0])}x45"


@cache
def stringer_bolt_spacing() -> Cited[int]:
    bolts = table("nz/deck-stringer")
    row = bolts.rows[0]
    used = TableValue(
        bolts.source, f"{row['bolt']} bolts, closest spacing", f"{row['spacing_mm']} mm", row["grade"]
    )
    return Cited(row["spacing_mm"], bolts.source, values=(used,))
