"""The deck's outline against the house, which is the plan until there is a frame."""

from wizard.design.shapes import Role
from wizard.guides.us_deck.drawing import Sketch
from wizard.rules.irc.lumber import PLY

_WALL = 14  # only as drawn


def outline(width: float, projection: float, beside_house: bool, setback: float = 0) -> Sketch:
    sketch = Sketch()
    if beside_house:
        face = -max(PLY, setback)
        sketch.box(Role.HOUSE, 0, face - _WALL, width, face, "house")
    sketch.box(Role.DECK, 0, 0, width, projection)
    sketch.dimension("bottom", 0, width)
    sketch.dimension("right", 0, projection)
    return sketch
