"""Puts bracing on real piles: enough on every line, spread evenly and toward the corners."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from wizard.rules.nzs3604.deck.brief import Brief, Sizes
from wizard.rules.nzs3604.deck.demand import LINE_LEAST_BU, least_whole_bu
from wizard.rules.nzs3604.deck.elements import Diagonal, Elements
from wizard.rules.nzs3604.deck.grid import Grid, Spot, ceil_div, even
from wizard.rules.nzs3604.deck.lines import Share, Way, even_lines, fewest_lines, ways

_SPARE_LINES = 2  # tried when the piles' tops run out before the demand is met
_CROSSING_PULL = 1500  # how far an anchor pile moves from its even place to serve two lines


class Bracing(NamedTuple):
    shares: tuple[Share, ...] = ()
    lone_kind: str = "anchor"
    lone: frozenset[Spot] = frozenset()
    diagonals: tuple[Diagonal, ...] = ()
    spare_lines: int = 0  # beyond the fewest that the deck's size needs

    @property
    def elements(self) -> int:
        return len(self.lone) + len(self.diagonals)


@dataclass
class _Line:
    way: Way
    position: int
    external: bool
    spots: list[Spot]
    slots: list[tuple[Spot, ...]]  # a pile that can stand alone, or a bay that can take a brace
    least: int = 0  # these count elements, not bracing units
    wanted: int = 0
    near_end_first: bool = False
    taken: list[tuple[Spot, ...]] = field(default_factory=list)

    def at(self, slot: tuple[Spot, ...]) -> int:
        axis = self.way.direction == "across"
        return (slot[0][axis] + slot[-1][axis]) // 2

    def open_targets(self, count: int) -> list[int]:
        """Where `count` even elements would be, less those that are served. The ends come first."""
        near, far = self.at((self.spots[0],)), self.at((self.spots[-1],))
        ends = [near, far] if self.near_end_first else [far, near]
        targets = [*ends, *even(near, far, count - 1)[1:-1]] if count > 1 else ends[:1]
        for slot in self.taken:
            at = self.at(slot)
            targets.remove(min(targets, key=lambda target: abs(target - at)))
        return targets


def _line(elements: Elements, grid: Grid, way: Way, position: int) -> _Line:
    spots = way.spots(grid, position)
    short = {spot for spot in spots if elements.can_stand_alone(spot)}
    slots: list[tuple[Spot, ...]] = [(spot,) for spot in spots if spot in short]
    slots += [
        (a, b)
        for a, b in pairwise(spots)
        if not (a in short and b in short) and (elements.diagonal(a, b) or elements.diagonal(b, a))
    ]
    return _Line(way, position, position in way.external(way.positions(grid)), spots, slots)


def _can_cope(lines: list[_Line], demand: int, rating: int) -> bool:
    """Sets each line's minimum, and says whether there is room for those and for the total."""
    for line in lines:
        least = least_whole_bu(demand, len(lines), line.way.edge * line.external)
        line.wanted = line.least = ceil_div(least, rating)
    room = sum(len(line.slots) for line in lines)
    return room * rating >= demand and all(line.least <= len(line.slots) for line in lines)


def _choose_lines(elements: Elements, grid: Grid, way: Way, spare: int) -> list[_Line] | None:
    """The fewest lines that can hold one way's bracing, and `spare` more."""
    positions, demand, rating = way.positions(grid), elements.brief.demands[way.part], elements.rating
    chosen = fewest_lines(way, positions)
    if chosen is None:
        return None
    lines = [_line(elements, grid, way, position) for position in chosen]
    if any(len(line.slots) * rating < least_whole_bu(0, 1, way.edge * line.external) for line in lines):
        return None
    unused = [position for position in positions if position not in chosen]
    while not (copes := _can_cope(lines, demand, rating)) or spare:
        spare -= copes
        if not unused:
            return None
        standing = [way.start, way.end, *(line.position for line in lines)]
        unused.sort(key=lambda position: min(abs(position - other) for other in standing))
        if len((added := _line(elements, grid, way, unused.pop())).slots) * rating >= LINE_LEAST_BU:
            lines.append(added)
    if len(lines) > len(chosen) and (spread := even_lines(way, positions, len(lines))):
        evened = [_line(elements, grid, way, position) for position in spread]
        if _can_cope(evened, demand, rating):
            return evened
    return sorted(lines, key=lambda line: line.position)


