"""The `shaftwise` command, with one more route: an empty view, to measure the rest against."""

import os

from django.http import HttpRequest, HttpResponse

BARE = "BENCHMARK_WITHOUT_MIDDLEWARE"
EMPTY_PATH = "/empty"


def empty(request: HttpRequest) -> HttpResponse:
    return HttpResponse()


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    os.environ["SHAFTWISE_COLLECTED_STATIC"] = "1"
    import django
    from django.conf import settings
    from django.urls import path

    from config import cli

    django.setup()
    from config.urls import urlpatterns

    urlpatterns.insert(0, path(EMPTY_PATH[1:], empty))
    if os.environ.get(BARE):
        settings.MIDDLEWARE = []
    cli.main()


if __name__ == "__main__":
    main()
