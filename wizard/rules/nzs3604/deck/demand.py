"""Whether a deck needs bracing, how much, and how much on each line."""

from fractions import Fraction

from wizard.design.cited import Cited
from wizard.rules.nzs3604.deck.shape import Outline, Part
from wizard.rules.nzs3604.earthquake import site_factor
from wizard.units import decimal, metres, up

BU_PER_M2 = Fraction(15, 2)  # half of Table 5.8's 15, for light cladding and a flat roof
EXEMPT_REACH = 2000
LINE_SPACING = 5000
LINE_LEAST_BU = 100
EDGE_BU_PER_M = 15


def is_exempt(outline: Outline) -> bool:
    """Whether the whole deck is within 2 m of a wall that it is fixed to."""

    def beside_side_wall(part: Part) -> bool:
        reach = part.right if outline.side_wall == "left" else outline.width - part.left
        return reach <= EXEMPT_REACH and part.projection <= outline.side_wall_length

    return outline.attached and all(
        p.projection <= EXEMPT_REACH or beside_side_wall(p) for p in outline.parts
    )


def demand(area: Fraction, zone: int, soil: str) -> Cited[Fraction]:
    """Bracing units in each direction."""
    factor = site_factor(zone, soil)
    value = BU_PER_M2 * factor.value * area
    working = f"{decimal(BU_PER_M2)} × {float(factor.value):.1f} × {decimal(area)} m² = {up(value, 1)} BU"
    return Cited(value, "NZS 3604, 7.4.2.2 and Table 5.8", working, factor.values)


def least_whole_bu(demand_bu: int, lines: int, edge: int) -> int:
    """`line_minimum` rounded up, in integers alone, for the layout search."""
    share = demand_bu if lines == 1 else -(-demand_bu // (2 * lines))
    return max(LINE_LEAST_BU, share, -(-EDGE_BU_PER_M * edge // 1000))


def line_minimum(demand_bu: Fraction, lines: int, edge: int) -> Cited[Fraction]:
    """The least on one of a direction's `lines`. `edge` is its length if it is external, or else 0."""
    share = demand_bu if lines == 1 else demand_bu / (2 * lines)
    by_length = Fraction(EDGE_BU_PER_M * edge, 1000)
    total = up(demand_bu, 1)
    terms = [f"the least for any line, {LINE_LEAST_BU}"]
    terms.append(
        f"the whole demand, {total}" if lines == 1 else f"its share, {total} ÷ 2 ÷ {lines} = {up(share, 1)}"
    )
    if edge:
        terms.append(f"its length, {EDGE_BU_PER_M} × {metres(edge)} = {up(by_length, 1)}")
    value = max(Fraction(LINE_LEAST_BU), share, by_length)
    return Cited(value, "NZS 3604, 5.5.2", f"greatest of: {'; '.join(terms)}")
