"""Finds the most economical frame that passes, or the one that comes nearest."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from wizard.guides.us_deck import layouts as places
from wizard.guides.us_deck.checks import POST_BASE, Check, beam_limits, faults, joist_checks, layout_checks
from wizard.guides.us_deck.frame import Brief, Frame, Layout
from wizard.rules.irc.lumber import section

JOISTS = ("2x8", "2x10", "2x12")
BEAMS = ("2-2x8", "2-2x10", "2-2x12", "3-2x8", "3-2x10", "3-2x12")
POST = "6x6"
# Work and hardware, weighed as so many board feet of lumber. These only rank frames that all pass.
_FOOTING, _POST_CAP, _HANGER, _EDGE_BEAM, _STUB_POST = 45, 8, 2, 12, 10
_BOTH_SIDES = 25  # a beam with joists on both sides needs the building department's word
_LIKED_OVERHANG, _PER_INCH_OFF = 18, 0.25
_MORE_ROWS = 4  # how many counts of rows are tried, from the first whose joists pass
_MORE_POSTS = 4
_LONGEST_BEAM_SPAN = 216  # more than any table allows
_SPARE = 2  # inches of beam span held back, since no post lands exactly on its mark
_NOT_PERMITTED = 3  # ranks as this many times over the limit


class Found(NamedTuple):
    frame: Frame
    faults: tuple[Check, ...]
    cost: float

    @property
    def works(self) -> bool:
        return all(check.advisory for check in self.faults)

    @property
    def rank(self) -> tuple[int, float, int, float]:
        """Lowest is best: fewest rules broken, by least; then passing today's code too; then cheapest."""
        broken = [check for check in self.faults if not check.advisory]
        stale = {check.rule for check in self.faults if check.advisory}
        return (*_shortfall(broken), len(stale), self.cost)


def _shortfall(failed: list[Check]) -> tuple[int, float]:
    worst: dict[str, float] = {}
    for check in failed:
        over = check.actual / check.limit if check.limit > 0 else _NOT_PERMITTED
        worst[check.rule] = max(worst.get(check.rule, 0), over)
    return len(worst), round(sum(worst.values()), 2)


@lru_cache(maxsize=256)
def best_frame(brief: Brief) -> Found:
    tried: list[Found] = []
    best: Found | None = None
    nearest: list[tuple[tuple[int, float], Layout, str]] = []
    counts_left = _MORE_ROWS
    for count in _row_counts(brief):
        joisted = [_with_joist(brief, layout) for layout in places.layouts(brief, count)]
        nearest += joisted
        if sound := [(layout, joist) for shortfall, layout, joist in joisted if not shortfall[0]]:
            found = _cheapest(brief, sound, best.cost if best else None)
            if best and (found is None or found.faults):
                break
            if found:
                tried.append(found)
                best = best if found.faults else found
                if found.works and brief.picks.names_span:
                    break
            counts_left -= 1
            if not counts_left:
                break
    if not tried:
        nearest.sort(key=lambda entry: entry[0])
        frames = [frame for _, layout, joist in nearest[:3] for frame in _frames(brief, layout, joist)]
        tried = [_judged(brief, frame) for frame in frames]
    return min(tried, key=lambda found: found.rank)


def _row_counts(brief: Brief) -> range:
    fewest = places.fewest_rows(brief.ledger)
    if brief.picks.beam_count:
        count = max(fewest, brief.picks.beam_count)
        return range(count, count + 1)
    room = brief.projection - (brief.picks.overhang or 0)
    return range(fewest, max(fewest, places.most_rows(room, brief.ledger)) + 1)


def _with_joist(brief: Brief, layout: Layout) -> tuple[tuple[int, float], Layout, str]:
    """The shallowest joist that passes, since a deeper one helps nothing else. Or the nearest."""
    fixed, options = list(layout_checks(brief, layout)), []
    for joist in (brief.picks.joist,) if brief.picks.joist else JOISTS:
        checks = chain(fixed, joist_checks(brief, layout, joist))
        failed = [check for check in checks if check.actual > check.limit and not check.advisory]
        if not failed:
            return (0, 0), layout, joist
        options.append((_shortfall(failed), layout, joist))
    return min(options, key=lambda option: option[0])


def _cheapest(brief: Brief, sound: list[tuple[Layout, str]], to_beat: float | None) -> Found | None:
    """Checks frames from the cheapest up. None where nothing costs less than `to_beat`."""
    if to_beat is not None:
        sound = [(layout, joist) for layout, joist in sound if _least_cost(brief, layout, joist) < to_beat]
    frames = [frame for layout, joist in sound for frame in _frames(brief, layout, joist)]
    tried: list[Found] = []
    for price, frame in sorted(((cost(brief, frame), frame) for frame in frames), key=lambda pair: pair[0]):
        if to_beat is not None and price >= to_beat:
            break
        tried.append(_judged(brief, frame))
        if not tried[-1].faults:
            to_beat = tried[-1].cost if to_beat is None else min(to_beat, tried[-1].cost)
    return min(tried, key=lambda found: found.rank, default=None)


