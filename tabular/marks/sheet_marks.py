"""The marks of one sheet."""

from dataclasses import dataclass, field
from typing import NamedTuple

# A row's number, from 1, and a column's index, from 0.
Place = tuple[int, int]
# The formats that a workbook names by number alone, as far as they change what a figure means.
BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"}
# As the binary formats number them.
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


class Style(NamedTuple):
    number_format: str = ""
    struck: bool = False


PLAIN = Style()


@dataclass(slots=True)
class SheetMarks:
    styles: dict[Place, Style] = field(default_factory=dict)
    # Error values, and formulas without a result.
    faults: dict[Place, str] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    # The last row that a merged cell covers, by its place.
    merged_down: dict[Place, int] = field(default_factory=dict)

    def set_style(self, place: Place, styles: list[Style], index: int) -> None:
        if index < len(styles) and styles[index] != PLAIN:
            self.styles[place] = styles[index]


def cell_styles(formats: dict[int, str], struck_fonts: list[bool], pairs: list[tuple[int, int]]) -> list[Style]:
    """From each style's number format and font, both by number."""
    formats = BUILT_IN_FORMATS | formats
    return [Style(formats.get(number, ""), font < len(struck_fonts) and struck_fonts[font]) for number, font in pairs]
