"""The coupling that someone already has, from whatever they call it."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any
from urllib.parse import parse_qsl, unquote, urlsplit

from catalogue.records import Catalogue, Element, Range, Size
from selection.answers.words import word_key
from selection.engine.drive.implied import with_implied
from selection.engine.duty import Duty
from selection.engine.offers import spiders_of
from selection.engine.text import Text
from selection.engine.validation import UNKNOWN_FLYWHEEL
from selection.orders.code_reading import find_by_code
from selection.orders.order_codes import designation

SHAFTS = ("driving_shaft_mm", "driven_shaft_mm")
# An inch bore's order code is good to about this.
BORE_TOLERANCE_MM = 0.05


@dataclass(frozen=True, slots=True)
class Installed:
    size: Size
    element: Element | None
    # The spider was not named, so the standard one is taken.
    is_element_assumed: bool
    # By shaft, where the order code gives them.
    bores_mm: dict[str, float]
    sheet_url: str

    @property
    def name(self) -> str:
        return designation(self.size, self.element)


def find_installed(text: str, catalogue: Catalogue) -> Installed | None:
    url = find_by_code(text, catalogue)
    if url is None:
        return None
    address = urlsplit(url)
    query = dict(parse_qsl(address.query))
    type_code, name = map(unquote, address.path.strip("/").split("/")[-2:])
    size = catalogue.find_size(type_code, name, query.get("version"))
    if size is None:
        return None
    named = size.element_ratings.get(query.get("element", ""))
    element = named.element if named else spider_choices(size, catalogue)[0]
    bores_mm = {shaft: float(query[shaft]) for shaft in SHAFTS if shaft in query}
    return Installed(size, element, bool(element) and not named, bores_mm, url)


def names_like(text: str, catalogue: Catalogue) -> list[str]:
    """Every size of the type or range named; else those whose names start as this text does, as far as any do."""
    key = word_key(text[:100])
    exact = [type_ for type_ in catalogue.types.values() if word_key(type_.code) == key]
    exact = exact or [type_ for type_ in catalogue.types.values() if key in _range_keys(type_.range)]
    names = [
        designation(size, spider)
        for type_ in exact or catalogue.types.values()
        for size in catalogue.sizes[type_.code]
        for spider in spider_choices(size, catalogue)
    ]
    if exact:
        return names
    keys = [word_key(name) for name in names]
    for length in range(len(key), 1 if len(key) > 1 else 0, -1):
        if found := [name for name, own in zip(names, keys, strict=True) if own.startswith(key[:length])]:
            return found
    return []


def _range_keys(range_: Range) -> tuple[str, str]:
    return word_key(range_.name), word_key(f"{range_.maker.name} {range_.name}")


def as_mounted(duty: Duty, installed: Installed, catalogue: Catalogue) -> tuple[Duty, list[Text]]:
    """The duty with what the coupling itself says about the drive, where the answers are silent; and what that was."""
    size, notes, duty = installed.size, [], _without_guesses(duty)
    taken: dict[str, Any] = {}
    has_driving_end = duty.driving_shaft_mm or duty.flywheel or duty.mill_motor_frame
    if size.mill_motor_frame and not (duty.flywheel or duty.mill_motor_frame):
        taken["mill_motor_frame"] = size.mill_motor_frame
        notes.append(Text("Taken to be on the mill motor that it is made for, frame {frame}.", frame=size.version))
    elif is_on_flywheel(size) and not has_driving_end:
        taken["flywheel"] = size.flywheel or UNKNOWN_FLYWHEEL
        notes.append(Text("Taken to be on the flywheel that it is made for."))
    for shaft, bore_mm in installed.bores_mm.items():
        shaft_mm = getattr(duty, shaft)
        if shaft_mm is None and not (shaft == "driving_shaft_mm" and duty.flywheel):
            taken[shaft] = bore_mm
            notes.append(Text("Shaft not given: {bore:mm} is taken from the order code.", bore=bore_mm))
        elif shaft_mm and abs(shaft_mm - bore_mm) > BORE_TOLERANCE_MM:
            notes.append(
                Text(
                    "By its order code it is bored {bore:mm}, so it does not go on the {shaft:mm} shaft as it is. "
                    "The checks are for this size with the right bore.",
                    bore=bore_mm,
                    shaft=shaft_mm,
                )
            )
    duty = replace(duty, **taken, given=duty.given.union(taken))
    return with_implied(duty, catalogue) if duty.drive_checks else duty, notes


def _without_guesses(duty: Duty) -> Duty:
    """The coupling knows its shaft better than a table of usual motors does."""
    defaults: dict[str, Any] = {one.name: one.default for one in fields(Duty) if one.name in duty.typical - duty.given}
    return replace(duty, **defaults, typical=duty.typical & duty.given, guesses=())


def is_on_flywheel(size: Size) -> bool:
    return size.type.mounting == "flywheel" or bool(size.version and size.type.mounting == "shafts_or_flywheel")


def spider_choices(size: Size, catalogue: Catalogue) -> Sequence[Element | None]:
    """The standard one first; `None` alone where there is none to choose."""
    spiders = [spider for spider in spiders_of(size.type, catalogue) if spider.code in size.element_ratings]
    return spiders or (None,)
