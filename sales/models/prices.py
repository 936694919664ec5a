from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models, transaction
from django.db.models import Exists, F, OuterRef, Q
from django.db.models.signals import post_delete, post_save
from django.dispatch import receiver
from django.utils import timezone
from simple_history.models import HistoricalRecords

from catalogue.models import Revision
from selection.enquiries.models import new_token

MOST_LEAD_TIME_DAYS = 999
MOST_FROM_QUANTITY = 9999


class Part(models.TextChoices):
    COUPLING = "coupling"
    BORING = "boring", "Boring and keywaying one hub"
    TAPER_BUSH = "taper_bush", "Taper bush"
    SPARE_ELEMENT = "spare_element", "Spare element, or set of them"


class Article(NamedTuple):
    """What a price is for, by name, so that prices outlive the catalogue's rows. A blank stands for any."""

    part: str
    type_code: str = ""
    # Of a taper bush, its number.
    size: str = ""
    version: str = ""
    element: str = ""

    def __str__(self) -> str:
        return " ".join(filter(None, self if self.part != Part.COUPLING else self[1:]))


class PriceListQuerySet(models.QuerySet["PriceList"]):
    def current(self) -> "PriceListQuerySet":
        """Those valid today, the one that started last first."""
        today = timezone.localdate()
        valid = self.filter(
            Q(valid_from=None) | Q(valid_from__lte=today), Q(valid_until=None) | Q(valid_until__gte=today)
        )
        return valid.order_by(F("valid_from").desc(nulls_last=True), "-pk")

    def in_force(self) -> "PriceList | None":
        """One that has been added and not yet filled in does not take over."""
        return self.current().filter(Exists(Price.objects.filter(price_list=OuterRef("pk")))).first()


class PriceList(models.Model):
    name = models.CharField(max_length=120, unique=True)
    currency = models.CharField(max_length=3, help_text="Such as EUR, GBP or USD. It cannot be changed later.")
    valid_from = models.DateField(null=True, blank=True)
    valid_until = models.DateField(null=True, blank=True, help_text="The last day on which it is valid.")
    is_public = models.BooleanField(
        "public", default=False, help_text="Every visitor sees its couplings’ prices, on cards, sheets and in the API."
    )
    # Changes with every price, so that workers know when to read them again.
    stamp = models.CharField(max_length=32, default=new_token, editable=False)

    objects = PriceListQuerySet.as_manager()
    history = HistoricalRecords(excluded_fields=["stamp"], verbose_name_plural="price list history")

    def __str__(self) -> str:
        return f"{self.name} ({self.currency})"

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.stamp = new_token()
        with transaction.atomic():
            # Workers ask whether any list is public only once for each catalogue that they load.
            if self.is_public and not PriceList.objects.filter(pk=self.pk, is_public=True).exists():
                Revision.bump("default")
            super().save(*args, **kwargs)

    def clean(self) -> None:
        if self.valid_from and self.valid_until and self.valid_until < self.valid_from:
            raise ValidationError({"valid_until": "This is before the first day."})


class Price(models.Model):
    price_list = models.ForeignKey(PriceList, models.CASCADE, related_name="prices")
    part = models.CharField(max_length=20, choices=Part, default=Part.COUPLING)
    type_code = models.CharField("type", max_length=60, blank=True, help_text="Such as X611. Empty for a taper bush.")
    size = models.CharField(max_length=60, blank=True, help_text="Such as 07, or a taper bush’s number.")
    version = models.CharField(max_length=60, blank=True, help_text="Such as SAE 14. Empty for every version.")
    element = models.CharField(max_length=60, blank=True, help_text="Such as 98ShA. Empty for every element.")
    from_quantity = models.PositiveIntegerField(
        default=1, validators=[MinValueValidator(1), MaxValueValidator(MOST_FROM_QUANTITY)]
    )
    amount = models.DecimalField("price", max_digits=14, decimal_places=3)
    lead_time_days = models.PositiveIntegerField(
        "lead time (days)", null=True, blank=True, validators=[MaxValueValidator(MOST_LEAD_TIME_DAYS)]
    )

    history = HistoricalRecords(verbose_name_plural="price history")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["price_list", *Article._fields, "from_quantity"],
                name="one_price_per_article_and_quantity",
                violation_error_message="The list already has a price for this, from this quantity.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.article}{f' from {self.from_quantity}' if self.from_quantity > 1 else ''}"

    @property
    def article(self) -> Article:
        return Article(self.part, self.type_code, self.size, self.version, self.element)


@receiver([post_save, post_delete], sender=Price)
def _restamp(instance: Price, **_: Any) -> None:
    PriceList.objects.filter(pk=instance.price_list_id).update(stamp=new_token())
