"""What the design comes to, in a few sentences."""

from collections.abc import Iterator

from wizard.design.checklist import Item
from wizard.guides.us_deck.choices import OWN_KEYS
from wizard.guides.us_deck.design import Design, Stair
from wizard.guides.us_deck.ledger import fastener_words
from wizard.guides.us_deck.wording import describe, length
from wizard.interview.interview import Interview
from wizard.rules.irc.spans import board_span
from wizard.units import listed, plural


def remark_on_frame(interview: Interview, design: Design, new_items: list[Item]) -> None:
    outcome = interview.outcome
    failures = [item.text for item in new_items if item.state == "fail"]
    if not failures:
        # Only a member that fails today's code has raised a warning by now.
        kind = "referred" if outcome.referrals else "stale" if outcome.warnings else "works"
        frame = describe(interview, design.brief, design.frame)
        interview.say(f"frame.{kind}", frame=frame, layout=_layout(interview, design))
    told = any(step.remarks for key, step in interview.steps.items() if key in OWN_KEYS)
    if told and outcome.remedy:
        interview.say("frame.still_fails")
        failures = []
    for reason in (*failures, *outcome.warnings):
        if reason not in outcome.referrals:
            interview.say("frame.fails", reason=reason)


def _layout(interview: Interview, design: Design) -> str:
    """The spans pass only with the beams where they are, and wide spacings only under thick boards."""
    rows, choices = design.frame.rows, design.choices
    name = "beams_out" if rows[1:] else "beam_out" if rows[0].overhang else "beam_at_edge"
    beams = interview.text(
        f"frame.{name}",
        ys=listed([length(row.y) for row in rows]),
        overhang=length(rows[-1].overhang),
        start=interview.text("from.ledger" if design.brief.ledger else "from.edge"),
    )
    if choices.spacing <= board_span(False, choices.diagonal):
        return beams
    boards = "composite" if choices.decking == "composite" else "2x6"
    return f"{beams} {interview.text(f'frame.boards.{boards}')}"


def verdict(interview: Interview, design: Design) -> str:
    return " ".join(_sentences(interview, design))


def _sentences(interview: Interview, design: Design) -> Iterator[str]:
    text, house = interview.text, design.house
    forced = design.deck.attached and not house.takes_ledger
    frame = describe(interview, design.brief, design.frame, say_free=not forced)
    if interview.outcome.warnings:
        yield text("verdict.stale", frame=frame)
        if forced:
            yield text("verdict.stale_free", why=text(f"why.{house.reason}"))
    elif forced:
        yield text("verdict.free", why=text(f"why.{house.reason}"), frame=frame)
    else:
        yield text("verdict", frame=frame)
    yield _layout(interview, design)
    if design.ledger:
        spacing = design.ledger.spacing
        apart = text("apart.every", apart=spacing.value) if spacing else text("apart.maker")
        yield text("verdict.ledger", fasteners=fastener_words(interview, house), apart=apart)
    if design.standoff:
        yield text("verdict.standoff", gap=length(design.setback))
    edges = text("edges.all" if design.open_behind else "edges.open")
    yield text("verdict.guard", edges=edges) if design.guarded else text("verdict.no_guard")
    if design.stair:
        yield from _stair_sentences(interview, design, design.stair)


def _stair_sentences(interview: Interview, design: Design, stair: Stair) -> Iterator[str]:
    needs = [interview.text("need.handrail")] * stair.steps.handrail_required
    if stair.landings:
        needs.append(plural(len(stair.landings), "landing"))
    if design.stringers_checked and (rows := len(list(stair.stringer_posts()))):
        needs.append(interview.text("need.posts", rows=plural(rows, "row")))
    if needs:
        yield interview.text("verdict.stairs", risers=stair.steps.risers, needs=listed(needs))
    if not design.stringers_checked:
        yield interview.text("verdict.stringers")
