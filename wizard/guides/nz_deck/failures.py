"""When there is no frame: what fails, by how much, and what would work."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from wizard.design.shapes import Drawing
from wizard.guides.nz_deck import bracing
from wizard.guides.nz_deck.frame import frame_results
from wizard.guides.nz_site import Site
from wizard.interview.interview import Interview
from wizard.rules.nzs3604.deck.braces import shortest_run
from wizard.rules.nzs3604.deck.brief import Brief, Choices, candidate_sizes
from wizard.rules.nzs3604.deck.grid import ceil_div
from wizard.rules.nzs3604.deck.layout import Layout, lay_out
from wizard.rules.nzs3604.deck.safety import Edging
from wizard.units import listed, metres, plural

if TYPE_CHECKING:
    from wizard.rules.nzs3604.deck.shortfalls import Shortfall

# The question behind each field of `Choices`, in its order.
CHOICE_KEYS = {
    "element": "bracing.element",
    "joist": "framing.joist",
    "spacing": "framing.joist_spacing",
    "bearer": "framing.bearer",
    "pile_spacing": "framing.pile_spacing",
    "rows": "framing.bearer_rows",
    "cantilever": "framing.cantilever",
}


def record_failure(interview: Interview, site: Site, brief: Brief, edging: Edging) -> None:
    from wizard.rules.nzs3604.deck.options import nearest_choices
    from wizard.rules.nzs3604.deck.shortfalls import shortfalls

    if not interview.settled:
        bracing.record_lines(interview, site, brief.outline)
        return
    nearest = nearest_choices(brief)
    layout = lay_out(brief._replace(choices=nearest)) if nearest else None
    if nearest is None or layout is None:
        _refer(interview, brief)
        bracing.record_lines(interview, site, brief.outline)
        return
    named = brief.choices
    changes = {name: new for name, old, new in zip(named._fields, named, nearest, strict=True) if old != new}
    fix = _in_words(interview, changes)
    advice = interview.text("fix" if all(changes.values()) else "fix.auto", fix=fix)
    for name, fields in _reasons(shortfalls(brief, layout.frame)):
        interview.item(f"fails.{name}", "fail", key=True, fix=advice, decking=brief.decking, **fields)
        interview.say("item", text=interview.outcome.items[-1].text)
        advice = ""
    interview.outcome.remedy = {CHOICE_KEYS[name]: _typed(name, value) for name, value in changes.items()}
    lines = bracing.record_lines(interview, site, brief.outline, layout.frame.bracing.shares)
    bracing.record_minimums(interview, site, brief.outline, lines)
    found = frame_results(layout, lines)
    offered = {"changes": {name: value or "auto" for name, value in changes.items()}}
    offered |= {name: found[name] for name in ("joists", "bearers")}
    interview.outcome.results |= found | _as_named(named, layout) | {"nearest": offered}

    def draw() -> Drawing:
        from wizard.guides.nz_deck.plan import draw_plan

        plan = draw_plan(brief.outline, lines, layout, edging)
        return replace(plan, note=f"{interview.text('note.nearest', fix=fix)} {plan.note}")

    interview.outcome.draw_plan = draw


def _reasons(found: "Sequence[Shortfall]") -> list[tuple[str, dict[str, Any]]]:
    """Each item's name and figures. A barrier's two demands on the joists read best as one."""
    rules = {each.rule: each for each in found}
    reasons: list[tuple[str, dict[str, Any]]] = []
    if {"barrier_depth", "barrier_spacing"} <= rules.keys():
        reasons.append(("barrier_both", {name: rules[f"barrier_{name}"] for name in ("depth", "spacing")}))
        found = [each for each in found if not each.rule.startswith("barrier_")]
    return reasons + [
        (each.rule, {"found": each.found, "limit": each.limit, "by": each.by}) for each in found
    ]


def _in_words(interview: Interview, changes: dict[str, Any]) -> str:
    words = {name: _worded(interview, name, value) for name, value in changes.items()}
    if changes.get("joist") and changes.get("spacing"):
        words["joist"] = interview.text("fix.joist_and_spacing", **changes)
        del words["spacing"]
    return listed(list(words.values()))


def _as_named(named: Choices, nearest: Layout) -> dict[str, object]:
    """The builder's own timbers stay in the results, beside the nearest frame's piles."""
    sizes = nearest.frame.sizes
    return {
        "joists": {"size": named.joist or sizes.joist, "spacing_mm": named.spacing or sizes.spacing},
        "bearers": {"size": named.bearer or sizes.bearer},
    }


def _typed(name: str, value: str | int | None) -> str:
    if value is None:
        return "auto"
    return f"{value} mm" if name in ("spacing", "pile_spacing", "cantilever") else str(value)


def _worded(interview: Interview, name: str, value: str | int | None) -> str:
    if value is None:
        return interview.text(f"fix.auto.{name}")
    shown = plural(value, "row") if name == "rows" and isinstance(value, int) else value
    return interview.text(f"fix.{name}", value=shown)


def _refer(interview: Interview, brief: Brief) -> None:
    from wizard.rules.nzs3604.deck.options import highest_that_works

    options = candidate_sizes(brief.decking, brief.barrier_on_joists, Choices())
    bay = min(shortest_run(sizes.pile_height(brief.ground.height)) for sizes in options)
    highest = highest_that_works(brief)
    name = "fix.height" if brief.choices == Choices() else "fix.height.auto"
    fix = interview.text(name, height=metres(highest)) if highest else interview.text("fix.size")
    interview.refer(
        "no_layout.steep" if highest else "no_layout", bay=metres(ceil_div(bay, 100) * 100), fix=fix
    )
