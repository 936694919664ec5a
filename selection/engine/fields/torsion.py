"""What the torsional check needs."""

from selection.engine.duty import ENGINES
from selection.engine.fields.field import NOT_CHECKED, Field, Limits
from selection.engine.fields.heading_words import DRIVEN, DRIVING
from selection.engine.text import Text

INERTIA_LIMITS = Limits(1e-6, 1e8, "kgm2")
ORDER_LIMITS = Limits(0.01, 1000)
STROKES = (4, 2)
_INERTIA = "inertia/tragheit/massentragheit/tragheitsmoment/inerzia"

FIELDS = (
    Field(
        "driving_inertia_kgm2",
        "inertia",
        Text("Driving inertia"),
        Text("The engine with its flywheel, or the motor. WR2 60 lb-ft2 and GD2 10 kgm2 work too."),
        INERTIA_LIMITS,
        if_empty=NOT_CHECKED,
        headings=f"{DRIVING}/rotor {_INERTIA}",
        api_note="At the coupling's speed. With both inertias, each candidate gets a torsional check.",
    ),
    Field(
        "driven_inertia_kgm2",
        "inertia",
        Text("Driven inertia"),
        Text("The driven machine's rotor. Leave out the coupling: its own inertia is added."),
        INERTIA_LIMITS,
        if_empty=NOT_CHECKED,
        headings=f"{DRIVEN} {_INERTIA}",
        api_note="At the coupling's speed.",
    ),
    Field(
        "idle_rpm",
        "speed",
        Text("Idle speed"),
        Text("The lowest speed at which it keeps running. Leave it blank for a fixed speed."),
        Limits(0.001, 200_000, "rpm"),
        headings="idle/leerlauf speed/rpm/drehzahl, regime minimo",
    ),
    Field(
        "strokes",
        "count",
        Text("Engine cycle"),
        Text("4 or 2 strokes."),
        Limits(2, 4),
        only_for=ENGINES,
        sayings={"4": "4/four/vier/quattro stroke/takt/tempi", "2": "2/two/zwei/due stroke/takt/tempi"},
    ),
    Field(
        "driven_order",
        "factor",
        Text("Driven machine's order"),
        Text("Pulses in each of its turns: the number of blades, vanes or pistons. Optional."),
        ORDER_LIMITS,
    ),
)
