"""What the coupling is fixed to."""

from selection.engine.duty import ELECTRIC_MOTORS, ENGINES
from selection.engine.fields.field import NOT_CHECKED, NOT_GIVEN, Field, Limits, Option
from selection.engine.fields.heading_words import DIAMETER, DRIVEN, DRIVING, SHAFT, SOURCE
from selection.engine.text import Text, phrase

SHAFT_LIMITS = Limits(0.1, 5000, "mm")
GAP_LIMITS = Limits(0, 50_000, "mm")

FIELDS = (
    Field(
        "flywheel",
        "flywheel",
        Text("Flywheel"),
        Text(
            "The flywheel’s SAE number is not the housing’s: an SAE 3 housing often holds an SAE 11.5 flywheel. "
            "The list gives each one’s diameter."
        ),
        options={"unknown": Option(Text("A flywheel of unknown size"))},
        if_empty=Text("No flywheel: it has a shaft"),
        only_for=ENGINES,
        can_be_absent=True,
        headings="sae/ flywheel/schwungrad/volano size/",
        api_note="Such as SAE 11.5, or unknown. In place of the driving shaft.",
    ),
    Field(
        "driving_shaft_mm",
        "shaft",
        Text("Driving shaft"),
        Text("The motor’s or engine’s shaft diameter, such as 42 or 1-5/8 in."),
        SHAFT_LIMITS,
        if_empty=Text("Leave it empty, and a standard motor’s usual shaft is assumed. Any other is not checked."),
        assumption=phrase("Driving shaft not given: its bore is not checked."),
        assumed_if=lambda duty: not duty.flywheel,
        headings=f"{DRIVING} {SHAFT} {DIAMETER}, {SOURCE} side {SHAFT} {DIAMETER}, d 1",
        api_note="Left out, a standard motor's usual shaft is assumed, and any other is not checked.",
    ),
    Field(
        "gearbox_input_shaft_mm",
        "shaft",
        Text("Gearbox input shaft"),
        Text("The diameter on the prime mover’s side."),
        SHAFT_LIMITS,
        if_empty=NOT_CHECKED,
        headings=f"gearbox/reducer input shaft {DIAMETER}, gear box input shaft {DIAMETER}, "
        "getriebe eingangs welle, albero ingresso riduttore",
    ),
    Field(
        "gearbox_output_shaft_mm",
        "shaft",
        Text("Gearbox output shaft"),
        Text("The diameter on the machine’s side."),
        SHAFT_LIMITS,
        if_empty=NOT_CHECKED,
        headings=f"gearbox/reducer output shaft {DIAMETER}, gear box output shaft {DIAMETER}, "
        "getriebe ausgangs welle, albero uscita riduttore",
    ),
    Field(
        "driven_shaft_mm",
        "shaft",
        Text("Driven shaft"),
        Text("The driven machine’s shaft diameter."),
        SHAFT_LIMITS,
        if_empty=NOT_CHECKED,
        assumption=phrase("Driven shaft not given: its bore is not checked."),
        assumed_if=lambda duty: not duty.driven_shaft_mm,
        headings=f"{DRIVEN} {SHAFT} {DIAMETER}, driven side/machine/equipment {SHAFT} {DIAMETER}, d 2",
        api_note="Left out, it is not checked.",
    ),
    Field(
        "driving_shaft_length_mm",
        "length",
        Text("Length of the driving shaft end"),
        Text("From its shoulder to its tip."),
        SHAFT_LIMITS,
        if_empty=Text("Leave it empty, and the motor frame’s is used if there is one."),
        headings=f"{DRIVING} shaft/wellen/albero length/lange/lunghezza",
        api_note="Default: the assumed motor frame's.",
    ),
    Field(
        "driven_shaft_length_mm",
        "length",
        Text("Length of the driven shaft end"),
        Text("From its shoulder to its tip."),
        SHAFT_LIMITS,
        if_empty=NOT_CHECKED,
        headings=f"{DRIVEN} shaft/wellen/albero length/lange/lunghezza",
        api_note="Left out, it is not checked.",
    ),
    Field(
        "limited_end_float",
        "flag",
        Text("Motor on sleeve bearings"),
        Text("Its rotor floats, so the coupling must limit the end float."),
        if_empty=NOT_GIVEN,
        only_for=ELECTRIC_MOTORS,
        headings="limited end float, sleeve bearing/bearings, gleitlager, cuscinetti strisciamento",
        sayings={
            "true": "sleeve/gleitlagern/gleitlagerung/gleitgelagert/bronzine, journal/plain/babbitt bearing/bearings, "
            "white metal bearing/bearings/, cuscinetti a strisciamento",
            "false": "ball/roller/rolling/antifriction/wälzlager/wälzlagern/kugellager/wälzgelagert, ball/roller/"
            "rolling/antifriction element/ bearing/bearings, cuscinetti a/ sfere/rulli/rotolamento/volventi",
        },
    ),
    Field(
        "shaft_gap_mm",
        "length",
        Text("Shaft gap"),
        Text("Between the shaft ends, if the machines cannot move. A range will do."),
        GAP_LIMITS,
        if_empty=NOT_CHECKED,
        assumption=phrase("Shaft gap not given: it is not checked."),
        assumed_if=lambda duty: not duty.flywheel,
        headings="shaft/ gap/separation/spacing, shaft distance, dbse, bse, distance between shafts, "
        "distance between shaft ends, wellen/wellenenden abstand, distanza tra/ alberi",
        api_note="Between the shaft ends. Left out, it is not checked.",
    ),
    Field(
        "max_shaft_gap_mm",
        "length",
        Text("Longest shaft gap"),
        Text("If any gap from the one above up to this will do."),
        GAP_LIMITS,
        api_note="With it, any gap from shaft_gap_mm up to this will do.",
    ),
    Field(
        "mill_motor_frame",
        "mill_motor_frame",
        Text("Mill motor frame"),
        Text("For an AISE or ingot mill motor."),
        if_empty=Text("Not a mill motor"),
        only_for=ELECTRIC_MOTORS,
        can_be_absent=True,
        headings="mill/aise motor/ frame",
        api_note="Such as 612 or 280M.",
    ),
    Field(
        "vertical",
        "flag",
        Text("Vertical shafts"),
        Text("Some couplings need a special version."),
        headings="vertical/vertikal/senkrecht/verticale shaft/mounting/",
        sayings={
            "true": "vertically/vertikale/vertikaler/vertikalen/senkrechte/senkrechter/senkrechten/verticali",
            "false": "horizontal/horizontally/horizontale/horizontaler/horizontalen/waagerecht/waagrecht/orizzontale",
        },
        # Mountings of IEC 60034-7. Without "IM", V6 is more likely an engine.
        markings={"true": r"im ?v ?\d\d?|v(?:1|3|5|15|18|19|3[56])", "false": r"(?:im ?)?b(?:3|5|14|3[45]|3 ?/ ?b5)"},
    ),
)
