"""A few plain paragraphs for a caller's email. Each is one line, so that the mail program wraps it."""

from collections.abc import Iterable

from wizard.design.checklist import Item
from wizard.interview.interview import Step
from wizard.interview.replay import Replay
from wizard.reports.answer_tables import answer_in_words
from wizard.reports.notices import assumed_steps, in_sentence, notices, subject_of
from wizard.reports.outline import basis, subtitle

_MOST_LISTED = 12


def write(run: Replay) -> str:
    about = subtitle(run)
    failed = [item for item in run.checklist if item.state == "fail"]
    keys = [item for item in dict.fromkeys(run.outcome.key_items) if item.state in ("pass", "todo")]
    assumed = " ".join(dict.fromkeys(map(_assumption, assumed_steps(run))))
    paragraphs = [
        f"Here is what we worked out for {run.title}" + (f" ({about})." if about else "."),
        *notices(run),
        f"{run.headline}. {'' if failed or run.open_steps else run.verdict}".rstrip(),
        _listing("What stands in the way:", map(_cited, failed)),
        _listing("To finish, we need to know:", (step.question.prompt for step in run.open_steps)),
        *(f"{item.text} Working: {basis(item)}." if item.sum else _cited(item) for item in keys),
        f"We assumed these answers, so please tell us if any is wrong. {assumed}" if assumed else "",
        _listing(
            "Please confirm before building:",
            (_cited(item) for item in run.checklist if item.state == "confirm"),
        ),
        run.guide.about["last_word"],
    ]
    return "\n\n".join(filter(None, paragraphs)) + "\n"


def _assumption(step: Step) -> str:
    subject = subject_of(step)
    return f"{subject[:1].upper()}{subject[1:]}: {in_sentence(answer_in_words(step)).removesuffix('.')}."


def _cited(item: Item) -> str:
    reasons = "; ".join(filter(None, (item.sum, item.source)))
    text = item.text.replace("The appendix", "The full report")  # A reply has none.
    return f"{text.removesuffix('.')} ({reasons})." if reasons else text


def _listing(lead: str, entries: Iterable[str]) -> str:
    lines = [f"- {entry}" for entry in dict.fromkeys(entries)]
    if len(lines) > _MOST_LISTED:
        lines[_MOST_LISTED - 1 :] = [f"- {len(lines) - _MOST_LISTED + 1} more, which the full report lists."]
    return "\n".join([lead, *lines]) if lines else ""
