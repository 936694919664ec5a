from dataclasses import replace

from selection.engine.checks import Rule
from selection.engine.methods import rules
from selection.engine.text import Text, phrase

RATING_UNIT = "kW/100 rpm"

RATING = replace(
    rules.TORQUE,
    label=phrase("Basic rating"),
    problem=phrase("It needs a rating of {required:kW/100 rpm} and has {provided:kW/100 rpm}."),
    unit=RATING_UNIT,
)
EFFECTIVE_RATING = replace(
    RATING,
    name="effective_rating",
    label=phrase("Rating at this speed and misalignment"),
    working="Pe = {formula}",
    problem=phrase("Speed and misalignment leave it {provided:kW/100 rpm}, and it needs {required:kW/100 rpm}."),
)
THETA = Rule(
    "total_misalignment",
    phrase("Angle and offset together"),
    "angular_deg",
    phrase("Up to {provided:deg}."),
    phrase("Angle and offset together come to {required:deg}, above its limit of {provided:deg}."),
    "deg",
    rules.SELECTION_PROCEDURE,
)
NO_OFFSET = replace(rules.OFFSET, working=phrase("It takes no parallel offset."), problem="")
ANGLE_PER_MESH = replace(
    rules.ANGLE,
    working=phrase("Up to {provided:deg} at each of its two meshes."),
    problem=phrase("{required:deg} at each mesh is above its limit of {provided:deg}."),
)
RIGID_ANGLE = replace(rules.ANGLE, working=phrase("It is rigid, and takes no angular misalignment."), problem="")
PAST_FR_TABLE = replace(
    rules.SPEED, problem=phrase("The rating factor table ends at {provided:rpm}, so the maker must confirm the rating.")
)
AXIAL_WITH_MEASURE = replace(rules.AXIAL, working=phrase("Up to {provided:mm} with hubs reversed or shortened."))

TWICE_RATED = Text("Twice the rated torque.")
HOURS = {
    "under_3_h": Text("under 3 h a day"),
    "3_to_10_h": Text("3 to 10 h a day"),
    "over_10_h": Text("over 10 h a day"),
}
DRIVERS = {
    "motor": Text("Motor or turbine"),
    "multi_cylinder": Text("Multi-cylinder engine"),
    "single_cylinder": Text("Single-cylinder engine"),
}
FM_ROW = phrase("{driver}, {hours}, {load}.")
FS_ROWS = {
    "reversing": phrase("Starts an hour: {starts}, reversing."),
    "unidirectional": phrase("Starts an hour: {starts}, in one direction."),
}
FR_CELL = phrase("At {percent:%} of {speed:rpm}, and θ = {theta:deg}.")
ON_THE_BRAKE = phrase("{formula}, sized on the brake, which is stronger than the drive.")
SLOW_UPLIFT = Text("Below 10 rpm the maker may allow 20 % more than this rating. That is not counted here.")
MORE_END_FLOAT = Text(
    "For this much end float, reverse the hubs of a flanged type, or shorten a continuous one's bosses."
)
ALL_DAY = Text("House rule: this machine takes the factor for a whole day, however long it runs.")
