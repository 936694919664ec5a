"""The order of the candidates. No maker is favoured."""

import math

from catalogue.records import CouplingType, Size
from selection.engine.checks import UNSUITABLE, Verdict
from selection.engine.load import Load
from selection.engine.results import Assessment, Candidate

# Lowest first: the verdict, whether it is too stiff for the drive, and the envelope.
Standing = tuple[Verdict, bool, float]


def envelope_mm3(assessment: Assessment) -> float:
    return envelope_at_mm3(assessment.size, assessment.length_mm)


def envelope_at_mm3(size: Size, length_mm: float | None) -> float:
    """Outside diameter² × overall length. A size whose figures are not printed goes last."""
    return size.outside_diameter_mm**2 * length_mm if size.outside_diameter_mm and length_mm else math.inf


def standing(found: Assessment, load: Load) -> Standing:
    return found.verdict, is_too_stiff(found.size.type, load), envelope_mm3(found)


def is_too_stiff(type_: CouplingType, load: Load) -> bool:
    if type_.range.torsionally_flexible:
        return False
    return load.duty.is_engine or load.is_heavy or (load.duty.drive_checks and load.machine_is("is_reciprocating"))


def is_trouble(found: Assessment) -> bool:
    return found.size.type.range.lubrication == "grease" or found.has_hubs_on_request


def ranked(candidates: list[Candidate], load: Load) -> list[Candidate]:
    """Candidates arrive in catalogue order, each maker's standard first, and a tie keeps that order."""
    order = _standing_on_drive if load.duty.drive_checks else standing
    candidates.sort(key=lambda candidate: order(candidate.assessment, load))
    for rank, candidate in enumerate(candidates, 1):
        candidate.rank = rank
    return candidates


def _standing_on_drive(found: Assessment, load: Load) -> tuple[bool, bool, int, bool, float]:
    type_ = found.size.type
    return (
        found.verdict is UNSUITABLE,
        bool(load.duty.mill_motor_frame) and type_.mounting != "mill_motor",
        sum([check.verdict for check in found.checks]),
        is_too_stiff(type_, load),
        envelope_mm3(found) * (load.house("upkeep_size_multiple") if is_trouble(found) else 1),
    )
