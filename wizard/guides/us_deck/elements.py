"""From the house wall to the stairs: asks, designs and records each part in turn."""

from wizard.design.checklist import Item
from wizard.guides.us_deck import bracing, chimney, documents, general, ledger, posts, stairs
from wizard.guides.us_deck.choices import FRAME_KEYS, ask_choices
from wizard.guides.us_deck.design import Design, Opening
from wizard.guides.us_deck.frame import Brief, Ground
from wizard.guides.us_deck.frame_items import record_frame
from wizard.guides.us_deck.house import HOUSE_KEYS, ask_house
from wizard.guides.us_deck.search import best_frame
from wizard.guides.us_deck.site import GROUND_KEYS, Deck, Site
from wizard.guides.us_deck.wording import describe
from wizard.interview.interview import Interview

_ROOMY = Ground(48, 48)  # stands in for a missing height, so that spans can still be given


def ask_elements(interview: Interview, site: Site, deck: Deck, load: int, guarded: bool) -> None:
    general.record_site(interview, site)
    house = ask_house(interview, deck)
    if not house.takes_ledger:
        interview.result("ledger", None, HOUSE_KEYS)
    house, opening = chimney.ask_chimney(interview, deck, house)
    choices = ask_choices(interview, site, deck, house)
    general.record_materials(interview, site, deck, choices)
    design = None
    needs = FRAME_KEYS if deck.ground is None else (*FRAME_KEYS, *GROUND_KEYS)
    # Past this check, whatever rests on the frame alone is recorded with `needs=()`.
    if deck.width and deck.projection and interview.known(needs):
        brief = Brief(
            site.code,
            load,
            choices.group,
            deck.width,
            deck.projection,
            deck.ground or _ROOMY,
            house.takes_ledger,
            choices.spacing,
            choices.decking_thickness,
            house.band or "2x12",
            ledger.ledger_reach(house),
            opening.reach if opening and house.takes_ledger else 0,
            choices.picks,
            choices.any_species,
        )
        notch = None
        if opening and not house.takes_ledger:
            if notched := chimney.around_notch(brief, opening):
                brief, notch = notched, opening
            opening = None
        design = Design(
            site, deck, house, choices, brief, best_frame(brief).frame, notch=notch, guarded=guarded
        )
        _record_structure(interview, design, opening)
        if guarded and not (brief.ledger or design.tied or design.open_behind):
            interview.item("guard.house_side", "confirm", needs=bracing.BRACE_KEYS)
    if guarded:
        stairs.ask_bench(interview)
    stair = stairs.ask_stairs(interview, site, deck, choices.group, design)
    if design:
        design.stair = stair


def _record_structure(interview: Interview, design: Design, opening: Opening | None) -> None:
    before = len(interview.outcome.items)
    record_frame(interview, design)
    if opening:
        chimney.record_chimney(interview, design, opening)
    elif design.house.chimney:
        chimney.record_notch(interview, design)
    _sum_up(interview, design, interview.outcome.items[before:])
    ledger.record_ledger(interview, design)
    if design.ledger and design.ledger.spacing:
        fasteners = ledger.fastener_words(interview, design.house)
        interview.outcome.verdict += interview.text(
            "verdict.ledger", fasteners=fasteners, apart=design.ledger.spacing.value
        )
    documents.offer_design(interview, design)
    if design.deck.ground and design.site.soil:
        design.posts = tuple(posts.place_posts(design, design.site.soil))
        posts.record_posts(interview, design)
        bracing.ask_tie(interview, design)
        bracing.record_bracing(interview, design)


def _sum_up(interview: Interview, design: Design, new_items: list[Item]) -> None:
    brief, frame, outcome = design.brief, design.frame, interview.outcome
    summary = describe(interview, brief, frame)
    outcome.facts["Joists"] = f"{frame.joist} at {brief.spacing} in"
    outcome.facts["Beams"] = f"{len(frame.rows)} of {frame.beam}, {frame.style}"
    # Only a member that fails today's code has raised a warning by now.
    outcome.verdict = interview.text("verdict.stale" if outcome.warnings else "verdict", frame=summary)
    failures = [item.text for item in new_items if item.state == "fail"]
    if not failures:
        kind = "referred" if outcome.referrals else "stale" if outcome.warnings else "works"
        interview.say(f"frame.{kind}", frame=summary)
    for reason in (*failures, *outcome.warnings):
        if reason not in outcome.referrals:
            interview.say("frame.fails", reason=reason)
