"""Finds the size to offer of each type, or why there is none."""

from collections.abc import Iterable, Iterator

from catalogue.records import Catalogue, Element, Size
from selection.engine.assumptions import assumptions
from selection.engine.checks import SUITABLE, UNSUITABLE, Check, Verdict
from selection.engine.duty import Duty
from selection.engine.load import Load
from selection.engine.methods import METHODS, Method
from selection.engine.offers import Trial, trials
from selection.engine.ranking import ranked
from selection.engine.rejection import reject
from selection.engine.results import Assessment, Candidate, Selection
from selection.engine.space import fitted_gap_mm, length_at_gap_mm


def select(duty: Duty, catalogue: Catalogue) -> Selection:
    load = Load.of(duty, catalogue)
    candidates, rejected = [], []
    for trial in trials(load):
        type_checks = trial.type_checks()
        if candidate := _candidate(trial, type_checks):
            candidates.append(candidate)
        else:
            rejected.append(reject(trial, type_checks))
    return Selection(catalogue.revision, duty, assumptions(duty), ranked(candidates, load), rejected)


def rank_candidates(duty: Duty, catalogue: Catalogue) -> list[Candidate]:
    """The candidates of `select`, without the work of explaining the rest."""
    load = Load.of(duty, catalogue)
    return ranked([candidate for trial in trials(load) if (candidate := _candidate(trial, trial.type_checks()))], load)


def best_assessment(duty: Duty, catalogue: Catalogue) -> Assessment | None:
    """That of the first candidate."""
    return next((candidate.assessment for candidate in rank_candidates(duty, catalogue)), None)


def count_fitting(duty: Duty, catalogue: Catalogue) -> tuple[int, int]:
    """How many candidates `select` would find, and out of how many."""
    fits = [
        0 in trial.least_distances and any(_passing_sizes(trial, trial.type_checks()))
        for trial in trials(Load.of(duty, catalogue))
    ]
    return sum(fits), len(fits)


def assess(duty: Duty, catalogue: Catalogue, size: Size, element: Element | None = None) -> Assessment:
    """Every check on that very size, with that spider or rubber grade."""
    if element and element.kind == "stiffness_bound":
        element = None
    method = METHODS[size.type.range.method](Load.of(duty, catalogue))
    checks = [*method.size_checks(size, element), *method.type_checks(size.type, element)]
    return _assessment(method, size, element, checks)


def _candidate(trial: Trial, type_checks: list[Check]) -> Candidate | None:
    """The smallest suitable size, else the smallest that passes on consultation."""
    offer, method, _ = trial
    passing = _passing_sizes(trial, type_checks)
    if (smallest := next(passing, None)) is None:
        return None
    chosen = smallest
    if _worst(smallest[1]) and not _worst(type_checks):
        chosen = next((larger for larger in passing if not _worst(larger[1])), smallest)
    place, checks = chosen
    next_smaller = offer.sizes[place - 1] if place else None
    return Candidate(
        _assessment(method, offer.sizes[place], offer.element, checks + type_checks),
        next_smaller,
        _first_worst(method.size_checks(next_smaller, offer.element)) if next_smaller else None,
        None if chosen is smallest else offer.sizes[smallest[0]],
    )


def _passing_sizes(trial: Trial, type_checks: list[Check]) -> Iterator[tuple[int, list[Check]]]:
    """The place and checks of each size that is not unsuitable, smallest first."""
    offer, method, least_distances = trial
    if _worst(type_checks) is UNSUITABLE:
        return
    for place, least_distance in enumerate(least_distances):
        if not least_distance:
            checks = list(method.size_checks(offer.sizes[place], offer.element))
            if _worst(checks) is not UNSUITABLE:
                yield place, checks


def _worst(checks: list[Check]) -> Verdict:
    worst = SUITABLE
    for check in checks:
        if check.verdict > worst:
            worst = check.verdict
    return worst


def _first_worst(checks: Iterable[Check]) -> Check | None:
    worst = None
    for check in checks:
        if check.verdict is UNSUITABLE:
            return check
        if check.verdict and not worst:
            worst = check
    return worst


def _assessment(method: Method, size: Size, element: Element | None, checks: list[Check]) -> Assessment:
    driving_hub, driven_hub, _ = method.fit(size, element)
    steps, notes = method.steps + method.size_steps(size), method.notes(size, element)
    gap_mm = fitted_gap_mm(size, method.duty)
    length_mm = length_at_gap_mm(size, gap_mm)
    return Assessment(size, element, _worst(checks), checks, steps, notes, driving_hub, driven_hub, length_mm, gap_mm)
