"""Finds the size to offer of each type, or why there is none."""

from collections.abc import Iterable, Iterator, Sequence

from catalogue.records import Catalogue, Element, Size
from selection.engine import hubs
from selection.engine.assumptions import assumptions
from selection.engine.checks import SUITABLE, UNSUITABLE, Check, Verdict
from selection.engine.drive.checks import Drive, Fitted
from selection.engine.drive.resonance import torsion_checks
from selection.engine.duty import Duty
from selection.engine.load import Load
from selection.engine.methods import Method, method_for
from selection.engine.offers import Trial, trials
from selection.engine.ranking import ranked
from selection.engine.rejection import of_another_maker, reject
from selection.engine.results import Assessment, Candidate, Selection
from selection.engine.space import fitted_gap_mm, length_at_gap_mm, spacer_for

# A size's place among its offer's, and its checks by the maker's method.
Passing = tuple[int, list[Check]]


def select(duty: Duty, catalogue: Catalogue) -> Selection:
    drive = Drive(Load.of(duty, catalogue))
    candidates, rejected = [], []
    for trial in trials(drive.load):
        if not duty.allows(trial.offer.type.range.maker.slug):
            rejected.append(of_another_maker(trial.offer))
        elif candidate := _candidate(trial, type_checks := trial.type_checks(), drive):
            candidates.append(candidate)
        else:
            rejected.append(reject(trial, type_checks))
    return Selection(catalogue.revision, duty, assumptions(duty), ranked(candidates, drive.load), rejected)


def rank_candidates(duty: Duty, catalogue: Catalogue) -> list[Candidate]:
    """The candidates of `select`, without the work of explaining the rest."""
    drive = Drive(Load.of(duty, catalogue))
    found = (_candidate(trial, trial.type_checks(), drive) for trial in _hopeful_trials(drive.load))
    return ranked([candidate for candidate in found if candidate], drive.load)


def best_assessment(duty: Duty, catalogue: Catalogue) -> Assessment | None:
    """That of the first candidate."""
    return next((candidate.assessment for candidate in rank_candidates(duty, catalogue)), None)


def count_fitting(duty: Duty, catalogue: Catalogue) -> tuple[int, int]:
    """How many candidates `select` would find, and out of how many."""
    fits = [
        _is_hopeful(trial) and any(_passing_sizes(trial, trial.type_checks()))
        for trial in trials(Load.of(duty, catalogue))
    ]
    return sum(fits), len(fits)


def assess(
    duty: Duty,
    catalogue: Catalogue,
    size: Size,
    element: Element | None = None,
    keyed: tuple[bool, bool] = (True, True),
) -> Assessment:
    """Every check on that very size, with that spider or rubber grade. `keyed`: whether each hub has a key."""
    if element and element.kind == "stiffness_bound":
        element = None
    drive = Drive(Load.of(duty, catalogue), keyed)
    method = method_for(size.type.range, drive.load)
    fitted = drive.fitted(size, element, method, list(method.size_checks(size, element)))
    return _assessment(method, drive, size, element, fitted, method.type_checks(size.type, element))


def _hopeful_trials(load: Load) -> Iterator[Trial]:
    return filter(_is_hopeful, trials(load))


def _is_hopeful(trial: Trial) -> bool:
    return 0 in trial.least_distances and trial.method.duty.allows(trial.offer.type.range.maker.slug)


def _candidate(trial: Trial, type_checks: list[Check], drive: Drive) -> Candidate | None:
    """The maker's size is the smallest suitable one, else the smallest that passes on consultation."""
    offer, method, _ = trial
    passing = _passing_sizes(trial, type_checks)
    if (smallest := next(passing, None)) is None:
        return None
    of_maker = smallest
    # Assumed starts or reversing may be all that keeps the type from suitable, and must not buy a smaller size.
    if _worst(smallest[1]) and not _worst([each for each in type_checks if each.rule.field not in method.duty.typical]):
        of_maker = next((larger for larger in passing if not _worst(larger[1])), smallest)
    place, fitted = _least_to_consult(trial, drive, of_maker)
    next_smaller = _next_smaller(offer.sizes, place, method.duty)
    assessment = _assessment(method, drive, offer.sizes[place], offer.element, fitted, type_checks)
    assessment.maker_size = offer.sizes[of_maker[0]]
    on_consultation = offer.sizes[smallest[0]]
    return Candidate(
        assessment,
        next_smaller,
        _ruled_out_by(next_smaller, offer.element, method, drive) if next_smaller else None,
        None
        if on_consultation is assessment.size or _is_other_spacer(on_consultation, assessment.size)
        else on_consultation,
    )


