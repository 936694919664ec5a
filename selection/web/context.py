from typing import Any

from django.http import HttpRequest

from catalogue.records import Company
from selection.presentation.display import current_display


def site(request: HttpRequest) -> dict[str, Any]:
    """What the frame of every page needs. Templates call `company`, so a page that shows none makes no query."""
    return {
        "display": current_display(),
        "company": lambda: request.catalogue().company if hasattr(request, "catalogue") else Company(),
    }
