"""A saved selection in a few words, for lists, mail and schedules."""

from selection.engine.checks import VERDICT_LABELS, VERDICT_SLUGS
from selection.engine.text import Text
from selection.enquiries.frozen.storage import Coupling, Summary
from selection.presentation.display import Display, current_display


def duty_line(summary: Summary, display: Display) -> str:
    duty = summary["duty"]
    load = display.quantity(duty["power_kw"], "kW") if duty["power_kw"] else display.quantity(duty["torque_nm"], "Nm")
    line = display.text(Text("{load} at {speed:rpm}", load=load, speed=duty["speed_rpm"]))
    return ", ".join(filter(None, (line, summary["machine"])))


def verdict_label(slug: str) -> Text:
    return VERDICT_LABELS[VERDICT_SLUGS.index(slug)]


def coupling_name(coupling: Coupling) -> str:
    return f"{coupling['maker']} {coupling['designation']}"


def coupling_choice(coupling: Coupling) -> str:
    return f"{coupling_name(coupling)} · {current_display().text(verdict_label(coupling['verdict']))}"
