from collections.abc import Iterable
from decimal import Decimal
from functools import cached_property

from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from sales.models.prices import PriceList
from sales.quotations.storage import Issued, unpack
from selection.enquiries.models import Enquiry, Logo, Mailed, Project, SavedSelection, Submitted, new_token
from selection.presentation.prices import Money

LONGEST_TERM, LONGEST_TEXT = 300, 3000


class Terms(models.Model):
    """What a new quotation in that language starts with."""

    language = models.CharField(max_length=5, unique=True, choices=settings.LANGUAGES)
    validity_days = models.PositiveIntegerField(
        "validity (days)", default=30, validators=[MinValueValidator(1), MaxValueValidator(999)]
    )
    tax_percent = models.DecimalField(
        "tax (%)", max_digits=6, decimal_places=3, default=0, validators=[MinValueValidator(0), MaxValueValidator(100)]
    )
    delivery_terms = models.CharField(max_length=LONGEST_TERM, blank=True, help_text="Such as an Incoterm and a place.")
    payment_terms = models.CharField(max_length=LONGEST_TERM, blank=True)
    conditions = models.TextField(max_length=LONGEST_TEXT, blank=True, help_text="Printed after the terms.")
    footer = models.CharField(
        max_length=LONGEST_TERM, blank=True, help_text="On every page: registration, tax number, bank."
    )

    class Meta:
        verbose_name = verbose_name_plural = "standard terms"

    def __str__(self) -> str:
        return self.get_language_display()

    @classmethod
    def of(cls, language: str) -> "Terms":
        """With none in that language, another's figures and footer, but not its sentences."""
        own, other = cls.objects.filter(language=language).first(), cls.objects.order_by("pk").first() or cls()
        return own or cls(validity_days=other.validity_days, tax_percent=other.tax_percent, footer=other.footer)


class YearCount(models.Model):
    """The last number issued in a year. Whoever takes the next holds this row until their quotation is stored."""

    year = models.PositiveSmallIntegerField(primary_key=True)
    last_serial = models.PositiveIntegerField(default=0)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"{self.year}: {self.last_serial}"


class Quotation(Submitted):
    """One revision. Once it is issued, everything that the customer sees comes from `packed`."""

    class State(models.TextChoices):
        DRAFT = "draft", _("Draft")
        SENT = "sent", _("Sent")
        ACCEPTED = "accepted", _("Accepted")
        DECLINED = "declined", _("Declined")
        EXPIRED = "expired", _("Expired")
        SUPERSEDED = "superseded", _("Superseded")

    PERSONAL_FIELDS = ("contact_name", "company", "address", "email", "answered_by", "question", "decline_reason")

    enquiry = models.ForeignKey(Enquiry, models.PROTECT, null=True, related_name="quotations")
    project = models.ForeignKey(Project, models.SET_NULL, null=True, related_name="quotations")
    previous = models.OneToOneField("self", models.PROTECT, null=True, related_name="successor")
    # Given at the first issue, so that a draft that is thrown away leaves no gap.
    year = models.PositiveSmallIntegerField(null=True)
    serial = models.PositiveIntegerField(null=True)
    revision = models.PositiveSmallIntegerField(default=1)
    state = models.CharField(max_length=10, choices=State, default=State.DRAFT, db_index=True)
    # Rises with every edit of the draft.
    edition = models.PositiveIntegerField(default=0)
    token = models.CharField(max_length=32, unique=True, default=new_token)

    subject = models.CharField(max_length=120, blank=True)
    contact_name = models.CharField(max_length=120, blank=True)
    company = models.CharField(max_length=120, blank=True)
    address = models.TextField(blank=True)
    email = models.EmailField(blank=True)
    their_reference = models.CharField(max_length=60, blank=True)
    language = models.CharField(max_length=5)
    units = models.CharField(max_length=10)
    price_list = models.ForeignKey(PriceList, models.SET_NULL, null=True, related_name="+")
    currency = models.CharField(max_length=3)
    tax_percent = models.DecimalField(max_digits=6, decimal_places=3, default=0)
    valid_until = models.DateField()
    delivery_terms = models.CharField(max_length=LONGEST_TERM, blank=True)
    payment_terms = models.CharField(max_length=LONGEST_TERM, blank=True)
    conditions = models.TextField(blank=True)
    with_sheets = models.BooleanField(default=True)

    issued_at = models.DateTimeField(null=True)
    # For lists. As text, which SQLite does not round.
    total = models.CharField(max_length=30, blank=True)
    is_complete = models.BooleanField(default=False)
    # Both large: a list of quotations defers them.
    packed = models.BinaryField(default=b"")
    pdf = models.BinaryField(default=b"")
    logo = models.ForeignKey(Logo, models.PROTECT, null=True, related_name="+")

    answered_at = models.DateTimeField(null=True)
    answered_by = models.TextField(blank=True)
    order_number = models.CharField(max_length=60, blank=True)
    decline_reason = models.TextField(blank=True)
    asked_at = models.DateTimeField(null=True)
    question = models.TextField(blank=True)
    erased_at = models.DateTimeField(null=True)

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["year", "serial", "revision"], name="one_quotation_per_number")]

    def __str__(self) -> str:
        return self.number or str(self.State.DRAFT.label)

    def get_absolute_url(self) -> str:
        return reverse("desk-quotation", args=[self.pk])

    @property
    def private_url(self) -> str:
        return f"{reverse('quotation', args=[self.token])}?lang={self.language}"

    @property
    def number(self) -> str:
        revision = f"-R{self.revision}" if self.revision > 1 else ""
        return f"Q-{self.year}-{self.serial:04}{revision}" if self.serial else ""

    @property
    def is_draft(self) -> bool:
        return self.state == self.State.DRAFT

    @property
    def is_open(self) -> bool:
        """Whether the customer can still answer."""
        return self.state == self.State.SENT and timezone.localdate() <= self.valid_until

    @property
    def money(self) -> Money | None:
        return Money(Decimal(self.total), self.currency) if self.total else None

    @cached_property
    def issued(self) -> Issued:
        return unpack(self.packed)

    def searched(self) -> Iterable[str]:
        customer = self.contact_name, self.company, self.email, self.their_reference, self.order_number
        return self.number, self.subject, *customer


