"""The cut list and the order agree with the plan, piece by piece."""

import math
import re
from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from tests.guides.us_deck.decks import deck
from tests.support import run
from wizard.design.shapes import Box, Line, Mark, Role

JOISTS = ("joist", "short joist", "trimmer")


def drawn(drawing, kind, role):
    return [shape for shape in drawing.shapes if isinstance(shape, kind) and shape.role is role]


def long(line):
    return math.hypot(line.x2 - line.x1, line.y2 - line.y1) / 25.4


def ordered(paperwork, start):
    return sum(line.quantity for line in paperwork.materials if line.item.startswith(start))


def check_joists(plan, pieces, results):
    """Each line drawn is cut whole, or in pieces that meet over a beam."""
    cut_from = [piece.length for piece in pieces if piece.use in JOISTS]
    lines = [line for line in drawn(plan, Line, Role.JOIST) if line.x1 == line.x2]
    beams = [beam["y_in"] for beam in results["beams"]]
    for line in lines:
        at, end = line.y1 / 25.4, line.y2 / 25.4
        while abs(at - end) > 0.2:
            at += cut_from.pop(0)
            assert abs(at - end) <= 0.2 or any(abs(at - y) <= 0.2 for y in beams)
    assert not cut_from
    xs = sorted({round(line.x1 / 25.4, 3) for line in lines})
    assert len(xs) >= 4
    assert max(b - a for a, b in pairwise(xs)) <= results["joists"]["spacing_in"] + 0.01
    rims = sum(long(line) for line in drawn(plan, Line, Role.JOIST) if line.y1 == line.y2)
    assert sum(piece.length for piece in pieces if piece.use == "rim joist") == pytest.approx(rims, abs=0.5)


def check_beams(plan, pieces, results):
    for beam in results["beams"]:
        (line,) = (
            line
            for line in drawn(plan, Line, Role.BEAM)
            if line.x1 == 0 and abs(line.y1 / 25.4 - beam["y_in"]) < 0.01
        )
        posts = [post["x_in"] for post in results["posts"] if post["under"] == beam["id"]]
        plies, at = 0, 0
        for piece in (piece for piece in pieces if piece.label == beam["id"]):
            assert beam["size"].endswith(piece.size)
            at += piece.length
            if abs(at - long(line)) <= 0.4:
                plies, at = plies + 1, 0
            else:
                assert any(abs(at - x) <= 0.4 for x in posts), "a splice between posts"
        assert (plies, at) == (int(beam["size"][0]) if "-" in beam["size"] else 1, 0)
    ledger = sum(map(long, drawn(plan, Line, Role.LEDGER)))
    assert sum(piece.length for piece in pieces if piece.use == "ledger") == pytest.approx(ledger, abs=0.4)


def check_posts(plan, paperwork, results):
    posts, schedule = results["posts"], paperwork.schedules[0]
    marks = {mark.label: (mark.x / 25.4, mark.y / 25.4) for mark in drawn(plan, Mark, Role.PILE)}
    assert [post["id"] for post in posts] == [row[0] for row in schedule.rows]
    landings = (results["stairs"] or {}).get("landing_frames", [])
    posts = posts + [post for landing in landings for post in landing["posts"]]
    assert sorted(marks) == sorted(post["id"] for post in posts)
    cut = {piece.label: piece for piece in paperwork.pieces if piece.use in ("post", "landing post")}
    for post in posts:
        assert marks[post["id"]] == pytest.approx((post["x_in"], post["y_in"]))
        if post["height_in"] >= 6:
            assert cut.pop(post["id"]).length == pytest.approx(post["height_in"] + 6, abs=1 / 16)
    assert not cut
    uses = Counter(piece.use for piece in paperwork.pieces)
    stair_posts = uses["stair post"] + uses["stringer post"]
    assert ordered(paperwork, "Post base") + ordered(paperwork, "Beam base") == len(posts) + stair_posts
    assert ordered(paperwork, "Post cap") == uses["post"] + uses["landing post"]
    assert uses["stringer post"] == len(drawn(plan, Mark, Role.ANCHOR_PILE))
    assert uses["landing knee brace"] == 8 * len(landings)
    assert uses["knee brace"] == len(drawn(plan, Line, Role.BRACE)) == len(results["braces"])
    assert ordered(paperwork, "Hold-down, 1,500") == len(drawn(plan, Mark, Role.HOLD_DOWN))
    holes = (
        sum(math.pi * post["footing_round_in"] ** 2 / 4 * post["footing_depth_in"] for post in posts) / 1728
    )
    assert holes * 1.1 - 0.001 <= ordered(paperwork, "Concrete") <= (holes + stair_posts * 3.2) * 1.1 + 0.01


