"""What a column or a flag can stand for, in groups."""

from selection.batch.vocabulary import ALL_SERVICE_FACTORS, BOTH_SHAFTS
from selection.engine.text import Text
from selection.presentation import labels as wording

LABELS = wording.LABELS | {
    ALL_SERVICE_FACTORS: Text("Service factor for RX, Viva and Renold"),
    BOTH_SHAFTS: Text("Both shafts"),
}
# Each group runs from the field named here up to the next group's.
_GROUP_STARTS = {
    "prime_mover": Text("Drive"),
    "application": Text("Driven machine"),
    "hours_per_day": Text("Running conditions"),
    "angular_deg": Text("Misalignment"),
    "flywheel": Text("Shafts"),
    "hub_fit": Text("Preferences"),
    ALL_SERVICE_FACTORS: Text("Several at once"),
}


def _groups() -> dict[Text, dict[str, Text]]:
    groups: dict[Text, dict[str, Text]] = {}
    title = _GROUP_STARTS["prime_mover"]
    for field, label in LABELS.items():
        title = _GROUP_STARTS.get(field, title)
        groups.setdefault(title, {})[field] = label
    return groups


FIELD_GROUPS = _groups()