class Line(models.Model):
    """A list price is never stored here, but looked up for the quantity. A typed one is, and stays."""

    class Role(models.TextChoices):
        ITEM = "item", _("In the total")
        ALTERNATIVE = "alternative", _("Alternative")
        SPARE = "spare", _("Recommended spare")
        REMARK = "remark", pgettext_lazy("quotation line", "Text only")

    quotation = models.ForeignKey(Quotation, models.CASCADE, related_name="lines")
    # An alternative shares that of the line which it could replace.
    position = models.PositiveIntegerField()
    role = models.CharField(max_length=12, choices=Role, default=Role.ITEM)
    tag = models.TextField(blank=True)
    text = models.TextField(blank=True)
    # What was unclear in the customer's list. It is printed until someone empties it.
    doubt = models.TextField(blank=True)
    quantity = models.PositiveIntegerField(default=1)
    typed_price = models.DecimalField(max_digits=14, decimal_places=3, null=True)
    discount_percent = models.DecimalField(max_digits=6, decimal_places=3, default=0)
    typed_lead_time_days = models.PositiveIntegerField(null=True)

    # A coupling or its spare element. All blank on a free line; a coupling that is not chosen yet has only a duty.
    part = models.CharField(max_length=20, blank=True)
    duty_query = models.TextField(blank=True)
    type_code = models.CharField(max_length=60, blank=True)
    size = models.CharField(max_length=60, blank=True)
    version = models.CharField(max_length=60, blank=True)
    element = models.CharField(max_length=60, blank=True)
    # Where it was saved, which alone knows of its sheet's options and torsional check.
    selection = models.ForeignKey(SavedSelection, models.PROTECT, null=True, related_name="+")
    pick = models.PositiveSmallIntegerField(null=True)

    class Meta:
        default_permissions = ()
        ordering = ["position", "pk"]

    def __str__(self) -> str:
        return self.tag or self.text


class Letter(Mailed):
    """An e-mail about a quotation: to the customer with its files, or to the company with the customer's answer."""

    quotation = models.ForeignKey(Quotation, models.CASCADE, related_name="letters")
    submission = models.CharField(max_length=64, unique=True, default=new_token)
    is_to_customer = models.BooleanField(default=True)
    # Blank for the company's own address, as it is when the letter is sent.
    recipient = models.EmailField(blank=True)
    reply_to = models.EmailField(blank=True)
    subject = models.TextField()
    body = models.TextField()

    class Meta:
        default_permissions = ()
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.quotation} to {'the customer' if self.is_to_customer else 'the company'}"
