"""A selection method that needs no code: torque × factors ≤ rating."""

from django.core.validators import RegexValidator
from django.db import models

from catalogue.models.applications import Application
from catalogue.models.base import CatalogueRow, figure
from catalogue.models.ranges import Maker, Method
from catalogue.numbers import figure_text


class TableMethod(CatalogueRow):
    NATURAL_KEY = ("slug",)

    class PeakRule(models.TextChoices):
        NOT_PRINTED = "not_printed", "Not printed"
        MAX_TORQUE = "max_torque", "Peak × its factor ≤ maximum torque"
        NOMINAL_TORQUE = "nominal_torque", "Peak × its factor ≤ nominal torque"

    class Misalignments(models.TextChoices):
        NOT_PRINTED = "not_printed", "Not printed: each to its own limit, with a note"
        SEPARATE = "separate", "All may reach their limits at once"
        SUM = "sum", "Their shares of their limits add up to 1 at most"

    maker = models.ForeignKey(Maker, models.PROTECT, related_name="methods", help_text="Who prints it.")
    name = models.CharField(max_length=80)
    slug = models.SlugField(max_length=20, unique=True)
    peak_rule = models.CharField(max_length=20, choices=PeakRule, default=PeakRule.NOT_PRINTED)
    peak_factor = figure("factor on the peak", "Blank for 1. For “peak ≤ twice the nominal torque”, give 0.5.")
    reversing_peak_factor = figure("factor on the peak when reversing", "Only where it differs.")
    misalignments = models.CharField(
        "how misalignments combine", max_length=20, choices=Misalignments, default=Misalignments.NOT_PRINTED
    )
    balance_above_percent = figure("balance above this share of the maximum speed (%)")
    key_stress_mpa = figure("highest shear stress in a key (MPa)")
    uses_renold_classes = models.BooleanField(
        "uses Renold's load classes",
        default=False,
        help_text="Takes each machine's class from Renold's table, in place of its general load class.",
    )

    class Meta:
        ordering = ("name",)
        verbose_name = "selection method"

    def __str__(self) -> str:
        return self.name


def method_names() -> dict[str, str]:
    """Every method that a range can name."""
    return dict([*Method.choices, *TableMethod.objects.values_list("slug", "name")])


class MethodFactor(CatalogueRow):
    NATURAL_KEY = ("method__slug", "symbol")

    class Scale(models.TextChoices):
        HOURS = "hours", "Hours a day"
        STARTS = "starts", "Starts an hour"
        AMBIENT = "ambient", "Ambient temperature (°C)"
        ANGLE = "angle", "Angular misalignment (°)"
        OFFSET = "offset", "Parallel offset (mm)"
        MISALIGNED = "misaligned", "Misalignment of any kind: 0 for none, 1 for any"

    method = models.ForeignKey(TableMethod, models.CASCADE, related_name="factors")
    symbol = models.CharField(max_length=20, help_text="The maker's own, such as fD.")
    name = models.CharField(max_length=80, help_text="Such as “service factor”.")
    position = models.PositiveIntegerField(default=0, help_text="Its place in the maker's formula.")
    is_added = models.BooleanField(
        "added to the factor before it", default=False, help_text="As St is in T × (SF + St). Otherwise it multiplies."
    )
    scale = models.CharField(
        "looked up by",
        max_length=20,
        choices=Scale,
        blank=True,
        help_text="Blank where the machine, its load class or the prime mover alone gives it.",
    )
    is_linear = models.BooleanField(
        "linear between values", default=False, help_text="Otherwise it is stepped: the next higher value counts."
    )
    starts_at = figure("the table starts at", "Below this the maker is consulted. Blank where there is no lower end.")

    class Meta:
        ordering = ("method", "position", "symbol")
        verbose_name = "method's factor"
        constraints = (models.UniqueConstraint(fields=("method", "symbol"), name="one_factor_per_symbol"),)


