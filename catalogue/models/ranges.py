from django.core.validators import RegexValidator
from django.db import models

from catalogue.code_patterns import LISTED, validate_pattern
from catalogue.models.base import CatalogueRow, figure


class Method(models.TextChoices):
    """Those that are code alone. Any other is a `TableMethod`."""

    CONE_RING = "cone_ring", "Radicon cone ring"
    GEAR = "gear", "Radicon gear"
    RX = "rx", "Brown Europe RX"
    VIVA = "viva", "Rex Viva"
    RENOLD = "renold", "Renold Hi-Tec"


class Maker(CatalogueRow):
    NATURAL_KEY = ("slug",)

    slug = models.SlugField(unique=True)
    name = models.CharField(max_length=80)
    offered = models.BooleanField(default=True, help_text="Untick to leave all its ranges out of the site.")

    class Meta:
        ordering = ("name",)

    def __str__(self) -> str:
        return self.name


class Range(CatalogueRow):
    NATURAL_KEY = ("slug",)

    class Outline(models.TextChoices):
        CONE_RING = "cone_ring", "Pins and cone rings"
        GEAR = "gear", "Geared sleeves"
        JAW = "jaw", "Jaws and spider"
        SPLIT_ELEMENT = "split_element", "Split element"
        BLOCKS = "blocks", "Rubber blocks"
        TYRE = "tyre", "Tyre"
        DISC = "disc", "Disc pack"

    class Material(models.TextChoices):
        STEEL = "steel"
        STEEL_ON_REQUEST = "steel_on_request"
        IRON = "iron"
        NOT_PRINTED = "not_printed"

    class Lubrication(models.TextChoices):
        NOT_PRINTED = "not_printed"
        NONE = "none", "Needs none"
        GREASE = "grease", "Needs grease or oil"

    maker = models.ForeignKey(Maker, models.PROTECT, related_name="ranges")
    slug = models.SlugField(unique=True)
    name = models.CharField(max_length=80)
    position = models.PositiveIntegerField(default=0, help_text="Order in lists.")
    offered = models.BooleanField(default=True, help_text="Untick to leave the range out of the site.")
    method = models.CharField("selection method", max_length=20)
    outline = models.CharField("kind of drawing", max_length=20, choices=Outline)
    material = models.CharField(max_length=20, choices=Material, default=Material.NOT_PRINTED)
    torsionally_flexible = models.BooleanField(default=True)
    diesels_on_nominal_torque = models.BooleanField(
        default=False, help_text="Renold method: the maker lets a diesel drive be chosen on TKN alone."
    )
    summary = models.CharField(max_length=200, blank=True, help_text="What kind of coupling it is, in one line.")
    good_for = models.TextField(blank=True)
    variations = models.TextField(blank=True, help_text="What the maker builds to order, one to a line.")
    spacers_to_order = models.BooleanField(default=False, help_text="The maker builds spacers or cardan shafts.")
    shaft_version_to_order = models.BooleanField(
        default=False, help_text="A flywheel range that the maker also builds shaft to shaft."
    )
    end_float_to_order = models.BooleanField(default=False, help_text="The maker builds a limited end float version.")
    lubrication = models.CharField(max_length=20, choices=Lubrication, default=Lubrication.NOT_PRINTED)
    element_changes_in_place = models.BooleanField(
        default=False, help_text="The maker says that the element is changed without moving either machine."
    )
    sheet_notes = models.TextField(blank=True, help_text="Shown on every dimension sheet, one to a line.")

    class Meta:
        ordering = ("position", "slug")

    def __str__(self) -> str:
        return self.name


class RangeNote(CatalogueRow):
    """What a range says with every selection, or with those of some drives."""

    NATURAL_KEY = ("range__slug", "name")
    WITH_THRESHOLD = ("ambient_c", "angular_deg", "speed_rpm")

    class When(models.TextChoices):
        ALWAYS = "always"
        HAZARDOUS_AREA = "hazardous_area", "In a hazardous area"
        LIFTING = "lifting", "When lifting"
        ENGINE = "engine", "On an engine"
        REVERSING = "reversing", "When reversing"
        VERTICAL = "vertical", "On vertical shafts"
        AMBIENT_C = "ambient_c", "At an ambient (°C) above"
        ANGULAR_DEG = "angular_deg", "At an angle (°) above"
        SPEED_RPM = "speed_rpm", "At a speed (rpm) above"

    range = models.ForeignKey(Range, models.CASCADE, related_name="notes")
    name = models.CharField("topic", max_length=40, help_text="For editors only.")
    when = models.CharField(max_length=20, choices=When, default=When.ALWAYS)
    threshold = figure("figure for “above”")
    text = models.CharField(max_length=400)
    consult = models.BooleanField("the maker must then be consulted", default=False)

    class Meta:
        ordering = ("range", "name")
        verbose_name = "range's note"
        constraints = (models.UniqueConstraint(fields=("range", "name"), name="one_note_per_topic"),)


