"""A selection as JSON. The names are a contract: add to them freely, never rename or drop one."""

from typing import Any

from catalogue.records import Catalogue, Size
from selection.engine.advice import Advice, advise
from selection.engine.checks import Check
from selection.engine.duty import Duty
from selection.engine.results import Assessment, Candidate, Rejection, Selection
from selection.engine.validation import DUTY_FIELDS
from selection.orders.order_codes import order_code
from selection.presentation.assumed import marked_reason
from selection.presentation.display import Display, plain_display
from selection.presentation.links import duty_query, sheet_url
from selection.presentation.prices import Money, PriceOf

Json = dict[str, Any]
SMALLEST_SIZE = "smallest_size"


def answer_json(
    selection: Selection, catalogue: Catalogue, display: Display, query: str = "", price_of: PriceOf | None = None
) -> Json:
    """Sentences are in the reader's language; figures are always metric. Links carry `query`, or else the duty."""
    display = plain_display(display.language)
    query = query or duty_query(selection.duty)

    def price(found: Assessment) -> Money | None:
        return price_of(found.size, found.element) if price_of else None

    advised = advise(selection, catalogue, lambda found: money.amount if (money := price(found)) else None)
    return {
        "catalogue_revision": catalogue.revision,
        "duty": duty_json(selection.duty) | {"makers": list(selection.duty.makers or catalogue.makers)},
        "assumed": [name for name in DUTY_FIELDS if name in selection.duty.typical],
        "assumptions": [display.text(assumption) for assumption in selection.assumptions],
        "advice": [_advice(advice, selection.duty, query, display) for advice in advised],
        "candidates": [
            _candidate(each, selection.duty, query, display, price(each.assessment)) for each in selection.candidates
        ],
        "rejected": [_rejection(rejection, selection.duty, display) for rejection in selection.rejected],
    }


def duty_json(duty: Duty) -> Json:
    defaults = {"full_power_speed_rpm": duty.torque_speed_rpm, "starting": duty.starter}
    return {name: getattr(duty, name) for name in DUTY_FIELDS} | defaults


def _advice(advice: Advice, duty: Duty, query: str, display: Display) -> Json:
    found = advice.assessment
    return {
        "kind": advice.kind,
        "reason": display.text(advice.reason),
        "type": found.size.type.code,
        "size": found.size.name,
        "element": found.element and found.element.code,
        "verdict": found.verdict.slug,
        "order_code": order_code(found, duty),
        "sheet_url": sheet_url(found.size, found.element, query),
    }


def _candidate(candidate: Candidate, duty: Duty, query: str, display: Display, price: Money | None) -> Json:
    found = candidate.assessment
    size, governed_by = found.size, candidate.governed_by
    to_confirm = [
        {"kind": each.kind, "text": display.text(each.text), "field": each.field or None} for each in found.to_confirm
    ]
    notes = [
        display.text(note) for note in (*[marked_reason(check, duty.typical) for check in found.concerns], *found.notes)
    ]
    return {
        "rank": candidate.rank,
        "maker": size.type.range.maker.name,
        "range": size.type.range.slug,
        "type": size.type.code,
        "size": size.name,
        "element": found.element and found.element.code,
        "flywheel": size.flywheel or None,
        "verdict": found.verdict.slug,
        "order_code": order_code(found, duty),
        "utilisation": found.utilisation,
        "governed_by": governed_by.rule.name if governed_by else SMALLEST_SIZE,
        "smaller_size_on_consultation": candidate.smaller_on_consultation and candidate.smaller_on_consultation.name,
        "maker_size": (found.maker_size or size).name,
        "max_driving_bore_mm": found.max_driving_bore_mm,
        "max_driven_bore_mm": found.max_driven_bore_mm,
        "max_peak_nm": found.max_peak_nm,
        "outside_diameter_mm": size.outside_diameter_mm,
        "length_mm": found.length_mm,
        "mass_kg": size.mass_kg,
        "inertia_kgm2": size.inertia_kgm2,
        "factors": found.factors,
        "factor_working": {step.symbol: display.text(step.working) for step in found.steps},
        "checks": [_check(check, size, display) for check in found.checks],
        # A program that knows only the notes must still show every warning.
        "notes": notes + [each["text"] for each in to_confirm],
        "to_confirm": to_confirm,
        "sheet_url": sheet_url(size, found.element, query),
        "price": price and price.as_json(),
    }


def _check(check: Check, size: Size, display: Display) -> Json:
    rule = check.rule
    return {
        "name": rule.name,
        "field": rule.field or None,
        "verdict": check.verdict.slug,
        "required": check.required,
        "provided": check.provided,
        # In English whatever the language, since programs read it.
        "unit": plain_display("en").unit(rule.unit),
        "working": display.text(check.working),
        "source": display.text(check.source(size.source)),
    }


def _rejection(rejection: Rejection, duty: Duty, display: Display) -> Json:
    failures = [marked_reason(check, duty.typical) for check in rejection.failures]
    return {
        "maker": rejection.type.range.maker.name,
        "range": rejection.type.range.slug,
        "type": rejection.type.code,
        "element": rejection.element and rejection.element.code,
        "nearest_size": rejection.nearest.name,
        "reasons": [display.text(reason) for reason in (*failures, *rejection.made_to_order)],
        "fields": [check.rule.field for check in rejection.failures],
    }
