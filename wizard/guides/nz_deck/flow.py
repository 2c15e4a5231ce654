"""The order of the questions."""

from wizard.guides.nz_site import ask_site
from wizard.interview.interview import Interview
from wizard.rules.nzs3604.deck.demand import demand
from wizard.units import decimal, up


def run(interview: Interview) -> None:
    site = ask_site(interview)
    interview.ask("site.good_ground")
    attached = interview.ask("deck.attached")
    width, projection = interview.ask("deck.width"), interview.ask("deck.projection")
    interview.outcome.size = f"{decimal(width)} × {decimal(projection)} m"
    if required := not attached or projection > 2:
        needed = demand(width * projection, site.zone, site.soil)
        interview.say("demand", sum=needed.sum)
        interview.item("bracing.demand", cited=needed, key=True, demand=up(needed.value))
        interview.outcome.facts["Demand"] = f"{up(needed.value)} BU"
    interview.result(
        "bracing", {"required": required, "demand_bu": needed.value if required else 0, "lines": []}
    )
    interview.ask("deck.height")
    if interview.ask("deck.slope") != "level":
        interview.ask("deck.least_height")
    for key in ("deck.extra_load", "stringer.wall", "framing.decking", "bracing.element"):
        interview.ask(key)
