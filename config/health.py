import logging

from django.db import Error as DatabaseError
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from catalogue.models import SeededFixtures
from catalogue.snapshot import current_catalogue

logger = logging.getLogger(__name__)


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    """200 once this worker can select. Also with every range withdrawn, or a load balancer would cut off admin."""
    try:
        is_seeded = bool(current_catalogue().ranges) or SeededFixtures.objects.exists()
    except DatabaseError as error:
        logger.error("The database is not ready: %s", error)
        return JsonResponse({"status": "the database is not ready"}, status=503)
    if not is_seeded:
        return JsonResponse({"status": "the catalogue is not seeded"}, status=503)
    return JsonResponse({"status": "ok"})
