"""What is still to be settled about a coupling, for a reader who does not have its sheet."""

from collections.abc import Iterator, Sequence

from catalogue.records import Catalogue
from selection.engine.duty import Duty
from selection.engine.results import Assessment
from selection.engine.text import Text, stored
from selection.orders.order_codes import designation
from selection.presentation.assumed import marked_reason
from selection.presentation.display import Display
from selection.presentation.labels import LABELS

LARGEST_BORES = {"driving_shaft_mm": "max_driving_bore_mm", "driven_shaft_mm": "max_driven_bore_mm"}


def open_points(found: Assessment, duty: Duty) -> list[Text]:
    """The checks that did not pass, what is to be confirmed, and what the maker warns of on this duty."""
    return [*_concerns(found, duty), *(each.text for each in found.to_confirm), *_warnings(found)]


def points_of_all(couplings: Sequence[Assessment], duty: Duty, display: Display) -> list[str]:
    """Each point once, after the couplings that it is about."""
    say = display.text
    names: dict[str, list[str]] = {}
    bores: dict[str, list[str]] = {}
    for found in couplings:
        name, points = designation(found.size, found.element), [*_concerns(found, duty), *_warnings(found)]
        if found.maker_size and found.maker_size.name != found.size.name:
            size = found.maker_size.name
            points.append(Text("The maker’s method alone gives size {size}. Our drive checks ask for more.", size=size))
        for each in found.to_confirm:
            # Its sentence differs with every size.
            if each.field in LARGEST_BORES and not getattr(duty, each.field):
                bore_mm = getattr(found, LARGEST_BORES[each.field])
                bores.setdefault(each.field, []).append(f"{name}: {display.quantity(bore_mm, 'mm')}")
            else:
                points.append(each.text)
        for point in dict.fromkeys(map(say, points)):
            names.setdefault(point, []).append(name)
    common = [point for point, about in names.items() if len(about) == len(couplings)]
    unknown = [
        say(Text("{label}: not known. The largest bores are {bores}.", label=LABELS[field], bores="; ".join(listed)))
        for field, listed in bores.items()
    ]
    return common + unknown + [f"{', '.join(about)} – {point}" for point, about in names.items() if point not in common]


def warnings_for_order(found: Assessment, catalogue: Catalogue) -> list[Text]:
    """Such as balancing or steel hubs. What is said of the whole range, or of a factor, is left to the sheet."""
    range_ = found.size.type.range
    general = {note.text for note in range_.notes if note.when == "always"}
    for factor in method.factors if (method := catalogue.methods.get(range_.method)) else ():
        general |= {cell.note for column in factor.columns.values() for cell in column}
    left_out = set(map(stored, general))
    return [note for note in _warnings(found) if note not in left_out]


def _concerns(found: Assessment, duty: Duty) -> Iterator[Text]:
    return (marked_reason(check, duty.typical) for check in found.concerns)


def _warnings(found: Assessment) -> list[Text]:
    """A type's own note only describes it."""
    return [note for note in found.notes if note != stored(found.size.type.note)]
