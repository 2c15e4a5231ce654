"""Which pairs of Sheets A and B a house needs: one for each level of each block."""

from collections.abc import Sequence
from typing import NamedTuple

LEVEL_NAMES = {"subfloor": "subfloor", "single": "walls", "lower": "lower walls", "upper": "upper walls"}
MAIN, TWO_STOREY, ONE_STOREY, BASEMENT = (
    "House",
    "Two-storey section",
    "Single-storey section",
    "Basement block",
)


class Block(NamedTuple):
    """A stretch of the house that is worked out as a building of its own."""

    name: str
    storeys: int
    floor: str


def levels(storeys: int, floor: str) -> tuple[str, ...]:
    """From the ground up. A slab has no subfloor to brace."""
    walls = ("single",) if storeys == 1 else ("lower", "upper")
    return walls if floor == "slab" else ("subfloor", *walls)


def wing_name(number: int) -> str:
    return f"Wing {number}"


def blocks(
    storeys: int | str, floor: str, wings: Sequence[tuple[int, str]], basement_floor: str | None
) -> list[Block]:
    """`storeys` is `mixed` where only some of the house has two.

    A wing over 6 m is a building of its own (5.1.5). So is the stretch of a single storey that has a
    part-storey basement under it, which makes two storeys (5.3.4.4).
    """
    if isinstance(storeys, int):
        found = [Block(MAIN, storeys, floor)]
    else:
        found = [Block(TWO_STOREY, 2, floor), Block(ONE_STOREY, 1, floor)]
    found += [Block(wing_name(number), *wing) for number, wing in enumerate(wings, 1)]
    return found + ([Block(BASEMENT, 2, basement_floor)] if basement_floor else [])


def has_common_wall(block: str) -> bool:
    return block == BASEMENT or block.startswith("Wing ")


def side_by_side(first: tuple[str, str], second: tuple[str, str]) -> bool:
    """Whether two parts, each a block and a level, could share a wall."""

    def floors(block: str, level: str) -> set[int]:
        floor = {"subfloor": 0, "upper": 2}.get(level, 1)
        # A basement's storeys stand one lower than the house's, or half way on a split level.
        return {floor, floor - 1} if block == BASEMENT else {floor}

    return not floors(*first).isdisjoint(floors(*second))
