from django.db import models


class RateCount(models.Model):
    """How often one visitor has done one kind of thing. In the database, so that all workers count together."""

    key = models.CharField(max_length=100, primary_key=True)
    count = models.PositiveIntegerField()
    ends_at_s = models.BigIntegerField(db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.key
