"""The wizard's steps: which questions each asks, and which of them stay folded away."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from selection.engine.fields import FIELDS, must_be_declared
from selection.engine.text import Text

GEARBOX_SHAFTS = ("gearbox_input_shaft_mm", "gearbox_output_shaft_mm")
# The shaft beyond the gearbox, which the one coupling asked for does not touch.
FAR_SHAFTS = {"input": "driven_shaft_mm", "output": "driving_shaft_mm"}


@dataclass(frozen=True)
class Group:
    names: tuple[str, ...] = ()
    # With a title it is folded, until one of its questions has an answer.
    title: Text | None = None
    note: Text | None = None

    def __post_init__(self) -> None:
        must_be_declared(*self.names)


@dataclass(frozen=True)
class Step:
    slug: str
    name: Text
    heading: Text
    lead: Text
    groups: tuple[Group, ...] = ()
    # Every one of its questions has an assumption to fall back on.
    optional: bool = False

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(name for group in self.groups for name in group.names)


STEPS = (
    Step(
        "drive",
        Text("Drive"),
        Text("Find the right shaft coupling"),
        Text("Give the power, the speed and the machine, and get a coupling to order. All else is optional."),
        (
            Group(("power_kw", "speed_rpm")),
            Group(("prime_mover", "cylinders", "vee", "converter")),
            Group(("poles", "supply_hz", "motor_frame"), Text("I have the motor’s poles or frame")),
            Group(("gear_ratio", "gearbox_kind", "coupling_position", "behind_gearbox"), Text("There is a gearbox")),
            Group(("speed_range_load", "full_power_speed_rpm"), Text("The speed varies")),
            Group(("torque_nm",), Text("I have the torque, not the power")),
        ),
    ),
    Step(
        "machine",
        Text("Machine"),
        Text("What does it drive?"),
        Text("The machine decides how much shock each maker allows for."),
        (
            Group(("application",)),
            Group(("load_class",), Text("It is not listed, or I don’t know")),
            Group(
                ("lifting", "carries_people", "high_inertia", "cutout_power_kw"),
                Text("Lifting, high inertia and mill drives"),
            ),
            Group(
                ("service_factor_rx", "service_factor_viva", "service_factor_renold"),
                Text("I have my own service factors"),
            ),
        ),
    ),
    Step(
        "running",
        Text("Running"),
        Text("How does it run?"),
        Text("Frequent starts, reversing and heat all call for a larger coupling."),
        (
            Group(("hours_per_day", "starts_per_hour", "ambient_c", "starting", "reversing", "hazardous_area")),
            Group(
                ("peak_torque_nm", "brake_torque_nm"),
                Text("Peak and brake torque"),
                Text(
                    "A rating is not a breaking torque. If the coupling is meant to break first, ask for a torque "
                    "limiter or shear pins."
                ),
            ),
            Group(
                ("driving_inertia_kgm2", "driven_inertia_kgm2", "idle_rpm", "strokes", "driven_order"),
                Text("Inertias, for a torsional check"),
            ),
            Group(
                ("humidity_percent",),
                Text("Humidity and API standards"),
                Text("These catalogues certify nothing to API 610 or API 671: ask the maker."),
            ),
        ),
        optional=True,
    ),
    Step(
        "alignment",
        Text("Alignment"),
        Text("How far out of line are the shafts?"),
        Text("Give the worst while running. The assumptions suit a drive that is aligned with care."),
        (
            Group(("angular_deg", "offset_mm", "axial_mm")),
            Group(
                (
                    "rim_reading_mm",
                    "face_reading_mm",
                    "face_diameter_mm",
                    "cold_offset_mm",
                    "cold_angular_deg",
                    "growth_offset_mm",
                    "growth_angular_deg",
                ),
                Text("I have dial or laser readings"),
                Text("Readings are taken cold, so say what to add as the machines warm up and settle."),
            ),
        ),
        optional=True,
    ),
    Step(
        "shafts",
        Text("Shafts"),
        Text("Which shafts does it join?"),
        Text("On small drives the shaft often sets the size, not the torque."),
        (
            Group(("flywheel", "driving_shaft_mm", *GEARBOX_SHAFTS, "driven_shaft_mm", "shaft_gap_mm")),
            Group(
                ("driving_shaft_length_mm", "driven_shaft_length_mm", "limited_end_float"),
                Text("Shaft lengths and sleeve bearings"),
            ),
            Group(
                ("hub_fit", "max_diameter_mm", "max_length_mm", "max_shaft_gap_mm", "backlash_free", "steel_only"),
                Text("Hubs, space and material"),
            ),
            Group(
                ("vertical", "mill_motor_frame"),
                Text("Vertical, splined or tapered shafts, and mill motors"),
                Text(
                    "These tables are for round, keyed shafts. For a splined, square or tapered one, give its largest "
                    "diameter here, and send the maker its drawing with the selection."
                ),
            ),
            Group(("makers", "drive_checks", "unused_words"), Text("Makers and checks")),
        ),
        optional=True,
    ),
    Step("check", Text("Check"), Text("Check your answers"), Text("Change anything that is not right.")),
)
STEP_BY_SLUG = {step.slug: step for step in STEPS}
STEP_OF_ANSWER = {name: step for step in STEPS for name in step.names}
CHECK = STEPS[-1]


def applies(name: str, answers: Mapping[str, str]) -> bool:
    if name in GEARBOX_SHAFTS:
        other_side = "output" if name == "gearbox_input_shaft_mm" else "input"
        return "gear_ratio" in answers and answers.get("coupling_position") != other_side
    if name == FAR_SHAFTS.get(answers.get("coupling_position", "")) and "gear_ratio" in answers:
        return False
    only_for = FIELDS[name].only_for
    return not only_for or answers.get("prime_mover", "electric_motor") in only_for
