from django.db import models

from selection.enquiries.models import Project


class OpenRow(models.Model):
    """A row of a customer's list that gave no duty. It stays in view until it has one, or is removed."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="open_rows")
    tag = models.TextField(blank=True)
    quantity = models.PositiveIntegerField(default=1)
    description = models.TextField()
    why = models.TextField()
    # What could be read of it.
    duty_query = models.TextField(blank=True)

    class Meta:
        default_permissions = ()
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.tag or self.description
