"""The spacing and placement of a ledger's fasteners."""

from wizard.design.cited import Cited
from wizard.rules.irc.grid import grid

FASTENERS = ("lag", "bolt", "washers")  # the last is bolts through stacked washers or thick sheathing
THIN_SHEATHING = 0.5
THICKEST_SHEATHING = 1
THINNEST_RIM = 1
_BOTTOM_ROW = {"2x8": 5.5, "2x10": 6.5, "2x12": 7.5}


def fastener_spacing(load: int, fastener: str, joist_span: float) -> Cited[int] | None:
    """In a lumber band joist. None past the table."""
    spacings = grid("irc-ledger-spacing")
    column = spacings.column(joist_span / 12)
    if column is None:
        return None
    spacing = int(spacings.cell(str(load), column).split("/")[FASTENERS.index(fastener)])
    entry = spacings.entry(str(load), column, f"{spacing} in")
    return Cited(spacing, spacings.source, f"{entry.row}: {spacing} in", (entry,))


def fastener_rows(ledger: str) -> tuple[float, float]:
    """How far each row lies below the ledger's top: 2 in or more, and no more than 5 in apart."""
    bottom = _BOTTOM_ROW[ledger]
    return max(2, bottom - 5), bottom
