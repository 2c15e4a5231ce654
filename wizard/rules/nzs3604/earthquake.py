"""The factor that turns a table's earthquake demand into a site's."""

from fractions import Fraction
from functools import cache

from wizard.design.cited import Cited, TableValue
from wizard.rules.tables import table

WORST_ZONE = 4
SOFTEST_SOIL = "E"


@cache
def site_factor(zone: int, soil: str) -> Cited[Fraction]:
    factors = table("nz/site-factors")
    row = next(row for row in factors.rows if soil in row["soils"])
    factor: Fraction = row[f"zone_{zone}"]
    where, shown = f"zone {zone}, soil class {soil}", f"{float(factor):.1f}"
    used = TableValue(factors.source, where, shown, row["grade"])
    return Cited(factor, factors.source, f"{where}: {shown}", (used,))
