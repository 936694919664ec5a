"""A selection under figures that the engine's two-mass check does not know: a chain, exciting torques, a margin."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from catalogue.records import Catalogue
from selection.engine.checks import CONSULT, Check
from selection.engine.drive.resonance import TORSION
from selection.engine.duty import Duty
from selection.engine.load import Load
from selection.engine.ranking import ranked
from selection.engine.results import Assessment, Selection
from selection.engine.text import Text
from selection.engine.validation import FieldError, InvalidDuty
from selection.engine.vibration.stiffness import has_stiffness
from selection.presentation.display import plain_display
from selection.torsion.labels import label_of
from selection.torsion.query import beyond_the_duty, read_driveline


def rescreened(selection: Selection, query: Mapping[str, Any], catalogue: Catalogue) -> Selection:
    """Each candidate with the verdict that its own torsional check gives, ranked again. One may be unsuitable."""
    if not beyond_the_duty(query):
        return selection
    candidates = []
    for candidate in selection.candidates:
        found = rescreened_size(candidate.assessment, selection.duty, query, catalogue)
        # A smaller size has not had the full check.
        smaller = candidate.smaller_on_consultation if found is candidate.assessment else None
        candidates.append(replace(candidate, assessment=found, smaller_on_consultation=smaller))
    return replace(selection, candidates=ranked(candidates, Load.of(selection.duty, catalogue)))


def rescreened_size(found: Assessment, duty: Duty, query: Mapping[str, str], catalogue: Catalogue) -> Assessment:
    figures = beyond_the_duty(query)
    if not figures or not has_stiffness(found.size):
        return found
    return found.with_torsion(_full_check(found, duty, figures, catalogue))


def _full_check(found: Assessment, duty: Duty, figures: Mapping[str, str], catalogue: Catalogue) -> Check:
    # The duty holds the other figures, and an address reads alike in every language.
    reading = read_driveline(figures, duty, plain_display("en"))
    if reading.driveline is None:
        return _not_made(reading.errors[0])

    # These bring in OpenTorsion, which is slow to import.
    from selection.torsion.findings import finding
    from selection.torsion.screening import screen

    try:
        trial = screen(duty, reading.driveline, catalogue, found.size, found.element, with_larger=False).chosen
    except InvalidDuty as invalid:
        return _not_made(invalid.errors[0])
    return TORSION.says(trial.outcome.verdict, finding=finding(trial))


def _not_made(error: FieldError) -> Check:
    return TORSION.says(
        CONSULT, finding=Text("Not made. {field}: {message}", field=label_of(error.field), message=error.message)
    )
