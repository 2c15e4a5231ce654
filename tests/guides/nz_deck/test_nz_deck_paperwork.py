import math
import re
from collections import Counter
from itertools import pairwise

import pytest

from tests.guides.nz_deck.decks import any_deck, decks
from tests.support import run
from wizard.design.shapes import Box, Line, Mark, Role

USES = {Role.JOIST: "joist", Role.BLOCKING: "blocking", Role.BEAM: "bearer", Role.LEDGER: "stringer"}
DECKS = decks(any_deck, 40, seed=5, own_sizes=0.03)
ARTICLE = {"site.earthquake_zone": 3, "deck.width": 5, "deck.projection": 4, "deck.height": 1.5}
DECKS.append(ARTICLE | {"framing.bearer": "2/140x45"})


@pytest.fixture(scope="module")
def outcomes():
    runs = [run("nz-deck", deck) for deck in DECKS]
    return [each.outcome for each in runs if each.status == "ok"]


def drawn(outcome, role):
    return [shape for shape in outcome.plan.shapes if isinstance(shape, Line) and shape.role is role]


def joists_of(outcome):
    """Without the boundary joists, which run the other way."""
    return [line for line in drawn(outcome, Role.JOIST) if line.x1 == line.x2]


def quantity(outcome, start):
    return sum(line.quantity for line in outcome.paperwork.materials if line.item.startswith(start))


def test_the_pieces_are_those_on_the_plan(outcomes):
    assert len(outcomes) > 30
    for outcome in outcomes:
        results, pieces = outcome.results, outcome.paperwork.pieces
        on_plan = Counter()
        for role, use in USES.items():
            plies = 2 if use == "bearer" and results["bearers"]["size"].startswith("2/") else 1
            on_plan.update([(use, math.dist(line[1:3], line[3:5])) for line in drawn(outcome, role)] * plies)
        framing = [(p.use.replace("boundary", "joist"), p.length) for p in pieces if not p.label]
        assert on_plan == Counter(framing)
        marks = {s.label: (s.x / 1000, s.y / 1000) for s in outcome.plan.shapes if isinstance(s, Mark)}
        assert marks == {pile["id"]: (pile["x_m"], pile["y_m"]) for pile in results["piles"]}
        cut = {piece.label: piece.length for piece in pieces if piece.label}
        assert len(cut) == len(marks) + len(drawn(outcome, Role.BRACE))
        for pile in results["piles"]:
            assert cut[pile["id"]] >= pile["height_m"] * 1000 + pile["footing_depth_mm"] - 100
        for brace in results["braces"]:
            assert 200 <= cut[brace["id"]] - brace["length_m"] * 1000 <= 201


def test_the_order_yields_every_piece(outcomes):
    for outcome in outcomes:
        ordered = Counter()
        for line in (line for line in outcome.paperwork.materials if line.group == "Timber"):
            figure, unit = re.search(r", ([\d.]+) (m+)", line.item).groups()
            sticks = re.findall(r"(\d+) cut to ([^;]+)", line.note)
            assert sum(int(count) for count, _ in sticks) == line.quantity
            for count, pattern in sticks:
                found = re.findall(r"(?:(\d+) × )?(\d+) mm \((\w+)\)", pattern)
                cuts = [(use, int(length)) for times, length, use in found for _ in range(int(times or 1))]
                assert (
                    sum(length for _, length in cuts) <= float(figure) * (1000 if unit == "m" else 1) + 0.01
                )
                assert len(cuts) == 1 or cuts[0][0] != "pile"
                ordered.update([(line.item.split()[0], *cut) for cut in cuts] * int(count))
        assert ordered == Counter((p.size, p.use, p.length) for p in outcome.paperwork.pieces)


