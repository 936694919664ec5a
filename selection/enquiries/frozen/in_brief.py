"""A saved selection in a few words, for lists, mail and schedules."""

from selection.engine.checks import VERDICT_LABELS, VERDICT_SLUGS
from selection.engine.text import Text, quantity_text
from selection.enquiries.frozen.storage import SHAFTS, Coupling, Summary
from selection.presentation.assumed import load_at_speed, marked_value
from selection.presentation.display import Display, current_display


def duty_line(summary: Summary, display: Display) -> str:
    duty = summary["duty"]
    assumed = summary.get("assumed", ())
    load = quantity_text(duty["power_kw"], "kW") if duty["power_kw"] else quantity_text(duty["torque_nm"], "Nm")
    line = display.text(load_at_speed(load, duty["speed_rpm"], assumed))
    return ", ".join(filter(None, (line, marked_if_assumed(summary, "application", summary["machine"], display))))


def marked_if_assumed(summary: Summary, name: str, shown: str, display: Display) -> str:
    return display.text(marked_value(shown)) if name in summary.get("assumed", ()) else shown


def shafts_line(summary: Summary, display: Display) -> str:
    shown = (
        marked_if_assumed(summary, name, display.quantity(shaft_mm, "mm"), display)
        if (shaft_mm := summary["duty"][name])
        else "–"
        for name in SHAFTS
    )
    return " / ".join(shown)


def verdict_label(slug: str) -> Text:
    return VERDICT_LABELS[VERDICT_SLUGS.index(slug)]


def coupling_name(coupling: Coupling) -> str:
    return f"{coupling['maker']} {coupling['designation']}"


def coupling_choice(coupling: Coupling) -> str:
    return f"{coupling_name(coupling)} · {current_display().text(verdict_label(coupling['verdict']))}"
