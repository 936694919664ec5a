"""The sheet's table of the maker's drawing letters. A letter is explained only where the figures prove its meaning."""

from collections.abc import Iterator
from itertools import zip_longest

from catalogue.records import Corrections, Hub, Size
from selection.documents.document import Section, column, table
from selection.drawing.fitting import Fitting
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.sheets.footnotes import Wording

OVERALL_LENGTH, SHAFT_GAP = Text("Overall length"), Text("Gap between shaft ends")
FIELD_MEANINGS = {
    "outside_diameter_mm": Text("Outside diameter"),
    "length_mm": OVERALL_LENGTH,
    "gap_mm": SHAFT_GAP,
    "max_length_mm": Text("Longest overall length"),
    "max_gap_mm": Text("Longest gap between shaft ends"),
}
SHORTEST = {"length_mm": Text("Shortest overall length"), "gap_mm": Text("Shortest gap between shaft ends")}
HUB_MEANINGS = {
    "length_mm": Text("Hub length"),
    "diameter_mm": Text("Hub diameter"),
    "bush_length_mm": Text("Bush length"),
}
FLANGE = Text("Flange thickness")
LETTER_MEANINGS = {
    "cone_ring": {"C": Text("Flange width"), "D": Text("Flange width"), "G": Text("Room to withdraw a pin")},
    "gear": {
        "C": Text("Sleeve diameter"),
        "G": FLANGE,
        "H": Text("Clearance for aligning"),
        "J": Text("Sleeve length"),
    },
    "jaw": {"b": Text("Spider width"), "s": Text("Clearance beside the spider"), "dH": Text("Spider bore")},
    "blocks": {"F": Text("Bolt circle"), "G": Text("Outer member diameter"), "J": FLANGE},
}
LETTERS_ACROSS = 3

# A letter, what it means if that is proven, and its figure with the record and key that may correct it.
Figure = tuple[float | str | None, Corrections, str]
Letter = tuple[str, str, list[Figure]]


def dimension_sections(fitting: Fitting, display: Display) -> tuple[Section, Section]:
    """The letters whose meaning is known, and the others."""
    words = Wording(display)
    letters = sorted(_letters(fitting, words), key=lambda letter: letter[0].upper().replace("MIN", ""))
    rows = [[letter, meaning, _shown(figures, words)] for letter, meaning, figures in letters if meaning]
    extras = [["", words.say(meaning), _shown([figure], words)] for meaning, figure in _unlettered(fitting)]
    if not fitting.size.type.column_letters:
        hubs = _lettered_hubs(fitting).values()
        for name, meaning in HUB_MEANINGS.items():
            figures: list[Figure] = [(getattr(hub, name), hub.corrections, name) for hub in hubs if getattr(hub, name)]
            extras += [["", words.say(meaning), _shown(figures, words)]] if figures else []
    rows += [extra for extra in extras if all(extra[1] != row[1] for row in rows)]
    notes = words.footnotes
    if any(" / " in row[2] for row in rows):
        notes.append(words.say(Text("Of two figures, the first is the driving hub's.")))
    columns = [column(words.say(Text("Letter")), 2, "key"), column(words.say(Text("Meaning")), 7)]
    columns.append(column(display.unit("mm"), 3, "number"))
    if not any(row[0] for row in rows):
        columns, rows = columns[1:], [row[1:] for row in rows]
    known = table("dimensions", words.say(Text("Dimensions")), columns, rows, notes, narrow=True)
    return known, _unexplained([letter for letter in letters if not letter[1]], Wording(display))


def _unexplained(letters: list[Letter], words: Wording) -> Section:
    cells = [f"{letter} = {_shown(figures, words)}" for letter, _, figures in letters]
    rows = zip_longest(*[iter(cells)] * LETTERS_ACROSS, fillvalue="")
    note = Text("Lengths in {unit}. The maker's own drawing shows what they measure.", unit=words.display.unit("mm"))
    columns = [column() for _ in range(LETTERS_ACROSS)]
    return table(
        "letters",
        words.say(Text("Other drawing letters")),
        columns,
        rows,
        [words.say(note), *words.footnotes],
        narrow=True,
    )