def test_joists_keep_their_spacing_and_every_join_is_over_a_support(outcomes):
    for outcome in outcomes:
        results, joists = outcome.results, joists_of(outcome)
        xs = sorted({joist.x1 for joist in joists})
        assert max(b - a for a, b in pairwise(xs)) <= results["joists"]["spacing_mm"]
        spots = {(round(pile["x_m"] * 1000), round(pile["y_m"] * 1000)) for pile in results["piles"]}
        starts = {line[1:3] for line in joists}
        assert {line.y2 for line in joists if line[3:5] in starts} <= {y for _, y in spots}
        bearers = drawn(outcome, Role.BEAM)
        assert {line[3:5] for line in bearers} & {line[1:3] for line in bearers} <= spots
        for bearer in bearers:
            assert sum(y == bearer.y1 and bearer.x1 <= x <= bearer.x2 for x, y in spots) >= 3
        for brace, line in zip(results["braces"], drawn(outcome, Role.BRACE), strict=True):
            assert brace["top_fixed_to"] != "joist" or min(abs(line.x2 - x) for x in xs) <= 200


def test_concrete_decking_and_fixings_follow_the_design(outcomes):
    for outcome in outcomes:
        results = outcome.results
        holes = sum(p["footing_square_mm"] ** 2 * p["footing_depth_mm"] for p in results["piles"]) / 1e9
        assert quantity(outcome, "Concrete") == pytest.approx(holes * 1.1, abs=0.011)
        area = sum(part["width_m"] * part["projection_m"] for part in results["parts"])
        boards = next(line.quantity for line in outcome.paperwork.materials if line.group == "Decking")
        assert 1.09 <= boards * 0.095 / area <= 1.3
        assert quantity(outcome, "M12 stainless bolt, for braces") == 2 * len(results["braces"])
        assert quantity(outcome, "12 kN") == sum(pile["kind"] == "anchor" for pile in results["piles"])
        hung = sum(joist.y1 < 100 for joist in joists_of(outcome)) * results["attached"]
        assert quantity(outcome, "Stainless joist hanger") == hung


def test_boundary_joists_stay_inside_the_outline():
    deck = ARTICLE | {"deck.projection": 3, "deck.attached": False, "framing.cantilever": 0.3}
    lengths = {(p.use, p.length) for p in run("nz-deck", deck).outcome.paperwork.pieces}
    assert {("boundary", 5000), ("joist", 3000 - 2 * 45)} <= lengths
    flush = run("nz-deck", deck | {"framing.cantilever": 0}).outcome.paperwork.pieces
    assert {p.length for p in flush if p.use in ("joist", "boundary")} == {3000}


@pytest.mark.parametrize(
    ("side", "box"),
    [
        ("front", (2000, 4000, 3000, 5960)),
        ("left", (-1960, 1500, 0, 2500)),
        ("right", (5000, 1500, 6960, 2500)),
    ],
)
def test_stairs_are_drawn_and_measured(side, box):
    # 1500 ÷ 190 makes 8 risers of 187.5, and 7 treads of 280.
    outcome = run("nz-deck", ARTICLE | {"stairs.side": side}).outcome
    assert [s[1:5] for s in outcome.plan.shapes if isinstance(s, Box) and s.role is Role.STAIRS] == [box]
    assert sum(math.dist(line[1:3], line[3:5]) for line in drawn(outcome, Role.GUARD)) == 12000
    assert quantity(outcome, "Barrier") == 4 + 5 + 4 - 1
    assert quantity(outcome, "Stair tread") == 7
    assert quantity(outcome, "Handrail") == 2.7  # 8 × √(187.5² + 280²) = 2696


def test_a_section_shows_footings_and_a_brace_at_its_true_angle():
    outcome = run("nz-deck", ARTICLE).outcome
    section = outcome.paperwork.drawings[0]
    (brace,) = (shape for shape in section.shapes if isinstance(shape, Line) and shape.role is Role.BRACE)
    angle = math.degrees(math.atan2(brace.y1 - brace.y2, abs(brace.x2 - brace.x1)))
    assert angle == pytest.approx(outcome.results["braces"][0]["angle_deg"])
    footings = [shape for shape in section.shapes if isinstance(shape, Box) and shape.role is Role.FOOTING]
    assert [(box.y1, box.y2) for box in footings] == [(1500, 1950)] * 2
