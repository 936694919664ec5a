"""A strip is a piece of a page that is never split: a heading, a table row, a drawing. Its y runs down from its top."""

from collections.abc import Callable
from dataclasses import dataclass, field

from reportlab.pdfgen.canvas import Canvas

from selection.documents.pdf.lettering import Colour, Style, print_line, width_of, wrap

ACCENT: Colour = (0.06, 0.27, 0.45)
MUTED: Colour = (0.33, 0.38, 0.44)
RULE: Colour = (0.8, 0.83, 0.86)
TINT: Colour = (0.94, 0.955, 0.97)
# Ink and background, by verdict.
TONES: dict[str, tuple[Colour, Colour]] = {
    "suitable": ((0.07, 0.4, 0.21), (0.9, 0.96, 0.92)),
    "consult": ((0.5, 0.31, 0), (1, 0.96, 0.85)),
    "unsuitable": ((0.68, 0.1, 0.1), (0.99, 0.91, 0.9)),
}

# Given the canvas and the strip's top left corner on it.
Painter = Callable[[Canvas, float, float], None]


@dataclass(slots=True)
class Strip:
    height: float = 0
    keep_with_next: bool = False
    # What to repeat above this strip if it starts a page.
    heading: "tuple[Strip, ...]" = ()
    boxes: list[tuple[float, float, float, float, Colour]] = field(default_factory=list)
    lines: list[tuple[str, Style, float, float]] = field(default_factory=list)
    painter: Painter | None = None

    def write(self, text: str, style: Style, x: float, y: float, width: float, right: bool = False) -> float:
        """Wraps text into a column, and returns the y below it."""
        for line in wrap(text, style, width):
            indent = width - width_of(line, style) if right else 0
            self.lines.append((line, style, x + indent, y + style.size * 0.97))
            y += style.leading
        return y

    def fill(self, x: float, y: float, width: float, height: float, colour: Colour) -> None:
        self.boxes.append((x, y, width, height, colour))

    def rule(self, y: float, width: float, colour: Colour = RULE, weight: float = 0.4) -> None:
        self.fill(0, y - weight, width, weight, colour)

    def paint(self, canvas: Canvas, left: float, top: float) -> None:
        for x, y, width, height, colour in self.boxes:
            canvas.setFillColorRGB(*colour)
            canvas.rect(left + x, top - y - height, width, height, stroke=0, fill=1)
        for text, style, x, y in self.lines:
            print_line(canvas, text, style, left + x, top - y)
        if self.painter:
            self.painter(canvas, left, top)
