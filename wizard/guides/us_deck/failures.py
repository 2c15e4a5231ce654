"""Why a frame does not work, and the answers that would put it right."""

from wizard.guides.us_deck.advice import too_few_rows, too_small_for_trimmers, what_works
from wizard.guides.us_deck.check_words import cite, figures, tightest
from wizard.guides.us_deck.checks import POST_BASE, Check
from wizard.guides.us_deck.design import Design
from wizard.guides.us_deck.frame import Brief, Picks
from wizard.guides.us_deck.search import JOISTS, best_frame
from wizard.guides.us_deck.wording import length, limit
from wizard.interview.interview import Interview
from wizard.rules.irc.lumber import section

_SPACING = "framing.joist_spacing"
_NEEDS_HEIGHT = ("joist_fit", "beam_fit", "post_height", "post_cap")


def applies(design: Design, check: Check) -> bool:
    return design.deck.ground is not None or check.rule not in _NEEDS_HEIGHT


def _failed(design: Design) -> list[Check]:
    faults = (check for check in best_frame(design.brief).faults if applies(design, check))
    worst = tightest(check for check in faults if not check.advisory)
    # A joist span that is too long takes the overhang and the beam with it, so it is told first.
    return sorted(worst.values(), key=lambda check: check.rule not in ("joist_span", "both_sides"))


def _ruled_out(brief: Brief) -> list[str]:
    """The entries for choices that no span could make right."""
    return ["fail.one_beam"] * too_few_rows(brief) + ["chimney.small"] * too_small_for_trimmers(brief)


def _entry(interview: Interview, design: Design, check: Check) -> str:
    name = f"fail.{check.rule}"
    if check.rule == "overhang" and check.limit and design.brief.picks.overhang is None:
        return f"{name}.needed"
    return f"{name}.unlisted" if not check.limit and f"{name}.unlisted" in interview.guide.checklist else name


def broken_rules(interview: Interview, design: Design) -> dict[str, str]:
    """What is wrong, by rule, without advice."""
    entries = interview.guide.checklist
    broken = {name: entries[name]["text"].format(advice="") for name in _ruled_out(design.brief)}
    for check in _failed(design):
        broken[check.rule] = entries[_entry(interview, design, check)]["text"].format(
            advice="", **figures(design, check)
        )
    return broken


def record_failures(interview: Interview, design: Design) -> bool:
    """Gives whether there are any. Only the first carries the advice, which covers them all."""
    ruled_out, failed = _ruled_out(design.brief), _failed(design)
    if not (ruled_out or failed):
        return False
    advice, answers = what_works(interview, design.brief, ruled_out[0] if ruled_out else failed[0].rule)
    spacing = interview.outcome.remedy.get(_SPACING)  # The deck boards may need the joists closer still.
    interview.outcome.remedy |= answers | ({_SPACING: spacing} if spacing == "12" else {})
    if not advice:
        design.hopeless = True
        failed = _record_beyond_any_frame(interview, design, failed)
    for name in ruled_out:
        interview.item(name, "fail", needs=(), advice=advice)
        advice = ""
    for check in failed:
        name, cited = _entry(interview, design, check), cite(design, check)
        interview.item(name, "fail", cited=cited, needs=(), advice=advice, **figures(design, check))
        advice = ""
    return True


def _record_beyond_any_frame(interview: Interview, design: Design, failed: list[Check]) -> list[Check]:
    """Says why no choice of lumber would do. Gives the failures that this leaves unexplained."""
    brief = design.brief
    rules = tightest(best_frame(brief._replace(picks=Picks())).faults)
    rules |= {check.rule: check for check in failed if check.rule in rules}
    if "post_cap" in rules:
        interview.refer("scope.tall", needs=(), height=length(rules["post_cap"].actual))
    elif "header_gap" in rules:
        interview.refer("chimney.no_room", needs=())
    elif "beam_fit" in rules or "joist_fit" in rules:
        needed = brief.decking + section(JOISTS[0]).depth + POST_BASE
        dig = length(max(needed - brief.ground.least, 1))
        interview.item(
            "fail.low", "fail", needs=(), needed=length(needed), has=limit(brief.ground.least), dig=dig
        )
    return [
        check for check in failed if check.rule not in ("post_cap", "header_gap", "beam_fit", "joist_fit")
    ]
