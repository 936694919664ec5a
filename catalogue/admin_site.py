"""The admin site: always in English, with the catalogue's tables grouped by what they are for."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.utils import translation

SECTIONS = {
    "Couplings": (
        "Maker",
        "Range",
        "CouplingType",
        "Size",
        "Hub",
        "Version",
        "Element",
        "ElementRating",
        "StandardBore",
    ),
    "Service factors": ("Application", "Factor"),
    "Standards": ("MotorFrame", "MotorOutput", "Keyway", "Flywheel", "TaperBush"),
    "Site": ("Company", "Change"),
}


class StaffSite(admin.AdminSite):
    site_header = site_title = "Shaftwise admin"
    index_title = "What would you like to do?"

    def admin_view(self, view: Any, cacheable: bool = False) -> Any:
        return _in_english(super().admin_view(view, cacheable))

    def login(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> HttpResponse:
        return _in_english(super().login)(request, extra_context)

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        apps = super().get_app_list(request, app_label)
        sections = [section for app in apps if app["app_label"] == "catalogue" for section in _sections(app)]
        return sections + [app for app in apps if app["app_label"] != "catalogue"]


def _sections(app: dict[str, Any]) -> list[dict[str, Any]]:
    allowed = {model["object_name"]: model for model in app["models"]}
    sections = [
        app | {"name": title, "models": [allowed[name] for name in names if name in allowed]}
        for title, names in SECTIONS.items()
    ]
    return [section for section in sections if section["models"]]


def _in_english(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """The catalogue's labels are English, and Django's own words around them would otherwise follow the browser."""

    @wraps(view)
    def english_view(*args: Any, **kwargs: Any) -> HttpResponse:
        # Not `override`: the response is rendered after the view has returned.
        translation.activate("en")
        return view(*args, **kwargs)

    return english_view
