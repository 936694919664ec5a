"""Flows strips down pages, with narrow sections side by side."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

from selection.documents.document import Document, Section
from selection.documents.pdf.frame import opening, running_head
from selection.documents.pdf.sections import section_strips
from selection.documents.pdf.strips import Strip

SECTION_GAP, GUTTER = 11, 16
# A section shorter than this share of the page moves whole to the next.
NEVER_SPLIT_SHARE = 0.35


@dataclass(slots=True)
class Page:
    document: Document
    # Each strip with its x, and its y from the top.
    strips: list[tuple[Strip, float, float]] = field(default_factory=list)


def paginate(document: Document, width: float, height: float) -> list[Page]:
    flow = Flow(document, width, height)
    flow.across(opening(document, width))
    for narrow, sections in groupby(document["sections"], key=lambda section: section.get("narrow", False)):
        if narrow:
            flow.side_by_side(list(sections))
            continue
        for section in sections:
            if section.get("new_page"):
                flow.turn()
            flow.across(section_strips(section, width), SECTION_GAP)
    return flow.pages


class Flow:
    def __init__(self, document: Document, width: float, height: float) -> None:
        self.document, self.width, self.height = document, width, height
        self.head = running_head(document, width)
        self.pages = [Page(document)]
        # How far down the left and right halves are filled.
        self.filled = [0.0, 0.0]

    def turn(self) -> None:
        self.pages.append(Page(self.document, [(self.head, 0, 0)]))
        self.filled = [self.head.height] * 2

    def across(self, strips: list[Strip], gap: float = 0) -> None:
        y = max(self.filled) + gap
        short = _height(strips) < NEVER_SPLIT_SHARE * self.height
        for group in [strips] if short else _kept_together(strips):
            if y + _height(group) > self.height:
                self.turn()
                y = self._place(list(group[0].heading), 0, self.head.height + SECTION_GAP)
            y = self._place(group, 0, y)
        self.filled = [y, y]

    def side_by_side(self, sections: list[Section]) -> None:
        """Each goes whole into the emptier half. One that does not fit lets those after it fill the page first."""
        half = (self.width - GUTTER) / 2
        laid_out = [(section, section_strips(section, half)) for section in sections]
        room = self.height - self.head.height - SECTION_GAP
        waiting = [strips for _, strips in laid_out if _height(strips) <= room]
        while waiting := [strips for strips in waiting if not self._fit_beside(strips, half)]:
            self.turn()
        for section, strips in laid_out:
            if _height(strips) > room:
                self.across(section_strips(section, self.width), SECTION_GAP)

    def _fit_beside(self, strips: list[Strip], half: float) -> bool:
        side = self.filled.index(min(self.filled))
        if _height(strips) > self.height - self.filled[side] - SECTION_GAP:
            return False
        self.filled[side] = self._place(strips, side * (half + GUTTER), self.filled[side] + SECTION_GAP)
        return True

    def _place(self, strips: list[Strip], x: float, y: float) -> float:
        for strip in strips:
            self.pages[-1].strips.append((strip, x, y))
            y += strip.height
        return y


def _kept_together(strips: list[Strip]) -> Iterator[list[Strip]]:
    group = []
    for strip in strips:
        group.append(strip)
        if not strip.keep_with_next or strip is strips[-1]:
            yield group
            group = []


def _height(strips: list[Strip]) -> float:
    return sum(strip.height for strip in strips)
