"""How far joists and beams may span, and how tall a post may be."""

from functools import lru_cache

from wizard.rules.irc.grid import Reading, grid
from wizard.rules.irc.lumber import PLY, section
from wizard.units import Number

LOADS = (40, 50, 60, 70)  # psf: the live load, then ground snow loads, which are not added to it
DEAD_LOAD = 10
LONGEST_JOIST_SPAN = 216
TALLEST_POST = 168
LARGEST_AREA = 160  # sq ft on one post
# The percentage of the joist span that a beam is sized for, where the overhang is up to 1/n of that span.
_SPAN_FACTORS = ((12, 72), (10, 80), (8, 84), (6, 90))


def design_load(snow: Number) -> int | None:
    """The table load that covers a ground snow load, or None past the tables."""
    return next((load for load in LOADS if snow <= load), None)


def joist_span(load: int, group: str, size: str, spacing: int) -> Reading:
    return grid("irc-joist-spans").read(f"{load} {group} {size}", spacing)


def joist_overhang(load: int, group: str, size: str, back_span: float) -> Reading:
    found = grid("irc-joist-overhangs").between(f"{load} {group} {size}", back_span, 12)
    return found._replace(value=min(found.value, back_span / 4))


def span_factor(span: float, overhang: float) -> int:
    """In percent, for a beam with joists on one side."""
    if not overhang:
        return 66
    return next((percent for part, percent in _SPAN_FACTORS if overhang * part <= span), 100)


@lru_cache(maxsize=4096)
def beam_span(load: int, group: str, size: str, joist_span: float, percent: int) -> Reading:
    """The table has only plies of 2x, so a solid beam counts as the whole plies that fit inside it."""
    beam = section(size)
    row = f"{load} {group} {int(beam.thickness // PLY)}-2x{size.rpartition('x')[2]}"
    return grid("irc-beam-spans").between(row, joist_span * percent, 1200)


@lru_cache(maxsize=4096)
def post_height(load: int, group: str, size: str, area: float) -> Reading:
    """`area` is the post's tributary area in square feet."""
    return grid("irc-post-heights").read(f"{load} {group} {size}", area)


def board_span(thick_boards: bool, diagonal: bool) -> int:
    """The greatest joist spacing under 2 in or 1 1/4 in decking."""
    return 24 if thick_boards else 12 if diagonal else 16
