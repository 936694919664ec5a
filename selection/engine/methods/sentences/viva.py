from dataclasses import replace

from selection.engine.checks import Rule
from selection.engine.methods import rules
from selection.engine.text import Formula, Text, phrase

SERVICE_FACTOR_SOURCE = phrase("Rex Viva, service factor tables")

LIFTING = Rule(
    "lifting",
    phrase("Lifting"),
    "lifting",
    phrase("It has no positive engagement, so it must not lift a load."),
    source=rules.SELECTION_PROCEDURE,
)
REVERSING = Rule(
    "reversing",
    phrase("Reversing"),
    "reversing",
    phrase("The maker's factor of 3 covers light reversing only."),
    source=SERVICE_FACTOR_SOURCE,
)
HUMIDITY = Rule(
    "humidity",
    phrase("Humidity"),
    "humidity_percent",
    phrase("The temperature factor holds up to {provided:%} humidity."),
    unit="%",
    source=rules.SELECTION_PROCEDURE,
)
ENGINE = rules.prime_mover_rule(phrase("The maker sets the service factor for an engine."))
OVERSPEED = replace(
    rules.SPEED, problem=phrase("{required:rpm} is above its {provided:rpm}, so the maker must confirm.")
)
MISALIGNMENT = Rule(
    "total_misalignment",
    phrase("Angle and offset together"),
    "offset_mm",
    "{formula} < 1",
    phrase("Angle and offset together use {required} times its allowance, which must stay below 1."),
    source=phrase("Rex Viva, alignment table"),
)

TWICE_NOMINAL = Formula("2 × TN")
LEAST_IF_REVERSING = Text("The least for a reversing drive.")
