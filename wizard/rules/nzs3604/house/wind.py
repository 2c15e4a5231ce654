"""Sheet A, boxes 2 and 4: the wind's demand for each metre of wall or roof that it meets."""

import math
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, NamedTuple

from wizard.rules.nzs3604.house.lookup import Cell
from wizard.rules.tables import table

HIGHEST_APEX = 10
STEEP_PITCH = 25  # above this, the wind meets the roof's dimensions
_TABLES = {
    "subfloor": "nz/wind-subfloor",
    "single": "nz/wind-top-storey",
    "upper": "nz/wind-top-storey",
    "lower": "nz/wind-lower-storey",
}


class WindRows(NamedTuple):
    """The cells either side of the roof height. The larger of each pair is used."""

    across: tuple[Cell, ...]
    along: tuple[Cell, ...]
    one_missing: bool


def wind_source(level: str) -> str:
    return table(_TABLES[level]).source


@cache
def zone_factor(zone: str) -> Fraction:
    return next(Fraction(row["factor"]) for row in table("nz/wind-zones").rows if row["zone"] == zone)


@lru_cache(maxsize=256)
def wind_rows(level: str, apex_height: Fraction, roof_height: Fraction, hip: bool) -> WindRows | None:
    """None where the house is outside the table."""
    data = table(_TABLES[level])
    apex = max(math.ceil(apex_height), min(row["apex_m"] for row in data.rows))
    roofs = {math.floor(roof_height), math.ceil(roof_height)}
    rows = [row for row in data.rows if row["apex_m"] == apex and row["roof_m"] in roofs]
    if not rows:
        return None

    reasons = [f"the apex height rounds up to {apex} m"] * (apex != apex_height)
    if len(rows) > 1:
        reasons.append(
            f"the roof lies between the {min(roofs)} and {max(roofs)} m rows, so the larger value is used"
        )
    elif len(roofs) > 1:
        reasons.append(f"the {rows[0]['roof_m']} m row is the only one next to the roof's height")
    why = "; ".join(reasons).capitalize()

    def cell(row: dict[str, Any], column: str, grade: str) -> Cell:
        where = f"apex {apex} m, roof {row['roof_m']} m, {column}"
        return Cell(data.source, where, row[column], "BU/m", row[grade], why)

    across = tuple(cell(row, "across", "grade") for row in rows)
    along = across if hip else tuple(cell(row, "along", "along_grade") for row in rows)
    return WindRows(across, along, len(rows) < len(roofs))


def exposed_size(size: Fraction, soffit: Fraction, pitch: Fraction) -> Fraction:
    """A length or width as box 4 takes it (5.2.6)."""
    return size + 2 * soffit if pitch > STEEP_PITCH else size
