"""What the guide asks, says and refuses, and what it gives before it has every answer."""

import pytest

from tests.support import ROOT, converse, report, run
from wizard.design.shapes import Role
from wizard.errors import BadAnswer, InputError
from wizard.guides.us_deck.beam_size import BeamSize
from wizard.reports.formats import render

SIZE = {"deck.width": "16", "deck.projection": "12", "deck.height": "4"}
LEDGER = SIZE | {"ledger.wall": "lumber-band", "framing.species": "southern-pine"}


def asked(conversation):
    return [key for key, step in conversation.replay.steps.items() if not step.quiet]


def remarks(replay):
    return " ".join(remark for step in replay.steps.values() for remark in step.remarks)


def test_a_homeowner_gives_a_size_and_a_height_and_presses_enter():
    conversation = converse("us-deck", {"deck.width": "16 x 12", "deck.height": "4 ft"})
    assert conversation.replay.status == "ok"
    assert conversation.replay.outcome.size == "16 × 12 ft"
    assert not {"framing.joist", "framing.beam", "ledger.band"} & set(asked(conversation))
    assert "free-standing" in remarks(conversation.replay) and "would save" in remarks(conversation.replay)


def test_a_builder_is_told_at_once_what_fails_and_what_would_work():
    own = {"framing.own_sizes": "check", "framing.beam": "(2) 2x8", "framing.post_spacing": "10"}
    conversation = converse("us-deck", LEDGER | own)
    assert conversation.replay.status == "fails"
    assert "It would work with" in remarks(conversation.replay)


def test_a_frame_that_fails_today_is_never_said_to_work():
    own = {"joist": "2x10", "joist_spacing": 24, "beam_count": 1, "overhang": 0}
    old = LEDGER | {"site.code": "dca6-2009", "deck.projection": 13}
    replay = run("us-deck", old | {f"framing.{key}": value for key, value in own.items()})
    assert replay.status == "ok" and "not today's code" in replay.verdict
    assert "This works" not in remarks(replay)
    text = " ".join(render(replay, "text").split())
    assert text.index("today's limit is 11'-5") < text.index("Verdict")


def test_usual_answers_taken_with_enter_follow_a_later_change():
    typed = LEDGER | {"deck.height": "2 ft", "stairs.wanted": "yes", "chimney.present": "yes"}
    conversation = converse("us-deck", typed | {"chimney.width": "5", "chimney.depth": "2"})
    changed = conversation.answers.copy()
    for key, value in {"deck.height": "62 in", "deck.width": 12, "framing.joist_spacing": 24}.items():
        changed.set(key, value)
    conversation.adopt(changed)
    conversation.answer("no")  # to a bench, now that there is a guard
    steps, results = conversation.replay.steps, conversation.replay.outcome.results
    assert conversation.replay.status == "ok"
    assert (steps["deck.fall"].value * 12, results["stairs"]["risers"]) == (62, 8)
    assert (steps["chimney.offset"].value, steps["framing.decking"].value) == (3.5, "2x6")


def test_a_fall_that_follows_the_height_waits_for_it():
    found = report("us-deck", {"deck.width": 16, "deck.projection": 12, "deck.fall": "auto"})
    assert found["missing"] == ["deck.height"]


@pytest.mark.parametrize(("answers", "edges"), [({}, 3), ({"chimney.width": 5, "chimney.depth": 3}, 4)])
def test_a_deck_that_a_chimney_holds_off_the_wall_is_guarded_behind(answers, edges):
    plan = run("us-deck", SIZE | answers).outcome.plan
    assert sum(getattr(shape, "role", None) is Role.GUARD for shape in plan.shapes) == edges


def test_the_verdict_names_what_the_stairs_need():
    verdict = run("us-deck", LEDGER | {"deck.height": 14, "stairs.wanted": True, "stairs.width": 4}).verdict
    assert "1 landing" in verdict and "2 rows of posts" in verdict


