"""What a reader must know before trusting a design. It tops every document."""

from wizard.interview.answers import pattern_of
from wizard.interview.interview import Origin, Step
from wizard.interview.question import UNKNOWN
from wizard.interview.replay import Replay, Status
from wizard.units import listed, plural

_MOST_NAMED = 6
_UNFINISHED = "This design is not finished: {answers} to be given. Do not build from it yet."
_STATUS: dict[Status, str] = {
    "fails": "This design fails as chosen. Do not build it until each failed item is put right.",
    "engineer": "This job needs an engineer. Do not build it from this document.",
    "incomplete": _UNFINISHED,
    "error": _UNFINISHED,
}


def assumed_steps(run: Replay) -> list[Step]:
    """Usual answers that nobody gave, and answers of "not sure"."""
    return [
        step
        for step in run.steps.values()
        if step.origin is Origin.ASSUMED
        or (step.question.unsure and not step.is_open and step.value == UNKNOWN)
    ]


def in_sentence(label: str) -> str:
    """`Soil class` as `soil class`, leaving `DCA 6` alone."""
    return label[:1].lower() + label[1:] if label[1:2].islower() else label


def status_notice(run: Replay) -> str:
    """Nothing for a design that is ok."""
    answers = "an answer is still" if len(run.open_steps) == 1 else "some answers are still"
    return _STATUS.get(run.status, "").format(answers=answers)


def subject_of(step: Step) -> str:
    """What an answer is about, in the same words for every part of a house and each of its lines."""
    names = pattern_of(step.question.key).split(".*.")
    if len(names) > 2:
        return f"{names[-2].removesuffix('s')} {names[-1]}".replace("_", " ")
    label = step.question.label
    return in_sentence(label.partition(" (")[0] if len(names) > 1 else label)


def _assumed_notice(run: Replay) -> str:
    steps = assumed_steps(run)
    if not steps:
        return ""
    steps.sort(key=lambda step: step.value != UNKNOWN)  # A doubt matters more than a usual choice.
    names = list(dict.fromkeys(map(subject_of, steps)))
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = ["others"]
    return (
        f"This design rests on {plural(len(steps), 'assumed answer')}: {listed(names)}. "
        f"Check {'it' if len(steps) == 1 else 'them'} before you build."
    )


def notices(run: Replay) -> list[str]:
    return [notice for notice in (*run.outcome.warnings, status_notice(run), _assumed_notice(run)) if notice]
