from django.urls import path

from selection.web.browse import views

urlpatterns = [
    path("catalogue/", views.catalogue, name="catalogue"),
    path("catalogue/factors/", views.factors, name="catalogue-factors"),
    path("catalogue/machines/", views.machines, name="catalogue-machines"),
    path("catalogue/corrections/", views.corrections, name="catalogue-corrections"),
    path("catalogue/<slug:maker_slug>/", views.maker, name="catalogue-maker"),
    path("catalogue/<slug:maker_slug>/<slug:range_slug>/", views.range_page, name="catalogue-range"),
    path("catalogue/<slug:maker_slug>/<slug:range_slug>/<slug:type_code>/", views.type_page, name="catalogue-type"),
    path("search/", views.search, name="search"),
]
