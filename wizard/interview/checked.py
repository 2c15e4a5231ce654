"""A replay that is fit to report: no bad answer, and nothing in the file silently ignored."""

from collections.abc import Mapping

from wizard.errors import InputError
from wizard.interview.answers import Answers, fold_key
from wizard.interview.entry import with_changes
from wizard.interview.guide import Guide
from wizard.interview.interview import Mode
from wizard.interview.replay import Replay, replay
from wizard.interview.strays import strays


def checked_replay(
    guide: Guide, answers: Answers, changes: Mapping[str, object] | None = None, *, assume: bool = False
) -> Replay:
    """Replays the answers with `changes` laid over them. Raises InputError in place of status `error`."""
    if changes:
        answers = with_changes(guide, answers, changes)
    run = replay(guide, answers, Mode.ASSUME if assume else Mode.LOOK_AHEAD)
    found = strays(run)
    faults = [stray.message for stray in found if stray.blocks][:5]
    if run.status == "error":
        faults.append(run.verdict)
    if faults:
        raise InputError(" ".join(faults))
    run.outcome.warnings += [stray.message for stray in found]
    if run.status != "incomplete":
        unused = [key for key in map(fold_key, changes or ()) if key not in run.steps]
        run.outcome.warnings += [f"{key} was not used: the other answers never lead to it." for key in unused]
    return run
