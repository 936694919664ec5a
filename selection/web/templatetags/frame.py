"""The parts of every page that seldom change, rendered once for each language and company."""

import zlib
from functools import cache, lru_cache
from urllib.parse import urlencode

from django import template
from django.conf import settings
from django.template.loader import render_to_string
from django.templatetags.static import static
from django.utils.html import escape, format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe

from catalogue.records import Company
from selection.engine.text import Text
from selection.presentation.display import METRIC, US, Display, current_display

register = template.Library()

# Each section's address, its name, and the first path segments that belong to it.
SECTIONS = (
    ("/", Text("Select"), ("", "wizard", "results", "compare")),
    ("/quick/", Text("Quick entry"), ("quick",)),
    ("/lists/", Text("Duty lists"), ("lists",)),
    ("/replace/", Text("Replace"), ("replace",)),
    ("/catalogue/", Text("Catalogue"), ("catalogue",)),
)
SECTION_OF = {segment: path for path, _, segments in SECTIONS for segment in segments}
# Left out of a switch's link: the switches themselves, and the button that was pressed to get here.
NOT_CARRIED = ("lang", "units", "go")


@register.simple_tag(takes_context=True)
def frame_part(context: template.Context, name: str) -> SafeString:
    request = context.get("request")
    section = SECTION_OF.get(request.path.split("/")[1], "") if request else ""
    company = context.get("company") or Company
    return _part(name, current_display(), company(), section)


@register.simple_tag(takes_context=True)
def switches(context: template.Context) -> SafeString:
    request = context.get("request")
    pairs = request.GET.lists() if request else ()
    carried = urlencode([(name, values) for name, values in pairs if name not in NOT_CARRIED], doseq=True)
    return mark_safe(
        _switches(current_display()).replace('href="?', f'href="?{escape(carried)}&amp;' if carried else 'href="?')
    )


@register.simple_tag
@cache
def stylesheet(name: str) -> SafeString:
    return format_html('<link rel="stylesheet" href="{}">', static(f"css/{name}.css"))


@lru_cache(maxsize=256)
def _part(name: str, display: Display, company: Company, section: str) -> SafeString:
    context = {
        "company": company,
        "logo_url": company.logo_png and f"/logo.png?{zlib.crc32(company.logo_png):x}",
        "sections": [(path, display.text(label), path == section) for path, label, _ in SECTIONS],
    }
    return render_to_string(f"parts/{name}.html", context)


@lru_cache(maxsize=16)
def _switches(display: Display) -> str:
    units = [(METRIC, "mm", display.text(Text("metric units"))), (US, "in", display.text(Text("US units")))]
    languages = [(code, code.upper(), name) for code, name in settings.LANGUAGES]
    return format_html(
        '<nav class="switches" aria-label="{}"><span class="switch">{}</span><span class="switch">{}</span></nav>',
        display.text(Text("Units and language")),
        _switch_links("units", units, display.units),
        _switch_links("lang", languages, display.language),
    )


def _switch_links(name: str, choices: list[tuple[str, str, str]], current: str) -> SafeString:
    return format_html_join(
        "",
        '<a href="?{0}" data-switch="{0}" rel="nofollow" title="{2}" aria-label="{1}: {2}"{3}>{1}</a>',
        (
            (f"{name}={value}", short, full, mark_safe(' aria-current="true"' if value == current else ""))
            for value, short, full in choices
        ),
    )
