"""Why a builder's choices give no frame, and by how much they miss."""

from collections.abc import Iterator
from typing import NamedTuple

from wizard.rules.nzs3604.deck import members
from wizard.rules.nzs3604.deck.braces import shortest_run
from wizard.rules.nzs3604.deck.brief import Brief, Sizes, candidate_sizes
from wizard.rules.nzs3604.deck.grid import LEAST_BAY, back_span, ceil_div, even, joist_spans, row_loads
from wizard.rules.nzs3604.deck.search import Frame
from wizard.rules.nzs3604.piles import CANTILEVER_HEIGHT_RATIO, LEAST_BRACED_HEIGHT, pile_kind


class Shortfall(NamedTuple):
    rule: str
    found: int = 0
    limit: int = 0

    @property
    def by(self) -> int:
        return abs(self.found - self.limit)


def _against_tables(brief: Brief) -> Iterator[Shortfall]:
    """Choices that fail whatever the layout."""
    _, joist, spacing, bearer, bay, _, cantilever = brief.choices
    if brief.barrier_on_joists and joist and members.section(joist)[0] < members.BARRIER_JOIST_DEPTH:
        yield Shortfall("barrier_depth", members.section(joist)[0], members.BARRIER_JOIST_DEPTH)
    if brief.barrier_on_joists and spacing and spacing > members.BARRIER_JOIST_SPACING:
        yield Shortfall("barrier_spacing", spacing, members.BARRIER_JOIST_SPACING)
    if spacing and spacing > members.DECKING_SPACING[brief.decking]:
        yield Shortfall("decking", spacing, members.DECKING_SPACING[brief.decking])
    if bay and bay > (longest := members.longest_bearer_span(bearer or members.BEARERS[-1])):
        yield Shortfall("bearer_span", bay, longest)
    closest = spacing or members.SPACINGS[0]
    most = max(
        members.joist_cantilever(size, closest).value for size in ([joist] if joist else members.JOISTS)
    )
    if cantilever and cantilever > max(most, members.section(bearer or "90x90")[1] // 2):
        yield Shortfall("cantilever", cantilever, most)


def _against_height(brief: Brief, sizes: Sizes) -> Iterator[Shortfall]:
    element, ground = brief.choices.element, brief.ground
    tallest, shortest = sizes.pile_height(ground.height), sizes.pile_height(ground.least_height)
    if element == "braced" and shortest < LEAST_BRACED_HEIGHT:
        yield Shortfall("braced", shortest, LEAST_BRACED_HEIGHT)
    elif (
        element == "anchor" and (fixing := tallest + sizes.bearer_depth // 2) > pile_kind(element).most_height
    ):
        yield Shortfall("anchor", fixing, pile_kind(element).most_height)
    elif element == "cantilever" and tallest > pile_kind(element).most_height:
        yield Shortfall("cantilever_pile", tallest, pile_kind(element).most_height)
    elif element == "cantilever" and tallest > CANTILEVER_HEIGHT_RATIO * shortest:
        yield Shortfall("cantilever_ratio", tallest, CANTILEVER_HEIGHT_RATIO * shortest)


def _against_spans(brief: Brief, options: tuple[Sizes, ...], braced: bool) -> Iterator[Shortfall]:
    """What the strongest timbers that the choices allow would be asked to do, on even rows."""
    sizes = max(options, key=lambda each: (each.span, each.loaded))
    projection, attached = brief.outline.projection, brief.outline.attached
    overhang, count = sizes.least_cantilever, brief.choices.rows
    if count == 1 and (braced or not attached):
        yield Shortfall("one_row")
        return
    start, end = 0 if attached else overhang, projection - overhang
    if not count:
        behind = min(end - start - members.STRINGER_FACE * attached, sizes.span)
        if 2 * behind < 3 * overhang:
            yield Shortfall("back_span", max(0, behind), ceil_div(3 * overhang, 2))
        elif (loaded := ceil_div(7 * overhang, 4)) > sizes.loaded:
            yield Shortfall("loaded", loaded, sizes.loaded)
        return
    rows = even(start, end, count - (not attached))[attached:]
    spans, loads = joist_spans(rows, attached), row_loads(rows, projection, attached)
    if min(spans) < LEAST_BAY:
        yield Shortfall("crowded", max(0, min(spans)), LEAST_BAY)
        return
    if max(spans) > sizes.span:
        yield Shortfall("joist_span", max(spans), sizes.span)
    if (loaded := max(load for load, _ in loads)) > sizes.loaded:
        yield Shortfall("loaded", loaded, sizes.loaded)
    elif (span := max(span for _, span in loads)) > sizes.footing_span:
        yield Shortfall("footing", span, sizes.footing_span)
    if 2 * (behind := back_span(rows, attached)) < 3 * overhang:
        yield Shortfall("back_span", max(0, behind), ceil_div(3 * overhang, 2))


def shortfalls(brief: Brief, nearest: Frame) -> list[Shortfall]:
    """Never empty. `nearest` is the frame that does work, whose timbers stand in for those not named."""
    found = list(_against_tables(brief))
    sizes, element = nearest.sizes, brief.choices.element
    braced = element == "braced" or (element is None and bool(nearest.bracing.diagonals))
    if brief.demands and _changes_element(brief, nearest):
        found += _against_height(brief, sizes)
    if options := candidate_sizes(brief.decking, brief.barrier_on_joists, brief.choices):
        found += _against_spans(brief, options, braced)
        if not found and brief.demands:
            found += _against_height(brief, options[0])
        needed = min(shortest_run(each.pile_height(brief.ground.height)) for each in options)
        if not found and brief.demands and needed > (bay := max(each.bay for each in options)):
            found.append(Shortfall("steep", bay, needed))
    return found or [Shortfall("bracing" if brief.demands else "layout")]


def _changes_element(brief: Brief, nearest: Frame) -> bool:
    kinds = {nearest.bracing.lone_kind} if nearest.bracing.lone else set()
    return kinds | ({"braced"} if nearest.bracing.diagonals else set()) != {brief.choices.element}
