"""The last menu: add, copy, change or remove a part."""

import copy

from wizard.guides.nz_house.edits import BLOCK_FACTS, Action, edit, option, remove_part, unless_full
from wizard.guides.nz_house.kinds import MOST_PARTS
from wizard.guides.nz_house.model import House, Part
from wizard.interview.answers import Answers
from wizard.interview.question import Choice

MENU = "house.menu"


def ask_house_menu(house: House) -> None:
    interview, count = house.interview, len(house.parts)
    name = f"parts.{count + 1}.name"
    add = option(interview, "house.add", edit(put={name: f"Part {count + 1}"}, drop=[MENU], then=name))
    verbs = {"change": _change, "copy": lambda part: _copy(part, count + 1), "remove": _remove}
    choices = [option(interview, "house.done"), add, *(option(interview, f"house.{verb}") for verb in verbs)]
    choices = [
        unless_full(interview, c, count, MOST_PARTS) if c.value in ("add", "copy") else c for c in choices
    ]
    verb = interview.ask(MENU, choices=choices)
    if verb in verbs:
        parts = [
            Choice(f"part {part.number}", _label(part), (part.label,), action=verbs[verb](part))
            for part in house.parts
        ]
        interview.ask(
            "house.part_menu", choices=[*parts, option(interview, "line.back", edit(drop=[MENU]))], verb=verb
        )


def _label(part: Part) -> str:
    return part.interview.text("menu.house.failing", part=part.label) if part.failures else part.label


def _change(part: Part) -> Action:
    return edit(drop=[MENU, f"{part.key}.menu"])


def _remove(part: Part) -> Action:
    def act(answers: Answers) -> None:
        answers.remove(MENU)
        remove_part(answers, part.number)

    return act


def _copy(part: Part, number: int) -> Action:
    """The copy stands alone: it holds the facts that the part took from its block, and no common wall."""

    def act(answers: Answers) -> str:
        key = f"parts.{number}"
        answers.remove(MENU)
        answers.set(key, copy.deepcopy(answers.get(part.key)))
        answers.set(f"{key}.name", f"{part.name[:50]} copy")
        for name in BLOCK_FACTS:
            if step := part.interview.steps.get(f"{part.key}.{name}"):
                answers.set(f"{key}.{name}", step.question.store(step.value))
        shared = [
            f"lines.{n}.{name}" for n in range(1, len(part.lines) + 1) for name in ("shared", "shared_with")
        ]
        for name in ("block", "like_first", "menu", *shared):
            answers.remove(f"{key}.{name}")
        return f"{key}.name"

    return act
