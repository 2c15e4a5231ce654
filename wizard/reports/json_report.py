"""The JSON report. Other programs rely on its names, so fields are added and never changed."""

import json
from typing import Any

from wizard.interview.replay import Replay


def as_dict(run: Replay) -> dict[str, Any]:
    """Exact fractions are left in `results`; `dumps` writes them as numbers."""
    in_use = [s for s in run.steps.values() if not s.is_open and (s.value != "" or not s.question.optional)]
    return {
        "guide": run.guide.name,
        "status": run.status,
        "verdict": run.verdict,
        "warnings": run.outcome.warnings,
        "missing": run.missing,
        "assumed": run.assumed,
        "answers": {step.question.key: step.question.to_json(step.value) for step in in_use},
        "results": run.outcome.results,
        "checklist": [
            {**item._asdict(), "ticked": bool(run.ticked) and item.fingerprint in run.ticked}
            for item in run.checklist
        ],
        "unconfirmed_values": [value._asdict() for value in run.outcome.unconfirmed],
    }


def dumps(report: dict[str, Any]) -> str:
    """One line, in ASCII, so that it survives any console."""
    return json.dumps(report, default=float, allow_nan=False) + "\n"


def write(run: Replay) -> str:
    return dumps(as_dict(run))
