"""Sessions as a release saved them. Never edit these files: a later format must migrate them."""

import pytest

from tests.support import ROOT
from wizard.interview.checked import checked_replay
from wizard.interview.interview import Origin
from wizard.storage.session import SessionFile


@pytest.mark.parametrize("path", sorted(ROOT.glob("tests/cases/format-*/*.toml")), ids=lambda path: path.stem)
def test_a_released_session_opens_whole(path):
    guide, answers = SessionFile(path).load()
    run = checked_replay(guide, answers, assume=True)
    assert (run.status, run.outcome.warnings) == ("ok", [])
    assert len(run.having(Origin.ANSWERED)) >= 15
