"""What no size can settle: a hazardous area, a fire pump, sleeve bearings, a plain hub on a mill motor."""

from collections.abc import Iterator

from catalogue.records import CouplingType
from selection.engine.checks import CONSULT, HOUSE_RULE, Check, Rule
from selection.engine.load import Load
from selection.engine.text import phrase

HAZARDOUS_AREA = Rule(
    "hazardous_area",
    phrase("Hazardous area"),
    "hazardous_area",
    phrase("It runs in a hazardous area, and no coupling is certified for one as listed here (ATEX, Ex)."),
    source=HOUSE_RULE,
)
FIRE_PUMP = Rule(
    "fire_pump",
    phrase("Fire pump"),
    "application",
    phrase("Fire codes ask for a coupling that is listed for fire pumps, and the catalogue claims no such listing."),
    source=HOUSE_RULE,
)
END_FLOAT = Rule(
    "end_float",
    phrase("Limited end float"),
    "limited_end_float",
    phrase("A motor on sleeve bearings needs a limited end float version. Such versions are built of: {ranges}."),
    source=HOUSE_RULE,
)
NO_END_FLOAT_VERSION = Rule(
    END_FLOAT.name,
    END_FLOAT.label,
    END_FLOAT.field,
    phrase("A motor on sleeve bearings needs a limited end float version, and no maker here lists one."),
    source=HOUSE_RULE,
)
PLAIN_HUB = Rule(
    "mill_motor_shaft",
    phrase("Mill motor"),
    "mill_motor_frame",
    phrase("This hub is for a plain keyed shaft. Send the maker the mill motor's shaft drawing."),
    source=HOUSE_RULE,
)


def site_checks(load: Load) -> Iterator[Check]:
    """The same for every range."""
    if load.duty.hazardous_area:
        yield HAZARDOUS_AREA.says(CONSULT)
    if load.machine_is("is_fire_pump"):
        yield FIRE_PUMP.says(CONSULT)
    if load.duty.limited_end_float:
        built = [f"{each.maker.name} {each.name}" for each in load.catalogue.ranges.values() if each.end_float_to_order]
        yield (END_FLOAT if built else NO_END_FLOAT_VERSION).says(CONSULT, ranges=built)


def mill_motor_checks(type_: CouplingType, load: Load) -> list[Check]:
    return [PLAIN_HUB.says(CONSULT)] if load.duty.mill_motor_frame and type_.mounting != "mill_motor" else []