def _letters(fitting: Fitting, words: Wording) -> Iterator[Letter]:
    size = fitting.size
    paths, meanings = size.type.column_letters, LETTER_MEANINGS.get(size.type.range.outline, {})
    hubs = _lettered_hubs(fitting)
    for letter in dict.fromkeys([*size.dimensions, *(letter for hub in hubs.values() for letter in hub.dimensions)]):
        owner, _, name = paths.get(letter, "").rpartition(".")
        if owner in hubs:
            yield letter, *_hub_letter(size, hubs, owner, name, words)
        elif name:
            adjustable = name in SHORTEST and size.max_gap_mm is not None
            meaning = SHORTEST[name] if adjustable else FIELD_MEANINGS.get(name, "")
            meaning = Text("Gap") if meaning is SHAFT_GAP and not size.driving_hubs else meaning
            value = fitting.length_mm if name == "length_mm" and not adjustable else size.dimensions.get(letter)
            yield letter, words.say(meaning), [(value, size.corrections, letter)]
        else:
            owners: list[Size | Hub] = [hub for hub in hubs.values() if letter in hub.dimensions]
            figures: list[Figure] = [(row.dimensions[letter], row.corrections, letter) for row in owners or [size]]
            # Renold's B is the overall length where the hubs and gap add up to it.
            overall = letter == "B" and figures[0][0] == size.length_mm
            yield (
                letter,
                words.say(OVERALL_LENGTH if overall else size.type.meaning_of(letter) or meanings.get(letter, "")),
                figures,
            )


def _lettered_hubs(fitting: Fitting) -> dict[str, Hub]:
    """A half keeps its own letters when the coupling is turned round."""
    hubs = {"driving_hub": fitting.driving_hub, "driven_hub": fitting.driven_hub}
    return {owner if hub.side == "both" else f"{hub.side}_hub": hub for owner, hub in hubs.items() if hub}


def _hub_letter(size: Size, hubs: dict[str, Hub], owner: str, name: str, words: Wording) -> tuple[str, list[Figure]]:
    hub, meaning = hubs[owner], words.say(HUB_MEANINGS.get(name, ""))
    shared = sum(path.endswith(f"_hub.{name}") for path in size.type.column_letters.values()) == 1
    meant = [each for each in hubs.values() if getattr(each, name, None)] if shared else [hub]
    if len(meant) < len(hubs) and meaning:
        sides = {"driving_hub": Text("driving side"), "driven_hub": Text("driven side")}
        meaning = f"{meaning} ({words.say(sides[owner]) if hub.side == 'both' else words.hub(hub)})"
    return meaning, [(getattr(each, name, None), each.corrections, name) for each in meant]


def _unlettered(fitting: Fitting) -> Iterator[tuple[Text, Figure]]:
    size = fitting.size
    if not size.type.column_letters:
        yield FIELD_MEANINGS["outside_diameter_mm"], (size.outside_diameter_mm, size.corrections, "outside_diameter_mm")
        if size.max_gap_mm is None:
            yield SHAFT_GAP, (size.gap_mm, size.corrections, "gap_mm")
    if size.max_gap_mm is not None:
        yield Text("Gap as drawn"), (fitting.gap_mm, {}, "")
        yield Text("Overall length as drawn"), (fitting.length_mm, {}, "")
    elif "length_mm" not in size.type.column_letters.values() and fitting.length_mm is not None:
        yield OVERALL_LENGTH, (fitting.length_mm, size.corrections, "length_mm")


def _shown(figures: list[Figure], words: Wording) -> str:
    shown = (
        words.marked(value if isinstance(value, str) else words.display.figure(value, "mm"), corrections, key)
        for value, corrections, key in figures
    )
    return " / ".join(dict.fromkeys(shown))
