"""Reads a sheet's address."""

from django.http import Http404, QueryDict

from catalogue.records import Catalogue, Element, Size
from selection.answers.reading import Reading
from selection.engine.space import spacer_for
from selection.engine.text import Text
from selection.engine.validation import FieldError, InvalidDuty
from selection.orders.order import OPTIONS, End, Order, element_choices
from selection.sheets.subject import Subject, subject_for_duty, subject_for_shafts

# With none of these the sheet is for shafts alone. With any, the duty must be complete.
DUTY_MARKS = ("power_kw", "torque_nm", "speed_rpm")


def has_duty(reading: Reading) -> bool:
    return any(name in DUTY_MARKS for name in (*reading.values, *(error.field for error in reading.errors)))


def named_size(type_code: str, name: str, query: QueryDict, reading: Reading, catalogue: Catalogue) -> Size:
    """With no version named, the one for the duty's flywheel, mill motor or gap, else the first."""
    sizes = [size for size in catalogue.sizes.get(type_code, ()) if size.name == name]
    if version := query.get("version"):
        sizes = [size for size in sizes if size.version == version]
    if not sizes:
        raise Http404
    if sizes[0].is_spacer:
        return spacer_for(sizes, reading.values.get("shaft_gap_mm"))
    wanted = (reading.values.get("flywheel") or "", reading.values.get("mill_motor_frame") or "")
    return next((size for size in sizes if (size.flywheel, size.mill_motor_frame) == wanted), sizes[0])


def named_element(size: Size, query: QueryDict) -> Element | None:
    """A jaw coupling always has a spider: the standard one, unless another is named."""
    choices = element_choices(size)
    if not (code := query.get("element")):
        spiders = [element for element in choices if element.kind == "spider"]
        return min(spiders, key=lambda spider: not spider.is_standard, default=None)
    for element in choices:
        if element.code.lower() == code.lower():
            return element
    raise Http404


def read_subject(
    size: Size, element: Element | None, query: QueryDict, reading: Reading, catalogue: Catalogue
) -> Subject:
    """Raises `InvalidDuty`."""
    options = frozenset(filter(None, query.getlist("option")))
    if options - set(OPTIONS):
        raise InvalidDuty([FieldError("option", Text("This must be one of: {choices}.", choices=OPTIONS))])
    hub_keys = query.get("driving_hub"), query.get("driven_hub")
    if has_duty(reading):
        return subject_for_duty(size, element, reading.duty(), catalogue, options, hub_keys)
    if reading.errors:
        raise InvalidDuty(list(reading.errors))
    values = reading.values
    driving, driven = (
        End(side, None, values.get(f"{side}_shaft_mm"), is_assumed=f"{side}_shaft_mm" in reading.typical)
        for side in ("driving", "driven")
    )
    order = Order(size, element, driving, driven, options)
    return subject_for_shafts(order, values.get("shaft_gap_mm"), catalogue, hub_keys)
