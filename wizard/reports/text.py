"""The report as plain text."""

from wizard.interview.replay import Replay


def write(run: Replay) -> str:
    lines = [run.title, f"{run.headline}. {run.verdict}", *run.outcome.warnings]
    lines += [f"{i.section} [{i.state}] {i.text} | {i.sum} | {i.source}" for i in run.checklist]
    return "\n".join(lines) + "\n"
