"""The checklist for a frame: each check with its margin, and what to do, in building order."""

import math
from collections.abc import Sequence
from fractions import Fraction

from wizard.design.cited import Cited
from wizard.guides.nz_deck.bracing import describe
from wizard.guides.nz_deck.deck_questions import beside_veneer
from wizard.guides.nz_deck.wording import elements_on, margin, pile_names, spread
from wizard.interview.interview import Interview
from wizard.rules.nzs3604.deck import members
from wizard.rules.nzs3604.deck.grid import gaps
from wizard.rules.nzs3604.deck.layout import Layout, Pile
from wizard.rules.nzs3604.deck.lines import DIRECTIONS, BracingLine
from wizard.rules.nzs3604.deck.timbers import boundary_ends
from wizard.rules.nzs3604.piles import LEAST_HEIGHT, LEAST_HEIGHT_WITH_DPC, pile_kind
from wizard.units import listed, metres, plural, up

_MOST_BRACES_LISTED = 8


def record_checks(
    interview: Interview, layout: Layout, lines: Sequence[BracingLine], demands: Sequence[Cited[Fraction]]
) -> None:
    if lines:
        _bracing(interview, layout, lines, demands)
    _footings(interview, layout)
    _piles(interview, layout)
    _bearers(interview, layout)
    _braces(interview, layout, lines)
    _joists(interview, layout)


def _bracing(
    interview: Interview, layout: Layout, lines: Sequence[BracingLine], demands: Sequence[Cited[Fraction]]
) -> None:
    for line in lines:
        interview.item(
            "line.met",
            "pass" if line.provided >= line.required.value else "fail",
            cited=line.required,
            line=describe(line),
            required=up(line.required.value),
            provided=line.provided,
            elements=elements_on(layout, line),
        )
    shares = layout.frame.bracing.shares
    for at, needed in enumerate(demands):
        across, along = (sum(s.provided for s in shares if s.way[:2] == (at, way)) for way in DIRECTIONS)
        interview.item(
            "bracing.total",
            "pass" if min(across, along) >= needed.value else "fail",
            key=len(demands) == 1,
            part=("The left rectangle", "The right rectangle")[at] if len(demands) > 1 else "The deck",
            across=across,
            along=along,
            demand=up(needed.value),
            working=f"{needed.sum}; " * (len(demands) > 1),
        )
    if not layout.brief.outline.attached:
        interview.item("bracing.four_piles", "confirm")


