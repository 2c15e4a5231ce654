"""The Elements stage: the builder's choices, and the frame or the failure that they lead to."""

from fractions import Fraction
from typing import Any

from wizard.guides.nz_deck import bracing, safety
from wizard.guides.nz_deck.deck_questions import millimetres
from wizard.guides.nz_deck.failures import CHOICE_KEYS, record_failure
from wizard.guides.nz_deck.frame import record_frame
from wizard.guides.nz_deck.savings import record_cost_of_sizes, record_savings, whole_demands
from wizard.guides.nz_site import Site
from wizard.interview.interview import Interview, Mode
from wizard.rules.nzs3604.deck.brief import Brief, Choices
from wizard.rules.nzs3604.deck.layout import lay_out
from wizard.rules.nzs3604.deck.safety import Edging
from wizard.rules.nzs3604.deck.search import best_frame
from wizard.rules.nzs3604.deck.shape import Ground, Outline
from wizard.rules.nzs3604.piles import BRACING_KINDS
from wizard.units import metres


def design(interview: Interview, site: Site, outline: Outline, ground: Ground, barrier: bool) -> None:
    on_joists = barrier and interview.ask("barrier.on_joists")
    if barrier and not on_joists:
        interview.item("barrier.own_support", "confirm")
    edging = Edging(barrier, safety.ask_stairs(interview, outline, ground))
    decking = interview.ask("framing.decking")
    brief = Brief(outline, ground, whole_demands(outline, site.zone, site.soil), decking, on_joists)
    brief = brief._replace(choices=Choices(_ask_element(interview, brief), *_ask_own_sizes(interview)))
    if interview.ask("site.geothermal", quiet=True):
        interview.refer("site.geothermal")
    layout = lay_out(brief)
    if layout is None:
        record_failure(interview, site, brief, edging)
        return
    # Until every question is answered the frame is a preview: it is drawn, but not reported.
    if not interview.settled:
        bracing.record_lines(interview, site, outline)
    record_frame(interview, site, layout, edging)
    if interview.settled:
        record_cost_of_sizes(interview, layout)
    if interview.settled and brief.demands:
        record_savings(interview, site, layout)


def _named(answer: Any) -> Any:
    return None if answer == "auto" else millimetres(answer) if isinstance(answer, Fraction) else answer


def _ask_element(interview: Interview, brief: Brief) -> Any:
    if not brief.demands:
        return None
    disabled = {}
    # Only a conversation shows the reasons, and each takes a search.
    if interview.mode is Mode.ASK and (frame := best_frame(brief)):
        fixing = metres(
            round(frame.sizes.pile_height(brief.ground.height) + frame.sizes.bearer_depth // 2, -1)
        )
        ruled_out = (kind for kind in BRACING_KINDS if not best_frame(brief.choosing(element=kind)))
        disabled = {kind: interview.text(f"disabled.{kind}", fixing=fixing) for kind in ruled_out}
    return _named(interview.ask("bracing.element", disabled=disabled))


def _ask_own_sizes(interview: Interview) -> list[Any]:
    stored, keys = interview.answers.get, list(CHOICE_KEYS.values())[1:]
    # Sizes that are already named count, so a gate that said no above them would mislead.
    named = any(stored(key) not in (None, "auto") for key in keys)
    quiet = (named and not stored("framing.own_sizes")) or not interview.ask("framing.own_sizes")
    return [_named(interview.ask(key, quiet=quiet)) for key in keys]
