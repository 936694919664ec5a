from django.contrib import admin

from catalogue.admin.base import CatalogueAdmin, section
from catalogue.models import Flywheel, Keyway, MotorFrame, MotorOutput, StandardBore, TaperBush


@admin.register(StandardBore)
class StandardBoreAdmin(CatalogueAdmin):
    list_display = ("code", "range", "hub_fit", "bore_mm", "inch", "taper_key", "bore_limits")
    list_filter = ("range", "hub_fit", "inch")
    search_fields = ("code", "range__name")
    sections = (
        section(None, ("range", "hub_fit", "code"), ("bore_mm", "inch", "taper_key")),
        section("Limits", ("bore_limits", "keyway_width_limits", "keyway_depth_limits")),
    )


@admin.register(MotorFrame)
class MotorFrameAdmin(CatalogueAdmin):
    list_display = ("__str__", "shaft_mm", "shaft_length_mm", "two_pole_shaft_mm", "confirmed")
    list_filter = ("standard", "confirmed")
    search_fields = ("standard", "name")
    sections = (
        section(
            None,
            ("standard", "name", "confirmed"),
            ("shaft_mm", "shaft_length_mm", "two_pole_shaft_mm", "two_pole_shaft_length_mm"),
            "note",
        ),
    )


@admin.register(MotorOutput)
class MotorOutputAdmin(CatalogueAdmin):
    list_display = ("power_kw", "poles", "frame", "confirmed")
    list_filter = ("frame__standard", "poles", "confirmed")
    search_fields = ("frame__standard", "frame__name", "power_kw")
    sections = (section(None, ("power_kw", "poles", "frame", "confirmed"), "rotor_inertia_kgm2", "note"),)


@admin.register(Keyway)
class KeywayAdmin(CatalogueAdmin):
    list_display = ("__str__", "over_mm", "up_to_mm", "width_mm", "height_mm", "hub_depth_mm")
    list_filter = ("system",)
    search_fields = ("system", "up_to_mm", "width_mm")
    sections = (
        section(
            None,
            ("system", "over_mm", "up_to_mm"),
            ("width_mm", "height_mm"),
            ("shaft_depth_mm", "hub_depth_mm"),
            "note",
        ),
    )


@admin.register(Flywheel)
class FlywheelAdmin(CatalogueAdmin):
    list_display = ("name", "pilot_diameter_mm", "bolt_circle_mm", "hole_count")
    search_fields = ("name",)
    sections = (section(None, list_display),)


@admin.register(TaperBush)
class TaperBushAdmin(CatalogueAdmin):
    list_display = ("number", "min_bore_mm", "max_bore_mm", "length_mm")
    search_fields = ("number",)
    sections = (section(None, list_display, "note"),)
