from django.conf import settings
from django.db import models


class Change(models.Model):
    """One save, deletion, action, import or upgrade: the history records that are undone together."""

    made_at = models.DateTimeField("when", auto_now_add=True)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    author = models.CharField("who", max_length=150, help_text="Kept when the account is deleted.")
    summary = models.CharField("what", max_length=300)
    reason = models.TextField("why", blank=True)

    class Meta:
        ordering = ("-pk",)
        verbose_name_plural = "history"
        default_permissions = ("view",)

    def __str__(self) -> str:
        return self.summary


class PartOfChange(models.Model):
    """The base of every history record. Rows as first shipped belong to no change."""

    change = models.ForeignKey(Change, models.DO_NOTHING, null=True, related_name="+", db_constraint=False)

    class Meta:
        abstract = True
