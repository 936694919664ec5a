from selection.engine.text import Text, phrase

NEEDS_TORSIONAL_CHECK = Text("An engine drive needs a torsional vibration check before the choice is final.")
BALANCE_IT = Text("At this speed the coupling must be dynamically balanced.")
CONFIRM_FLYWHEEL = phrase("This is the smallest flange that passes: check that the flywheel is {flange}.")
MILL_MOTOR_SHAFT = Text("This hub is for a plain keyed shaft. Send the maker the mill motor's shaft drawing.")
HIGH_INERTIA = Text("The maker prints no rule for a high inertia: give the starting torque as the peak.")
VERTICAL = Text("The catalogue is silent on vertical shafts: make sure that the hubs are held along them.")
STEEL_HUBS = Text("Ask for steel hubs on the order.")
AS_GIVEN = Text("The torque as given.")
YOUR_ANSWER = phrase("Your answer")
AMBIENT_COLUMN = phrase("The column for {column:C}.")
