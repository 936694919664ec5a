from django.contrib import admin

import sales.prices.admin  # noqa: F401
from sales.models import Terms

admin.site.register(Terms, list_display=("language", "validity_days", "tax_percent", "delivery_terms", "payment_terms"))
