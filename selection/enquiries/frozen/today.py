"""How today's answer differs from a saved one."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from django.http import QueryDict

from catalogue.records import Catalogue
from selection.answers.reading import read_duty
from selection.engine.checks import UNSUITABLE
from selection.engine.duty import Duty
from selection.engine.results import Assessment, Selection
from selection.engine.selector import assess, rank_candidates
from selection.engine.text import Formula, Text, quantity_text
from selection.engine.validation import InvalidDuty
from selection.enquiries.frozen.compared_figures import Figure, figures_of
from selection.enquiries.frozen.in_brief import verdict_label
from selection.enquiries.frozen.storage import Coupling, Summary
from selection.enquiries.models import SavedSelection
from selection.orders.order_codes import designation
from selection.presentation.assumed import marked_reason
from selection.presentation.display import display_for
from selection.presentation.links import offer_key
from selection.torsion.rescreening import rescreened

WITHDRAWN = Text("It is no longer on offer.")
CANNOT_RUN = Text("This duty can no longer be run.")
BEFORE_DRIVE_CHECKS = Text(
    "It was saved before we checked the motor’s shaft, starting and the keys. Today’s answer does."
)


@dataclass
class Differences:
    # Why the duty cannot be run any more.
    obstacles: list[Text] = field(default_factory=list)
    pick_name: str = ""
    of_pick: list[Text] = field(default_factory=list)
    # Withdrawn, or unsuitable now.
    pick_has_lapsed: bool = False
    # A line for each coupling, of one sentence or several.
    of_others: list[list[Text]] = field(default_factory=list)
    # What today's answer rests on that the saved one did not.
    grounds: list[Text] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.obstacles or self.of_pick or self.of_others)


def differences(saved: SavedSelection, pick: int | None, catalogue: Catalogue) -> Differences:
    """`pick` is the number of the coupling that matters most to the reader; with none, the first."""
    summary, figures = saved.summary, saved.contents["figures"]
    try:
        duty = saved_duty(summary, catalogue)
    except InvalidDuty as invalid:
        return Differences(obstacles=[error.message for error in invalid.errors])
    selection = Selection(catalogue.revision, duty, [], rank_candidates(duty, catalogue), [])
    selection = rescreened(selection, QueryDict(summary["query"]).dict(), catalogue)
    candidates = [candidate.assessment for candidate in selection.candidates]
    today = {offer_key(found.size.type, found.element): found for found in candidates}
    is_unchecked = "drive_checks" not in summary["duty"]
    result = Differences(grounds=[BEFORE_DRIVE_CHECKS, *duty.guesses] if is_unchecked else [])
    for coupling, saved_figures in zip(summary["couplings"], figures, strict=True):
        now = assessed(coupling, duty, catalogue)
        changes = list(_changes(coupling, saved_figures, duty, now, today.get(coupling["key"])))
        if coupling["number"] == (pick or 1):
            result.pick_name, result.of_pick = coupling["designation"], changes
            result.pick_has_lapsed = not now or now.verdict is UNSUITABLE
            if is_unchecked and now and not result.pick_has_lapsed:
                changes += [Text("To confirm: {what}", what=each.text) for each in now.to_confirm]
        elif changes:
            result.of_others.append([Formula("{name}:", name=coupling["designation"]), *changes])

    if summary.get("has_pick_only"):
        return result
    then = [coupling["key"] for coupling in summary["couplings"] if coupling["rank"]]
    for key, found in today.items():
        if key not in then:
            result.of_others.append([Text("{name} is now offered as well.", name=_name(found))])
    if today and then and next(iter(today)) != then[0]:
        result.of_others.insert(0, [Text("{name} now ranks first.", name=_name(candidates[0]))])
    elif [key for key in today if key in then] != [key for key in then if key in today]:
        result.of_others.append([Text("The couplings now rank in another order.")])
    return result


def warning_today(summary: Summary, coupling: Coupling, catalogue: Catalogue) -> Text | None:
    """For a schedule: whether the coupling can still be ordered as it was saved."""
    try:
        duty = saved_duty(summary, catalogue)
    except InvalidDuty:
        return CANNOT_RUN
    if not (found := assessed(coupling, duty, catalogue)):
        return WITHDRAWN
    if verdict := _verdict_change(coupling, found, duty):
        return verdict
    sizes = (coupling["outside_diameter_mm"], found.size.outside_diameter_mm), (coupling["length_mm"], found.length_mm)
    return None if all(_same(*pair) for pair in sizes) else Text("Its diameter or length has changed.")


def saved_duty(summary: Summary, catalogue: Catalogue) -> Duty:
    """Raises `InvalidDuty`."""
    return read_duty(QueryDict(summary["query"]), catalogue, display_for())


def _name(found: Assessment) -> str:
    return designation(found.size, found.element)


def assessed(coupling: Coupling, duty: Duty, catalogue: Catalogue) -> Assessment | None:
    size = catalogue.find_size(coupling["type"], coupling["size"], coupling["version"])
    if not size:
        return None
    element = next((each for each in size.type.range.elements if each.code == coupling["element"]), None)
    if coupling["element"] and not (element and element.code in size.element_ratings):
        return None
    return assess(duty, catalogue, size, element)


def _changes(
    coupling: Coupling, saved: dict[str, Any], duty: Duty, found: Assessment | None, offered: Assessment | None
) -> Iterator[Text]:
    if not found:
        yield WITHDRAWN
    elif verdict := _verdict_change(coupling, found, duty):
        yield verdict
    if coupling["rank"] and offered and not (found and found.size is offered.size):
        yield Text("Today’s answer is {name}.", name=_name(offered))
    if found:
        # A figure that only one side has came or went with a release, not with the catalogue.
        changed = [now for now in figures_of(found, duty) if not _same(saved.get(now.key, now.value), now.value)]
        named = [_figure_change(saved[now.key], now) for now in changed if now.label]
        yield from named or ([Text("Other figures of its sheet have changed.")] if changed else [])


def _verdict_change(coupling: Coupling, found: Assessment, duty: Duty) -> Text | None:
    slug = coupling.get("verdict_before_torsion", coupling["verdict"])
    if found.verdict.slug == slug:
        return None
    then = verdict_label(slug)
    change = Text("It was “{then}” and is now “{now}”.", then=then, now=found.verdict.label)
    if not found.verdict:
        return change
    return Formula("{change} {why}", change=change, why=marked_reason(found.concerns[0], duty.typical))


def _figure_change(then: Any, now: Figure) -> Text:
    was, is_now = (_shown(value, now) for value in (then, now.value))
    return Text("{label} was {then} and is now {now}.", label=now.label, then=was, now=is_now)


def _shown(value: Any, figure: Figure) -> Text | str:
    if value is None:
        return "–"
    return value if isinstance(value, str) else quantity_text(value, figure.unit)


def _same(then: Any, now: Any) -> bool:
    numbers = isinstance(then, int | float) and isinstance(now, int | float)
    return math.isclose(then, now, rel_tol=1e-9) if numbers else then == now
