"""Floor diaphragms (7.3) and ceiling diaphragms (13.5): sheet that carries load out to bracing lines."""

from fractions import Fraction

from wizard.design.cited import Cited
from wizard.units import decimal, up

LONGEST = 12
SOURCES = {
    "floor": "NZS 3604, 7.3; BRANZ Bulletin 617, 3.4",
    "ceiling": "NZS 3604, 13.5; BRANZ Bulletin 617, 3.5",
}


def most_ratio(kind: str, storeys: int) -> Fraction:
    return Fraction(5, 2) if kind == "floor" and storeys == 1 else Fraction(2)


def in_proportion(kind: str, storeys: int, length: Fraction, width: Fraction) -> Cited[bool]:
    short, long = sorted((length, width))
    limit = most_ratio(kind, storeys)
    working = f"{decimal(long)} ÷ {decimal(short)} = {up(long / short, 2)}; the most is {decimal(limit)}"
    return Cited(long / short <= limit, SOURCES[kind], working)


def within_size(kind: str, length: Fraction, width: Fraction, limit: Fraction | None) -> Cited[bool]:
    """`limit` is a ceiling's own, read from 13.5.2."""
    longest, most = max(length, width), min(limit or LONGEST, LONGEST)
    return Cited(longest <= most, SOURCES[kind], f"{decimal(longest)} m long; the most is {decimal(most)} m")


def ground_floor_supported(storeys: int, support: str) -> bool:
    """Evenly spread perimeter piles will do under one storey; two need a continuous foundation wall."""
    return support == "foundation-wall" or (support == "piles" and storeys == 1)
