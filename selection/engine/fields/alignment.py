"""How far out of line the shafts are."""

from selection.engine.fields.field import Field, Limits
from selection.engine.fields.heading_words import MISALIGNMENT
from selection.engine.text import Text, phrase

ANGLE_LIMITS = Limits(0, 90, "deg")
OFFSET_LIMITS = Limits(0, 1000, "mm")
DIAL_LIMITS = Limits(-1000, 1000, "mm")
NONE_ASSUMED = Text("Leave it empty, and none is assumed.")


def _growth(name: str, kind: str, label: Text, limits: Limits) -> Field:
    return Field(name, kind, label, Text("For heat and settling."), limits, if_empty=NONE_ASSUMED)


FIELDS = (
    Field(
        "angular_deg",
        "angle",
        Text("Angular misalignment"),
        Text("The angle between the two shafts."),
        ANGLE_LIMITS,
        assumption=phrase("Angular misalignment not given: {value:deg} assumed."),
        headings=f"angular/angle/winkel/angolare {MISALIGNMENT}/offset/, angolo",
        api_note="The worst while running.",
    ),
    Field(
        "offset_mm",
        "offset",
        Text("Parallel offset"),
        Text("The distance between the shafts’ centre lines."),
        OFFSET_LIMITS,
        assumption=phrase("Parallel offset not given: {value:mm} assumed."),
        headings=f"parallel/radial/parallelo/radiale {MISALIGNMENT}/offset/, offset {MISALIGNMENT}/, achs versatz",
        api_note="Between shaft centres, the worst while running.",
    ),
    Field(
        "axial_mm",
        "offset",
        Text("Axial movement"),
        Text("How far the shafts move towards or away from each other."),
        OFFSET_LIMITS,
        if_empty=NONE_ASSUMED,
        assumption=phrase("Axial movement not given: none assumed."),
        can_be_absent=True,
        headings=f"axial/assiale {MISALIGNMENT}/movement/displacement/float/verschiebung/spostamento/, end float",
        api_note="The worst while running.",
    ),
    Field(
        "rim_reading_mm",
        "offset",
        Text("Rim reading"),
        Text("The dial’s whole swing (TIR) round the rim in one turn."),
        DIAL_LIMITS,
        headings="rim reading/tir, offset/radial/parallel tir",
    ),
    Field(
        "face_reading_mm",
        "offset",
        Text("Face reading"),
        Text("The dial’s whole swing (TIR) on the face in one turn."),
        DIAL_LIMITS,
        headings="face reading/tir",
    ),
    Field(
        "face_diameter_mm",
        "length",
        Text("Diameter read on the face"),
        Text("The circle that the dial’s tip follows on the face."),
        Limits(1, 25_000, "mm"),
    ),
    Field(
        "cold_angular_deg",
        "angle",
        Text("Angle measured cold"),
        Text("From a laser aligner, in place of a face reading."),
        ANGLE_LIMITS,
        api_note="Measured at rest; held against the makers' installation targets.",
    ),
    Field(
        "cold_offset_mm",
        "offset",
        Text("Offset measured cold"),
        Text("From a laser aligner, in place of a rim reading."),
        OFFSET_LIMITS,
        api_note="Measured at rest; held against the makers' installation targets.",
    ),
    _growth("growth_angular_deg", "angle", Text("Angle to add when warm"), ANGLE_LIMITS),
    _growth("growth_offset_mm", "offset", Text("Offset to add when warm"), OFFSET_LIMITS),
)
