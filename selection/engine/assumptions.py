"""What was taken for granted because it was not given."""

from selection.engine.duty import Duty
from selection.engine.text import Text, phrase

DEFAULTS = {
    "prime_mover": phrase("Prime mover not given: an electric motor assumed."),
    "hours_per_day": phrase("Running time not given: {value:h} a day assumed."),
    "starts_per_hour": phrase("Starts not given: {value} an hour assumed."),
    "ambient_c": phrase("Ambient temperature not given: {value:C} assumed."),
    "angular_deg": phrase("Angular misalignment not given: {value:deg} assumed."),
    "offset_mm": phrase("Parallel offset not given: {value:mm} assumed."),
    "axial_mm": phrase("Axial movement not given: none assumed."),
}
# Below this no maker's method looks at humidity.
HUMIDITY_MATTERS_ABOVE_C = 50


def assumptions(duty: Duty) -> list[Text]:
    given = duty.given
    found = [Text(template, value=getattr(duty, name)) for name, template in DEFAULTS.items() if name not in given]
    if duty.prime_mover == "variable_speed_motor":
        if "converter" not in given:
            found.append(Text("Converter not given: PWM assumed."))
        if duty.power_kw and not duty.full_power_speed_rpm:
            found.append(Text("Lowest speed at full power not given: the torque is taken at the highest speed."))
    if duty.ambient_c > HUMIDITY_MATTERS_ABOVE_C and "humidity_percent" not in given:
        found.append(Text("Humidity not given: {value:%} assumed.", value=duty.humidity_percent))
    if not duty.peak_nm:
        found.append(Text("No peak or brake torque given: only the makers' service factors cover overloads."))
    if not (duty.driving_shaft_mm or duty.flywheel):
        found.append(Text("Driving shaft not given: its bore is not checked."))
    if not duty.driven_shaft_mm:
        found.append(Text("Driven shaft not given: its bore is not checked."))
    if duty.shaft_gap_mm is None and not duty.flywheel:
        found.append(Text("Shaft gap not given: it is not checked."))
    return found
