from django.contrib import admin

from catalogue.admin.base import OfferedAdmin, section
from catalogue.models import Application


@admin.register(Application)
class ApplicationAdmin(OfferedAdmin):
    list_display = ("name", "industry", "load_class", "rx_fb", "viva_sf", "renold_fm", "offered")
    list_filter = ("offered", "load_class", "common", "lifting", "industry")
    search_fields = ("name", "name_de", "name_it", "slug", "synonyms", "industry")
    prepopulated_fields = {"slug": ("name",)}
    sections = (
        section(None, ("name", "slug"), ("name_de", "name_it", "industry"), "synonyms", ("offered", "common")),
        section(
            "Each maker's factor",
            ("load_class", "radicon_printed", "radicon_consult"),
            ("rx_fb", "rx_printed"),
            ("viva_sf", "viva_printed", "viva_consult"),
            ("renold_fm", "renold_printed"),
            "inferred_from",
            description="Where a maker does not list the machine, take the factor of the nearest one that it does "
            "list. The working then shows the factor as inferred.",
        ),
        section("Safety", ("lifting", "carries_people")),
    )
