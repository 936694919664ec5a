"""Lays a quotation out as a business letter, with its dimension sheets behind it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from sales.quotations.storage import Group, Issued, QuotedLine
from selection.documents.document import Document
from selection.documents.pdf.frame import letterhead
from selection.documents.pdf.lettering import Style, width_of, wrap
from selection.documents.pdf.pages import Flow, Page
from selection.documents.pdf.strips import ACCENT, MUTED, TINT, TONES, Strip
from selection.documents.pdf.typefaces import BOLD
from selection.documents.pdf.writer import write

TITLE, SUBJECT, SECTION = Style(20, BOLD), Style(11, colour=MUTED), Style(10, BOLD, ACCENT)
ADDRESS, BODY, STRONG, QUIET = Style(10), Style(8.5), Style(8.5, BOLD), Style(8.5, colour=MUTED)
DETAIL, CAUTION = Style(7.8, colour=MUTED), Style(7.8, colour=TONES["consult"][0])
COLUMN, TOTAL = Style(7.5, BOLD, MUTED), Style(10.5, BOLD, (1, 1, 1))
PADDING, GAP, SECTION_GAP, ITEM_WIDTH, TERM_WIDTH = 5, 11, 18, 30, 90
ADDRESS_TOP, FACTS_TOP = 48, 34
# A longer line may run on to the next page.
MOST_ROWS_KEPT_TOGETHER = 30
SHORT_PART = 60


def quotation_pdf(issued: Issued, logo_png_base64: str, paper: str) -> bytes:
    head: Any = issued["letterhead"] | {"logo_png_base64": logo_png_base64}
    frame: Any = {
        **issued,
        "letterhead": head,
        "title": issued["number"],
        "subtitle": issued["subject"],
        "banner": None,
    }
    # The footer breaks between its parts, and not within a bank account's number.
    parts = issued["footer"].split(" · ")
    frame["footer"] = " · ".join(part.replace(" ", "\u00a0") if len(part) < SHORT_PART else part for part in parts)
    reference = [issued["kind"], issued["number"]]
    sheets: Any = [
        sheet | {"letterhead": head, "title_block": [reference, *sheet["title_block"]]} for sheet in issued["sheets"]
    ]
    return write([frame, *sheets], paper, landscape=False, lay_out_first=partial(_pages, issued))


def _pages(issued: Issued, frame: Document, width: float, height: float) -> list[Page]:
    flow, table = Flow(frame, width, height), _Table(issued, width)
    flow.across([letterhead(frame | {"kind": ""}, width), _opening(issued, width), _title(issued, width)])
    for group in issued["groups"]:
        strips = table.strips(group)
        if group["role"] == "item":
            strips[-1].keep_with_next = True
            strips += _totals(issued, width)
        flow.across(strips, SECTION_GAP - 6 * (group["role"] == "item"))
    flow.across(list(_terms(issued, width)), SECTION_GAP)
    return flow.pages


def _opening(issued: Issued, width: float) -> Strip:
    strip, (first, *rest) = Strip(), issued["recipient"] or [""]
    y = strip.write(first, replace(ADDRESS, font_name=BOLD), 0, ADDRESS_TOP, width * 0.47)
    address_bottom = strip.write("\n".join(rest), ADDRESS, 0, y + 1, width * 0.47)
    left, y = width * 0.56, float(FACTS_TOP)
    room, top = width - left - 4 * PADDING, y - 2 * PADDING
    for label, value in ([issued["kind"], issued["number"]], *issued["facts"]):
        below_label = strip.write(label, QUIET, left + 2 * PADDING, y, room * 0.42)
        style = STRONG if value == issued["number"] else BODY
        y = max(below_label, strip.write(value, style, left + 2 * PADDING + room * 0.42, y, room * 0.58)) + 3.5
    strip.fill(left, top, width - left, y + PADDING - top, TINT)
    strip.height = max(address_bottom, y) + 26
    return strip


def _title(issued: Issued, width: float) -> Strip:
    strip = Strip()
    below = strip.write(f"{issued['kind']} {issued['number']}", TITLE, 0, 0, width)
    strip.height = strip.write(issued["subject"], SUBJECT, 0, below + 1, width)
    return strip


def _heading(title: str, width: float) -> Strip:
    strip = Strip(keep_with_next=True)
    strip.height = strip.write(title, SECTION, 0, 0, width) + 4
    strip.rule(strip.height, width, ACCENT, 0.8)
    return strip


class _Table:
    """Each column of figures is as wide as its widest, and the description has the rest."""

    def __init__(self, issued: Issued, width: float) -> None:
        self.issued, self.width = issued, width
        lines = [line for group in issued["groups"] for line in group["lines"]]
        self.columns: dict[str, tuple[float, float]] = {}
        right = width - PADDING
        for name, label in reversed(issued["columns"].items()):
            shown = {line["figures"][name]["shown"] for line in lines if name in line["figures"]}
            room = max([width_of(label, COLUMN), *(width_of(text, STRONG) for text in shown)]) + 1
            self.columns[name] = right - room, room
            right -= room + GAP
        self.name_room = right - ITEM_WIDTH
        # Below the figures, text may run on up to the amounts.
        self.text_room = self.columns["amount"][0] - GAP - ITEM_WIDTH

    def strips(self, group: Group) -> list[Strip]:
        labels, heads = self.issued["labels"], Strip(keep_with_next=True)
        heads.write(labels["item"], COLUMN, PADDING, 4, ITEM_WIDTH)
        heads.height = heads.write(labels["description"], COLUMN, ITEM_WIDTH, 4, self.name_room) + 4
        for name, (x, room) in self.columns.items():
            heads.write(self.issued["columns"][name], COLUMN, x, 4, room, right=True)
        heads.fill(0, 0, self.width, heads.height, TINT)
        heading = _heading(group["title"], self.width), heads
        rows = [strip for line in group["lines"] for strip in self._line(line)]
        for strip in rows:
            strip.heading = heading
        return [*heading, *rows]

    def _line(self, line: QuotedLine) -> list[Strip]:
        first = Strip()
        first.write(line["item"], BODY, PADDING, 6, ITEM_WIDTH)
        title = " · ".join(filter(None, (line["tag"], line["name"])))
        first.height = first.write(title, STRONG, ITEM_WIDTH, 6, self.name_room) + 1
        for name, (x, room) in self.columns.items():
            if figure := line["figures"].get(name):
                style = STRONG if name == "amount" and figure["value"] else BODY
                first.write(figure["shown"], style, x, 6, room, right=True)
        strips = [first]
        if line["order_code"]:
            code = f"{self.issued['labels']['order_code']}: {line['order_code']}"
            strips += _rows(code, BODY, ITEM_WIDTH, self.text_room)
        for detail in line["details"]:
            strips += _rows(detail, DETAIL if line["figures"] else BODY, ITEM_WIDTH, self.text_room)
        for caution in line["cautions"]:
            strips.append(Strip(2.5))
            for row in _rows(caution, CAUTION, ITEM_WIDTH + 6, self.text_room - 6):
                row.fill(ITEM_WIDTH, 0, 1.6, row.height, CAUTION.colour)
                strips.append(row)
        strips[-1].height += 6
        strips[-1].rule(strips[-1].height, self.width)
        for strip in strips[:-1][:MOST_ROWS_KEPT_TOGETHER]:
            strip.keep_with_next = True
        return strips


def _totals(issued: Issued, width: float) -> Iterator[Strip]:
    room = max(
        width * 0.44, *(width_of(f"{row['label']}  {row['shown']}", TOTAL) + 4 * PADDING for row in issued["totals"])
    )
    left, inner = width - room + PADDING, room - 2 * PADDING
    yield Strip(4, keep_with_next=True)
    for row in issued["totals"]:
        is_last = row is issued["totals"][-1]
        strip, style, top = Strip(keep_with_next=True), *((TOTAL, 9) if is_last else (BODY, 3))
        strip.write(row["label"], style, left, top, inner)
        strip.height = strip.write(row["shown"], style, left, top, inner, right=True) + (4 if is_last else 1)
        if is_last:
            strip.fill(width - room, 4, room, strip.height - 4, ACCENT)
        yield strip
    for note in issued["total_notes"]:
        strip = Strip(keep_with_next=True)
        strip.height = strip.write(note, CAUTION, left, 4, inner)
        yield strip


def _terms(issued: Issued, width: float) -> Iterator[Strip]:
    yield _heading(issued["labels"]["terms"], width)
    for label, value in issued["terms"]:
        strip = Strip()
        strip.write(label, QUIET, 0, 4, TERM_WIDTH)
        strip.height = strip.write(value, BODY, TERM_WIDTH, 4, width - TERM_WIDTH)
        yield strip
    yield Strip(4)
    for paragraph in issued["closing"]:
        yield Strip(5, keep_with_next=True)
        yield from _rows(paragraph, BODY, 0, width)
    strip, (greeting, *names) = Strip(), issued["signature"]
    below = strip.write(greeting, BODY, 0, SECTION_GAP, width)
    strip.height = strip.write("\n".join(names), STRONG, 0, below + 5, width)
    yield strip


def _rows(text: str, style: Style, x: float, room: float) -> Iterator[Strip]:
    """A strip for each line of the text, so that no text is too long for a page."""
    for line in wrap(text, style, room):
        strip = Strip()
        strip.height = strip.write(line, style, x, 0.5, room + 1)
        yield strip
