"""How rows refer to each other, and what a method needs in order to run at all."""

from collections.abc import Iterator
from typing import Any

from catalogue.exchange.keys import loosely
from catalogue.models import CouplingType, Element, ElementRating, Factor, MotorOutput, Range, Size
from catalogue.models.ranges import Method
from catalogue.plausibility.findings import Finding, impossible, odd
from catalogue.plausibility.methods import SMALLEST_FACTOR
from catalogue.tables import Tables

# Every other table multiplies or divides, so none of its cells can be zero.
ADDED_FACTORS = ((Method.RENOLD, "Fp"), (Method.VIVA, "St"))


def structure_findings(tables: Tables) -> Iterator[Finding]:
    for range_ in tables[Range].values():
        if range_.torsionally_flexible and range_.outline in (Range.Outline.GEAR, Range.Outline.DISC):
            message = "A gear or disc coupling is seldom torsionally flexible. As such it ranks first for an engine."
            yield odd(range_, "torsionally_flexible", message, (range_, "outline"))
    for type_ in tables[CouplingType].values():
        if type_.range.method == Method.GEAR and type_.gear_meshes is None:
            message = "The gear method needs the number of gear meshes."
            yield impossible(type_, "gear_meshes", message, (type_, "range"), (type_.range, "method"))
    for size in tables[Size].values():
        if size.rated_as:
            yield from _lender(size, size.rated_as)
    for rating in tables[ElementRating].values():
        if rating.element.range != rating.size.type.range:
            message = f"{rating.element.code} belongs to {rating.element.range}, not to {rating.size.type.range}."
            yield impossible(
                rating, "element", message, (rating, "size"), (rating.element, "range"), *_range_cells(rating.size)
            )
    for factor in tables[Factor].values():
        if factor.value < SMALLEST_FACTOR and (factor.method, factor.table) not in ADDED_FACTORS:
            yield impossible(factor, "value", f"This factor must be at least {SMALLEST_FACTOR}.")
    yield from _one_frame_for_each_output(tables)
    yield from _names_told_apart(tables)


def _range_cells(size: Size) -> tuple[tuple[Any, str], ...]:
    return (size, "type"), (size.type, "range")


def _lender(size: Size, lender: Size) -> Iterator[Finding]:
    if lender == size:
        yield impossible(size, "rated_as", "A size cannot be rated as itself.")
    elif lender.rated_as:
        message = f"{size} is rated as {lender}, so that cannot in turn be rated as {lender.rated_as}."
        yield impossible(size, "rated_as", message, (lender, "rated_as"))
    elif lender.type.range != size.type.range:
        message = f"{size} is rated as {lender}, so the two must be in one range."
        yield impossible(size, "rated_as", message, *_range_cells(size), *_range_cells(lender))


def _names_told_apart(tables: Tables) -> Iterator[Finding]:
    """A spreadsheet saves size 07 as 7, and people type x611 for X611."""
    for model, name in ((CouplingType, "code"), (Element, "code"), (Size, "name")):
        seen: dict[tuple[Any, ...], Any] = {}
        for row in tables[model].values():
            twin = seen.setdefault(loosely(row.natural_key()), row)
            if twin is not row:
                keys = [(one, lookup.partition("__")[0]) for one in (row, twin) for lookup in model.NATURAL_KEY]
                yield impossible(row, name, f"{row} and {twin} would be taken for each other. Rename one.", *keys)


def _one_frame_for_each_output(tables: Tables) -> Iterator[Finding]:
    seen: dict[tuple[Any, ...], MotorOutput] = {}
    for output in tables[MotorOutput].values():
        twin = seen.setdefault(output.natural_key(), output)
        if twin is not output:
            cells = [(row, name) for row in (output, twin) for name in ("frame", "power_kw", "poles")]
            cells += [(row.frame, "standard") for row in (output, twin)]
            yield impossible(output, "power_kw", "This power is already listed with this number of poles.", *cells)
