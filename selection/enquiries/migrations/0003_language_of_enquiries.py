from typing import Any

from django.db import migrations


def take_from_selection(apps: Any, schema_editor: Any) -> None:
    enquiries = apps.get_model("enquiries", "Enquiry").objects.using(schema_editor.connection.alias)
    for pk, summary in list(enquiries.exclude(selection=None).values_list("pk", "selection__summary")):
        enquiries.filter(pk=pk).update(language=summary["language"], units=summary["units"])


class Migration(migrations.Migration):
    dependencies = [("enquiries", "0002_without_duty_and_photos")]

    operations = [migrations.RunPython(take_from_selection, migrations.RunPython.noop)]
