from django.contrib.auth.models import Group, Permission

from catalogue.models import CATALOGUE_MODELS, Change, Company

EDITORS = "Catalogue editors"


def keep_editors_group() -> None:
    """Gives the group every catalogue permission, and leaves any other that an admin has added."""
    group, _ = Group.objects.get_or_create(name=EDITORS)
    names = [model._meta.model_name for model in (*CATALOGUE_MODELS, Company, Change)]
    permissions = Permission.objects.filter(content_type__app_label="catalogue", content_type__model__in=names)
    group.permissions.add(*permissions)
