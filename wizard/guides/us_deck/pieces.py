"""The cut list: every piece of lumber, at its length."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from wizard.design.documents import Piece
from wizard.design.takeoff import split_over_supports
from wizard.guides.us_deck.bracing import BRACE_SIZE
from wizard.guides.us_deck.design import SHORTEST_POST, Design, Stair
from wizard.guides.us_deck.members import guard_posts, guard_runs, members
from wizard.rules.irc.lumber import PLY, ceil_to, section
from wizard.rules.irc.stairs import GUARD_HEIGHT, GUARD_POST_SPACING, TREAD

LONGEST_STOCK = 240
POST_TRIM = 6  # cut off on site, once the level is marked
BRACE_ENDS = 6  # past the two bolts
STRINGER_ENDS = 12
_STAIR_POST = 48  # at the foot of a guarded flight
_STAIR_STUB = 12  # and of an unguarded one


class Treatments(NamedTuple):
    frame: str
    ground: str
    ledger: str


def cut_list(design: Design, treated: Treatments) -> list[Piece]:
    pieces = [*_frame(design, treated), *_guards(design, treated)]
    if design.stair:
        pieces += _stair(design.stair, treated)
    for number, landing in enumerate(design.landings, 1):
        pieces += _guards(landing, treated)
        for piece in _frame(landing, treated):
            label = piece.label if piece.use in ("post", "knee brace", "blocking") else f"landing {number}"
            pieces.append(piece._replace(use=f"landing {piece.use}", label=label))
    return [piece._replace(length=ceil_to(round(piece.length, 6))) for piece in pieces if piece.length > 0]


def _frame(design: Design, treated: Treatments) -> Iterator[Piece]:
    for member in members(design):
        treatment = treated.ledger if member.use == "ledger" else treated.frame
        joins: list[float] = []
        for _ in range(member.plies):
            cuts = split_over_supports(member.start, member.end, member.supports, LONGEST_STOCK, avoid=joins)
            joins = [end for _, end in cuts[:-1]]
            yield from (Piece(member.use, member.board, treatment, b - a, member.label) for a, b in cuts)
    for post in design.posts:
        if post.height >= SHORTEST_POST:
            yield Piece("post", post.size, treated.ground, post.height + POST_TRIM, post.id)
    for brace in design.braces:
        long = math.ceil(brace.reach * math.sqrt(2)) + BRACE_ENDS
        yield Piece("knee brace", BRACE_SIZE, treated.frame, long, brace.post.id)
        if brace.out:
            yield Piece(
                "blocking", design.frame.joist, treated.frame, design.brief.spacing - PLY, brace.post.id
            )


def _rails(length: float, treatment: str) -> Iterator[Piece]:
    """A top rail, a bottom rail and a cap between each two posts."""
    bays = math.ceil(length / GUARD_POST_SPACING)
    for use, size in (("guard rail", "2x4"), ("guard rail", "2x4"), ("guard cap", "2x6")) * bays:
        yield Piece(use, size, treatment, length / bays)


def _guards(design: Design, treated: Treatments) -> Iterator[Piece]:
    tall = GUARD_HEIGHT + design.brief.decking + section(design.frame.joist).depth
    yield from (Piece("guard post", "4x4", treated.frame, tall) for _ in guard_posts(design))
    for start, end in guard_runs(design):
        yield from _rails(math.dist(start, end), treated.frame)


def slopes(stair: Stair) -> list[float]:
    """Each flight's length along its nosings."""
    return [math.hypot(run, run / TREAD * stair.steps.riser) for run in stair.runs]


def _stair(stair: Stair, treated: Treatments) -> Iterator[Piece]:
    stringers = stair.stringers
    railed = stair.guarded or stair.steps.handrail_required
    yield from [Piece("stair post", "4x4", treated.ground, _STAIR_POST if railed else _STAIR_STUB)] * 2
    yield from [Piece("bearing block", "2x4", treated.ground, _STAIR_STUB)] * 2
    for _, tall in stair.stringer_posts():
        yield from [
            Piece("stringer post", "4x4", treated.ground, math.ceil(tall) + POST_TRIM)
        ] * stringers.total
    for risers, slope in zip(stair.steps.flights, slopes(stair), strict=True):
        yield from [
            Piece("stringer", "2x12", treated.ground, math.ceil(slope) + STRINGER_ENDS)
        ] * stringers.total
        # One 2x12 makes a 10 in tread and its nosing, and is wide enough for every species.
        tread = Piece("tread", "2x6" if stringers.cut else "2x12", treated.frame, stair.width)
        yield from [tread] * (risers - 1) * (2 if stringers.cut else 1)
        yield from [Piece("riser board", "1x8", treated.frame, stair.width)] * risers
        if stringers.solid:
            yield from [Piece("tread cleat", "2x4", treated.frame, TREAD)] * (risers - 1) * 2
        for _ in range(2 if stair.guarded else 0):
            between = math.ceil(slope / GUARD_POST_SPACING) - 1
            yield from [Piece("stair guard post", "4x4", treated.frame, _STAIR_POST)] * between
            yield from _rails(slope, treated.frame)
