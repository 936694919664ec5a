from django.contrib import admin
from django.urls import include, path

from config.health import healthz
from selection.guards import refusals
from selection.guards.rates import rate_limited

handler400 = refusals.bad_request
handler403 = refusals.forbidden
handler404 = refusals.not_found
handler500 = refusals.server_error

urlpatterns = [
    path("", include("selection.urls")),
    path("healthz", healthz, name="healthz"),
    path("admin/login/", rate_limited("login")(admin.site.login), name="admin-login"),
    path("admin/", admin.site.urls),
]
