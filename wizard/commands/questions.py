"""`deckwizard questions`: a guide's keys, for people who write session files or scripts."""

import textwrap
from argparse import Namespace

from wizard import console
from wizard.guides import load_guide
from wizard.interview.question import Question


def run(arguments: Namespace) -> int:
    guide = load_guide(arguments.guide)
    lines = [f"{guide.about['title']} ({guide.name}). A question is asked only where it applies."]
    if any("*" in key for key in guide.questions):
        lines.append("In a key, * is an entry's number, counted from 1.")
    for key, question in guide.questions.items():
        lines += ["", f"{key}: {question.label.format_map(_Blanks())}"]
        for heading, text in (("values", question.allowed()), ("usual", _usual(question))):
            lines += textwrap.wrap(
                text, 79, initial_indent=f"  {heading + ':':8}", subsequent_indent=" " * 10
            )
    console.show("\n".join(lines) + "\n")
    return 0


class _Blanks(dict[str, str]):
    def __missing__(self, name: str) -> str:
        return f"<{name}>"


def _usual(question: Question) -> str:
    if question.usual_note:
        return question.usual_note
    if question.usual is None:
        return "none; an answer is needed"
    return str(question.usual).lower() if isinstance(question.usual, bool) else str(question.usual) or "blank"
