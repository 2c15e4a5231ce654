"""Words that point at a spot. They stand in one row above a drawing and one below it."""

import math

from wizard.design.shapes import Callout, Drawing
from wizard.reports.drawing_body import Body
from wizard.reports.drawing_extent import Rect, between
from wizard.reports.drawing_sheet import BLACK, WHITE, Circle, Pen, Point, spread
from wizard.reports.drawing_symbols import RULE

_SIZE = 7.5
_LEANS = (0.3, 0.15, -0.3, 0.5, -0.5)
_WIDEST, _NARROWEST, _GAP = 140.0, 95.0, 12.0

Leader = tuple[Point, Point]


def draw_callouts(body: Body, drawing: Drawing, width: float) -> None:
    callouts = [shape for shape in drawing.shapes if isinstance(shape, Callout) and shape.text.strip()]
    spots = [(body.point(each.x, each.y), each.text) for each in sorted(callouts, key=lambda each: each.y)]
    most = max(int(width // _NARROWEST), -(-len(spots) // 2))
    upper = sum(y < body.inside.height * 0.6 for (_, y), _ in spots)
    upper = min(max(upper, len(spots) - most), most)
    bounds = body.sheet.bounds
    left = (bounds.left + bounds.right - width) / 2
    leaders = _row(body, spots[:upper], left, width, bounds.top - 12, above=True)
    leaders += _row(body, spots[upper:], left, width, bounds.bottom + 12, above=False)
    _slide_dimensions(body, leaders)


def _row(
    body: Body, spots: list[tuple[Point, str]], left: float, width: float, level: float, above: bool
) -> list[Leader]:
    arrivals = {spot: _arrival(body, spot, level) for spot, _ in spots}
    sheet, spots, leaders = body.sheet, sorted(spots, key=lambda spot: arrivals[spot[0]]), []
    blocks = [sheet.wrapped(words, min(_WIDEST, width / len(spots) - _GAP), _SIZE) for _, words in spots]
    widths = [max(line.box.right for line in block) for block in blocks]
    middles = spread(
        [arrivals[spot] for spot, _ in spots], [each + _GAP for each in widths], left, left + width
    )
    for ((x, y), _), block, wide, middle in zip(spots, blocks, widths, middles, strict=True):
        start, end = middle - wide / 2, middle + wide / 2
        sheet.add(block, start, level - block[-1].box.bottom - 2 if above else level + 2.5)
        sheet.line((start, level), (end, level), RULE)
        leaders.append(((min(max(arrivals[x, y], start), end), level), (x, y)))
        sheet.line(*leaders[-1], Pen(0.35))
        sheet.add([Circle(x, y, 1.5, Pen(0.4, WHITE, BLACK))])
    return leaders


def _arrival(body: Body, spot: Point, level: float) -> float:
    """Where a leader meets its row. It leans, so as not to be taken for a post, and misses other labels."""
    outward = math.copysign(level - spot[1], spot[0] - body.inside.width / 2)
    options = [spot[0] + lean * outward for lean in _LEANS]
    return min(
        options, key=lambda x: sum(_crosses((spot, (x, level)), text.box) for text in body.sheet.texts)
    )


def _slide_dimensions(body: Body, leaders: list[Leader]) -> None:
    """A leader that ran into a dimension's text would seem to point at it."""
    sheet = body.sheet
    for text, start, end in body.sliding:
        if not any(_crosses(leader, text.box) for leader in leaders):
            continue
        for step in sorted(range(-120, 121, 3), key=abs):
            box = text.box.moved(step, 0)
            free = start < box.left and box.right < end and sheet.is_clear(box, but_for=text)
            if free and not any(_crosses(leader, box) for leader in leaders):
                sheet.texts[sheet.texts.index(text)] = text._replace(box=box)
                break


def _crosses(leader: Leader, box: Rect) -> bool:
    (x1, y1), (x2, y2) = leader
    if not between(x1, y1, x2, y2).meets(box.grown(3)):
        return False
    left, right = sorted(x1 + (x2 - x1) * (y - y1) / (y2 - y1) for y in (box.top, box.bottom))
    return left < box.right + 3 and right > box.left - 3
