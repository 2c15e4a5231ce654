"""A pass that is withheld, because the line holds words that could overturn it."""

from functools import cached_property

from wizard.helpline.one_line import Reading
from wizard.helpline.one_line.notes import wording
from wizard.interview.replay import Replay, Status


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


def as_shown(reading: Reading, run: Replay) -> Replay:
    if run.status == "ok" and reading.cautions:
        return Provisional(run.guide, run.answers, run.steps, run.outcome)
    return run