def test_snow_past_the_tables_ends_the_questions_early():
    conversation = converse("us-deck", SIZE | {"site.snow_load": "90 psf"})
    assert conversation.replay.status == "engineer"
    assert "ledger.wall" not in asked(conversation)


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ({"deck.height": 30}, r"Did you mean inches \(30 in\)"),
        ({"deck.width": 192}, "Did you mean inches"),
        ({"deck.slope": "away", "deck.least_height": 5}, "more than the deck's height"),
        ({"framing.overhang": "12 ft"}, "reaches out only 12'-0"),
        ({"framing.beam_count": 9}, "The most is 8"),
        ({"framing.beam": "4-2x10"}, "not a beam in the tables"),
        ({"chimney.width": 15, "chimney.depth": 2}, "no room for a ledger"),
        ({"chimney.width": 5, "chimney.depth": 2, "chimney.offset": 11}, "give 18 in to 9'-6"),
        ({"stairs.wanted": True, "stairs.side": "left", "stairs.width": "13 ft"}, "only 12'-0"),
    ],
)
def test_an_answer_that_cannot_be_right_is_refused(answers, message):
    with pytest.raises(InputError, match=message):
        run("us-deck", LEDGER | answers)


def test_choices_that_cannot_work_are_disabled_with_a_reason():
    steps = run("us-deck", LEDGER | {"ledger.band": "2x8", "ledger.sheathing": "1 in"}).steps
    assert "band joist" in steps["framing.joist"].question.choice_for("2x10").disabled
    assert "sheathing" in steps["ledger.fastener"].question.choice_for("lag").disabled


def test_spans_are_given_without_a_height_but_posts_are_not():
    found = report("us-deck", {key: value for key, value in LEDGER.items() if key != "deck.height"})
    assert (found["status"], found["missing"]) == ("incomplete", ["deck.height"])
    assert {"joists", "beams", "ledger"} <= set(found["results"])
    assert not {"posts", "guard_required"} & set(found["results"])


def test_nothing_is_sized_on_answers_that_are_still_to_come():
    replay = run("us-deck", SIZE, assume=False)
    assert replay.outcome.results == {"guard_required": True}
    assert replay.outcome.plan.title == "Plan"


def test_the_keys_that_scripts_know_are_enough():
    site = {"site.code": "irc-2021", "site.snow_load": 40, "site.soil_bearing": 1500, "site.frost_depth": 30}
    deck = {"deck.attached": True, "deck.slope": "level", "deck.fall": 4, "deck.extra_load": "none"}
    rest = {"ledger.band": "2x10", "ledger.sheathing": 0.5, "ledger.fastener": "lag", "stairs.wanted": False}
    assert report("us-deck", LEDGER | site | deck | rest, assume=False)["status"] == "ok"


def test_only_the_unconfirmed_values_in_use_are_listed():
    found = report("us-deck", LEDGER)
    sizes = {f"{post['footing_round_in']} in round" for post in found["results"]["posts"]}
    assert {value["value"].split(" or ")[0] for value in found["unconfirmed_values"]} == sizes


def test_alternatives_work_when_given_back_as_the_users_own():
    alternatives = run("us-deck", LEDGER).outcome.sheets[-1].rows
    assert len(alternatives) >= 3
    for joists, overhang, beams, posts, apart, _ in alternatives:
        (joist, spacing), (count, _, beam, style) = joists.split(" at "), beams.replace(",", "").split()
        own = {"joist": joist, "joist_spacing": spacing, "overhang": overhang, "beam_count": count}
        own |= {"beam": beam, "beam_style": style, "post_spacing": apart}
        found = report("us-deck", LEDGER | {f"framing.{key}": value for key, value in own.items()})
        assert (found["status"], len(found["results"]["posts"])) == ("ok", int(posts))


@pytest.mark.parametrize("path", sorted((ROOT / "sessions").glob("us-*.toml")), ids=lambda path: path.stem)
def test_the_examples_are_complete(cli, path):
    code, out, _ = cli("report", path)
    assert code == 0 and "Meets the rules checked" in out


@pytest.mark.parametrize(
    ("typed", "size"),
    [
        *(
            (text, "2-2x10")
            for text in ("2-2x10", "(2) 2x10", "(2)2X10", "double 2x10", "2-ply 2×10", "two 2x10s")
        ),
        ("2x10", "1-2x10"),
        ("triple 2 by 12", "3-2x12"),
        ("4x8", "4x8"),
    ],
)
def test_beam_sizes_as_builders_write_them(typed, size):
    assert BeamSize().parse(typed) == size


@pytest.mark.parametrize("typed", ["22x10", "2-4x8", "2x14", "6x6", "", True])
def test_other_beams_are_refused(typed):
    with pytest.raises(BadAnswer):
        BeamSize().parse(typed)
