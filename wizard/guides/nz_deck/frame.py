"""A finished frame: its results, its summary and its verdict."""

from collections.abc import Sequence
from typing import Any

from wizard.design.documents import Paperwork, Table
from wizard.design.shapes import Drawing
from wizard.guides.nz_deck import bracing, checks, safety
from wizard.guides.nz_deck.deck_questions import beside_veneer
from wizard.guides.nz_deck.wording import bracing_words
from wizard.guides.nz_site import Site
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN
from wizard.rules.nzs3604.deck import members
from wizard.rules.nzs3604.deck.demand import demand
from wizard.rules.nzs3604.deck.layout import Layout
from wizard.rules.nzs3604.deck.lines import BracingLine, bracing_lines
from wizard.rules.nzs3604.deck.safety import Edging
from wizard.units import plural, up


def record_frame(interview: Interview, site: Site, layout: Layout, edging: Edging) -> None:
    outline, shares = layout.brief.outline, layout.frame.bracing.shares
    demands = [demand(part.area, site.zone, site.soil) for part in outline.parts]
    if interview.settled:
        lines = bracing.record_lines(interview, site, outline, shares)
        interview.outcome.results |= frame_results(layout, lines)
        checks.record_checks(interview, layout, lines, demands)
        _summarise(interview, layout, up(sum(each.value for each in demands)))
    else:
        lines = bracing_lines(shares, [each.value for each in demands])
    _add_facts(interview.outcome.facts, layout)

    def draw() -> Drawing:
        from wizard.guides.nz_deck.plan import draw_plan

        return draw_plan(outline, lines, layout, edging)

    def fill() -> tuple[Table, ...]:
        from wizard.guides.nz_deck.sheets import fill_sheets

        return fill_sheets(interview, layout, lines)

    def prepare() -> Paperwork:
        from wizard.guides.nz_deck.paperwork import prepare_paperwork

        return prepare_paperwork(interview, layout, lines, edging)

    interview.outcome.draw_plan = draw
    if interview.settled:
        interview.outcome.fill_sheets, interview.outcome.prepare_paperwork = fill, prepare


def _add_facts(facts: dict[str, str], layout: Layout) -> None:
    sizes = layout.frame.sizes
    if layout.brief.demands:
        facts["Bracing"] = bracing_words(layout.frame, short=True)
    facts["Piles"] = f"{len(layout.piles)} in {plural(len(layout.rows), 'row')}"
    facts["Bearers"] = sizes.bearer
    facts["Joists"] = f"{sizes.joist} at {sizes.spacing} mm"
    if layout.frame.lower_ground:
        facts["Ground"] = f"lower by {layout.frame.lower_ground} mm"


def _summarise(interview: Interview, layout: Layout, demand_bu: str) -> None:
    frame, cantilever = layout.frame, interview.text("verdict.cantilever", overhang=layout.cantilever[0])
    words = [
        interview.text(
            "verdict.frame",
            joist=frame.sizes.joist,
            spacing=frame.sizes.spacing,
            cantilever=cantilever if checks.has_cantilever(layout) else "",
            rows=plural(len(layout.rows), "row"),
            bearer=frame.sizes.bearer,
            piles=len(layout.piles),
        ),
        interview.text("verdict.braced", demand=demand_bu, bracing=bracing_words(frame))
        if layout.brief.demands
        else interview.text("verdict.exempt"),
    ]
    if frame.lower_ground:
        name = "verdict.lower" if layout.brief.ground.slope == "level" else "verdict.lower_strip"
        words.append(interview.text(name, depth=frame.lower_ground))
    if beside_veneer(interview):
        words.insert(0, interview.text("verdict.veneer"))
    words.append(safety.verdict(interview, layout.brief.outline, layout.brief.ground))
    if layout.brief.outline.attached and interview.steps["stringer.wall"].value == UNKNOWN:
        words.append(interview.text("verdict.wall"))
    interview.outcome.verdict = " ".join(words)


def frame_results(layout: Layout, lines: Sequence[BracingLine]) -> dict[str, Any]:
    sizes, names = layout.frame.sizes, {(line.direction, line.position): line.name for line in lines}
    stringer = {
        "size": members.stringer_size(sizes.joist),
        "bolt_spacing_mm": members.stringer_bolt_spacing().value,
    }
    return {
        "decking": {"thickness_mm": layout.brief.decking},
        "joists": {
            "size": sizes.joist,
            "spacing_mm": sizes.spacing,
            "span_m": layout.joist_span / 1000,
            "max_span_m": sizes.span / 1000,
            "cantilever_m": layout.cantilever[0] / 1000,
            "blocking": members.needs_blocking(sizes.joist, layout.joist_span),
        },
        "bearers": {
            "size": sizes.bearer,
            "rows_m": [y / 1000 for y in layout.rows],
            "span_m": layout.bearer_span / 1000,
            "loaded_dimension_m": layout.loaded_dimension / 1000,
        },
        "stringer": stringer if layout.brief.outline.attached else None,
        "lower_ground_mm": layout.frame.lower_ground,
        "piles": [
            {"id": pile.id, "x_m": pile.x / 1000, "y_m": pile.y / 1000, "height_m": pile.height / 1000}
            | {"kind": pile.kind, "footing_square_mm": pile.square, "footing_depth_mm": pile.depth}
            for pile in layout.piles
        ],
        "braces": [
            {
                "id": brace.id,
                "line": names[brace.direction, brace.position],
                "bottom_pile": brace.foot.id,
                "top_pile": brace.top.id,
                "top_fixed_to": brace.fixed_to,
                "bottom_height_m": brace.fit.bottom / 1000,
                "top_height_m": brace.top_height / 1000,
                "angle_deg": brace.fit.angle,
                "length_m": brace.fit.length / 1000,
                "cut_length_m": brace.fit.cut_length / 1000,
                "size": brace.fit.size,
            }
            for brace in layout.braces
        ],
    }
