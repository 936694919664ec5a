"""The check's place on a dimension sheet, and so in its PDF and in a saved selection."""

from collections.abc import Mapping

from catalogue.records import Catalogue
from selection.documents.document import Link, Section, bullets
from selection.engine.drive.resonance import TORSION
from selection.engine.duty import Duty
from selection.engine.results import Assessment
from selection.engine.text import Formula, Text
from selection.engine.validation import FieldError, InvalidDuty
from selection.engine.vibration.stiffness import NO_STIFFNESS, has_stiffness
from selection.presentation.display import Display
from selection.presentation.links import duty_answers
from selection.torsion.labels import label_of
from selection.torsion.links import torsion_url
from selection.torsion.query import read_driveline, torsion_answers

TITLE = Text("Torsional check")
SCREENED = TORSION


def with_torsion(
    assessment: Assessment, duty: Duty, query: Mapping[str, str], catalogue: Catalogue, display: Display
) -> tuple[Assessment, list[Section]]:
    """Where the query holds the check's figures, its outcome joins the other checks, in place of the engine's."""
    say, size, answers = display.text, assessment.size, torsion_answers(query)
    if not has_stiffness(size):
        return assessment, [bullets("torsion", say(TITLE), [say(NO_STIFFNESS)])] if duty.is_engine or answers else []
    label = Text("Change the figures of the check") if answers else Text("Check for torsional vibration")
    link: Link = {"label": say(label), "url": torsion_url(size, assessment.element, {**duty_answers(duty), **query})}
    if not answers:
        invitation = Text("Not made. Give the two machines' inertias to find the drive's critical speeds.")
        made = [check.reason for check in assessment.checks if check.name == TORSION.name]
        return assessment, [bullets("torsion", say(TITLE), map(say, made or [invitation])) | {"link": link}]
    reading = read_driveline(answers, duty, display)
    if reading.driveline is None:
        return assessment, [_refusal(reading.errors, display) | {"link": link}]

    # These bring in OpenTorsion, which is slow to import.
    from selection.torsion.findings import finding
    from selection.torsion.screening import screen
    from selection.torsion.sections import summary, working

    try:
        screening = screen(duty, reading.driveline, catalogue, size, assessment.element)
    except InvalidDuty as invalid:
        return assessment, [_refusal(invalid.errors, display) | {"link": link}]
    check = SCREENED.says(screening.chosen.outcome.verdict, finding=finding(screening.chosen))
    screened = assessment.with_torsion(check)
    return screened, [summary(screening, display) | {"link": link, "new_page": True}, *working(screening, display)]


def _refusal(errors: list[FieldError], display: Display) -> Section:
    faults = [Formula("{field}: {message}", field=label_of(error.field), message=error.message) for error in errors]
    lines = [Text("Not made, because of these figures."), *faults]
    return bullets("torsion", display.text(TITLE), map(display.text, lines))
