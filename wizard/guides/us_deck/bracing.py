"""What stops the deck from swaying: knee braces, or the house and diagonal boards."""

from collections.abc import Iterator

from wizard.guides.us_deck.design import Brace, Design, Post
from wizard.guides.us_deck.house import HOUSE_KEYS, ask_wall_for_tie, bar_to_tie
from wizard.guides.us_deck.posts import names
from wizard.guides.us_deck.wording import length
from wizard.interview.interview import Interview
from wizard.rules.dca6.details import UNBRACED_HEIGHT
from wizard.rules.irc.lumber import section

BRACE_KEYS = ("framing.tied_to_house", "framing.decking_direction", *HOUSE_KEYS)
# No source gives a brace's size or length. These only let it be drawn and ordered, and are listed to confirm.
BRACE_SIZE, _DROP, _LEAST_DROP, _ABOVE_BASE = "2x4", 24, 6, 3


def ask_tie(interview: Interview, design: Design) -> None:
    if design.deck.beside_house and not design.brief.ledger:
        design.tied = _ask_if_tied(interview, design)
    if design.tied:
        interview.item("bracing.tie", needs=BRACE_KEYS)
    if not design.frame.flush:
        interview.item("joists.toenails" if design.held_by_house else "joists.clips", needs=BRACE_KEYS)


def _ask_if_tied(interview: Interview, design: Design) -> bool:
    bar = bar_to_tie(interview, design.house)
    quiet = bool(bar) or design.brief.ground.most <= UNBRACED_HEIGHT
    if not interview.ask("framing.tied_to_house", quiet=quiet, disabled={True: bar}):
        return False
    if not bar and design.house.reason == "chosen":
        bar = bar_to_tie(interview, ask_wall_for_tie(interview))
    if bar:
        interview.say("tie.refused", reason=bar)
        interview.item("bracing.no_tie", needs=BRACE_KEYS, reason=bar)
    return not bar


def record_bracing(interview: Interview, design: Design) -> None:
    if not interview.known(BRACE_KEYS):
        return
    height = design.brief.ground.most
    if height <= UNBRACED_HEIGHT:
        interview.item("bracing.low", "pass", needs=(), height=length(height))
    elif design.held_by_house and design.choices.diagonal and design.choices.decking != "composite":
        interview.item("bracing.boards", needs=())
    else:
        wanted = list(knee_braces(design))
        design.braces = tuple(brace for brace in wanted if brace.drop >= _LEAST_DROP)
        kind = "ledger" if design.brief.ledger else "tied" if design.tied else "free"
        interview.item(f"bracing.{kind}", needs=(), posts=names(_posts_of(wanted)), height=length(height))
        if design.braces:
            interview.item("bracing.size", "confirm", needs=(), size=BRACE_SIZE)
        if short := _posts_of([brace for brace in wanted if brace.drop < _LEAST_DROP]):
            interview.item("bracing.short", "confirm", needs=(), posts=names(short))
    braces = [{"post": b.post.id, "direction": "along" if b.along else "across"} for b in design.braces]
    interview.result("braces", braces, ())


def _posts_of(braces: list[Brace]) -> list[Post]:
    return list({brace.post.id: brace.post for brace in braces}.values())


def knee_braces(design: Design) -> Iterator[Brace]:
    """On corner posts only. A ledger holds the deck one way, and a tie holds the beam beside the house."""
    frame, ledger = design.frame, design.brief.ledger
    last = len(frame.rows) - 1
    to_beam = section(frame.beam).depth / 2
    to_joist = frame.depth - section(frame.joist).depth / 2
    for row, out in ((last, -1),) if ledger else ((0, 1), (last, -1)):
        for index, along in ((0, 1), (frame.bays, -1)):
            post = design.posts[row * (frame.bays + 1) + index]
            drop = min(_DROP, int(post.height) - _ABOVE_BASE)
            if row == last or not design.tied:
                fits = min(drop, frame.post_spacing // 2)
                yield Brace(post, along, 0, fits, fits + to_beam)
            if not ledger:
                fits = min(drop, min(frame.layout.spans) // 2)
                yield Brace(post, 0, out, fits, fits + to_joist)
