"""The menu that closes a part's Sheet B: add, copy, change or remove its lines and elements."""

from fractions import Fraction
from itertools import pairwise
from typing import Any

from wizard.guides.nz_house import advice
from wizard.guides.nz_house.common_walls import share
from wizard.guides.nz_house.edits import Action, edit, line_names, new_line, option, unless_full
from wizard.guides.nz_house.element_tables import to_saved
from wizard.guides.nz_house.element_text import write_text
from wizard.guides.nz_house.kinds import MOST_ELEMENTS, MOST_LINES
from wizard.guides.nz_house.model import House, Line, Part
from wizard.interview.question import Choice
from wizard.rules.nzs3604.house.bracing_units import DIRECTIONS
from wizard.units import up

_LINE_FIELDS = ("elements", "position", "length", "external", "name", "direction")


def ask_part_menu(house: House, part: Part) -> None:
    interview, menus = part.interview, _menus(part)
    choices = [option(interview, "part.done")._replace(aliases=("no",))]  # "n" is line N
    if part.level == "subfloor" and (fewest := advice.fewest(part)):
        choices.append(advice.fewest_choice(part, fewest, "menu"))
    lines = {f"line {line.name}": line for line in part.lines}
    for value, line in lines.items():
        short = max(line.shortfall)
        label = interview.text(f"menu.part.{'short' if short else 'line'}", line=line.name, short=up(short))
        choices.append(Choice(value, label))
    choices += [_adding(part, f"part.{way}", _new_line(part, way)) for way in DIRECTIONS]
    choices.append(option(interview, "part.diaphragms", edit(drop=[f"{part.key}.diaphragm", *menus])))
    choices.append(option(interview, "part.answers"))
    words = {choice.value for choice in choices}
    choices = [
        choice._replace(aliases=(lines[choice.value].name,))
        if choice.value in lines and lines[choice.value].name.lower() not in words
        else choice
        for choice in choices
    ]
    state = interview.text("part.fails" if part.failures else "part.passes")
    answer = part.ask("menu", choices=choices, state=state)
    if answer == "answers":
        _ask_which_answer(part)
    elif answer in lines:
        _ask_line_menu(house, part, lines[answer])


def _menus(part: Part) -> list[str]:
    return [f"{part.key}.menu"]


def _new_line(part: Part, direction: str, like: Line | None = None) -> dict[str, Any]:
    """In the middle of the widest gap, where the other lines' places are known."""
    name = next(line_names(direction, (line.name for line in part.lines)))
    places = sorted(line.position for line in part.running(direction) if line.position is not None)
    widest = max(pairwise(places), key=lambda ends: ends[1] - ends[0], default=None)
    at = round(Fraction(sum(widest), 2), 3) if widest else None
    if like is None:
        return new_line(name, direction, part.run(direction), False, at)
    return {**new_line(name, direction, like.length, like.external, at), "elements": _saved(like)}


def _saved(line: Line) -> list[dict[str, object]]:
    return [to_saved(element) for element in line.elements]


def _adding(part: Part, name: str, line: dict[str, Any]) -> Choice:
    key = f"{part.key}.lines.{len(part.lines) + 1}"
    action = edit(put={key: line}, drop=_menus(part), then=f"{key}.position")
    return unless_full(part.interview, option(part.interview, name, action), len(part.lines), MOST_LINES)


def _ask_line_menu(house: House, part: Part, line: Line) -> None:
    interview, menus, elements = part.interview, _menus(part), _saved(line)

    def with_elements(saved: list[dict[str, object]]) -> Action:
        return edit(put={f"{line.key}.elements": saved}, drop=menus)

    choices = [
        option(interview, f"line.{name}", edit(drop=menus, then=f"{line.key}.{name}"))
        for name in _LINE_FIELDS
    ]
    if len(house.parts) > 1:
        choices.append(option(interview, "line.common", share(line, *menus)))
    choices.append(_adding(part, "line.copy", _new_line(part, line.direction, line)))
    choices.append(option(interview, "line.remove", edit(drop=[line.key, *menus])))
    for index, element in enumerate(line.elements):
        fields = {"number": index + 1, "element": write_text([element])}
        again = option(interview, "line.repeat", with_elements([*elements, elements[index]]), **fields)
        drop = option(
            interview, "line.drop", with_elements(elements[:index] + elements[index + 1 :]), **fields
        )
        again = unless_full(interview, again, len(elements), MOST_ELEMENTS)
        choices += [choice._replace(value=f"{choice.value} {index + 1}") for choice in (again, drop)]
    choices.append(option(interview, "line.back", edit(drop=menus)))
    part.ask("line_menu", choices=choices, line=line.name)


def _ask_which_answer(part: Part) -> None:
    choices, menus = [], _menus(part)
    for key, step in part.interview.steps.items():
        name = key.removeprefix(f"{part.key}.")
        is_menu = any(choice.action for choice in step.question.choices)
        if name != key and not name.startswith("lines.") and not is_menu:
            label = (
                f"{step.question.label.rpartition(' (' + part.label)[0] or step.question.label}: {step.shown}"
            )
            choices.append(
                Choice(name.replace("_", " ").replace(".", " "), label, action=edit(drop=menus, then=key))
            )
    part.ask("answer_menu", choices=[*choices, option(part.interview, "line.back", edit(drop=menus))])
