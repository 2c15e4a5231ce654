"""Roof bracing (10.3 and 10.4), as Bulletin 617 sets it out in its section 4."""

import math
from fractions import Fraction

from wizard.design.cited import Cited
from wizard.units import decimal

AREA_PER_BRACE = {"light": 50, "heavy": 25}
SMALL_PLANE = 6
LOW_PITCH = 5
FEWEST_HIPS = 2
SINGLE_SPACE_BRACE = Fraction("1.85")


def roof_area(length: Fraction, width: Fraction, soffit: Fraction, pitch: Fraction) -> Fraction:
    """On the slope and with its overhangs, up to the next 0.1 m²."""
    on_plan = (length + 2 * soffit) * (width + 2 * soffit)
    slope = Fraction(round(math.cos(math.radians(min(float(pitch), 80))), 12))
    return Fraction(math.ceil(round(on_plan / slope * 10, 6)), 10)


def braces_needed(area: Fraction, cladding: str) -> Cited[int]:
    each = AREA_PER_BRACE[cladding]
    count = math.ceil(area / each)
    source = "NZS 3604, Table 10.16; BRANZ Bulletin 617, 4.1.3"
    return Cited(count, source, f"{decimal(area)} m² ÷ {each} m², rounded up = {count}")


def hips_counted(hips_and_valleys: int) -> int:
    """Each is worth one plane brace, but one alone is worth nothing."""
    return hips_and_valleys if hips_and_valleys >= FEWEST_HIPS else 0


def overhang_area(length: Fraction, width: Fraction, soffit: Fraction) -> Fraction:
    """On plan."""
    return 2 * soffit * (length + width + 2 * soffit)


def planes_are_small(area: Fraction, shape: str, sides: tuple[Fraction, Fraction]) -> bool:
    """Whether the largest plane is. A hip roof's is its half, less one of the two end triangles."""
    hip = Fraction(1, 2) - min(sides) / (4 * max(sides))
    return area * {"monopitch": Fraction(1), "hip": hip}.get(shape, Fraction(1, 2)) < SMALL_PLANE


def is_low_pitch(pitch: Fraction) -> bool:
    return pitch < LOW_PITCH


def space_brace_members(length: Fraction) -> int:
    """Pieces of 90 × 45 in each roof space brace (Table 10.17)."""
    return 1 if length < SINGLE_SPACE_BRACE else 2
