"""The calculation sheet, and other frames that would work."""

from collections.abc import Iterator

from wizard.design.documents import Table
from wizard.guides.us_deck.check_words import rounded
from wizard.guides.us_deck.checks import Check, all_checks
from wizard.guides.us_deck.design import Design
from wizard.guides.us_deck.frame import Brief, Frame, Picks
from wizard.guides.us_deck.layouts import fewest_rows, most_rows
from wizard.guides.us_deck.search import BEAMS, best_frame, board_feet, cost
from wizard.guides.us_deck.wording import beam_rows, length, limit
from wizard.rules.irc.spans import DEAD_LOAD, board_span
from wizard.units import decimal

_CHECKED = {
    "joist_span": "Joist span",
    "overhang": "Overhang at",
    "beam_span": "Beam span",
    "post_height": "Post on",
}
_MOST_ALTERNATIVES = 4


def sheets(design: Design) -> tuple[Table, ...]:
    tables = (_calculations(design), _alternatives(design) if design.deck.ground else None)
    return tuple(table for table in tables if table and table.rows)


def _calculations(design: Design) -> Table:
    brief, frame = design.brief, design.frame
    worst: dict[tuple[int, int, str], Check] = {}
    for check in all_checks(brief, frame):
        if check.rule in _CHECKED and (design.deck.ground or check.rule != "post_height"):
            source = check.reading.grid.source if check.reading else "DCA 6 (2009), Joist Size"
            key = (
                list(_CHECKED).index(check.rule),
                frame.rows.index(check.row) + 1 if check.row else 0,
                source,
            )
            if key not in worst or check.limit - check.actual < worst[key].limit - worst[key].actual:
                worst[key] = check
    rows = tuple(
        (
            _CHECKED[check.rule] + f" B{beam}" * bool(beam),
            length(max(0, check.actual)),
            limit(rounded(check).limit) if check.limit else "none allowed",
            _margin(rounded(check)),
            source,
        )
        for (_, beam, source), check in sorted(worst.items())
    )
    note = (
        f"For {brief.load} psf of people or snow and {DEAD_LOAD} psf of deck, in wet No. 2 lumber. "
        + "The species is not known, so each limit is the weakest one's. " * brief.any_species
        + "Beams count outward from the house, from B1."
    )
    return Table("Spans and heights", ("Check", "Design", "Limit", "Margin", "Source"), rows, note)


def _margin(check: Check) -> str:
    if check.passes:
        return f"{limit(check.limit - max(0, check.actual))} spare"
    return f"{length(check.actual - check.limit)} over" + " today" * check.advisory


def _variations(design: Design) -> Iterator[list[Brief]]:
    """Groups of briefs. The best of each group is one alternative, so that they differ in kind."""
    brief, frame = design.brief._replace(picks=Picks()), design.frame
    rows = len(frame.rows)
    yield [brief]
    yield [brief.picking(beam=beam, beam_count=rows) for beam in BEAMS if beam != frame.beam]
    counts = range(fewest_rows(brief.ledger), most_rows(brief.projection, brief.ledger) + 1)
    yield [brief.picking(beam_count=count) for count in (rows - 1, rows + 1) if count in counts]
    yield [brief.picking(beam_style="dropped" if frame.flush else "flush")]
    widest = board_span(design.choices.decking == "2x6", design.choices.diagonal)
    yield [brief._replace(spacing=size) for size in (12, 16, 24) if size != brief.spacing and size <= widest]


def _alternatives(design: Design) -> Table:
    seen, rows = {_kind(_row(design.brief, design.frame))}, []
    for group in _variations(design):
        passing = [(brief, found.frame) for brief in group if not (found := best_frame(brief)).faults]
        fresh = [_row(*pair) for pair in sorted(passing, key=lambda pair: cost(*pair))]
        if row := next((row for row in fresh if _kind(row) not in seen), None):
            seen.add(_kind(row))
            rows.append(row)
    note = (
        f"The frame above has {design.frame.post_count} posts and about "
        f"{decimal(board_feet(design.brief, design.frame), 0)} board feet. "
        "To use another, give its sizes as your own."
    )
    columns = ("Joists", "Overhang", "Beams", "Posts", "Apart", "Board ft")
    return Table("Other frames that work", columns, tuple(rows[:_MOST_ALTERNATIVES]), note)


def _kind(row: tuple[str, ...]) -> tuple[str, ...]:
    """The joists, beams and post count. Another overhang alone is not worth a row."""
    return row[0], row[2], row[3]


def _row(brief: Brief, frame: Frame) -> tuple[str, ...]:
    return (
        f"{frame.joist} at {brief.spacing} in",
        length(frame.rows[-1].overhang),
        beam_rows(frame),
        str(frame.post_count),
        length(frame.post_spacing),
        decimal(board_feet(brief, frame), 0),
    )
