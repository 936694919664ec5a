"""Today's answer to the duty in an address, before it is saved."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.http import Http404, QueryDict

from catalogue.records import Catalogue
from selection.answers.reading import Reading
from selection.engine.results import Assessment, Selection
from selection.engine.selector import select
from selection.engine.text import Text
from selection.orders.order_codes import designation
from selection.presentation.links import offer_key
from selection.sheets.query import named_element, named_size, read_subject
from selection.sheets.subject import Subject
from selection.torsion.query import torsion_answers
from selection.torsion.rescreening import rescreened


@dataclass(frozen=True, slots=True)
class Option:
    """A coupling that the person may prefer."""

    # What the form sends for it.
    value: str
    key: str
    rank: int | None
    found: Assessment
    # As its own sheet described it, where the person came from that.
    subject: Subject | None = None

    @property
    def name(self) -> str:
        return designation(self.found.size, self.found.element)


@dataclass(frozen=True, slots=True)
class Draft:
    selection: Selection
    also_assumed: Sequence[Text]
    options: list[Option]
    # The option that the address names, and whether it names one that is not there.
    linked: Option | None
    link_is_stale: bool
    torsion: dict[str, str]
    warnings: Sequence[Text] = ()

    @property
    def digest(self) -> str:
        """Changes when the form would offer something else."""
        shown = [(option.value, option.name, option.found.verdict.slug) for option in self.options]
        return hashlib.sha256(repr(shown).encode()).hexdigest()[:16]


def read_draft(query: QueryDict, reading: Reading, catalogue: Catalogue) -> Draft:
    """Raises `InvalidDuty`."""
    selection, pick = rescreened(select(reading.duty(), catalogue), query.dict(), catalogue), query.get("pick", "")
    options = []
    for candidate in selection.candidates:
        key = offer_key(candidate.assessment.size.type, candidate.assessment.element)
        options.append(Option(key, key, candidate.rank, candidate.assessment))
    linked = next((option for option in options if option.key == pick), None)
    if pick and query.get("size"):
        offered, linked = linked, _from_sheet(pick, query, reading, catalogue)
        if linked and offered and linked.name == offered.name:
            options[options.index(offered)] = linked = replace(offered, subject=linked.subject)
        elif linked:
            options.insert(0, linked)
    return Draft(
        selection,
        reading.assumptions,
        options,
        linked,
        bool(pick and not linked),
        torsion_answers(query),
        reading.labelled_warnings,
    )


def _from_sheet(pick: str, query: QueryDict, reading: Reading, catalogue: Catalogue) -> Option | None:
    type_code, _, spider = pick.partition(":")
    query = query.copy()
    query.setdefault("element", spider)
    try:
        size = named_size(type_code, query.get("size", ""), query, reading, catalogue)
        element = named_element(size, query)
    except Http404:
        return None
    subject = read_subject(size, element, query, reading, catalogue)
    key = offer_key(size.type, element if element and element.kind == "spider" else None)
    return Option(f"{key}/{size.name}", key, None, subject.assessment, subject) if subject.assessment else None
