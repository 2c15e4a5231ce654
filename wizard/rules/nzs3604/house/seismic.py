"""Sheet A, box 3: the earthquake's demand for each square metre of floor."""

from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from wizard.rules.nzs3604.house.lookup import Cell
from wizard.rules.tables import table
from wizard.units import listed

STEEPEST_PITCH = 60
MOST_STOREYS = 2
ROOF_STOREY_EXTRA = 4  # BU/m², added to the table's value (5.3.4.3)
_WEIGHTS = {"light": 0, "medium": 1, "heavy": 2}
_BANDS = {25: "0–25°", 45: "26–45°", 60: "46–60°"}
_COLUMNS = {"subfloor": "subfloor", "single": "walls", "upper": "upper walls", "lower": "lower walls"}


class Claddings(NamedTuple):
    """Each is `light`, `medium` or `heavy`; empty where the house has no such cladding."""

    roof_cladding: str
    wall_cladding: str
    lower_cladding: str = ""
    subfloor_cladding: str = ""


def pitch_band(pitch: Fraction) -> int | None:
    """The top of the pitch's band. A pitch on an edge falls in the lower band."""
    return next((top for top in _BANDS if pitch <= top), None)


@lru_cache(maxsize=256)
def earthquake_cell(
    level: str, storeys: int, floor: str, claddings: Claddings, pitch: Fraction
) -> Cell | None:
    """Claddings with no row of their own take the next heavier row. None if outside the tables."""
    band = pitch_band(pitch)
    if band is None or storeys > MOST_STOREYS:
        return None
    name = "slab" if floor == "slab" else "one-storey" if storeys == 1 else "two-storeys"
    data = table(f"nz/earthquake-{name}")
    wanted = {column: _WEIGHTS[weight] for column, weight in claddings._asdict().items() if weight}

    def excess(row: dict[str, Any]) -> list[int]:
        return [_WEIGHTS[row[column]] - weight for column, weight in wanted.items()]

    rows = [row for row in data.rows if row["pitch"] == band and row[level] and min(excess(row)) >= 0]
    row = min(rows, key=lambda row: (sum(excess(row)), -row[level]))
    words = [f"{row[column]} {column.removesuffix('_cladding')}" for column in wanted]
    where = f"{', '.join(words)} cladding, {_BANDS[band]}, {_COLUMNS[level]}"
    lighter = [
        f"{getattr(claddings, column)} {column.removesuffix('_cladding')}"
        for column, over in zip(wanted, excess(row), strict=True)
        if over
    ]
    why = (
        f"With these claddings the table has no separate row for {listed(lighter)} cladding"
        if lighter
        else ""
    )
    why += ", so the lightest row that covers it is used" * bool(lighter)
    return Cell(data.source, where, row[level], "BU/m²", row.get(f"{level}_grade", row["grade"]), why)
