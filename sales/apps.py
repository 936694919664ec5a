from django.apps import AppConfig
from django.db.models.signals import post_migrate


class SalesConfig(AppConfig):
    name = "sales"

    def ready(self) -> None:
        from selection.enquiries.access import keep_sales_group

        post_migrate.connect(keep_sales_group, sender=self)
