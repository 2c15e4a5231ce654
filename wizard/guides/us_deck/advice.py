"""The nearest thing that works, when the user's own frame does not."""

from collections.abc import Iterator
from itertools import islice

from wizard.guides.us_deck.frame import Brief, Frame, Picks
from wizard.guides.us_deck.search import best_frame
from wizard.guides.us_deck.wording import describe, length
from wizard.interview.interview import Interview
from wizard.units import listed, plural

# The choices that bear most on each rule, to be changed first.
_LEVERS = {
    "joist_span": ("joist", "spacing", "beam_count"),
    "overhang": ("overhang", "joist"),
    "band": ("joist",),
    "beam_span": ("beam", "post_spacing"),
    "flush_depth": ("beam", "beam_style"),
    "flush_overhang": ("overhang", "beam_style"),
    "post_height": ("post", "post_spacing"),
    "post_size": ("post",),
}
_ALL_LEVERS = ("beam_count", "beam_style", "overhang", "joist", "beam", "post_spacing", "post")


def what_works(interview: Interview, brief: Brief, rule: str) -> str:
    """A sentence with one or two single changes, or a whole frame. Empty where no frame works."""
    if changes := list(islice(_single_changes(interview, brief, rule), 2)):
        return interview.text("works.change", changes=listed(changes, "or"))
    proposed = best_frame(brief._replace(picks=Picks()))
    if not proposed.works:
        return ""
    return interview.text("works.frame", frame=describe(interview, brief, proposed.frame))


def _single_changes(interview: Interview, brief: Brief, rule: str) -> Iterator[str]:
    for lever in dict.fromkeys((*_LEVERS.get(rule, ()), *_ALL_LEVERS)):
        if lever == "spacing":
            closer = (size for size in (16, 12) if size < brief.spacing)
            spacing = next(
                (size for size in closer if not best_frame(brief._replace(spacing=size)).faults), 0
            )
            if spacing:
                yield interview.text("change.spacing", spacing=spacing)
        elif getattr(brief.picks, lever) is not None:
            found = best_frame(brief.picking(**{lever: None}))
            if found.works:
                yield _change(interview, lever, found.frame)


def _change(interview: Interview, lever: str, frame: Frame) -> str:
    overhang = frame.rows[-1].overhang
    return interview.text(
        "change.no_overhang" if lever == "overhang" and not overhang else f"change.{lever}",
        joist=frame.joist,
        beam=frame.beam,
        style=frame.style,
        rows=plural(len(frame.rows), "row"),
        overhang=length(overhang),
        apart=length(frame.post_spacing),
        post=frame.post,
    )
