"""Lengths and frames in a builder's words."""

import math

from wizard.guides.us_deck.frame import Brief, Frame
from wizard.interview.interview import Interview
from wizard.units import Number, feet_inches, inches, plural


def length(value: Number) -> str:
    """Inches alone up to 3 ft, as short lengths are spoken."""
    return inches(value, math.ceil) if value <= 36 else feet_inches(value, math.ceil)


def limit(value: Number) -> str:
    """A limit is never shown longer than it is."""
    return inches(value, math.floor) if value <= 36 else feet_inches(value, math.floor)


def beams(frame: Frame) -> str:
    return f"{plural(len(frame.rows), f'{frame.style} beam')} ({frame.beam})"


def beam_rows(frame: Frame) -> str:
    """For a table's cell."""
    return f"{plural(len(frame.rows), 'row')}, {frame.beam} {frame.style}"


def describe(interview: Interview, brief: Brief, frame: Frame, *, say_free: bool = True) -> str:
    return interview.text(
        "frame.ledger" if brief.ledger else "frame.free" if say_free else "frame.beams",
        joist=frame.joist,
        spacing=brief.spacing,
        beams=beams(frame),
        posts=frame.post_count,
        post=frame.post,
        apart=length(frame.post_spacing),
    )
