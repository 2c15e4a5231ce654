"""Sheet A, box 5: a part's demand, from the values of boxes 2, 3 and 4."""

from fractions import Fraction
from typing import NamedTuple

from wizard.design.cited import Cited
from wizard.rules.nzs3604.house.lookup import Cell
from wizard.rules.nzs3604.house.seismic import ROOF_STOREY_EXTRA
from wizard.units import decimal, up


class Load(NamedTuple):
    """One line of box 5: (the table's value + extra) × factor × size + chimney."""

    cells: tuple[Cell, ...]  # the largest is used
    factor: Fraction
    size: Fraction
    extra: int = 0
    chimney: Fraction = Fraction(0)

    @property
    def cell(self) -> Cell:
        return max(self.cells, key=lambda cell: cell.value)

    @property
    def rate(self) -> Fraction:
        """W or E."""
        return (self.cell.value + self.extra) * self.factor

    @property
    def total(self) -> Fraction:
        return self.rate * self.size + self.chimney

    @property
    def rate_sum(self) -> str:
        value = decimal(self.cell.value)
        return f"{f'({value} + {self.extra})' if self.extra else value} × {decimal(self.factor)}"

    @property
    def size_sum(self) -> str:
        """What follows the rate in the sum."""
        chimney = f" + {decimal(self.chimney)} for the chimney" if self.chimney else ""
        return f"× {decimal(self.size)} {self.cell.unit.removeprefix('BU/')}{chimney}"

    @property
    def cited(self) -> Cited[Fraction]:
        working = f"{self.rate_sum} {self.size_sum} = {up(self.total, 1)} BU"
        return Cited(self.total, self.cell.table, working, tuple(cell.used for cell in self.cells))


def earthquake_load(
    cell: Cell, factor: Fraction, area: Fraction, roof_storey: bool, chimney: Fraction
) -> Load:
    return Load((cell,), factor, area, ROOF_STOREY_EXTRA if roof_storey else 0, chimney)
