"""DXF has no paint to cover one shape with another, so here hidden lines and hatching are really removed."""

import io
import re

import shapely
from ezdxf import units, zoom
from ezdxf.document import Drawing as Document
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts import Modelspace
from shapely.geometry.base import BaseGeometry

from selection.drawing.dimensioning import ARROW_LENGTH, CLEARANCE, LIFT
from selection.drawing.model import Point
from selection.drawing.shapes import DASHES, HATCHES, TEXT_SIZE, Circle, Dimension, Drawing, Loop, Shape, Stroke, moved
from selection.presentation.display import Display

# Name: colour number, and line weight in hundredths of a millimetre.
LAYERS = {
    "OUTLINE": (7, 35),
    "HATCH": (8, 13),
    "CENTRE": (1, 18),
    "HIDDEN": (8, 18),
    "DIMENSIONS": (5, 18),
    "NOTES": (7, 18),
}
STYLE = "SHAFTWISE"
# DXF sizes text by its capitals.
CAPITAL_HEIGHT = 0.7
TOLERANCE_MM = 1e-4


def write_dxf(drawing: Drawing, display: Display) -> bytes:
    mm = 1 / drawing.scale
    document = _document(mm, display)
    space = document.modelspace()
    shapes = [moved(shape, mm) for shape in drawing.shapes]
    areas = [_area(shape) for shape in shapes]
    index = shapely.STRtree(areas)
    for number, (shape, area) in enumerate(zip(shapes, areas, strict=True)):
        cover = shapely.union_all([areas[other] for other in index.query(area) if other > number])
        _outline(space, shape, cover.buffer(-TOLERANCE_MM))
        if shape.is_hatched:
            _hatch(space, shape, area.difference(cover), mm)
    for line in drawing.lines:
        space.add_line(_scaled(line.start, mm), _scaled(line.end, mm), dxfattribs={"layer": line.stroke.upper()})
    for dimension in drawing.dimensions:
        _dimension(space, dimension, mm, display)
    for note in drawing.notes:
        attributes = {"layer": "NOTES", "style": STYLE}
        text = space.add_text(note.plain_text, height=CAPITAL_HEIGHT * note.size * mm, dxfattribs=attributes)
        alignment = TextEntityAlignment.CENTER if note.centred else TextEntityAlignment.LEFT
        text.set_placement(_scaled((note.x, note.y), mm), align=alignment)
    far_corner = (drawing.left + drawing.width, drawing.bottom + drawing.height)
    zoom.window(space, _scaled((drawing.left, drawing.bottom), mm), _scaled(far_corner, mm))
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _document(mm: float, display: Display) -> Document:
    document = new("R2010", units=units.MM)
    document.styles.add(STYLE, font="arial.ttf")
    for name, (colour, weight) in LAYERS.items():
        document.layers.add(name, color=colour, lineweight=weight)
    for stroke in (Stroke.CENTRE, Stroke.HIDDEN):
        dashes = [length * mm * (-1) ** place for place, length in enumerate(DASHES[stroke])]
        document.linetypes.add(stroke.upper(), [sum(map(abs, dashes)), *dashes])
        document.layers.get(stroke.upper()).dxf.linetype = stroke.upper()
    style = {
        "dimtxsty": STYLE,
        "dimtxt": CAPITAL_HEIGHT * TEXT_SIZE * mm,
        "dimasz": ARROW_LENGTH * mm,
        "dimexo": CLEARANCE * mm,
        "dimexe": CLEARANCE * mm,
        "dimgap": LIFT * mm / 3,
        "dimtad": 0,
        "dimdec": 3,
        "dimzin": 8,
        "dimdsep": ord(display.number(0.5)[1]),
    }
    document.dimstyles.add(STYLE, dxfattribs=style)
    return document


def _scaled(point: Point, mm: float) -> Point:
    return point[0] * mm, point[1] * mm


def _polygon(loop: Loop) -> BaseGeometry:
    if isinstance(loop, Circle):
        return shapely.Point(loop.x, loop.y).buffer(loop.radius, quad_segs=24)
    return shapely.Polygon(loop).buffer(0)


def _area(shape: Shape) -> BaseGeometry:
    return _polygon(shape.loops[0]).difference(shapely.union_all([_polygon(loop) for loop in shape.loops[1:]]))


def _outline(space: Modelspace, shape: Shape, cover: BaseGeometry) -> None:
    attributes = {"layer": "OUTLINE"}
    for loop in shape.loops:
        edge = _polygon(loop).boundary
        if edge.intersects(cover):
            for piece in shapely.get_parts(shapely.line_merge(edge.difference(cover))):
                if piece.length > 10 * TOLERANCE_MM:
                    space.add_lwpolyline(piece.coords, dxfattribs=attributes)
        elif isinstance(loop, Circle):
            space.add_circle((loop.x, loop.y), loop.radius, dxfattribs=attributes)
        else:
            space.add_lwpolyline(loop, close=True, dxfattribs=attributes)


def _hatch(space: Modelspace, shape: Shape, area: BaseGeometry, mm: float) -> None:
    angles, spacing = HATCHES[shape.material]
    for piece in shapely.get_parts(area):
        if piece.area < (spacing * mm) ** 2 / 10:
            continue
        hatch = space.add_hatch(dxfattribs={"layer": "HATCH"})
        # Both patterns run at 45° with lines 3.175 mm apart; the second is crossed.
        name = "ANSI31" if len(angles) == 1 else "ANSI37"
        hatch.set_pattern_fill(name, color=256, angle=angles[0] - 45, scale=spacing * mm / 3.175)
        for place, ring in enumerate([piece.exterior, *piece.interiors]):
            hatch.paths.add_polyline_path(ring.coords[:-1], flags=16 if place else 1)


def _dimension(space: Modelspace, dimension: Dimension, mm: float, display: Display) -> None:
    label, first, second = dimension.label, _scaled(dimension.first, mm), _scaled(dimension.second, mm)
    measured = re.escape(display.figure(abs(second[label.upright] - first[label.upright]), "mm"))
    place = _scaled((dimension.level, label.y) if label.upright else (label.x, dimension.level), mm)
    # CAD fills in "<>" from the geometry. Where the maker's figure is rounded, it stays as printed.
    text = re.sub(rf"(^|= |Ø){measured}(?![\d.,])", r"\1<>", label.plain_text)
    angle, attributes = 90 if label.upright else 0, {"layer": "DIMENSIONS"}
    entity = space.add_linear_dim(place, first, second, text=text, angle=angle, dimstyle=STYLE, dxfattribs=attributes)
    left, bottom, right, top = label.bounds
    entity.set_location(_scaled(((left + right) / 2, (bottom + top) / 2), mm))
    entity.render()
