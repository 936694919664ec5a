from dataclasses import replace

from selection.engine.checks import HOUSE_RULE, Rule
from selection.engine.methods import rules
from selection.engine.text import Formula, Text, phrase

FM_SOURCE = phrase("Renold Hi-Tec, driven equipment service factors")

MAX_TORQUE = replace(rules.TORQUE, label=phrase("Maximum torque"))
DIESEL_MAX_TORQUE = replace(
    MAX_TORQUE,
    problem=phrase("It passes on nominal torque alone, as the maker allows for diesels, but not on TMAX."),
)
NOMINAL_TORQUE = replace(rules.TORQUE, name="nominal_torque", label=phrase("Nominal torque"))
NO_CUTOUT = Rule(
    "application",
    phrase("Driven machine"),
    "cutout_power_kw",
    phrase("The maker sizes this machine on the motor's cut-out power, which was not given."),
    source=FM_SOURCE,
)
SPECIAL_DRIVE = rules.prime_mover_rule(phrase("The maker wants to be consulted on this kind of drive."))
UNLISTED_DRIVE = rules.prime_mover_rule(phrase("The maker prints no factor for this prime mover."), HOUSE_RULE)
BALANCED_SPEED = replace(rules.SPEED, working=phrase("Up to {provided:rpm}. Above 80 % of that, balance it."))

BELOW_TKMAX, BELOW_TKN = Formula("< TKmax"), Formula("TNORM < TKN")
FP_WORKINGS = {
    "electric_motor": Text("Electric motor"),
    "turbine": Text("Turbine"),
    "synchronous_motor": Text("Synchronous motor"),
    "petrol_engine": Text("Petrol engine"),
    "diesel_vee": Text("Vee engine"),
}
FP_DIESEL = phrase("Diesel engine, {cylinders} cylinders")
FP_FEW_CYLINDERS = Text("No factor is printed below 3 cylinders, so that of 3 is used.")
FP_CONVERTER = Text("For this kind of converter.")
FM_WITHOUT_CUTOUT = Text("Sized as heavy shock, for want of the cut-out power.")
ON_CUTOUT = phrase("{formula}, on the motor's cut-out power.")
