"""What the person insists on. These are checks like any other, so that they show under "why not"."""

from collections.abc import Iterator

from catalogue.records import CouplingType
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE, Check, Rule
from selection.engine.duty import Duty
from selection.engine.text import phrase


def _hub_fit_rule(working: str, problem: str) -> Rule:
    return Rule("hub_fit", phrase("Hub fitting"), "hub_fit", working, problem)


def _material_rule(working: str) -> Rule:
    return Rule("steel_only", phrase("Material"), "steel_only", working)


def _backlash_rule(working: str, problem: str = "") -> Rule:
    return Rule("backlash_free", phrase("Backlash"), "backlash_free", working, problem)


HUB_FITS = {
    "bored": _hub_fit_rule(
        phrase("Its hubs are bored."), phrase("Its hubs are bored, and you asked for taper bushes.")
    ),
    "taper_bush": _hub_fit_rule(
        phrase("It takes taper bushes."), phrase("It takes taper bushes, and you asked for bored hubs.")
    ),
}
MATERIALS = {
    "steel": (SUITABLE, _material_rule(phrase("It is made of steel."))),
    "steel_on_request": (SUITABLE, _material_rule(phrase("Steel hubs are supplied on request."))),
    "iron": (UNSUITABLE, _material_rule(phrase("It is made of iron, and you asked for steel."))),
    "not_printed": (CONSULT, _material_rule(phrase("The catalogue does not name its material."))),
}
BACKLASH = _backlash_rule(phrase("It has no backlash."), phrase("The maker does not offer it as backlash-free."))
ONLY_FOR_BACKLASH = _backlash_rule(phrase("It is offered only where the drive must be backlash-free."))


def preference_checks(type_: CouplingType, duty: Duty) -> Iterator[Check]:
    if duty.hub_fit != "any":
        yield HUB_FITS[type_.hub_fit].says(SUITABLE if type_.hub_fit == duty.hub_fit else UNSUITABLE)
    if duty.steel_only:
        verdict, rule = MATERIALS[type_.range.material]
        yield rule.says(verdict)
    if duty.backlash_free:
        yield BACKLASH.says(SUITABLE if type_.backlash_free else UNSUITABLE)
    elif type_.backlash_free and type_.screened_only:
        yield ONLY_FOR_BACKLASH.says(UNSUITABLE)
