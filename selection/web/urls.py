from django.contrib import admin
from django.urls import include, path

from selection.web.accent import accent
from selection.web.browse import views as browse
from selection.web.health import views as health
from selection.web.logo import logo
from selection.web.paste import views as paste
from selection.web.quick import views as quick
from selection.web.results import views as results
from selection.web.sheets import views as sheets
from selection.web.torsion import views as torsion
from selection.web.wizard import views as wizard

urlpatterns = [
    path("logo.png", logo, name="logo"),
    path("accent.css", accent, name="accent"),
    path("", wizard.step_page, name="wizard-start"),
    path("wizard/machine/list/", wizard.machine_list, name="wizard-machines"),
    path("wizard/<slug:slug>/", wizard.step_page, name="wizard-step"),
    path("wizard/<slug:slug>/live/", wizard.live_line, name="wizard-live"),
    path("results/", results.results, name="results"),
    path("results/working/", results.working, name="working"),
    path("compare/", results.compare, name="compare"),
    path("quick/", quick.quick, name="quick"),
    path("paste/", paste.paste, name="paste"),
    path("admin/health/", admin.site.admin_view(health.health), name="catalogue-health"),
    path("catalogue/", browse.catalogue, name="catalogue"),
    path("catalogue/factors/", browse.factors, name="catalogue-factors"),
    path("catalogue/machines/", browse.machines, name="catalogue-machines"),
    path("catalogue/corrections/", browse.corrections, name="catalogue-corrections"),
    path("catalogue/<slug:maker_slug>/", browse.maker, name="catalogue-maker"),
    path("catalogue/<slug:maker_slug>/<slug:range_slug>/", browse.range_page, name="catalogue-range"),
    path("catalogue/<slug:maker_slug>/<slug:range_slug>/<slug:type_code>/", browse.type_page, name="catalogue-type"),
    path("search/", browse.search, name="search"),
    path("sheets/<str:type_code>/<str:size_name>/", sheets.sheet, name="sheet"),
    path("report/", sheets.report, name="report"),
    path("torsion/<str:type_code>/<str:size_name>/", torsion.torsion, name="torsion"),
    path("", include("selection.web.api.urls")),
    path("", include("selection.web.lists.urls")),
    path("", include("selection.web.replace.urls")),
    path("", include("selection.web.enquire.urls")),
]
