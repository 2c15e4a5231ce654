"""What a reader must know before trusting a design. It tops every document."""

from wizard.interview.interview import Step
from wizard.interview.question import UNKNOWN
from wizard.interview.replay import Replay, Status
from wizard.reports.assumptions import assumptions, subject_of, worst_case
from wizard.units import listed, plural

_MOST_NAMED = 6
_UNFINISHED = "This design is not finished: {answers} to be given. Do not build from it yet."
_STATUS: dict[Status, str] = {
    "fails": "This design fails as chosen. Do not build it until each failed item is put right.",
    "engineer": "This job needs an engineer. Do not build it from this document.",
    "incomplete": _UNFINISHED,
    "error": _UNFINISHED,
}


def status_notice(run: Replay) -> str:
    """Nothing for a design that is ok."""
    answers = "an answer is still" if len(run.open_steps) == 1 else "some answers are still"
    return _STATUS.get(run.status, "").format(answers=answers)


def worst_case_notice(run: Replay, worst: list[Step], lead: str = "It allows for") -> str:
    """Only a design that passes is called safe: the worst case may be the very reason that one fails."""
    cases = listed(list(dict.fromkeys(map(worst_case, worst))))
    safe = ", so it is on the safe side" if run.status == "ok" else ""
    return f"{lead} {cases}. That is the worst case{safe}." if cases else ""


def subjects(steps: list[Step]) -> str:
    # A doubt matters more than a usual answer.
    names = list(dict.fromkeys(map(subject_of, sorted(steps, key=lambda step: step.value != UNKNOWN))))
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = ["others"]
    return listed(names)


def _assumed_notice(run: Replay) -> str:
    to_check, worst, harmless = found = assumptions(run)
    if not any(found):
        return ""
    sentences = [
        f"This design rests on {plural(sum(map(len, found)), 'assumed answer')}.",
        f"Check before you build: {subjects(to_check)}." if to_check else "",
        worst_case_notice(run, worst),
        f"There is no need to check: {subjects(harmless)}." if not to_check and not worst else "",
    ]
    return " ".join(filter(None, sentences))


def notices(run: Replay) -> list[str]:
    return [notice for notice in (*run.outcome.warnings, status_notice(run), _assumed_notice(run)) if notice]
