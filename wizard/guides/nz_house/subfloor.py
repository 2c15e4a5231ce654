"""The subfloor's questions and checks beyond Sheet B."""

from collections import Counter
from fractions import Fraction

from wizard.guides.nz_house.element_text import pile_name
from wizard.guides.nz_house.model import Part
from wizard.interview.question import UNKNOWN
from wizard.rules.nzs3604 import piles
from wizard.rules.nzs3604.house import subfloor as rules
from wizard.rules.nzs3604.house.bracing_units import DIRECTIONS
from wizard.rules.nzs3604.house.elements import FoundationWall, Piles
from wizard.units import decimal, metres


def _length(answer: object) -> Fraction | None:
    return answer if isinstance(answer, Fraction) else None


def ask_tallest_pile(part: Part) -> None:
    """Comes before the elements, because it decides which kinds of pile can be used."""
    tallest = part.tallest_pile = _length(part.ask("pile_height"))
    if tallest is None:
        return
    if not (height := rules.height_allowed("ordinary", tallest)).value:
        part.refer("beyond.piles", cited=height)
    else:
        kinds = [kind for kind in piles.BRACING_KINDS if rules.height_allowed(kind, tallest).value]
        part.interview.say(f"piles.{len(kinds)}")


def check_subfloor(part: Part) -> None:
    used = {each.type for line in part.lines for each in line.elements if isinstance(each, Piles)}
    kinds = [kind for kind in piles.BRACING_KINDS if kind in used]
    for direction in DIRECTIONS:
        _check_four(part, direction)
    heights = [_check_height(part, kind) for kind in kinds]
    if kinds:
        _check_shortest(part, "cantilever" in used, [height for height in heights if height])
    part.judge("piles.under_walls", part.ask("piles_under_walls"))
    _check_slenderness(part)
    for kind in kinds:
        part.item(f"build.{kind}")
    if kinds:
        part.item("build.piles")


def _check_four(part: Part, direction: str) -> None:
    lines = part.running(direction)
    counts: Counter[str] = Counter()
    for each in (element for line in lines for element in line.elements if isinstance(element, Piles)):
        counts[each.type] += each.number
    count = counts["anchor"] + counts["braced"]
    walled = sum(any(isinstance(each, FoundationWall) for each in line.elements) for line in lines)
    enough = count >= rules.FEWEST_EACH_WAY
    # The rule is for piled floors. With foundation walls on two lines, the council decides.
    verdict = UNKNOWN if not enough and walled >= 2 else enough
    part.judge("piles.four", verdict, direction=direction, count=count, more=rules.FEWEST_EACH_WAY - count)


def _check_height(part: Part, kind: str) -> Fraction | None:
    """The tallest pile of all settles it where it can. Otherwise this kind's own tallest is asked for."""
    height, name = part.tallest_pile, f"{kind}_height"
    if part.given(name) or (height and not rules.height_allowed(kind, height).value):
        height = _length(part.ask(name, usual=float(height) if height else None))
    fields = {"kind": pile_name(kind), "most": metres(piles.pile_kind(kind).most_height)}
    if height is None:
        part.item("piles.height.confirm", "confirm", source=piles.pile_kind(kind).source, **fields)
        return None
    concrete = False
    if kind == "braced" and not rules.height_allowed(kind, height, concrete=True).value:
        concrete = part.ask("concrete_piles")
        if concrete == UNKNOWN:
            part.item("piles.concrete", "confirm")
    allowed = rules.height_allowed(kind, height, concrete is True)
    fix = part.interview.text("piles.fix.braced" if kind == "braced" else "piles.fix")
    part.check("piles.height", allowed.value, cited=allowed, fix=fix, **fields)
    if kind == "braced" and height * 1000 < piles.LEAST_BRACED_HEIGHT:
        part.check("piles.braced_low", False, least=metres(piles.LEAST_BRACED_HEIGHT))
    return height


def _check_shortest(part: Part, cantilevers: bool, heights: list[Fraction]) -> None:
    tallest = max([*heights, part.tallest_pile]) if part.tallest_pile else None
    upside_down = part.interview.text("fault.shortest")
    shortest = _length(
        part.ask("least_pile_height", check=lambda low: upside_down if tallest and low > tallest else None)
    )
    if shortest is None:
        part.item("piles.low.confirm", "confirm")
    elif piles.LEAST_HEIGHT_WITH_DPC <= shortest * 1000 < piles.LEAST_HEIGHT:
        part.item("piles.dpc", height=decimal(shortest * 1000))
    else:
        part.check("piles.low", shortest * 1000 >= piles.LEAST_HEIGHT, height=decimal(shortest * 1000))
    if not cantilevers:
        return
    even = rules.even_enough(tallest, shortest) if tallest and shortest else None
    if even and even.value and not part.given("even_strips"):
        part.check("piles.even", True, cited=even)
    elif (
        even and not even.value and max(part.span(way) for way in DIRECTIONS) * 1000 <= piles.CANTILEVER_STRIP
    ):
        part.check("piles.even", False, cited=even)
    else:
        part.judge("piles.even", part.ask("even_strips"))


def _check_slenderness(part: Part) -> None:
    """The apex is measured from the ground, so a house that passes by it needs no further question."""
    sizes = part.facts["length"], part.facts["width"]
    squat = rules.squat_enough(part.facts["apex_height"], *sizes)
    height = None
    if part.given("building_height") or not squat.value:
        height = _length(part.ask("building_height"))
    if height:
        squat = rules.squat_enough(height, *sizes)
    if squat.value:
        part.check("slender", True, cited=squat)
    elif part.ask("foundation_wall"):
        part.item("slender.walled", cited=squat)
    else:
        part.judge("slender", False if height else UNKNOWN, cited=squat)
