"""The couplings that a link names out of a selection: `RX:92ShA` is that type's candidate, `X622/05` a smaller size."""

from collections.abc import Iterable

from catalogue.records import Catalogue
from selection.engine.results import Assessment, Candidate, Selection
from selection.engine.selector import assess
from selection.presentation.links import offer_key


def pick_of(candidate: Candidate, found: Assessment | None = None) -> str:
    """`found` is the candidate's own assessment, or that of its size to consult on."""
    own = candidate.assessment
    key = offer_key(own.size.type, own.element)
    return key if found is None or found.size is own.size else f"{key}/{found.size.name}"


def picked_from(selection: Selection, picks: Iterable[str], catalogue: Catalogue) -> dict[str, Candidate]:
    """In the order of the ranking. A pick that names none is left out."""
    wanted, picked = set(picks), {}
    for candidate in selection.candidates:
        key, smaller = pick_of(candidate), candidate.smaller_on_consultation
        if key in wanted:
            picked[key] = candidate
        if smaller and (smaller_key := f"{key}/{smaller.name}") in wanted:
            found = assess(selection.duty, catalogue, smaller, candidate.assessment.element)
            picked[smaller_key] = Candidate(found, None, None, None, candidate.rank)
    return picked
