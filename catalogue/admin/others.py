from django.contrib import admin

from catalogue.admin.base import CatalogueAdmin, section
from catalogue.models import OtherName, OtherSize

NAME = section(None, ("maker", "series", "name", "variant"), "other_words")
SEARCHED = ("maker", "series", "name", "variant", "other_words")


@admin.register(OtherSize)
class OtherSizeAdmin(CatalogueAdmin):
    list_display = ("__str__", "kind", "nominal_torque_nm", "max_bore_mm", "outside_diameter_mm", "length_mm", "gap_mm")
    list_filter = ("maker", "kind")
    search_fields = SEARCHED
    sections = (
        NAME,
        section(
            "Figures",
            ("kind", "nominal_torque_nm", "max_bore_mm", "max_speed_rpm"),
            ("outside_diameter_mm", "length_mm", "gap_mm"),
            description="Only figures that this maker prints. They identify a coupling, and never make it a candidate.",
        ),
        section("In the catalogue", ("offered_type", "offered_size"), folded=True),
    )


@admin.register(OtherName)
class OtherNameAdmin(CatalogueAdmin):
    list_display = ("__str__", "like", "likeness")
    list_filter = ("maker", "likeness")
    search_fields = SEARCHED
    autocomplete_fields = ("like",)
    sections = (NAME, section("Figures", ("like", "likeness"), description="The site says whose figures they are."))
