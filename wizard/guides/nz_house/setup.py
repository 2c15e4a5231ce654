"""A few questions about the whole house, from which its pairs of sheets are set up."""

from functools import partial

from wizard.guides.nz_house.edits import option, remove_part
from wizard.interview.answers import Answers
from wizard.interview.interview import Interview, Mode
from wizard.rules.nzs3604.house import parts
from wizard.rules.nzs3604.house.parts import LEVEL_NAMES, Block
from wizard.units import plural

PLANNED = "house.planned"
_SCOPES = {"all": tuple(LEVEL_NAMES), "subfloor": ("subfloor",), "walls": ("single", "lower", "upper")}


def set_up(interview: Interview) -> bool:
    """False where the house is beyond the tables. A file that lists its own parts needs none of this."""
    has_parts = interview.answers.count("parts") > 0
    if has_parts and not interview.given("house.storeys"):
        interview.item("blocks.unknown", "confirm", needs=())
        return True
    blocks = _ask_blocks(interview)
    if blocks is None:
        return has_parts
    planned = "; ".join(f"{block.name}, {block.storeys}, {block.floor}" for block in blocks)
    names = [
        part_name(block, level) for block in blocks for level in parts.levels(block.storeys, block.floor)
    ]
    interview.say("sheets.needed", count=plural(len(names), "part"), names="; ".join(names))
    # Parts written by hand are left alone. Those set up here are offered again when the answers change.
    if not has_parts or interview.answers.get(PLANNED) not in (None, planned):
        _offer_sheets(interview, blocks, planned, has_parts)
    return True


def _ask_blocks(interview: Interview) -> list[Block] | None:
    storeys = interview.ask("house.storeys")
    if storeys == "more":
        interview.refer("beyond.storeys", needs=(), part="The house")
        return None
    floor = interview.ask("house.floor")
    wings = []
    for number in range(1, interview.ask("house.wings") + 1):
        key = f"house.wing.{number}"
        wing_storeys = interview.ask(f"{key}.storeys", wing=number)
        wings.append((wing_storeys, interview.ask(f"{key}.floor", usual=floor, wing=number)))
    if not interview.ask("house.basement"):
        return parts.blocks(_storeys(storeys), floor, wings, None)
    if storeys == "2" or (storeys == "mixed" and interview.ask("house.basement_under_two")):
        interview.refer("beyond.basement")
        return None
    return parts.blocks(_storeys(storeys), floor, wings, interview.ask("house.basement_floor"))


def _storeys(answer: str) -> int | str:
    return int(answer) if answer.isdecimal() else answer


def part_name(block: Block, level: str) -> str:
    return f"{block.name} {LEVEL_NAMES[level]}"


def part_facts(block: Block, level: str) -> dict[str, object]:
    return {"block": block.name, "level": level, "storeys": block.storeys, "floor": block.floor}


def _offer_sheets(interview: Interview, blocks: list[Block], planned: str, has_parts: bool) -> None:
    def wanted(scope: str) -> list[tuple[Block, str]]:
        found = [(block, level) for block in blocks for level in parts.levels(block.storeys, block.floor)]
        return [(block, level) for block, level in found if level in _SCOPES[scope]]

    def write(answers: Answers, scope: str) -> None:
        if scope in _SCOPES:
            _write_parts(answers, wanted(scope))
        answers.set(PLANNED, planned)

    sizes = {scope: len(wanted(scope)) for scope in _SCOPES}
    scopes = [scope for scope, size in sizes.items() if scope == "all" or 0 < size < sizes["all"]]
    choices = [
        option(interview, f"sheets.{scope}", partial(write, scope=scope))
        for scope in scopes + ["keep"] * has_parts
    ]
    if has_parts:
        interview.say("sheets.changed")
    usual = "all" if interview.mode is Mode.ASK else None
    interview.ask("house.sheets", choices=choices, usual=usual)


def _write_parts(answers: Answers, wanted: list[tuple[Block, str]]) -> None:
    """Keeps the parts that still apply and any added by hand, adds the rest, and drops what is left."""

    def held(number: int) -> tuple[object, object]:
        return answers.get(f"parts.{number}.block"), answers.get(f"parts.{number}.level")

    for block, level in wanted:
        numbers = range(1, answers.count("parts") + 1)
        number = next((n for n in numbers if held(n) == (block.name, level)), len(numbers) + 1)
        if answers.get(f"parts.{number}.storeys") != block.storeys:
            answers.remove(f"parts.{number}.apex_height")  # Another storey changes it.
        for name, value in {
            "name": answers.get(f"parts.{number}.name") or part_name(block, level),
            **part_facts(block, level),
        }.items():
            answers.set(f"parts.{number}.{name}", value)
    kept = [(block.name, level) for block, level in wanted]
    for number in range(answers.count("parts"), 0, -1):
        if held(number)[0] and held(number) not in kept:
            remove_part(answers, number)
