"""Every answer, by the name that it has in a query. Those that are no attribute of `Duty` are turned into some."""

from dataclasses import fields

from selection.engine.duty import SERVICE_FACTOR_METHODS, Duty
from selection.engine.fields import alignment, drive, machine, preferences, running, shafts, torsion
from selection.engine.text import Text

GROUPS = {
    Text("Drive"): drive.FIELDS,
    Text("Driven machine"): machine.FIELDS,
    Text("Running conditions"): running.FIELDS,
    Text("Misalignment"): alignment.FIELDS,
    Text("Shafts"): shafts.FIELDS,
    Text("Torsional check"): torsion.FIELDS,
    Text("Preferences"): preferences.FIELDS,
}
FIELDS = {field.name: field for group in GROUPS.values() for field in group}
DUTY_FIELDS = tuple(field.name for field in fields(Duty) if field.compare)
# The answers that `Duty.service_factors` gathers, each with its key there.
SERVICE_FACTORS = {f"service_factor_{method}": method for method in SERVICE_FACTOR_METHODS}
# Shown even when they are only defaults.
ALWAYS_SHOWN = tuple(name for name, field in FIELDS.items() if field.assumption and not field.assumed_if)


def must_be_declared(*names: str) -> None:
    if undeclared := [name for name in names if name not in FIELDS]:
        raise LookupError(f"Not declared in selection/engine/fields: {', '.join(undeclared)}")


must_be_declared(*SERVICE_FACTORS, *(name for name in DUTY_FIELDS if name != "service_factors"))