def check_order(plan, paperwork, results):
    """Every piece is cut from a length that is bought, and the boards cover the outline."""
    bought, needed = defaultdict(float), defaultdict(float)
    cuts = 0
    for line in (line for line in paperwork.materials if line.group == "Lumber"):
        stock = re.search(r", (\d+)(?: ft$|'-(\d+))", line.item)
        inches = int(stock[1]) * 12 + (int(stock[2]) + 1 if stock[2] else 0)
        bought[line.item.split()[0]] += line.quantity * inches
        for count, pattern in re.findall(r"(\d+) cut to ([^;]+)", line.note):
            cuts += int(count) * sum(
                int(cut.split(" × ")[0]) if "×" in cut else 1 for cut in pattern.split(" + ")
            )
    for piece in paperwork.pieces:
        needed[piece.size] += piece.length
    assert cuts == len(paperwork.pieces)
    assert all(bought[size] >= total for size, total in needed.items())
    (outline,) = drawn(plan, Box, Role.DECK)
    area = (outline.x2 - outline.x1) * (outline.y2 - outline.y1) / 25.4**2
    (boards,) = (line for line in paperwork.materials if line.group == "Decking")
    landings = (results["stairs"] or {}).get("landing_frames", [])
    area += sum(landing["width_in"] * landing["length_in"] for landing in landings)
    assert 1.09 <= boards.quantity * 12 * 5.625 / area <= 1.35
    guard = sum(map(long, drawn(plan, Line, Role.GUARD)))
    assert bool(guard) == results["guard_required"]  # no stair here is taller than its deck
    assert sum(piece.length for piece in paperwork.pieces if piece.use == "guard cap") >= guard - 0.01
    if results["stairs"] and results["stairs"]["risers"] > 1:
        stairs = results["stairs"]
        uses = Counter(piece.use for piece in paperwork.pieces)
        assert uses["riser board"] == stairs["risers"]
        assert uses["stringer"] == stairs["stringers"] * (stairs["landings"] + 1)


def check_all(outcome):
    plan, paperwork, results = outcome.plan, outcome.paperwork, outcome.results
    check_joists(plan, paperwork.pieces, results)
    check_beams(plan, paperwork.pieces, results)
    check_posts(plan, paperwork, results)
    check_order(plan, paperwork, results)
    roles = {
        shape.role for section in paperwork.drawings for shape in section.shapes if hasattr(shape, "role")
    }
    assert {Role.GROUND, Role.FOOTING, Role.BEAM} <= roles
    assert (Role.BRACE in roles) == bool(results["braces"])


def test_quantities_agree_with_the_plan():
    checked = 0
    for seed in range(2000, 2120):
        replay = run("us-deck", deck(seed, own_sizes=seed % 3 == 0, extras=True))
        if replay.status == "ok":
            check_all(replay.outcome)
            checked += 1
        else:  # A failing design is still drawn.
            assert replay.outcome.plan and replay.outcome.paperwork.drawings and replay.outcome.sheets
    assert checked > 60


def test_a_small_deck_counted_by_hand():
    size = {"deck.width": 12, "deck.projection": 10, "deck.height": "24 in", "ledger.wall": "lumber-band"}
    own = {"joist": "2x8", "beam": "2-2x10", "overhang": 1, "post_spacing": 8, "species": "southern-pine"}
    paperwork = run(
        "us-deck", size | {f"framing.{key}": value for key, value in own.items()}
    ).outcome.paperwork
    # 142.5 in between the end joists is 9 bays at 16 in. Each joist stops at the rim.
    assert Counter((piece.use, piece.size, piece.length) for piece in paperwork.pieces) == {
        ("ledger", "2x8", 144): 1,
        ("joist", "2x8", 118.5): 10,
        ("rim joist", "2x8", 144): 1,
        ("beam", "2x10", 144): 2,
        ("post", "6x6", 24 - 1 - 7.25 - 9.25 + 6): 2,
    }
    assert ordered(paperwork, "Joist hanger") == ordered(paperwork, "Hurricane clip") == 10
    assert ordered(paperwork, "1/2 in lag screw") == 9  # 140 in at 18 in is 8 gaps
