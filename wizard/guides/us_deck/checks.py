"""Every limit on a frame. The search, the checklist and the calculation sheet all read these."""

from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

from wizard.guides.us_deck.frame import OLD_GUIDE, Brief, Frame, Layout, Row
from wizard.rules.dca6 import spans as dca6
from wizard.rules.irc import spans as irc
from wizard.rules.irc.grid import Reading
from wizard.rules.irc.lumber import section

POST_BASE = 1  # inches between the footing and a beam that sits straight on it
HEADER_GAP = 12  # the least between a chimney's header and the first beam
_VALUE = attrgetter("value")


class Check(NamedTuple):
    rule: str
    actual: float
    limit: float
    reading: Reading | None = None
    row: Row | None = None
    advisory: bool = False  # today's limit on a member that the user named under the 2009 guide

    @property
    def passes(self) -> bool:
        return self.actual <= self.limit


def _advisory(brief: Brief, pick: object) -> bool:
    return brief.code == OLD_GUIDE and pick is not None


def joist_checks(brief: Brief, layout: Layout, joist: str) -> Iterator[Check]:
    span = max(layout.spans)
    overhanging = [row for row in layout.rows if row.overhang]
    advisory = _advisory(brief, brief.picks.joist)
    if brief.code == OLD_GUIDE:
        old = dca6.joist_span(brief.group, joist, brief.spacing, bool(overhanging))
        yield Check("joist_span", span, old.value, old)
        for row in overhanging:
            yield Check("overhang", row.overhang, row.joist_span / 4, None, row)
    today = min(
        (irc.joist_span(brief.load, group, joist, brief.spacing) for group in brief.groups), key=_VALUE
    )
    yield Check("joist_span", span, today.value, today, None, advisory)
    for row in overhanging:
        today = irc.joist_overhang(brief.load, brief.group, joist, row.joist_span)
        yield Check("overhang", row.overhang, today.value, today, row, advisory)
    yield Check("joist_fit", brief.decking + section(joist).depth, brief.ground.least)
    if brief.ledger:
        yield Check("band", section(joist).depth, section(brief.band).depth)


def layout_checks(brief: Brief, layout: Layout) -> Iterator[Check]:
    """The limits that no choice of lumber can lift."""
    for row in layout.rows:
        if row.both_sides:
            yield Check("both_sides", row.joist_span, irc.LONGEST_JOIST_SPAN, None, row)
    if brief.ledger_reach < irc.LONGEST_JOIST_SPAN:
        yield Check("ledger_reach", layout.spans[0], brief.ledger_reach)
    if brief.header and brief.ledger:
        yield Check("header_gap", brief.header + HEADER_GAP, layout.spans[0])


def span_percent(row: Row) -> int:
    return 100 if row.both_sides else irc.span_factor(row.joist_span, row.overhang)


def beam_limits(brief: Brief, row: Row, beam: str) -> list[Reading]:
    """The 2009 guide's where it applies, then today's."""
    percent = span_percent(row)
    today = min(
        [irc.beam_span(brief.load, group, beam, row.joist_span, percent) for group in brief.groups],
        key=_VALUE,
    )
    return [dca6.beam_span(brief.group, beam, row.joist_span), today] if brief.code == OLD_GUIDE else [today]


def beam_checks(brief: Brief, frame: Frame) -> Iterator[Check]:
    span = brief.picks.post_spacing or frame.post_spacing
    advisory = _advisory(brief, brief.picks.beam)
    for row in frame.rows:
        *old, today = beam_limits(brief, row, frame.beam)
        for reading in old:
            yield Check("beam_span", span, reading.value, reading, row)
        yield Check("beam_span", span, today.value, today, row, advisory)
    room = min(brief.height_at(x, frame.rows[at].y) for x in (0, brief.width) for at in (0, -1))
    yield Check("beam_fit", brief.decking + frame.depth + POST_BASE, room)
    yield Check("beam_overhang", frame.beam_overhang, frame.post_spacing / 4)
    if frame.flush:
        yield Check("flush_depth", section(frame.joist).depth, section(frame.beam).depth)
        yield Check("flush_overhang", max(row.overhang for row in frame.rows), 0)


def post_checks(brief: Brief, frame: Frame) -> Iterator[Check]:
    advisory = _advisory(brief, brief.picks.post)
    # The ground is even, so the worst post of a row is at an end or next to one.
    ends = sorted({0, 1, frame.bays - 1, frame.bays} if brief.ground.slope in ("left", "right") else {0, 1})
    tallest = 0.0
    for row in frame.rows:
        for index in ends:
            area, height = frame.post_area(row, index), frame.post_height(brief, row, index)
            tallest = max(tallest, height)
            if area > irc.LARGEST_AREA:
                yield Check("post_area", area, irc.LARGEST_AREA, None, row)
            elif height <= irc.TALLEST_POST:
                today = irc.post_height(brief.load, brief.group, frame.post, area)
                yield Check("post_height", height, today.value, today, row, advisory)
    yield Check("post_cap", tallest, irc.TALLEST_POST)
    if brief.code == OLD_GUIDE:
        yield Check("post_size", dca6.SMALLEST_POST, section(frame.post).thickness)


def all_checks(brief: Brief, frame: Frame) -> Iterator[Check]:
    yield from beam_checks(brief, frame)
    yield from joist_checks(brief, frame.layout, frame.joist)
    yield from layout_checks(brief, frame.layout)
    yield from post_checks(brief, frame)


def faults(brief: Brief, frame: Frame) -> list[Check]:
    """The checks that fail, advisory ones included."""
    return [check for check in all_checks(brief, frame) if check.actual > check.limit]
