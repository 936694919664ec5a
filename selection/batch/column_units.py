"""Finds the unit of a column's figures: in its heading, or in a column of units."""

import re

from selection.batch.columns import Column, sample
from selection.batch.competing_columns import HIGHEST_COUNTS
from selection.batch.headings import is_figure, is_unit_of, meaning_of, unit_in, units_in
from selection.batch.roles import DRIVEN_SPEED, LIQUID_TEMPERATURE
from selection.engine.text import Text
from tabular.cells import Row, cell_text

_FIGURE_ROLES = {DRIVEN_SPEED: "speed_rpm", LIQUID_TEMPERATURE: "ambient_c"}
_UNIT_WORD = re.compile(r"units?\b|uom\b|s?einheit(?:en)?\b|unit[aà]\b(?: di misura)?", re.I)


def assign_unit(column: Column, columns: list[Column], rows: list[Row], given: str) -> None:
    """`given` is what the person has said."""
    if column.role in _FIGURE_ROLES:
        column.unit = unit_in(column.heading, _FIGURE_ROLES[column.role])
    if not column.field or not is_figure(column.field):
        return
    meaning = meaning_of(column.heading)
    own = meaning.unit if meaning and meaning.unit and is_unit_of(column.field, meaning.unit) else ""
    column.unit = given or own or unit_in(column.heading, column.field)
    if not given and len(both := units_in(column.heading, column.field)) == 2:
        # A lone figure under "kW/HP" is safest in the larger unit. Under "mm/in" it is asked about as a bare one is.
        column.unit, column.other_unit = both if column.field in HIGHEST_COUNTS else ("", "")
    if given and not is_unit_of(column.field, given):
        column.ask(Text("“{unit}” is not a unit of this field. Change it or clear it.", unit=given), (column.field,))
        return
    unread = [other for other in (*columns[column.index + 1 :], *columns[: column.index]) if not other.field]
    if found := next((other for other in unread if _gives_units(other, column, rows)), None):
        column.unit_column = found.index
        found.question, found.options, found.role, column.other_unit = None, (), "", ""


def _gives_units(other: Column, column: Column, rows: list[Row]) -> bool:
    owner, is_headed_so = _UNIT_WORD.subn("", other.heading.replace("_", " "))
    follows = other.index == column.index + 1
    if not (follows or is_headed_so):
        return False
    texts = [cell_text(cell) for cell in sample(rows, other.index)]
    known = [text for text in texts if is_unit_of(column.field, text)]
    meaning = meaning_of(owner)
    if is_headed_so and (follows or (meaning and column.field in meaning.fields)):
        # Under such a heading a few known units are enough: the others are then refused, row by row.
        return bool(known)
    if follows:
        return 2 * len(known) > len(texts)
    # Further off, a bare "Unit" may be a part of the plant, such as C or F.
    return not (owner.strip() or column.unit) and known == texts and max(map(len, known), default=0) > 1