class FactorValue(CatalogueRow):
    """One cell. Of those that fit a drive, the one that names its prime mover most closely counts."""

    NATURAL_KEY = ("factor__method__slug", "factor__symbol", "prime_mover", "load_class", "up_to")

    class PrimeMover(models.TextChoices):
        MOTOR = "motor", "Any motor or turbine"
        ELECTRIC_MOTOR = "electric_motor", "Electric motor"
        ACROSS_THE_LINE = "across_the_line", "Electric motor, direct on line or star-delta"
        HYDRAULIC_MOTOR = "hydraulic_motor", "Hydraulic motor"
        TURBINE = "turbine", "Turbine"
        ENGINE = "engine", "Any engine"
        ENGINE_1_TO_3 = "engine_1_to_3", "Engine, 1 to 3 cylinders"
        ENGINE_4_OR_MORE = "engine_4_or_more", "Engine, 4 or more cylinders"
        ENGINE_1 = "engine_1", "Engine, 1 cylinder"
        ENGINE_2 = "engine_2", "Engine, 2 cylinders"
        ENGINE_3 = "engine_3", "Engine, 3 cylinders"
        ENGINE_4 = "engine_4", "Engine, 4 cylinders"
        ENGINE_5 = "engine_5", "Engine, 5 cylinders"
        ENGINE_6 = "engine_6", "Engine, 6 cylinders"

    factor = models.ForeignKey(MethodFactor, models.CASCADE, related_name="cells")
    prime_mover = models.CharField(max_length=20, choices=PrimeMover, blank=True, help_text="Blank for any.")
    load_class = models.CharField(max_length=10, choices=Application.LoadClass, blank=True, help_text="Blank for any.")
    up_to = figure("up to", "On the factor's scale. Blank for no upper end.")
    excludes_edge = models.BooleanField("but not at", default=False, help_text="That figure is in the next step.")
    value = models.FloatField()
    note = models.CharField(max_length=300, blank=True, help_text="Shown with every selection that uses it.")

    class Meta:
        ordering = ("factor", "pk")
        verbose_name = "factor's value"

    def __str__(self) -> str:
        edge = "" if self.up_to is None else f"up to {figure_text(self.up_to)}"
        return " ".join(filter(None, (str(self.factor), self.prime_mover, self.load_class, edge)))


class MachineFactor(CatalogueRow):
    """What a maker says of one driven machine. A machine with no row goes by its load class."""

    NATURAL_KEY = ("factor__method__slug", "factor__symbol", "machine__slug")

    factor = models.ForeignKey(MethodFactor, models.CASCADE, related_name="machines")
    machine = models.ForeignKey(Application, models.CASCADE, related_name="method_factors")
    value = figure("value", "In place of the factor's table.")
    high_inertia_value = figure("value with a high inertia", "Only where it differs.")
    load_class = models.CharField(
        max_length=10, choices=Application.LoadClass, blank=True, help_text="Where the maker gives a class instead."
    )
    printed = models.BooleanField("the maker prints it", default=False)
    is_referred = models.BooleanField("the maker refers it to the factory", default=False)
    note = models.CharField(max_length=300, blank=True, help_text="Shown with every selection that uses it.")

    class Meta:
        ordering = ("factor", "machine")
        verbose_name = "machine's factor"
        constraints = (models.UniqueConstraint(fields=("factor", "machine"), name="one_factor_per_machine"),)


class MethodExample(CatalogueRow):
    """The health page selects it again from today's figures."""

    NATURAL_KEY = ("method__slug", "name")

    method = models.ForeignKey(TableMethod, models.CASCADE, related_name="examples")
    name = models.CharField(max_length=120)
    duty = models.CharField(max_length=1000, help_text="Enter it in the wizard, and paste the results page's address.")
    type_code = models.CharField("type that the maker selects", max_length=50)
    size_name = models.CharField("size that the maker selects", max_length=20)
    factors = models.CharField(
        "factors that the maker prints",
        max_length=200,
        blank=True,
        validators=[RegexValidator(r"\A(?:[^\s=]+=[0-9]+(?:\.[0-9]+)?(?: +|\Z))*\Z", "Write them as fD=1.5 fS=1.2")],
        help_text="Such as fD=1.5 fS=1.2",
    )

    class Meta:
        ordering = ("method", "name")
        verbose_name = "worked example"
        constraints = (models.UniqueConstraint(fields=("method", "name"), name="one_example_per_name"),)
