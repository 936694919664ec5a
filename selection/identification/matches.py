"""A coupling that someone may be holding, on offer or not, and whose figures are shown for it."""

from collections import defaultdict
from dataclasses import dataclass

from catalogue.memo import until_revised
from catalogue.records import Catalogue, Element, OtherName, OtherSize, Size
from selection.engine.text import Formula, Text, stored
from selection.identification.equivalents import Figures, at_gap
from selection.identification.installed import spider_choices
from selection.identification.kinds import KINDS
from selection.orders.order_codes import designation

Other = OtherSize | OtherName


@dataclass(frozen=True, slots=True, eq=False)
class Match:
    # Typed in again, it finds this very match.
    name: str
    maker: str
    figures: Figures
    # Whose the figures are: always to be shown with them.
    provenance: tuple[Text, ...]
    # The maker and name under which they are printed.
    figures_of: str
    # `None` for a size on offer.
    row: Other | None = None
    # The names that take its figures.
    patterns: tuple[OtherName, ...] = ()

    @property
    def title(self) -> Text:
        if self.row and self.patterns and self.patterns[0].likeness == "pattern":
            return Text("{name} ({other} pattern)", name=self.name, other=full_name(self.patterns[0]))
        return Formula("{name}", name=self.name)


def full_name(row: Other) -> str:
    return " ".join(filter(None, (row.maker, row.series, row.name, row.variant)))


def printed_row(row: Other) -> OtherSize:
    return row.like if isinstance(row, OtherName) else row


def offered_as(row: OtherSize, catalogue: Catalogue) -> Size | None:
    return catalogue.find_size(row.offered_type, row.offered_size)


@until_revised(maxsize=2048)
def own_match(size: Size, named_element: Element | None, catalogue: Catalogue) -> Match:
    maker, element = size.type.range.maker.name, named_element or spider_choices(size, catalogue)[0]
    provenance = [Text("Source: {maker}, {source}.", maker=maker, source=stored(size.source))]
    if element and not named_element:
        provenance.append(Text("The rating is that of the standard {spider} spider.", spider=element.code))
    figures, name = at_gap(size, element, None), designation(size, named_element)
    patterns = _patterns(catalogue).get(size, ())
    return Match(
        name, maker, figures, tuple(provenance), f"{maker} {designation(size, element)}", None, tuple(patterns)
    )


@until_revised(maxsize=2048)
def other_match(row: Other, catalogue: Catalogue) -> Match:
    """A size that is on offer too is known better there."""
    printed = printed_row(row)
    if printed is row and (size := offered_as(printed, catalogue)):
        return own_match(size, None, catalogue)
    has_dimensions = not (isinstance(row, OtherName) and row.likeness == "size")
    figures = Figures(
        kind=printed.kind,
        rating_nm=printed.nominal_torque_nm,
        driving_bore_mm=printed.max_bore_mm,
        driven_bore_mm=printed.max_bore_mm,
        max_speed_rpm=printed.max_speed_rpm,
        outside_diameter_mm=printed.outside_diameter_mm if has_dimensions else None,
        length_mm=printed.length_mm if has_dimensions else None,
        gap_mm=printed.gap_mm if has_dimensions else None,
        cushions_shocks=printed.kind not in KINDS or KINDS[printed.kind].cushions_shocks,
    )
    provenance = [Text("Source: {source}.", source=stored(printed.source))]
    if isinstance(row, OtherName):
        provenance = [
            _borrowing(row),
            *provenance,
            Text("Source of the likeness: {source}.", source=stored(row.source)),
        ]
    patterns = tuple(_patterns(catalogue).get(printed, ()) if printed is row else ())
    return Match(full_name(row), row.maker, figures, tuple(provenance), full_name(printed), row, patterns)


def _borrowing(row: OtherName) -> Text:
    names = {"name": full_name(row), "other": full_name(row.like)}
    if row.likeness == "flange":
        return Text(
            "We have no figures for {name}. These are of {other}, which is listed with the same AGMA flange. "
            "Ratings and bores differ between makers.",
            **names,
        )
    if row.likeness == "size":
        return Text(
            "We have no figures for {name}. These are of {other}, a like size. Its dimensions are not the same.",
            **names,
        )
    return Text("We have no figures for {name}. These are of {other}, a coupling of the same pattern.", **names)


@until_revised(maxsize=2)
def _patterns(catalogue: Catalogue) -> dict[OtherSize | Size, list[OtherName]]:
    patterns = defaultdict(list)
    for name in catalogue.other_names:
        if name.likeness != "size":
            patterns[offered_as(name.like, catalogue) or name.like].append(name)
    return dict(patterns)
