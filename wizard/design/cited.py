"""Results that carry their reasons."""

from dataclasses import dataclass
from typing import Generic, Literal, NamedTuple, TypeVar

Grade = Literal["confirmed", "single", "doubtful"]
T = TypeVar("T", covariant=True)


class TableValue(NamedTuple):
    """One value that a design rests on, and how far it can be trusted."""

    table: str  # "NZS 3604, Table 6.1"
    row: str  # "bearer span 1.65 m, joist span 3.5 m"
    value: str  # "400 mm square"
    grade: Grade


@dataclass(frozen=True)
class Cited(Generic[T]):
    """A rule's result, its clause, its sum with the numbers filled in, and the table values used."""

    value: T
    source: str
    sum: str = ""
    values: tuple[TableValue, ...] = ()