def _footings(interview: Interview, layout: Layout) -> None:
    frame = layout.frame
    if frame.lower_ground:
        name = "ground.lower" if layout.brief.ground.slope == "level" else "ground.lower_strip"
        interview.item(name, key=True, depth=frame.lower_ground, frame=frame.sizes.depth)
    if layout.ground_clearance < LEAST_HEIGHT_WITH_DPC:
        interview.item("ground.close")
    interview.item(
        "setout",
        piles=len(layout.piles),
        rows=plural(len(layout.rows), "row"),
        out=listed([f"{y / 1000:g}" for y in layout.rows]),
        origin="the house wall" if layout.brief.outline.attached else "the back edge",
        bays=spread(round(gap, -1) for columns in frame.grid.columns for gap in gaps(columns)),
    )
    for kind in ("anchor", "braced", "ordinary"):
        if piles := layout.of_kind(kind):
            _holes(interview, kind, piles)
    if driven := layout.of_kind("cantilever"):
        count = plural(len(driven), "cantilever pile")
        interview.item("footing.driven", piles=count, names=pile_names(driven), depth=driven[0].depth)
        interview.item("cantilever.council", "confirm")
    closest = min(gap for run in (*frame.grid.columns, *frame.grid.rows) for gap in gaps(run))
    if closest < max(pile.square for pile in layout.piles):
        interview.item("footing.close")
    if layout.brief.outline.side_wall != "none":
        interview.item("footing.beside_house", "confirm")
    reach = max(pile.square // 2 - pile.y for pile in layout.piles)
    if beside_veneer(interview) and reach > 0:
        interview.item("footing.beside_veneer", "confirm", reach=reach)


def _holes(interview: Interview, kind: str, piles: Sequence[Pile]) -> None:
    tabled = [pile.table_footing for pile in piles]
    interview.rely_on(value for size in tabled for value in size.values)
    least = pile_kind(kind).least_square
    working = max(tabled, key=lambda size: size.value).sum
    if any(size.value < least for size in tabled):
        working += f"; never under {least} mm"
    sizes = [
        f"{square} mm square ({pile_names([pile for pile in piles if pile.square == square])})"
        for square in sorted({pile.square for pile in piles})
    ]
    interview.item(
        "footing",
        piles=plural(len(piles), f"{kind} pile"),
        depth=piles[0].depth,
        sizes=listed(sizes, "or"),
        working=working,
        clause=pile_kind(kind).source,
    )


def _piles(interview: Interview, layout: Layout) -> None:
    sizes = layout.frame.sizes
    interview.item(
        "piles",
        heights=spread(pile.height for pile in layout.piles),
        depth=sizes.depth,
        working=f"{layout.brief.decking} decking + {sizes.joist_depth} joist + {sizes.bearer_depth} bearer",
    )
    if short := [pile for pile in layout.piles if pile.height < LEAST_HEIGHT]:
        interview.item("piles.dpc", names=pile_names(short))
    if anchors := layout.of_kind("anchor"):
        fixing = max(pile.height for pile in anchors) + sizes.bearer_depth // 2
        limit = pile_kind("anchor").most_height
        interview.item(
            "piles.anchor_height", "pass", fixing=fixing, limit=limit, margin=margin(limit - fixing)
        )
        interview.item("piles.branded")
        interview.item("fix.anchor")
    if driven := layout.of_kind("cantilever"):
        height, limit = max(pile.height for pile in driven), pile_kind("cantilever").most_height
        interview.item(
            "piles.cantilever_height", "pass", height=height, limit=limit, margin=margin(limit - height)
        )
        interview.item("fix.cantilever")


def _bearers(interview: Interview, layout: Layout) -> None:
    size, outline = layout.frame.sizes.bearer, layout.brief.outline
    span = layout.brief.choices.pile_spacing or layout.bearer_span
    most, loaded = members.bearer_load(size, span), layout.loaded_dimension
    interview.item(
        "bearers.check",
        "pass" if loaded <= most.value else "fail",
        cited=most,
        size=size,
        span=metres(layout.bearer_span),
        row=metres(members.span_row(span)),
        loaded=metres(loaded),
        most=metres(most.value),
        margin=margin(most.value - loaded),
    )
    interview.item("bearers.fix")
    if "/" in size:
        interview.item("bearers.built_up")
    if outline.attached:
        bolts = members.stringer_bolt_spacing()
        stringer = members.stringer_size(layout.frame.sizes.joist)
        interview.item("stringer", cited=bolts, size=stringer, spacing=bolts.value)
        if outline.side_wall != "none":
            interview.item("stringer.side", side=outline.side_wall, spacing=bolts.value)


def _braces(interview: Interview, layout: Layout, lines: Sequence[BracingLine]) -> None:
    if not layout.braces:
        return
    names = {(line.direction, line.position): line.name for line in lines}
    if len(layout.braces) > _MOST_BRACES_LISTED:
        angles = spread((round(brace.fit.angle) for brace in layout.braces), "°")
        interview.item("braces.many", count=len(layout.braces), angles=angles)
    else:
        for brace in layout.braces:
            interview.item(
                "brace",
                line=names[brace.direction, brace.position],
                size=brace.fit.size,
                cut=brace.fit.cut_length,
                foot=brace.foot.id,
                bottom=brace.fit.bottom,
                top=brace.top.id if brace.fixed_to == "pile" else f"the {brace.fixed_to} at {brace.top.id}",
                height=brace.top_height,
                rise=brace.fit.rise,
                run=brace.fit.run,
                angle=f"{brace.fit.angle:.1f}",
                flattest=10 if brace.fixed_to == "pile" else 6,
            )
    interview.item("braces.fix")


def has_cantilever(layout: Layout) -> bool:
    """Whether the joists run past the outer bearer's face."""
    return layout.cantilever[0] > members.section(layout.frame.sizes.bearer)[1] // 2


def _joists(interview: Interview, layout: Layout) -> None:
    sizes, brief = layout.frame.sizes, layout.brief
    most, span = members.joist_span(sizes.joist, sizes.spacing), layout.joist_span
    interview.item(
        "joists.check",
        "pass" if span <= most.value else "fail",
        cited=most,
        size=sizes.joist,
        spacing=sizes.spacing,
        span=metres(span),
        most=metres(most.value),
        margin=margin(most.value - span),
    )
    overhang, back = layout.cantilever
    if has_cantilever(layout):
        most = members.joist_cantilever(sizes.joist, sizes.spacing)
        interview.item(
            "joists.cantilever",
            "pass" if overhang <= most.value else "fail",
            cited=most,
            bearer="the outer bearer" if brief.outline.attached else "each outer bearer",
            overhang=overhang,
            most=most.value,
            back=back,
            least_back=math.ceil(1.5 * overhang),
        )
    if brief.barrier_on_joists:
        interview.item("joists.barrier", "pass")
    interview.item("joists.hang" if brief.outline.attached else "joists.fix")
    if any(any(boundary_ends(layout, part)) for part in range(len(brief.outline.parts))):
        interview.item("joists.boundary", size=sizes.joist)
    if members.needs_blocking(sizes.joist, span):
        interview.item("joists.blocking", size=sizes.joist)
    interview.item(
        "decking", thickness=brief.decking, spacing=sizes.spacing, most=members.DECKING_SPACING[brief.decking]
    )
    interview.item("durability")
