"""The order of the candidates. No maker is favoured."""

import math

from selection.engine.load import Load
from selection.engine.results import Assessment, Candidate


def envelope_mm3(assessment: Assessment) -> float:
    """Outside diameter² × overall length. A size whose figures are not printed goes last."""
    diameter_mm, length_mm = assessment.size.outside_diameter_mm, assessment.length_mm
    return diameter_mm**2 * length_mm if diameter_mm and length_mm else math.inf


def ranked(candidates: list[Candidate], load: Load) -> list[Candidate]:
    """Candidates arrive in catalogue order, each maker's standard first, and a tie keeps that order."""
    needs_damping = load.duty.is_engine or load.is_heavy

    def order(candidate: Candidate) -> tuple[int, bool, float]:
        assessment = candidate.assessment
        stiff = not assessment.size.type.range.torsionally_flexible
        return assessment.verdict, needs_damping and stiff, envelope_mm3(assessment)

    candidates.sort(key=order)
    for rank, candidate in enumerate(candidates, 1):
        candidate.rank = rank
    return candidates
