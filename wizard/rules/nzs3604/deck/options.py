"""Other frames: real alternatives to one that works, and the nearest that does when one does not."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from wizard.rules.nzs3604.deck import members
from wizard.rules.nzs3604.deck.brief import USUAL_JOISTS, Brief, Choices
from wizard.rules.nzs3604.deck.grid import gaps
from wizard.rules.nzs3604.deck.search import Frame, best_frame, overhang

_MOST_ALTERNATIVES = 3
# A frame with a long cantilever is also offered with a short one.
# A frame with a long cantilever is also offered with a short one.
_LONG_CANTILEVER, _SHORT_CANTILEVER = 600, 300
# The choices that are easiest to give up come first.
_GIVE_UP = ("spacing", "cantilever", "pile_spacing", "joist", "bearer", "rows", "element")


def _identity(frame: Frame) -> tuple[object, ...]:
    return frame.sizes[:3], frame.holes


@lru_cache(maxsize=128)
def alternatives(brief: Brief) -> tuple[Frame, ...]:
    """Frames that differ in their timber or cantilever. Heavier ones that save no holes come last."""
    best = best_frame(brief)
    if best is None:
        return ()
    free, sizes = brief._replace(choices=Choices(brief.choices.element)), best.sizes
    deeper = [joist for joist in USUAL_JOISTS if members.section(joist)[0] > sizes.joist_depth]
    lighter = [joist for joist in USUAL_JOISTS if members.section(joist)[0] < sizes.joist_depth]
    changes: list[dict[str, Any]] = [{}, *({"joist": joist} for joist in deeper[:1] + lighter[-1:])]
    if brief.choices.cantilever is None and overhang(brief, best) > _LONG_CANTILEVER:
        changes.insert(1, {"cantilever": _SHORT_CANTILEVER})
    changes += [{"bearer": bearer} for bearer in reversed(members.BEARERS) if bearer != sizes.bearer]
    found: dict[object, Frame] = {_identity(best): best}
    spares = []
    for change in changes:
        if len(found) > _MOST_ALTERNATIVES:
            break
        if frame := best_frame(free.choosing(**change)):
            if frame.holes >= best.holes and change.get("joist") in deeper:
                spares.append(frame)  # heavier, and no better
            else:
                found.setdefault(_identity(frame), frame)
    for frame in spares:
        found.setdefault(_identity(frame), frame)
    return tuple(found.values())[1 : _MOST_ALTERNATIVES + 1]


def _used(frame: Frame, brief: Brief) -> Choices:
    """The choices that describe a frame."""
    sizes, rows = frame.sizes, max(frame.grid.rows, key=len)
    bay = members.span_row(max(max(gaps(columns)) for columns in frame.grid.columns))
    return Choices(None, *sizes[:3], min(bay, sizes.bay), len(rows), brief.outline.projection - rows[-1])


def _closest(fails: int, works: int, step: int, test: Callable[[int], object]) -> int:
    """Halves the gap between a value that fails and one that works, trying multiples of `step`."""
    while between := range(min(works, fails) // step * step + step, max(works, fails), step):
        middle = between[len(between) // 2]
        works, fails = (middle, fails) if test(middle) else (works, middle)
    return works


def _nearest_value(brief: Brief, name: str, freed: Frame) -> object:
    def works(value: object) -> bool:
        return best_frame(brief.choosing(**{name: value})) is not None

    named, found = getattr(brief.choices, name), getattr(_used(freed, brief), name)
    if name == "element":
        return next((kind for kind in ("braced", "anchor") if works(kind)), None)
    if name in ("rows", "cantilever"):
        return _closest(named, found, 1 if name == "rows" else 50, works) if works(found) else None
    listed: dict[str, Sequence[Any]] = {
        "joist": members.JOISTS,
        "bearer": members.BEARERS,
        "spacing": members.SPACINGS,
        "pile_spacing": members.BEARER_SPANS,
    }

    def bulk(value: Any) -> int:
        depth, thickness = members.section(value) if isinstance(value, str) else (value, 0)
        return depth * 10 + thickness

    return next(filter(works, sorted(listed[name], key=lambda value: abs(bulk(value) - bulk(named)))), None)


@lru_cache(maxsize=128)
def nearest_choices(brief: Brief) -> Choices | None:
    """The least change to a builder's choices that works. None if no frame works at all."""
    named = [name for name in _GIVE_UP if getattr(brief.choices, name) is not None]
    if not named or best_frame(brief._replace(choices=Choices())) is None:
        return None
    for name in named:
        if frame := best_frame(brief.choosing(**{name: None})):
            return brief.choosing(**{name: _nearest_value(brief, name, frame)}).choices
    # No one change is enough. Free them all, then take back each that can be kept, the dearest first.
    loose, lost = brief._replace(choices=Choices()), []
    for name in reversed(named):
        kept = loose.choosing(**{name: getattr(brief.choices, name)})
        if best_frame(kept):
            loose = kept
        else:
            lost.append(name)
    for name in lost:
        if frame := best_frame(loose):
            asked = loose.choosing(**{name: getattr(brief.choices, name)})
            loose = loose.choosing(**{name: _nearest_value(asked, name, frame)})
    return loose.choices


@lru_cache(maxsize=128)
def highest_that_works(brief: Brief) -> int | None:
    """For a deck that cannot be braced: a lower height, to 100 mm, at which it can."""
    ground = brief.ground

    def works(height: int) -> Frame | None:
        least = max(0, ground.least_height - ground.height + height)
        return best_frame(
            brief._replace(ground=ground._replace(height=height, least_height=least), choices=Choices())
        )

    low = 600
    return _closest(ground.height, low, 100, works) if ground.height > low and works(low) else None
