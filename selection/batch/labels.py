"""What a column can stand for, in groups."""

from selection.batch.vocabulary import ALL_SERVICE_FACTORS, BOTH_SHAFTS
from selection.engine.fields import GROUPS
from selection.engine.text import Text

FIELD_GROUPS = {title: {field.name: field.label for field in group} for title, group in GROUPS.items()}
FIELD_GROUPS[Text("Several at once")] = {
    ALL_SERVICE_FACTORS: Text("Service factor for RX, Viva and Renold"),
    BOTH_SHAFTS: Text("Both shafts"),
}
LABELS = {name: label for group in FIELD_GROUPS.values() for name, label in group.items()}
