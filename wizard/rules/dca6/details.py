"""Treatments, hangers, bracing and stringers."""

import math
from fractions import Fraction
from typing import Any, NamedTuple

from wizard.design.cited import Cited
from wizard.rules.irc.lumber import PLY
from wizard.rules.irc.spans import DEAD_LOAD
from wizard.rules.tables import table
from wizard.units import decimal, up

UNBRACED_HEIGHT = 24
TALLEST_FLIGHT = 144
STRINGER_SPANS = {"cut": 72, "solid": 159}  # measured level
STRINGER_SPACING = 18
SOLID_PAIR_WIDTH = 36  # the widest stair that two solid stringers carry alone
LEAST_JOISTS = 4  # under each deck board


class Stringers(NamedTuple):
    solid: int
    cut: int
    longest_span: int
    supports: int  # rows of posts part way down

    @property
    def total(self) -> int:
        return self.solid + self.cut

    @property
    def kind(self) -> str:
        return "mixed" if self.solid and self.cut else "cut" if self.cut else "solid"


def detail(name: str) -> dict[str, Any]:
    found: dict[str, Any] = table("us/dca6-details").extra[name]
    return found


def detail_group(group: str, as_in_2009: bool) -> str:
    """Tables 6, C7a and C7b rest on Southern Pine's old strength, so today it takes their fir rows."""
    return "fir" if group == "southern-pine" and not as_in_2009 else group


def treatments(species: str) -> dict[str, Fraction]:
    """Each preservative that suits the species for ground contact, with its retention."""
    return dict(detail("treatments").get(species, {}))


def hanger_capacity(load: int, joist: str, spacing: int, span: float) -> Cited[int]:
    """The table's pounds, or the joist's real reaction where that is more."""
    reaction = (load + DEAD_LOAD) * spacing * span / 288
    listed = detail("joist_hangers").get(joist, 0)
    working = (
        f"{load + DEAD_LOAD} psf × {decimal(spacing / 12, 2)} ft × {decimal(span / 24, 2)} ft"
        f" = {up(reaction)} lb" + (f"; the table's least is {listed} lb" if listed else "")
    )
    return Cited(max(listed, math.ceil(reaction)), "DCA 6, Table 3A", working)


def stringers(kind: str, width: float, run: float) -> Stringers:
    """Cut stringers at up to 18 in, or a solid pair with cut ones between them on a wide stair."""
    count = max(3, math.ceil((width - PLY) / STRINGER_SPACING) + 1)
    if kind == "cut":
        solid, cut = 0, count
    else:
        solid, cut = 2, 0 if width <= SOLID_PAIR_WIDTH else count - 2
    longest = STRINGER_SPANS["cut" if cut else "solid"]
    return Stringers(solid, cut, longest, post_rows(run, longest))


def post_rows(run: float, longest_span: int) -> int:
    return max(0, math.ceil(run / longest_span) - 1)


def tread_size(group: str, on_cut_stringers: bool) -> str:
    return "2x4 or 5/4" if on_cut_stringers else str(detail("solid_stringer_treads")[group])
