"""A selection as plain text."""

from collections.abc import Callable, Iterator, Sequence

from selection.engine.advice import Advice
from selection.engine.results import Assessment, Candidate, Selection
from selection.engine.text import Text
from selection.orders.order_codes import designation, order_code
from selection.presentation.assumed import marked_reason
from selection.presentation.display import Display

FIGURE_COLUMNS = (0, 4, 5, 6, 7)


def selection_lines(
    selection: Selection, display: Display, *, show_all: bool, advised: Sequence[Advice] = ()
) -> Iterator[str]:
    """The best type of each range, or with `show_all` every type, and why each of the others is rejected."""
    best_of_range = {candidate.assessment.size.type.range: candidate for candidate in reversed(selection.candidates)}
    shown = [each for each in selection.candidates if show_all or each in best_of_range.values()]
    if shown:
        yield from _aligned([_header(display), *(_cells(candidate, selection, display) for candidate in shown)])
    else:
        yield display.text(Text("Nothing fits this duty."))
    for advice in advised:
        title = Text("Recommended") if advice is advised[0] else Text("Alternative")
        name = designation(advice.assessment.size, advice.assessment.element)
        yield from section(title, [f"{name}: {display.text(advice.reason)}"], display)
    yield from section(
        Text("To confirm"),
        _by_sentence(shown, lambda found: [each.text for each in found.to_confirm], display),
        display,
    )
    yield from section(Text("Notes"), _by_sentence(shown, lambda found: found.notes, display), display)
    concerns = _by_sentence(
        shown, lambda found: [marked_reason(check, selection.duty.typical) for check in found.concerns], display
    )
    yield from section(Text("Ask the maker"), concerns, display)
    if show_all or not shown:
        reasons = [
            f"{designation(rejection.nearest, rejection.element)}: {' '.join(map(display.text, rejection.reasons))}"
            for rejection in selection.rejected
        ]
        yield from section(Text("Why not the others"), reasons, display)


def section(title: Text, lines: list[str], display: Display) -> Iterator[str]:
    if lines:
        yield from ("", f"{display.text(title)}:", *(f"  {line}" for line in lines))


def _by_sentence(shown: list[Candidate], said_of: Callable[[Assessment], list[Text]], display: Display) -> list[str]:
    """Each sentence once, after the couplings that it is said of."""
    names: dict[str, list[str]] = {}
    for candidate in shown:
        for text in said_of(candidate.assessment):
            names.setdefault(display.text(text), []).append(_name(candidate))
    return [f"{', '.join(each)}: {sentence}" for sentence, each in names.items()]


def _name(candidate: Candidate) -> str:
    return designation(candidate.assessment.size, candidate.assessment.element)


def _header(display: Display) -> list[str]:
    titles = (
        *(Text("Rank"), Text("Maker"), Text("Coupling"), Text("Verdict"), Text("Utilisation")),
        *(f"Ø {display.unit('mm')}", Text("Length {unit}", unit=display.unit("mm")), display.unit("kg")),
        *(Text("Governed by"), Text("Order code")),
    )
    return [display.text(title) for title in titles]


def _cells(candidate: Candidate, selection: Selection, display: Display) -> list[str]:
    found = candidate.assessment
    return [
        str(candidate.rank),
        found.size.type.range.maker.name,
        _name(candidate),
        display.text(found.verdict.label),
        "–" if found.utilisation is None else f"{found.utilisation:.0%}",
        display.figure(found.size.outside_diameter_mm, "mm"),
        display.figure(found.length_mm, "mm"),
        display.figure(found.size.mass_kg, "kg"),
        display.text(candidate.governed_by.label if candidate.governed_by else Text("Smallest size")),
        order_code(found, selection.duty) or "",
    ]


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in (rows[0], ["-" * width for width in widths], *rows[1:]):
        cells = enumerate(zip(row, widths, strict=True))
        padded = [cell.rjust(width) if place in FIGURE_COLUMNS else cell.ljust(width) for place, (cell, width) in cells]
        yield "  ".join(padded).rstrip()
