"""Shapes given in inches. Drawings hold millimeters in every guide."""

from wizard.design.shapes import Box, Callout, Dimension, Drawing, Line, Mark, Role, Shape, Side
from wizard.units import feet_inches

MM = 25.4


class Sketch:
    def __init__(self) -> None:
        self.shapes: list[Shape] = []

    def line(self, role: Role, x1: float, y1: float, x2: float, y2: float) -> None:
        self.shapes.append(Line(role, x1 * MM, y1 * MM, x2 * MM, y2 * MM))

    def box(self, role: Role, x1: float, y1: float, x2: float, y2: float, label: str = "") -> None:
        (left, right), (top, bottom) = sorted((x1, x2)), sorted((y1, y2))
        self.shapes.append(Box(role, left * MM, top * MM, right * MM, bottom * MM, label))

    def mark(self, role: Role, x: float, y: float, label: str = "") -> None:
        self.shapes.append(Mark(role, x * MM, y * MM, label))

    def callout(self, x: float, y: float, text: str) -> None:
        self.shapes.append(Callout(x * MM, y * MM, text))

    def dimension(self, side: Side, start: float, end: float, tier: int = 0) -> None:
        if end > start:
            self.shapes.append(Dimension(side, start * MM, end * MM, feet_inches(end - start), tier))

    def drawing(self, title: str, legend: dict[Role, str] | None = None, note: str = "") -> Drawing:
        """The legend keeps only what is drawn."""
        drawn = {shape.role for shape in self.shapes if isinstance(shape, Line | Box | Mark)}
        entries = tuple((role, text) for role, text in (legend or {}).items() if role in drawn)
        return Drawing(title, tuple(self.shapes), entries, imperial=True, note=note)
