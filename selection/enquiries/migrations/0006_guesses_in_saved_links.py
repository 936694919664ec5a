"""The first release marked an assumed speed or shaft in a saved report, and not in the query that reopens its duty."""

import json
import zlib
from typing import Any
from urllib.parse import parse_qsl, urlencode

from django.db import migrations

# As that release worded them, in each language.
FIELDS = {
    **dict.fromkeys(("Speed", "Drehzahl", "Velocità"), "speed_rpm"),
    **dict.fromkeys(("Driving shaft", "Antriebswelle", "Albero motore"), "driving_shaft_mm"),
}
MARKS = ("(assumed)", "(angenommen)", "(ipotesi)")


def assumed_in(packed: bytes) -> list[str]:
    sections = json.loads(zlib.decompress(packed))["report"]["sections"]
    rows = [row["cells"] for section in sections if section["id"] == "duty" for row in section["rows"]]
    return sorted(FIELDS[label] for label, value in rows if label in FIELDS and value.endswith(MARKS))


def mark_guesses(apps: Any, schema_editor: Any) -> None:
    rows = apps.get_model("enquiries", "SavedSelection").objects.using(schema_editor.connection.alias)
    for pk in list(rows.values_list("pk", flat=True)):
        summary, packed = rows.values_list("summary", "packed").get(pk=pk)
        if "assumed" not in summary and (assumed := assumed_in(packed)):
            answers = [(name, f"{text}?" if name in assumed else text) for name, text in parse_qsl(summary["query"])]
            rows.filter(pk=pk).update(summary=summary | {"query": urlencode(answers), "assumed": assumed})


class Migration(migrations.Migration):
    dependencies = [("enquiries", "0005_merged_tags_and_doubts")]

    operations = [migrations.RunPython(mark_guesses, migrations.RunPython.noop)]
