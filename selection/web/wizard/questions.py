"""How each answer is asked for: its help, and what happens when the person does not know."""

from dataclasses import dataclass

from selection.answers.motors import ELECTRIC_MOTORS as ELECTRIC
from selection.engine.duty import DEFAULT_DUTY, ENGINES
from selection.engine.text import Text, quantity_text

VARIABLE_SPEED = ("variable_speed_motor",)


@dataclass(frozen=True, slots=True)
class Question:
    help: Text | None = None
    # What is assumed when it is left empty; for a list, the name of its empty choice.
    unknown: Text | None = None
    # Asked only of these prime movers. Empty for all.
    only_for: tuple[str, ...] = ()
    # A few choices are laid out to be seen at once; others make a drop-down list.
    as_cards: bool = False
    diagram: str = ""


def _assumed(value: float, unit: str = "") -> Text:
    return Text("Leave it empty, and {value} is assumed.", value=quantity_text(value, unit))


NOT_CHECKED = Text("Leave it empty, and it is not checked.")
NOT_GIVEN = Text("Not given")

QUESTIONS = {
    "prime_mover": Question(as_cards=True),
    "cylinders": Question(Text("Fewer cylinders give a rougher torque."), only_for=ENGINES),
    "vee": Question(Text("The cylinders stand in two banks."), only_for=ENGINES),
    "converter": Question(
        Text("Nearly every modern variable-frequency drive is PWM."),
        Text("I don’t know: assume PWM"),
        only_for=VARIABLE_SPEED,
    ),
    "power_kw": Question(Text("From the rating plate, or what the machine absorbs. Any unit will do, such as 15 hp.")),
    "torque_nm": Question(Text("The steady running torque, in place of the power.")),
    "speed_rpm": Question(Text("The prime mover’s highest speed. If it varies, give the range, such as 300-1800.")),
    "speed_range_load": Question(Text("Needed only when the speed is given as a range."), NOT_GIVEN),
    "full_power_speed_rpm": Question(
        Text("The torque is highest here."), Text("Leave it empty, and the highest speed is used.")
    ),
    "poles": Question(Text("With the supply, this gives a typical speed and shaft."), only_for=ELECTRIC),
    "supply_hz": Question(Text("50 Hz in Europe, 60 Hz in North America."), only_for=ELECTRIC),
    "motor_frame": Question(Text("IEC or NEMA, from the rating plate. It gives the shaft."), NOT_GIVEN, ELECTRIC),
    "gear_ratio": Question(Text("Such as 40:1. Give the prime mover’s own power and speed above.")),
    "coupling_position": Question(Text("A gearbox has a coupling on each side."), NOT_GIVEN),
    "application": Question(Text("Type a few letters, such as pump, belt conveyor or genset.")),
    "load_class": Question(
        Text("For a machine that is not listed. If you give both, each maker uses the harsher."),
        Text("No load class"),
        as_cards=True,
    ),
    "lifting": Question(Text("A crane, hoist, lift or winch. The load must not drop if the element fails.")),
    "carries_people": Question(Text("The maker must then approve the selection.")),
    "high_inertia": Question(Text("A large fan, centrifuge or flywheel that is slow to run up.")),
    "cutout_power_kw": Question(
        Text("The power at which the motor trips. Renold sizes rolling mill drives on it."),
        Text("Leave it empty, and Renold must confirm such a drive."),
    ),
    "service_factor_rx": Question(Text("In place of the maker’s factor for the machine.")),
    "service_factor_viva": Question(Text("In place of the maker’s factor for the machine.")),
    "service_factor_renold": Question(Text("In place of the maker’s factor for the machine.")),
    "hours_per_day": Question(Text("On a busy day."), _assumed(DEFAULT_DUTY.hours_per_day, "h")),
    "starts_per_hour": Question(
        Text("Count each start, braking or brief overload."), _assumed(DEFAULT_DUTY.starts_per_hour)
    ),
    "reversing": Question(Text("It runs in both directions, or the torque changes direction.")),
    "ambient_c": Question(
        Text("Inside the guard, at its hottest; or at its coldest, if that is far below freezing."),
        _assumed(DEFAULT_DUTY.ambient_c, "C"),
    ),
    "humidity_percent": Question(Text("It matters only in the heat."), _assumed(DEFAULT_DUTY.humidity_percent, "%")),
    "peak_torque_nm": Question(
        Text("The highest torque on starting or jamming. A multiple will do, such as 250% or 2.5x."), NOT_CHECKED
    ),
    "brake_torque_nm": Question(Text("If a brake acts through the coupling."), NOT_CHECKED),
    "angular_deg": Question(
        Text("The angle between the two shafts."), _assumed(DEFAULT_DUTY.angular_deg, "deg"), diagram="angular"
    ),
    "offset_mm": Question(
        Text("The distance between the shafts’ centre lines."), _assumed(DEFAULT_DUTY.offset_mm, "mm"), diagram="offset"
    ),
    "axial_mm": Question(
        Text("How far the shafts move towards or away from each other."),
        Text("Leave it empty, and none is assumed."),
        diagram="axial",
    ),
    "rim_reading_mm": Question(Text("The dial’s whole swing (TIR) round the rim in one turn."), diagram="rim"),
    "face_reading_mm": Question(Text("The dial’s whole swing (TIR) on the face in one turn."), diagram="face"),
    "face_diameter_mm": Question(Text("The circle that the dial’s tip follows on the face.")),
    "cold_angular_deg": Question(Text("From a laser aligner, in place of a face reading.")),
    "cold_offset_mm": Question(Text("From a laser aligner, in place of a rim reading.")),
    "growth_angular_deg": Question(Text("For heat and settling."), Text("Leave it empty, and none is assumed.")),
    "growth_offset_mm": Question(Text("For heat and settling."), Text("Leave it empty, and none is assumed.")),
    "flywheel": Question(
        Text(
            "The flywheel’s SAE number is not the housing’s: an SAE 3 housing often holds an SAE 11.5 flywheel. "
            "The list gives each one’s diameter."
        ),
        Text("No flywheel: it has a shaft"),
        ENGINES,
    ),
    "driving_shaft_mm": Question(
        Text("The prime mover’s shaft diameter, such as 42 or 1-5/8 in."), NOT_CHECKED, diagram="driving_shaft"
    ),
    "gearbox_input_shaft_mm": Question(Text("The diameter on the prime mover’s side."), NOT_CHECKED),
    "gearbox_output_shaft_mm": Question(Text("The diameter on the machine’s side."), NOT_CHECKED),
    "driven_shaft_mm": Question(Text("The driven machine’s shaft diameter."), NOT_CHECKED, diagram="driven_shaft"),
    "shaft_gap_mm": Question(
        Text("Between the shaft ends, if the machines cannot move. A range will do."), NOT_CHECKED, diagram="gap"
    ),
    "max_shaft_gap_mm": Question(Text("If any gap from the one above up to this will do.")),
    "mill_motor_frame": Question(Text("For an AISE or ingot mill motor."), Text("Not a mill motor"), ELECTRIC),
    "vertical": Question(Text("Some couplings need a special version.")),
    "hub_fit": Question(Text("A taper bush clamps the hub to the shaft with no boring."), Text("Either kind")),
    "max_diameter_mm": Question(Text("The room inside the guard."), NOT_CHECKED),
    "max_length_mm": Question(Text("The room along the shafts."), NOT_CHECKED),
    "backlash_free": Question(Text("For positioning and servo drives.")),
    "steel_only": Question(Text("No iron or aluminium parts.")),
}

CHOICE_HINTS = {
    "uniform": Text("Runs smoothly, like a centrifugal pump or fan."),
    "moderate": Text("The load varies, like a conveyor or mixer."),
    "heavy": Text("Hard knocks, like a crusher. Choose this if you don’t know."),
}
