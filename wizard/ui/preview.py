"""The design so far, for the side panel and the plan."""

from wizard.design.outcome import Outcome
from wizard.design.shapes import Drawing, Role
from wizard.interview.replay import Replay, replay


def looking_ahead(run: Replay, focus: str = "") -> Outcome:
    """The design as it would be with usual answers from here on."""
    return (replay(run.guide, run.answers, focus=focus) if run.open_steps or focus else run).outcome


def plans(run: Replay) -> list[Drawing]:
    """The plan, then those of a house's other parts. Sections need a page, so they are left to the PDF."""
    outcome = looking_ahead(run)
    drawings = [outcome.plan, *outcome.paperwork.drawings] if outcome.plan else []
    on_plan = (
        d for d in drawings if all(getattr(shape, "role", None) is not Role.GROUND for shape in d.shapes)
    )
    return list({drawing.title: drawing for drawing in on_plan}.values())