def _plan(elements: Elements, grid: Grid, way: Way, spare: int) -> list[_Line] | None:
    """One way's lines, and how many elements each is to have."""
    demand, rating = elements.brief.demands[way.part], elements.rating
    if (lines := _choose_lines(elements, grid, way, spare)) is None:
        return None
    # On a free-standing deck, single elements go round like a pinwheel, so that no side has them all.
    if not elements.brief.outline.attached:
        lines[0 if way.direction == "along" else -1].near_end_first = True
    for _ in range(ceil_div(demand, rating) - sum(line.wanted for line in lines)):
        roomy = (line for line in lines if line.wanted < len(line.slots))
        min(roomy, key=lambda line: (line.wanted, not line.external)).wanted += 1
    return lines


class _Placer:
    def __init__(self, elements: Elements, lines: list[_Line]) -> None:
        self.elements = elements
        self.counted: set[tuple[str, Spot]] = set()  # a lone pile counts once in each direction
        self.lines = {(line.way.direction, line.position) for line in lines}

    def count_lone(self, line: _Line, most: int) -> None:
        for spot in line.spots:
            if spot in self.elements.lone and len(line.taken) < most:
                self._take(line, (spot,))

    def fill(self, line: _Line, count: int) -> bool:
        self.count_lone(line, count)
        if len(line.taken) >= count:
            return True
        for target in line.open_targets(max(count, line.wanted))[: count - len(line.taken)]:
            nearest = sorted(line.slots, key=lambda slot: abs(line.at(slot) - target) - self._pull(slot))
            if not any(self._take(line, slot, target) for slot in nearest):
                return False
        return True

    def _pull(self, slot: tuple[Spot, ...]) -> int:
        if len(slot) > 1:
            return 0
        crossing = ("across", slot[0][0]) in self.lines and ("along", slot[0][1]) in self.lines
        return _CROSSING_PULL * crossing

    def _take(self, line: _Line, slot: tuple[Spot, ...], target: int = 0) -> bool:
        if len(slot) == 1:
            use = line.way.direction, slot[0]
            if use in self.counted or not self.elements.add_lone(slot[0]):
                return False
            self.counted.add(use)
        elif not self.elements.add_brace(*sorted(slot, key=lambda spot: abs(line.at((spot,)) - target))):
            return False
        line.taken.append(slot)
        return True


def _short_way(elements: Elements, plans: dict[Way, list[_Line]]) -> Way | None:
    """Places the elements. Gives a way that could not be served, if there is one."""
    lines = [line for plan in plans.values() for line in plan]
    lines.sort(key=lambda line: (line.way.direction, len(line.slots) - line.least))
    placer = _Placer(elements, lines)
    for line in lines:
        if not placer.fill(line, line.least):
            return line.way
    for line in lines:
        placer.count_lone(line, len(line.spots))
    for way, plan in plans.items():
        needed, roomy = ceil_div(elements.brief.demands[way.part], elements.rating), list(plan)
        while sum(len(line.taken) for line in plan) < needed:
            if not roomy:
                return way
            line = min(roomy, key=lambda line: len(line.taken) - line.wanted)
            if not placer.fill(line, len(line.taken) + 1):
                roomy.remove(line)
    for line in lines:
        placer.count_lone(line, len(line.spots))
    return None


def place_bracing(brief: Brief, sizes: Sizes, grid: Grid) -> Bracing | None:
    """None if these piles cannot take the bracing."""
    spare = dict.fromkeys(ways(brief.outline), 0)
    while True:
        elements, plans = Elements(brief, sizes), {}
        for way, count in spare.items():
            if (plan := _plan(elements, grid, way, count)) is None:
                return None
            plans[way] = plan
        short = _short_way(elements, plans)
        if short is None:
            break
        if sum(spare.values()) == _SPARE_LINES:
            return None
        spare[short] += 1
    shares = tuple(
        Share(way, line.position, line.external, len(line.taken) * elements.rating)
        for way, plan in plans.items()
        for line in plan
    )
    extra = len(shares) - sum(way.fewest_lines for way in plans)
    return Bracing(
        shares, elements.lone_kind, frozenset(elements.lone), tuple(elements.diagonals.values()), extra
    )
