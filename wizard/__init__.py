"""deckwizard plans decks and house bracing.

What this module exports is the whole public Python interface. Every other module is internal.
"""

from collections.abc import Mapping
from os import PathLike
from typing import Any

from wizard.errors import InputError

__version__ = "0.1.0"
__all__ = ["InputError", "__version__", "report"]


def report(
    session: str | PathLike[str], *, changes: Mapping[str, object] | None = None, assume: bool = False
) -> dict[str, Any]:
    """The JSON report of a session file, as `deckwizard report` gives it. The file is never changed.

    `changes` and `assume` are `--set` and `--assume`. Raises InputError where the command gives `error`.
    """
    import json
    from pathlib import Path

    from wizard.interview.checked import checked_replay
    from wizard.reports import json_report
    from wizard.storage.session import SessionFile

    run = checked_replay(*SessionFile(Path(session)).load(), changes, assume=assume)
    result: dict[str, Any] = json.loads(json_report.write(run))
    return result
