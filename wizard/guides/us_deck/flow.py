"""The order of the conversation."""

from wizard.interview.interview import Interview


def run(interview: Interview) -> None:
    for key in ("site.code", "site.snow_load", "site.frost_depth", "site.soil_bearing", "site.salt_water"):
        interview.ask(key)
    attached = interview.ask("deck.attached")
    interview.maybe("deck.width")
    interview.maybe("deck.projection")
    height = interview.maybe("deck.height")
    if interview.ask("deck.slope") != "level":
        interview.maybe("deck.least_height")
    usual = f"{float(height)} ft" if height else None
    interview.maybe("deck.fall", usual=usual)
    interview.ask("deck.extra_load")
    if attached and interview.ask("ledger.wall") in ("lumber-band", "engineered-rim"):
        for key in ("band", "sheathing", "fastener"):
            interview.ask(f"ledger.{key}")
    interview.ask("framing.species")
    quiet = not interview.ask("framing.own_sizes")
    for key in ("joist", "joist_spacing", "beam", "beam_style", "beam_count", "overhang", "post_spacing", "post"):
        interview.ask(f"framing.{key}", quiet=quiet)
    if interview.ask("stairs.wanted"):
        interview.maybe("stairs.rise", usual=usual)
