"""The fasteners, connectors and ready-made parts of the order."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from wizard.design.documents import Material, Piece
from wizard.guides.us_deck.design import SHORTEST_POST, Design, Ledger
from wizard.guides.us_deck.members import Member, guard_runs, joist_lines, members
from wizard.guides.us_deck.pieces import slopes
from wizard.rules.dca6.details import hanger_capacity
from wizard.rules.dca6.openings import trimmer_hanger
from wizard.rules.irc.lumber import section

BALUSTER_SPACING = 5  # a 2x2 and a 3 1/2 in gap
_END_DISTANCE = 2
_PLY_NAIL_SPACING = _TIE_SPACING = 16
_LEDGER_FASTENERS = {"lag": "1/2 in lag screw with washer", "anchor": "1/2 in wall anchor with washer"}
_BOLT = "1/2 in through-bolt with nut and 2 washers"

Line = tuple[str, float, str]  # the item, how many, and a note


def hardware(design: Design, pieces: Sequence[Piece], board_rows: Callable[[Design], int]) -> list[Material]:
    runs, uses = members(design), Counter(piece.use for piece in pieces)
    lines = [*_frame(design, runs), *_joists(design), *_guards_and_stairs(design, uses)]
    if design.ledger:
        lines = [*_ledger(design, design.ledger, pieces), *lines]
    for landing in design.landings:
        own = [*_frame(landing, members(landing)), *_joists(landing)]
        lines += [(item, count, "Stair landing") for item, count, _ in own]
    crossings = sum(len(joist_lines(deck)) * board_rows(deck) for deck in (design, *design.landings))
    lines.append(
        ("#8 deck screw", 2 * crossings + 2 * uses["tread"] * _stringers(design), "2 at each crossing")
    )
    order = _merged(lines)
    if design.tied or (design.ledger and design.house.fastener != "anchor"):
        order.append(
            Material("Hardware", "Flashing with drip edge", math.ceil(design.brief.width / 12), "ft")
        )
    if design.stair and design.stair.steps.handrail_required:
        feet = sum(math.ceil(slope / 12) + 1 for slope in slopes(design.stair))
        order.append(
            Material("Hardware", "Graspable handrail with brackets", feet, "ft", "One side, with returns")
        )
    return order


def _merged(lines: list[Line]) -> list[Material]:
    """One line for each item, however many places it is used in."""
    uses: dict[str, list[tuple[float, str]]] = {}
    for item, count, note in lines:
        if count:
            uses.setdefault(item, []).append((count, note))
    order = []
    for item, each in uses.items():
        notes = [f"{note} ({count})" if len(each) > 1 else note for count, note in each if note]
        order.append(Material("Hardware", item, sum(count for count, _ in each), "each", "; ".join(notes)))
    return order


def _stringers(design: Design) -> int:
    return design.stair.stringers.total if design.stair else 0


def _ledger(design: Design, ledger: Ledger, pieces: Sequence[Piece]) -> Iterator[Line]:
    apart = ledger.spacing.value if ledger.spacing else 12
    lengths = [piece.length - 2 * _END_DISTANCE for piece in pieces if piece.use == "ledger"]
    count = sum(math.ceil(length / apart) + 1 for length in lengths)
    note = f"Ledger, at {apart} in" if ledger.spacing else "Ledger: one a foot allowed; confirm the spacing"
    yield _LEDGER_FASTENERS.get(design.house.fastener, _BOLT), count, note
    yield "Stack of 1/2 in washers, 1/2 in thick", count * design.house.spacers, "Behind the ledger"
    yield "Hold-down, 1,500 lb, with its rod", 2, "Deck to house"


def _frame(design: Design, runs: list[Member]) -> Iterator[Line]:
    frame = design.frame
    standing = [post for post in design.posts if post.height >= SHORTEST_POST]
    for size, count in Counter(post.size for post in standing).items():
        yield f"Post base for {size}, with anchor", count, ""
    caps = Counter((p.size, f"2-{frame.joist}" if p.under == "header" else frame.beam) for p in standing)
    for (size, beam), count in caps.items():
        yield f"Post cap, {size} to {beam}", count, ""
    yield "Beam base, with anchor", len(design.posts) - len(standing), "Where the beam sits on the concrete"
    nails = sum(
        2 * (run.plies - 1) * (math.ceil((run.end - run.start) / _PLY_NAIL_SPACING) + 1) for run in runs
    )
    yield "10d threaded nail", nails, "Joining plies, 2 every 16 in"
    yield _BOLT, 2 * len(design.braces), "Knee braces, one at each end"
    ties = math.ceil(design.brief.width / _TIE_SPACING) + 1
    yield "1/2 in lag screw, bolt or anchor, with washer", ties * design.tied, "Tie to the house, at 16 in"


def _joists(design: Design) -> Iterator[Line]:
    brief, frame = design.brief, design.frame
    uses = Counter(use for _, use in joist_lines(design))
    hung_ends = 2 * len(frame.layout.spans) if frame.flush else int(brief.ledger)
    span = max(frame.layout.spans) if frame.flush else frame.layout.spans[0]
    pounds = hanger_capacity(brief.load, frame.joist, brief.spacing, span).value
    singles = uses["joist"] + uses["short joist"]
    yield f"Joist hanger, {frame.joist}, {pounds} lb", singles * hung_ends, "With its maker's nails"
    if design.opening:
        rated = "" if frame.joist == "2x6" else f", {trimmer_hanger(frame.joist, span).value} lb"
        yield f"Trimmer hanger, {design.opening.plies}-{frame.joist}{rated}", 2 * hung_ends, "With its bolts"
        yield f"Header hanger, 2-{frame.joist}", 2, "With its maker's nails"
    if not frame.flush:
        yield "Hurricane clip, 100 lb", uses.total() * len(frame.rows), "Each joist at each beam"
        rims = 1 if brief.ledger else 2
        each = math.ceil(section(frame.joist).depth / 3)
        yield "Rim joist screw", uses.total() * rims * each, f"{each} allowed at each joist end"


def _guards_and_stairs(design: Design, uses: Counter[str]) -> Iterator[Line]:
    stair = design.stair
    posts = uses["guard post"] + uses["stair guard post"]
    yield "Hold-down, 1,800 lb", 2 * uses["guard post"], "2 allowed at each guard post"
    yield _BOLT, 2 * (posts + uses["stair post"] + uses["stringer post"]), "Guard and stair posts, 2 each"
    level = [math.dist(*run) for deck in (design, *design.landings) for run in guard_runs(deck)] + (
        stair.runs * 2 if stair and stair.guarded else []
    )
    yield "Baluster, 2x2 by 36 in", sum(math.ceil(run / BALUSTER_SPACING) for run in level), "At 5 in centers"
    yield (
        "Sloped stringer hanger",
        uses["stringer"] + _stringers(design) * len(design.landings),
        "At the top of each flight, and the foot of one on a landing" if design.landings else "",
    )
    yield "Post base for 4x4, with anchor", uses["stair post"] + uses["stringer post"], "Stairs"
