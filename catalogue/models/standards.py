from django.db import models

from catalogue.models.base import CatalogueRow, figure
from catalogue.models.ranges import CouplingType, Range


class StandardBore(CatalogueRow):
    """A bore that a range lists, plain or in a taper bush."""

    NATURAL_KEY = ("range__slug", "hub_fit", "code")

    range = models.ForeignKey(Range, models.CASCADE, related_name="bores")
    hub_fit = models.CharField(max_length=20, choices=CouplingType.HubFit)
    code = models.CharField(max_length=10, help_text="As it stands in an order code, such as M075.")
    bore_mm = models.FloatField("bore (mm)")
    inch = models.BooleanField(default=False, help_text="The limits below are in inches.")
    taper_key = models.BooleanField(default=False)
    bore_limits = models.CharField(max_length=40, blank=True, help_text="Upper/lower, as printed.")
    keyway_width_limits = models.CharField(max_length=40, blank=True)
    keyway_depth_limits = models.CharField(max_length=40, blank=True, help_text="Measured across the bore.")

    class Meta:
        ordering = ("range", "hub_fit", "bore_mm", "code")
        constraints = (models.UniqueConstraint(fields=("range", "hub_fit", "code"), name="one_bore_per_code"),)


class MotorStandard(models.TextChoices):
    IEC = "IEC", "IEC"
    NEMA = "NEMA", "NEMA"


class MotorFrame(CatalogueRow):
    NATURAL_KEY = ("standard", "name")

    standard = models.CharField(max_length=4, choices=MotorStandard)
    name = models.CharField(max_length=10)
    shaft_mm = models.FloatField("shaft (mm)")
    shaft_length_mm = figure("shaft length (mm)")
    two_pole_shaft_mm = figure("shaft at 2 poles (mm)", "Only where it differs.")
    two_pole_shaft_length_mm = figure("shaft length at 2 poles (mm)")
    confirmed = models.BooleanField(default=False, help_text="Unticked, it is shown as typical.")
    note = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ("standard", "shaft_mm", "name")
        constraints = (models.UniqueConstraint(fields=("standard", "name"), name="one_frame_per_name"),)


class MotorOutput(CatalogueRow):
    """The frame in which a standard motor usually comes."""

    NATURAL_KEY = ("frame__standard", "power_kw", "poles")

    frame = models.ForeignKey(MotorFrame, models.CASCADE, related_name="outputs")
    power_kw = models.FloatField("power (kW)")
    poles = models.PositiveSmallIntegerField()
    rotor_inertia_kgm2 = figure("typical rotor inertia (kg·m²)")
    confirmed = models.BooleanField(default=False, help_text="Unticked, it is shown as typical.")
    note = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ("frame__standard", "power_kw", "poles")


class Keyway(CatalogueRow):
    NATURAL_KEY = ("system", "up_to_mm")

    class System(models.TextChoices):
        METRIC = "metric"
        INCH = "inch"

    system = models.CharField(max_length=10, choices=System)
    over_mm = models.FloatField("for shafts over (mm)")
    up_to_mm = models.FloatField("up to (mm)")
    width_mm = models.FloatField("key width (mm)")
    height_mm = figure("key height (mm)")
    shaft_depth_mm = figure("depth in the shaft t1 (mm)", "Blank is half the key's height.")
    hub_depth_mm = figure("depth in the hub t2 (mm)")
    note = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ("system", "up_to_mm")
        constraints = (models.UniqueConstraint(fields=("system", "up_to_mm"), name="one_keyway_per_band"),)


class Flywheel(CatalogueRow):
    NATURAL_KEY = ("name",)

    name = models.CharField(max_length=20, unique=True, help_text="Such as SAE 11.5.")
    pilot_diameter_mm = models.FloatField("pilot diameter (mm)")
    bolt_circle_mm = models.FloatField("bolt circle (mm)")
    hole_count = models.PositiveSmallIntegerField()

    class Meta:
        ordering = ("pilot_diameter_mm",)


class TaperBush(CatalogueRow):
    NATURAL_KEY = ("number",)

    number = models.CharField(max_length=10, unique=True)
    min_bore_mm = models.FloatField("minimum bore (mm)")
    max_bore_mm = models.FloatField("maximum bore (mm)")
    length_mm = models.FloatField("length (mm)")
    note = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ("number",)
        verbose_name_plural = "taper bushes"
