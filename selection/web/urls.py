from django.urls import include, path

from selection.web.logo import logo

urlpatterns = [
    path("logo.png", logo, name="logo"),
    path("", include("selection.web.api.urls")),
    path("", include("selection.web.wizard.urls")),
    path("", include("selection.web.results.urls")),
    path("", include("selection.web.lists.urls")),
    path("", include("selection.web.quick.urls")),
    path("", include("selection.web.replace.urls")),
    path("", include("selection.web.health.urls")),
    path("", include("selection.web.browse.urls")),
    path("", include("selection.web.sheets.urls")),
    path("", include("selection.web.torsion.urls")),
    path("", include("selection.web.enquire.urls")),
]
