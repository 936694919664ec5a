"""An assessment's factors and checks as table rows."""

from typing import Any

from selection.engine.checks import Check
from selection.engine.results import Assessment
from selection.presentation.display import US, Display


def working_rows(found: Assessment, display: Display) -> dict[str, Any]:
    """The context of `parts/working.html`."""
    say = display.text
    return {
        "is_converted": display.units == US,
        "steps": [
            {
                "symbol": step.symbol,
                "value": display.quantity(step.value, step.unit),
                "working": say(step.working),
                "source": say(step.source),
            }
            for step in found.steps
        ],
        "checks": [_check_row(check, found.size.source, display) for check in found.checks],
    }


def _check_row(check: Check, size_source: str, display: Display) -> dict[str, Any]:
    say, unit = display.text, check.rule.unit
    working, reason = say(check.working), say(check.reason)
    return {
        "label": say(check.label),
        "verdict": check.verdict.slug,
        "verdict_label": say(check.verdict.label),
        "required": "" if check.required is None else display.quantity(check.required, unit),
        "provided": "" if check.provided is None else display.quantity(check.provided, unit),
        "working": working,
        "problem": "" if reason == working else reason,
        "source": say(check.source(size_source)),
    }
