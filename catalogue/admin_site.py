"""The admin site: always in English, with the catalogue's tables grouped by what they are for."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import admin
from django.contrib.contenttypes.models import ContentType
from django.contrib.contenttypes.views import shortcut
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import path
from django.utils import translation

SECTIONS = {
    "Couplings": (
        "Maker",
        "Range",
        "RangeNote",
        "CouplingType",
        "Size",
        "Hub",
        "Version",
        "Element",
        "ElementRating",
        "StandardBore",
    ),
    "Service factors": ("Application", "Factor", "HouseFigure"),
    "Methods without code": ("TableMethod", "MethodFactor", "FactorValue", "MachineFactor", "MethodExample"),
    "Standards": ("MotorFrame", "MotorOutput", "Keyway", "Flywheel", "TaperBush"),
    "Other makers, for identifying": ("OtherSize", "OtherName"),
    "Site": ("Company", "Change"),
}
APP_TITLES = {"auth": "Staff", "axes": "Log-ins and lock-outs"}


class StaffSite(admin.AdminSite):
    site_header = site_title = "Shaftwise admin"
    index_title = "What would you like to do?"

    def admin_view(self, view: Any, cacheable: bool = False) -> Any:
        return _in_english(super().admin_view(_without_nul(view), cacheable))

    def get_urls(self) -> list[Any]:
        view = self.admin_view(_view_on_site)
        guarded = path("r/<path:content_type_id>/<path:object_id>/", view, name="view_on_site")
        return [guarded, *(url for url in super().get_urls() if getattr(url, "name", None) != guarded.name)]

    def login(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> HttpResponse:
        return _in_english(super().login)(request, extra_context)

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        apps = super().get_app_list(request, app_label)
        sections = [section for app in apps if app["app_label"] == "catalogue" for section in _sections(app)]
        others = [app for app in apps if app["app_label"] != "catalogue"]
        return sections + [app | {"name": APP_TITLES.get(app["app_label"], app["name"])} for app in others]


def _view_on_site(request: Any, content_type_id: str, object_id: str) -> HttpResponse:
    """Django's own gives any member of staff the address of any row, and a saved selection's address is its secret."""
    try:
        kind = ContentType.objects.get(pk=content_type_id)
    except (ContentType.DoesNotExist, ValueError):
        raise Http404 from None
    if not request.user.has_perm(f"{kind.app_label}.view_{kind.model}"):
        raise PermissionDenied
    return shortcut(request, content_type_id, object_id)


def _sections(app: dict[str, Any]) -> list[dict[str, Any]]:
    allowed = {model["object_name"]: model for model in app["models"]}
    sections = [
        app | {"name": title, "models": [allowed[name] for name in names if name in allowed]}
        for title, names in SECTIONS.items()
    ]
    return [section for section in sections if section["models"]]


def _without_nul(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Admin makes a filter of any parameter, and PostgreSQL refuses text that holds a NUL."""

    @wraps(view)
    def checked_view(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if "%00" in request.META.get("QUERY_STRING", ""):
            raise BadRequest("The address holds a NUL character.")
        return view(request, *args, **kwargs)

    return checked_view


def _in_english(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """The catalogue's labels are English, and Django's own words around them would otherwise follow the browser."""

    @wraps(view)
    def english_view(*args: Any, **kwargs: Any) -> HttpResponse:
        # Not `override`: the response is rendered after the view has returned.
        translation.activate("en")
        return view(*args, **kwargs)

    return english_view
