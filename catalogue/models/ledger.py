"""What seeding last took from the fixtures, so that an upgrade can tell its own rows from an admin's work."""

from django.db import models


class SeededRow(models.Model):
    """One fixture record as last seeded. It outlives its row, which is how a deletion is remembered."""

    model = models.CharField(max_length=40)
    key = models.CharField(max_length=300, help_text="The natural key that the fixture gives, as JSON.")
    row_id = models.BigIntegerField(null=True)
    fields = models.JSONField()
    format = models.PositiveSmallIntegerField(default=1)

    class Meta:
        constraints = (models.UniqueConstraint(fields=("model", "key"), name="one_entry_per_fixture_record"),)

    def __str__(self) -> str:
        return f"{self.model} {self.key}"


class SeededFixtures(models.Model):
    """One row: the digest of the fixture files last seeded."""

    digest = models.CharField(max_length=64)

    def __str__(self) -> str:
        return self.digest
