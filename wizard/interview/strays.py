"""Keys in a session that no question uses: a slip of the pen, or from a later version."""

import difflib
import re
from itertools import islice
from typing import NamedTuple

from wizard.errors import quoted
from wizard.interview.answers import pattern_of
from wizard.interview.guide import Guide
from wizard.interview.interview import Origin
from wizard.interview.replay import JOB_KEYS, TICKS, Replay

MOST_STRAYS = 50


class Stray(NamedTuple):
    message: str
    blocks: bool  # it may be the answer to a question that has none, so no report is safe


def near_keys(guide: Guide, key: str, cutoff: float = 0.75) -> list[str]:
    """The real keys that `key` may be a slip for, misspelt or under the wrong heading. Nearest first."""
    pattern = pattern_of(key)[-100:]
    name = pattern.rpartition(".")[2]
    scored = []
    for real in guide.questions:
        real_name = real.rpartition(".")[2]
        score = difflib.SequenceMatcher(None, name, real_name).ratio()
        if f"_{name}_" in f"_{real_name}_" or f"_{real_name}_" in f"_{name}_":
            score = max(score, 0.75)
        if score >= cutoff:
            scored.append((score + difflib.SequenceMatcher(None, pattern, real).ratio(), real))
    numbers = re.findall(r"(?<=\.)\d+(?=\.|$)", key)
    return [_numbered(real, numbers) for _, real in sorted(scored, reverse=True)]


def _numbered(pattern: str, numbers: list[str]) -> str:
    following = iter(numbers)
    return re.sub(r"\*", lambda _: next(following, "1"), pattern)


def strays(run: Replay) -> list[Stray]:
    known = frozenset((*run.guide.questions, "format", "guide", TICKS))
    keys = (key for key in run.answers.keys(known) if pattern_of(key) not in known or "*" in key)
    found = [_judge(run, key) for key in islice(keys, MOST_STRAYS)]
    if next(keys, None):
        found.insert(
            0, Stray(f"It has more than {MOST_STRAYS} keys that {run.guide.name} does not know.", True)
        )
    return found


def _judge(run: Replay, key: str) -> Stray:
    inside = [real for real in run.guide.questions if real.startswith(f"{pattern_of(key)}.")]
    if inside:
        return Stray(f"{quoted(key)} must be a heading, with keys such as {inside[0]} under it.", True)
    near = near_keys(run.guide, key)
    if not near:
        return Stray(f"{quoted(key)} is not a key that this version knows, so it was not used.", False)
    step = run.steps.get(near[0])
    blocks = step is not None and step.origin is not Origin.ANSWERED and near[0] not in JOB_KEYS
    return Stray(f"{quoted(key)} is not a key, so it was not used. Did you mean {near[0]}?", blocks)
