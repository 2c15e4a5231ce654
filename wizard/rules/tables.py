"""Reads the graded tables in `content/tables/`."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from wizard.resources import content


@dataclass(frozen=True)
class RuleTable:
    source: str  # "NZS 3604, Table 6.1"
    rows: tuple[dict[str, Any], ...]  # by column name; each has a `grade`
    extra: dict[str, Any]  # the whole file, for what is not rows


@cache
def table(name: str) -> RuleTable:
    """A table such as `nz/footings`. The file's `grade` serves every row that has none of its own."""
    data = content(f"tables/{name}")
    rows = tuple(
        {"grade": data.get("grade"), **dict(zip(data["columns"], row, strict=True))}
        for row in data.get("rows", ())
    )
    return RuleTable(data["source"], rows, data)
