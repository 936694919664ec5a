"""What sales must know before quoting a saved coupling. It is worked out today, in the reader's language."""

from collections.abc import Mapping
from typing import NamedTuple

from catalogue.records import Catalogue
from selection.answers.reading import read_duty
from selection.engine.checks import UNSUITABLE
from selection.engine.selector import rank_candidates
from selection.engine.text import Formula, Text, quantity_text, stored
from selection.engine.validation import InvalidDuty
from selection.enquiries.frozen.storage import Coupling, Summary
from selection.enquiries.frozen.today import CANNOT_RUN, WITHDRAWN, assessed, saved_duty
from selection.orders.order_codes import designation, order_code
from selection.presentation.assumed import marked_reason
from selection.presentation.display import Display, display_for
from selection.presentation.labels import LABELS
from selection.presentation.links import duty_answers, offer_key, plain, with_query
from selection.sheets.open_points import open_points

SEE_TORSION = Text("Its torsional check changed the verdict. See its sheet.")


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
        points += [SEE_TORSION] * ("verdict_before_torsion" in coupling)
    return list(dict.fromkeys(map(display.text, points)))


def with_shafts(
    summary: Summary, coupling: Coupling | None, shafts_mm: Mapping[str, float], catalogue: Catalogue
) -> WithShafts:
    """The shafts that came with an enquiry, and how the coupling asked about stands with them."""
    lines = [
        Formula("{label}: {shaft}.", label=LABELS[name], shaft=quantity_text(mm, "mm"))
        for name, mm in shafts_mm.items()
    ]
    try:
        before = saved_duty(summary, catalogue)
        answers = duty_answers(before) | {name: plain(mm) for name, mm in shafts_mm.items()}
        if "driving_shaft_mm" in shafts_mm and "driving_shaft_length_mm" in before.typical:
            answers.pop("driving_shaft_length_mm", None)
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
