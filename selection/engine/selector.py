"""Finds the size to offer of each type, or why there is none."""

from collections.abc import Iterable, Iterator

from catalogue.records import Catalogue, Element, Size
from selection.engine.assumptions import assumptions
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE, Check, Verdict
from selection.engine.duty import Duty
from selection.engine.load import Load
from selection.engine.methods import METHODS, Method
from selection.engine.offers import Offer, offers
from selection.engine.ranking import ranked
from selection.engine.rejection import reject
from selection.engine.results import Assessment, Candidate, Selection
from selection.engine.space import fitted_gap_mm, fitted_length_mm


def select(duty: Duty, catalogue: Catalogue) -> Selection:
    load = Load.of(duty, catalogue)
    candidates, rejected = [], []
    for offer, method, type_checks in _prepared_offers(load):
        if candidate := _candidate(offer, method, type_checks):
            candidates.append(candidate)
        else:
            rejected.append(reject(offer, method, type_checks))
    return Selection(catalogue.revision, duty, assumptions(duty), ranked(candidates, load), rejected)


def rank_candidates(duty: Duty, catalogue: Catalogue) -> list[Candidate]:
    """The candidates of `select`, without the work of explaining the rest."""
    load = Load.of(duty, catalogue)
    return ranked([candidate for each in _prepared_offers(load) if (candidate := _candidate(*each))], load)


def count_fitting(duty: Duty, catalogue: Catalogue) -> tuple[int, int]:
    """How many candidates `select` would find, and out of how many."""
    fits = [
        _worst(type_checks) is not UNSUITABLE
        and any(
            _worst(_checks_until(UNSUITABLE, method.size_checks(size, offer.element))) is not UNSUITABLE
            for size in offer.sizes
        )
        for offer, method, type_checks in _prepared_offers(Load.of(duty, catalogue))
    ]
    return sum(fits), len(fits)


def assess(duty: Duty, catalogue: Catalogue, size: Size, element: Element | None = None) -> Assessment:
    """Every check on that very size, with that spider or rubber grade."""
    if element and element.kind == "stiffness_bound":
        element = None
    method = METHODS[size.type.range.method](Load.of(duty, catalogue))
    checks = [*method.size_checks(size, element), *method.type_checks(size.type, element)]
    return _assessment(method, size, element, checks)


def _prepared_offers(load: Load) -> Iterator[tuple[Offer, Method, list[Check]]]:
    methods: dict[str, Method] = {}
    for offer in offers(load.catalogue, load.duty.flywheel, load.duty.mill_motor_frame):
        name = offer.type.range.method
        method = methods.get(name) or methods.setdefault(name, METHODS[name](load))
        yield offer, method, method.type_checks(offer.type, offer.element)


def _candidate(offer: Offer, method: Method, type_checks: list[Check]) -> Candidate | None:
    """The smallest suitable size, else the smallest that passes on consultation."""
    best_possible = _worst(type_checks)
    if best_possible is UNSUITABLE:
        return None
    on_consultation: Candidate | None = None
    smaller, smaller_failure = None, None
    for size in offer.sizes:
        # Once there is a size to fall back on, only a plain pass can better it.
        checks = _checks_until(CONSULT if on_consultation else UNSUITABLE, method.size_checks(size, offer.element))
        verdict = _worst(checks)
        if verdict <= best_possible or (verdict is CONSULT and not on_consultation):
            assessment = _assessment(method, size, offer.element, checks + type_checks)
            if on_consultation and smaller:
                smaller_failure = _first_worst(method.size_checks(smaller, offer.element))
            candidate = Candidate(
                assessment, smaller, smaller_failure, on_consultation and on_consultation.assessment.size
            )
            if verdict <= best_possible:
                return candidate
            on_consultation = candidate
        smaller, smaller_failure = size, checks[-1]
    return on_consultation


def _checks_until(verdict: Verdict, checks: Iterable[Check]) -> list[Check]:
    made = []
    for check in checks:
        made.append(check)
        if check.verdict >= verdict:
            break
    return made


def _worst(checks: list[Check]) -> Verdict:
    worst = SUITABLE
    for check in checks:
        if check.verdict > worst:
            worst = check.verdict
    return worst


def _first_worst(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda check: check.verdict)


def _assessment(method: Method, size: Size, element: Element | None, checks: list[Check]) -> Assessment:
    driving_hub, driven_hub, _ = method.fit(size, element)
    return Assessment(
        size,
        element,
        _worst(checks),
        checks,
        method.steps + method.size_steps(size),
        method.notes(size, element),
        driving_hub,
        driven_hub,
        fitted_length_mm(size, method.duty),
        fitted_gap_mm(size, method.duty),
    )
