"""What a line offers. Its coupling is held against its duty again, on today's catalogue, until the line is issued."""

from collections import Counter
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

from django.http import QueryDict

from catalogue.records import Catalogue
from sales.models import Article, Line, Part
from sales.prices.book import article_of
from selection.answers.reading import read_answers
from selection.documents.document import Document
from selection.documents.duty_rows import duty_rows
from selection.engine.checks import UNSUITABLE
from selection.engine.duty import DEFAULT_DUTY, Duty
from selection.engine.text import Text, stored
from selection.engine.validation import InvalidDuty
from selection.enquiries.frozen.today import CANNOT_RUN, WITHDRAWN
from selection.orders.order_codes import code_of, designation
from selection.presentation.assumed import load_at_speed, marked_reason, marked_value
from selection.presentation.display import Display
from selection.sheets.advice import advice_sections
from selection.sheets.content import sheet_document
from selection.sheets.open_points import warnings_for_order
from selection.sheets.parts import spare_part
from selection.sheets.subject import Subject, subject_for_duty

NOT_CHOSEN = Text("Coupling still to be selected")
SELECT_AGAIN = Text("It was saved with options, and its shafts or the catalogue have changed since.")
# Named by their values alone.
TELLING = ("prime_mover", "application")
LABELLED = ("load_class", "driving_shaft_mm", "driven_shaft_mm", "flywheel", "mill_motor_frame", "shaft_gap_mm")


@dataclass
class Offer:
    name: str = ""
    order_code: str = ""
    details: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    # How many of each go into one.
    articles: Counter[Article] = field(default_factory=Counter)
    # Why it must not be quoted.
    obstacle: Text | None = None
    subject: Subject | None = None
    assumed: list[Text] = field(default_factory=list)
    saved_sheet: Document | None = None

    def sheet(self, catalogue: Catalogue, display: Display, doubts: list[str]) -> Document | None:
        if self.saved_sheet or not self.subject:
            return deepcopy(self.saved_sheet)
        return sheet_document(self.subject, catalogue, display, also_assumed=self.assumed, warnings=map(stored, doubts))


def offer_of(line: Line, catalogue: Catalogue, display: Display) -> Offer:
    if not line.part:
        return Offer()
    reading = read_answers(QueryDict(line.duty_query).dict(), catalogue, display)
    name = " ".join(filter(None, coupling_of(line)))
    size = catalogue.find_size(line.type_code, line.size, line.version)
    rating = size.element_ratings.get(line.element) if size else None
    try:
        duty = reading.duty()
        if not line.type_code:
            return Offer(display.text(NOT_CHOSEN), details=[duty_in_a_line(duty, catalogue, display)])
        if not size or (line.element and not rating):
            return Offer(name, obstacle=WITHDRAWN)
        subject = subject_for_duty(size, rating.element if rating else None, duty, catalogue)
    except InvalidDuty as invalid:
        return Offer(name, obstacle=invalid.errors[0].message if invalid.errors else CANNOT_RUN)
    if line.part == Part.SPARE_ELEMENT:
        return _spare(subject, display)
    offer = _coupling(subject, duty, catalogue, display)
    offer.assumed = reading.assumptions
    if not offer.obstacle:
        _keep_what_was_saved(offer, line, display)
    return offer


def coupling_of(line: Line) -> tuple[str, str, str, str]:
    return line.type_code, line.size, line.version, line.element


def to_confirm(what: Text | str, display: Display) -> str:
    return display.text(Text("To confirm: {what}", what=what))


def duty_in_a_line(duty: Duty, catalogue: Catalogue, display: Display) -> str:
    say, rows = display.text, {row.name: row for row in duty_rows(duty, catalogue, display.language)}

    def value(name: str) -> str:
        return say(marked_value(rows[name].value, name in duty.typical))

    load = "power_kw" if duty.power_kw else "torque_nm"
    parts = [say(load_at_speed(rows[load].value, duty.speed_rpm, duty.typical))]
    telling = [name for name in TELLING if getattr(duty, name) != getattr(DEFAULT_DUTY, name)]
    labelled = (set(LABELLED) | duty.typical) - {load, "speed_rpm", *telling}
    if "driving_shaft_mm" in duty.typical:
        labelled.discard("driving_shaft_length_mm")
    parts += [*map(value, telling), *(f"{say(rows[name].label)}: {value(name)}" for name in rows if name in labelled)]
    return " · ".join(parts)


def _coupling(subject: Subject, duty: Duty, catalogue: Catalogue, display: Display) -> Offer:
    say, size, order = display.text, subject.size, subject.order
    found: Any = subject.assessment
    maker = size.type.range.maker.name
    offer = Offer(f"{maker} {designation(size, order.element)}", subject=subject)
    if found.verdict is UNSUITABLE:
        offer.obstacle = marked_reason(found.concerns[0], duty.typical)
        return offer
    extras = list(_extras(subject))
    offer.order_code = code_of(order)
    offer.articles = Counter([article_of(Part.COUPLING, size, order.element), *extras])
    supply = [say(_supplied(article, count)) for article, count in Counter(extras).items()]
    offer.details = [
        " · ".join([say(size.type.range.name), say(size.type.name), *supply]),
        duty_in_a_line(duty, catalogue, display),
    ]
    questions = next(each for each in advice_sections(subject, display) if each["id"] == "questions")["items"]
    offer.cautions = [say(Text("Consult {maker}: {question}", maker=maker, question=each)) for each in questions]
    offer.cautions += [to_confirm(each.text, display) for each in found.to_confirm]
    offer.cautions += map(say, warnings_for_order(found, catalogue))
    return offer


def _extras(subject: Subject) -> Iterator[Article]:
    """Nothing is bored to a shaft that is only assumed."""
    for end in subject.order.ends:
        if end.hub and end.bore_mm:
            boring = article_of(Part.BORING, subject.size, subject.order.element)
            yield Article(Part.TAPER_BUSH, size=end.hub.bush) if end.hub.bush else boring


def _supplied(article: Article, count: int) -> Text:
    if article.part == Part.TAPER_BUSH:
        return Text("with {count} × taper bush {number}", count=count, number=article.size)
    return Text("both hubs bored and keyed") if count == 2 else Text("one hub bored and keyed")


def _spare(subject: Subject, display: Display) -> Offer:
    size, element = subject.size, subject.order.element
    coupling = f"{size.type.range.maker.name} {designation(size, element)}"
    return Offer(
        display.text(Text("Spare for {coupling}", coupling=coupling)),
        details=[spare_part(subject.order, display)],
        articles=Counter([article_of(Part.SPARE_ELEMENT, size, element)]),
    )


def _keep_what_was_saved(offer: Offer, line: Line, display: Display) -> None:
    """A saved sheet's options change its order code, and its torsional check may have lowered its verdict."""
    if not (line.selection and (saved := line.selection.coupling(line.pick))):
        return
    is_lowered, index = "verdict_before_torsion" in saved, saved["number"] - 1
    if saved["order_code"] == offer.order_code and not is_lowered:
        return
    plain_code = line.selection.contents["figures"][index].get("order_code")
    if is_lowered:
        note = Text("{name}: its torsional check lowers the verdict. See its sheet.", name=saved["designation"])
        offer.cautions.insert(0, display.text(note))
        if saved["verdict"] == UNSUITABLE.slug:
            offer.obstacle = note
            return
    elif plain_code in (None, saved["order_code"]):
        return
    if plain_code != offer.order_code:
        offer.obstacle = SELECT_AGAIN
    offer.order_code, offer.saved_sheet = saved["order_code"], line.selection.contents["sheets"][index]
