from dataclasses import replace

from selection.engine.checks import HOUSE_RULE
from selection.engine.methods import rules
from selection.engine.text import Text, phrase

PEAK = replace(rules.PEAK, source=HOUSE_RULE)
ENGINE = rules.prime_mover_rule(phrase("The maker's method has no factor for engines."), HOUSE_RULE)
FAST_ANGLE = replace(
    rules.ANGLE,
    working=phrase("{limit:deg} at 1500 rpm, so {provided:deg} at this speed."),
    problem=phrase(
        "Its {limit:deg} limit is for 1500 rpm. Above {provided:deg} at this speed, the maker must confirm."
    ),
    source=HOUSE_RULE,
)
FAST_OFFSET = replace(
    rules.OFFSET,
    working=phrase("{limit:mm} at 1500 rpm, so {provided:mm} at this speed."),
    problem=phrase("Its {limit:mm} limit is for 1500 rpm. Above {provided:mm} at this speed, the maker must confirm."),
    source=HOUSE_RULE,
)

FB_SOURCE = phrase("Brown Europe RX, shock factor table")
STARTS_COLUMN = phrase("The column for {column} starts an hour.")
STRONG_HUBS = Text("It needs steel or SG iron hubs, which are supplied on request.")
ALIGN_BETTER = phrase("Angle, offset and axial movement together use {percent:%} of their limits: align it better.")
SCALED = phrase("Screened with size {size}'s torque × {scale}, the cube of the ratio of their diameters.")
REVERSING = phrase("The drive reverses. The maker prints {torque:Nm} for a torque that alternates, and no rule for it.")
