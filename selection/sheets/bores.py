"""The sheet's table of hubs, bores, tolerances and keyways."""

from collections.abc import Iterator

from catalogue.records import Hub
from selection.documents.document import Section, column, table
from selection.engine.text import Text, stored
from selection.orders.hub_designs import hub_designs
from selection.orders.order import End, Order, inch_size
from selection.presentation.assumed import marked_value
from selection.presentation.display import DECIMAL_MARKS, Display
from selection.presentation.labels import NO, YES
from selection.sheets.footnotes import SIDES, Wording, bore_range
from selection.sheets.keyways import KeyedBore
from selection.sheets.subject import Subject

# Radicon bores to M up to this diameter, and to K above it.
RADICON_M_FIT_MM = 50.04
LABELS = {
    "hub": Text("Hub"),
    "design": Text("Hub design"),
    "range": Text("Bore range"),
    "bush": Text("Taper bush"),
    "bore": Text("Bore"),
    "tolerance": Text("Tolerance"),
    "width": Text("Keyway width"),
    "across": Text("Across bore and keyway"),
}


def bores_section(subject: Subject, display: Display) -> Section:
    words, order = Wording(display), subject.order
    if not any(end.shaft_mm for end in order.ends):
        return _hub_choice(order, words)
    ends = [end for end in order.ends if end.hub or (end.shaft_mm and not (end.is_assumed and order.size.version))]
    cells = [_cells(order, end, subject.bores[end.side], words) for end in ends]
    rows = [
        [words.say(label), *(side.get(name, "–") for side in cells)]
        for name, label in LABELS.items()
        if any(name in side for side in cells)
    ]
    notes = [words.say(note) for end in ends for note in _sources(subject.bores[end.side])]
    columns = [column(share=1), *(column(words.say(SIDES[end.side]), 1.25) for end in ends)]
    return table("bores", words.say(Text("Bores and keyways")), columns, rows, words.footnotes + notes, narrow=True)


def designs_section(order: Order, display: Display) -> Section:
    say = display.text
    rows = [
        [design.code, say(YES if design.is_keyed else NO), say(design.fixing)] for design in hub_designs(order.size)
    ]
    columns = [column(say(LABELS["design"]), 1, "key"), column(say(Text("Keyway"))), column(say(Text("Fixing")), 1.6)]
    return table("designs", say(Text("Hub designs")), columns, rows, narrow=True)


def _hub_choice(order: Order, words: Wording) -> Section:
    """Every hub of the size, for a reader who has named no shaft."""
    hubs = order.size.hubs
    bushed = any(hub.bush for hub in hubs)
    third = LABELS["bush"] if bushed else Text("Length")
    rows = [
        [
            words.hub(hub),
            _range(hub, words),
            words.marked(hub.bush, hub.corrections, "bush") if bushed else words.field(hub, "length_mm", "mm"),
        ]
        for hub in hubs
    ]
    columns = [column(words.say(LABELS["hub"]), 5), column(words.say(LABELS["range"]), 4.4)]
    columns.append(column(words.say(third), 2.6, "number"))
    return table("bores", words.say(Text("Hubs and bores")), columns, rows, words.footnotes, narrow=True)


def _range(hub: Hub, words: Wording) -> str:
    shown = words.say(bore_range(hub.min_bore_mm, hub.max_bore_mm))
    if hub.min_bore_assumed:
        shown = words.say(Text("{range} (minimum assumed)", range=shown))
    return words.marked(words.marked(shown, hub.corrections, "min_bore_mm"), hub.corrections, "max_bore_mm")


def _cells(order: Order, end: End, keyed: KeyedBore | None, words: Wording) -> dict[str, str]:
    shaft = marked_value(words.shaft(end.shaft_mm), end.is_assumed) if end.shaft_mm else Text("not given")
    cells = {"bore": words.say(shaft)}
    if end.hub is None:
        return cells | {"hub": words.say(Text("for the maker to choose"))}
    cells["range"] = _range(end.hub, words)
    # A range with one kind of hub calls it just that.
    if end.hub.name != "hub" or end.hub.material:
        cells["hub"] = words.hub(end.hub, order.needs_steel_hubs)
    if design := order.hub_design(end):
        cells["design"] = design.code
    if end.hub.bush:
        cells["bush"] = words.marked(end.hub.bush, end.hub.corrections, "bush")
    if keyed is None or end.is_assumed:
        return cells
    bore, own = keyed.bore, words.own_units(keyed.bore.diameter_mm)
    across = bore.keyway_depth_mm and bore.diameter_mm + bore.keyway_depth_mm
    tolerance = " ".join(filter(None, (_fit(order, keyed), _printed(keyed, "bore_limits", words))))
    cells["tolerance"] = tolerance or own.quantity(None)
    if not order.is_keyed(end):
        return cells | {"width": words.say(Text("no keyway"))}
    return cells | {
        "width": _printed(keyed, "keyway_width_limits", words) or own.quantity(bore.keyway_width_mm, "mm"),
        "across": _printed(keyed, "keyway_depth_limits", words) or own.quantity(across, "mm"),
    }


def _fit(order: Order, keyed: KeyedBore) -> str:
    type_, diameter = order.size.type, keyed.bore.diameter_mm
    if order.is_radicon and keyed.listed:
        return ("M" if diameter <= RADICON_M_FIT_MM else "K") + ("6" if inch_size(diameter) else "7")
    return "H7" if type_.range.own_method in ("rx", "viva") and type_.hub_fit == "bored" else ""


def _printed(keyed: KeyedBore, name: str, words: Wording) -> str:
    """Limits stay in the units and to the places that the maker prints."""
    if not keyed.listed or not (limits := getattr(keyed.listed, name)):
        return ""
    mark = DECIMAL_MARKS[words.display.language]
    figures = "/".join(f"0{limit}" if limit.startswith(".") else limit for limit in limits.split("/"))
    shown = f"{figures.replace('.', mark)} {'in' if keyed.listed.inch else 'mm'}"
    return words.marked(shown, keyed.listed.corrections, name)


def _sources(keyed: KeyedBore | None) -> Iterator[Text]:
    if keyed is None:
        return
    if keyed.listed and keyed.listed.keyway_width_limits:
        if keyed.listed.taper_key:
            yield Text("The keyway is for a taper key.")
        yield Text("Source: {source}.", source=stored(keyed.listed.source))
    if keyed.standard:
        yield Text("Keyway figures that the maker does not print: {source}.", source=stored(keyed.standard.source))
        yield stored(keyed.standard.note) if keyed.standard.note else Text("Check the keyway against your shaft's key.")
