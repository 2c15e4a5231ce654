"""The answers that a design rests on, and those still missing, as tables."""

from wizard.design.documents import Table
from wizard.interview.interview import Origin, Step
from wizard.interview.question import UNKNOWN
from wizard.interview.replay import JOB_KEYS, Replay
from wizard.reports.notices import assumed_steps


def answer_in_words(step: Step) -> str:
    """The answer, with what "not sure" was taken to mean."""
    if step.value == UNKNOWN and step.question.unsure:
        # The conversation says "I will take zone 4"; a document has no "I".
        return f"{step.shown}. {step.question.unsure.replace('I will ', 'We ')}"
    return step.shown


def answer_tables(run: Replay) -> tuple[Table, ...]:
    assumed = {step.question.key for step in assumed_steps(run)}
    rows = tuple(
        (step.question.label, answer_in_words(step), "assumed" * (key in assumed))
        for key, step in run.steps.items()
        if key in assumed or (step.origin is Origin.ANSWERED and key not in JOB_KEYS)
    )
    columns = ("Question", "Answer", "Note")[: 3 if assumed else 2]
    return (Table("", columns, tuple(row[: len(columns)] for row in rows)),) if rows else ()


def missing_table(run: Replay) -> Table:
    rows = tuple((step.question.key, step.fault or step.question.prompt) for step in run.open_steps)
    return Table("", ("Key", "Question"), rows)
