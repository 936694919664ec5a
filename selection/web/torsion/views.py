from collections.abc import Mapping
from typing import Any

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from catalogue.records import ASSUMED_MARK, Element, Size
from selection.answers.reading import read_answers
from selection.engine.drive.motors import typical_rotor_inertia_kgm2
from selection.engine.duty import Duty
from selection.engine.text import stored
from selection.engine.validation import FieldError, InvalidDuty
from selection.engine.vibration.driveline import OF_DUTY, Driveline
from selection.engine.vibration.stiffness import NO_STIFFNESS, has_stiffness
from selection.orders.order_codes import designation
from selection.presentation.labels import LABELS
from selection.presentation.links import plain, with_query
from selection.sheets.content import description
from selection.sheets.query import has_duty, named_element, named_size
from selection.torsion.labels import typical_rotor
from selection.torsion.links import sized_url, torsion_url
from selection.torsion.query import NAMES, is_of_a_table, read_driveline, shown_text, torsion_answers
from selection.web.middleware import VisitorRequest
from selection.web.results.misspelt_names import stray_names
from selection.web.torsion.forms import DrivelineForm

# Marks a query that comes straight from the form, in the reader's own units and number format.
TYPED = "typed"
BEARING_ON_IT = ("power_kw", "torque_nm", "speed_rpm", *OF_DUTY)
ROTOR = "driving_inertia_kgm2"


@require_safe
def torsion(request: VisitorRequest, type_code: str, size_name: str) -> HttpResponse:
    query, display = request.GET.dict(), request.display
    if typical := query.pop("typical_rotor", ""):
        query[ROTOR] = query.get(ROTOR) or typical
    strays = {stray["name"]: stray["message"] for stray in stray_names(query, display)}
    own = {*NAMES, TYPED, *strays}
    carried = {name: text for name, text in query.items() if name not in own and not is_of_a_table(name)}
    duty_reading = read_answers(carried, request.catalogue(), display)
    size = named_size(type_code, size_name, request.GET, duty_reading, request.catalogue())
    rubber = named_element(size, request.GET)
    context: dict[str, Any] = {
        "designation": designation(size, rubber),
        "description": description(size, display),
        "carried": carried,
        "duty_query": with_query("", duty_reading.canonical),
        "sheet_url": sized_url("sheet", size, rubber, carried),
    }
    if not has_stiffness(size):
        return render(request, "torsion/unavailable.html", context | {"reason": NO_STIFFNESS})
    try:
        duty = duty_reading.duty()
    except InvalidDuty as invalid:
        errors = invalid.errors if has_duty(duty_reading) else []
        return render(request, "torsion/unavailable.html", context | {"errors": errors}, status=422 if errors else 200)

    answers, typed = torsion_answers(query), TYPED in query
    errors = [FieldError(name, stored(message)) for name, message in strays.items()]
    if answers or typed:
        reading = read_driveline(answers, duty, display, typed)
        errors += reading.errors
        context["duty_query"] = with_query("", duty_reading.canonical | reading.canonical)
        if reading.driveline and not errors and typed:
            return redirect(torsion_url(size, rubber, carried | reading.canonical))
        if reading.driveline and not errors:
            try:
                context |= _result(request, duty, reading.driveline, size, rubber, carried | answers)
            except InvalidDuty as invalid:
                errors = invalid.errors
    texts = answers if typed else {name: shown_text(name, text, display) for name, text in answers.items()}
    if ROTOR not in texts and (usual_kgm2 := typical_rotor_inertia_kgm2(duty, request.catalogue())):
        assumed = shown_text(ROTOR, plain(usual_kgm2) + ASSUMED_MARK, display)
        context["typical_rotor"] = {"text": assumed, "label": typical_rotor(usual_kgm2)}
    guessed = duty.typical | {name for name, text in texts.items() if text.endswith(ASSUMED_MARK)}
    context["assumed"] = [display.text(LABELS[name]) for name in BEARING_ON_IT if name in guessed]
    form = DrivelineForm(texts, errors, display, with_query(request.path, carried | {TYPED: "1"}))
    return render(request, "torsion/check.html", context | {"duty": duty, "form": form}, status=422 if errors else 200)


def _result(
    request: VisitorRequest,
    duty: Duty,
    driveline: Driveline,
    size: Size,
    rubber: Element | None,
    query: Mapping[str, str],
) -> dict[str, Any]:
    # These bring in OpenTorsion, which is slow to import.
    from selection.torsion.findings import trial_name
    from selection.torsion.screening import Trial, screen
    from selection.torsion.sections import summary, working

    def url_of(trial: Trial) -> str:
        return torsion_url(trial.size, trial.grade.rubber, query)

    screening = screen(duty, driveline, request.catalogue(), size, rubber)
    best, sheet_url = screening.recommended, sized_url("sheet", size, rubber, query)
    return {
        "summary": summary(screening, request.display),
        "tone": screening.chosen.verdict.slug,
        "sections": working(screening, request.display, url_of),
        "better": {"name": trial_name(best), "url": url_of(best)} if best and best is not screening.chosen else None,
        "sheet_url": sheet_url,
        "pdf_url": with_query(sheet_url, "format=pdf"),
    }
