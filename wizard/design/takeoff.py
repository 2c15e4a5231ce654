"""From the members of a frame to an order: joins, cuts packed into stock lengths, decking and concrete.

Lengths are in the guide's own unit, millimetres or inches. No timber size or allowance lives here.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple, TypeVar

from wizard.design.documents import Material, Piece
from wizard.units import Number, decimal, plural, up

Length = TypeVar("Length", bound=Number)

_HAIR = 1e-6  # float noise must not buy another length or bag


class Stock(NamedTuple):
    """What a merchant sells, and how the trade writes it."""

    lengths: Sequence[float]  # (2400, 3000, ...) or (96, 120, ...)
    kerf: float  # lost to the saw between two cuts: 5 or 0.125
    show_length: Callable[[float], str]  # a stock length: "4.8 m" or "16 ft"
    show_cut: Callable[[float], str]  # a piece: "3955 mm" or 11'-5"


class Stick(NamedTuple):
    """One length to buy, and the pieces cut from it."""

    length: float
    pieces: tuple[Piece, ...]
    special: bool = False  # longer than any stock, so `length` is the piece's own


def split_over_supports(
    start: Length,
    end: Length,
    supports: Iterable[Length],
    longest: Number,
    *,
    two_spans: bool = False,
    avoid: Collection[Length] = (),
) -> list[tuple[Length, Length]]:
    """The (from, to) of each piece of a member that runs from `start` to `end`, joined only over supports.

    Gives the fewest pieces no longer than `longest`, as even as can be. Every piece rests on two supports,
    or on three with `two_spans`. Where that cannot be done within `longest`, a piece is left too long and
    `pack` makes it a special order. Pass one ply's joins as `avoid` to stagger the next ply's where possible.
    """
    points = sorted({at for at in supports if float(start) <= float(at) <= float(end)}, key=float)
    spans = 2 if two_spans else 1
    if len(points) <= spans:
        return [(start, end)]
    points[0], points[-1] = start, end  # an overhang stays with its back span
    # For each support, the best way to reach it: (excess length, joins to avoid, pieces, unevenness).
    best: dict[int, tuple[tuple[float, int, int, float], list[int]]] = {0: ((0, 0, 0, 0), [0])}
    for last in range(spans, len(points)):
        ways = []
        for first, ((excess, clashes, count, uneven), path) in best.items():
            if last - first >= spans:
                length = float(points[last]) - float(points[first])
                excess = round(excess + max(0.0, length - float(longest)), 6)
                cost = (excess, clashes + (points[last] in avoid), count + 1, uneven + length**2)
                ways.append((cost, [*path, last]))
        best[last] = min(ways)
    path = best[len(points) - 1][1]
    return [(points[path[at - 1]], points[path[at]]) for at in range(1, len(path))]


def pack(pieces: Iterable[Piece], stock: Stock) -> list[Stick]:
    """Cuts every piece from a stock length with little waste. Sizes and treatments never share a stick."""
    kinds: dict[tuple[str, str], list[Piece]] = defaultdict(list)
    for piece in pieces:
        kinds[piece.size, piece.treatment].append(piece)
    return [stick for alike in kinds.values() for stick in _pack_alike(alike, stock)]


def _pack_alike(pieces: list[Piece], stock: Stock) -> list[Stick]:
    """The best of several ways: the least timber, then the fewest different lengths to order.

    Taking the tightest fit each time can leave a whole length for one last offcut, so each stock length
    is also tried as the only one.
    """
    longest = max(piece.length for piece in pieces)
    choices = [stock.lengths, *([at] for at in stock.lengths if at + _HAIR >= longest)]
    return min(
        (_cut_from(lengths, pieces, stock) for lengths in choices),
        key=lambda sticks: (round(sum(s.length for s in sticks), 3), len({s.length for s in sticks})),
    )


def _cut_from(lengths: Sequence[float], pieces: list[Piece], stock: Stock) -> list[Stick]:
    waiting: dict[float, list[Piece]] = defaultdict(list)
    for piece in sorted(pieces, key=lambda piece: -piece.length):
        waiting[piece.length].append(piece)
    sticks = []
    while waiting:
        first = next(iter(waiting))
        fills = [(at, _fill(waiting, at, stock.kerf)) for at in lengths if at + _HAIR >= first]
        _, cuts = max(
            fills, key=lambda fill: (round(sum(fill[1]) / fill[0], 6), -fill[0]), default=(first, [first])
        )
        used = sum(cuts) + stock.kerf * (len(cuts) - 1)
        length = min((at for at in stock.lengths if at + 2 * _HAIR >= used), default=first)
        sticks.append(Stick(length, tuple(waiting[cut].pop(0) for cut in cuts), special=not fills))
        waiting = {cut: left for cut, left in waiting.items() if left}
    return sticks


def _fill(waiting: dict[float, list[Piece]], length: float, kerf: float) -> list[float]:
    """The cuts that one length yields, longest first."""
    room, cuts = length + kerf + _HAIR, []  # the last piece needs no kerf after it
    for cut, pieces in waiting.items():
        count = min(len(pieces), int(room // (cut + kerf))) if cut + kerf > 0 else len(pieces)
        cuts += [cut] * count
        room -= count * (cut + kerf)
    return cuts


def timber_order(pieces: Iterable[Piece], stock: Stock, group: str = "Timber") -> list[Material]:
    """One line for each size, treatment and stock length, with its cuts in the note.

    Call it once for each kind of stock, where piles or posts come in other lengths than framing.
    """
    lines: dict[tuple[str, str, float, bool], list[Stick]] = defaultdict(list)
    for stick in pack(pieces, stock):
        lines[stick.pieces[0].size, stick.pieces[0].treatment, stick.length, stick.special].append(stick)
    order = []
    for (size, treatment, length, special), sticks in lines.items():
        patterns = Counter(_cuts(stick, stock) for stick in sticks)
        note = "; ".join(f"{count} cut to {cuts}" for cuts, count in patterns.items())
        item = (
            f"{size} {treatment}".strip() + f", {(stock.show_cut if special else stock.show_length)(length)}"
        )
        if special:
            item += " (special order)"
            note = f"Longer than the usual {stock.show_length(max(stock.lengths))}, so order ahead. {note}"
        order.append(Material(group, item, len(sticks), _unit(len(sticks), "length"), note))
    return order


def _cuts(stick: Stick, stock: Stock) -> str:
    counts = Counter(f"{stock.show_cut(piece.length)} ({piece.use})" for piece in stick.pieces)
    return " + ".join(cut if count == 1 else f"{count} × {cut}" for cut, count in counts.items())


def board_rows(depth: Number, board: Number, gap: Number) -> int:
    """How many rows of boards, each `board` wide with `gap` between them, cover `depth`."""
    return max(1, math.ceil((float(depth) + float(gap)) / (float(board) + float(gap)) - _HAIR))


def decking_order(
    item: str,
    areas: Iterable[tuple[Number, Number]],
    *,
    board: Number,
    gap: Number,
    waste_percent: Number,
    unit: str,
    unit_length: Number,
) -> Material:
    """Decking by running length. Each of `areas` is a rectangle's (length along the boards, depth across).

    It is sold by `unit`, which is `unit_length` of the guide's units: "m" and 1000, or "ft" and 12.
    """
    runs = [(board_rows(depth, board, gap), float(length) / float(unit_length)) for length, depth in areas]
    net = sum(rows * length for rows, length in runs)
    laid = " + ".join(f"{plural(rows, 'row')} of {decimal(length, 2)} {unit}" for rows, length in runs)
    note = f"{laid} = {decimal(net, 1)} {unit}, plus {decimal(waste_percent)}% waste"
    return Material("Decking", item, math.ceil(_with_waste(net, waste_percent)), unit, note)


def concrete_order(
    item: str, volume: Number, *, unit: str, waste_percent: Number, bag: str, bag_yield: Number
) -> list[Material]:
    """The concrete by volume, and the same again in bags.

    `volume` and `bag_yield` are both in `unit` ("m³" or "cu ft"); `bag` is its name, such as "20 kg".
    """
    total = _with_waste(volume, waste_percent)
    bags = math.ceil(total / float(bag_yield))
    in_holes = f"{up(float(volume) - _HAIR, 2)} {unit} in the holes, plus {decimal(waste_percent)}% waste"
    in_bags = f"In place of the volume above, at {decimal(bag_yield, 4)} {unit} a bag"
    return [
        Material("Concrete", item, math.ceil(total * 100) / 100, unit, in_holes),
        Material("Concrete", f"or as {bag} bags", bags, _unit(bags, "bag"), in_bags),
    ]


def _unit(count: int, one: str) -> str:
    return one if count == 1 else f"{one}s"


def _with_waste(amount: Number, percent: Number) -> float:
    return max(0.0, float(amount) * (1 + float(percent) / 100) - _HAIR)
