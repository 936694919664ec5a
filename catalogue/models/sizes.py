from django.db import models

from catalogue.models.base import CatalogueRow, figure
from catalogue.models.ranges import CouplingType, Element


class Ratings(CatalogueRow):
    nominal_torque_nm = figure("nominal torque (N·m)")
    max_torque_nm = figure("maximum torque (N·m)")
    vibratory_torque_nm = figure("vibratory torque (N·m)")

    class Meta:
        abstract = True


class Body(CatalogueRow):
    """The figures in which a flywheel or mill motor version differs from its size."""

    max_speed_rpm = figure("maximum speed (rpm)")
    outside_diameter_mm = figure("outside diameter (mm)")
    length_mm = figure("overall length (mm)", "The shortest, where it is adjustable.")
    mass_kg = figure("mass (kg)")
    inertia_kgm2 = figure("inertia (kg·m²)")
    driving_inertia_kgm2 = figure("inertia of the driving side (kg·m²)")
    driven_inertia_kgm2 = figure("inertia of the driven side (kg·m²)")
    dimensions = models.JSONField(default=dict, blank=True, help_text="The other drawing letters; lengths in mm.")
    details = models.JSONField(default=dict, blank=True, help_text="Other printed figures, each unit in its label.")

    class Meta:
        abstract = True


class Size(Ratings, Body):
    NATURAL_KEY = ("type__code", "name")

    type = models.ForeignKey(CouplingType, models.CASCADE, related_name="sizes")
    name = models.CharField(max_length=20, help_text="As printed, less any large-hub suffix.")
    printed_name = models.CharField(max_length=20, blank=True, help_text="Where that differs, such as 19/24.")
    position = models.PositiveIntegerField(default=0, help_text="Smallest first.")
    offered = models.BooleanField(default=True, help_text="Untick to withdraw the size.")
    guidance_only = models.BooleanField(default=False, help_text="The maker must confirm every selection.")
    rated_as = models.ForeignKey(
        "self",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="rated_alike",
        help_text="Ratings, speeds, misalignment limits and element ratings left blank here are that size's.",
    )
    rating_kw_per_100rpm = figure("basic rating (kW per 100 rpm)")
    balanced_speed_rpm = figure("maximum speed when balanced (rpm)")
    reference_speed_rpm = figure("speed at which Fr is 100 % (rpm)", "Gear method: the X622 unbalanced maximum.")
    max_angle_deg = figure("angular misalignment (°)", "Gear method: for each mesh.")
    max_offset_mm = figure("parallel offset (mm)")
    max_axial_mm = figure("axial movement (mm)")
    offset_angle_deg = figure("angle equivalent to the full offset (°)")
    angular_swing_mm = figure("angular dial swing b − a (mm)")
    radial_swing_mm = figure("radial dial swing Δr (mm)")
    align_offset_mm = figure("offset to align to (mm)")
    align_axial_mm = figure("axial position to align to (mm)")
    max_length_mm = figure("longest overall length (mm)", "Only where it is adjustable.")
    gap_mm = figure("shaft gap (mm)", "The shortest, where it is adjustable.")
    max_gap_mm = figure("longest shaft gap (mm)", "Only where it is adjustable.")

    class Meta:
        ordering = ("type__range__position", "type__position", "position", "name")
        constraints = (models.UniqueConstraint(fields=("type", "name"), name="one_size_per_name"),)


class Hub(CatalogueRow):
    NATURAL_KEY = ("size__type__code", "size__name", "name", "material")

    class Side(models.TextChoices):
        BOTH = "both"
        DRIVING = "driving"
        DRIVEN = "driven"

    class Material(models.TextChoices):
        ALUMINIUM = "aluminium"
        IRON_OR_STEEL = "iron_or_steel", "Cast iron or steel"
        STEEL = "steel"

    size = models.ForeignKey(Size, models.CASCADE, related_name="hubs")
    name = models.CharField(max_length=40)
    material = models.CharField(
        max_length=20, choices=Material, blank=True, help_text="Only where a size has a choice of hubs."
    )
    side = models.CharField(max_length=10, choices=Side, default=Side.BOTH)
    position = models.PositiveIntegerField(default=0, help_text="Each side takes the first hub that holds its shaft.")
    min_bore_mm = figure("minimum bore (mm)", "Blank for a solid hub, or where the range prints no minimum.")
    min_bore_assumed = models.BooleanField(default=False, help_text='Printed "as required", or lost.')
    max_bore_mm = figure("maximum bore (mm)")
    usual_bore_mm = figure("largest bore without approval (mm)", "Above it the maker is consulted.")
    heavy_bore_mm = figure("largest bore for heavy duty (mm)", "Only where it is smaller.")
    length_mm = figure("hub length (mm)")
    diameter_mm = figure("hub diameter (mm)")
    bush = models.CharField("taper bush number", max_length=10, blank=True)
    bush_length_mm = figure("taper bush length (mm)")
    dimensions = models.JSONField(default=dict, blank=True, help_text="Drawing letters that depend on the hub.")

    class Meta:
        ordering = ("size", "position", "name")
        constraints = (models.UniqueConstraint(fields=("size", "name", "material"), name="one_hub_per_name"),)


class Version(Body):
    """A size as built for one flywheel, one mill motor or one spacer. What is left blank is the size's own."""

    NATURAL_KEY = ("size__type__code", "size__name", "name")

    size = models.ForeignKey(Size, models.CASCADE, related_name="versions")
    name = models.CharField(max_length=40)
    position = models.PositiveIntegerField(default=0, help_text="Smallest first.")
    flywheel = models.CharField(max_length=20, blank=True, help_text="Such as SAE 14; blank for its own drilling.")
    mill_motor_frame = models.CharField(max_length=20, blank=True)
    gap_mm = figure("shaft gap of this spacer (mm)", "Only for a spacer. Its size is then offered with a spacer only.")
    max_gap_mm = figure("longest shaft gap (mm)", "Only for a spacer that is made to order: the maker is consulted.")
    max_length_mm = figure("longest overall length (mm)")
    max_offset_mm = figure("parallel offset (mm)")

    class Meta:
        ordering = ("size", "position", "name")
        verbose_name = "flywheel or mill motor version"
        constraints = (models.UniqueConstraint(fields=("size", "name"), name="one_version_per_name"),)


class ElementRating(Ratings):
    """A size's figures with one element. Stiffness is dynamic, at a share of the nominal torque."""

    NATURAL_KEY = ("size__type__code", "size__name", "element__code")

    size = models.ForeignKey(Size, models.CASCADE, related_name="element_ratings")
    element = models.ForeignKey(Element, models.PROTECT, related_name="ratings")
    heat_limit_w = figure("allowable heat at 30 °C (W)")
    stiffness_10_nm_per_rad = figure("stiffness at 10 % (N·m/rad)")
    stiffness_25_nm_per_rad = figure("stiffness at 25 % (N·m/rad)")
    stiffness_50_nm_per_rad = figure("stiffness at 50 % (N·m/rad)")
    stiffness_75_nm_per_rad = figure("stiffness at 75 % (N·m/rad)")
    stiffness_100_nm_per_rad = figure("stiffness at 100 % (N·m/rad)")
    details = models.JSONField(default=dict, blank=True, help_text="Other printed figures, each unit in its label.")

    class Meta:
        ordering = ("size", "element__position")
        constraints = (models.UniqueConstraint(fields=("size", "element"), name="one_rating_per_element"),)
