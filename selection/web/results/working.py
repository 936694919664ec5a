"""An assessment's factors and checks as table rows."""

from typing import Any

from selection.engine.results import Assessment
from selection.presentation.display import US, Display


def working_rows(found: Assessment, display: Display) -> dict[str, Any]:
    """The context of `parts/working.html`."""
    checks = [(check, check.source(found.size.source)) for check in found.checks]
    return {"is_converted": display.units == US, "steps": found.steps, "checks": checks}
