"""A finished drawing as flat marks in paper units, y upwards. Later shapes cover earlier ones."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from selection.drawing.model import Material, Point, Profile, box

TEXT_SIZE = 17
NOTE_SIZE = 15
INK = "#1b2733"
DIMENSION_INK = "#17508c"
OUTLINE_WIDTH = 1.4
THIN_WIDTH = 0.75
HATCH_WIDTH = 0.45
FILLS = {
    Material.DRIVING: "#e8edf2",
    Material.DRIVEN: "#d5dee7",
    Material.SLEEVE: "#f3f5f7",
    Material.RUBBER: "#f6bd7c",
    Material.BUSH: "#efe6c4",
    Material.FASTENER: "#b4bec8",
    Material.VOID: "#ffffff",
}
# The angles of a cut face's hatching, and its spacing. Fasteners are never hatched.
HATCHES = {
    Material.DRIVING: ((45,), 9),
    Material.DRIVEN: ((135,), 9),
    Material.SLEEVE: ((60,), 5),
    Material.RUBBER: ((45, 135), 5),
    Material.BUSH: ((110,), 4),
}


class Stroke(StrEnum):
    CENTRE = "centre"
    HIDDEN = "hidden"
    DIMENSION = "dimension"


DASHES = {Stroke.CENTRE: (16, 3, 3, 3), Stroke.HIDDEN: (6, 4), Stroke.DIMENSION: ()}
INKS = {Stroke.CENTRE: INK, Stroke.HIDDEN: INK, Stroke.DIMENSION: DIMENSION_INK}


class Circle(NamedTuple):
    x: float
    y: float
    radius: float


Loop = Circle | Profile


class Shape(NamedTuple):
    """The first loop is its edge, and any others are holes."""

    loops: tuple[Loop, ...]
    material: Material
    cut: bool

    @property
    def is_hatched(self) -> bool:
        return self.cut and self.material in HATCHES


class Line(NamedTuple):
    start: Point
    end: Point
    stroke: Stroke


class Label(NamedTuple):
    """Placed by the middle of its baseline, or for a note by the start. An upright label reads from the right."""

    text: str
    x: float
    y: float
    size: float = TEXT_SIZE
    centred: bool = True
    upright: bool = False

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        width, rise, drop = text_width(self.text, self.size), 0.8 * self.size, 0.22 * self.size
        before = width / 2 if self.centred else 0
        if self.upright:
            return self.x - rise, self.y - before, self.x + drop, self.y - before + width
        return self.x - before, self.y - drop, self.x - before + width, self.y + rise

    @property
    def backing(self) -> Profile:
        """A small bore's label is longer than its dimension, and blanks the extension lines under it."""
        left, bottom, right, top = self.bounds
        return box(left, right, bottom, top)

    @property
    def plain_text(self) -> str:
        """For fonts that lack the narrow and the no-break space."""
        return self.text.replace("\u202f", " ").replace("\u00a0", " ")


class Dimension(NamedTuple):
    """Between two points of a view. Its line lies at `level`: an x if its label is upright, else a y."""

    letter: str
    first: Point
    second: Point
    level: float
    label: Label


@dataclass(frozen=True, slots=True)
class Drawing:
    title: str
    description: str
    # Paper units to a millimetre.
    scale: float
    left: float
    bottom: float
    width: float
    height: float
    shapes: tuple[Shape, ...]
    lines: tuple[Line, ...]
    dimensions: tuple[Dimension, ...]
    notes: tuple[Label, ...]

    @property
    def letters(self) -> list[str]:
        return sorted({dimension.letter for dimension in self.dimensions} - {""})

    @property
    def labels(self) -> list[Label]:
        return [*(dimension.label for dimension in self.dimensions), *self.notes]


def text_width(text: str, size: float) -> float:
    """A little wider than Helvetica and its kin set it."""
    return size * sum(
        0.32 if mark in " \u00a0\u202f.,:;()fijlrt" else 0.86 if mark in "mwMW" else 0.76 if mark.isupper() else 0.6
        for mark in text
    )


def moved(shape: Shape, scale: float, shift: float = 0) -> Shape:
    """From millimetres to paper."""
    loops = tuple(
        Circle(loop.x * scale + shift, loop.y * scale, loop.radius * scale)
        if isinstance(loop, Circle)
        else tuple((x * scale + shift, y * scale) for x, y in loop)
        for loop in shape.loops
    )
    return shape._replace(loops=loops)
