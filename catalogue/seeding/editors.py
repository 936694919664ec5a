from django.contrib.auth.models import Group, Permission

from catalogue.history.edits import TRACKED_MODELS
from catalogue.models import Change

EDITORS = "Catalogue editors"


def keep_editors_group() -> None:
    """Gives the group every catalogue permission, and leaves any other that an admin has added."""
    group, _ = Group.objects.get_or_create(name=EDITORS)
    names = [model._meta.model_name for model in (*TRACKED_MODELS, Change)]
    permissions = Permission.objects.filter(content_type__app_label="catalogue", content_type__model__in=names)
    group.permissions.add(*permissions)