def _next_smaller(sizes: Sequence[Size], place: int, duty: Duty) -> Size | None:
    """Of a size with several spacers, the one that comes nearest to the gap."""
    smaller = next((size for size in reversed(sizes[:place]) if not _is_other_spacer(size, sizes[place])), None)
    if not (smaller and smaller.is_spacer):
        return smaller
    return spacer_for([size for size in sizes[:place] if size.name == smaller.name], duty.shaft_gap_mm)


def _is_other_spacer(size: Size, other: Size) -> bool:
    return size.is_spacer and size.name == other.name


def _least_to_consult(trial: Trial, drive: Drive, of_maker: Passing) -> tuple[int, Fitted]:
    """From the maker's size up, the smallest of those with the fewest checks to consult on."""
    (offer, method, least_distances), (place, checks) = trial, of_maker
    element = offer.element
    best = drive.fitted(offer.sizes[place], element, method, checks)
    if not drive.is_checked or not (fewest := _consults(best.checks)):
        return place, best
    # Most larger sizes share these concerns, and need no other check to be passed over.
    concerns = [
        each for each in method.requirements if _worst(checks) and _consults(each.checks(offer.sizes[place], element))
    ]
    for larger, size in enumerate(offer.sizes[place + 1 :], place + 1):
        if (
            least_distances[larger]
            or (shared := sum([_consults(each.checks(size, element)) for each in concerns])) >= fewest
        ):
            continue
        of_drive = drive.fitted(size, element, method, []).checks
        if (
            shared + _consults(of_drive) < fewest
            and _worst(checks := list(method.size_checks(size, element))) is not UNSUITABLE
        ):
            fitted = drive.fitted(size, element, method, checks)
            if (consults := _consults(fitted.checks)) < fewest:
                place, best, fewest = larger, fitted, consults
        # A hub that is too long for its shaft only grows with the size.
        if fewest <= _consults([check for check in of_drive if check.name == "hub_length"]):
            break
    return place, best


def _passing_sizes(trial: Trial, type_checks: list[Check]) -> Iterator[Passing]:
    """Each size that is not unsuitable, smallest first."""
    offer, method, least_distances = trial
    if _worst(type_checks) is UNSUITABLE:
        return
    for place, least_distance in enumerate(least_distances):
        if not least_distance:
            checks = list(method.size_checks(offer.sizes[place], offer.element))
            if _worst(checks) is not UNSUITABLE:
                yield place, checks


def _ruled_out_by(size: Size, element: Element | None, method: Method, drive: Drive) -> Check | None:
    return _first_worst(method.size_checks(size, element)) or _first_worst(
        drive.fitted(size, element, method, []).checks
    )


def _consults(checks: Iterable[Check]) -> int:
    return sum([check.verdict for check in checks])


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


def _assessment(
    method: Method, drive: Drive, size: Size, element: Element | None, fitted: Fitted, type_checks: list[Check]
) -> Assessment:
    checks = fitted.checks + type_checks + drive.type_checks(size.type)
    if drive.is_checked:
        checks += torsion_checks(size, element, method)
    gap_mm = fitted_gap_mm(size, method.duty)
    bores_mm = hubs.largest_bores_mm(size, fitted.driving_hub, fitted.driven_hub)
    return Assessment(
        size,
        element,
        _worst(checks),
        checks,
        method.steps + method.size_steps(size),
        method.notes(size, element),
        fitted.driving_hub,
        fitted.driven_hub,
        length_at_gap_mm(size, gap_mm),
        gap_mm,
        drive.to_confirm(size, method, fitted._replace(checks=checks), bores_mm),
        *bores_mm,
        method.max_peak_nm(size, element),
        method.has_hubs_on_request(size, element),
    )
