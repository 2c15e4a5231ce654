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
    if kinds:
        _check_heights(part, kinds)
    part.judge("piles.under_walls", part.ask("piles_under_walls"))
    _check_slenderness(part)
    for kind in kinds:
        part.item(f"build.{kind}")
    if kinds:
        part.item("build.piles")
    if used & {"anchor", "braced"}:
        part.item("piles.spread", "confirm")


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


def _check_heights(part: Part, kinds: list[str]) -> None:
    heights = {kind: _ask_height(part, kind) for kind in kinds}
    known = [height for height in (*heights.values(), part.tallest_pile) if height]

    def above_another(low: Fraction) -> str | None:
        too_high = known and low > min(known)
        return part.interview.text("fault.shortest", other=decimal(min(known))) if too_high else None

    shortest = _length(part.ask("least_pile_height", check=above_another))
    for kind, height in heights.items():
        _check_height(part, kind, height, shortest)
    if shortest is None:
        part.item("piles.low.confirm", "confirm")
    elif piles.LEAST_HEIGHT_WITH_DPC <= shortest * 1000 < piles.LEAST_HEIGHT:
        part.item("piles.dpc", height=decimal(shortest * 1000))
    else:
        part.check("piles.low", shortest * 1000 >= piles.LEAST_HEIGHT, height=decimal(shortest * 1000))
    if "cantilever" in kinds:
        _check_even(part, max(known, default=None), shortest)


def _ask_height(part: Part, kind: str) -> Fraction | None:
    """The tallest pile of all settles it where it can. Otherwise this kind's own tallest is asked for."""
    height, name = part.tallest_pile, f"{kind}_height"
    if part.given(name) or (height and not rules.height_allowed(kind, height).value):
        return _length(part.ask(name, usual=float(height) if height else None))
    return height


def _check_height(part: Part, kind: str, tallest: Fraction | None, shortest: Fraction | None) -> None:
    """Without the tallest pile's height, the shortest's can fail a kind but never pass it."""
    pile, height = piles.pile_kind(kind), tallest or shortest or Fraction(0)
    fields = {"kind": pile_name(kind), "most": metres(pile.most_height)}
    concrete: object = False
    if kind == "braced" and not rules.height_allowed(kind, height, concrete=True).value:
        concrete = part.ask("concrete_piles")
    allowed = rules.height_allowed(kind, height, concrete is True)
    if not allowed.value or (tallest and concrete != UNKNOWN):
        fix = part.interview.text("piles.fix.braced" if kind == "braced" else "piles.fix")
        part.check("piles.height", allowed.value, cited=allowed, fix=fix, **fields)
    elif not tallest:
        part.item("piles.height.confirm", "confirm", source=pile.source, **fields)
    if kind == "braced" and allowed.value and (concrete == UNKNOWN or not (tallest or concrete)):
        part.item("piles.concrete", "confirm")
    if kind == "braced" and tallest and tallest * 1000 < piles.LEAST_BRACED_HEIGHT:
        part.check("piles.braced_low", False, least=metres(piles.LEAST_BRACED_HEIGHT))


def _check_even(part: Part, tallest: Fraction | None, shortest: Fraction | None) -> None:
    """`tallest` is the tallest that is known. A floor up to 6 m wide is all one strip."""
    even = rules.even_enough(tallest, shortest) if tallest and shortest else None
    one_strip = min(part.span(way) for way in DIRECTIONS) * 1000 <= piles.CANTILEVER_STRIP
    if even and even.value and part.tallest_pile and not part.given("even_strips"):
        part.check("piles.even", True, cited=even)
    elif even and not even.value and one_strip:
        part.check("piles.even", False, cited=even)
    else:
        part.judge("piles.even", part.ask("even_strips"))


def _check_slenderness(part: Part) -> None:
    """The apex is measured from the ground, so a house that passes by it needs no further question."""
    sizes = part.facts["length"], part.facts["width"]
    squat = rules.squat_enough(part.facts["apex_height"], *sizes)
    height = None
    if part.given("building_height") or not squat.value:
        roof = part.facts["roof_height"]
        too_low = part.interview.text("fault.building_height", roof=decimal(roof))
        height = _length(part.ask("building_height", check=lambda high: too_low if high <= roof else None))
    if height:
        squat = rules.squat_enough(height, *sizes)
    if squat.value:
        part.check("slender", True, cited=squat)
    elif part.ask("foundation_wall"):
        part.item("slender.walled", cited=squat)
    else:
        part.judge("slender", False if height else UNKNOWN, cited=squat)