class CouplingType(CatalogueRow):
    NATURAL_KEY = ("code",)

    class Mounting(models.TextChoices):
        SHAFTS = "shafts", "Shaft to shaft"
        FLYWHEEL = "flywheel", "Flywheel to shaft"
        SHAFTS_OR_FLYWHEEL = "shafts_or_flywheel", "Shaft or flywheel to shaft"
        MILL_MOTOR = "mill_motor", "Mill motor to shaft"

    class HubFit(models.TextChoices):
        BORED = "bored"
        TAPER_BUSH = "taper_bush"

    range = models.ForeignKey(Range, models.PROTECT, related_name="types")
    code = models.SlugField(unique=True)
    name = models.CharField(max_length=120)
    position = models.PositiveIntegerField(default=0, help_text="The maker's standard first: it breaks ties in rank.")
    offered = models.BooleanField(default=True)
    mounting = models.CharField(max_length=20, choices=Mounting, default=Mounting.SHAFTS)
    hub_fit = models.CharField(max_length=20, choices=HubFit, default=HubFit.BORED)
    reversible = models.BooleanField(default=False, help_text="Its two halves may go either way round.")
    gear_meshes = models.PositiveSmallIntegerField(
        null=True, blank=True, help_text="Gear method: 2 or 1, or 0 for a rigid coupling."
    )
    backlash_free = models.BooleanField(default=False)
    screened_only = models.BooleanField(
        default=False, help_text="It has no ratings of its own, so the maker must confirm every selection."
    )
    min_ambient_c = figure("lowest ambient (°C)")
    max_ambient_c = figure("highest ambient (°C)")
    max_starts_per_hour = figure("starts an hour that its table assumes")
    note = models.TextField(blank=True, help_text="Shown with every selection of this type.")
    code_pattern = models.CharField(
        "order code pattern",
        max_length=120,
        blank=True,
        validators=[validate_pattern],
        help_text=f"The maker's code, with any of {LISTED}. Blank gives the type's code and the size.",
    )
    column_letters = models.JSONField(
        default=dict,
        blank=True,
        help_text="The maker's drawing letter for each figure that a size or hub holds in a field of its own, "
        "such as B: outside_diameter_mm, or E: driven_hub.length_mm.",
    )
    letter_meanings = models.TextField(
        blank=True,
        validators=[
            RegexValidator(r"\A(?:(?:[^:\r\n]+:[^\r\n]+)?(?:[\r\n]|\Z))*\Z", "Write each line as letter: meaning.")
        ],
        help_text="What other letters mean, one to a line, such as V: Brake drum diameter.",
    )

    class Meta:
        ordering = ("range__position", "position", "code")
        verbose_name = "type"


class Element(CatalogueRow):
    """A spider or rubber grade, or one end of a stiffness that is printed as a band."""

    NATURAL_KEY = ("range__slug", "code")

    class Kind(models.TextChoices):
        SPIDER = "spider"
        RUBBER = "rubber"
        STIFFNESS_BOUND = "stiffness_bound"

    range = models.ForeignKey(Range, models.CASCADE, related_name="elements")
    code = models.CharField(max_length=20)
    name = models.CharField(max_length=120)
    kind = models.CharField(max_length=20, choices=Kind)
    position = models.PositiveIntegerField(default=0)
    is_standard = models.BooleanField(default=False, help_text="Supplied unless another is asked for.")
    needs_strong_hubs = models.BooleanField("needs steel or SG iron hubs", default=False)
    min_temperature_c = figure("lowest continuous temperature (°C)")
    max_temperature_c = figure("highest continuous temperature (°C)")
    hot_temperature_c = figure("temperature at which St is printed (°C)")
    hot_stiffness_factor = figure("St at that temperature")
    magnifier = figure("dynamic magnifier M at 30 °C")
    relative_damping = figure("relative damping ψ at 30 °C")
    heat_rise_k = figure("temperature rise at the allowable heat (K)")
    description = models.TextField(blank=True)

    class Meta:
        ordering = ("range__position", "position", "code")
        constraints = (models.UniqueConstraint(fields=("range", "code"), name="one_element_per_code"),)
