"""Reads a beam's size as builders write it."""

import re

from wizard.errors import BadAnswer, quoted
from wizard.interview.kinds import Kind
from wizard.interview.lengths import tidy

_PLIES = {"single": "1", "one": "1", "double": "2", "doubled": "2", "two": "2", "triple": "3", "three": "3"}
_SIZE = re.compile(
    rf"(?:\(?([1-3]|{'|'.join(_PLIES)})(?:\) ?-?|[ -]?ply| ?[-x]| ) ?)?([2-4]) ?(?:x|by) ?(6|8|10|12)(?:'?s)?"
)


class BeamSize(Kind):
    """Gives `2-2x10` for `(2) 2x10` and `double 2x10`, and `4x8` for a solid beam."""

    def parse(self, raw: object) -> str:
        found = _SIZE.fullmatch(tidy(str(raw)[:60]).replace("×", "x").replace("–", "-"))
        if found:
            plies, thickness, depth = _PLIES.get(found[1], found[1] or "1"), found[2], found[3]
            if thickness == "2":
                return f"{plies}-2x{depth}"
            if plies == "1":
                return f"{thickness}x{depth}"
        raise BadAnswer(f"{quoted(raw)} is not a beam in the tables. They have {self.describe()}.")

    def describe(self) -> str:
        return "1 to 3 plies of 2x6 to 2x12, such as 2-2x10, or a solid 3x6 to 4x12"
