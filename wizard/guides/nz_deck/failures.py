"""When there is no frame: what fails, by how much, and what would work."""

from wizard.interview.interview import Interview
from wizard.rules.nzs3604.deck.braces import shortest_run
from wizard.rules.nzs3604.deck.brief import Brief, Choices, candidate_sizes
from wizard.rules.nzs3604.deck.grid import ceil_div
from wizard.rules.nzs3604.deck.search import best_frame
from wizard.units import listed, metres, plural


def record_failure(interview: Interview, brief: Brief) -> None:
    from wizard.rules.nzs3604.deck.options import nearest_choices
    from wizard.rules.nzs3604.deck.shortfalls import shortfalls

    if not interview.settled:
        return
    nearest = nearest_choices(brief)
    frame = best_frame(brief._replace(choices=nearest)) if nearest else None
    if nearest is None or frame is None:
        _refer(interview, brief)
        return
    named = brief.choices
    changes = {name: new for name, old, new in zip(named._fields, named, nearest, strict=True) if old != new}
    fix = listed([_worded(interview, name, value) for name, value in changes.items()])
    for each in shortfalls(brief, frame):
        interview.item(
            f"fails.{each.rule}",
            "fail",
            key=True,
            fix=fix,
            decking=brief.decking,
            found=each.found,
            limit=each.limit,
            by=each.by,
        )
        interview.say("fails", text=interview.outcome.items[-1].text)
    interview.result("nearest", {"changes": {name: value or "auto" for name, value in changes.items()}})
    if named.joist:
        interview.result("joists", {"size": named.joist, "spacing_mm": named.spacing or frame.sizes.spacing})
    if named.bearer:
        interview.result("bearers", {"size": named.bearer})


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
    fix = interview.text("fix.height", height=metres(highest)) if highest else interview.text("fix.size")
    interview.refer(
        "no_layout.steep" if highest else "no_layout", bay=metres(ceil_div(bay, 100) * 100), fix=fix
    )
