import base64
import hashlib
import secrets
from collections.abc import Iterable
from datetime import datetime, timedelta
from functools import cached_property

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from selection.enquiries.frozen.storage import SHAFTS, Contents, Coupling, Summary, unpack
from selection.enquiries.searching import Searchable

# Longer than a mail server is waited for, so a claim this old belongs to a worker that died.
MAIL_CLAIM_LASTS = timedelta(minutes=30)


def new_token() -> str:
    return secrets.token_hex(16)


def _names_of(coupling: Coupling | None) -> Iterable[str]:
    return (coupling["maker"], coupling["designation"], coupling["order_code"]) if coupling else ()


class Submitted(Searchable):
    """A row made by a form. The same form sent twice has the same `submission`, and so makes one row."""

    submission = models.CharField(max_length=64, unique=True, default=new_token, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)

    class Meta:
        abstract = True


class Mailed(models.Model):
    """A row that is stored first and e-mailed afterwards, by `mail.attempt`."""

    class Mail(models.TextChoices):
        WAITING = "waiting"
        SENDING = "sending"
        SENT = "sent"
        FAILED = "failed"
        # No longer to be sent, as after erasing.
        DROPPED = "dropped"

    mail_state = models.CharField(max_length=10, choices=Mail, default=Mail.WAITING, db_index=True)
    mail_tried_at = models.DateTimeField(null=True)
    mail_error = models.TextField(blank=True)

    class Meta:
        abstract = True

    @property
    def mail_interrupted(self) -> bool:
        """Its worker died, or the mail server never answered."""
        claimed_at = self.mail_tried_at if self.mail_state == self.Mail.SENDING else None
        return bool(claimed_at and (self.mail_error or claimed_at < timezone.now() - MAIL_CLAIM_LASTS))

    @property
    def mail_is_owed(self) -> bool:
        return self.mail_state in (self.Mail.WAITING, self.Mail.FAILED) or self.mail_interrupted


class Logo(models.Model):
    """The company's logo as it once was, kept once for all the selections and quotations under it."""

    sha256 = models.CharField(max_length=64, primary_key=True)
    png_base64 = models.TextField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.sha256

    @classmethod
    def of(cls, png: bytes) -> "Logo | None":
        values = {"png_base64": base64.b64encode(png).decode()}
        return cls.objects.get_or_create(sha256=hashlib.sha256(png).hexdigest(), defaults=values)[0] if png else None


class SavedSelection(Submitted):
    token = models.CharField(max_length=32, unique=True, default=new_token, editable=False)
    name = models.CharField(max_length=120, blank=True)
    # The preferred coupling's number in the summary, from 1.
    pick = models.PositiveSmallIntegerField(null=True)
    saved_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    summary: "models.JSONField[Summary, Summary]" = models.JSONField()
    # Large: a list of selections defers it.
    packed = models.BinaryField()
    logo = models.ForeignKey(Logo, models.PROTECT, null=True, related_name="+")

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name or str(_("Saved selection"))

    def get_absolute_url(self) -> str:
        return reverse("saved", args=[self.token])

    @cached_property
    def contents(self) -> Contents:
        return unpack(self.packed)

    @property
    def picked(self) -> Coupling | None:
        return self.coupling(self.pick)

    @property
    def expires_at(self) -> datetime | None:
        """The earliest that `sales.retention` may delete it."""
        if not settings.RETENTION_DAYS or self.saved_by_id or self.enquiries.exists() or self.items.exists():
            return None
        return self.created_at + timedelta(days=settings.RETENTION_DAYS)

    def coupling(self, number: int | None) -> Coupling | None:
        couplings = self.summary["couplings"]
        return couplings[number - 1] if number and number <= len(couplings) else None

    def searched(self) -> Iterable[str]:
        return self.name, self.summary["machine"], *_names_of(self.picked)


