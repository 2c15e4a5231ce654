"""The subfloor's checks beyond Sheet B."""

from fractions import Fraction

from wizard.design.cited import Cited
from wizard.rules.nzs3604 import piles
from wizard.units import decimal, metres

FEWEST_EACH_WAY = 4  # anchor piles or braced pile systems (5.5.6)
MOST_SLENDER = Fraction("1.7")


def height_allowed(kind: str, height: Fraction, concrete: bool = False) -> Cited[bool]:
    pile = piles.pile_kind(kind)
    most = piles.MOST_CONCRETE_BRACED_HEIGHT if concrete and kind == "braced" else pile.most_height
    return Cited(height * 1000 <= most, pile.source, f"{metres(height * 1000)}; the most is {metres(most)}")


def usual_pile(tallest: Fraction | None) -> str:
    """Anchor piles wherever they may be used. Cantilever piles are never picked for the user."""
    return "anchor" if tallest is None or height_allowed("anchor", tallest).value else "braced"


def even_enough(tallest: Fraction, shortest: Fraction) -> Cited[bool]:
    """The two-to-one rule for cantilever piles. What holds for the whole floor holds in each strip of it."""
    ratio = piles.CANTILEVER_HEIGHT_RATIO
    working = f"{decimal(tallest)} m against {ratio} × {decimal(shortest)} m"
    return Cited(tallest <= ratio * shortest, "NZS 3604, 6.7; BRANZ Bulletin 617, 3.1.5", working)


def squat_enough(height: Fraction, length: Fraction, width: Fraction) -> Cited[bool]:
    """If not, the house must stand on a continuous foundation wall. The narrower side governs."""
    narrow = min(length, width)
    working = f"{decimal(height)} m against 1.7 × {decimal(narrow)} m = {decimal(MOST_SLENDER * narrow)} m"
    return Cited(height <= MOST_SLENDER * narrow, "NZS 3604, 5.4.3.2", working)
