"""A drawing as plain JSON and back, so that a saved sheet keeps the drawing it was sent with."""

from dataclasses import fields
from typing import Any

from selection.drawing.model import Material, Point
from selection.drawing.shapes import Circle, Dimension, Drawing, Label, Line, Loop, Shape, Stroke

FORMAT = 1


def drawing_data(drawing: Drawing) -> dict[str, Any]:
    data = {field.name: _plain(getattr(drawing, field.name)) for field in fields(drawing)}
    return data | {"format": FORMAT, "scale": drawing.scale}


def drawing_from_data(data: dict[str, Any]) -> Drawing:
    return Drawing(
        **{name: data[name] for name in ("title", "description", "scale", "left", "bottom", "width", "height")},
        shapes=tuple(
            Shape(tuple(map(_loop, loops)), Material(material), cut) for loops, material, cut in data["shapes"]
        ),
        lines=tuple(Line(_point(start), _point(end), Stroke(stroke)) for start, end, stroke in data["lines"]),
        dimensions=tuple(
            Dimension(letter, _point(first), _point(second), level, Label(*label))
            for letter, first, second, level, label in data["dimensions"]
        ),
        notes=tuple(Label(*label) for label in data["notes"]),
    )


def _plain(value: Any) -> Any:
    if isinstance(value, float):
        return round(value, 2)
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return str(value) if isinstance(value, str) else value


def _point(data: list[float]) -> Point:
    return data[0], data[1]


def _loop(data: list[Any]) -> Loop:
    return tuple(map(_point, data)) if isinstance(data[0], list) else Circle(*data)
