"""Bracing units, which are always counted twice: against wind and against earthquake."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

DIRECTIONS = ("across", "along")


class BU(NamedTuple):
    wind: Fraction | int = 0
    earthquake: Fraction | int = 0

    def times(self, factor: Fraction | int) -> "BU":
        return BU(self.wind * factor, self.earthquake * factor)

    def short_of(self, needed: "BU") -> "BU":
        if self.meets(needed):
            return BU()
        return BU(max(needed.wind - self.wind, 0), max(needed.earthquake - self.earthquake, 0))

    def meets(self, needed: "BU") -> bool:
        return self.wind >= needed.wind and self.earthquake >= needed.earthquake


def total(amounts: Iterable[BU]) -> BU:
    wind: Fraction | int = 0
    earthquake: Fraction | int = 0
    for amount in amounts:
        wind, earthquake = wind + amount.wind, earthquake + amount.earthquake
    return BU(wind, earthquake)
