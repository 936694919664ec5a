"""What the check's fields are called, and the help under each."""

from selection.engine.text import Formula, Text

LABELS = {
    "driving_inertia_kgm2": Text("Driving inertia"),
    "driven_inertia_kgm2": Text("Driven inertia"),
    "idle_rpm": Text("Idle speed"),
    "strokes": Text("Engine cycle"),
    "driven_order": Text("Driven machine's order"),
    "margin_percent": Text("Separation margin"),
    "mean_torque_nm": Text("Mean torque"),
    "chain": Text("Further inertias"),
    "excitations": Text("Exciting torques"),
    "side": Text("Side"),
    "gear_ratio": Text("Gear ratio"),
    "stiffness_nm_per_rad": Text("Shaft stiffness"),
    "inertia_kgm2": Text("Inertia"),
    "order": Text("Order"),
    "torque_nm": Text("Torque amplitude"),
}
HELP = {
    "driving_inertia_kgm2": Text("The engine with its flywheel, or the motor. WR2 60 lb-ft2 and GD2 10 kgm2 work too."),
    "driven_inertia_kgm2": Text("The driven machine's rotor. Leave out the coupling: its own inertia is added."),
    "idle_rpm": Text("The lowest speed at which it keeps running. Leave it blank for a fixed speed."),
    "driven_order": Text("Pulses in each of its turns: the number of blades, vanes or pistons. Optional."),
    "margin_percent": Text("How far a critical speed must stay from the running range. Blank means 10 %."),
    "mean_torque_nm": Text("Rubber is softer under a light load. Blank means full load."),
}


def label_of(name: str) -> Text:
    """Of a field or of a table's cell, such as `chain.0.inertia_kgm2`."""
    if "." not in name:
        return LABELS[name]
    table, index, column = name.split(".")
    row = Text("row {number}", number=int(index) + 1)
    return Formula("{table}, {row}, {column}", table=LABELS[table], row=row, column=LABELS[column])
