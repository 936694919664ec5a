"""What to ask the maker, and what else the reader should know before ordering."""

from collections.abc import Iterator, Sequence

from selection.documents.document import Section, bullets
from selection.engine.checks import CONSULT
from selection.engine.text import Text, stored
from selection.orders.order import FLAMEPROOF, VERTICAL, End, Order, inch_size
from selection.orders.order_codes import names_hub_designs
from selection.presentation.assumed import marked_reason
from selection.presentation.display import Display
from selection.sheets.footnotes import SIDES, Wording
from selection.sheets.subject import Subject

# Radicon asks to be consulted on an inch bore "near" a large size's maximum, and gives no figure.
NEAR_LARGEST_BORE = 0.9
GUARD_IT = Text("Fit a guard before the coupling turns.")


def advice_sections(subject: Subject, display: Display, narrow: bool = False) -> list[Section]:
    words, order, assessment = Wording(display), subject.order, subject.assessment
    concerns = assessment.concerns if assessment else subject.bore_concerns
    questions = [words.say(marked_reason(check, subject.assumed)) for check in concerns if check.verdict is CONSULT]
    notes: Sequence[Text | str] = assessment.notes if assessment else [subject.size.type.note, *_gap_notes(subject)]
    notes = [*notes, *_code_notes(order), GUARD_IT, *map(str.strip, subject.size.type.range.sheet_notes.splitlines())]
    questions += [
        f"{words.say(SIDES[end.side])}: {words.say(question)}"
        for end in order.ends
        for question in _bore_questions(order, end, has_duty=assessment is not None)
    ]
    return [
        bullets(
            "questions", words.say(Text("Ask {maker}", maker=subject.size.type.range.maker.name)), questions, narrow
        ),
        bullets("notes", words.say(Text("Notes")), map(words.say, notes), narrow),
    ]


def _bore_questions(order: Order, end: End, has_duty: bool) -> Iterator[Text]:
    if not order.is_keyed(end):
        yield Text("No torque is printed for a hub with no key. Ask what it holds on this shaft.")
    if not (end.hub and end.bore_mm):
        return
    listed, bore = order.listed_bore(end), end.bore_mm
    largest = end.hub.max_bore_mm or float("inf")
    if order.is_radicon and not listed:
        yield Text(
            "{bore:mm} is not a listed bore, so the code asks for a pilot bore. State the bore in words.", bore=bore
        )
    elif end.hub.bush and not listed and not has_duty:
        yield Text("No taper bush is listed for a {bore:mm} shaft.", bore=bore)
    elif listed and listed.corrections.get("code", {}).get("doubtful"):
        yield Text("Have bore {code} confirmed. It is taken from the maker's other bore tables.", code=listed.code)
    if order.is_radicon and order.size.guidance_only and inch_size(bore) and bore >= NEAR_LARGEST_BORE * largest:
        yield Text("An inch keyway is deeper than a metric one, so a bore this near the largest must be confirmed.")
    if end.hub.bush and not order.is_radicon and bore >= largest:
        yield Text("At its largest bore a bush may have a shallower keyway. Ask which key it takes.")


def _code_notes(order: Order) -> Iterator[Text]:
    method = order.size.type.code_style
    if any(end.hub and not end.bore_mm for end in order.ends):
        if order.is_radicon:
            yield Text("P--- in the order code is a pilot bore. Give the shafts to have the hubs bored.")
        else:
            yield Text("State both the bore and the keyway of each hub on the order.")
    if order.is_radicon and order.size.type.reversible and order.driving.hub:
        yield Text(
            "The code does not say which half goes where. State that the driving side has the {hub}.",
            hub=stored(order.driving.hub.name),
        )
    if method == "gear" and VERTICAL in order.options:
        yield Text("The final V of the order code asks for vertical mounting.")
    elif method == "gear" and FLAMEPROOF in order.options:
        yield Text("The final F of the order code asks for the flameproof version.")
    if method == "rx" and any(end.shaft_mm for end in order.ends):
        yield Text("The order code ends with each hub's design, bore and length in mm, the driving hub first.")
    if names_hub_designs(order):
        yield Text("The maker prints no order code for this type, so this one follows the pattern of its others.")
    if any(order.hub_design(end) and order.is_keyed(end) for end in order.ends):
        yield Text("A key can leave backlash between shaft and hub. A clamping hub or ring with no keyway leaves none.")
    if method in ("rx", "viva") and any(inch_size(end.bore_mm or 0) and order.is_keyed(end) for end in order.ends):
        yield Text("The maker cuts metric keyways unless told otherwise, so the order code names the inch keyway.")
    if method == "renold" and any(end.shaft_mm for end in order.ends):
        yield Text("The designation holds no bores. Send this sheet with the order.")
    pattern = order.size.type.code_pattern
    if pattern and "_bore}" not in pattern and any(end.bore_mm for end in order.ends):
        yield Text("The order code holds no bores. Send this sheet with the order.")


def _gap_notes(subject: Subject) -> Iterator[Text]:
    asked, drawn = subject.asked_gap_mm, subject.fitting.gap_mm
    if asked is not None and drawn is not None and abs(asked - drawn) > 0.01:
        yield Text("This size is not made for a {asked:mm} gap. It is drawn at {drawn:mm}.", asked=asked, drawn=drawn)
