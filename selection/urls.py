from django.urls import include, path

from selection.logo import logo

urlpatterns = [
    path("logo.png", logo, name="logo"),
    path("", include("selection.api.urls")),
    path("", include("selection.wizard.urls")),
    path("", include("selection.results.urls")),
    path("", include("selection.batch.urls")),
    path("", include("selection.desk.urls")),
    path("", include("selection.health.urls")),
    path("", include("selection.browse.urls")),
    path("", include("selection.sheets.urls")),
    path("", include("selection.torsion.urls")),
    path("", include("selection.enquiries.urls")),
]
