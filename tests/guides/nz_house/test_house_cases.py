import pytest

from tests.guides.nz_house.houses import as_json, house, plain_part, run, texts
from tests.support import cases
from wizard.errors import InputError

CASES = [
    pytest.param(file, case, id=f"{file}: {case['name']}")
    for file in ("demand", "walls", "subfloor", "diaphragms", "roof")
    for case in cases(f"nz-house-{file}")["case"]
]


@pytest.mark.parametrize(("file", "case"), CASES)
def test_worked_case(file, case):
    answers = house(plain_part("subfloor" if file == "subfloor" else "single"))
    changes = {
        key if key.startswith(("site.", "house.", "foundation_walls.")) else f"parts.1.{key}": value
        for key, value in case.get("set", {}).items()
    }
    if "error" in case:
        with pytest.raises(InputError, match=case["error"]):
            run(answers, changes)
        return
    replay = run(answers, changes)
    report = as_json(replay)
    assert report["status"] == case.get("status", "ok"), report["verdict"]
    part = report["results"]["parts"][0]
    if "demand" in case:
        assert [part["wind_across_bu"], part["wind_along_bu"], part["earthquake_bu"]] == case["demand"]
    lines = {x["name"]: [x["required_bu"], x["wind_bu"], x["earthquake_bu"]] for x in part["lines"]}
    for name, figures in case.get("lines", {}).items():
        assert lines[name] == pytest.approx(figures, abs=1e-3)
    for state in {"pass", "fail", "confirm", "todo"} & case.keys():
        assert case[state] in texts(report, state)
    if "never_pass" in case:
        assert case["never_pass"] not in texts(report, "pass")
    assert all(len(row) == len(sheet.columns) for sheet in replay.outcome.sheets for row in sheet.rows)
    assert replay.outcome.paperwork.drawings == (replay.outcome.plan,)
