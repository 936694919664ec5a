"""What sales must know before quoting a saved coupling. It is worked out today, in the reader's language."""

from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import parse_qsl

from catalogue.records import Catalogue
from selection.answers.reading import read_duty
from selection.engine.checks import UNSUITABLE
from selection.engine.selector import rank_candidates
from selection.engine.text import Formula, Text, quantity_text, stored
from selection.engine.validation import InvalidDuty
from selection.enquiries.frozen.storage import Coupling, Summary
from selection.enquiries.frozen.today import CANNOT_RUN, WITHDRAWN, assessed, saved_duty
from selection.enquiries.models import Enquiry
from selection.orders.order_codes import designation, order_code
from selection.presentation.assumed import marked_reason
from selection.presentation.display import Display, display_for
from selection.presentation.labels import LABELS
from selection.presentation.links import offer_key, plain, with_query
from selection.sheets.open_points import open_points


class WithShafts(NamedTuple):
    lines: list[Text]
    results_url: str = ""


def points_today(summary: Summary, coupling: Coupling | None, catalogue: Catalogue, display: Display) -> list[str]:
    """With no coupling chosen, those of the first."""
    points = [stored(warning) for warning in summary.get("warnings", {}).get(display.language, ())]
    if coupling := coupling or next(iter(summary["couplings"]), None):
        try:
            duty = saved_duty(summary, catalogue)
        except InvalidDuty:
            points.append(CANNOT_RUN)
        else:
            found = assessed(coupling, duty, catalogue)
            points += open_points(found, duty) if found else [WITHDRAWN]
        if "verdict_before_torsion" in coupling:
            name = coupling["designation"]
            points.append(Text("{name}: its torsional check lowers the verdict. See its sheet.", name=name))
    return list(dict.fromkeys(map(display.text, points)))


def answers_with(summary: Summary, shafts_mm: Mapping[str, float]) -> dict[str, str]:
    """The saved duty with those shafts. A length that was assumed with a shaft goes with it."""
    answers = dict(parse_qsl(summary["query"]))
    if "driving_shaft_mm" in shafts_mm and "driving_shaft_length_mm" in summary.get("assumed", ()):
        answers.pop("driving_shaft_length_mm", None)
    return answers | {name: plain(shaft_mm) for name, shaft_mm in shafts_mm.items()}


def with_shafts(enquiry: Enquiry, catalogue: Catalogue) -> WithShafts | None:
    """The shafts that came with an enquiry, if any, and how the coupling asked about stands with them."""
    if not (enquiry.selection and enquiry.shafts_mm):
        return None
    summary, coupling, shafts_mm = enquiry.selection.summary, enquiry.picked, enquiry.shafts_mm
    lines: list[Text] = [
        Formula("{label}: {shaft}.", label=LABELS[name], shaft=quantity_text(mm, "mm"))
        for name, mm in shafts_mm.items()
    ]
    answers = answers_with(summary, shafts_mm)
    try:
        duty = read_duty(answers, catalogue, display_for())
    except InvalidDuty:
        return WithShafts([*lines, CANNOT_RUN])
    found = coupling and assessed(coupling, duty, catalogue)
    if found:
        name = designation(found.size, found.element)
        lines.append(Text("With these shafts, {name} is “{verdict}”.", name=name, verdict=found.verdict.label))
    if found and found.verdict is not UNSUITABLE:
        lines += [Text("Order code: {code}", code=order_code(found, duty)), *open_points(found, duty)]
    else:
        lines += [marked_reason(check, duty.typical) for check in found.concerns] if found else []
        offered = [candidate.assessment for candidate in rank_candidates(duty, catalogue)]
        alike = [each for each in offered if coupling and offer_key(each.size.type, each.element) == coupling["key"]]
        for best in (alike or offered)[:1]:
            lines.append(Text("Today’s answer is {name}.", name=designation(best.size, best.element)))
    return WithShafts(lines, with_query("/results/", answers))
