"""Short phrases that the checklist and the sheets share."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from wizard.rules.nzs3604.deck.layout import Layout, Pile
from wizard.rules.nzs3604.deck.lines import BracingLine
from wizard.rules.nzs3604.deck.search import Frame
from wizard.units import listed, plural

_MOST_NAMED = 8


def bracing_words(frame: Frame, short: bool = False) -> str:
    """`2 anchor piles and 3 braces`."""
    bracing = frame.bracing
    lone = bracing.lone_kind if short and bracing.diagonals else f"{bracing.lone_kind} pile"
    counts = {lone: len(bracing.lone), "brace": len(bracing.diagonals)}
    words = [plural(count, name) for name, count in counts.items() if count]
    return (", ".join(words) if short else listed(words)) or "none"


def pile_names(piles: Sequence[Pile]) -> str:
    """`P1 to P4 and P7`. A long list is left to the pile schedule."""
    names = []
    for _, group in groupby(enumerate(piles), key=lambda each: int(each[1].id[1:]) - each[0]):
        run = [pile.id for _, pile in group]
        names += [f"{run[0]} to {run[-1]}"] if len(run) > 2 else run
    return listed(names) if len(names) <= _MOST_NAMED else "see the pile schedule"


def margin(spare: int) -> str:
    return f"with {spare} mm to spare" if spare else "right at the limit"


def spread(values: Iterable[int], unit: str = " mm") -> str:
    """`450 mm`, or `450 to 900 mm`."""
    ordered = sorted(values)
    return f"{ordered[0]}{unit}" if ordered[0] == ordered[-1] else f"{ordered[0]} to {ordered[-1]}{unit}"


def elements_on(layout: Layout, line: BracingLine) -> str:
    """`2 braces and 1 anchor pile`."""
    bracing = layout.frame.bracing
    braces = sum(
        (brace.direction, brace.position) == (line.direction, line.position) for brace in layout.braces
    )
    # In an L, a pile on the line may be counted only for the other part's lines.
    lone = line.provided // layout.brief.rating - braces
    counts = {"brace": braces, f"{bracing.lone_kind} pile": lone}
    return listed([plural(count, name) for name, count in counts.items() if count])