def _judged(brief: Brief, frame: Frame) -> Found:
    """The frame, with more posts if the load on each is all that is wrong with it."""
    failed = faults(brief, frame)
    for _ in range(0 if brief.picks.post_spacing else _MORE_POSTS + frame.bays):
        if not failed or any(check.rule not in ("post_area", "post_height") for check in failed):
            break
        closer = _spaced(brief, frame, frame.bays + 1, frame.post_spacing)
        if closer.post_spacing < places.CLOSEST_POSTS:
            break
        frame, failed = closer, faults(brief, closer)
    return Found(frame, tuple(failed), cost(brief, frame))


def _frames(brief: Brief, layout: Layout, joist: str) -> Iterator[Frame]:
    """Each beam and style on one layout, with the fewest posts that the beam allows."""
    picks, rows = brief.picks, layout.rows
    styles = [False] if rows[0].overhang or rows[-1].overhang else [False, True]
    if picks.beam_style:
        styles = [picks.beam_style == "flush"]
    bare = [
        Frame(layout, joist, beam, flush, picks.post or POST, 0, 0, 0)
        for beam in ((picks.beam,) if picks.beam else BEAMS)
        for flush in styles
    ]
    bare = [frame for frame in bare if not frame.flush or frame.depth >= section(joist).depth] or bare
    room = max(brief.ground.most - brief.decking - POST_BASE, min(frame.depth for frame in bare))
    kinds = {row[1:]: row for row in rows}.values()
    for frame in (frame for frame in bare if frame.depth <= room):
        if picks.post_spacing:
            yield _with_posts(brief, frame, *places.named_post_spacing(brief.width, picks.post_spacing))
            continue
        limits = [found.value for row in kinds for found in beam_limits(brief, row, frame.beam)]
        longest = min((limit for limit in limits if limit), default=2 * places.CLOSEST_POSTS) - _SPARE
        yield _spaced(brief, frame, places.fewest_bays(brief.width, longest), longest)


def _spaced(brief: Brief, frame: Frame, bays: int, longest: float) -> Frame:
    for count in (bays, bays + 1):
        if spacing := places.post_spacing(brief.width, count, longest):
            return _with_posts(brief, frame, count, spacing)
    return _with_posts(brief, frame, *places.named_post_spacing(brief.width, brief.width // (bays + 1)))


def _with_posts(brief: Brief, frame: Frame, bays: int, spacing: float) -> Frame:
    return Frame(*frame[:5], bays, spacing, (brief.width - bays * spacing) / 2)


def _joist_feet(brief: Brief, joist: str) -> float:
    inches = brief.projection * (brief.width / brief.spacing + 1) + 2 * brief.width
    return inches * section(joist).board_feet


def _least_cost(brief: Brief, layout: Layout, joist: str) -> float:
    """No frame on this layout costs less, so a dearer layout need not be worked out."""
    posts = places.fewest_bays(brief.width, brief.picks.post_spacing or _LONGEST_BEAM_SPAN) + 1
    row = brief.width * section(brief.picks.beam or BEAMS[0]).board_feet + posts * _FOOTING
    return _joist_feet(brief, joist) + row * len(layout.rows)


def board_feet(brief: Brief, frame: Frame) -> float:
    """The lumber in the joists, beams and posts, near enough to compare frames."""
    post = max(0, (brief.ground.most + brief.ground.least) / 2 - frame.depth)
    beams = brief.width * len(frame.rows) * section(frame.beam).board_feet
    return _joist_feet(brief, frame.joist) + beams + post * frame.post_count * section(frame.post).board_feet


def cost(brief: Brief, frame: Frame) -> float:
    each_post = _FOOTING + _POST_CAP * (frame.flush or section(frame.beam).plies == 3)
    each_post += _STUB_POST * (brief.ground.least - frame.depth < 8)
    total = board_feet(brief, frame) + each_post * frame.post_count
    total += _BOTH_SIDES * (len(frame.layout.spans) > 1)
    if frame.flush:
        total += _HANGER * brief.width / brief.spacing * (2 * len(frame.layout.spans) - brief.ledger)
    for row in frame.rows[-1:] if brief.ledger else (frame.rows[0], frame.rows[-1]):
        total += _PER_INCH_OFF * abs(row.overhang - _LIKED_OVERHANG) + _EDGE_BEAM * (not row.overhang)
    return total
