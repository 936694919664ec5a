"""The header of every page. An error page shows it with no request."""

import zlib
from typing import Any
from urllib.parse import urlencode

from django import template
from django.conf import settings

from catalogue.records import Company
from selection.engine.text import Text
from selection.presentation.display import current_display

register = template.Library()

# Each section's address, its name, and the first path segments that belong to it.
SECTIONS = (
    ("/", Text("Select"), ("", "wizard", "results", "compare")),
    ("/quick/", Text("Quick entry"), ("quick",)),
    ("/lists/", Text("Duty lists"), ("lists",)),
    ("/replace/", Text("Replace"), ("replace", "identify")),
    ("/catalogue/", Text("Catalogue"), ("catalogue",)),
)
# Left out of a switch's link: the switches themselves, and the button that was pressed to get here.
NOT_CARRIED = ("lang", "units", "go")


@register.inclusion_tag("parts/navigation.html", takes_context=True)
def navigation(context: template.Context) -> dict[str, Any]:
    request, company = context.get("request"), (context.get("company") or Company)()
    pairs = request.GET.lists() if request else ()
    return {
        "company": company,
        "logo_url": company.logo_png and f"/logo.png?{zlib.crc32(company.logo_png):x}",
        "user": context.get("user"),
        "perms": context.get("perms"),
        "sections": SECTIONS,
        "segment": request.path.split("/")[1] if request else None,
        "display": current_display(),
        "languages": settings.LANGUAGES,
        "carried": urlencode([(name, values) for name, values in pairs if name not in NOT_CARRIED], doseq=True),
    }