class Enquiry(Submitted, Mailed):
    class Status(models.TextChoices):
        NEW = "new", pgettext_lazy("enquiry", "New")
        IN_PROGRESS = "in_progress", _("In progress")
        QUOTED = "quoted", _("Quoted")
        WON = "won", _("Won")
        LOST = "lost", _("Lost")
        CLOSED = "closed", _("Closed")

    OPEN = (Status.NEW, Status.IN_PROGRESS, Status.QUOTED)
    PERSONAL_FIELDS = ("contact_name", "company", "email", "phone", "message")

    # Empty for an enquiry that came without a duty.
    selection = models.ForeignKey(SavedSelection, models.PROTECT, null=True, related_name="enquiries")
    # The coupling asked about, by its number in the selection.
    pick = models.PositiveSmallIntegerField(null=True)
    quantity = models.PositiveIntegerField(default=1)
    contact_name = models.CharField(max_length=120)
    company = models.CharField(max_length=120, blank=True)
    email = models.EmailField()
    phone = models.CharField(max_length=40, blank=True)
    message = models.TextField(blank=True)
    erased_at = models.DateTimeField(null=True)

    status = models.CharField(_("Status"), max_length=20, choices=Status, default=Status.NEW, db_index=True)
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+", verbose_name=_("Owner")
    )

    # Where the customer reached the site, for the links in a mail that is sent later.
    site_url = models.TextField()

    # What an enquiry without a duty is about, in the customer's words.
    subject = models.CharField(max_length=200, blank=True, default="")
    # The customer's own.
    language = models.CharField(max_length=10, default="en")
    units = models.CharField(max_length=10, default="metric")
    # Shafts that the selection lacked, or only assumed.
    driving_shaft_mm = models.FloatField(null=True)
    driven_shaft_mm = models.FloatField(null=True)

    class Meta:
        verbose_name_plural = "enquiries"
        default_permissions = ()
        permissions = [("use_desk", "Can work at the sales desk, and see and erase contact details")]

    def __str__(self) -> str:
        return f"E-{self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("desk-enquiry", args=[self.pk])

    @property
    def picked(self) -> Coupling | None:
        return self.selection.coupling(self.pick) if self.selection else None

    @property
    def shafts_mm(self) -> dict[str, float]:
        return {name: shaft_mm for name in SHAFTS if (shaft_mm := getattr(self, name))}

    @cached_property
    def photo_numbers(self) -> list[int]:
        return list(self.photos.order_by("number").values_list("number", flat=True))

    def searched(self) -> Iterable[str]:
        digits = "".join(filter(str.isdigit, self.phone))
        return *(getattr(self, name) for name in self.PERSONAL_FIELDS), digits, self.subject, *_names_of(self.picked)


class Photo(models.Model):
    """In the database, so that every server and every backup has it."""

    enquiry = models.ForeignKey(Enquiry, models.CASCADE, related_name="photos")
    # From 1, in the order sent.
    number = models.PositiveSmallIntegerField()
    jpeg = models.BinaryField()

    class Meta:
        default_permissions = ()
        constraints = (models.UniqueConstraint(fields=("enquiry", "number"), name="one_photo_per_number"),)

    def __str__(self) -> str:
        return f"E-{self.enquiry_id}-{self.number}.jpg"


class Note(Submitted):
    enquiry = models.ForeignKey(Enquiry, models.CASCADE, related_name="notes")
    # A name, not a key: the note outlives the account.
    author = models.TextField()
    text = models.TextField()

    class Meta:
        default_permissions = ()
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text

    def searched(self) -> Iterable[str]:
        return [self.text]


class Project(Submitted):
    name = models.CharField(max_length=120)
    reference = models.CharField(max_length=60, blank=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("desk-project", args=[self.pk])

    def searched(self) -> Iterable[str]:
        return self.name, self.reference


class ProjectItem(Submitted):
    project = models.ForeignKey(Project, models.CASCADE, related_name="items")
    selection = models.ForeignKey(SavedSelection, models.PROTECT, related_name="items")
    # Of a merged line, all its tags.
    tag = models.TextField(blank=True)
    quantity = models.PositiveIntegerField(default=1)
    # The chosen coupling's number in the selection. Empty until one is chosen, or where nothing fitted.
    pick = models.PositiveSmallIntegerField(null=True)
    # What was unclear in the row of a list that it came from.
    doubt = models.TextField(blank=True, default="")

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.tag or str(self.selection)

    @property
    def picked(self) -> Coupling | None:
        return self.selection.coupling(self.pick)

    def searched(self) -> Iterable[str]:
        return [self.tag]
