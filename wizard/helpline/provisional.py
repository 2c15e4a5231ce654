"""A pass that is withheld, because the line holds words that could overturn it."""

from copy import deepcopy
from dataclasses import replace
from functools import cached_property

from wizard.helpline.one_line import Reading
from wizard.helpline.one_line.notes import wording
from wizard.interview.checked import checked_replay
from wizard.interview.interview import Mode, Origin
from wizard.interview.replay import Replay, Status, replay

_FALL = "deck.fall"


class Provisional(Replay):
    """Every writer shows it as unfinished: no tick, and not for building."""

    @cached_property
    def status(self) -> Status:
        return "incomplete"

    @property
    def headline(self) -> str:
        return wording("provisional.headline")

    @property
    def verdict(self) -> str:
        return wording("provisional.verdict", verdict=super().verdict)


def answer(reading: Reading) -> Replay:
    """The line's design. Beside a bank or a cliff it is unfinished until the fall is given."""
    run = checked_replay(reading.guide, reading.answers, assume=True)
    if run.status != "ok" or not reading.is_near_drop or reading.answers.get(_FALL) is not None:
        return run
    # An answer that cannot be read keeps the question open, which holds back all that rests on it.
    answers = deepcopy(reading.answers)
    answers.set(_FALL, "?")
    run = replay(reading.guide, answers, Mode.ASSUME)
    run.steps[_FALL] = replace(run.steps[_FALL], origin=Origin.MISSING, fault="")
    return replace(run, answers=reading.answers)


def as_shown(reading: Reading, run: Replay) -> Replay:
    if run.status == "ok" and reading.cautions:
        return Provisional(run.guide, run.answers, run.steps, run.outcome)
    return run
