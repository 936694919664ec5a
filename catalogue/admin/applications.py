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
            ("load_class_basis", "renold_load_class"),
            ("rx_fb", "rx_printed", "rx_basis"),
            ("viva_sf", "viva_printed", "viva_consult", "viva_basis"),
            ("renold_fm", "renold_printed", "renold_basis"),
            "inferred_from",
            description="Where a maker does not print a factor, take the house value for the load class, or a like "
            "machine's if that is higher, and say which. The working repeats it.",
        ),
        section("Safety", ("lifting", "carries_people")),
        section(
            "What the drive checks go by",
            ("is_pump", "is_fire_pump", "is_fan"),
            ("is_crane", "reverses", "is_reciprocating", "full_day_factor"),
            description="The shipped marks are model-labelled, but for the 24-hour factor, which Renold prints.",
        ),
    )
