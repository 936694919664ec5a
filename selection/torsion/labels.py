"""What the check's fields are called, and the help under each."""

from selection.engine.fields.torsion import FIELDS as OF_DUTY
from selection.engine.text import Formula, Text
from selection.torsion.query import LONGEST_TEXT, NAMES

LABELS = {
    **{field.name: field.label for field in OF_DUTY},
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
    **{field.name: field.help for field in OF_DUTY if field.help and field.name != "strokes"},
    "margin_percent": Text("How far a critical speed must stay from the running range. Blank means 10 %."),
    "mean_torque_nm": Text("Rubber is softer under a light load. Blank means full load."),
}


def typical_rotor(inertia_kgm2: float) -> Text:
    return Text("Assume a typical motor’s: {inertia:kgm2}", inertia=inertia_kgm2)


def label_of(name: str) -> Text:
    """Of a field or of a table's cell, such as `chain.0.inertia_kgm2`."""
    if name in LABELS:
        return LABELS[name]
    if name not in NAMES:
        return Formula("{name}", name=name[:LONGEST_TEXT])
    table, index, column = name.split(".")
    row = Text("row {number}", number=int(index) + 1)
    return Formula("{table}, {row}, {column}", table=LABELS[table], row=row, column=LABELS[column])
