"""What surrounds every page. An error page shows it with no request."""

import zlib
from typing import Any
from urllib.parse import urlencode

from django import template
from django.conf import settings
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from catalogue.memo import until_revised
from catalogue.records import Company
from selection.engine.text import Text
from selection.presentation.display import METRIC, US, Display, current_display

register = template.Library()

# Each section's address, its name, and the first path segments that belong to it.
SECTIONS = (
    ("/", Text("Select"), ("", "wizard", "results", "compare")),
    ("/quick/", Text("Quick entry"), ("quick",)),
    ("/lists/", Text("Duty lists"), ("lists",)),
    ("/replace/", Text("Replace"), ("replace", "identify")),
    ("/catalogue/", Text("Catalogue"), ("catalogue",)),
)
UNITS = ((METRIC, "mm", Text("metric units")), (US, "in", Text("US units")))
# Left out of a switch's link: the switches themselves, and the button that was pressed to get here.
NOT_CARRIED = ("lang", "units", "go")


@register.simple_tag(takes_context=True)
def same_on_every_page(context: template.Context, name: str) -> SafeString:
    """That template, which may use `company` alone."""
    return _rendered(name, _company(context), current_display())


@register.simple_tag(takes_context=True)
def navigation(context: template.Context) -> SafeString:
    request = context.get("request")
    user, segment = context.get("user"), request.path.split("/")[1] if request else None
    return _rendered(
        "parts/navigation.html",
        _company(context),
        current_display(),
        section="/desk/" if segment == "desk" else next((path for path, _, own in SECTIONS if segment in own), ""),
        uses_desk=bool(user and user.has_perm("enquiries.use_desk")),
        is_staff=bool(user and user.is_staff),
    )


@register.inclusion_tag("parts/switches.html", takes_context=True)
def switches(context: template.Context) -> dict[str, Any]:
    request, display = context.get("request"), current_display()
    pairs = request.GET.lists() if request else ()
    carried = urlencode([(name, values) for name, values in pairs if name not in NOT_CARRIED], doseq=True)
    units = [(f"units={code}", short, display.text(full), code == display.units) for code, short, full in UNITS]
    languages = [(f"lang={code}", code.upper(), full, code == display.language) for code, full in settings.LANGUAGES]
    return {"groups": (units, languages), "carried": carried and f"{carried}&"}


def _company(context: template.Context) -> Company:
    return (context.get("company") or Company)()


@until_revised(maxsize=256)
def _rendered(name: str, company: Company, display: Display, **more: object) -> SafeString:
    logo_url = company.logo_png and f"/logo.png?{zlib.crc32(company.logo_png):x}"
    return render_to_string(name, {"company": company, "logo_url": logo_url, "sections": SECTIONS} | more)
