"""From the frame to the stairs: designs and records each part in turn."""

from wizard.guides.us_deck import bracing, chimney, documents, general, guards, ledger, posts
from wizard.guides.us_deck.briefing import framed
from wizard.guides.us_deck.choices import FRAME_KEYS, OWN_KEYS, Choices, Job
from wizard.guides.us_deck.design import Design
from wizard.guides.us_deck.frame import Opening
from wizard.guides.us_deck.frame_items import record_frame
from wizard.guides.us_deck.site import GROUND_KEYS
from wizard.guides.us_deck.verdict import remark_on_frame, verdict
from wizard.interview.interview import Interview


def ask_elements(interview: Interview, job: Job, choices: Choices) -> None:
    general.record_site(interview, job.site)
    general.record_materials(interview, job.site, job.deck, choices)
    needs = FRAME_KEYS if job.deck.ground is None else (*FRAME_KEYS, *GROUND_KEYS)
    # Past this check, whatever rests on the frame alone is recorded with `needs=()`.
    design = framed(job, choices) if interview.known(needs) else None
    if design:
        _record_structure(interview, design, job.chimney)
        if job.guarded and not (design.held_by_house or design.open_behind):
            interview.item("guard.house_side", "confirm", needs=bracing.BRACE_KEYS)
    elif interview.known(set(needs) - {*OWN_KEYS, "framing.decking"}):
        documents.offer_frame_so_far(interview, job, choices)
    if job.guarded:
        guards.ask_bench(interview)
    stair = None
    if interview.ask("stairs.wanted"):
        from wizard.guides.us_deck.stairs import ask_stairs

        stair = ask_stairs(interview, job.site, job.deck, choices.group, design)
    else:
        interview.result("stairs", None, ("stairs.wanted",))
    outcome = interview.outcome
    if design:
        design.stair = stair
        outcome.verdict = verdict(interview, design)
    if outcome.referrals or design is None or design.hopeless:
        outcome.remedy.clear()  # It would not be enough.


def _record_structure(interview: Interview, design: Design, opening: Opening | None) -> None:
    outcome, frame = interview.outcome, design.frame
    before = len(outcome.items)
    record_frame(interview, design)
    if design.notch:
        chimney.record_notch(interview, design, design.notch)
    elif design.standoff:
        chimney.record_standoff(interview, design, design.standoff)
    elif opening:
        chimney.record_chimney(interview, design, opening)
    outcome.facts["Joists"] = f"{frame.joist} at {design.brief.spacing} in"
    outcome.facts["Beams"] = f"{len(frame.rows)} {frame.style} ({frame.beam})"
    remark_on_frame(interview, design, outcome.items[before:])
    ledger.record_ledger(interview, design)
    documents.offer_design(interview, design)
    if design.deck.ground and design.site.soil:
        design.posts = tuple(posts.place_posts(design, design.site.soil))
        posts.record_posts(interview, design)
        bracing.ask_tie(interview, design)
        bracing.record_bracing(interview, design)
