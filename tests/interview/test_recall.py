"""A conversation remembers finished parts of a house. It must never differ from starting afresh."""

import random
import tomllib
from contextlib import suppress

import pytest

from wizard.errors import BadAnswer
from wizard.interview.conversation import Conversation
from wizard.interview.interview import Mode
from wizard.interview.replay import replay
from wizard.storage.folder import examples
from wizard.storage.session import SessionFile, to_toml

HOUSES = [path for path in examples() if "house" in path.name]
TYPED = [
    "",
    "1",
    "2",
    "3",
    "4.5",
    "9",
    "30",
    "2 anchor",
    "1 braced",
    "GS1-N 1.2, 2.4",
    "foundation 3 x 0.6",
    "Wing",
]


def everything(run):
    steps = [
        (key, s.origin, s.shown, s.remarks, s.question.prompt, s.question.usual)
        for key, s in run.steps.items()
    ]
    choices = [[(c.label, c.disabled) for c in step.question.choices] for step in run.steps.values()]
    outcome = run.outcome
    return (
        steps,
        choices,
        outcome.items,
        outcome.referrals,
        outcome.results,
        outcome.facts,
        list(outcome.values),
    )


@pytest.mark.parametrize("seed", range(4))
def test_a_walk_of_edits_matches_a_fresh_replay_and_its_saved_text(seed):
    chance = random.Random(seed)
    conversation = Conversation(*SessionFile(HOUSES[seed % len(HOUSES)]).load())
    for _ in range(80):
        if conversation.step is None or chance.random() < 0.1:
            conversation.revisit(chance.choice(list(conversation.replay.steps)))
        question = conversation.step.question
        with suppress(BadAnswer):
            if question.choices:
                conversation.choose(chance.choice(question.choices).value)
            else:
                conversation.answer(chance.choice([*TYPED, question.example]))
        fresh = replay(conversation.guide, conversation.answers, Mode.ASK)
        assert everything(conversation.replay) == everything(fresh)
    assert tomllib.loads(to_toml(conversation.answers).decode()) == conversation.answers.document


@pytest.mark.parametrize("path", HOUSES, ids=lambda path: path.stem)
def test_what_one_part_reads_from_another_is_never_stale(path):
    """Wall heights feed other levels' ridge heights, and a common wall is compared with its other sheet."""
    conversation = Conversation(*SessionFile(path).load())
    edits = {"apex_height": ["auto"], "wall_height": ["3.3", "2.1"], "elements": ["GS2-N 3", "GS1-N 0.4"]}
    for ending, texts in edits.items():
        for key in [key for key in conversation.replay.steps if key.endswith(ending)]:
            for text in texts:
                conversation.revisit(key)
                with suppress(BadAnswer):
                    conversation.answer(text)
                fresh = replay(conversation.guide, conversation.answers, Mode.ASK)
                assert everything(conversation.replay) == everything(fresh)
