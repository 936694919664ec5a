"""Says of a figure or a check that it rests on an assumed answer, so that it is never read as a given one."""

from collections.abc import Container

from selection.engine.checks import Check
from selection.engine.text import Text, quantity_text
from selection.presentation.labels import LABELS


def marked_value(value: Text | str, is_assumed: bool = True) -> Text | str:
    return Text("{value} (assumed)", value=value) if is_assumed else value


def load_at_speed(load: Text, speed_rpm: float, assumed: Container[str]) -> Text:
    return Text(
        "{load} at {speed}",
        load=marked_value(load, "power_kw" in assumed or "torque_nm" in assumed),
        speed=marked_value(quantity_text(speed_rpm, "rpm"), "speed_rpm" in assumed),
    )


def marked_sentence(said: Text, check: Check, assumed: Container[str]) -> Text:
    field = check.rule.field
    return Text("{said} ({label}: assumed)", said=said, label=LABELS[field]) if field in assumed else said


def marked_reason(check: Check, assumed: Container[str]) -> Text:
    return marked_sentence(check.labelled_reason, check, assumed)
