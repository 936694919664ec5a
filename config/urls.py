from django.contrib import admin
from django.shortcuts import redirect
from django.templatetags.static import static
from django.urls import include, path

from config.health import healthz
from sales.quotations import customer
from selection.web.guards import refusals
from selection.web.guards.rates import rate_limited

handler400 = refusals.bad_request
handler403 = refusals.forbidden
handler404 = refusals.not_found
handler500 = refusals.server_error

urlpatterns = [
    path("", include("selection.web.urls")),
    path("desk/", include("sales.urls")),
    path("quotations/<slug:token>/", customer.quotation, name="quotation"),
    path("healthz", healthz, name="healthz"),
    # Browsers ask for it beside a PDF or JSON, which cannot name an icon.
    path("favicon.ico", lambda request: redirect(static("img/mark.svg")), name="favicon"),
    path("admin/login/", rate_limited("login")(admin.site.login), name="admin-login"),
    path("admin/", admin.site.urls),
]
