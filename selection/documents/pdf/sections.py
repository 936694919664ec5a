"""Lays a document's section out as strips of a given width."""

from dataclasses import replace
from typing import Any

from reportlab.pdfgen.canvas import Canvas

from selection.documents.document import Column, Row, Section
from selection.documents.pdf.lettering import Style
from selection.documents.pdf.strips import ACCENT, MUTED, TINT, TONES, Strip
from selection.documents.pdf.typefaces import BOLD, REGULAR, font
from selection.documents.plots.marks import Plot
from selection.documents.plots.pdf import draw_plot
from selection.drawing.pdf import draw_pdf
from selection.drawing.storage import drawing_from_data

TITLE = Style(9.5, BOLD, ACCENT)
BODY = Style(8)
STRONG = Style(8, BOLD)
SMALL = Style(7, colour=MUTED)
COLUMN_LABEL = Style(7, BOLD, MUTED)
CELL_STYLES = {"key": STRONG, "verdict": STRONG, "source": SMALL}
CELL_PADDING, ROW_PADDING, BULLET_INDENT = 3, 1.8, 10
# Keeps a figure clear of the words in the next column.
AFTER_FIGURE = 8
WIDEST_PLOT = 320
TALLEST_DRAWING = 310


def section_strips(section: Section, width: float) -> list[Strip]:
    title = Strip(keep_with_next=True)
    title.height = title.write(section["title"], TITLE, 0, 0, width) + 3
    title.rule(title.height, width, ACCENT, 0.8)
    strips = [title]
    if drawing := section.get("drawing"):
        strips.append(_drawing(drawing, width))
    if plot := section.get("plot"):
        strips.append(_plot(plot, width))
    if rows := section.get("rows"):
        strips += _table(section["columns"], rows, width, title)
    strips += [_item(item, width) for item in section.get("items", ())]
    for note in section.get("notes", ()):
        strips[-1].keep_with_next = True
        strips.append(strip := Strip())
        strip.height = strip.write(note, SMALL, CELL_PADDING, 2.5, width - CELL_PADDING)
    return strips


def _drawing(data: dict[str, Any], width: float) -> Strip:
    drawing = drawing_from_data(data)
    height = min(TALLEST_DRAWING, width * drawing.height / drawing.width)

    def paint(canvas: Canvas, left: float, top: float) -> None:
        draw_pdf(drawing, canvas, left, top - height - 4, width, height, font(REGULAR).fontName)

    return Strip(height + 4, painter=paint)


def _plot(plot: Plot, width: float) -> Strip:
    width = min(width, WIDEST_PLOT)

    def paint(canvas: Canvas, left: float, top: float) -> None:
        draw_plot(plot, canvas, left, top - 4, width, font(REGULAR).fontName)

    return Strip(width * plot["height"] / plot["width"] + 4, painter=paint)


def _table(columns: list[Column], rows: list[Row], width: float, title: Strip) -> list[Strip]:
    heading = []
    if any(column["label"] for column in columns):
        labels = _row(columns, [column["label"] for column in columns], [COLUMN_LABEL] * len(columns), width)
        labels.fill(0, 0, width, labels.height, TINT)
        labels.keep_with_next = True
        heading.append(labels)
    strips = []
    for row in rows:
        styles = [_cell_style(column, row) for column in columns]
        strips.append(strip := _row(columns, row["cells"], styles, width))
        strip.rule(strip.height, width)
        strip.heading = (title, *heading)
    # No row is left alone at the foot or the head of a page.
    for strip in strips[:-1][:1] + strips[-2:-1]:
        strip.keep_with_next = True
    return heading + strips


def _cell_style(column: Column, row: Row) -> Style:
    style = CELL_STYLES.get(column["kind"], BODY)
    tone = TONES.get(row.get("tone", ""))
    return replace(style, colour=tone[0]) if tone and column["kind"] == "verdict" else style


def _row(columns: list[Column], cells: list[str], styles: list[Style], width: float) -> Strip:
    strip, x = Strip(), 0.0
    unit = width / sum(column["share"] for column in columns)
    for column, cell, style in zip(columns, cells, styles, strict=True):
        room = column["share"] * unit
        # Small type sits on the same line as its neighbours.
        top = ROW_PADDING + BODY.size - style.size
        figure = column["kind"] == "number"
        inner = room - CELL_PADDING - (AFTER_FIGURE if figure and column is not columns[-1] else CELL_PADDING)
        bottom = strip.write(cell, style, x + CELL_PADDING, top, inner, figure)
        strip.height = max(strip.height, bottom + ROW_PADDING)
        x += room
    return strip


def _item(text: str, width: float) -> Strip:
    strip = Strip()
    strip.write("•", BODY, CELL_PADDING, 3, BULLET_INDENT)
    strip.height = strip.write(text, BODY, BULLET_INDENT, 3, width - BULLET_INDENT)
    return strip
