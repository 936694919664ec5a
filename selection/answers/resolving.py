"""Turns answers, each read on its own, into the values of a duty for each coupling."""

from typing import Any

from catalogue.records import Catalogue
from selection.answers.alignment import resolve_alignment
from selection.answers.entries import Draft, Entry
from selection.answers.gearbox import Coupling, split_at_gearbox
from selection.answers.loads import resolve_shares, resolve_speed_range
from selection.answers.motors import resolve_motor
from selection.engine.fields import SERVICE_FACTORS
from selection.engine.text import Text
from selection.engine.validation import DUTY_FIELDS, conflicts, value_errors

_DUTY_FIELDS = frozenset(DUTY_FIELDS)
# A longest gap is not at fault for lacking a shortest one that could not be read.
_NEEDS = {"max_shaft_gap_mm": ("shaft_gap_mm",)}


def resolve(draft: Draft, entries: dict[str, Entry], catalogue: Catalogue) -> list[Coupling]:
    facts = draft.facts
    for name, entry in entries.items():
        for fact, value in entry.facts.items():
            if fact == name:
                facts[fact] = value
            # What an answer says in passing gives way to the answer of that name.
            elif fact not in entries:
                draft.fill(fact, value, name)
        if entry.assumption:
            draft.fill(name, facts[name], name)
            draft.assumptions.append(entry.assumption)
    couplings = [("", facts)] if facts.keys() <= _DUTY_FIELDS else _resolve_extra_answers(draft, catalogue)
    for error in conflicts(facts):
        if not draft.has_failed(draft.source_of(error.field), *_NEEDS.get(error.field, ())):
            draft.refuse(error.field, error.message)
    return couplings


def _resolve_extra_answers(draft: Draft, catalogue: Catalogue) -> list[Coupling]:
    facts = draft.facts
    if factors := {method: facts.pop(name) for name, method in SERVICE_FACTORS.items() if name in facts}:
        facts["service_factors"] = factors
    if facts.pop("unused_words", False):
        draft.warnings["unused_words"] = Text(
            "Some words may bear on safety, and the selection takes no account of them. Check the text for peaks, "
            "brakes, starts, temperatures and shafts."
        )
    resolve_speed_range(draft)
    resolve_motor(draft, catalogue)
    resolve_shares(draft)
    resolve_alignment(draft)
    # Good answers can still work out to a figure past the limits.
    for error in value_errors(_filled_in(draft), catalogue):
        draft.refuse(error.field, _out_of_limits(error.message))
    couplings = split_at_gearbox(draft)
    if couplings[-1][0] == "output" and not draft.errors:
        for error in value_errors(couplings[-1][1], catalogue)[:1]:
            draft.refuse("gear_ratio", _out_of_limits(error.message))
    return couplings


def _filled_in(draft: Draft) -> dict[str, Any]:
    return {name: draft.facts[name] for name in draft.sources if name in draft.facts and name in _DUTY_FIELDS}


def _out_of_limits(problem: Text) -> Text:
    return Text("The figure that this leads to is out of range. {problem}", problem=problem)
