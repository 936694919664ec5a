"""Who may work at the sales desk."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.apps import AppConfig
from django.apps import apps as installed_apps
from django.apps.registry import Apps
from django.contrib.auth.decorators import login_required, permission_required
from django.contrib.auth.management import create_permissions
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.http.response import HttpResponseBase
from django.views.decorators.cache import never_cache

SALES_ENGINEERS = "Sales engineers"
USE_DESK = "enquiries.use_desk"

View = TypeVar("View", bound=Callable[..., HttpResponseBase])


def sales_only(view: View) -> View:
    """Sends a stranger to log in, and refuses an account without the permission."""
    return never_cache(login_required(permission_required(USE_DESK, raise_exception=True)(view)))


def desk_users() -> QuerySet[User]:
    return User.objects.with_perm(USE_DESK, backend="django.contrib.auth.backends.ModelBackend")


def name_of(user: object) -> str:
    return (user.get_full_name() or user.get_username()) if isinstance(user, User) else ""


def keep_sales_group(app_config: AppConfig, using: str, apps: Apps = installed_apps, **_: Any) -> None:
    """Gives the group the desk's permission, and leaves any other that an admin has added."""
    try:
        apps.get_model("enquiries", "Enquiry")
    except LookupError:
        return
    # Django's own receiver may not have had its turn yet.
    create_permissions(app_config, verbosity=0, using=using, apps=apps)
    group, _created = apps.get_model("auth", "Group").objects.using(using).get_or_create(name=SALES_ENGINEERS)
    permissions = apps.get_model("auth", "Permission").objects.using(using)
    group.permissions.add(*permissions.filter(content_type__app_label=app_config.label))
