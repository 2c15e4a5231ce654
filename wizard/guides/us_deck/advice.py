"""The nearest answers that work, when the user's own frame does not."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from wizard.guides.us_deck.frame import Brief, Picks
from wizard.guides.us_deck.layouts import fewest_rows
from wizard.guides.us_deck.search import best_frame
from wizard.guides.us_deck.wording import length
from wizard.interview.interview import Interview
from wizard.interview.question import AUTO
from wizard.units import feet_inches, listed, plural

# The choices that bear most on each rule, to be changed first.
_LEVERS = {
    "joist_span": ("joist", "joist_spacing", "beam_count"),
    "overhang": ("overhang", "joist"),
    "band": ("joist",),
    "beam_span": ("beam", "post_spacing"),
    "flush_depth": ("beam", "beam_style"),
    "flush_overhang": ("overhang", "beam_style"),
    "post_height": ("post", "post_spacing"),
    "post_size": ("post",),
}
# Lumber before layout: where the beams and posts stand is what a builder least wants to change.
_ALL_LEVERS = ("joist", "beam", "post", "beam_style", "post_spacing", "overhang", "beam_count")

Change = dict[str, str | float]  # new values, by the name of their question


class Advice(NamedTuple):
    sentence: str  # empty where no frame works
    answers: dict[str, object]  # as they would be typed, by key


def too_few_rows(brief: Brief) -> bool:
    return 0 < (brief.picks.beam_count or 0) < fewest_rows(brief.ledger)


def too_small_for_trimmers(brief: Brief) -> bool:
    return bool(brief.ledger and brief.header and brief.picks.joist == "2x6")


def _works(brief: Brief) -> bool:
    return not too_few_rows(brief) and not too_small_for_trimmers(brief) and best_frame(brief).works


def what_works(interview: Interview, brief: Brief, rule: str) -> Advice:
    """One or two single changes, or else the fewest that work together."""
    options = _options(brief, rule)
    if not options:
        return Advice("", {})
    words = [listed([_in_words(interview, *pair) for pair in change.items()]) for change in options]
    answers: dict[str, object] = {
        f"framing.{lever}": feet_inches(value) if isinstance(value, float) else str(value)
        for lever, value in options[0].items()
    }
    return Advice(interview.text("works.change", changes=", or with ".join(words)), answers)


@lru_cache(maxsize=64)
def _options(brief: Brief, rule: str) -> list[Change]:
    levers = list(dict.fromkeys((*_LEVERS.get(rule, ()), *_ALL_LEVERS)))
    return list(islice(_single_changes(brief, levers), 2)) or list(islice(_joint_changes(brief, levers), 1))


def _closer_joists(brief: Brief) -> Iterator[Brief]:
    return (brief._replace(spacing=size) for size in (16, 12) if size < brief.spacing)


def _single_changes(brief: Brief, levers: list[str]) -> Iterator[Change]:
    for lever in levers:
        if lever == "joist_spacing":
            yield from islice(
                ({lever: closer.spacing} for closer in _closer_joists(brief) if _works(closer)), 1
            )
        elif getattr(brief.picks, lever) is not None and _works(freed := brief.picking(**{lever: None})):
            yield _named(freed, [lever])


def _joint_changes(brief: Brief, levers: list[str]) -> Iterator[Change]:
    """Starts from a frame that works, and puts back each of the user's choices that it can bear."""
    for spaced in (brief, *_closer_joists(brief)):
        kept = spaced._replace(picks=Picks())
        freed: list[str] = []
        if not _works(kept):
            continue
        for lever in reversed(levers):
            if (own := getattr(brief.picks, lever, None)) is None:
                continue
            if _works(tried := kept.picking(**{lever: own})):
                kept = tried
            else:
                freed.insert(0, lever)
        closer: Change = {} if spaced is brief else {"joist_spacing": spaced.spacing}
        yield _named(kept, freed) | closer


def _named(brief: Brief, levers: list[str]) -> Change:
    """The sizes that the search gives these choices, or auto should naming them lead it elsewhere."""
    frame = best_frame(brief).frame
    sizes: Change = {
        "joist": frame.joist,
        "beam": frame.beam,
        "beam_style": frame.style,
        "beam_count": len(frame.rows),
        "overhang": float(frame.rows[-1].overhang),
        "post_spacing": float(frame.post_spacing),
        "post": frame.post,
    }
    change = {lever: sizes[lever] for lever in levers}
    return change if _works(brief.picking(**change)) else dict.fromkeys(levers, AUTO)


def _in_words(interview: Interview, lever: str, value: str | float) -> str:
    if value == AUTO:
        return interview.text("change.auto", what=interview.guide.questions[f"framing.{lever}"].label.lower())
    if lever == "overhang" and not value:
        return interview.text("change.no_overhang")
    if lever == "beam_count":
        value = plural(int(value), "row")
    return interview.text(f"change.{lever}", value=length(value) if isinstance(value, float) else value)
